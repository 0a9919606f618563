/**
 * The keys that share a whole hash. Anyone can craft such keys, as the hash is the same in every run, so they are kept
 * in a sorted tree by the equivalence's `tieBreak`. Only keys that tie there too share a bucket that is searched in turn.
 */
import type { Equivalence } from '../../values/equivalence.js';
import { inserted, removed } from '../arrays.js';
import { NOBODY } from '../ownership.js';
import type { Visit } from '../rules.js';
import { EMPTY as NO_BUCKETS, type Tree } from '../sorted/node.js';
import * as sorted from '../sorted/point.js';
import { each } from '../sorted/traverse.js';
import { EMPTY, HEADER, SIZE, type Trie, asTrie, isCollision, keyAt, single, valueAt } from './node.js';

export type Bucket<K, V> = readonly (readonly [K, V])[];

export const tieBreakOf =
  <K>(equivalence?: Equivalence<K>) =>
  (a: K, b: K): number =>
    equivalence?.tieBreak?.(a, b) ?? 0;

/** The buckets of a node below the last level, which on its way to or from being a collision has one entry or none. */
export function bucketsOf<K, V>(node: Trie<K, V>): Tree<K, Bucket<K, V>> {
  if (isCollision(node)) return node[HEADER] as Tree<K, Bucket<K, V>>;
  const key = keyAt(node, HEADER);
  return node[SIZE]
    ? sorted.put<K, Bucket<K, V>>(NO_BUCKETS, key, [[key, valueAt(node, HEADER)]], tieBreakOf())
    : NO_BUCKETS;
}

function locate<K, V>(node: Trie<K, V>, key: K, equivalence: Equivalence<K>) {
  const bucket: Bucket<K, V> = sorted.get(bucketsOf(node), key, tieBreakOf(equivalence), []);
  return { bucket, index: bucket.findIndex((entry) => equivalence.equals(entry[0], key)) };
}

export function findColliding<K, V>(
  node: Trie<K, V>,
  key: K,
  equivalence: Equivalence<K>,
): readonly [K, V] | undefined {
  const { bucket, index } = locate(node, key, equivalence);
  return bucket[index];
}

export function putColliding<K, V>(node: Trie<K, V>, key: K, value: V, equivalence: Equivalence<K>): Trie<K, V> {
  const { bucket, index } = locate(node, key, equivalence);
  if (index < 0) return withBucket(node, key, inserted(bucket, bucket.length, [key, value]), 1, equivalence);
  if (Object.is(bucket[index]![1], value)) return node;
  return withBucket(
    node,
    key,
    bucket.map((entry, i) => (i === index ? [entry[0], value] : entry)),
    0,
    equivalence,
  );
}

export function removeColliding<K, V>(node: Trie<K, V>, key: K, equivalence: Equivalence<K>): Trie<K, V> {
  const { bucket, index } = locate(node, key, equivalence);
  return index < 0 ? node : withBucket(node, key, removed(bucket, index), -1, equivalence);
}

function withBucket<K, V>(
  node: Trie<K, V>,
  key: K,
  bucket: Bucket<K, V>,
  growth: number,
  equivalence: Equivalence<K>,
): Trie<K, V> {
  const size = node[SIZE] + growth;
  if (size === 0) return EMPTY;
  const tieBreak = tieBreakOf(equivalence);
  const buckets = bucket.length
    ? sorted.put(bucketsOf(node), key, bucket, tieBreak)
    : sorted.remove(bucketsOf(node), key, tieBreak);
  const result = asTrie<K, V>([0, 0, size, NOBODY, buckets]);
  return size === 1 ? single(1, ...collidingEntries(result)[0]!) : result;
}

export const eachColliding = <K, V>(node: Trie<K, V>, visit: Visit<K, V>): boolean =>
  each(bucketsOf(node), (_, bucket) => bucket.some(([key, value]) => visit(key, value) === true));

export function collidingEntries<K, V>(node: Trie<K, V>): (readonly [K, V])[] {
  const entries: (readonly [K, V])[] = [];
  eachColliding(node, (key, value) => entries.push([key, value]));
  return entries;
}
