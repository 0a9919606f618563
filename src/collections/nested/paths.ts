/**
 * The types of paths. They follow the one path that a call gives, and never list all the paths of a type, so recursive
 * and large types cost no more than small ones.
 */
import type { Row } from '../../values/generic.js';
import type { MapKind, SeqKind, SetKind } from '../../values/kinds.js';

/** A collection is known by its tag, as at run time by its family. */
export type Tagged<Tag, A = unknown> = { readonly [Symbol.toStringTag]: Tag } & Iterable<A>;

/** A value of a case class. */
export interface Cased {
  readonly kind: string;
  fieldNames(): readonly string[];
}

export type CaseFields<T extends Cased> = ReturnType<T['fieldNames']>[number] & keyof T;

/** Only an instance of a class can have these, and a mapped type drops them. */
export type HasPrivateMembers<T> = { [Key in keyof T]: T[Key] } extends T ? false : true;

/** What a path cannot enter, as far as types can tell. */
export type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | Iterable<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | ((...args: never) => unknown);

/** A path is inferred as read-only throughout, so a tuple key in it is too. */
type AsWritten<Key> = Key extends readonly unknown[] ? { readonly [I in keyof Key]: AsWritten<Key[I]> } : Key;

type IndexOf<T> = { [I in keyof T]: I extends `${infer N extends number}` ? N : never }[number & keyof T];

/** The keys that lead one step into `T`. */
type KeyIn<T> =
  T extends Tagged<MapKind, readonly [infer Key, unknown]>
    ? AsWritten<Key>
    : T extends Tagged<SetKind, infer A>
      ? AsWritten<A>
      : T extends Tagged<SeqKind>
        ? number
        : T extends readonly unknown[]
          ? number extends T['length']
            ? number
            : IndexOf<T>
          : T extends Cased
            ? CaseFields<T> | 'kind'
            : T extends Leaf
              ? never
              : HasPrivateMembers<T> extends true
                ? never
                : keyof T;

/** Whether `T` is a map with such keys. Unlike a test of `Key` itself, this is decided also if it is a type parameter. */
type MapsFrom<T, Key> =
  T extends Tagged<MapKind, readonly [infer Own, unknown]> ? (Key[] extends Own[] ? true : false) : false;

/** What `T` holds at a key. */
type Held<T, Key> =
  T extends Tagged<MapKind, readonly [unknown, infer V]>
    ? V
    : T extends Tagged<SetKind | SeqKind, infer A>
      ? A
      : T[Key & keyof T];

/** Whether `T` is still a `T` without a key. */
export type MayLack<T, Key> =
  T extends Tagged<MapKind | SetKind | SeqKind>
    ? true
    : T extends readonly unknown[]
      ? `${Key & number}` extends keyof T
        ? false
        : true
      : Record<never, never> extends { [K in keyof T as Key extends K ? K : never]: T[K] }
        ? true
        : false;

/** One step from each member of a union, by each key of a union. `Absent` is what a missing key gives. */
type Step<T, Key, Absent> = unknown extends T
  ? unknown
  : T extends unknown
    ? MapsFrom<T, Key> extends true
      ? Held<T, Key> | Absent
      : Key extends KeyIn<T>
        ? Held<T, Key> | (MayLack<T, Key> extends true ? Absent : never)
        : Absent
    : never;

/** What a path into `T` leads to. It includes `undefined` if some step may find nothing. */
export type ValueAt<T, P, Absent = undefined> = P extends readonly [infer Key, ...infer Rest]
  ? ValueAt<Step<T, Key, Absent>, Rest, Absent>
  : P extends readonly []
    ? T
    : unknown;

/** What an update finds: the steps before the last must be there, or it throws. */
export type Found<T, P> = P extends readonly [...infer Before, infer Key]
  ? Step<NonNullableParent<ValueAt<T, Before, never>>, Key, undefined>
  : ValueAt<T, P>;

type NonNullableParent<T> = unknown extends T ? unknown : NonNullable<T>;

/** Each place that a path may lead to, as a function that takes what may be put there. A `Range` takes nothing. */
type Places<T, P> = P extends readonly [infer Key, ...infer Rest]
  ? unknown extends T
    ? (value: unknown) => void
    : T extends Tagged<'Range'>
      ? (value: never) => void
      : MapsFrom<T, Key> extends true
        ? Places<Held<T, Key>, Rest>
        : Key extends KeyIn<T>
          ? Places<Held<T, Key>, Rest>
          : never
  : (value: T) => void;

/** What may be put at the end of a path: where unions leave several places open, what fits them all. */
export type Storable<T, P> = [Places<T, P>] extends [(value: infer V) => void] ? V : never;

type RemovableIn<T, Key> =
  T extends Tagged<'Range'>
    ? false
    : MapsFrom<T, Key> extends true
      ? true
      : Key extends KeyIn<T>
        ? MayLack<T, Key>
        : never;

/** `P` up to its first wrong key, and in that one's place the keys that would do, for the compiler to report. */
type Corrected<T, P, Removing> = P extends readonly []
  ? P
  : unknown extends T
    ? P
    : P extends readonly [infer Key, ...infer Rest]
      ? Leads<T, Key> extends true
        ? [Removing, Rest, false] extends [true, readonly [], RemovableIn<T, Key>]
          ? readonly [keyThatMayBeAbsent: never]
          : readonly [Key, ...Extract<Corrected<Step<T, Key, never>, Rest, Removing>, readonly unknown[]>]
        : readonly [KeyIn<T>, ...unknown[]]
      : readonly [];

type Leads<T, Key> = true extends MapsFrom<T, Key> ? true : [Key] extends [KeyIn<T>] ? true : false;

/** `P`, if it is a path into `T`. Data of type `unknown` takes any path. */
export type PathIn<T, P, Removing = false> = [P] extends [Corrected<T, P, Removing>] ? P : Corrected<T, P, Removing>;

/** Whether `T` is a type parameter, or a union with one. The inner condition keeps `unknown` from counting as one. */
export type Openness<T> = Row<T extends unknown ? 0 : 0, 'known', 'generic'>;

/**
 * Data whose type is a type parameter. No condition on that can be decided, so a path is checked against its constraint
 * instead, which is inferred as `Shape`. For any other data this is `never`.
 */
export type Constrained<T, Shape> = T & { [Key in keyof Shape]: Shape[Key] } & {
    known: never;
    generic: unknown;
  }[Openness<T>];
