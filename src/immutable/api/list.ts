/* eslint-disable @typescript-eslint/no-namespace -- A factory, its helpers and its types share one name. */
import type { Values } from './arguments.js';
import type { KeyedEdits, Sized } from './methods/editing.js';
import type { IndexedMethods } from './methods/flavours.js';
import type * as predicates from './predicates.js';

/** A sequence with cheap access by index and at both ends. A negative index counts from the end. */
export interface List<out T> extends IndexedMethods<'List', T>, KeyedEdits<number, T>, Sized {
  /** O(log n). Puts `value` at `index`, growing the list if the index lies outside it. */
  set(index: number, value: T): List<T>;
  /** O(log n). Puts `value` before `index`, moving later values up. */
  insert(index: number, value: T): List<T>;
  /** O(log n). Removes the value at `index`, moving later values down. */
  delete(index: number): List<T>;
  /** O(log n). Another name for `delete`. */
  remove(index: number): List<T>;
  /** O(1) a value, amortised. Adds values at the end. */
  push(...values: T[]): List<T>;
  /** O(1), amortised. Drops the last value. */
  pop(): List<T>;
  /** O(1) a value, amortised. Adds values at the front. */
  unshift(...values: T[]): List<T>;
  /** O(1), amortised. Drops the first value. */
  shift(): List<T>;
  /** O(log n). Cuts the list to `size`, or pads it with `undefined`. */
  setSize(size: number): List<T>;
  /** O(1). Drops every value. */
  clear(): List<T>;
  /** O(m + log n) for m values. Appends the values of the sources. */
  merge<C>(...sources: Iterable<C>[]): List<T | C>;
  /** O(n). Puts the values in random order, drawing from `random` or `Math.random`. */
  shuffle(random?: () => number): this;
}

/** O(n). Makes a list of the values of an iterable or an array-like. */
export declare function List<T>(values?: Values<T>): List<T>;

export declare namespace List {
  /** O(n). Makes a list of the arguments. */
  function of<T>(...values: T[]): List<T>;
  /** O(1). Tells whether the value is a `List`. */
  const isList: typeof predicates.isList;
}
