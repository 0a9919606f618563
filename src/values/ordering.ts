import { checkFunction, refuse } from './checks.js';
import { judged } from './comparing.js';
import { typed } from './kinds.js';
import { descend, isFlat, spend } from './nesting.js';
import { familyOf, isDate } from './protocol.js';
import { show } from './show.js';

/** A comparator, as `Array.prototype.sort` takes: negative if `a` comes first, positive if `b` does, else 0. */
export type Ordering<in A> = (a: A, b: A) => number;

/** An ordering that also has the functions of {@link Ordering} as methods, so that they chain. */
export interface ChainableOrdering<in A> {
  (a: A, b: A): number;
  /** O(1). The opposite order. */
  reverse(): ChainableOrdering<A>;
  /** O(1). Breaks ties by a key. */
  orElseBy<B extends A, K>(key: (value: B) => K, ordering?: Ordering<K>): ChainableOrdering<B>;
}

/** @internal One step of an order: by a key, or else by the value itself, ascending or with a `sign` of -1 descending. */
export interface Criterion {
  readonly key?: (value: never) => unknown;
  readonly ordering: Ordering<unknown>;
  readonly sign: number;
}

const CRITERIA = Symbol('criteria');

/** @internal Records what an ordering is made of. A sort can then compute each key once, and often compare none. */
export const describedBy = <A>(criteria: Criterion[], ordering: Ordering<A>): Ordering<A> =>
  Object.assign(ordering, { [CRITERIA]: criteria });

/** @internal */
export const criteriaOf = (ordering: Ordering<never>): Criterion[] | undefined =>
  (ordering as { [CRITERIA]?: Criterion[] })[CRITERIA];

const TYPES = ['number', 'bigint', 'string', 'boolean'];
const DATE = 4;
const TUPLE = 5;
const OPTION = 6;

function rankOf(value: unknown): number {
  const rank = TYPES.indexOf(typeof value);
  if (rank >= 0) return rank;
  if (isDate(value)) return DATE;
  if (Array.isArray(value)) return TUPLE;
  if (familyOf(value) === 'option') return OPTION;
  if (value === null) return OPTION + 1;
  if (value === undefined) return OPTION + 2;
  throw new TypeError(
    `Ordering.natural: ${show(value)} has no natural order; use sortBy with a key, or pass an ordering`,
  );
}

/** @internal The function behind `Ordering.natural`. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number')
    return a < b ? -1 : a > b ? 1 : a === b ? 0 : +(a !== a) - +(b !== b);
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  return compareOthers(a, b);
}

function compareOthers(a: unknown, b: unknown): number {
  const rank = rankOf(a);
  const difference = rank - rankOf(b);
  if (difference || rank > OPTION) return Math.sign(difference);
  if (rank < DATE) return a === b ? 0 : a! < b! ? -1 : 1;
  if (rank === DATE) return compare(Number(a), Number(b));
  const xs = a as unknown[];
  const ys = b as unknown[];
  return rank === TUPLE && isFlat(xs) ? compareParts(xs, ys) : descend('Ordering.natural', compareParts, xs, ys);
}

/** An `Option` orders as a tuple of no element or one. */
function compareParts(a: Iterable<unknown>, b: Iterable<unknown>): number {
  const xs: unknown[] = Array.isArray(a) ? a : [...a];
  const ys: unknown[] = Array.isArray(b) ? b : [...b];
  spend(xs.length);
  for (let i = 0; i < xs.length && i < ys.length; i++) {
    const order = compare(xs[i], ys[i]);
    if (order) return order;
  }
  return Math.sign(xs.length - ys.length);
}

/**
 * @internal Checks an ordering that a method is given. A function of one parameter is most likely a key, handed to the
 * wrong method, and is refused as soon as it fails to tie a value with itself. But `sorted` takes `(a) => (a === x ? -1 : 1)`,
 * which puts `x` first.
 */
export function checkOrdering<A>(method: string, ordering: Ordering<A>): Ordering<A> {
  if (checkFunction(method, ordering).length !== 1) return ordering;
  const meant = method.includes('By')
    ? 'for several keys, use a tuple or sortByAll'
    : 'for a key, use sortBy, minBy or maxBy';
  return (a, b) => {
    const own = ordering(a, a);
    if (own === 0 || (method === 'sorted' && (own === -1 || own === 1))) return ordering(a, b);
    return refuse(TypeError, method, `an ordering of two values (${meant})`, ordering);
  };
}

const chainable = <A>(ordering: Ordering<A>): ChainableOrdering<A> =>
  Object.assign(ordering, {
    reverse: () => Ordering.reverse(ordering),
    orElseBy: <B extends A, K>(key: (value: B) => K, next?: Ordering<K>) =>
      Ordering.orElseBy<B, K>(ordering, key, next),
  });

const withNulls = <A>(ordering: Ordering<A>, sign: number): ChainableOrdering<A | null | undefined> =>
  chainable((a, b) => (a == null ? (b == null ? 0 : sign) : b == null ? -sign : ordering(a, b)));

/** The default order, and the ways to make others. */
export const Ordering = {
  /**
   * O(size of the values). Total on real data: numbers (`NaN` last), then bigints, strings (by UTF-16 unit), booleans, `Date`s, tuples and
   * `Option`s (`None` first), then `null` and `undefined`. Any other value gets a `TypeError`.
   */
  natural: chainable<unknown>(compare),

  /**
   * O(1). Orders values by a key.
   *
   * @example
   * Vector.of('ccc', 'a', 'bb').sorted(Ordering.by((s) => s.length)) // Vector("a", "bb", "ccc")
   */
  by<A, K = unknown>(key: (value: A) => K, ordering: Ordering<K> = compare): ChainableOrdering<A> {
    checkFunction('Ordering.by', key);
    checkFunction('Ordering.by', ordering);
    return chainable(describedBy([{ key, ordering: typed(ordering), sign: 1 }], (a, b) => ordering(key(a), key(b))));
  },

  /**
   * O(1). The opposite of an order, by default of the natural one.
   *
   * @example
   * Vector.of(1, 3, 2).sorted(Ordering.reverse()) // Vector(3, 2, 1)
   */
  reverse<A = unknown>(ordering: Ordering<A> = compare): ChainableOrdering<A> {
    checkFunction('Ordering.reverse', ordering);
    return chainable(describedBy([{ ordering: typed(ordering), sign: -1 }], (a, b) => ordering(b, a)));
  },

  /**
   * O(1). An order, by default the natural one, with `null` and `undefined` after all else. It never sees them.
   *
   * @example
   * Vector.of(1, null, 3).sorted(Ordering.nullsLast(Ordering.reverse())) // Vector(3, 1, null)
   */
  nullsLast<A = unknown>(ordering: Ordering<A> = compare): ChainableOrdering<A | null | undefined> {
    return withNulls(checkFunction('Ordering.nullsLast', ordering), 1);
  },

  /**
   * O(1). An order with `null` and `undefined` before all else. So a maximum skips them, unless there is nothing else.
   *
   * @example
   * Vector.of(5, null).max(Ordering.nullsFirst()) // 5
   */
  nullsFirst<A = unknown>(ordering: Ordering<A> = compare): ChainableOrdering<A | null | undefined> {
    return withNulls(checkFunction('Ordering.nullsFirst', ordering), -1);
  },

  /**
   * O(1). Breaks the ties of an order by a key.
   *
   * @example
   * Vector.of('bb', 'c', 'aa').sorted(Ordering.orElseBy((a, b) => a.length - b.length, (s) => s)) // Vector("c", "aa", "bb")
   */
  orElseBy<A, K = unknown>(first: Ordering<A>, key: (value: A) => K, ordering?: Ordering<K>): ChainableOrdering<A> {
    checkFunction('Ordering.orElseBy', first);
    const second = Ordering.by(checkFunction('Ordering.orElseBy', key), ordering);
    return chainable((a, b) => judged(first, a, b) || second(a, b));
  },
} as const;
