/** What only shows with keys that are equal but not identical, or whose own hashes collide. */
import { describe, expect, test } from 'vitest';
import { MAPS, classOf, isSorted, upTo } from '../support/kinds.js';

const HASHES = { 'distinct hashes': (id) => id, 'colliding hashes': (id) => id % 3 };

describe.each(MAPS)('%s', (kind) => {
  describe.each(Object.entries(HASHES))('with %s', (_, hashOf) => {
    const key = (id, side) => ({ id, side, equals: (other) => other.id === id, hashCode: () => hashOf(id) });
    const ordering = isSorted(kind) ? (a, b) => a.id - b.id : undefined;
    const create = (size, side, value) =>
      classOf(kind).from(
        upTo(size).map((id) => [key(id, side), value]),
        ordering,
      );

    test.each([
      [9, 9],
      [9, 200],
      [200, 9],
    ])('the receiver’s key stays, between sizes %i and %i', (size, otherSize) => {
      const [mine, theirs] = [create(size, 'mine', 1), create(otherSize, 'theirs', 2)];
      for (const result of [mine.concat(theirs), mine.concat([...theirs]), mine.merged(theirs, (_, other) => other)]) {
        const common = result.filterKeys(({ id }) => id < 9);
        expect([...common].map(([{ side }, value]) => [side, value])).toEqual(Array(9).fill(['mine', 2]));
      }
    });

    test('equals sees any one value that differs', () => {
      const xs = create(9, 'mine', 1);
      expect(xs.equals(create(9, 'theirs', 1))).toBe(true);
      expect(upTo(9).filter((id) => xs.equals(xs.updated(key(id), 2)))).toEqual([]);
    });

    test('NaN over NaN is no change, and -0 over 0 is one', () => {
      const xs = create(9, 'mine', NaN);
      expect(xs.updated(key(4), NaN)).toBe(xs);
      expect(create(9, 'mine', 0).updated(key(4), -0).get(key(4))).toBe(-0);
    });
  });
});
