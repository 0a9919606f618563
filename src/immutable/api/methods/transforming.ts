// The costs here are those of a strict collection. A `Seq` defers the work until it is traversed.
import type { Callback, Guard } from '../arguments.js';
import type { Collection } from '../collection.js';
import type { Kind, Kinds } from '../kinds.js';
import type { Comparator } from '../sorting.js';

/** Taking a run of neighbours. */
export interface Slices<K, V> {
  /** O(log n) on a list, else O(n). Keeps the positions from `begin` up to `end`; negatives count from the end. */
  slice(begin?: number, end?: number): this;
  /** O(log n) on a list, else O(n). Drops the first value. */
  rest(): this;
  /** O(log n) on a list, else O(n). Drops the last value. */
  butLast(): this;
  /** O(log n) on a list, else O(n). Keeps the first `count` values. */
  take(count: number): this;
  /** O(log n) on a list, else O(n). Keeps the last `count` values. */
  takeLast(count: number): this;
  /** O(n). Keeps the values before the first that fails the test. */
  takeWhile(test: Callback<K, V, this, boolean>, context?: unknown): this;
  /** O(n). Keeps the values before the first that passes the test. */
  takeUntil(test: Callback<K, V, this, boolean>, context?: unknown): this;
  /** O(log n) on a list, else O(n). Drops the first `count` values. */
  skip(count: number): this;
  /** O(log n) on a list, else O(n). Drops the last `count` values. */
  skipLast(count: number): this;
  /** O(n). Drops the values before the first that fails the test. */
  skipWhile(test: Callback<K, V, this, boolean>, context?: unknown): this;
  /** O(n). Drops the values before the first that passes the test. */
  skipUntil(test: Callback<K, V, this, boolean>, context?: unknown): this;
}

/** Changing the order or the nesting. */
export interface Rearrangements<K, V> {
  /** O(n). Turns the order round. */
  reverse(): this;
  /** O(n log n), at once even on a `Seq`. Sorts by value, stably. */
  sort(comparator?: Comparator<V>): this;
  /** O(n log n), at once even on a `Seq`. Sorts by a rank computed once for each value, stably. */
  sortBy<C>(rankOf: Callback<K, V, this, C>, comparator?: Comparator<C>): this;
  /** O(n) in all that is nested. Opens nested collections, down to `depth` levels or all the way. */
  flatten(depth?: number): Collection<unknown, unknown>;
  /** O(n) in all that is nested. Opens nested collections, one level only if `shallow`. */
  flatten(shallow?: boolean): Collection<unknown, unknown>;
}

/** Choosing values by a test. A type guard gives a collection of kind `Out` with narrower values. */
export interface Selections<Out extends Kind, K, V> {
  /** O(n). Keeps the values that the guard accepts, and narrows their type. */
  filter<F extends V>(guard: Guard<K, V, this, F>, context?: unknown): Kinds<K, F>[Out];
  /** O(n). Keeps the values that pass the test. */
  filter(test: Callback<K, V, this, unknown>, context?: unknown): this;
  /** O(n). Keeps the values that fail the test. */
  filterNot(test: Callback<K, V, this, boolean>, context?: unknown): this;
  /** O(n), at once even on a `Seq`. Splits into the values that the guard rejects and those that it accepts. */
  partition<F extends V, C>(
    guard: (this: C, value: V, key: K, collection: this) => value is F,
    context?: C,
  ): [Kinds<K, V>[Out], Kinds<K, F>[Out]];
  /** O(n), at once even on a `Seq`. Splits into the values that fail the test and those that pass. */
  partition<C>(test: (this: C, value: V, key: K, collection: this) => unknown, context?: C): [this, this];
}

type Other<T> = Collection<unknown, T>;

/** Walking several collections in step, into a collection of kind `Out`. */
export interface Zips<Out extends Kind, T> {
  /** O(n). Pairs up values by position, as far as the shorter collection goes. */
  zip<U>(second: Other<U>): Kinds<number, [T, U]>[Out];
  /** O(n). Makes triples by position, as far as the shortest collection goes. */
  zip<U, V>(second: Other<U>, third: Other<V>): Kinds<number, [T, U, V]>[Out];
  /** O(n) a collection. Makes tuples by position, as far as the shortest collection goes. */
  zip(...others: Other<unknown>[]): Kinds<number, unknown>[Out];
  /** O(n). Pairs up values by position, padding the shorter collection with `undefined`. */
  zipAll<U>(second: Other<U>): Kinds<number, [T, U]>[Out];
  /** O(n). Makes triples by position, padding the shorter collections with `undefined`. */
  zipAll<U, V>(second: Other<U>, third: Other<V>): Kinds<number, [T, U, V]>[Out];
  /** O(n) a collection. Makes tuples by position, padding the shorter collections with `undefined`. */
  zipAll(...others: Other<unknown>[]): Kinds<number, unknown>[Out];
  /** O(n). Combines the two values at each position. */
  zipWith<U, Z>(combine: (first: T, second: U) => Z, second: Other<U>): Kinds<number, Z>[Out];
  /** O(n). Combines the three values at each position. */
  zipWith<U, V, Z>(
    combine: (first: T, second: U, third: V) => Z,
    second: Other<U>,
    third: Other<V>,
  ): Kinds<number, Z>[Out];
  /** O(n) a collection. Combines all the values at each position. */
  zipWith<Z>(combine: (...values: unknown[]) => Z, ...others: Other<unknown>[]): Kinds<number, Z>[Out];
}
