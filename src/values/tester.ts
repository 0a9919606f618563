import { equals } from './equals.js';
import { familyOf } from './protocol.js';

/**
 * O(size of the values). Lets Jest and Vitest accept this library's values when they are {@link equals | equal},
 * whatever their kinds and inner shapes: pass it to `expect.addEqualityTesters([equalityTester])`. It leaves all else to
 * the test runner, which may know better: two errors with one message, say, or an `expect.any` among the elements.
 *
 * @example
 * equalityTester(Vector.of(1), List.of(1)) // true
 * equalityTester(1, 1) // undefined
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined;
export function equalityTester(a: unknown, b: unknown, otherTesters?: unknown): boolean | undefined {
  if (!familyOf(a) || !familyOf(b)) return undefined;
  try {
    if (equals(a, b)) return true;
    // Primitives that differ do so for every comparer, unless it has been given other testers too.
    return !otherTesters && holdsPrimitives(a as object) && holdsPrimitives(b as object) ? false : undefined;
  } catch {
    // Cyclic or very deep data, which a test runner can compare.
    return undefined;
  }
}

function holdsPrimitives(value: object): boolean {
  if (familyOf(value) === 'view' || String(Reflect.get(value, Symbol.toStringTag)) === 'LazyList') return false;
  for (const part of Symbol.iterator in value ? (value as Iterable<unknown>) : Object.values(value)) {
    if (Object(part) === part) return false;
  }
  return true;
}
