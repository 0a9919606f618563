/** A faulty comparator gets an error that names the method, and never gives unsorted data. A sound one keeps working. */
import { LazyList, List, Ordering, PriorityQueue, SortedMap, SortedSet, Vector, View } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { randomIntegers } from '../support/random.js';

const minus = (a, b) => a - b;

describe.each([5, 400])('over %i elements', (size) => {
  const numbers = [3, 1, ...randomIntegers(1, size - 2, 50)];
  const rows = numbers.map((n, id) => ({ n, id }));

  describe.each([
    ['Vector', Vector],
    ['List', List],
    ['View', View],
    ['LazyList', LazyList],
  ])('of a %s', (_, Kind) => {
    const [xs, records] = [Kind.from(numbers), Kind.from(rows)];

    test.each([
      [() => xs.sorted((a, b) => a > b), /^sorted: .*use sortWith/],
      [() => xs.sorted((a, b) => a > b).take(2), /^sorted: .*use sortWith/],
      [() => xs.sortWith(minus), /^sortWith: .*use sorted/],
      [
        () =>
          records.sortBy(
            (r) => r.n,
            (r) => r.id,
          ),
        /^sortBy: .*sortByAll/,
      ],
      [() => records.sorted((r) => r.n), /^sorted: .*use sortBy/],
      [() => records.sortWith((r) => r.n), /^sortWith: .*use sortBy/],
      [() => records.max((r) => r.n), /^max: .*maxBy/],
      [() => xs.min((a, b) => a > b), /^min: /],
      [() => xs.sorted((a, b) => (a > b ? 1 : 0)), /^sorted: .*negative/],
      [
        () =>
          xs.sorted((a, b) => {
            Math.sign(a - b);
          }),
        /^sorted: .*returned nothing/,
      ],
      [() => xs.appended(NaN).sorted(minus), /^sorted: .*NaN/],
      [() => xs.appended(NaN).sorted(minus).take(1), /^sorted: .*NaN/],
      [() => xs.appended(undefined).max(minus), /^max: .*undefined/],
      [() => xs.map(String).appended('x').sortByAll([String, minus]), /^sortByAll: .*"x"/],
      [
        () =>
          records.appended({}).sorted(
            Ordering.orElseBy(
              (a, b) => a.n - b.n,
              (r) => r.id,
            ),
          ),
        /^sorted: /,
      ],
      [() => xs.sorted().search(NaN, minus), /^search: .*NaN/],
      [() => records.sorted(), /^sorted: .*no natural order/],
      [() => records.minBy((r) => r), /^minBy: .*no natural order/],
    ])('%s is refused', (run, message) => {
      const forced = () => run().toArray?.();
      expect(forced).toThrow(TypeError);
      expect(forced).toThrow(message);
    });

    test.each([
      (a, b) => (a < b ? -1 : 0),
      (a, b) => (a < b ? -1 : a > b),
      (a, b) => (a > b ? 1 : -1),
      (a, b) => (a >= b ? 1 : -1),
      (a, b) => BigInt(a - b),
      (a, ...rest) => a - rest[0],
    ])('%s sorts', (ordering) => {
      expect([...xs.sorted(ordering)]).toEqual(numbers.toSorted(minus));
    });

    test('infinities are good keys under a subtraction', () => {
      const far = records.concat([-1, -2].map((id) => ({ n: Infinity, id })));
      const byN = (a, b) => a.n - b.n;
      expect([...far.sorted(byN).takeRight(2)].map((r) => r.id)).toEqual([-1, -2]);
      expect(far.max(byN).id).toBe(-1);
      expect(far.map((r) => r.n).sorted(minus).last).toBe(Infinity);
    });

    test('a test of which is greater finds a maximum', () => {
      expect(xs.max((a, b) => a > b)).toBe(Math.max(...numbers));
    });
  });
});

test('a comparator that returns nothing for a tie sorts rows that all tie', () => {
  const byRank = (a, b) => {
    if (a.rank !== b.rank) return a.rank - b.rank;
  };
  const rows = ['b', 'a'].map((name) => ({ rank: 1, name }));
  expect([...Vector.from(rows).sorted(byRank)]).toEqual(rows);
});

test.each([0, 1])('a function of one parameter may put an element first, giving %i for the others', (others) => {
  expect(
    Vector.of('b', 'a', 'x', 'c')
      .sorted((a) => (a === 'x' ? -1 : others))
      .mkString(),
  ).toBe('xbac');
  expect(() => Vector.of(1, 0, 1).sorted((flag) => flag)).toThrow(TypeError);
});

test.each([5, 400])('a later key is compared only where it matters, among %i rows', (size) => {
  const rows = Vector.tabulate(size, (id) => ({ id: -id, name: id ? 'a' : null }));
  expect(rows.sortByAll((r) => r.id, [(r) => r.name, (a, b) => a.localeCompare(b)])).toEqual(rows.reverse());
});

describe('in a sorted collection', () => {
  const threeWay = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

  test('undefined does not pass for the only key', () => {
    const map = SortedMap.from([[1, 'a']], threeWay);
    expect(() => map.updated(undefined, 'x')).toThrow(/^updated: .*undefined/);
    expect(() => map.get(undefined)).toThrow(/^get: .*undefined/);
    expect(() => SortedSet.empty(threeWay).incl(undefined)).toThrow(/^incl: .*undefined/);
  });

  test('a key that the ordering can place may be looked for, whatever it is', () => {
    const set = SortedSet.from(['a', 'b'], (a, b) => a.localeCompare(b));
    expect([set.has(undefined), set.has(null), set.has(NaN)]).toEqual([false, false, false]);
  });

  test.each([(a, b) => (a > b ? 1 : 0), (a, b) => (a < b ? -1 : 0)])('%s loses nothing', (oneSided) => {
    expect([...SortedSet.empty(oneSided).incl(3).incl(1).incl(5)]).toEqual([1, 3, 5]);
    expect([...PriorityQueue.empty(oneSided).enqueue(3).enqueue(1).enqueue(2)]).toEqual([1, 2, 3]);
  });
});
