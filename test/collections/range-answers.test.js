import fc from 'fast-check';
import { NoSuchElementError, Ordering, Range, Vector } from 'perennial-collections';
import { expect, test } from 'vitest';
import { checkStructure } from '../support/structure.js';

const small = fc.integer({ min: -12, max: 12 });
const ranges = fc.tuple(small, small, fc.constantFrom(1, 2, 5, -1, -3)).map((parts) => Range.exclusive(...parts));
const numbers = fc.oneof(small, fc.constantFrom(-0, 0.5, NaN, Infinity, -Infinity, '1', undefined));
const slices = fc.oneof(ranges, fc.array(small, { maxLength: 2 }));

function outcome(call, receiver) {
  try {
    return String(call(receiver));
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

test('a range answers as the Vector of its elements does, errors included', () => {
  const property = fc.property(ranges, numbers, numbers, slices, (range, a, b, slice) => {
    const calls = [
      ...['get', 'contains', 'grouped'].map((method) => (xs) => xs[method](a)),
      ...['indexOf', 'lastIndexOf', 'sliding'].map((method) => (xs) => xs[method](a, b)),
      ...['indexOfSlice', 'lastIndexOfSlice', 'startsWith'].map((method) => (xs) => xs[method](slice, a)),
      ...['containsSlice', 'endsWith', 'sameElements'].map((method) => (xs) => xs[method](slice)),
      ...['mean', 'lastOption', 'distinct', 'toVector'].map((method) => (xs) => xs[method]()),
      ...['min', 'max', 'minOption', 'maxOption', 'sorted'].flatMap((method) =>
        [undefined, Ordering.natural, (x, y) => y - x].map((ordering) => (xs) => xs[method](ordering)),
      ),
    ];
    const vector = Vector.from([...range]);
    expect(calls.map((call) => outcome(call, range))).toEqual(calls.map((call) => outcome(call, vector)));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test('a range too long to read answers from its three numbers', () => {
  const range = Range.exclusive(4e15, -4e15, -2);
  expect([range.min(), range.max(), range.mean()]).toEqual([-4e15 + 2, 4e15, 1]);
  expect([range.indexOf(0), range.lastIndexOf(0), range.indexOf(1)]).toEqual([2e15, 2e15, -1]);
  expect([range.indexOfSlice([0, -2]), range.lastIndexOfSlice(range.slice(7, 9))]).toEqual([2e15, 7]);
  expect(range.containsSlice([2, 0, 2])).toBe(false);
  expect(
    range
      .grouped(1e15)
      .map((piece) => piece.head)
      .toArray(),
  ).toEqual([4e15, 2e15, 0, -2e15]);
  expect(() => range.grouped(2)).toThrow(/^grouped: .*size/);
  expect(() => Range.empty().max()).toThrow(NoSuchElementError);
});

test('the pieces of a long range are vectors, whose elements are computed as they are read', () => {
  const range = Range.exclusive(0, 2e9);
  for (const size of [7, 1e5, 3e8]) {
    const pieces = range.grouped(size);
    expect(pieces.size).toBe(Math.ceil(2e9 / size));
    expect(pieces.get(5)).toBeInstanceOf(Vector);
    expect([pieces.get(5).get(3), pieces.last.last]).toEqual([5 * size + 3, 2e9 - 1]);
  }
  expect(range.sliding(1e9).get(12345).last).toBe(1e9 + 12344);
  expect(
    range
      .reverse()
      .sorted()
      .updated(1e9, -1)
      .slice(1e9 - 1, 1e9 + 2)
      .toArray(),
  ).toEqual([1e9 - 1, -1, 1e9 + 1]);
});

test.each([33, 64, 65, 1056, 1057, 32_801])('a computed vector of %i keeps the invariants', (size) => {
  const piece = Range.exclusive(0, 1e8).grouped(size).get(1);
  checkStructure(piece);
  expect(piece.equals(Range.exclusive(size, 2 * size))).toBe(true);
  checkStructure(piece.concat(piece).removedAt(20).appended(0));
});
