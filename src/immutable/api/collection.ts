/* eslint-disable @typescript-eslint/no-namespace -- A factory, its helpers and its types share one name. */
import type { Callback, Dictionary, Entries, Values } from './arguments.js';
import type { EitherForms } from './methods/converting.js';
import type { Piping } from './methods/editing.js';
import type { CommonMethods, IndexedMethods, KeyedMethods, SetMethods } from './methods/flavours.js';
import type { Seq } from './seq.js';

/** Any collection of values `V` under keys `K`: strict or lazy, and keyed, indexed or a set. */
export interface Collection<out K, out V> extends CommonMethods<'Collection', K, V>, EitherForms<K, V>, Piping {
  /** O(1). Views the collection lazily, in its own flavour. */
  toSeq(): Seq<K, V>;
  /** O(n). Replaces each value by what `change` makes of it. */
  map<M>(change: Callback<K, V, this, M>, context?: unknown): Collection<K, M>;
  /** O(n). Not for calling: it lets a set, whose keys change with its values, count as a `Collection`. */
  map(...none: never[]): unknown;
  /** O(n) in the result. Replaces each value by any number of values. */
  flatMap<M>(expand: Callback<K, V, this, Iterable<M>>, context?: unknown): Collection<K, M>;
  /** O(n) in the result. Replaces each entry by any number of entries. */
  flatMap<KM, VM>(expand: Callback<K, V, this, Entries<KM, VM>>, context?: unknown): Collection<KM, VM>;
  /** O(n) in the result. Adds the contents of each collection, and each other argument as one value. */
  concat(...additions: unknown[]): Collection<unknown, unknown>;
}

export declare namespace Collection {
  /** A collection of entries, such as a `Map`. */
  interface Keyed<out K, out V> extends KeyedMethods<'Collection.Keyed', K, V>, Piping {}
  /** A collection of values numbered from 0, such as a `List`. */
  interface Indexed<out T> extends IndexedMethods<'Collection.Indexed', T>, Piping {}
  /** A collection whose values are their own keys, such as a `Set`. */
  interface Set<out T> extends SetMethods<'Collection.Set', T>, Piping {}
}

/** O(1). Gives a collection back as it is. */
export declare function Collection<I extends Collection<unknown, unknown>>(collection: I): I;
/** O(1). Views an iterable or an array-like as an indexed collection. */
export declare function Collection<T>(values: Values<T>): Collection.Indexed<T>;
/** O(n). Views a plain object as a keyed collection. */
export declare function Collection<V>(object: Dictionary<V>): Collection.Keyed<string, V>;
/** O(1). Gives an empty collection. */
export declare function Collection<K = unknown, V = unknown>(): Collection<K, V>;

export declare namespace Collection {
  /** O(1). Views `[key, value]` pairs as a keyed collection. */
  function Keyed<K, V>(entries?: Entries<K, V>): Collection.Keyed<K, V>;
  /** O(n). Views a plain object as a keyed collection. */
  function Keyed<V>(object: Dictionary<V>): Collection.Keyed<string, V>;
  /** O(1). Views values as an indexed collection. */
  function Indexed<T>(values?: Values<T>): Collection.Indexed<T>;
  /** O(1). Views values as a collection in which each is its own key. */
  function Set<T>(values?: Values<T>): Collection.Set<T>;
}

/** @deprecated The former name of `Collection`. */
export declare const Iterable: typeof Collection;
