// The three flavours of collection, put together from the groups of methods beside this file. `Out` names the kind
// that a transformation gives. The costs are those of a strict collection; a `Seq` defers them.
import type { Callback, Dictionary, Entries } from '../arguments.js';
import type { Collection } from '../collection.js';
import type { Kind, Kinds } from '../kinds.js';
import type { ValueObject } from '../protocols.js';
import type { Seq } from '../seq.js';
import type { ArrayForms, Conversions, ObjectForms } from './converting.js';
import type { Folds, Lookups, Searches } from './reading.js';
import type { Rearrangements, Selections, Slices, Zips } from './transforming.js';

/** What every collection has, whatever its flavour. */
export interface CommonMethods<Out extends Kind, K, V>
  extends
    ValueObject,
    Lookups<K, V>,
    Searches<K, V>,
    Folds<K, V>,
    Conversions<K, V>,
    Slices<K, V>,
    Rearrangements<K, V>,
    Selections<Out, K, V> {}

// Each flavour declares its own `map`. The compiler compares two uses of one declaration loosely, and would then
// take a `List<number>` for a set.

/** Values under keys of their own. */
export interface KeyedMethods<Out extends Kind, K, V> extends CommonMethods<Out, K, V>, ObjectForms<K, V> {
  /** O(1). Views the entries lazily. */
  toSeq(): Seq.Keyed<K, V>;
  /** O(n). Replaces each value by what `change` makes of it. */
  map<M>(change: Callback<K, V, this, M>, context?: unknown): Kinds<K, M>[Out];
  /** O(n). Swaps keys and values. */
  flip(): Kinds<V, K>[Out];
  /** O(n). Replaces each key by what `change` makes of it. */
  mapKeys<M>(change: (key: K, value: V, collection: this) => M, context?: unknown): Kinds<M, V>[Out];
  /** O(n). Replaces each entry by what `change` makes of it, or drops it for `undefined`. */
  mapEntries<KM, VM>(
    change: (entry: [K, V], index: number, collection: this) => [KM, VM] | undefined,
    context?: unknown,
  ): Kinds<KM, VM>[Out];
  /** O(n) in the result. Replaces each entry by any number of entries. */
  flatMap<KM, VM>(expand: Callback<K, V, this, Entries<KM, VM>>, context?: unknown): Kinds<KM, VM>[Out];
  /** O(n) in the result. Adds the entries of the sources. */
  concat<KC, VC>(...sources: Entries<KC, VC>[]): Kinds<K | KC, V | VC>[Out];
  /** O(n) in the result. Adds the properties of plain objects. */
  concat<C>(...sources: Dictionary<C>[]): Kinds<K | string, V | C>[Out];
}

/** Values whose keys are implied: an index, or the value itself. */
interface UnkeyedMethods<Out extends Kind, K, T> extends CommonMethods<Out, K, T>, ArrayForms<T> {
  /** O(n) in the result. Replaces each value by any number of values. */
  flatMap<M>(expand: Callback<K, T, this, Iterable<M>>, context?: unknown): Kinds<K, M>[Out];
}

/** Values numbered from 0. */
export interface IndexedMethods<Out extends Kind, T> extends UnkeyedMethods<Out, number, T>, Zips<Out, T> {
  /** O(1). Views the values lazily. */
  toSeq(): Seq.Indexed<T>;
  /** O(n). Replaces each value by what `change` makes of it. */
  map<M>(change: Callback<number, T, this, M>, context?: unknown): Kinds<number, M>[Out];
  /** O(1). Views values that are `[key, value]` pairs as a lazy keyed sequence. */
  fromEntrySeq(): Seq.Keyed<unknown, unknown>;
  /** O(n). Gives the index at which the value first occurs, or -1. */
  indexOf(value: T): number;
  /** O(n). Gives the index at which the value last occurs, or -1. */
  lastIndexOf(value: T): number;
  /** O(n). Gives the index of the first value that passes the test, or -1. */
  findIndex(test: Callback<number, T, this, boolean>, context?: unknown): number;
  /** O(n). Gives the index of the last value that passes the test, or -1. */
  findLastIndex(test: Callback<number, T, this, boolean>, context?: unknown): number;
  /** O(n) in the result at most. Appends the values of each iterable, and each other argument as one value. */
  concat<C>(...additions: (Iterable<C> | C)[]): Kinds<number, T | C>[Out];
  /** O(n). Puts `separator` between neighbours. */
  interpose(separator: T): this;
  /** O(n) a collection. Takes one value from each collection in turn, until the shortest runs out. */
  interleave(...others: Collection<unknown, T>[]): this;
  /** O(n) at most. Replaces `count` values, from `index` on, by `values`. */
  splice(index: number, count: number, ...values: T[]): this;
}

/** Values that are their own keys. */
export interface SetMethods<Out extends Kind, T> extends UnkeyedMethods<Out, T, T> {
  /** O(1). Views the values lazily. */
  toSeq(): Seq.Set<T>;
  /** O(n). Replaces each value by what `change` makes of it. */
  map<M>(change: Callback<T, T, this, M>, context?: unknown): Kinds<M, M>[Out];
  /** O(n) in the result. Adds the values of the sources. */
  concat<U>(...sources: Iterable<U>[]): Kinds<T | U, T | U>[Out];
}
