/** The nodes of a CHAMP trie. A slot is labelled with its position, which is a few bits of the hash. */
import { type Bucket, bucketsOf } from '../../core/champ/collision.js';
import {
  CHILD_MAP,
  ENTRY_MAP,
  SIZE,
  type Trie,
  WIDTH,
  childAt,
  childSlot,
  entrySlot,
  isCollision,
  keyAt,
  valueAt,
} from '../../core/champ/node.js';
import { numeral } from '../text.js';
import { type Content, type Face, type Noun, POINTER, type Part, type ReadEntry } from './part.js';
import { SortedPart } from './sorted.js';

const NODE: Noun = ['trie node', 'trie nodes'];
const COLLISION: Noun = ['collision', 'collisions'];

const POSITIONS = Array.from({ length: WIDTH }, (_, position) => position);

const positionsIn = (bitmap: number): number[] => POSITIONS.filter((position) => bitmap & (1 << position));

/** Position 0 comes first, as it does among the slots. */
const digitsOf = (bitmap: number): string => POSITIONS.map((position) => (bitmap & (1 << position) ? 1 : '·')).join('');

export class TriePart<V> implements Part {
  readonly labels = 'positions';

  constructor(
    readonly node: Trie<unknown, V>,
    private readonly read: ReadEntry<V>,
    readonly isIndex = false,
  ) {}

  get noun(): Noun {
    return isCollision(this.node) ? COLLISION : NODE;
  }

  get size(): number {
    return this.node[SIZE];
  }

  /** Keys whose hashes agree for long go down through levels that hold nothing else. */
  get chain(): Part['chain'] {
    return this.node[ENTRY_MAP] === 0 && !isCollision(this.node) ? [0, 0] : undefined;
  }

  contents(): Content[] {
    const { node } = this;
    return positionsIn(node[ENTRY_MAP]).map((at) => {
      const slot = entrySlot(node, 1 << at);
      return { label: String(at), values: this.read(keyAt(node, slot), valueAt(node, slot)) };
    });
  }

  children(): Part[] {
    const { node, read, isIndex } = this;
    if (isCollision(node)) {
      const readBucket = (_: unknown, bucket: Bucket<unknown, V>) => bucket.map(([key, value]) => read(key, value));
      return [new SortedPart(bucketsOf(node), readBucket, isIndex, this.labels)];
    }
    return positionsIn(node[CHILD_MAP]).map(
      (at) => new TriePart(childAt(node, childSlot(node, 1 << at)), read, isIndex),
    );
  }

  face(): Face {
    const { node } = this;
    const title = this.noun[0];
    if (isCollision(node)) {
      return { title, notes: [`${numeral(node[SIZE])} keys, one hash`], links: [{ label: '', text: POINTER }] };
    }
    return {
      title,
      bitmaps: [`entries  ${digitsOf(node[ENTRY_MAP])}`, `children ${digitsOf(node[CHILD_MAP])}`],
      links: positionsIn(node[CHILD_MAP]).map((at) => ({ label: String(at), text: POINTER })),
    };
  }
}
