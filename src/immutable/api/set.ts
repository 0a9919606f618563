/* eslint-disable @typescript-eslint/no-empty-object-type -- A kind is an interface, to merge with its factory. */
/* eslint-disable @typescript-eslint/no-namespace -- A factory, its helpers and its types share one name. */
import type { Callback, Dictionary, Values } from './arguments.js';
import type { Collection } from './collection.js';
import type { Kinds } from './kinds.js';
import type { Batches, Piping, Sized } from './methods/editing.js';
import type { SetMethods } from './methods/flavours.js';
import type { Zips } from './methods/transforming.js';
import type * as predicates from './predicates.js';
import type { Comparator } from './sorting.js';

type SetKind = 'Set' | 'OrderedSet';

/** What the two strict sets share. In the costs, m is the size of the arguments. */
interface StrictSet<Out extends SetKind, T> extends SetMethods<Out, T>, Batches, Piping, Sized {
  /** O(log n). Adds the value, unless an equal one is there. */
  add(value: T): this;
  /** O(log n). Removes the value, if it is there. */
  delete(value: T): this;
  /** O(log n). Another name for `delete`. */
  remove(value: T): this;
  /** O(1). Drops every value. */
  clear(): this;
  /** O(m log n). Adds the values of the sources. */
  union<C>(...sources: Iterable<C>[]): Kinds<T | C, T | C>[Out];
  /** O(m log n). Another name for `union`. */
  merge<C>(...sources: Iterable<C>[]): Kinds<T | C, T | C>[Out];
  /** O(m log n). Another name for `union`. */
  concat<C>(...sources: Iterable<C>[]): Kinds<T | C, T | C>[Out];
  /** O((n + m) log n). Keeps the values that all of the others have. */
  intersect(...others: Iterable<T>[]): this;
  /** O((n + m) log n). Keeps the values that none of the others has. */
  subtract(...others: Iterable<T>[]): this;
  /** O(n log n). Sorts the values into an `OrderedSet`. */
  sort(comparator?: Comparator<T>): this & OrderedSet<T>;
  /** O(n log n). Sorts the values by rank into an `OrderedSet`. */
  sortBy<C>(rankOf: Callback<T, T, this, C>, comparator?: (left: C, right: C) => number): this & OrderedSet<T>;
}

/** Values that are distinct under `is`, in no promised order. */
export interface Set<out T> extends StrictSet<'Set', T> {}

/** A `Set` that iterates in the order in which values were added. */
export interface OrderedSet<out T> extends StrictSet<'OrderedSet', T>, Zips<'OrderedSet', T> {}

/** O(n log n). Makes a set of the values of an iterable or an array-like. */
export declare function Set<T>(values?: Values<T>): Set<T>;

export declare namespace Set {
  /** O(n log n). Makes a set of the arguments. */
  function of<T>(...values: T[]): Set<T>;
  /** O(n log n). Makes a set of the keys of a keyed collection. */
  function fromKeys<T>(collection: Collection.Keyed<T, unknown>): Set<T>;
  /** O(n log n). Makes a set of the keys of any collection. */
  function fromKeys<T>(collection: Collection<T, unknown>): Set<T>;
  /** O(n log n). Makes a set of the property names of a plain object. */
  function fromKeys(object: Dictionary<unknown>): Set<string>;
  /** O(n log n) in all the values. Makes a set of the values that any of the sources has. */
  function union<T>(sources: Iterable<Iterable<T>>): Set<T>;
  /** O(n log n) in all the values. Makes a set of the values that all of the sources have. */
  function intersect<T>(sources: Iterable<Iterable<T>>): Set<T>;
  /** O(1). Tells whether the value is a `Set`, ordered or not. */
  const isSet: typeof predicates.isSet;
}

/** O(n log n). Makes a set of the values of an iterable or an array-like. */
export declare function OrderedSet<T>(values?: Values<T>): OrderedSet<T>;

export declare namespace OrderedSet {
  /** O(n log n). Makes a set of the arguments. */
  function of<T>(...values: T[]): OrderedSet<T>;
  /** O(n log n). Makes a set of the keys of a keyed collection. */
  function fromKeys<T>(collection: Collection.Keyed<T, unknown>): OrderedSet<T>;
  /** O(n log n). Makes a set of the keys of any collection. */
  function fromKeys<T>(collection: Collection<T, unknown>): OrderedSet<T>;
  /** O(n log n). Makes a set of the property names of a plain object. */
  function fromKeys(object: Dictionary<unknown>): OrderedSet<string>;
  /** O(1). Tells whether the value is an `OrderedSet`. */
  const isOrderedSet: typeof predicates.isOrderedSet;
}
