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

/** Entries are numbered from 1, so that this can end a pile. */
const END = 0;
const LEVELS = LAST_SHIFT / BITS + 1;

/** A node is cut from this, so that it is of exactly its size and has no holes. */
const BLANK = Array.from({ length: HEADER + 2 * WIDTH }, () => NOBODY);

/** O(n). Of equal keys, the first stays, with the last value, which it writes into `values`. A set has no values. */
export function build<K, V>(keys: readonly K[], values: V[] | undefined, equivalence: Equivalence<K>): Trie<K, V> {
  const { length } = keys;
  // For each entry its hash and the next entry of its pile. After those, for each level, the top of each position's pile.
  const links = new Int32Array(2 * (length + 1) + WIDTH * LEVELS);
  for (let entry = 1; entry <= length; entry++) {
    links[2 * entry] = equivalence.hash(keys[entry - 1]!);
    links[2 * entry + 1] = entry - 1;
  }
  return length ? nodeOf(links, length, 0, keys, values, equivalence) : EMPTY;
}

/** The node for a pile. Each deal reverses the piles, so their numbers ascend or descend. */
function nodeOf<K, V>(
  links: Int32Array,
  pile: number,
  shift: number,
  keys: readonly K[],
  values: V[] | undefined,
  equivalence: Equivalence<K>,
): Trie<K, V> {
  if (shift > LAST_SHIFT) {
    const entries: number[] = [];
    for (; pile !== END; pile = links[2 * pile + 1]!) entries.push(pile);
    let node: Trie<K, V> = EMPTY;
    for (const entry of entries.sort((a, b) => a - b))
      node = putColliding(node, keys[entry - 1]!, values?.[entry - 1] as V, equivalence);
    return node;
  }
  const tops = 2 * (keys.length + 1) + WIDTH * (shift / BITS);
  let taken = 0;
  let childMap = 0;
  while (pile !== END) {
    let entry = pile;
    pile = links[2 * entry + 1]!;
    const hash = links[2 * entry]!;
    const position = (hash >>> shift) & MASK;
    // A position that is not taken has a stale top. A mask clears that, where a branch would often be mispredicted.
    let under = links[tops + position]! & -((taken >>> position) & 1);
    // Repeats of a key come to lie on one another, here or further down. So a pile of several has two distinct keys.
    if (links[2 * under] === hash && under !== END && equivalence.equals(keys[under - 1]!, keys[entry - 1]!)) {
      const last = Math.max(entry, under);
      entry = Math.min(entry, under);
      if (values) values[entry - 1] = values[last - 1]!;
      under = links[2 * under + 1]!;
    }
    childMap |= ((0 - under) >>> 31) << position;
    taken |= 1 << position;
    links[2 * entry + 1] = under;
    links[tops + position] = entry;
  }
  const entryMap = taken & ~childMap;
  let size = bitCount(entryMap);
  const node = asTrie<K, V>(BLANK.slice(0, HEADER + size + bitCount(taken)));
  for (let bits = entryMap, slot = HEADER; bits; bits &= bits - 1) {
    const entry = links[tops + 31 - Math.clz32(bits & -bits)]!;
    node[slot++] = keys[entry - 1]!;
    node[slot++] = values?.[entry - 1];
  }
  for (let bits = childMap, slot = node.length; bits; bits &= bits - 1) {
    const top = links[tops + 31 - Math.clz32(bits & -bits)]!;
    const child =
      pairOf(links, top, shift + BITS, keys, values) ?? nodeOf(links, top, shift + BITS, keys, values, equivalence);
    node[--slot] = child;
    size += child[SIZE];
  }
  node[ENTRY_MAP] = entryMap;
  node[CHILD_MAP] = childMap;
  node[SIZE] = size;
  return node;
}

/** The node for a pile of two that part at this level. Most nodes are such, and need no dealing. */
function pairOf<K, V>(
  links: Int32Array,
  top: number,
  shift: number,
  keys: readonly K[],
  values: V[] | undefined,
): Trie<K, V> | undefined {
  const under = links[2 * top + 1]!;
  if (links[2 * under + 1] !== END || shift > LAST_SHIFT) return undefined;
  const x = (links[2 * top]! >>> shift) & MASK;
  const y = (links[2 * under]! >>> shift) & MASK;
  if (x === y) return undefined;
  const first = x < y ? top : under;
  const second = top + under - first;
  const entryMap = (1 << x) | (1 << y);
  return asTrie([
    entryMap,
    0,
    2,
    NOBODY,
    keys[first - 1]!,
    values?.[first - 1],
    keys[second - 1]!,
    values?.[second - 1],
  ]);
}
