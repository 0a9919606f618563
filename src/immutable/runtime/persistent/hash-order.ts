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

const CHILD = Symbol('child');

/** What a node holds, in order, as pairs of slots: a key and its value, or `CHILD` and a node. */
function contentsOf(node: Trie): unknown[] {
  const contents: unknown[] = [];
  let entry = HEADER;
  let child = node.length;
  for (let bits = node[ENTRY_MAP] | node[CHILD_MAP]; bits; bits &= bits - 1) {
    if (node[ENTRY_MAP] & bits & -bits) contents.push(node[entry++], node[entry++]);
    else contents.push(CHILD, node[--child]);
  }
  return contents;
}

/** A collision may be huge, so it is read only as far as it is pulled. */
function* colliding(node: Trie, reverse: boolean | undefined): Generator<readonly [unknown, unknown]> {
  const buckets = bucketsOf(node);
  for (const bucket of iterate(buckets, (_, entries) => entries, reverse ? buckets.size - 1 : 0, reverse ? -1 : 1)) {
    yield* reverse ? [...bucket].reverse() : bucket;
  }
}

export function pullTrie(root: Trie, reverse: boolean | undefined): Pull {
  // A stack of pairs, with the next one on top.
  const waiting: unknown[] = [CHILD, root];
  let collision: ReturnType<typeof colliding> | undefined;
  return (slot) => {
    for (;;) {
      const entry = collision?.next().value;
      if (entry) return fill(slot, entry[0], entry[1]);
      collision = undefined;
      if (waiting.length === 0) return false;
      const value = waiting.pop();
      const key = waiting.pop();
      if (key !== CHILD) return fill(slot, key, value);
      const node = value as Trie;
      if (isCollision(node)) collision = colliding(node, reverse);
      const contents = contentsOf(node);
      for (let i = 0; i < contents.length; i += 2) {
        const at = reverse ? i : contents.length - 2 - i;
        waiting.push(contents[at], contents[at + 1]);
      }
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
