// Typed key paths. `Children` sees any container as an object type, so that one step along a path is an indexed
// access. `Follow` takes those steps to find the result, and `Mistake` takes them to find a key that cannot be there.
import type { Primitive } from './arguments.js';
import type { Collection } from './collection.js';
import type { MapOf } from './map.js';
import type { OrderedCollection } from './protocols.js';
import type { Record } from './record.js';

/** The keys of a path whose steps the compiler can tell apart. */
export type Path = readonly (PropertyKey | object)[];

type Keys = readonly unknown[];

/** The keys of a container and the values under them, as an object type. */
type Children<T> =
  T extends MapOf<infer Shape>
    ? Shape
    : T extends Record<infer _Fields>
      ? ReturnType<T['toObject']>
      : T extends Collection.Keyed<unknown, unknown>
        ? T extends OrderedCollection<[infer K, infer V]>
          ? { [Key in K & PropertyKey]: V }
          : never
        : T extends Collection.Indexed<unknown>
          ? { [index: number]: ReturnType<T['toArray']>[number] }
          : T;

/** Stands for a step that finds nothing, until it is known what the caller gets in that case. */
type Absent = { readonly 'no value at this path': true };

type OrElse<T, Fallback> = T extends Absent ? Fallback : T;

/** `Absent` for a collection, which may lack any key, unless its type lists the keys that it has. */
type MayLackKey<T> = T extends MapOf<infer _Shape> ? never : T extends Collection<unknown, unknown> ? Absent : never;

/** Whether a key is all of `string`, `number` or `symbol`, and so could be any of several. */
type IsVague<Key> = string extends Key ? true : number extends Key ? true : symbol extends Key ? true : false;

/** Whether a key is known to be an object. The first test sets aside the two types that extend everything. */
type IsObject<Key> = PropertyKey extends keyof Key ? false : [Key] extends [object] ? true : false;

/** What lies at the end of `P`, with `Absent` for each way of not getting there. */
type Follow<T, P extends Keys> = P extends readonly [infer Key, ...infer Rest]
  ? unknown extends T
    ? unknown
    : [T] extends [Primitive]
      ? never
      : Enter<T, Key, Rest>
  : T;

/** One step, taken for each member of the union `T`. */
type Enter<T, Key, Rest extends Keys> = T extends Primitive ? Absent : Choose<Children<T>, Key, Rest> | MayLackKey<T>;

/** One step, taken for each member of the union `Key`. */
type Choose<Table, Key, Rest extends Keys> = Key extends keyof Table
  ? Follow<Table[Key], Rest>
  : true extends IsVague<Key> | IsObject<Key>
    ? unknown
    : Absent;

/** The value that the tuple of keys `P` reaches in a `T`. */
export type Reached<T, P extends Keys> = OrElse<Follow<T, P>, undefined>;

/** What `getIn` gives for the path `P` into a `T`. */
export type ValueAt<T, P extends Keys> = number extends P['length'] ? unknown : Reached<T, P>;

/** What `getIn` gives for the path `P` into a `T`, given a fallback. */
export type ValueAtOr<T, P extends Keys, Fallback> = number extends P['length']
  ? unknown
  : WithFallback<Follow<T, P>, Fallback>;

type WithFallback<Found, Fallback> = [Found] extends [never]
  ? Fallback
  : OrElse<Found, Fallback> | (undefined extends Found ? Fallback : never);

/**
 * What the function `updateIn` passes to its callback. It does not follow the path, so this is a type to which any
 * annotation on the callback's parameter can be added, apart from the `undefined` of a missing key.
 */
export type ValueToUpdate<T> = unknown extends T
  ? unknown
  : [T] extends [Primitive]
    ? never
    : OrElse<Enter<T, never, []>, undefined>;

type KeysOf<T> = T extends Primitive ? never : keyof Children<T>;

type ChildOf<T, Key> = T extends Primitive ? never : Children<T>[Key & keyof Children<T>];

/** Whether a keyed collection among `T` can have objects as keys. */
type TakesObjects<T> = T extends Collection.Keyed<unknown, unknown> & OrderedCollection<[infer K, unknown]>
  ? unknown extends K
    ? true
    : K extends object
      ? true
      : never
  : never;

/** `never` for a sound path; otherwise the path with a message in place of its first impossible key. */
type Mistake<T, P extends Keys, Behind extends Keys = []> = unknown extends T
  ? never
  : P extends readonly [infer Key, ...infer Rest]
    ? [Key] extends [KeysOf<T>]
      ? Mistake<ChildOf<T, Key>, Rest, [...Behind, Key]>
      : true extends IsObject<Key> & TakesObjects<T>
        ? never
        : [KeysOf<T>] extends [never]
          ? [...Behind, { 'the path cannot go inside': T }, ...Rest]
          : IsVague<Key> extends true
            ? never
            : [...Behind, { 'the key must be among': KeysOf<T> }, ...Rest]
    : never;

/** The path `P`, which fails to compile if one of its keys cannot be found in a `T`. */
export type CheckedPath<T, P extends Keys> = readonly [...P] &
  ([Mistake<T, P>] extends [never] ? unknown : Mistake<T, P>);

/** A path that is no array, and about whose keys the compiler knows nothing. */
export type OpaquePath = (ArrayLike<unknown> & { [Symbol.iterator]?: never }) | OrderedCollection<unknown>;
