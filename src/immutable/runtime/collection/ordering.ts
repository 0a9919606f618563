/** Sorting, and finding the greatest value. */
import { ABSENT } from '../../../core/rules.js';
import { kinds } from '../kinds.js';
import { ArraySource, ColumnSource } from '../seq/origins.js';
import { flavourOf } from '../values/brands.js';
import { checkBounded } from '../values/indexes.js';
import type { Collection } from './collection.js';
import type { Callback, Comparator } from './protocol.js';

export const PairSorting = { LeftThenRight: -1, RightThenLeft: 1 };

/** By `<` and `>`, with `undefined` last. */
export function naturalOrder(a: unknown, b: unknown): number {
  if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
  return a! > b! ? 1 : a! < b! ? -1 : 0;
}

/** A stable sort, which asks `mapper` once for each value. */
export function sorted(collection: Collection, comparator?: Comparator, mapper?: Callback): Collection {
  checkBounded(collection.size);
  const compare = comparator || naturalOrder;
  const rows: { key: unknown; value: unknown; rank: unknown; index: number }[] = [];
  collection.__iterate((value, key) =>
    rows.push({ key, value, rank: mapper ? mapper(value, key, collection) : value, index: rows.length }),
  );
  rows.sort((a, b) => compare(a.rank, b.rank) || a.index - b.index);
  const values = rows.map((row) => row.value);
  const flavour = flavourOf(collection);
  if (flavour === 'indexed') return kinds.lazy(flavour, new ArraySource(values));
  return kinds.lazy(flavour, new ColumnSource(flavour === 'set' ? values : rows.map((row) => row.key), values));
}

/** The first of the greatest values. One that cannot be compared, such as `NaN`, wins a tie. */
export function greatest(collection: Collection, comparator: Comparator, mapper?: Callback): unknown {
  checkBounded(collection.size);
  let best: unknown;
  let bestRank: unknown = ABSENT;
  const beats = (rank: unknown): boolean => {
    const order = comparator(rank, bestRank);
    return order > 0 || (order === 0 && rank !== bestRank && (rank == null || rank !== rank));
  };
  collection.__iterate((value, key) => {
    const rank = mapper ? mapper(value, key, collection) : value;
    if (bestRank !== ABSENT && !beats(rank)) return;
    best = value;
    bestRank = rank;
  });
  return best;
}
