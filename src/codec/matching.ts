/** Finds what two arrays have in common, in order, and never in quadratic time. */
import { hash } from '../values/hash.js';

/** `size` items, from position `a` of one side and position `b` of the other. */
export interface Match {
  readonly a: number;
  readonly b: number;
  size: number;
}

/** Adds a match after the others, as part of the last if it continues that. */
export function extend(matches: Match[], a: number, b: number, size: number): void {
  const last = matches[matches.length - 1];
  if (last && last.a + last.size === a && last.b + last.size === b) last.size += size;
  else if (size > 0) matches.push({ a, b, size });
}

/** Visits the stretch before each match, and the one after the last, unless it is empty on both sides. */
export function eachGap(
  matches: readonly Match[],
  sizeA: number,
  sizeB: number,
  visit: (fromA: number, toA: number, fromB: number, toB: number) => void,
): void {
  let [fromA, fromB] = [0, 0];
  for (const { a, b, size } of [...matches, { a: sizeA, b: sizeB, size: 0 }]) {
    if (a > fromA || b > fromB) visit(fromA, a, fromB, b);
    fromA = a + size;
    fromB = b + size;
  }
}

/** O(n log n). Stretches of identical items. They are the longest possible if the arrays differ in few places. */
export function matching(a: readonly unknown[], b: readonly unknown[]): Match[] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && Object.is(a[start], b[start])) start++;
  while (start + end < shorter && Object.is(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  const matches: Match[] = [];
  extend(matches, 0, 0, start);
  if (start + end < shorter && a.length + b.length > 2 * (start + end + 1)) {
    const [xs, ys] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
    for (const found of fewestEdits(xs, ys) ?? longer(inPlace(xs, ys), byOccurrence(xs, ys)))
      extend(matches, start + found.a, start + found.b, found.size);
  }
  extend(matches, a.length - end, b.length - end, end);
  return matches;
}

/**
 * Myers's algorithm, which gives up after a linear number of steps. `reached[d][i]` is how far into `a` a script of `d`
 * edits gets, if `i` of them are removals.
 */
function fewestEdits(a: readonly unknown[], b: readonly unknown[]): Match[] | undefined {
  const reached: Int32Array[] = [];
  const removes = (d: number, i: number): boolean =>
    i === d || (i > 0 && reached[d - 1]![i - 1]! >= reached[d - 1]![i]!);
  const startOf = (d: number, i: number): number =>
    d === 0 ? 0 : removes(d, i) ? reached[d - 1]![i - 1]! + 1 : reached[d - 1]![i]!;

  for (let d = 0, steps = 8 * (a.length + b.length) + 1024; steps > 0; d++) {
    reached.push(new Int32Array(d + 1));
    for (let i = 0; i <= d && steps-- > 0; i++) {
      let x = startOf(d, i);
      let y = x + d - 2 * i;
      for (; x < a.length && y < b.length && Object.is(a[x], b[y]); x++, y++) steps--;
      reached[d]![i] = x;
      if (x < a.length || y < b.length) continue;
      const matches: Match[] = [];
      for (; d >= 0; d--) {
        const from = startOf(d, i);
        matches.push({ a: from, b: from + d - 2 * i, size: reached[d]![i]! - from });
        if (removes(d, i)) i--;
      }
      return matches.filter(({ size }) => size > 0).reverse();
    }
  }
  return undefined;
}

const total = (matches: Match[]): number => matches.reduce((sum, { size }) => sum + size, 0);
const longer = (first: Match[], second: Match[]): Match[] => (total(first) >= total(second) ? first : second);

/** The items that have not moved. */
function inPlace(a: readonly unknown[], b: readonly unknown[]): Match[] {
  const matches: Match[] = [];
  for (let i = 0; i < a.length && i < b.length; i++) if (Object.is(a[i], b[i])) extend(matches, i, i, 1);
  return matches;
}

/** The most keys that a native `Map` holds. */
const MOST_KEYS = 2 ** 24;

/** The longest string that a native `Map` is trusted to hash by its characters. */
export const MOST_HASHED = 16_000;

/** A key for a native `Map`, which hashes very long strings by their length alone, and bigints by their lowest bits. */
export const keyFor = (item: unknown): unknown =>
  typeof item === 'bigint' || (typeof item === 'string' && item.length > MOST_HASHED) ? hash(item) : item;

/** Pairs the k-th occurrence of an item on one side with its k-th on the other, and keeps the most pairs that ascend. */
function byOccurrence(a: readonly unknown[], b: readonly unknown[]): Match[] {
  if (a.length > MOST_KEYS) return [];
  const first = new Map<unknown, number>();
  const next = new Int32Array(a.length);
  for (let i = a.length - 1; i >= 0; i--) {
    const key = keyFor(a[i]);
    next[i] = first.get(key) ?? -1;
    first.set(key, i);
  }
  const partners = Int32Array.from(b, (item) => {
    const key = keyFor(item);
    const i = first.get(key) ?? -1;
    if (i >= 0) first.set(key, next[i]!);
    return i >= 0 && Object.is(a[i], item) ? i : -1;
  });
  const matches: Match[] = [];
  for (const j of ascending(partners)) extend(matches, partners[j]!, j, 1);
  return matches;
}

/** O(n log n). The positions of a longest ascending run of numbers, not necessarily neighbours. Negatives are left out. */
export function ascending(numbers: ArrayLike<number>): number[] {
  // `ends[k]` is where the run of length k + 1 with the least last number ends.
  const ends: number[] = [];
  const previous = new Int32Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) {
    if (numbers[i]! < 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (numbers[ends[middle]!]! < numbers[i]!) low = middle + 1;
      else high = middle;
    }
    previous[i] = ends[low - 1] ?? -1;
    ends[low] = i;
  }
  for (let k = ends.length - 1; k > 0; k--) ends[k - 1] = previous[ends[k]!]!;
  return ends;
}
