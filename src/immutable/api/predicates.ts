import type { Dictionary, Primitive } from './arguments.js';
import type { Collection } from './collection.js';
import type { List } from './list.js';
import type { Map, OrderedMap } from './map.js';
import type { OrderedCollection, ValueObject } from './protocols.js';
import type { Record } from './record.js';
import type { Seq } from './seq.js';
import type { OrderedSet, Set } from './set.js';
import type { Stack } from './stack.js';

/** O(n) for collections, else O(1). Tells whether two values are the same, heeding `valueOf` and `equals`. */
export declare function is(first: unknown, second: unknown): boolean;

/** O(n) for a string or a collection, else O(1). Gives an integer that values equal under `is` share. */
export declare function hash(value: unknown): number;

/** O(1). Tells whether the value is a collection or a record. */
export declare function isImmutable(value: unknown): value is Collection<unknown, unknown>;

/** O(1). Tells whether the value is a collection, strict or lazy. */
export declare function isCollection(value: unknown): value is Collection<unknown, unknown>;

/** O(1). Tells whether the value is a keyed collection. */
export declare function isKeyed(value: unknown): value is Collection.Keyed<unknown, unknown>;

/** O(1). Tells whether the value is an indexed collection. */
export declare function isIndexed(value: unknown): value is Collection.Indexed<unknown>;

/** O(1). Tells whether the value is a keyed or an indexed collection. */
export declare function isAssociative(
  value: unknown,
): value is Collection.Keyed<unknown, unknown> | Collection.Indexed<unknown>;

/** O(1). Tells whether the value is a lazy sequence. */
export declare function isSeq(
  value: unknown,
): value is Seq.Indexed<unknown> | Seq.Keyed<unknown, unknown> | Seq.Set<unknown>;

/** O(1). Tells whether the value is a `List`. */
export declare function isList(value: unknown): value is List<unknown>;

/** O(1). Tells whether the value is a `Stack`. */
export declare function isStack(value: unknown): value is Stack<unknown>;

/** O(1). Tells whether the value is a `Map`, ordered or not. */
export declare function isMap(value: unknown): value is Map<unknown, unknown>;

/** O(1). Tells whether the value is an `OrderedMap`. */
export declare function isOrderedMap(value: unknown): value is OrderedMap<unknown, unknown>;

/** O(1). Tells whether the value is a `Set`, ordered or not. */
export declare function isSet(value: unknown): value is Set<unknown>;

/** O(1). Tells whether the value is an `OrderedSet`. */
export declare function isOrderedSet(value: unknown): value is OrderedSet<unknown>;

/** O(1). Tells whether the value is an object with `equals` and `hashCode`. */
export declare function isValueObject(value: unknown): value is ValueObject;

/** O(1). Tells whether the value is a plain object: no array, and no instance of a class. */
export declare function isPlainObject(value: unknown): value is Dictionary<unknown>;

/** O(1). Tells whether the iterable is a collection with a defined order. */
export declare function isOrdered<T>(value: Iterable<T>): value is OrderedCollection<T>;
/** O(1). Tells whether the value is a collection with a defined order. */
export declare function isOrdered(value: unknown): value is OrderedCollection<unknown>;

type RecordsAmong<T> = T extends Record<infer _Fields> ? T : never;

/** Refuses a `T` that has no record among its members. */
type HasRecord<T> = [RecordsAmong<T>] extends [never] ? never : unknown;

/** O(1). Tells whether the value is a record, and picks the records out of a union. */
export declare function isRecord<T extends object | Primitive>(
  value: T & HasRecord<T>,
): value is RecordsAmong<T> & HasRecord<T>;
/** O(1). Tells whether the value is a record, of fields unknown. */
export declare function isRecord(value: unknown): value is Record<Dictionary<unknown>>;
