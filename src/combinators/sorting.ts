/** Stable sorting by keys that are computed once. */
import { Collector } from '../core/rrb/collector.js';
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

/** Below this many keys, a radix sort's fixed costs are more than it saves. */
const WORTH_RADIX = 256;

/** @internal O(n log n). The positions 0 to `count - 1`, in the order that sorts their keys. */
export function sortedPositions<K>(
  count: number,
  keyAt: (position: number) => K,
  ordering: Ordering<K>,
): ArrayLike<number> & Iterable<number> {
  const sorted = count >= WORTH_RADIX && ordering === compare && radixSorted(count, keyAt);
  if (sorted) return sorted;
  const positions = new Array<number>(count);
  for (let i = 0; i < count; i++) positions[i] = i;
  // Positions are sorted, and not keys, also because `sort` would put `undefined` last without asking the ordering.
  return positions.sort((i, j) => ordering(keyAt(i), keyAt(j)));
}

/**
 * O(n). Numbers need no comparisons: they are dealt out by each of their eight bytes in turn, lowest first, and each
 * deal keeps the order of the one before. Gives nothing unless all keys are numbers.
 */
function radixSorted(count: number, keyAt: (position: number) => unknown): Int32Array | undefined {
  const double = new DataView(new ArrayBuffer(8));
  const low = new Int32Array(count);
  const high = new Int32Array(count);
  let from = new Int32Array(count);
  let to = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const key = keyAt((from[i] = i));
    if (typeof key !== 'number' || key !== key) return undefined;
    // A double's magnitude orders as its bits do. Negating those as a 64-bit integer keeps trailing zeros, which cost no
    // pass, and flipping the top bit then puts the negative ones first.
    double.setFloat64(0, Math.abs(key));
    const lower = double.getInt32(4);
    low[i] = key < 0 ? -lower : lower;
    high[i] = (key < 0 ? ~double.getInt32(0) + (lower ? 0 : 1) : double.getInt32(0)) ^ (1 << 31);
  }
  for (const words of [low, high]) {
    let varying = 0;
    for (let i = 0; i < count; i++) varying |= words[i]! ^ words[0]!;
    for (let shift = 0; shift < 32; shift += 8) {
      // A byte that is the same in all keys, as most are in small integers, decides nothing.
      if (((varying >>> shift) & 255) === 0) continue;
      const starts = new Int32Array(257);
      for (let i = 0; i < count; i++) starts[((words[i]! >>> shift) & 255) + 1]!++;
      for (let byte = 0; byte < 256; byte++) starts[byte + 1]! += starts[byte]!;
      for (let i = 0; i < count; i++) to[starts[(words[from[i]!]! >>> shift) & 255]!++] = from[i]!;
      [from, to] = [to, from];
    }
  }
  return from;
}

/**
 * @internal O(n log limit). The first `limit` elements in sorted order. It sorts and trims its candidates whenever it has
 * twice too many, and from then on turns away, with one comparison, all that are no better than the worst it kept.
 */
export function sortedBy<A, K>(
  source: Iterable<A>,
  key: (element: A) => K,
  ordering: Ordering<K>,
  limit = Infinity,
): Collector<A> {
  let elements = new Collector<A>();
  let keys = new Collector<K>();
  let trimmed = false;
  const best = (): ArrayLike<number> => sortedPositions(keys.size, (position) => keys.get(position), ordering);
  const picked = <Item>(items: Collector<Item>, positions: ArrayLike<number>): Collector<Item> => {
    const result = new Collector<Item>();
    for (let i = 0; i < positions.length && i < limit; i++) result.add(items.get(positions[i]!));
    return result;
  };
  each(source, (element) => {
    const candidate = key(element);
    if (trimmed && !(ordering(candidate, keys.get(limit - 1)) < 0)) return;
    elements.add(element);
    keys.add(candidate);
    if (keys.size < 2 * limit) return;
    const positions = best();
    elements = picked(elements, positions);
    keys = picked(keys, positions);
    trimmed = true;
  });
  return picked(elements, best());
}
