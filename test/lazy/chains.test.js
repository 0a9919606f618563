/** Random chains of stages agree with arrays, by every route that a lazy sequence can be read. */
import fc from 'fast-check';
import { LazyList, Vector, View } from 'perennial-collections';
import { expect, test } from 'vitest';

const upTo = (n) => Array.from({ length: n }, (_, i) => i);

/** Each step, as a call on a sequence and as its model on an array. Inner arrays are both short and long. */
const STEPS = {
  map: [(xs, n) => xs.map((x) => x + n)],
  filter: [(xs, n) => xs.filter((x) => (x + n) % 3)],
  spread: [(xs, n) => xs.flatMap((x) => upTo((x + n) % 4))],
  spreadLong: [(xs) => xs.flatMap((x) => (x % 16 === 1 ? upTo(40) : [x]))],
  spreadView: [
    (xs, n) => xs.flatMap((x) => View.range(x, Infinity).take(n % 3)),
    (xs, n) => xs.flatMap((x) => upTo(n % 3).map((i) => x + i)),
  ],
  slice: [(xs, n) => xs.slice(n % 3, n * 2)],
  concat: [(xs, n) => xs.concat(upTo(n))],
  prepend: [(xs, n) => xs.prependedAll(View.range(0, n)), (xs, n) => [...upTo(n), ...xs]],
  patch: [(xs, n) => xs.patch(n, [7, 8], n % 3), (xs, n) => xs.toSpliced(n, n % 3, 7, 8)],
  zip: [(xs, n) => xs.zipWith(upTo(n), (x, i) => x + i), (xs, n) => xs.slice(0, n).map((x, i) => x + i)],
  sort: [(xs) => xs.sorted(), (xs) => xs.toSorted((a, b) => a - b)],
  distinct: [(xs) => xs.distinct(), (xs) => [...new Set(xs)]],
};

const SOURCES = {
  'a view of an array': (xs) => View.from(xs),
  'a view of a vector': (xs) => Vector.from(xs).view(),
  'a view of an iterator': (xs) => View.defer(() => xs.values()),
  'a lazy list': (xs) => LazyList.from(xs),
};

const chains = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(12)), { maxLength: 8 });

test.each(Object.entries(SOURCES))('a chain over %s gives what arrays give', (_, source) => {
  const property = fc.property(fc.nat(70), chains, (size, chain) => {
    const lazy = chain.reduce((xs, [name, n]) => STEPS[name][0](xs, n), source(upTo(size)));
    const expected = chain.reduce((xs, [name, n]) => STEPS[name].at(-1)(xs, n), upTo(size));
    const pushed = [];
    lazy.forEach((x) => pushed.push(x));
    expect([[...lazy], lazy.toArray(), pushed]).toEqual([expected, expected, expected]);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

// A short chain over an array gathers its output in blocks of 8,192.
test.each([8191, 8192, 8193, 16_384, 20_000])('%i results come out whole, and each callback runs once', (size) => {
  let calls = 0;
  const view = View.from(upTo(2 * size))
    .filter((x) => (calls++, x % 2))
    .map((x) => [x]);
  expect(view.toArray()).toEqual(upTo(size).map((i) => [2 * i + 1]));
  expect(calls).toBe(2 * size);
});
