/* eslint-disable @typescript-eslint/no-namespace -- A factory, its helpers and its types share one name. */
import type { KeyPath } from './arguments.js';
import type { Batches, NestedEdits } from './methods/editing.js';
import type { CheckedPath, ValueAt, ValueAtOr } from './paths.js';
import type { DeepCopy } from './plain-data.js';
import type * as predicates from './predicates.js';
import type { OrderedCollection, ValueObject } from './protocols.js';
import type { Seq } from './seq.js';

// A consumer's declarations spell these members out when it spreads a record, so they import no shorthand.

/** Settles a merge of one field. */
type FieldResolver<K> = (existing: unknown, incoming: unknown, key: K) => unknown;

/** Values for some of the fields, as an object or as pairs. */
type SomeFields<TProps> = Partial<TProps> | Iterable<[string, unknown]>;

/** A value with a fixed set of fields, each with a default. In the costs, n is the number of fields. */
export interface Record<TProps extends object> extends ValueObject, Batches, NestedEdits {
  /** O(1). Tells whether the record has a field of this name. */
  has(key: string): key is keyof TProps & string;
  /** O(1). Gives the value of a field. */
  get<K extends keyof TProps>(key: K, fallback?: unknown): TProps[K];
  /** O(1). Gives `fallback` for a name that is no field. */
  get<T>(key: string, fallback: T): T;
  /** O(d log n) for d keys. Tells whether the path leads to a value. */
  hasIn(path: KeyPath<unknown>): boolean;
  /** O(d log n) for d keys. Follows a path that the compiler checks against the fields. */
  getIn<P extends readonly (PropertyKey | object)[]>(
    path: CheckedPath<TProps, P> | OrderedCollection<unknown>,
  ): ValueAt<TProps, P>;
  /** O(d log n) for d keys. Follows any path, and gives `fallback` if it leads nowhere. */
  getIn<P extends readonly (PropertyKey | object)[], NSV>(
    path: readonly [...P] | OrderedCollection<unknown>,
    fallback: NSV,
  ): ValueAtOr<TProps, P, NSV>;
  /** O(n). Gives a field a new value. */
  set<K extends keyof TProps>(key: K, value: TProps[K]): this;
  /** O(n). Replaces the value of a field by what `change` makes of it. */
  update<K extends keyof TProps>(key: K, change: (value: TProps[K]) => TProps[K]): this;
  /** O(1) plus the call. Passes the whole record to `use`, to keep a chain of calls going. */
  update<R>(use: (record: this) => R): R;
  /** O(d log n) for d keys. Replaces the value at the path by what `change` makes of it. */
  updateIn(path: KeyPath<unknown>, change: (value: unknown) => unknown): this;
  /** O(n). Puts a field back to its default. */
  delete<K extends keyof TProps>(key: K): this;
  /** O(n). Another name for `delete`. */
  remove<K extends keyof TProps>(key: K): this;
  /** O(n). Puts every field back to its default. */
  clear(): this;
  /** O(n + m) for m values. Sets the fields that the sources give, and ignores other names. */
  merge(...sources: SomeFields<TProps>[]): this;
  /** O(n + m) for m values. Sets each field that the sources give to what `resolve` answers. */
  mergeWith(resolve: FieldResolver<keyof TProps>, ...sources: SomeFields<TProps>[]): this;
  /** O(m log n) for m nested values. Sets the fields that the sources give, merging nested values of like flavour. */
  mergeDeep(...sources: SomeFields<TProps>[]): this;
  /** O(m log n) for m nested values. Merges deeply, asking `resolve` about values that cannot be merged. */
  mergeDeepWith(resolve: FieldResolver<unknown>, ...sources: SomeFields<TProps>[]): this;
  /** O(n). Copies the fields into a plain object. */
  toObject(): TProps;
  /** O(n). Copies the fields into a plain object, for `JSON.stringify`. */
  toJSON(): TProps;
  /** O(n) in all that is nested. Converts to plain objects and arrays at every depth. */
  toJS(): DeepCopy<TProps>;
  /** O(n). Views the fields as a lazy keyed sequence. */
  toSeq(): Seq.Keyed<keyof TProps, TProps[keyof TProps]>;
  /** O(1) a step. Iterates over the `[name, value]` pairs. */
  [Symbol.iterator](): IterableIterator<[keyof TProps, TProps[keyof TProps]]>;
}

/** A record whose fields can also be read as properties. */
export type RecordOf<TProps extends object> = Record<TProps> & Readonly<TProps>;

export declare namespace Record {
  /** Makes records of one type: call it, use it with `new`, or extend it as a class. */
  interface Factory<TProps extends object> {
    /** O(n). Makes a record; a field that is not given has its default. */
    (values?: SomeFields<TProps>): RecordOf<TProps>;
    /** O(n). Makes a record; a field that is not given has its default. */
    new (values?: SomeFields<TProps>): RecordOf<TProps>;
    /** O(1). The name that records of this type print with. */
    displayName: string;
  }
}

/** O(n). Defines a type of record by the default of each field, and gives its factory. */
export declare function Record<TProps extends object>(defaults: TProps, name?: string): Record.Factory<TProps>;

export declare namespace Record {
  /** O(1). Gives the name of the type of a record. */
  function getDescriptiveName<TProps extends object>(record: RecordOf<TProps>): string;
  /** O(1). Tells whether the value is a record. */
  const isRecord: typeof predicates.isRecord;
}
