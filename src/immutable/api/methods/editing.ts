import type { KeyPath } from '../arguments.js';

/** Making many changes in place, on a private copy. */
export interface Batches {
  /** O(1) plus the edits. Lets `edit` change a temporary copy in place, and gives the immutable result. */
  withMutations(edit: (draft: this) => unknown): this;
  /** O(1). Gives a copy that changes in place until `asImmutable` is called. */
  asMutable(): this;
  /** O(1). Ends a batch that `asMutable` began. */
  asImmutable(): this;
  /** O(1). Tells whether this mutable copy has been changed. */
  wasAltered(): boolean;
}

/** Changing a value deep inside. Plain data on the way is copied, which adds its size to the cost. */
export interface NestedEdits {
  /** O(d log n) for d keys. Puts `value` at the path, making the levels that are missing. */
  setIn(path: KeyPath<unknown>, value: unknown): this;
  /** O(d log n) for d keys. Removes what is at the path. */
  deleteIn(path: KeyPath<unknown>): this;
  /** O(d log n) for d keys. Another name for `deleteIn`. */
  removeIn(path: KeyPath<unknown>): this;
  /** O(d log n) for d keys, plus the merge. Merges the sources into what is at the path. */
  mergeIn(path: KeyPath<unknown>, ...sources: unknown[]): this;
  /** O(d log n) for d keys, plus the merge. Merges the sources, at every depth, into what is at the path. */
  mergeDeepIn(path: KeyPath<unknown>, ...sources: unknown[]): this;
}

/** The changes that lists and maps make by key, under the same signatures. */
export interface KeyedEdits<K, V> extends Batches, NestedEdits {
  /** O(log n). Replaces the value at `key` by what `change` makes of it, or of `fallback` if there is none. */
  update(key: K, fallback: V, change: (value: V) => V): this;
  /** O(log n). Replaces the value at `key` by what `change` makes of it. */
  update(key: K, change: (value: V | undefined) => V | undefined): this;
  /** O(1) plus the call. Passes the whole collection to `use`, to keep a chain of calls going. */
  update<R>(use: (collection: this) => R): R;
  /** O(d log n) for d keys. Replaces the value at the path by what `change` makes of it, or of `fallback`. */
  updateIn(path: KeyPath<unknown>, fallback: unknown, change: (value: unknown) => unknown): this;
  /** O(d log n) for d keys. Replaces the value at the path by what `change` makes of it. */
  updateIn(path: KeyPath<unknown>, change: (value: unknown) => unknown): this;
}

/** What a collection without `KeyedEdits` has of `update`. */
export interface Piping {
  /** O(1) plus the call. Passes the whole collection to `use`, to keep a chain of calls going. */
  update<R>(use: (collection: this) => R): R;
}

/** What a strict collection knows without a traversal. */
export interface Sized {
  /** O(1). The number of values. */
  readonly size: number;
}
