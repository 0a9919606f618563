/** `aggregate` and `aggregateBy` against the same terminals run one at a time on each group. */
import { List, NoSuchElementError, None, OrderedMap, Some, Vector, View } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { counted, probe } from '../support/probes.js';
import { randomIntegers } from '../support/random.js';

const isEven = (x) => x % 2 === 0;
const tens = (x) => Math.floor(x / 10);
const minus = (a, b) => a - b;

/** Calls that an aggregator and a `Vector` both take. */
const SHARED = {
  size: (a) => a.size,
  count: (a) => a.count(isEven),
  head: (a) => a.head,
  headOption: (a) => a.filter(isEven).headOption(),
  last: (a) => a.last,
  lastOption: (a) => a.filter(isEven).lastOption(),
  foldLeft: (a) => a.foldLeft(1, minus),
  reduce: (a) => a.reduce(minus),
  reduceOption: (a) => a.filter(isEven).reduceOption(minus),
  exists: (a) => a.exists((x) => x > 90),
  forall: (a) => a.forall((x) => x < 90),
  find: (a) => a.find((x) => x > 90),
  findOption: (a) => a.findOption((x) => x > 90),
  collectFirst: (a) => a.collectFirst((x) => (x > 90 ? Some(-x) : None)),
  contains: (a) => a.contains(42),
  sum: (a) => a.map(tens).filter(isEven).sum(),
  sumBy: (a) => a.sumBy(tens),
  sumBigInt: (a) => a.map(BigInt).sumBigInt(),
  sumBigIntBy: (a) => a.sumBigIntBy(BigInt),
  mean: (a) => a.mean(),
  meanBy: (a) => a.meanBy(tens),
  product: (a) => a.map((x) => 1 + x / 1000).product(),
  min: (a) => a.min(),
  minOption: (a) => a.filter(isEven).minOption(),
  minBy: (a) => a.minBy(tens),
  minByOption: (a) => a.minByOption(String),
  max: (a) => a.max((x, y) => tens(y) - tens(x)),
  maxOption: (a) => a.filter(isEven).maxOption(),
  maxBy: (a) => a.maxBy(tens),
  maxByOption: (a) => a.maxByOption(String),
  toArray: (a) => a.toArray(),
  toList: (a) => a.toList(),
  toVector: (a) => a.filter(isEven).toVector(),
  toSet: (a) => a.toSet(),
  countBy: (a) => a.countBy(tens),
  keyBy: (a) => a.keyBy(tens),
  keyMap: (a) => a.keyMap(tens, String),
  groupBy: (a) => a.groupBy(tens),
  groupMap: (a) => a.groupMap(tens, String),
  groupMapReduce: (a) => a.groupMapReduce(tens, (x) => x, minus),
  aggregate: (a) => a.filter(isEven).aggregate((b) => [b.size, b.sum()]),
  aggregateBy: (a) => a.aggregateBy(tens, (b) => ({ size: b.size, last: b.last })),
};
const all = (a) => Object.fromEntries(Object.entries(SHARED).map(([name, f]) => [name, f(a)]));

const SOURCES = {
  'a Vector': Vector.from,
  'a List': List.from,
  'a view of an array': View.from,
  'a view with a stage': (xs) => View.from(xs).filter(() => true),
  'a one-shot view': (xs) => View.from(xs.values()),
};

describe.each(Object.entries(SOURCES))('over %s', (_, from) => {
  test.each([1, 2, 33, 257, 700])('%i elements give what each terminal gives alone', (size) => {
    const numbers = randomIntegers(size, size, 100);
    expect(from(numbers).aggregate(all)).toEqual(all(Vector.from(numbers)));
    const key = (x) => x % 7;
    expect([...from(numbers).aggregateBy(key, all)]).toEqual([...Vector.from(numbers).groupBy(key).mapValues(all)]);
  });

  test('each callback sees its elements once, in order', () => {
    const numbers = randomIntegers(1, 600, 100);
    const seen = [[], [], []];
    const noting = (i) => (x) => (seen[i].push(x), x % 5);
    from(numbers).aggregateBy(noting(0), (a) => [a.maxBy(noting(1)), a.filter(isEven).sumBy(noting(2))]);
    expect(seen).toEqual([numbers, numbers, numbers.filter(isEven)]);
  });
});

test('the result has the shape of the description', () => {
  const xs = Vector.of(1, 2);
  expect(xs.aggregate((a) => a.sum())).toBe(3);
  expect(xs.aggregate((a) => ({ ends: [a.head, { last: a.last }], none: {} }))).toEqual({
    ends: [1, { last: 2 }],
    none: {},
  });
  expect(Object.entries(xs.aggregate((a) => ({ ['__proto__']: a.toArray() })))).toEqual([['__proto__', [1, 2]]]);
});

test('the top k are the greatest, with ties in their order', () => {
  const rows = randomIntegers(2, 500, 20).map((score, id) => ({ score, id }));
  const score = (row) => row.score;
  for (const k of [0, 1, 3, 40, 499, Infinity]) {
    const top = View.from(rows).aggregate((a) => [a.topBy(k, score), a.map(score).top(k, (x, y) => y - x)]);
    expect([...top[0]]).toEqual(rows.toSorted((x, y) => y.score - x.score).slice(0, k));
    expect([...top[1]]).toEqual(rows.map(score).sort(minus).slice(0, k));
  }
});

test('variance keeps its digits on numbers that are large and close together', () => {
  const spread = (a) => [a.variance(), a.sampleVariance(), a.varianceBy((x) => 2 * x), a.sampleVarianceBy((x) => -x)];
  expect(
    Vector.of(4, 7, 13, 16)
      .map((x) => 1e9 + x)
      .aggregate(spread),
  ).toEqual([22.5, 30, 90, 30]);
  expect(Vector.of(5).aggregate(spread)).toEqual([0, NaN, 0, NaN]);
});

test('quantiles interpolate between the nearest numbers', () => {
  const quantiles = (...xs) => Vector.from(xs).aggregate((a) => [0, 0.25, 0.5, 1].map((p) => a.quantile(p)));
  expect(quantiles(40, 10, 30, 20)).toEqual([10, 17.5, 25, 40]);
  expect(quantiles(9, 100, 10)).toEqual([9, 9.5, 10, 100]);
  expect(quantiles(-Infinity, 1, Infinity)).toEqual([-Infinity, -Infinity, 1, Infinity]);
  expect(quantiles(1, NaN)).toEqual([NaN, NaN, NaN, NaN]);
  expect(Vector.of('a', 'bbb').aggregate((a) => a.quantileBy(0.5, (s) => s.length))).toBe(2);
});

test('no elements give what they give to a collection', () => {
  expect(Vector.empty().aggregateBy(tens, all)).toEqual(OrderedMap.empty());
  expect(Vector.empty().aggregate((a) => [a.count(), a.sum(), a.maxOption()])).toEqual([0, 0, None]);
  for (const name of ['max', 'mean', 'variance']) {
    expect(() => Vector.of(1).aggregate((a) => a.filter(isEven)[name]())).toThrow(NoSuchElementError);
    expect(() => Vector.of(1).aggregate((a) => a.filter(isEven)[name]())).toThrow(`${name}: `);
  }
});

test('a bad description is refused before anything is read', () => {
  const source = probe(3);
  const view = View.from(source);
  expect(() => view.aggregate((a) => ({ n: a.count }))).toThrow(/aggregate: expected an aggregate/);
  expect(() => view.aggregateBy(tens, () => {})).toThrow(/aggregateBy: expected an aggregate/);
  expect(() => view.aggregate((a) => a.count() + 1)).toThrow(TypeError);
  expect(() => view.aggregate((a) => a.sumBy('delay'))).toThrow(/sumBy: expected a function/);
  expect(() => view.aggregate((a) => a.quantile(95))).toThrow(/quantile: expected a fraction from 0 to 1, got 95/);
  expect(source.opened).toBe(0);
  expect(() => View.range(0, Infinity).aggregate((a) => [a.head, a.sum()])).toThrow(/endless/);
});

test('it stops, and closes the source, once every aggregate has its answer', () => {
  const source = probe();
  const test = counted((x) => x === 1);
  expect(View.from(source).aggregate((a) => [a.find(test), a.contains(3)])).toEqual([1, true]);
  expect([source.pulled, source.closed, test.calls]).toEqual([4, 1, 2]);
});

test('a source may reuse one object for all its rows', () => {
  const row = {};
  const rows = View.from(upTo(10)).map((x) => Object.assign(row, { x }));
  expect([
    ...rows.aggregateBy(
      ({ x }) => x % 2,
      (a) => a.sumBy(({ x }) => x),
    ),
  ]).toEqual([
    [0, 20],
    [1, 25],
  ]);
});

test('bigints add up exactly, and mix with no number', () => {
  expect([Vector.of(2n ** 60n, 1n).sumBigInt(), Vector.empty().sumBigInt()]).toEqual([2n ** 60n + 1n, 0n]);
  expect(() => Vector.of(1n, 2).sumBigInt()).toThrow('sumBigInt: expected a bigint, got 2');
  expect(() => Vector.of(1n).sum()).toThrow(/^sum: .*sumBigInt/);
});

test('toObject takes the last value for a key, but no two keys for one property', () => {
  expect(Object.entries(List.of([1, 'a'], ['__proto__', 'b'], [1, 'c'], ['__proto__', 'd']).toObject())).toEqual([
    ['1', 'c'],
    ['__proto__', 'd'],
  ]);
  for (const keys of [
    [1, '1'],
    ['1', 1],
  ])
    expect(() => List.from(keys).zipWithIndex().toObject()).toThrow(/keys that differ as properties/);
});
