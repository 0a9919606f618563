/** Array versions of the operations that take more than a line. */
import { NoSuchElementError } from 'perennial-collections';
import { upTo } from '../support/kinds.js';
import { order } from '../support/shapes.js';

export const same = (a, b) => order(a, b) === 0;
export const clamp = (count) => Math.max(0, count);

export function nonEmpty(xs) {
  if (xs.length === 0) throw new NoSuchElementError();
  return xs;
}

export function within(index, size) {
  if (index < 0 || index >= size) throw new RangeError();
  return index;
}

export function prefixLength(xs, test) {
  const index = xs.findIndex((x) => !test(x));
  return index < 0 ? xs.length : index;
}

export function windows(xs, size, step) {
  if (size < 1 || step < 1) throw new RangeError();
  const result = [];
  for (let start = 0, shown = 0; start < xs.length && shown < xs.length; shown = start + size, start += step) {
    result.push(xs.slice(start, start + size));
  }
  return result;
}

export function runs(xs, key) {
  const keys = xs.map((x) => key(x));
  const starts = upTo(xs.length).filter((i) => i === 0 || !same(keys[i - 1], keys[i]));
  return starts.map((start, i) => xs.slice(start, starts[i + 1]));
}

/** `[key, summary of its values]`, in the order that the keys are first seen. */
export function groups(xs, key, value, summarise) {
  const found = new Map();
  for (const x of xs) {
    const k = key(x);
    const [, group] = found.get(JSON.stringify(k)) ?? [k, []];
    found.set(JSON.stringify(k), [k, [...group, value(x)]]);
  }
  return [...found.values()].map(([k, group]) => [k, summarise(group)]);
}

export const sortedBy = (xs, key, ordering = order) =>
  xs
    .map((x) => [key(x), x])
    .sort((a, b) => ordering(a[0], b[0]))
    .map(([, x]) => x);

export const scan = (xs, zero, f) => [zero, ...xs.map((x) => (zero = f(zero, x)))];

/** The elements that use up, or fail to use up, an occurrence in `that`. */
export function matching(xs, that, key, wanted) {
  const left = that.map(key);
  return xs.filter((x) => {
    const index = left.findIndex((other) => same(other, key(x)));
    if (index >= 0) left.splice(index, 1);
    return index >= 0 === wanted;
  });
}

export function joined(xs, that, key, thatKey, unmatched) {
  const keys = that.map((other) => thatKey(other));
  return xs.flatMap((x) => {
    const k = key(x);
    const matches = that.filter((_, i) => same(keys[i], k));
    return (matches.length ? matches : unmatched).map((other) => [x, other]);
  });
}

export const occursAt = (xs, slice, start) =>
  start >= 0 && start + slice.length <= xs.length && slice.every((x, i) => same(x, xs[start + i]));

export const occurrences = (xs, slice) => upTo(xs.length + 1).filter((start) => occursAt(xs, slice, start));

const distinctLists = (lists) => [...new Map(lists.map((list) => [list.join(), list])).values()];
/** Scala puts equal elements side by side first, in the order that they are first seen. */
const gathered = (xs) => xs.toSorted((a, b) => xs.indexOf(a) - xs.indexOf(b));

export const choices = (xs, size) =>
  size === 0 ? [[]] : xs.flatMap((x, i) => choices(xs.slice(i + 1), size - 1).map((rest) => [x, ...rest]));
const arrangements = (xs) =>
  xs.length ? xs.flatMap((x, i) => arrangements(xs.toSpliced(i, 1)).map((rest) => [x, ...rest])) : [[]];

export const combinations = (xs, size) => distinctLists(choices(gathered(xs), size));
export const permutations = (xs) => distinctLists(arrangements(gathered(xs)));
