import type * as Native from '../../index.js';
import * as runtime from '../runtime/native.js';
import type { List } from './list.js';
import type { Map, OrderedMap } from './map.js';
import type { OrderedSet, Set } from './set.js';
import type { Stack } from './stack.js';

/** The native twin of a map. Only the `toArray` of an `OrderedMap` declares a `this`, which `null` does not fit. */
type NativeMap<M> = M extends { toArray(): [infer K, infer V][] }
  ? ((this: null) => never) extends M['toArray']
    ? Native.HashMap<K, V>
    : Native.OrderedMap<K, V>
  : never;

/** O(1). Gives the values of a `List` as a `Vector`, on the same tree. Nested collections stay as they are. */
export function toNative<T>(list: List<T>): Native.Vector<T>;
/** O(n) at most. Gives the values of a `Stack` as a native `List`, the top first. */
export function toNative<T>(stack: Stack<T>): Native.List<T>;
/** O(1). Gives a `HashMap` or a native `OrderedMap` on the same trees, which goes on comparing keys by `is`. */
export function toNative<M extends Map<unknown, unknown>>(map: M): NativeMap<M>;
/** O(1). Gives a native `OrderedSet` on the same trees, which goes on comparing values by `is`. */
export function toNative<T>(set: OrderedSet<T>): Native.OrderedSet<T>;
/** O(1). Gives a `HashSet` on the same trie, which goes on comparing values by `is`. */
export function toNative<T>(set: Set<T>): Native.HashSet<T>;
export function toNative(collection: unknown): unknown {
  return runtime.toNative(collection);
}

/** O(1). Gives the values of a `Vector` as a `List`, on the same tree. Nested collections stay as they are. */
export function fromNative<T>(vector: Native.Vector<T>): List<T>;
/** O(1). Gives the values of a native `List` as a `Stack`, on the same cells. */
export function fromNative<T>(list: Native.List<T>): Stack<T>;
/** O(1) for a result of `toNative`, else O(n). Gives an `OrderedMap`, which compares keys by `is`. */
export function fromNative<K, V>(map: Native.OrderedMap<K, V>): OrderedMap<K, V>;
/** O(1) for a result of `toNative`, else O(n). Gives a `Map`, which compares keys by `is`. */
export function fromNative<K, V>(map: Native.HashMap<K, V>): Map<K, V>;
/** O(n). Gives an `OrderedSet`, which compares values by `is`. */
export function fromNative<T>(set: Native.OrderedSet<T>): OrderedSet<T>;
/** O(n). Gives a `Set`, which compares values by `is`. */
export function fromNative<T>(set: Native.HashSet<T>): Set<T>;
export function fromNative(collection: unknown): unknown {
  return runtime.fromNative(collection);
}
