/* eslint-disable @typescript-eslint/no-namespace -- A factory, its helpers and its types share one name. */
import type { Callback, Guard, Values } from './arguments.js';
import type { Collection } from './collection.js';
import type { Batches, Piping, Sized } from './methods/editing.js';
import type { IndexedMethods } from './methods/flavours.js';
import type * as predicates from './predicates.js';
import type { Set } from './set.js';

/** A linked list, cheap at its front only. Index 0 is the top. */
export interface Stack<out T> extends IndexedMethods<'Stack', T>, Batches, Piping, Sized {
  /** O(1). Gives the top value, if any. */
  peek(): T | undefined;
  /** O(1) a value. Adds values on top, the first argument uppermost. */
  push(...values: T[]): Stack<T>;
  /** O(1) a value. Adds the values of an iterable on top, its first uppermost. */
  pushAll(values: Iterable<T>): Stack<T>;
  /** O(1). Drops the top value. */
  pop(): Stack<T>;
  /** O(1) a value. Another name for `push`. */
  unshift(...values: T[]): Stack<T>;
  /** O(1) a value. Another name for `pushAll`. */
  unshiftAll(values: Iterable<T>): Stack<T>;
  /** O(1). Another name for `pop`. */
  shift(): Stack<T>;
  /** O(1). Drops every value. */
  clear(): Stack<T>;

  // With a type guard, these two declare what Immutable.js declares, so that its programs infer the same types.

  /** O(n). Keeps the values that the guard accepts. The result is a `Stack`, though its type says `Set`. */
  filter<F extends T>(guard: Guard<number, T, this, F>, context?: unknown): Set<F>;
  /** O(n). Keeps the values that pass the test. */
  filter(test: Callback<number, T, this, unknown>, context?: unknown): this;
  /** O(n). Splits into a stack of the values that the guard rejects and one of those that it accepts. */
  partition<F extends T, C>(
    guard: (this: C, value: T, index: number, stack: this) => value is F,
    context?: C,
  ): [Collection.Indexed<T>, Collection.Indexed<F>];
  /** O(n). Splits into the values that fail the test and those that pass. */
  partition<C>(test: (this: C, value: T, index: number, stack: this) => unknown, context?: C): [this, this];
}

/** O(n). Makes a stack of the values of an iterable or an array-like, the first on top. */
export declare function Stack<T>(values?: Values<T>): Stack<T>;

export declare namespace Stack {
  /** O(n). Makes a stack of the arguments, the first on top. */
  function of<T>(...values: T[]): Stack<T>;
  /** O(1). Tells whether the value is a `Stack`. */
  const isStack: typeof predicates.isStack;
}
