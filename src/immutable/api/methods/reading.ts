import type { Callback, KeyPath, Reducer } from '../arguments.js';
import type { Map } from '../map.js';
import type { Comparator } from '../sorting.js';

/** Reading one value. The costs are those of a list, map or set; a stack or a `Seq` may take O(n). */
export interface Lookups<K, V> {
  /** O(log n). Gives the value at `key`, or `fallback` if there is none. */
  get<NSV>(key: K, fallback: NSV): V | NSV;
  /** O(log n). Gives the value at `key`, if any; a negative index counts from the end. */
  get(key: K): V | undefined;
  /** O(log n). Tells whether the key is present. */
  has(key: K): boolean;
  /** O(d log n) for d keys. Follows the path through collections and plain data, or gives `fallback`. */
  getIn(path: KeyPath<unknown>, fallback?: unknown): unknown;
  /** O(d log n) for d keys. Tells whether the path leads to a value. */
  hasIn(path: KeyPath<unknown>): boolean;
  /** O(log n). Gives the first value, or `fallback` if the collection is empty. */
  first<NSV>(fallback: NSV): V | NSV;
  /** O(log n). Gives the first value, if any. */
  first(): V | undefined;
  /** O(n), or O(log n) by index. Gives the last value, or `fallback` if the collection is empty. */
  last<NSV>(fallback: NSV): V | NSV;
  /** O(n), or O(log n) by index. Gives the last value, if any. */
  last(): V | undefined;
  /** O(1) when the size is known. Tells whether there are no values. */
  isEmpty(): boolean;
}

/** Traversals that stop as soon as they know the answer. Values are compared by `is`. */
export interface Searches<K, V> {
  /** O(n), or O(log n) in a set. Tells whether the value is present. */
  includes(value: V): boolean;
  /** O(n), or O(log n) in a set. Another name for `includes`. */
  contains(value: V): boolean;
  /** O(n). Tells whether all values pass the test. */
  every(test: Callback<K, V, this, boolean>, context?: unknown): boolean;
  /** O(n). Tells whether at least one value passes the test. */
  some(test: Callback<K, V, this, boolean>, context?: unknown): boolean;
  /** O(n). Gives the first value that passes the test, or `fallback`. */
  find(test: Callback<K, V, this, boolean>, context?: unknown, fallback?: V): V | undefined;
  /** O(n). Gives the last value that passes the test, or `fallback`. */
  findLast(test: Callback<K, V, this, boolean>, context?: unknown, fallback?: V): V | undefined;
  /** O(n). Gives the first entry that passes the test, or `fallback`. */
  findEntry(test: Callback<K, V, this, boolean>, context?: unknown, fallback?: V): [K, V] | undefined;
  /** O(n). Gives the last entry that passes the test, or `fallback`. */
  findLastEntry(test: Callback<K, V, this, boolean>, context?: unknown, fallback?: V): [K, V] | undefined;
  /** O(n). Gives the key of the first value that passes the test. */
  findKey(test: Callback<K, V, this, boolean>, context?: unknown): K | undefined;
  /** O(n). Gives the key of the last value that passes the test. */
  findLastKey(test: Callback<K, V, this, boolean>, context?: unknown): K | undefined;
  /** O(n). Gives the key at which the value first occurs. */
  keyOf(value: V): K | undefined;
  /** O(n). Gives the key at which the value last occurs. */
  lastKeyOf(value: V): K | undefined;
  /** O(n) calls of `includes` on `other`. Tells whether `other` has every value of this collection. */
  isSubset(other: Iterable<V>): boolean;
  /** O(m) calls of `includes`, for m values. Tells whether this collection has every value of `other`. */
  isSuperset(other: Iterable<V>): boolean;
}

/** Traversals that boil a collection down to one result. */
export interface Folds<K, V> {
  /** O(n). Calls `action` on each value until it returns `false`, and gives the number of calls. */
  forEach(action: Callback<K, V, this, unknown>, context?: unknown): number;
  /** O(n). Combines the values from the front, starting with the first. */
  reduce(step: Reducer<K, V, this, V>): V;
  /** O(n). Combines the values from the front, starting with `initial`. */
  reduce<R>(step: Reducer<K, V, this, R>, initial: R, context?: unknown): R;
  /** O(n). Combines the values from the front into another type, starting with the first. */
  reduce<R>(step: Reducer<K, V, this, V | R, R>): R;
  /** O(n). Combines the values from the back, starting with the last. */
  reduceRight(step: Reducer<K, V, this, V>): V;
  /** O(n). Combines the values from the back, starting with `initial`. */
  reduceRight<R>(step: Reducer<K, V, this, R>, initial: R, context?: unknown): R;
  /** O(n). Combines the values from the back into another type, starting with the last. */
  reduceRight<R>(step: Reducer<K, V, this, V | R, R>): R;
  /** O(n). Writes the values as one string, with commas between them by default. */
  join(separator?: string): string;
  /** O(1) when the size is known, else O(n). Counts the values. */
  count(): number;
  /** O(n). Counts the values that pass the test. */
  count(test: Callback<K, V, this, boolean>, context?: unknown): number;
  /** O(n log n). Counts the values of each group. */
  countBy<G>(groupOf: Callback<K, V, this, G>, context?: unknown): Map<G, number>;
  /** O(n log n). Gathers the values of each group in a collection of this kind, at once even on a `Seq`. */
  groupBy<G>(groupOf: Callback<K, V, this, G>, context?: unknown): Map<G, this>;
  /** O(n). Gives the smallest value. */
  min(comparator?: Comparator<V>): V | undefined;
  /** O(n). Gives the value with the smallest rank. */
  minBy<C>(rankOf: Callback<K, V, this, C>, comparator?: Comparator<C>): V | undefined;
  /** O(n). Gives the largest value. */
  max(comparator?: Comparator<V>): V | undefined;
  /** O(n). Gives the value with the largest rank. */
  maxBy<C>(rankOf: Callback<K, V, this, C>, comparator?: Comparator<C>): V | undefined;
}
