/** Every way of sorting, on either side of the size where the algorithm changes, against `Array`'s stable sort. */
import { Ordering, Vector, View } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { counted } from '../support/probes.js';
import { randomIntegers } from '../support/random.js';

const { natural } = Ordering;

const KEYS = {
  integers: (n) => n - 20,
  'the widest integers': (n) => [-(2 ** 31), 2 ** 31 - 1, 0, -0, n][n % 5],
  doubles: (n) => (n - 20) / 7,
  'numbers with NaN': (n) => (n % 9 ? n : NaN),
  strings: (n) => (n * 7919).toString(36),
  dates: (n) => new Date(1e12 + n * 1e9),
  'dates, some invalid': (n) => new Date(n % 9 ? n : NaN),
  'mixed primitives': (n) => [n, `${n}`, null, undefined, n % 4 === 0, BigInt(n)][n % 6],
  pairs: (n) => [`${n % 5}`, -n],
  'uneven tuples': (n) => [n % 3, [n % 2], n].slice(0, n % 4),
};

const ORDERINGS = {
  natural,
  descending: Ordering.reverse(),
  'descending with nulls last': Ordering.nullsLast(Ordering.reverse()),
  'by length, with ties between different keys': (a, b) => String(a).length - String(b).length,
  'reversed by a key': Ordering.by(String).reverse(),
};

describe.each(Object.entries(KEYS))('keys that are %s', (_, keyOf) => {
  test.each(Object.entries(ORDERINGS))('%s', (_, ordering) => {
    for (const size of [0, 1, 7, 127, 128, 300, 4200]) {
      const keys = randomIntegers(size, size, 60).map(keyOf);
      const key = counted((i) => keys[i]);
      const expected = upTo(size).sort((i, j) => ordering(keys[i], keys[j]));
      expect(Vector.range(0, size).sortBy(key, ordering).mkString(',')).toBe(expected.join());
      expect(key.calls).toBe(size);
      const first = View.range(0, size).sortBy(key, ordering).map(String).slice(2, 70);
      expect(first.mkString(',')).toBe(expected.slice(2, 70).join());
    }
  });
});

test.each([20, 500])('several keys with directions, over %i rows', (size) => {
  const rows = randomIntegers(1, size, 1000).map((n, id) => ({ id, name: 'aBcD'[n % 4], day: new Date(n % 7), n }));
  const caseless = (a, b) => a.localeCompare(b);
  const sorted = Vector.from(rows).sortByAll([(r) => r.name, caseless], [(r) => r.day, 'desc'], (r) => r.n % 3);
  expect([...sorted]).toEqual(
    rows.toSorted((a, b) => caseless(a.name, b.name) || b.day - a.day || (a.n % 3) - (b.n % 3)),
  );
});

test('a second key needs no order where the first decides', () => {
  const sorted = Vector.range(0, 300).sortBy((i) => [-i, {}]);
  expect([sorted.head, sorted.last]).toEqual([299, 0]);
});

test('an ordering may tell 0 from -0', () => {
  const zeros = Vector.tabulate(300, (i) => (i % 2 ? -0 : 0)).sorted((a, b) => Math.sign(1 / a) - Math.sign(1 / b));
  expect([zeros.get(149), zeros.get(150)]).toEqual([-0, 0]);
});

test('nulls go to one end in either direction, so that an extreme can skip them', () => {
  const xs = Vector.of(5, null, 7, undefined);
  expect([...xs.sorted(Ordering.nullsLast(Ordering.reverse()))]).toEqual([7, 5, null, undefined]);
  expect([...xs.sorted(Ordering.nullsFirst((a, b) => a - b))]).toEqual([null, undefined, 5, 7]);
  expect([xs.max(Ordering.nullsFirst()), Vector.of(5, null).max()]).toEqual([7, null]);
});

test('tuples with shared parts are compared once for each part', () => {
  const doubled = (leaf) => upTo(40).reduce((tuple) => [tuple, tuple], leaf);
  expect([natural(doubled(1), doubled(1)), natural([doubled(1), 1], [doubled(1), 2])]).toEqual([0, -1]);
});
