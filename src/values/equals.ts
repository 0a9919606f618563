import { enter, leave } from './nesting.js';
import { familyOf, isDate, isPlainObject, isValueObject } from './protocol.js';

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
  enter('equals', a);
  try {
    if (Array.isArray(a)) {
      if (!Array.isArray(b) || a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) if (!equals(a[i], b[i])) return false;
      return true;
    }
    if (isValueObject(a)) return isValueObject(b) && !!a.equals(b);
    if (isValueObject(b)) return false;
    if (isDate(a)) return isDate(b) && equals(a.getTime(), b.getTime());
    if (!isPlainObject(a) || !isPlainObject(b)) return false;
    const keys = enumerableKeys(a);
    if (keys.length !== enumerableKeys(b).length) return false;
    for (const key of keys) if (!isEnumerable(b, key) || !equals(a[key], b[key])) return false;
    return true;
  } finally {
    leave();
  }
}

const isEnumerable = (record: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(record, key);

function enumerableKeys(record: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(record);
  for (const symbol of Object.getOwnPropertySymbols(record)) if (isEnumerable(record, symbol)) keys.push(symbol);
  return keys;
}

/**
 * O(size of the values). Lets Jest and Vitest compare this library's values by {@link equals}: pass it to
 * `expect.addEqualityTesters([equalityTester])`. It leaves all other values to the test runner.
 *
 * @example
 * equalityTester(Vector.of(1), Vector.of(1)) // true
 * equalityTester(1, 1) // undefined
 */
export const equalityTester = (a: unknown, b: unknown): boolean | undefined =>
  familyOf(a) && familyOf(b) ? equals(a, b) : undefined;
