/**
 * Building a CHAMP trie from the top down. Adding entries one by one copies a node for each, all over the trie. Sorting
 * them by position instead, level by level, brings a node's entries together, so that it is made once.
 */
import type { Equivalence } from '../../values/equivalence.js';
import { newOwner } from '../ownership.js';
import { Draft } from './draft.js';
import { BITS, EMPTY, type Trie } from './node.js';
import { putAt } from './point.js';

/** So few entries are added one by one sooner than sorted. */
const FEW = 6;

const NO_COUNTS = Array<number>(33).fill(0);

/** O(n). Of equal keys, the first stays, with the last value. */
export function build<K, V>(
  size: number,
  keyOf: (index: number) => K,
  valueOf: (index: number) => V,
  equivalence: Equivalence<K>,
): Trie<K, V> {
  const hashes = new Int32Array(size);
  const owner = newOwner();
  const indexes = new Int32Array(size);
  for (let i = 0; i < size; i++) hashes[i] = equivalence.hash(keyOf((indexes[i] = i)));

  /** The node for a stretch of `order`. It is sorted into the same stretch of `sorted`, and the next level sorts it back. */
  function nodeOf(order: Int32Array, sorted: Int32Array, from: number, to: number, shift: number): Trie<K, V> {
    // Sorting cannot part keys that have one hash, as repeats of a key do.
    let same = from;
    while (same < to && hashes[order[same]!] === hashes[order[from]!]) same++;
    if (to - from <= FEW || same === to) {
      let node: Trie<K, V> = EMPTY;
      for (; from < to; from++) {
        const index = order[from]!;
        node = putAt(node, shift, hashes[index]!, keyOf(index), valueOf(index), equivalence, owner);
      }
      return node;
    }
    // A counting sort, which is stable. Each position's cursor starts where its entries do, and so ends where they end.
    const cursors = NO_COUNTS.slice();
    cursors[0] = from;
    for (let i = from; i < to; i++) cursors[((hashes[order[i]!]! >>> shift) & 31) + 1]!++;
    for (let position = 0; position < 32; position++) cursors[position + 1]! += cursors[position]!;
    for (let i = from; i < to; i++) sorted[cursors[(hashes[order[i]!]! >>> shift) & 31]!++] = order[i]!;
    const draft = new Draft<K, V>();
    for (let position = 0; position < 32; from = cursors[position++]!) {
      const end = cursors[position]!;
      if (end === from + 1) draft.entry(1 << position, keyOf(sorted[from]!), valueOf(sorted[from]!));
      else if (end > from) draft.child(1 << position, nodeOf(sorted, order, from, end, shift + BITS));
    }
    return draft.finish(EMPTY);
  }
  return nodeOf(indexes, new Int32Array(size), 0, size, 0);
}
