/**
 * Chooses how to sort. The keys are first taken apart into *columns*, as in a spreadsheet: a sort by two keys or by a
 * pair has two. If every column can be spelled as words, a radix sort does the rest. Numbers and `Date`s spell
 * themselves. Other primitives are spelled by their rank among the distinct ones, so that only those are ever compared.
 */
import { Collector } from '../../core/rrb/collector.js';
import { refuse } from '../../values/checks.js';
import { blamed, checkEnds, judged } from '../../values/comparing.js';
import { type Criterion, type Ordering, compare, criteriaOf } from '../../values/ordering.js';
import { isDate } from '../../values/protocol.js';
import { KeyIndex } from '../key-index.js';
import type { Paged } from '../paged.js';
import { mergeSort } from './merge.js';
import { type Words, radixSorted, wordsOf } from './radix.js';

/** Below this many keys, a radix sort's fixed costs are more than it saves. */
const WORTH_RADIX = 128;

interface Column {
  readonly keys: Paged<unknown>;
  readonly ordering: Ordering<unknown>;
  /** -1 for descending order. */
  readonly sign: number;
}

/** O(n log n) at worst. The positions of keys, in the order that sorts them stably. */
export function positionsInOrder(
  method: string,
  keys: Paged<unknown>,
  ordering: Ordering<unknown>,
): ArrayLike<number> & Iterable<number> {
  return blaming(method, () => {
    const columns = keys.length > 1 ? columnsOf({ keys, ordering, sign: 1 }) : [];
    const spelling: Words[] = [];
    return keys.length >= WORTH_RADIX &&
      columns.every((column, i) => (i ? spellLater : spell)(method, column, spelling))
      ? radixSorted(keys.length, spelling)
      : compared(method, keys.length, columns);
  });
}

/** O(n log n) at worst. The first `limit` elements, in the stable order of their keys. */
export function inOrder<A>(
  method: string,
  elements: Paged<A>,
  keys: Paged<unknown>,
  ordering: Ordering<unknown>,
  limit: number,
): Collector<A> {
  const sorted = new Collector<A>();
  const [first, count] = [keys.get(0), Math.min(keys.length, limit)];
  // Records under a user's comparator cannot be spelled, and are sorted sooner themselves than by their positions.
  if (keys === elements && count > 1 && typeof first === 'object' && ordering !== compare && !criteriaOf(ordering)) {
    const records = blaming(method, () => checkSorted(method, ordering, mergeSort(elements.toArray(), ordering)));
    records.length = count;
    sorted.addAll(records);
  } else {
    const positions = positionsInOrder(method, keys, ordering);
    for (let i = 0; i < count; i++) sorted.add(elements.get(positions[i]!));
  }
  return sorted;
}

function blaming<Result>(method: string, sort: () => Result): Result {
  try {
    return sort();
  } catch (error) {
    throw blamed(method, error);
  }
}

function columnsOf(column: Column): Column[] {
  const { keys, ordering, sign } = column;
  const criteria = ordering === compare ? partsOfTuples(keys) : criteriaOf(ordering);
  if (!criteria) return [column];
  return criteria.flatMap(({ key, ordering, sign: own }) =>
    columnsOf({ keys: key ? keys.map((whole) => key(whole as never)) : keys, ordering, sign: sign * own }),
  );
}

/** In the natural order, flat tuples of one length order by their parts. */
function partsOfTuples(keys: Paged<unknown>): Criterion[] | undefined {
  const model = keys.get(0);
  if (!Array.isArray(model) || model.length > 8 || model.some(Array.isArray)) return undefined;
  if (!keys.every((key) => Array.isArray(key) && key.length === model.length)) return undefined;
  return Array.from(model, (_, i) => ({ key: (tuple: unknown[]) => tuple[i], ordering: compare, sign: 1 }));
}

/** Puts a column's words below those so far, and tells whether it could. */
function spell(method: string, column: Column, spelling: Words[]): boolean {
  const numbers = (column.ordering === compare && numbersOf(column.keys)) || ranksOf(method, column);
  if (numbers) spelling.unshift(...wordsOf(numbers, column.sign));
  return !!numbers;
}

/** A later key matters only among rows that tie so far, so its ordering need not fit every pair of rows. */
function spellLater(method: string, column: Column, spelling: Words[]): boolean {
  try {
    return spell(method, column, spelling);
  } catch {
    return false;
  }
}

function numbersOf(keys: Paged<unknown>): Float64Array | undefined {
  const dates = isDate(keys.get(0));
  if (!dates && typeof keys.get(0) !== 'number') return undefined;
  const numbers = new Float64Array(keys.length);
  for (let i = 0; i < numbers.length; i++) {
    const key = keys.get(i);
    const number = dates ? isDate(key) && key.getTime() : key;
    if (typeof number !== 'number' || number !== number) return undefined;
    numbers[i] = number;
  }
  return numbers;
}

/** An ordering may tell equal objects apart, and 0 from -0. */
const isRankable = (key: unknown): boolean =>
  typeof key === 'string' || (Object(key) !== key && typeof key !== 'symbol' && !Object.is(key, -0));

function ranksOf(method: string, { keys, ordering }: Column): Float64Array | undefined {
  const first = keys.get(0);
  if (!keys.every(isRankable) || ordering(first, first) !== 0) return undefined;
  const distinct = new KeyIndex<unknown>();
  const ranks = new Float64Array(keys.length);
  for (let i = 0; i < ranks.length; i++) ranks[i] = distinct.add(keys.get(i));
  const sorted = distinct.keys.toArray();
  // The engine's own sort puts strings in the natural order, and calls nothing for it.
  if (ordering === compare && sorted.every((key) => typeof key === 'string')) sorted.sort();
  else checkSorted(method, ordering, mergeSort(sorted, ordering));
  const rankOf = new Int32Array(sorted.length);
  for (let i = 1, rank = 0; i < sorted.length; i++) {
    if (ordering === compare || judged(ordering, sorted[i - 1], sorted[i], sorted) < 0) rank++;
    rankOf[distinct.find(sorted[i])] = rank;
  }
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankOf[ranks[i]!]!;
  return ranks;
}

function compared(method: string, count: number, columns: Column[]): number[] {
  const positions = new Array<number>(count);
  for (let i = 0; i < count; i++) positions[i] = i;
  const orderings = columns.map(byPosition);
  const combined: Ordering<number> = (i, j) => {
    let order = 0;
    for (let c = 0; !order && c < orderings.length; c++) order = orderings[c]!(i, j);
    return order;
  };
  mergeSort(positions, orderings.length === 1 ? orderings[0]! : combined);
  const [first] = columns;
  if (first && first.ordering !== compare) {
    const keys = positions.map((i) => first.keys.get(i));
    checkSorted(method, first.ordering, first.sign > 0 ? keys : keys.reverse());
  }
  return positions;
}

function byPosition({ keys, ordering, sign }: Column): Ordering<number> {
  const flat = keys.toArray();
  return sign > 0
    ? (i, j) => judged(ordering, flat[i], flat[j], flat)
    : (i, j) => judged(ordering, flat[j], flat[i], flat);
}

/** Two faults show in no single comparison: an ordering that never returns, and one that is never negative. */
function checkSorted<Key>(method: string, ordering: Ordering<Key>, sorted: Key[]): Key[] {
  checkEnds(method, ordering, sorted[0]!, sorted.at(-1)!);
  for (let i = 1; i < sorted.length; i++) {
    if (ordering(sorted[i - 1]!, sorted[i]!) > 0 && ordering(sorted[i]!, sorted[i - 1]!) === 0)
      refuse(TypeError, method, 'an ordering that is negative where its first argument comes first', ordering);
  }
  return sorted;
}
