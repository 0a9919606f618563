/* eslint-disable @typescript-eslint/no-namespace -- A factory, its helpers and its types share one name. */
import type { Callback, Dictionary, Entries, Values } from './arguments.js';
import type { Collection } from './collection.js';
import type { EitherForms } from './methods/converting.js';
import type { Piping } from './methods/editing.js';
import type { CommonMethods, IndexedMethods, KeyedMethods, SetMethods } from './methods/flavours.js';
import type * as predicates from './predicates.js';

/** What being lazy adds to a collection. */
interface Laziness extends Piping {
  /** O(1). The number of values, if that is known without a traversal. */
  readonly size: number | undefined;
  /** O(n). Runs the steps now and keeps the result for later traversals. */
  cacheResult(): this;
}

/** A lazy collection: its steps run on each traversal, and only as far as that traversal needs. */
export interface Seq<out K, out V> extends CommonMethods<'Seq', K, V>, EitherForms<K, V>, Laziness {
  /** O(1). Gives this sequence itself. */
  toSeq(): Seq<K, V>;
  /** O(1), lazy. Replaces each value by what `change` makes of it. */
  map<M>(change: Callback<K, V, this, M>, context?: unknown): Seq<K, M>;
  /** O(1), lazy. Replaces each value of a set, and so its key, by what `change` makes of it. */
  map<M>(change: Callback<K, V, this, M>, context?: unknown): Seq<M, M>;
  /** O(1), lazy. Replaces each value by any number of values. */
  flatMap<M>(expand: Callback<K, V, this, Iterable<M>>, context?: unknown): Seq<K, M>;
  /** O(1), lazy. Replaces each value of a set, and so its key, by any number of values. */
  flatMap<M>(expand: Callback<K, V, this, Iterable<M>>, context?: unknown): Seq<M, M>;
  /** O(1) an argument, lazy. Adds the contents of each collection, and each other argument as one value. */
  concat(...additions: unknown[]): Seq<unknown, unknown>;
}

export declare namespace Seq {
  /** A lazy sequence of entries. */
  interface Keyed<out K, out V> extends KeyedMethods<'Seq.Keyed', K, V>, Laziness {
    /** O(1). Gives this sequence itself. */
    toSeq(): this;
  }
  /** A lazy sequence of values numbered from 0. */
  interface Indexed<out T> extends IndexedMethods<'Seq.Indexed', T>, Laziness {
    /** O(1). Gives this sequence itself. */
    toSeq(): this;
  }
  /** A lazy sequence of values that are their own keys; it may hold duplicates. */
  interface Set<out T> extends SetMethods<'Seq.Set', T>, Laziness {
    /** O(1). Gives this sequence itself. */
    toSeq(): this;
  }
}

/** O(1). Gives a sequence back as it is. */
export declare function Seq<S extends Seq<unknown, unknown>>(seq: S): S;
/** O(1). Views a keyed collection lazily. */
export declare function Seq<K, V>(collection: Collection.Keyed<K, V>): Seq.Keyed<K, V>;
/** O(1). Views a set lazily. */
export declare function Seq<T>(collection: Collection.Set<T>): Seq.Set<T>;
/** O(1). Views an indexed collection, an iterable or an array-like lazily. */
export declare function Seq<T>(values: Collection.Indexed<T> | Values<T>): Seq.Indexed<T>;
/** O(n). Views the properties of a plain object lazily. */
export declare function Seq<V>(object: Dictionary<V>): Seq.Keyed<string, V>;
/** O(1). Gives an empty sequence. */
export declare function Seq<K = unknown, V = unknown>(): Seq<K, V>;

export declare namespace Seq {
  /** O(1). Tells whether the value is a lazy sequence. */
  const isSeq: typeof predicates.isSeq;
  /** O(1). Views `[key, value]` pairs as a lazy keyed sequence. */
  function Keyed<K, V>(entries?: Entries<K, V>): Seq.Keyed<K, V>;
  /** O(n). Views the properties of a plain object lazily. */
  function Keyed<V>(object: Dictionary<V>): Seq.Keyed<string, V>;
  /** O(1). Views values as a lazy indexed sequence. */
  function Indexed<T>(values?: Values<T>): Seq.Indexed<T>;

  namespace Indexed {
    /** O(1). Views the arguments as a lazy indexed sequence. */
    function of<T>(...values: T[]): Seq.Indexed<T>;
  }
  /** O(1). Views values as a lazy sequence in which each is its own key. */
  function Set<T>(values?: Values<T>): Seq.Set<T>;

  namespace Set {
    /** O(1). Views the arguments as a lazy sequence in which each is its own key. */
    function of<T>(...values: T[]): Seq.Set<T>;
  }
}

/** O(1). Counts lazily from `start` up to, but not including, `end`, which may be infinite. */
export declare function Range(start: number, end: number, step?: number): Seq.Indexed<number>;

/** O(1). Repeats a value lazily, for ever unless `times` is given. */
export declare function Repeat<T>(value: T, times?: number): Seq.Indexed<T>;
