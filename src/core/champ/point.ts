/** Finding, adding and removing one entry of a CHAMP trie, each in O(log n). */
import type { Equivalence } from '../../values/equivalence.js';
import { NOBODY, type Owner, owns } from '../ownership.js';
import { findColliding, putColliding, removeColliding } from './collision.js';
import {
  BITS,
  CHILD_MAP,
  EMPTY,
  ENTRY_MAP,
  HEADER,
  LAST_SHIFT,
  OWNER,
  SIZE,
  type Trie,
  asTrie,
  bitFor,
  childAt,
  childSlot,
  entrySlot,
  keyAt,
  single,
  valueAt,
} from './node.js';

/** `shift` is that of the node's level. */
export function get<K, V, M>(node: Trie<K, V>, key: K, equivalence: Equivalence<K>, missing: M, shift = 0): V | M {
  const hash = equivalence.hash(key);
  for (; shift <= LAST_SHIFT; shift += BITS) {
    const bit = bitFor(hash, shift);
    if (node[ENTRY_MAP] & bit) {
      const slot = entrySlot(node, bit);
      const found = keyAt(node, slot);
      return found === key || equivalence.equals(found, key) ? valueAt(node, slot) : missing;
    }
    if (!(node[CHILD_MAP] & bit)) return missing;
    node = childAt(node, childSlot(node, bit));
  }
  const entry = findColliding(node, key, equivalence);
  return entry ? entry[1] : missing;
}

/** Keeps a key that is there already. Gives the same node if nothing changes, or if the owner changed it in place. */
export const put = <K, V>(root: Trie<K, V>, key: K, value: V, equivalence: Equivalence<K>, owner?: Owner): Trie<K, V> =>
  putAt(root, 0, equivalence.hash(key), key, value, equivalence, owner);

export const remove = <K, V>(root: Trie<K, V>, key: K, equivalence: Equivalence<K>, owner?: Owner): Trie<K, V> =>
  removeAt(root, 0, equivalence.hash(key), key, equivalence, owner);

// Users' code runs on the way down and nodes change on the way up, so a throwing `hashCode` harms nothing.
export function putAt<K, V>(
  node: Trie<K, V>,
  shift: number,
  hash: number,
  key: K,
  value: V,
  equivalence: Equivalence<K>,
  owner: Owner | undefined,
): Trie<K, V> {
  if (shift > LAST_SHIFT) return putColliding(node, key, value, equivalence);
  const bit = bitFor(hash, shift);
  if (node[CHILD_MAP] & bit) {
    const slot = childSlot(node, bit);
    const before = childAt(node, slot);
    const size = before[SIZE];
    const child = putAt(before, shift + BITS, hash, key, value, equivalence, owner);
    return child === before && child[SIZE] === size ? node : withSlot(node, slot, child, child[SIZE] - size, owner);
  }
  const slot = entrySlot(node, bit);
  if (!(node[ENTRY_MAP] & bit)) return resized(node.toSpliced(slot, 0, key, value), bit, 0, 1, owner);
  const found = keyAt(node, slot);
  if (found === key || equivalence.equals(found, key)) {
    return Object.is(valueAt(node, slot), value) ? node : withSlot(node, slot + 1, value, 0, owner);
  }
  // Two keys want one position, so both move down a level.
  const below = single(bitFor(equivalence.hash(found), shift + BITS), found, valueAt(node, slot));
  return entryToChild(node, bit, slot, putAt(below, shift + BITS, hash, key, value, equivalence, owner), owner);
}

function removeAt<K, V>(
  node: Trie<K, V>,
  shift: number,
  hash: number,
  key: K,
  equivalence: Equivalence<K>,
  owner: Owner | undefined,
): Trie<K, V> {
  if (shift > LAST_SHIFT) return removeColliding(node, key, equivalence);
  const bit = bitFor(hash, shift);
  if (node[ENTRY_MAP] & bit) {
    const slot = entrySlot(node, bit);
    const found = keyAt(node, slot);
    if (found !== key && !equivalence.equals(found, key)) return node;
    return node[SIZE] === 1 ? EMPTY : resized(node.toSpliced(slot, 2), bit, 0, -1, owner);
  }
  if (!(node[CHILD_MAP] & bit)) return node;
  const slot = childSlot(node, bit);
  const before = childAt(node, slot);
  const size = before[SIZE];
  const child = removeAt(before, shift + BITS, hash, key, equivalence, owner);
  if (child[SIZE] === size) return node;
  // A last entry moves up, which keeps the trie canonical.
  return child[SIZE] === 1 ? childToEntry(node, bit, slot, child, owner) : withSlot(node, slot, child, -1, owner);
}

// Only this change can be made in place. The others resize the node, and growing an array would leave spare room in it.
function withSlot<K, V>(
  node: Trie<K, V>,
  slot: number,
  content: unknown,
  growth: number,
  owner: Owner | undefined,
): Trie<K, V> {
  if (!owns(owner, node[OWNER])) {
    node = asTrie(node.slice());
    node[OWNER] = owner ?? NOBODY;
  }
  node[slot] = content;
  node[SIZE] += growth;
  return node;
}

/** Makes a node of a resized copy: flips a bit in either bitmap, and corrects the size. */
function resized<K, V>(
  slots: unknown[],
  entryBit: number,
  childBit: number,
  growth: number,
  owner: Owner | undefined,
): Trie<K, V> {
  const node = asTrie<K, V>(slots);
  node[ENTRY_MAP] ^= entryBit;
  node[CHILD_MAP] ^= childBit;
  node[SIZE] += growth;
  node[OWNER] = owner ?? NOBODY;
  return node;
}

function entryToChild<K, V>(
  node: Trie<K, V>,
  bit: number,
  from: number,
  child: Trie<K, V>,
  owner: Owner | undefined,
): Trie<K, V> {
  const to = childSlot(node, bit) - 1;
  const slots = node.toSpliced(from, 1);
  for (let i = from; i < to; i++) slots[i] = slots[i + 1];
  slots[to] = child;
  return resized(slots, bit, bit, 1, owner);
}

function childToEntry<K, V>(
  node: Trie<K, V>,
  bit: number,
  from: number,
  child: Trie<K, V>,
  owner: Owner | undefined,
): Trie<K, V> {
  const to = entrySlot(node, bit);
  const slots = node.toSpliced(to, 0, keyAt(child, HEADER));
  for (let i = from + 1; i > to + 1; i--) slots[i] = slots[i - 1];
  slots[to + 1] = valueAt(child, HEADER);
  return resized(slots, bit, bit, -1, owner);
}
