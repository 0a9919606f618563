// Reading and changing one key of a collection, a record, an array or a plain object. Plain data is copied.
import type { Dictionary } from './arguments.js';
import type { Collection } from './collection.js';
import type { Record } from './record.js';

type Change<In, Out = In> = (value: In) => Out;

/** O(log n). Tells whether a collection, a record, an array or a plain object has the key. */
export declare function has(container: object, key: unknown): boolean;

/** O(log n). Gives the value at a key of a collection, if any. */
export declare function get<K, V>(collection: Collection<K, V>, key: K): V | undefined;
/** O(log n). Gives the value at a key of a collection, or `fallback`. */
export declare function get<K, V, NSV>(collection: Collection<K, V>, key: K, fallback: NSV): V | NSV;
/** O(1). Gives a field of a record. */
export declare function get<TProps extends object, K extends keyof TProps>(
  record: Record<TProps>,
  key: K,
  fallback: unknown,
): TProps[K];
/** O(1). Gives an element of an array, if any. */
export declare function get<V>(array: V[], index: number): V | undefined;
/** O(1). Gives an element of an array, or `fallback`. */
export declare function get<V, NSV>(array: V[], index: number, fallback: NSV): V | NSV;
/** O(1). Gives a known property of an object. */
export declare function get<C extends object, K extends keyof C>(object: C, key: K, fallback: unknown): C[K];
/** O(1). Gives an own property of an object, if any. */
export declare function get<V>(object: { [key: PropertyKey]: V }, key: string): V | undefined;
/** O(1). Gives an own property of an object, or `fallback`. */
export declare function get<V, NSV>(object: { [key: PropertyKey]: V }, key: string, fallback: NSV): V | NSV;

/** O(log n). Puts `value` at a key of a collection. */
export declare function set<K, V, C extends Collection<K, V>>(collection: C, key: K, value: V): C;
/** O(n). Gives a field of a record a new value. */
export declare function set<TProps extends object, C extends Record<TProps>, K extends keyof TProps>(
  record: C,
  key: K,
  value: TProps[K],
): C;
/** O(n). Copies an array, with `value` at `index`. */
export declare function set<V, C extends V[]>(array: C, index: number, value: V): C;
/** O(n). Copies an object, with a new value for a known property. */
export declare function set<C, K extends keyof C>(object: C, key: K, value: C[K]): C;
/** O(n). Copies an object, with `value` under `key`. */
export declare function set<V, C extends Dictionary<V>>(object: C, key: string, value: V): C;

/** O(log n). Removes a key from a collection. */
export declare function remove<K, C extends Collection<K, unknown>>(collection: C, key: K): C;
/** O(n) at most. Puts a field of a record back to its default. */
export declare function remove<TProps extends object, C extends Record<TProps>, K extends keyof TProps>(
  record: C,
  key: K,
): C;
/** O(n). Copies an array without the element at `index`. */
export declare function remove<C extends unknown[]>(array: C, index: number): C;
/** O(n). Copies an object without one of its properties. */
export declare function remove<C, K extends keyof C>(object: C, key: K): C;

/** O(log n). Changes the value at a key of a collection. */
export declare function update<K, V, C extends Collection<K, V>>(
  collection: C,
  key: K,
  change: Change<V | undefined>,
): C;
/** O(log n). Changes the value at a key of a collection, starting from `fallback` if there is none. */
export declare function update<K, V, C extends Collection<K, V>, NSV>(
  collection: C,
  key: K,
  fallback: NSV,
  change: Change<V | NSV, V>,
): C;
/** O(n) at most. Changes a field of a record. */
export declare function update<TProps extends object, C extends Record<TProps>, K extends keyof TProps>(
  record: C,
  key: K,
  change: Change<TProps[K]>,
): C;
/** O(n) at most. Changes a field of a record, starting from `fallback` if there is none. */
export declare function update<TProps extends object, C extends Record<TProps>, K extends keyof TProps, NSV>(
  record: C,
  key: K,
  fallback: NSV,
  change: Change<TProps[K] | NSV, TProps[K]>,
): C;
/** O(n). Copies an array, with one element changed. */
export declare function update<V>(array: V[], index: number, change: Change<V | undefined>): V[];
/** O(n). Copies an array, with one element changed, starting from `fallback` if there is none. */
export declare function update<V, NSV>(array: V[], index: number, fallback: NSV, change: Change<V | NSV, V>): V[];
/** O(n). Copies an object, with a known property changed. */
export declare function update<C, K extends keyof C>(object: C, key: K, change: Change<C[K]>): C;
/** O(n). Copies an object, with a known property changed, starting from `fallback` if it is missing. */
export declare function update<C, K extends keyof C, NSV>(
  object: C,
  key: K,
  fallback: NSV,
  change: Change<C[K] | NSV, C[K]>,
): C;
/** O(n). Copies a table, with one value changed. */
export declare function update<V, C extends Dictionary<V>, K extends keyof C>(
  object: C,
  key: K,
  change: Change<V>,
): { [key: string]: V };
/** O(n). Copies a table, with one value changed, starting from `fallback` if there is none. */
export declare function update<V, C extends Dictionary<V>, K extends keyof C, NSV>(
  object: C,
  key: K,
  fallback: NSV,
  change: Change<V | NSV, V>,
): { [key: string]: V };
