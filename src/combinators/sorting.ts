/** What the sorting methods make of their arguments. `sorting/` has the algorithms, and `folds/sorting.ts` the fold. */
import { checkFunction, refuse } from '../values/checks.js';
import { judged } from '../values/comparing.js';
import { type Criterion, Ordering, checkOrdering, compare, describedBy } from '../values/ordering.js';

/** A key to sort by, alone for ascending order or with a direction or an ordering of its own. */
export type SortKey<A, Key = unknown> =
  | ((element: A) => unknown)
  | readonly [
      key: (element: A) => Key | PromiseLike<Key>,
      direction: 'asc' | 'desc' | Ordering<unknown extends Key ? never : Key>,
    ];

/** @internal Several sort keys as one: a function to a tuple of them, and an ordering of such tuples. */
export function compositeKey<A>(sortKeys: readonly SortKey<A>[]): [(element: A) => unknown[], Ordering<unknown[]>] {
  const keys = sortKeys.map(
    (sortKey) => checkFunction('sortByAll', Array.isArray(sortKey) ? sortKey[0] : sortKey) as (element: A) => unknown,
  );
  const orderings = sortKeys.map((sortKey) => {
    const direction = typeof sortKey === 'function' ? 'asc' : sortKey[1];
    if (typeof direction === 'function') return checkOrdering('sortByAll', direction as Ordering<unknown>);
    return direction === 'asc'
      ? compare
      : direction === 'desc'
        ? Ordering.reverse()
        : refuse(TypeError, 'sortByAll', '"asc", "desc" or an ordering', direction);
  });
  const criteria = orderings.map((ordering, i): Criterion => ({
    key: (tuple: unknown[]) => tuple[i],
    ordering,
    sign: 1,
  }));
  return [
    (element) => {
      const tuple: unknown[] = keys.slice();
      for (let i = 0; i < keys.length; i++) tuple[i] = keys[i]!(element);
      return tuple;
    },
    describedBy(criteria, (a: unknown[], b: unknown[]) => {
      let order = 0;
      for (let i = 0; !order && i < orderings.length; i++) order = judged(orderings[i]!, a[i], b[i]);
      return order;
    }),
  ];
}

/** @internal The ordering for `sortWith`. The sorts only ask whether it is negative. */
export function orderingFrom<A>(before: (a: A, b: A) => unknown): Ordering<A> {
  const maybeKey = checkFunction('sortWith', before).length === 1;
  return (a, b) => {
    const answer = before(a, b);
    if (typeof answer === 'number' && (answer < 0 || (answer > 0 && (before(b, a) as number) < 0)))
      refuse(TypeError, 'sortWith', 'true or false from the test (for a comparator, use sorted)', answer);
    if (maybeKey && answer && before(b, a))
      refuse(TypeError, 'sortWith', 'a test of two elements (for a key, use sortBy)', before);
    return answer ? -1 : 0;
  };
}
