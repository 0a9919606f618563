import { type HashMap, type KindOf, type MapKind, type OfKind, typed } from '../../values/kinds.js';
import { enter, leave } from '../../values/nesting.js';
import { defineOwn, familyOf, isPlainObject } from '../../values/protocol.js';
import type { Leaf, Tagged } from './paths.js';
import { copyOf } from './step.js';

/** The type of `mergedDeep(a, b)`, by the same cases. */
type Merged<A, B> = unknown extends B
  ? unknown
  : B extends undefined
    ? A
    : A extends Tagged<MapKind, readonly [infer Key, infer V]>
      ? B extends Tagged<MapKind, readonly [infer OtherKey, infer W]>
        ? MergedMap<A, Key | OtherKey, V, W>
        : B extends Leaf
          ? B
          : MergedMap<A, Key | `${Exclude<keyof B, symbol>}`, V, B[keyof B]>
      : A extends Leaf
        ? B
        : B extends Leaf
          ? B
          : unknown extends A
            ? unknown
            : MergedRecord<A, B>;

/** A key may be on either side or on both. */
type MergedMap<A, Key, V, W> = OfKind<KindOf<A>, readonly [Key, V | Exclude<W, undefined> | Merged<V, W>]>;

type MergedRecord<A, B> = Flat<
  {
    [Key in keyof A]: Key extends keyof B
      ? Merged<A[Key], B[Key] | (string extends keyof B ? undefined : never)>
      : A[Key];
  } & {
    [Key in keyof B as Key extends keyof A ? (undefined extends A[Key] ? Key : never) : Key]: Key extends keyof A
      ? Merged<A[Key], B[Key]>
      : B[Key];
  }
>;

type Flat<T> = { [Key in keyof T]: T[Key] };

/**
 * O(size of `other`, plus the objects that change). Merges plain objects into plain objects, and maps or plain objects
 * into maps, at every depth. Anywhere else `other` wins, unless it is `undefined`. All that is untouched is shared, and
 * with no change `data` itself comes back.
 *
 * @example
 * mergedDeep({ a: { x: 1 }, b: [1, 2] }, { a: { y: 2 }, b: [3] }) // {a: {x: 1, y: 2}, b: [3]}
 */
export function mergedDeep<A, B>(data: A, other: B): Merged<A, B>;
export function mergedDeep(data: unknown, other: unknown): unknown {
  if (other === undefined || data === other) return data;
  const fromRecord = isPlainObject(other);
  const intoMap = familyOf(data) === 'map' && (fromRecord || familyOf(other) === 'map');
  if (!intoMap && !(fromRecord && isPlainObject(data))) return other;
  enter('mergedDeep', other);
  try {
    let result = typed<HashMap<unknown, unknown> & Record<string, unknown>>(data);
    for (const [key, value] of fromRecord ? Object.entries(other) : typed<Iterable<[string, unknown]>>(other)) {
      const before = intoMap ? result.getOrElse(key, undefined) : Object.hasOwn(result, key) ? result[key] : undefined;
      const after = mergedDeep(before, value);
      if (Object.is(before, after)) continue;
      if (intoMap) result = typed(result.updated(key, after));
      else defineOwn(result === data ? (result = typed(copyOf(result))) : result, key, after);
    }
    return result;
  } finally {
    leave();
  }
}
