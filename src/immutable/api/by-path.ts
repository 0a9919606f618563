// Reading and changing what is nested in any mixture of collections, records, arrays and plain objects.
// A change copies the plain data on its path, which adds the size of that data to the cost.
import type { Dictionary, KeyPath, Resolver } from './arguments.js';
import type { Collection } from './collection.js';
import type { CheckedPath, OpaquePath, Path, ValueAt, ValueAtOr, ValueToUpdate } from './paths.js';
import type { OrderedCollection } from './protocols.js';
import type { Record } from './record.js';

/** O(d log n) for d keys. Follows a path that the compiler checks. */
export declare function getIn<C, P extends Path>(
  root: C,
  path: CheckedPath<C, P> | OrderedCollection<unknown>,
): ValueAt<C, P>;
/** O(d log n) for d keys. Follows a path held in an array-like or a collection. */
export declare function getIn<C>(root: C, path: OpaquePath): unknown;
/** O(d log n) for d keys. Follows any path, and gives `fallback` if it leads nowhere. */
export declare function getIn<C, P extends Path, NSV>(
  root: C,
  path: readonly [...P] | OrderedCollection<unknown>,
  fallback: NSV,
): ValueAtOr<C, P, NSV>;
/** O(d log n) for d keys. Follows a path held in an array-like or a collection, or gives `fallback`. */
export declare function getIn<C, NSV>(root: C, path: OpaquePath, fallback: NSV): unknown;

/** O(1). A mistake: nothing is nested in a primitive. */
export declare function hasIn(root: string | boolean | number, path: KeyPath<unknown>): never;
/** O(d log n) for d keys. Tells whether the path leads to a value. */
export declare function hasIn<K>(root: unknown, path: KeyPath<K>): boolean;

/** O(d log n) for d keys. Puts `value` at the path, making the levels that are missing. */
export declare function setIn<C>(root: C, path: KeyPath<unknown>, value: unknown): C;

/** O(d log n) for d keys. Removes what is at the path. */
export declare function removeIn<C>(root: C, path: KeyPath<unknown>): C;

type Change<C, Fallback = never> = (value: ValueToUpdate<C> | Fallback) => unknown;

/** O(d log n) for d keys. Changes a value inside a collection. */
export declare function updateIn<K extends PropertyKey, V, C extends Collection<K, V>>(
  collection: C,
  path: KeyPath<K>,
  change: Change<C, undefined>,
): C;
/** O(d log n) for d keys. Changes a value inside a collection, starting from `fallback` if there is none. */
export declare function updateIn<K extends PropertyKey, V, C extends Collection<K, V>, NSV>(
  collection: C,
  path: KeyPath<K>,
  fallback: NSV,
  change: Change<C, NSV>,
): C;
/** O(d log n) for d keys. Changes a value inside a record. */
export declare function updateIn<TProps extends object, C extends Record<TProps>, K extends keyof TProps>(
  record: C,
  path: KeyPath<K>,
  change: Change<C>,
): C;
/** O(d log n) for d keys. Changes a value inside a record, starting from `fallback` if there is none. */
export declare function updateIn<TProps extends object, C extends Record<TProps>, K extends keyof TProps, NSV>(
  record: C,
  path: KeyPath<K>,
  fallback: NSV,
  change: Change<C, NSV>,
): C;
/** O(d log n) for d keys. Changes a value inside a copy of an array. */
export declare function updateIn<_K extends PropertyKey, V, C extends V[]>(
  array: V[],
  path: KeyPath<string | number>,
  change: Change<C, undefined>,
): V[];
/** O(d log n) for d keys. Changes a value inside a copy of an array, starting from `fallback` if there is none. */
export declare function updateIn<K extends PropertyKey, V, C extends V[], NSV>(
  array: V[],
  path: KeyPath<K>,
  fallback: NSV,
  change: Change<C, NSV>,
): V[];
/** O(d log n) for d keys. Changes a value inside a copy of an object. */
export declare function updateIn<K extends PropertyKey, C>(object: C, path: KeyPath<K>, change: Change<C>): C;
/** O(d log n) for d keys. Changes a value inside a copy of an object, starting from `fallback` if there is none. */
export declare function updateIn<K extends PropertyKey, C, NSV>(
  object: C,
  path: KeyPath<K>,
  fallback: NSV,
  change: Change<C, NSV>,
): C;
/** O(d log n) for d keys. Changes a value inside a copy of a table. */
export declare function updateIn<K extends PropertyKey, V, C extends { [key: PropertyKey]: V }>(
  object: C,
  path: KeyPath<K>,
  change: Change<C>,
): { [key: PropertyKey]: V };
/** O(d log n) for d keys. Changes a value inside a copy of a table, starting from `fallback` if there is none. */
export declare function updateIn<K extends PropertyKey, V, C extends { [key: PropertyKey]: V }, NSV>(
  object: C,
  path: KeyPath<K>,
  fallback: NSV,
  change: Change<C, NSV>,
): { [key: PropertyKey]: V };

type Source = Iterable<unknown> | Iterable<[unknown, unknown]> | Dictionary<unknown>;

/** O(m log n) for m values. Adds the contents of the sources to a collection or to a copy of plain data. */
export declare function merge<C>(target: C, ...sources: Source[]): C;

/** O(m log n) for m values. Merges, asking `resolve` about each key that is already there. */
export declare function mergeWith<C>(resolve: Resolver, target: C, ...sources: Source[]): C;

/** O(m log n) for m nested values. Merges, and also merges nested values of like flavour. */
export declare function mergeDeep<C>(target: C, ...sources: Source[]): C;

/** O(m log n) for m nested values. Merges deeply, asking `resolve` about values that cannot be merged. */
export declare function mergeDeepWith<C>(resolve: Resolver, target: C, ...sources: Source[]): C;
