// Shorthands for parameters. A result spells its type out, since a consumer's own declarations may have to name it.
import type { OrderedCollection } from './protocols.js';

/** A function that is called with each value, its key, and the collection being traversed. */
export type Callback<K, V, Self, Result> = (value: V, key: K, collection: Self) => Result;

/** A callback that proves a value to be an `F`. */
export type Guard<K, V, Self, F extends V> = (value: V, key: K, collection: Self) => value is F;

/** One step of a fold. */
export type Reducer<K, V, Self, In, Out = In> = (total: In, value: V, key: K, collection: Self) => Out;

/** Settles a merge in which both sides have the key. */
export type Resolver<Old = unknown, New = unknown, K = unknown, Result = unknown> = (
  existing: Old,
  incoming: New,
  key: K,
) => Result;

/** A plain object used as a table of `V`. */
export type Dictionary<V> = { [key: string]: V };

/** What an indexed collection or a set can be made from. */
export type Values<T> = Iterable<T> | ArrayLike<T>;

/** What a keyed collection can be made from, besides a plain object. */
export type Entries<K, V> = Iterable<[K, V]>;

/** The keys that lead to a nested value, outermost first. */
export type KeyPath<K> = OrderedCollection<K> | ArrayLike<K>;

/** Everything that is not an object. */
export type Primitive = null | undefined | boolean | number | bigint | string | symbol;
