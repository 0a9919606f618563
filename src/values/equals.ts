import { descend, isFlat, spend } from './nesting.js';
import {
  type ValueObject,
  enumerableSymbols,
  isDate,
  isEnumerable,
  isPlainObject,
  isValueObject,
  knownSizeOf,
} from './protocol.js';

/**
 * O(size of the values). Compares by value: primitives by SameValueZero; arrays, plain objects and `Date`s by content;
 * objects with `equals` and `hashCode` by those; anything else by identity.
 *
 * @example
 * equals({ route: ['SFO', 'JFK'] }, { route: ['SFO', 'JFK'] }) // true
 * equals(List.of(1, 2), Vector.of(1, 2)) // true
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object') return a !== a && b !== b;
  return typeof b === 'object' && a !== null && b !== null && equalObjects(a, b);
}

function equalObjects(a: object, b: object): boolean {
  if (Array.isArray(a))
    return Array.isArray(b) && (isFlat(a) ? equalTuples(a, b) : descend('equals', equalTuples, a, b));
  if (isValueObject(a)) return isValueObject(b) && descend('equals', equalByMethod, a, b);
  if (isValueObject(b)) return false;
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  return isPlainObject(a) && isPlainObject(b) && descend('equals', equalRecords, a, b);
}

function equalByMethod(a: ValueObject, b: ValueObject): boolean {
  spend(knownSizeOf(a as object as Iterable<unknown>) + 1);
  return !!a.equals(b);
}

function equalTuples(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  spend(a.length);
  for (let i = 0; i < a.length; i++) if (!equals(a[i], b[i])) return false;
  return true;
}

type Fields = Record<PropertyKey, unknown>;

const equalRecords = (a: Fields, b: Fields): boolean =>
  equalAt(a, Object.keys(a), b, Object.keys(b)) && equalAt(a, enumerableSymbols(a), b, enumerableSymbols(b));

function equalAt(a: Fields, keys: PropertyKey[], b: Fields, otherKeys: PropertyKey[]): boolean {
  if (keys.length !== otherKeys.length) return false;
  spend(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    // Records mostly have their keys in one order, which spares the slow question.
    if ((key !== otherKeys[i] && !isEnumerable(b, key)) || !equals(a[key], b[key])) return false;
  }
  return true;
}
