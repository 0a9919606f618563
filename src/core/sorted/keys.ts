/** Checks that an ordering can place a key, for the faults that no single comparison shows. */
import { judged, misordered, reconsidered } from '../../values/comparing.js';
import { type Ordering, compare } from '../../values/ordering.js';
import { show } from '../../values/show.js';

/**
 * Compares a first key with itself. That catches a key with no order, and the common slips that would make all keys tie
 * and so lose them: an ordering that gives a boolean or nothing, and one that subtracts strings.
 */
export function checkFirst(key: unknown, ordering: Ordering<unknown>, others: readonly unknown[]): void {
  const order = ordering(key, key);
  if (order !== order ? judged(ordering, key, key, others) : order !== 0) misordered(key, key, order);
  checkDistinct(key, ordering, []);
}

/**
 * `a < b ? -1 : a > b ? 1 : 0` gives 0 for a `NaN` or a missing field, which would then pass for any key. It shows by
 * tying with both the first and the last of some keys in order, or, if it is bare, with both ends of the numbers.
 */
export function checkDistinct(key: unknown, ordering: Ordering<unknown>, keys: readonly unknown[]): void {
  if (ordering === compare) return;
  if ((key !== key || key === undefined) && tiesWithInfinities(key, ordering)) unplaced(key, -Infinity, Infinity);
  if (keys.length > 1 && tiesWithBoth(key, keys[0], keys.at(-1), ordering)) unplaced(key, keys[0], keys.at(-1));
}

/** The key goes second, as it does in a search. */
const tiesWithBoth = (key: unknown, first: unknown, last: unknown, ordering: Ordering<unknown>): boolean =>
  ordering(first, key) === 0 &&
  ordering(last, key) === 0 &&
  Math.abs(Number(ordering(first, last))) > 0 &&
  !reconsidered(ordering, last, key);

function tiesWithInfinities(key: unknown, ordering: Ordering<unknown>): boolean {
  try {
    return tiesWithBoth(key, -Infinity, Infinity, ordering);
  } catch {
    // The ordering is not one of numbers.
    return false;
  }
}

function unplaced(key: unknown, first: unknown, last: unknown): never {
  throw new TypeError(`ordering: ${show(key)} ties with both ${show(first)} and ${show(last)}, so it has no place`);
}

/** The order of a key in a tree and another. Only a user's ordering can be one-sided, so only its ties are asked about again. */
export const placed = <K>(ordering: Ordering<K>, known: K, key: K, others: readonly K[]): number =>
  judged(ordering, known, key, others) || (ordering === compare ? 0 : reconsidered(ordering, known, key));

/** A key that is only looked for may tie with many on purpose, as an interval does with those that it overlaps. */
export function checkSought(key: unknown, ordering: Ordering<unknown>, keys: readonly unknown[]): void {
  if (keys.length > 0 && (key !== key || key == null)) checkDistinct(key, ordering, keys);
}

/**
 * Whether a key of a sorted array ties with the one before. A key that passes for any other shows in such a tie.
 */
export function tiesWithPrevious(keys: readonly unknown[], index: number, ordering: Ordering<unknown>): boolean {
  const previous = keys[index - 1];
  const key = keys[index];
  if (judged(ordering, previous, key, keys) < 0) return false;
  if (ordering === compare || previous === key) return true;
  // Either of the two may be at an end itself, and then the keys beside it serve.
  checkDistinct(previous, ordering, [keys[index > 1 ? 0 : 1], keys.at(-1)]);
  checkDistinct(key, ordering, [keys[0], keys.at(index < keys.length - 1 ? -1 : -2)]);
  return true;
}
