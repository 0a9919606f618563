/** What the sorted kinds make of an ordering's results. */
import { Ordering, SortedMap, SortedSet, Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { compared } from '../../src/values/comparing.js';

const minus = (a, b) => a - b;
const threeWay = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const orders = (items) => [...Vector.from(items).permutations()].map((order) => order.toArray());

/** In bulk, step by step, and as a union of single elements. */
const routes = [
  (keys, ordering) => SortedSet.from(keys, ordering),
  (keys, ordering) => keys.reduce((set, key) => set.incl(key), SortedSet.empty(ordering)),
  (keys, ordering) => keys.map((key) => SortedSet.from([key], ordering)).reduce((a, b) => a.union(b)),
];

describe.each(routes.map((route, i) => [i, route]))('route %i', (_, build) => {
  test.each([
    ['NaN under a subtraction', [3, NaN, 1], minus, /NaN/],
    ['undefined under a subtraction', [3, undefined, 1], minus, /undefined/],
    ['a string under a subtraction', [3, 'x', 1], minus, /"x"/],
    ['NaN beside Infinity', [Infinity, NaN], minus, /NaN/],
    ['NaN under < and >', [3, NaN, 1], threeWay, /NaN/],
    ['a NaN field', [{ t: 1 }, { t: NaN, most: Infinity }], (a, b) => a.t - b.t, /NaN/],
    ['a test for an ordering', [1, 2], (a, b) => a > b, /false|true/],
    ['an ordering with no result', [1, 2], (a, b) => void (a - b), /undefined|nothing/],
  ])('refuses %s, wherever it comes', (_, keys, ordering, named) => {
    for (const order of orders(keys)) {
      expect(() => build(order, ordering)).toThrow(TypeError);
      expect(() => build(order, ordering)).toThrow(named);
    }
  });

  class Job {
    #due;
    constructor(due) {
      this.#due = due;
    }
    due() {
      return this.#due;
    }
  }

  test.each([
    ['bare', (t) => t, (key) => key],
    ['in a record', (t) => Object.freeze({ at: { t } }), (key) => key.at.t],
    ['in a tuple', (t) => [t], ([t]) => t],
    ['behind a method', (t) => new Job(t), (key) => key.due()],
  ])('takes Infinity %s, wherever it comes', (_, keyOf, timeOf) => {
    const ordering = (a, b) => timeOf(a) - timeOf(b);
    for (const order of orders([Infinity, 1, Infinity, -Infinity])) {
      const set = build(order.map(keyOf), ordering);
      expect(set.toArray().map(timeOf)).toEqual([-Infinity, 1, Infinity]);
      expect([set.has(keyOf(Infinity)), set.excl(keyOf(-Infinity)).size]).toEqual([true, 2]);
    }
  });
});

test('each method names itself and the key, and changes nothing', () => {
  const map = SortedMap.from(
    [1, 2, 3].map((key) => [key, key]),
    minus,
  );
  const set = map.keySet();
  const ranges = ['rangeFrom', 'rangeUntil', 'rangeTo', 'minAfter', 'maxBefore', 'indexOf', 'iteratorFrom', 'has'];
  for (const [receiver, methods] of [
    [map, ['get', 'getOption', 'getOrElse', 'getOrElseValue', 'updated', 'removed', ...ranges]],
    [set, ['incl', 'excl', 'contains', '+', '-', ...ranges]],
  ]) {
    for (const method of methods) expect(() => receiver[method](undefined)).toThrow(`${method}: ordering: `);
  }
  for (const method of ['union', 'concat', 'intersect', 'diff', 'symmetricDiff', 'disjointFrom', 'changesTo'])
    expect(() => set[method]([NaN])).toThrow(new RegExp(`^${method}: .*NaN`));
  expect(() => map.updatedWith(NaN, (value) => value)).toThrow(/^updatedWith: /);
  expect(() => SortedSet.of(1).incl({})).toThrow(/^incl: .*no natural order/);
  expect(() => SortedSet.of(1, 2).map((x) => ({ x }))).toThrow(/^map: .*no natural order/);
  expect(String(map)).toBe('SortedMap(1 -> 1, 2 -> 2, 3 -> 3)');
});

test('a key that ties with all others is refused, unless it is a range that is only looked for', () => {
  const byTime = (a, b) => threeWay(a.t, b.t);
  const keys = [{ t: 1 }, { t: 2 }, { t: 3 }];
  expect(() => SortedSet.from(keys, byTime).incl({})).toThrow('incl: ordering: {} ties with both');
  expect(() => SortedSet.from([...keys, {}], byTime)).toThrow('{} ties with both');
  expect(() => SortedSet.from([1, 2], threeWay).has(undefined)).toThrow('undefined ties with both');
  const overlap = (a, b) => (a[1] <= b[0] ? -1 : b[1] <= a[0] ? 1 : 0);
  expect(
    SortedSet.from(
      [
        [0, 1],
        [2, 3],
      ],
      overlap,
    ).has([0, 9]),
  ).toBe(true);
});

test.each([
  ['bigints', (a, b) => BigInt(a) - BigInt(b)],
  ['-1, true or false', (a, b) => (a < b ? -1 : a > b)],
  ['nothing for a tie', (a, b) => (a === b ? undefined : a - b)],
])('an ordering may give %s', (_, ordering) => {
  expect([1, 2, 3].map((x) => Math.sign(compared('m', ordering, x, 2)))).toEqual([-1, 0, 1]);
});

test('an ordering may look up an Infinity, if another key shows it to be one', () => {
  const distance = { a: Infinity, b: 0, c: Infinity, d: NaN };
  const ordering = (x, y) => distance[x] - distance[y];
  expect(compared('m', ordering, 'a', 'c', ['a', 'b', 'c'])).toBe(0);
  expect(() => compared('m', ordering, 'a', 'd', ['a', 'b', 'd'])).toThrow(
    'm: ordering: expected a number for "a" and "d"',
  );
});

test('the ends of a tree are its extremes by its own ordering or the reverse, with no comparison', () => {
  let comparisons = 0;
  const descending = (a, b) => (comparisons++, b - a);
  const set = SortedSet.from([2, 3, 1], descending);
  comparisons = 0;
  const ascending = Ordering.reverse(descending);
  expect([set.min(descending), set.max(descending), set.min(ascending), set.maxOption(ascending).value]).toEqual([
    3, 1, 1, 3,
  ]);
  expect(comparisons).toBe(0);
  expect([set.min(), set.max(), SortedSet.from([1, 2], Ordering.reverse()).min()]).toEqual([1, 3, 1]);
  expect(
    SortedMap.from(
      [
        [1, 'a'],
        [2, 'b'],
      ],
      descending,
    ).min(),
  ).toEqual([1, 'a']);
  expect(SortedMap.of([2, {}], [1, {}]).max()).toEqual([2, {}]);
  expect(() => SortedSet.empty().max()).toThrow('max: the collection is empty');
});

describe.each([(a, b) => (a < b ? -1 : 0), (a, b) => (a > b ? 1 : 0)])('the one-sided %s', (oneSided) => {
  const setOf = (keys) => keys.reduce((set, key) => set.incl(key), SortedSet.empty(oneSided));

  test('finds, adds and removes the right keys', () => {
    const keys = Array.from({ length: 300 }, (_, i) => ((i * 7) % 300) * 2);
    const answers = (set, key) =>
      [set.has(key), set.indexOf(key), set.rangeFrom(key).size, set.incl(key).size, set.excl(key).size].join();
    const [set, model] = [setOf(keys), SortedSet.from(keys)];
    for (let key = -1; key < 601; key++) expect(answers(set, key)).toBe(answers(model, key));
    expect([...set.union(setOf([3, -1, 4]))]).toEqual([...model.union([3, -1, 4])]);
    expect([...set.intersect(setOf([3, -1, 4]))]).toEqual([4]);
  });

  test('gives the extremes', () => {
    for (const order of orders([1, 2, 3]))
      expect([Vector.from(order).min(oneSided), Vector.from(order).max(oneSided)]).toEqual([1, 3]);
  });

  test('searches a sequence', () => {
    for (const xs of [Vector.of(1, 3, 5), Vector.of(1, 3, 5).toList()])
      for (let x = 0; x < 7; x++) expect(xs.search(x, oneSided)).toEqual(xs.search(x));
  });
});

test('what a search looks for may be of another type than the elements', () => {
  const byName = (user, name) => user.name.localeCompare(name);
  expect(Vector.of({ name: 'a' }, { name: 'b' }).search('b', byName)).toEqual({ found: true, index: 1 });
});

test('a one-sided ordering takes keys that come twice', () => {
  const set = SortedSet.from([[1], [3], [1], [2]], ([a], [b]) => (a < b ? -1 : 0));
  expect([...set]).toEqual([[1], [2], [3]]);
});
