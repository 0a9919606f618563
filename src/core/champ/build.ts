/**
 * Building a CHAMP trie from the top down. Adding entries one by one copies a node for each, all over the trie. Dealing
 * them into piles by position instead, level by level, brings a node's entries together, so that it is made once.
 *
 * Entries go by their numbers, and a pile is a linked list of those, so dealing moves nothing and allocates nothing.
 */
import type { Equivalence } from '../../values/equivalence.js';
import { NOBODY } from '../ownership.js';
import { putColliding } from './collision.js';
import {
  BITS,
  CHILD_MAP,
  EMPTY,
  ENTRY_MAP,
  HEADER,
  LAST_SHIFT,
  MASK,
  SIZE,
  type Trie,
  WIDTH,
  asTrie,
  bitCount,
} from './node.js';

/** Keys or values by number. */
export interface Column<A> {
  readonly length: number;
  get(index: number): A;
  set(index: number, element: A): void;
}

const END = -1;
const LEVELS = LAST_SHIFT / BITS + 1;

/** A node is cut from this, so that it is of exactly its size and has no holes. */
const BLANK = Array.from({ length: HEADER + 2 * WIDTH }, () => NOBODY);

/** O(n). Of equal keys, the first stays, with the last value, which it writes into `values`. A set has no values. */
export function build<K, V>(keys: Column<K>, values: Column<V> | undefined, equivalence: Equivalence<K>): Trie<K, V> {
  const { length } = keys;
  // For each entry its hash and the next entry of its pile. After those, for each level, the top of each position's pile.
  const links = new Int32Array(2 * length + WIDTH * LEVELS);
  for (let i = 0; i < length; i++) {
    links[2 * i] = equivalence.hash(keys.get(i));
    links[2 * i + 1] = i - 1;
  }
  return length ? nodeOf(links, length - 1, 0, keys, values, equivalence) : EMPTY;
}

/** The node for a pile. Each deal reverses the piles, so their numbers ascend or descend. */
function nodeOf<K, V>(
  links: Int32Array,
  pile: number,
  shift: number,
  keys: Column<K>,
  values: Column<V> | undefined,
  equivalence: Equivalence<K>,
): Trie<K, V> {
  if (shift > LAST_SHIFT) {
    const entries: number[] = [];
    for (; pile !== END; pile = links[2 * pile + 1]!) entries.push(pile);
    let node: Trie<K, V> = EMPTY;
    for (const entry of entries.sort((a, b) => a - b))
      node = putColliding(node, keys.get(entry), values?.get(entry) as V, equivalence);
    return node;
  }
  const tops = 2 * keys.length + WIDTH * (shift / BITS);
  let taken = 0;
  let childMap = 0;
  while (pile !== END) {
    let entry = pile;
    pile = links[2 * entry + 1]!;
    const hash = links[2 * entry]!;
    const position = (hash >>> shift) & MASK;
    let under = taken & (1 << position) ? links[tops + position]! : END;
    // Repeats of a key come to lie on one another, here or further down. So a pile of several has two distinct keys.
    if (under !== END && links[2 * under] === hash && equivalence.equals(keys.get(under), keys.get(entry))) {
      const last = Math.max(entry, under);
      entry = Math.min(entry, under);
      values?.set(entry, values.get(last));
      under = links[2 * under + 1]!;
    }
    childMap |= +(under !== END) << position;
    taken |= 1 << position;
    links[2 * entry + 1] = under;
    links[tops + position] = entry;
  }
  const entryMap = taken & ~childMap;
  let size = bitCount(entryMap);
  const node = asTrie<K, V>(BLANK.slice(0, HEADER + size + bitCount(taken)));
  for (let bits = entryMap, slot = HEADER; bits; bits &= bits - 1) {
    const entry = links[tops + 31 - Math.clz32(bits & -bits)]!;
    node[slot++] = keys.get(entry);
    node[slot++] = values?.get(entry);
  }
  for (let bits = childMap, slot = node.length; bits; bits &= bits - 1) {
    const child = nodeOf(links, links[tops + 31 - Math.clz32(bits & -bits)]!, shift + BITS, keys, values, equivalence);
    node[--slot] = child;
    size += child[SIZE];
  }
  node[ENTRY_MAP] = entryMap;
  node[CHILD_MAP] = childMap;
  node[SIZE] = size;
  return node;
}
