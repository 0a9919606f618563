/**
 * Chooses how to sort. The keys are first taken apart into *columns*, as in a spreadsheet: a sort by two keys or by a
 * pair has two. If every column can be spelled as words, a radix sort does the rest. Numbers and `Date`s spell
 * themselves. Other primitives are spelled by their rank among the distinct ones, so that only those are ever compared.
 */
import { type Criterion, type Ordering, compare, criteriaOf } from '../../values/ordering.js';
import { isDate } from '../../values/protocol.js';
import { KeyIndex } from '../key-index.js';
import { mergeSorted } from './merge.js';
import { type Words, radixSorted, wordsOf } from './radix.js';

/** Below this many keys, a radix sort's fixed costs are more than it saves. */
const WORTH_RADIX = 128;

interface Column {
  readonly keys: readonly unknown[];
  readonly ordering: Ordering<unknown>;
  /** -1 for descending order. */
  readonly sign: number;
}

/** O(n log n) at worst. The positions of keys, in the order that sorts them stably. */
export function positionsInOrder(
  method: string,
  keys: readonly unknown[],
  ordering: Ordering<unknown>,
): ArrayLike<number> & Iterable<number> {
  const columns = keys.length > 1 ? columnsOf({ keys, ordering, sign: 1 }) : [];
  if (keys.length >= WORTH_RADIX) {
    const spelling: Words[] = [];
    if (columns.every((column) => spell(method, column, spelling))) return radixSorted(keys.length, spelling);
  }
  return compared(method, keys.length, columns);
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
function partsOfTuples(keys: readonly unknown[]): Criterion[] | undefined {
  const [model] = keys;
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

function numbersOf(keys: readonly unknown[]): ArrayLike<number> | undefined {
  const numbers = isDate(keys[0]) ? keys.map((key) => isDate(key) && key.getTime()) : keys;
  for (let i = 0; i < numbers.length; i++)
    if (typeof numbers[i] !== 'number' || numbers[i] !== numbers[i]) return undefined;
  return numbers as number[];
}

function ranksOf(method: string, { keys, ordering }: Column): ArrayLike<number> | undefined {
  const distinct = new KeyIndex<unknown>();
  const ranks = new Array<number>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    // An ordering may tell equal objects apart, and 0 from -0.
    if (typeof key === 'object' ? key !== null : typeof key !== 'string' && !isPlainPrimitive(key)) return undefined;
    ranks[i] = distinct.add(key);
  }
  if (ordering(keys[0], keys[0]) !== 0) return undefined;
  const firsts = Array.from({ length: distinct.keys.length }, (_, i) => distinct.keys.get(i));
  const sorted = compared(method, distinct.keys.length, [{ keys: firsts, ordering, sign: 1 }]);
  const rankOf = sorted.slice();
  for (let i = 0, rank = 0; i < sorted.length; i++) {
    if (i > 0 && ordering(firsts[sorted[i - 1]!], firsts[sorted[i]!]) < 0) rank++;
    rankOf[sorted[i]!] = rank;
  }
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankOf[ranks[i]!]!;
  return ranks;
}

const isPlainPrimitive = (key: unknown): boolean =>
  typeof key !== 'function' && typeof key !== 'symbol' && !Object.is(key, -0);

function compared(method: string, count: number, columns: Column[]): number[] {
  const [only] = columns;
  if (columns.length === 1 && only!.ordering === compare && only!.sign > 0) {
    const texts = only!.keys as string[];
    if (texts.every((key) => typeof key === 'string')) return mergeSorted(count, (i, j) => texts[i]! < texts[j]!);
  }
  return mergeSorted(count, (i, j) => {
    for (let c = 0; c < columns.length; c++) {
      const { keys, ordering, sign } = columns[c]!;
      const order = sign > 0 ? ordering(keys[i], keys[j]) : ordering(keys[j], keys[i]);
      if (order) return order < 0;
    }
    return false;
  });
}
