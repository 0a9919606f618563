/** Stable sorting by keys that are computed once. */
import { checkFunction, refuse } from '../values/checks.js';
import { Ordering, compare } from '../values/ordering.js';
import { each } from './hooks.js';

/** A key to sort by, alone for ascending order or with a direction or an ordering of its own. */
export type SortKey<A> =
  ((element: A) => unknown) | readonly [key: (element: A) => unknown, direction: 'asc' | 'desc' | Ordering<never>];

/** @internal Several sort keys as one: a function to a tuple of them, and an ordering of such tuples. */
export function compositeKey<A>(sortKeys: readonly SortKey<A>[]): [(element: A) => unknown[], Ordering<unknown[]>] {
  const keys = sortKeys.map(
    (sortKey) => checkFunction('sortByAll', Array.isArray(sortKey) ? sortKey[0] : sortKey) as (element: A) => unknown,
  );
  const orderings = sortKeys.map((sortKey) => {
    const direction = typeof sortKey === 'function' ? 'asc' : sortKey[1];
    if (typeof direction === 'function') return direction as Ordering<unknown>;
    return direction === 'asc'
      ? compare
      : direction === 'desc'
        ? Ordering.reverse()
        : refuse(TypeError, 'sortByAll', '"asc", "desc" or an ordering', direction);
  });
  return [
    (element) => keys.map((key) => key(element)),
    (a, b) => {
      let order = 0;
      for (let i = 0; !order && i < orderings.length; i++) order = orderings[i]!(a[i], b[i]);
      return order;
    },
  ];
}

/** @internal O(n log n). The positions of the keys, in the order that sorts them. */
export function sortedPositions<K>(keys: readonly K[], ordering: Ordering<K>): number[] {
  const positions = new Array<number>(keys.length);
  let numeric = ordering === compare;
  for (let i = 0; i < keys.length; i++) {
    positions[i] = i;
    const key = keys[i];
    if (typeof key !== 'number' || key !== key) numeric = false;
  }
  // Positions are sorted, and not keys, also because `sort` would put `undefined` last without asking the ordering.
  return numeric
    ? sortNumbers(positions, keys as readonly number[])
    : positions.sort((i, j) => ordering(keys[i]!, keys[j]!));
}

/** A bottom-up merge sort. Plain numbers can be compared inline, where the built-in sort calls a function each time. */
function sortNumbers(from: number[], keys: readonly number[]): number[] {
  const { length } = from;
  let to = from.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let low = 0; low < length; low += 2 * width) {
      const middle = Math.min(low + width, length);
      const high = Math.min(middle + width, length);
      for (let i = low, j = middle, k = low; k < high; k++) {
        to[k] = j === high || (i < middle && keys[from[i]!]! <= keys[from[j]!]!) ? from[i++]! : from[j++]!;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** @internal The items at some positions. */
export const picked = <A>(items: readonly A[], positions: number[]): A[] =>
  positions.map((position) => items[position]!);

/**
 * @internal O(n log limit). The first `limit` elements in sorted order. It sorts and trims its candidates whenever it has
 * twice too many, and from then on turns away, with one comparison, all that are no better than the worst it kept.
 */
export function sortedBy<A, K>(
  source: Iterable<A>,
  key: (element: A) => K,
  ordering: Ordering<K>,
  limit = Infinity,
): A[] {
  let elements: A[] = [];
  let keys: K[] = [];
  let trimmed = false;
  const best = (): number[] => sortedPositions(keys, ordering).slice(0, limit);
  each(source, (element) => {
    const candidate = key(element);
    if (trimmed && !(ordering(candidate, keys[limit - 1]!) < 0)) return;
    elements.push(element);
    if (keys.push(candidate) < 2 * limit) return;
    const positions = best();
    elements = picked(elements, positions);
    keys = picked(keys, positions);
    trimmed = true;
  });
  return picked(elements, best());
}
