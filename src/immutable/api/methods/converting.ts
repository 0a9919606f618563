import type { List } from '../list.js';
import type { Map, OrderedMap } from '../map.js';
import type { DeepCopy } from '../plain-data.js';
import type { Seq } from '../seq.js';
import type { OrderedSet, Set } from '../set.js';
import type { Stack } from '../stack.js';

/** Conversions whose result does not depend on the kind of the receiver. */
export interface Conversions<K, V> {
  /** O(n). Copies the entries into a plain object, whose keys are strings. */
  toObject(): { [key: string]: V };
  /** O(n). Gives the values as a `List`. */
  toList(): List<V>;
  /** O(n). Gives the values as a `Stack`, the first on top. */
  toStack(): Stack<V>;
  /** O(n log n). Gives the entries as a `Map`. */
  toMap(): Map<K, V>;
  /** O(n log n). Gives the entries as an `OrderedMap`. */
  toOrderedMap(): OrderedMap<K, V>;
  /** O(n log n). Gives the distinct values as a `Set`. */
  toSet(): Set<V>;
  /** O(n log n). Gives the distinct values as an `OrderedSet`. */
  toOrderedSet(): OrderedSet<V>;
  /** O(1). Views the entries lazily; an index stays with its value through later steps. */
  toKeyedSeq(): Seq.Keyed<K, V>;
  /** O(1). Views the values lazily, numbered from 0. */
  toIndexedSeq(): Seq.Indexed<V>;
  /** O(1). Views the values lazily, each as its own key. */
  toSetSeq(): Seq.Set<V>;
  /** O(1). Views the keys lazily. */
  keySeq(): Seq.Indexed<K>;
  /** O(1). Views the values lazily. */
  valueSeq(): Seq.Indexed<V>;
  /** O(1). Views the `[key, value]` pairs lazily. */
  entrySeq(): Seq.Indexed<[K, V]>;
  /** O(1) a step. Iterates over the keys. */
  keys(): IterableIterator<K>;
  /** O(1) a step. Iterates over the values. */
  values(): IterableIterator<V>;
  /** O(1) a step. Iterates over the `[key, value]` pairs. */
  entries(): IterableIterator<[K, V]>;
}

/** The plain forms of an indexed collection or a set. */
export interface ArrayForms<T> {
  /** O(n). Copies the values into an array. */
  toArray(): T[];
  /** O(n). Copies the values into an array, for `JSON.stringify`. */
  toJSON(): T[];
  /** O(n) in all that is nested. Converts to arrays and plain objects at every depth. */
  toJS(): DeepCopy<T>[];
  /** O(1) a step. Iterates over the values. */
  [Symbol.iterator](): IterableIterator<T>;
}

/** The plain forms of a keyed collection. */
export interface ObjectForms<K, V> {
  /** O(n). Copies the `[key, value]` pairs into an array. */
  toArray(): [K, V][];
  /** O(n). Copies the entries into a plain object, for `JSON.stringify`. */
  toJSON(): { [key in PropertyKey]: V };
  /** O(n) in all that is nested. Converts to plain objects and arrays at every depth. */
  toJS(): { [key in PropertyKey]: DeepCopy<V> };
  /** O(1) a step. Iterates over the `[key, value]` pairs. */
  [Symbol.iterator](): IterableIterator<[K, V]>;
}

/** The plain forms of a collection that may or may not be keyed. */
export interface EitherForms<K, V> {
  /** O(n). Copies the values into an array, or the `[key, value]` pairs if the collection is keyed. */
  toArray(): V[] | [K, V][];
  /** O(n). Copies into an array, or a plain object if the collection is keyed, for `JSON.stringify`. */
  toJSON(): V[] | { [key in PropertyKey]: V };
  /** O(n) in all that is nested. Converts to arrays and plain objects at every depth. */
  toJS(): DeepCopy<V>[] | { [key in PropertyKey]: DeepCopy<V> };
  /** O(1) a step. Iterates over the values, or the `[key, value]` pairs if the collection is keyed. */
  [Symbol.iterator](): IterableIterator<unknown>;
}
