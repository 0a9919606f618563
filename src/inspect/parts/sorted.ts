/** The branches and leaves of a B+ tree. */
import { type Tree, childrenOf, valuesOf } from '../../core/sorted/node.js';
import { elements, textOf } from '../text.js';
import type { Content, Face, Noun, Part } from './part.js';

const BRANCH: Noun = ['sorted branch', 'sorted branches'];
const LEAF: Noun = ['sorted leaf', 'sorted leaves'];

export class SortedPart<V> implements Part {
  /** @param read The data under one key: one entry, or a whole bucket in a tree of colliding keys. */
  constructor(
    readonly node: Tree<unknown, V>,
    private readonly read: (key: unknown, value: V) => (readonly unknown[])[],
    readonly isIndex = false,
    readonly labels?: Part['labels'],
  ) {}

  get noun(): Noun {
    return this.node.height ? BRANCH : LEAF;
  }

  get size(): number {
    return this.node.size;
  }

  contents(): Content[] {
    const { keys, height } = this.node;
    if (height) return [];
    return valuesOf(this.node).flatMap((value, slot) =>
      this.read(keys[slot], value).map((values) => ({ label: String(slot), values })),
    );
  }

  children(): Part[] {
    return this.node.height
      ? childrenOf(this.node).map((child) => new SortedPart(child, this.read, this.isIndex, this.labels))
      : [];
  }

  face(): Face {
    const { keys, height, size } = this.node;
    const title = this.noun[0];
    if (!height) return { title };
    const links = keys.map((key, slot) => ({ label: String(slot), text: `≤ ${textOf(key)}` }));
    return { title, notes: [elements(size)], links };
  }
}
