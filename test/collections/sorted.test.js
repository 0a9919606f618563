import { Ordering, SortedSet } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { classOf, elementFor, numberOf, upTo } from '../support/kinds.js';
import { counted } from '../support/probes.js';
import { agree, firstOf, shapeOf } from '../support/shapes.js';

describe.each(['SortedSet', 'SortedMap'])('%s', (kind) => {
  const Kind = classOf(kind);
  const elements = (numbers) => numbers.map((number) => elementFor(kind, number));

  describe.each([
    ['ascending', 1, undefined],
    ['descending', -1, Ordering.reverse()],
  ])('%s', (_, sign, ordering) => {
    test.each([0, 1, 32, 33, 300])('queries on %i keys agree with a filter', (size) => {
      const all = elements(upTo(size).map((i) => sign * (2 * i + 2)));
      const xs = Kind.from(all.toReversed(), ordering);
      const where = (test) => all.filter((x) => test(sign * numberOf(x)));

      for (let bound = 1; bound <= 2 * size + 3; bound += size > 100 ? 5 : 1) {
        const key = sign * bound;
        const check = (actual, expected) => agree(shapeOf(actual), expected, { key });
        check(xs.rangeFrom(key), { [kind]: where((k) => k >= bound) });
        check(xs.rangeUntil(key), { [kind]: where((k) => k < bound) });
        check(xs.rangeTo(key), { [kind]: where((k) => k <= bound) });
        for (const width of [-4, 0, 1, 40])
          check(xs.range(key, key + sign * width), { [kind]: where((k) => k >= bound && k < bound + width) });
        check(xs.minAfter(key), firstOf(where((k) => k >= bound)));
        check(xs.maxBefore(key), firstOf(where((k) => k < bound).reverse()));
        check(
          [...xs.iteratorFrom(key)],
          where((k) => k >= bound),
        );
        check([...xs.reverseIteratorFrom(key)], where((k) => k <= bound).reverse());
        check(
          xs.indexOf(key),
          all.findIndex((x) => numberOf(x) === key),
        );
        check(xs.at(bound - size - 2), all.at(bound - size - 2));
      }
    });
  });

  test('whatever keeps its keys keeps its ordering', () => {
    const xs = Kind.from(elements(upTo(6)), Ordering.reverse());
    const odd = (x) => numberOf(x) % 2;
    const results = [
      xs.filter(odd),
      xs.take(0),
      xs.tail,
      ...xs.partition(odd),
      xs.grouped(2).head,
      xs.groupBy(odd).get(1),
      xs.sample(2),
      xs.changesTo([]).added,
      xs.toBuilder().result(),
    ];
    for (const result of results) expect(numberOf(result.concat(elements([-1, 9])).head)).toBe(9);
    expect([...xs.map((x) => x)].map(numberOf)).toEqual(upTo(6));
  });

  test('takes a linear number of comparisons from sorted input, and a logarithmic one for a query', () => {
    const ordering = counted((a, b) => a - b);
    const xs = Kind.from(elements(upTo(20_000)), ordering);
    expect(ordering.calls).toBeLessThanOrEqual(20_000);
    for (const method of ['has', '-', 'rangeFrom', 'rangeUntil', 'rangeTo', 'minAfter', 'maxBefore', 'indexOf']) {
      ordering.calls = 0;
      xs[method](12_345);
      expect(ordering.calls, method).toBeLessThan(25);
    }
  });

  test('refuses a key that has no order, even the first', () => {
    const element = kind === 'SortedMap' ? [{}, 1] : {};
    for (const add of [
      () => Kind.of(element),
      () => Kind.empty()['+'](element),
      () => Kind.builder().add(element),
      () => Kind.from(elements([1]))['+'](element),
    ]) {
      expect(add).toThrow(/sortBy/);
    }
  });
});

test('of elements that tie, the first stays', () => {
  const byLength = Ordering.by((s) => s.length);
  const xs = SortedSet.from(['bb', 'a', 'cc', 'd'], byLength);
  const ys = SortedSet.from(['x', 'yy', ...upTo(40).map((n) => 'z'.repeat(n + 3))], byLength);
  for (const result of [xs, xs.incl('e'), xs.union(ys).take(2), xs.intersect(ys)])
    expect([...result]).toEqual(['a', 'bb']);
  expect([...ys.intersect(xs)]).toEqual(['x', 'yy']);
});

test('sets of different orderings combine under that of the receiver', () => {
  const down = SortedSet.from([1, 2, 3], Ordering.reverse());
  const up = SortedSet.of(2, 3, 4);
  expect([down.union(up), up.union(down), down.intersect(up), down.diff(up)].map((xs) => xs.mkString())).toEqual([
    '4321',
    '1234',
    '32',
    '1',
  ]);
});

test.each([
  ['a boolean', (a, b) => a > b],
  ['NaN', (a, b) => a - b],
])('an ordering that gives %s is refused, and loses no element', (_, ordering) => {
  expect(() => SortedSet.from(['b', 'a', 'c'], ordering)).toThrow(/ordering/i);
  expect(() => SortedSet.empty(ordering).incl('b').incl('a')).toThrow(/ordering/i);
});

describe('the pairs of a sorted set keep its order', () => {
  const [one, two] = [{ n: 1 }, { n: 2 }];
  const records = SortedSet.from(
    [one, two],
    Ordering.by((record) => -record.n),
  );
  const n = (record) => record.n;

  test.each([
    ['zipWithIndex', [], [0, 1]],
    ['zip', [[{}, { a: 1 }]], [{}, { a: 1 }]],
    ['zipAll', [[{}], one, null], [{}, null]],
    ['innerJoin', [[one, two], n, n], [two, one]],
    ['leftJoin', [[one], n, n], [undefined, one]],
  ])('%s', (method, args, [first, second]) => {
    const pairs = records[method](...args);
    expect([...pairs]).toEqual([
      [two, first],
      [one, second],
    ]);
    expect([pairs instanceof SortedSet, pairs.has([one, second])]).toEqual([true, true]);
  });

  test('and a join loses none of the matches of one element', () => {
    expect([...records.innerJoin([2.5, 2.25], n, Math.floor)]).toEqual([
      [two, 2.25],
      [two, 2.5],
    ]);
  });
});
