import { withoutSource } from '../../combinators/operands.js';
import type { AnyFunction } from '../../values/by-name.js';
import { type HashMap, type KindOf, type MapKind, type OfKind, typed } from '../../values/kinds.js';
import { descend, spend } from '../../values/nesting.js';
import { OF_TWO, defineOwn, familyOf, isPlainObject } from '../../values/protocol.js';
import type { CaseFields, Cased, HasPrivateMembers, Leaf, MayLack, Openness, Tagged } from './paths.js';
import { checkChange, checkKey, child, copyOf, isCase, located, orUndefined } from './step.js';

/**
 * Whether `T` is an instance of an ordinary class, which a merge replaces. Types do not say, so this goes by the signs:
 * it is no object literal's type, and it has a private member or a method.
 */
type IsInstance<T> =
  T extends Record<string, unknown>
    ? false
    : (Methods<T> | HasPrivateMembers<T>)[] extends (false | undefined)[]
      ? false
      : true;

/** A member whose type is a type parameter counts as none, so that generic state is decided too. */
type Methods<T> = { [Key in keyof T]: { known: IsMethod<T[Key]>; generic: false }[Openness<T[Key]>] }[keyof T];

/** Only a method's parameters are compared both ways. One with neither parameters nor a result looks like a callback. */
type IsMethod<F> = 0 extends 1 & F
  ? false
  : [F] extends [AnyFunction]
    ? (() => void) extends F
      ? Parameters<F> extends []
        ? false
        : TakesAnyNarrower<F>
      : TakesAnyNarrower<F>
    : false;

type TakesAnyNarrower<F> = ((...args: never[]) => never) extends F ? true : false;

/** The type of `mergedDeep(a, b)`. It waits until both are known, so that a generic declaration can name it. */
export type Merged<A, B> = [A, B] extends [unknown, unknown] ? ByCase<A, B> : never;

type ByCase<A, B> = unknown extends B
  ? unknown
  : B extends undefined
    ? A
    : B extends Tagged<MapKind, readonly [infer Key, infer W]>
      ? Into<A, B, Key, W, Partial<Record<Key & PropertyKey, W>>>
      : B extends Leaf | Cased
        ? B
        : IsInstance<B> extends true
          ? B
          : Into<A, B, `${Exclude<keyof B, symbol>}`, B[keyof B], B>;

/** The type of a merge with several operands. */
export type MergedAll<A, Others> = Others extends readonly [infer B, ...infer Rest]
  ? MergedAll<Merged<A, B>, Rest>
  : Others extends readonly []
    ? A
    : unknown;

/** `B` is a map or a plain object, given also by its keys and values and as a record. */
type Into<A, B, Key, W, AsRecord> = unknown extends A
  ? unknown
  : A extends Tagged<MapKind, readonly [infer OwnKey, infer V]>
    ? OfKind<KindOf<A>, readonly [OwnKey | Key, V | Exclude<W, undefined> | Merged<V, W>]>
    : A extends Leaf
      ? B
      : A extends Cased
        ? IntoCase<A, B, AsRecord>
        : IsInstance<A> extends true
          ? B
          : Flat<Kept<A, AsRecord> & Added<A, AsRecord>>;

/** A key that is no field is refused, unless another `kind` makes `B` a replacement. */
type IntoCase<A extends Cased, B, AsRecord> = B extends { readonly kind: infer Kind }
  ? Kind extends A['kind']
    ? Copied<A, AsRecord>
    : A['kind'] extends Kind
      ? Copied<A, AsRecord> | B
      : B
  : Copied<A, AsRecord>;

type Copied<A extends Cased, B> = string extends keyof B
  ? A
  : keyof B extends CaseFields<A> | 'kind'
    ? Flat<Kept<A, B> & Added<A, B>>
    : never;

/** The keys that only `B` is sure to have. */
type Supplied<A, B> = {
  [Key in keyof B]-?: MayLack<B, Key> extends true ? never : MayLack<A, Key> extends true ? Key : never;
}[keyof B];

/** The other keys of `A`. Under an index signature, a key may be on either side or on both. */
type Kept<A, B> = {
  [Key in keyof A as Exclude<Key, Supplied<A, B>>]: string extends Key
    ? A[Key] | Exclude<B[keyof B], undefined> | Merged<A[Key], B[keyof B]>
    : Key extends keyof B
      ? Merged<A[Key], B[Key] | (string extends keyof B ? undefined : never)>
      : A[Key];
};

/** The keys that `B` brings. No key is also in `Kept`, or the compiler would take a recursive type for circular. */
type Added<A, B> = {
  [Key in keyof B as Key extends keyof A ? Extract<Key, Supplied<A, B>> : Key]: Key extends keyof A
    ? Merged<A[Key] | undefined, B[Key]>
    : B[Key];
};

type Flat<T> = { [Key in keyof T]: T[Key] };

/** Changes that leave an `A` an `A`. A part may be given only of a record that is sure to be there to take it. */
type Patch<A, Whole = A> = A extends Leaf
  ? A
  : [keyof A] extends [never]
    ? never
    : [Whole, string extends keyof A ? false : true] extends [A, true]
      ? A extends Cased
        ? A | { readonly [Key in CaseFields<A>]?: Patch<A[Key]> }
        : IsInstance<A> extends true
          ? A
          : { readonly [Key in keyof A]?: Patch<A[Key]> }
      : A;

const isKeyed = (value: unknown): boolean => familyOf(value) === 'map' || isPlainObject(value);

/**
 * O(size of `other`, plus the objects that change). Merges maps and plain objects key by key, at every depth, into maps,
 * plain objects and case classes, whose kinds it keeps. Anywhere else `other` wins, unless it is `undefined`. Further
 * operands are merged in turn. All that is untouched is shared, and with no change `data` itself comes back.
 *
 * @example
 * mergedDeep({ a: { x: 1 }, b: [1, 2] }, { a: { y: 2 }, b: [3] }) // {a: {x: 1, y: 2}, b: [3]}
 */
export function mergedDeep<A>(data: A, other: NoInfer<Patch<A>>): A;
export function mergedDeep<A>(data: A, ...others: NoInfer<Patch<A> | undefined>[]): A;
export function mergedDeep<A, Others extends readonly [unknown, unknown, ...unknown[]]>(
  data: A,
  ...others: Others
): MergedAll<A, Others>;
/** O(size of `other`, plus the objects that change). The same, where `other` changes the type. */
export function mergedDeep<A, B>(data: A, other: B): Merged<A, B>;
export function mergedDeep(...args: unknown[]): unknown {
  // A callback of `reduce`, `merged` or a `mergeWith` is given an index or a key. As an operand it would wipe out the others.
  const operands = args[2] != null && Object(args[2]) !== args[2] ? args.slice(0, 2) : withoutSource(args);
  return operands.reduce(merger(), undefined);
}

defineOwn(mergedDeep, OF_TWO, (data: unknown, other: unknown) => merger()(data, other));

/** A merge of two values, which knows the path to where it is. */
function merger(): (data: unknown, other: unknown) => unknown {
  const path: unknown[] = [];

  function merged(data: unknown, other: unknown): unknown {
    if (other === undefined || data === other) return data;
    const enters = isKeyed(other) && (isKeyed(data) || (isCase(data) && !namesOtherCase(data, other)));
    return enters ? descend('mergedDeep', mergedByKey, typed(other), typed(data)) : other;
  }

  function mergedByKey(other: object, data: object): unknown {
    const depth = path.length;
    let result = data;
    for (const [key, value] of familyOf(other) ? typed<[string, unknown][]>(other) : Object.entries(other)) {
      spend(1);
      located(path, depth, data, () => checkKey('mergedDeep', data, key));
      const before = orUndefined(child(result, key));
      path.push(key);
      const after = merged(before, value);
      path.length = depth;
      if (Object.is(before, after)) continue;
      located(path, depth, data, () => checkChange('mergedDeep', data, key, after));
      if (familyOf(data)) result = typed<HashMap<unknown, unknown>>(result).updated(key, after);
      else defineOwn(result === data ? (result = isCase(data) ? { ...data } : copyOf(data)) : result, key, after);
    }
    if (result === data || !isCase(data)) return result;
    // All the fields change in one `copy`, so that the class's check never sees a value that is half merged.
    delete typed<{ kind?: string }>(result).kind;
    return data.copy(result);
  }

  return merged;
}

/** A record with a `kind` of its own is another member of a union, not a change to this one. */
const namesOtherCase = ({ kind }: { kind: string }, other: unknown): boolean =>
  !familyOf(other) && (orUndefined(child(other, 'kind')) ?? kind) !== kind;
