/* eslint-disable @typescript-eslint/no-empty-object-type -- A kind is an interface, to merge with its factory. */
/* eslint-disable @typescript-eslint/no-namespace -- A factory, its helpers and its types share one name. */
import type { Callback, Dictionary, Entries, Resolver } from './arguments.js';
import type { Kinds } from './kinds.js';
import type { KeyedEdits, Sized } from './methods/editing.js';
import type { KeyedMethods } from './methods/flavours.js';
import type { CheckedPath, Path, ValueAt, ValueAtOr } from './paths.js';
import type { DeepCopy } from './plain-data.js';
import type * as predicates from './predicates.js';
import type { OrderedCollection } from './protocols.js';
import type { Comparator } from './sorting.js';

/** What the two strict maps share. In the costs, m is the size of the arguments. */
interface StrictMap<Out extends 'Map' | 'OrderedMap', K, V> extends KeyedMethods<Out, K, V>, KeyedEdits<K, V>, Sized {
  /** O(log n). Puts `value` under `key`. */
  set(key: K, value: V): this;
  /** O(log n). Removes the key, if it is there. */
  delete(key: K): this;
  /** O(log n). Another name for `delete`. */
  remove(key: K): this;
  /** O(m log n). Removes each of the keys. */
  deleteAll(keys: Iterable<K>): this;
  /** O(m log n). Another name for `deleteAll`. */
  removeAll(keys: Iterable<K>): this;
  /** O(1). Drops every entry. */
  clear(): this;
  /** O(m log n). Adds the entries of the sources; the last value for a key wins. */
  merge<KC, VC>(...sources: Entries<KC, VC>[]): Kinds<K | KC, Exclude<V, VC> | VC>[Out];
  /** O(m log n). Adds the properties of plain objects; the last value for a key wins. */
  merge<C>(...sources: Dictionary<C>[]): Kinds<K | string, Exclude<V, C> | C>[Out];
  /** O(m log n). Another name for `merge`. */
  concat<KC, VC>(...sources: Entries<KC, VC>[]): Kinds<K | KC, Exclude<V, VC> | VC>[Out];
  /** O(m log n). Another name for `merge`. */
  concat<C>(...sources: Dictionary<C>[]): Kinds<K | string, Exclude<V, C> | C>[Out];
  /** O(m log n). Adds the entries of the sources, asking `resolve` about each key that is already there. */
  mergeWith<KC, VC, VCC>(
    resolve: Resolver<V, VC, K, VCC>,
    ...sources: Entries<KC, VC>[]
  ): Kinds<K | KC, V | VC | VCC>[Out];
  /** O(m log n). Adds the properties of plain objects, asking `resolve` about each key that is already there. */
  mergeWith<C, CC>(
    resolve: Resolver<V, C, string, CC>,
    ...sources: Dictionary<C>[]
  ): Kinds<K | string, V | C | CC>[Out];
  /** O(m log n) in all that is nested. Adds the entries of the sources, merging nested values of like flavour. */
  mergeDeep<KC, VC>(...sources: Entries<KC, VC>[]): Kinds<K | KC, V | VC>[Out];
  /** O(m log n) in all that is nested. Adds the properties of plain objects, merging nested values of like flavour. */
  mergeDeep<C>(...sources: Dictionary<C>[]): Kinds<K | string, V | C>[Out];
  /** O(m log n) in all that is nested. Merges deeply, asking `resolve` about values that cannot be merged. */
  mergeDeepWith(resolve: Resolver, ...sources: (Entries<K, V> | Dictionary<V>)[]): this;
  /** O(n log n). Sorts the entries by value into an `OrderedMap`. */
  sort(comparator?: Comparator<V>): this & OrderedMap<K, V>;
  /** O(n log n). Sorts the entries by rank into an `OrderedMap`. */
  sortBy<C>(rankOf: Callback<K, V, this, C>, comparator?: (left: C, right: C) => number): this & OrderedMap<K, V>;
}

/** Values under keys that are distinct under `is`, in no promised order. */
export interface Map<out K, out V> extends StrictMap<'Map', K, V> {}

/** A `Map` that iterates in the order in which keys were first set. */
export interface OrderedMap<out K, out V> extends StrictMap<'OrderedMap', K, V> {
  // The two maps are assignable to each other, as in Immutable.js. `toNative` tells them apart by this `this`.

  /** O(n). Copies the `[key, value]` pairs into an array, in order. */
  toArray(this: OrderedCollection<unknown>): [K, V][];
}

/** A map of shape `R` that has lost the key `K`: still a `Self` if the shape lets that key be `undefined`. */
type Without<Self, R, K extends keyof R> = [Extract<R[K], undefined>] extends [never]
  ? MapOf<{ [Kept in keyof R as Exclude<Kept, K>]: R[Kept] }>
  : Self;

/** A `Map` made from an object of shape `R`, which knows the type of the value under each key. */
export interface MapOf<R extends { [key in PropertyKey]: unknown }> extends Map<keyof R, R[keyof R]> {
  // These two come first: on meeting them, the compiler decides to compare two shapes member by member.

  /** O(n). Copies the entries into an object of the shape, for `JSON.stringify`. */
  toJSON(): { [K in keyof R]: R[K] };
  /** O(n) in all that is nested. Converts to plain objects and arrays at every depth. */
  toJS(): { [K in keyof R]: DeepCopy<R[K]> };
  /** O(log n). Gives the value under a key of the shape. */
  get<K extends keyof R>(key: K, fallback?: unknown): R[K];
  /** O(log n). Gives `fallback` for a key outside the shape. */
  get<NSV>(key: unknown, fallback: NSV): NSV;
  /** O(d log n) for d keys. Follows a path that the compiler checks against the shape. */
  getIn<P extends Path>(path: CheckedPath<R, P> | OrderedCollection<unknown>): ValueAt<R, P>;
  /** O(d log n) for d keys. Follows any path, and gives `fallback` if it leads nowhere. */
  getIn<P extends Path, NSV>(path: readonly [...P] | OrderedCollection<unknown>, fallback: NSV): ValueAtOr<R, P, NSV>;
  /** O(log n). Puts `value` under a key of the shape. */
  set<K extends keyof R>(key: K, value: R[K]): this;
  /** O(1) plus the call. Passes the whole map to `change`. */
  update(change: (map: this) => this): this;
  /** O(log n). Replaces the value under `key` by what `change` makes of it. */
  update<K extends keyof R>(key: K, change: (value: R[K]) => R[K]): this;
  /** O(log n). Replaces the value under `key` by what `change` makes of it, or of `fallback` if there is none. */
  update<K extends keyof R, NSV extends R[K]>(key: K, fallback: NSV, change: (value: R[K]) => R[K]): this;
  /** O(log n). Not for calling: it lets a `MapOf` count as a `Map`. */
  delete(key: never): this;
  /** O(log n). Removes the key from the map and, unless it may be `undefined`, from the shape. */
  delete<K extends keyof R>(key: K): Without<this, R, K>;
  /** O(log n). Not for calling: it lets a `MapOf` count as a `Map`. */
  remove(key: never): this;
  /** O(log n). Another name for `delete`. */
  remove<K extends keyof R>(key: K): Without<this, R, K>;
}

/** O(n log n). Makes a map of `[key, value]` pairs. */
export declare function Map<K, V>(entries?: Iterable<readonly [K, V]>): Map<K, V>;
/** O(n log n). Makes a map of the properties of an object, and remembers its shape. */
export declare function Map<R extends { [key in PropertyKey]: unknown }>(object: R): MapOf<R>;
/** O(n log n). Makes a map of the properties of an object whose values have one type. */
export declare function Map<V>(object: Dictionary<V>): Map<string, V>;
/** O(n log n). Makes a map of the properties of an object that has some of the keys `K`. */
export declare function Map<K extends string | symbol, V>(object: { [Key in K]?: V }): Map<K, V>;

export declare namespace Map {
  /** O(1). Tells whether the value is a `Map`, ordered or not. */
  const isMap: typeof predicates.isMap;
}

/** O(n log n). Makes an ordered map of `[key, value]` pairs. */
export declare function OrderedMap<K, V>(entries?: Entries<K, V>): OrderedMap<K, V>;
/** O(n log n). Makes an ordered map of the properties of an object. */
export declare function OrderedMap<V>(object: Dictionary<V>): OrderedMap<string, V>;

export declare namespace OrderedMap {
  /** O(1). Tells whether the value is an `OrderedMap`. */
  const isOrderedMap: typeof predicates.isOrderedMap;
}
