/** A faulty comparator gets an error that names the method, and never gives unsorted data. A sound one keeps working. */
import { LazyList, List, Ordering, Vector, View } from 'perennial-collections';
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
      [() => xs.sorted((a, b) => void (a - b)), /^sorted: .*returned nothing/],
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
