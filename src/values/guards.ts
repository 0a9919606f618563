/** Tests for the families. They know the values of every copy of the library, which `instanceof` does not. */
import type { Either } from './either.js';
import type { AnyMap, AnySet } from './generic.js';
import type { Collection, Kind, Seq, SeqKind } from './kinds.js';
import type { Option } from './option.js';
import { familyOf } from './protocol.js';
import type { Try } from './try.js';

/**
 * O(1). Whether a value is one of this library's sequences, strict or lazy. An array is not.
 *
 * @example
 * [List.of(1), View.of(1), [1]].map(isSeq) // [true, true, false]
 */
export const isSeq = (value: unknown): value is Seq<unknown, SeqKind> =>
  familyOf(value) === 'seq' || familyOf(value) === 'view';

/**
 * O(1). Whether a value is one of this library's sets. A native `Set` is not.
 *
 * @example
 * isSet(SortedSet.of(1)) // true
 */
export const isSet = (value: unknown): value is AnySet<unknown> => familyOf(value) === 'set';

/**
 * O(1). Whether a value is one of this library's maps. A native `Map` is not.
 *
 * @example
 * isMap(new Map()) // false
 */
export const isMap = (value: unknown): value is AnyMap<unknown, unknown> => familyOf(value) === 'map';

type Collections<T> = Extract<T, { readonly [Symbol.toStringTag]: Kind | 'PriorityQueue' }>;

/** The collections in a union, or for a wider type any collection. */
export type CollectionIn<T> = [Collections<T>] extends [never] ? T & Collection<unknown, Kind> : Collections<T>;

/**
 * O(1). Whether a value is one of this library's sequences, sets or maps.
 *
 * @example
 * [HashSet.of(1), Some(1)].map(isCollection) // [true, false]
 */
export const isCollection = <T>(value: T): value is CollectionIn<T> => isSeq(value) || isSet(value) || isMap(value);

/**
 * O(1). Whether a value is a `Some` or `None`.
 *
 * @example
 * isOption(None) // true
 */
export const isOption = (value: unknown): value is Option<unknown> => familyOf(value) === 'option';

/**
 * O(1). Whether a value is a `Left` or a `Right`.
 *
 * @example
 * isEither(Left(1)) // true
 */
export const isEither = (value: unknown): value is Either<unknown, unknown> => familyOf(value) === 'either';

/**
 * O(1). Whether a value is a `Success` or a `Failure`.
 *
 * @example
 * isTry(Right(1)) // false
 */
export const isTry = (value: unknown): value is Try<unknown> => familyOf(value) === 'try';
