/**
 * Walking a CHAMP trie in the order of its positions, with entries and children mixed. That order depends only on the
 * hashes, and ours are those of Immutable.js, so a large map lists its entries just as one of its maps does.
 */
import { bucketsOf, collidingEntries, eachColliding, putColliding } from '../../../core/champ/collision.js';
import {
  CHILD_MAP,
  ENTRY_MAP,
  HEADER,
  OWNER,
  type Trie as TrieOf,
  asTrie,
  childAt,
  childSlot,
  entrySlot,
  isCollision,
  keyAt,
  valueAt,
} from '../../../core/champ/node.js';
import { iterate } from '../../../core/sorted/traverse.js';
import { type Callback, type Pull, fill } from '../collection/protocol.js';
import { KEYS } from '../values/hash.js';

export type Trie = TrieOf<unknown, unknown>;

/** Visits the entries until `visit` returns `false`. Gives the number of visits, or its complement (`~`) if stopped. */
export function visitTrie(node: Trie, visit: Callback, collection: unknown): number {
  let count = 0;
  if (isCollision(node)) {
    return eachColliding(node, (key, value) => (count++, visit(value, key, collection) === false)) ? ~count : count;
  }
  const entryMap = node[ENTRY_MAP];
  let entry = HEADER;
  let child = node.length;
  for (let bits = entryMap | node[CHILD_MAP]; bits; bits &= bits - 1) {
    if (entryMap & bits & -bits) {
      count++;
      if (visit(valueAt(node, entry), keyAt(node, entry), collection) === false) return ~count;
      entry += 2;
    } else {
      const below = visitTrie(childAt(node, --child), visit, collection);
      if (below < 0) return below - count;
      count += below;
    }
  }
  return count;
}

/** A collision may be huge, so it is read only as far as it is pulled. */
function* colliding(node: Trie, reverse: boolean | undefined): Generator<readonly [unknown, unknown]> {
  const buckets = bucketsOf(node);
  for (const bucket of iterate(buckets, (_, entries) => entries, reverse ? buckets.size - 1 : 0, reverse ? -1 : 1)) {
    yield* reverse ? [...bucket].reverse() : bucket;
  }
}

export function pullTrie(root: Trie, reverse: boolean | undefined): Pull {
  let node = root;
  // The positions of the node that are still to come, and the same for each node above it.
  let bits = root[ENTRY_MAP] | root[CHILD_MAP];
  const above: Trie[] = [];
  const bitsAbove: number[] = [];
  let collision: ReturnType<typeof colliding> | undefined;
  return (slot) => {
    for (;;) {
      const entry = collision?.next().value;
      if (entry) return fill(slot, entry[0], entry[1]);
      collision = undefined;
      while (bits === 0) {
        if (above.length === 0) return false;
        node = above.pop()!;
        bits = bitsAbove.pop()!;
      }
      const bit = reverse ? 1 << (31 - Math.clz32(bits)) : bits & -bits;
      bits ^= bit;
      if (node[ENTRY_MAP] & bit) {
        const at = entrySlot(node, bit);
        return fill(slot, keyAt(node, at), valueAt(node, at));
      }
      above.push(node);
      bitsAbove.push(bits);
      node = childAt(node, childSlot(node, bit));
      bits = node[ENTRY_MAP] | node[CHILD_MAP];
      if (isCollision(node)) collision = colliding(node, reverse);
    }
  };
}

/** The same keys with new values. Nothing is hashed, and a node in which nothing changes is kept. */
export function mapTrie(node: Trie, mapper: (value: unknown, key: unknown) => unknown): Trie {
  let result = node;
  if (isCollision(node)) {
    for (const [key, value] of collidingEntries(node)) result = putColliding(result, key, mapper(value, key), KEYS);
    return result;
  }
  let entry = HEADER - 1;
  let child = node.length;
  for (let bits = node[ENTRY_MAP] | node[CHILD_MAP]; bits; bits &= bits - 1) {
    const isEntry = node[ENTRY_MAP] & bits & -bits;
    const slot = isEntry ? (entry += 2) : --child;
    const content = isEntry ? mapper(node[slot], node[slot - 1]) : mapTrie(childAt(node, slot), mapper);
    if (content === node[slot]) continue;
    if (result === node) {
      result = asTrie(node.slice());
      result[OWNER] = undefined;
    }
    result[slot] = content;
  }
  return result;
}
