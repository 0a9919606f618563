import fc from 'fast-check';
import { LazyList, Range, Vector, View } from 'perennial-collections';
import { expect, test } from 'vitest';
import { kindOf } from '../support/kinds.js';

const MAX = Number.MAX_SAFE_INTEGER;

test('small ranges hold what a loop gives', () => {
  for (let start = -3; start <= 3; start++) {
    for (let end = -4; end <= 4; end++) {
      for (const step of [-3, -2, -1, 1, 2, 3]) {
        const through = [];
        for (let x = start; step > 0 ? x <= end : x >= end; x += step) through.push(x);
        expect([...Range.inclusive(start, end, step)]).toEqual(through);
        expect([...Range.exclusive(start, end, step)]).toEqual(through.filter((x) => x !== end));
      }
    }
  }
});

test('any range of safe integers agrees with arithmetic on bigints', () => {
  const near = (centre) => fc.integer({ min: -5, max: 5 }).map((offset) => centre + offset);
  const safe = fc.oneof(fc.maxSafeInteger(), near(0), near(MAX - 5), near(5 - MAX), near(2 ** 31), near(-(2 ** 32)));
  const property = fc.property(safe, safe, safe.filter(Boolean), fc.maxSafeNat(), (start, end, stride, pick) => {
    const step = end < start ? -Math.abs(stride) : Math.abs(stride);
    const size = (BigInt(end) - BigInt(start)) / BigInt(step) + 1n;
    if (size > MAX) return void expect(() => Range.inclusive(start, end, step)).toThrow(RangeError);

    const range = Range.inclusive(start, end, step);
    const at = (index) => BigInt(start) + BigInt(index) * BigInt(step);
    const i = pick % Number(size);
    const [element, last] = [Number(at(i)), Number(at(size - 1n))];
    expect([range.size, range.get(i), range.last, range.get(range.size)]).toEqual([
      Number(size),
      element,
      last,
      undefined,
    ]);
    expect([range.drop(i).head, range.take(i + 1).last, range.reverse().at(-1 - i)]).toEqual([
      element,
      element,
      element,
    ]);
    expect([range.drop(i).size, range.take(i).size]).toEqual([Number(size) - i, i]);
    expect(range.drop(i).take(2).toArray()).toEqual(i + 1 < size ? [element, Number(at(i + 1))] : [element]);
    expect(range.sum()).toBe(Number(((at(0) + at(size - 1n)) * size) / 2n));
    expect([element, Number(at(-1)), Number(at(size))].map((x) => range.contains(x))).toEqual([true, false, false]);
    if (Math.abs(step) > 1) expect(range.contains(element + 1)).toBe(false);
    expect(range.reverse().reverse().equals(range)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('contains only its own integers', () => {
  const range = Range.inclusive(-2, 2);
  expect([0.5, NaN, Infinity, '1', 1n, null, undefined].filter((x) => range.contains(x))).toEqual([]);
  expect([range.contains(-0), Range.empty().contains(0)]).toEqual([true, false]);
});

test('never gives negative zero', () => {
  const zeros = [
    Range.inclusive(-0, 1).head,
    Range.inclusive(2, -2, -2).get(1),
    Range.inclusive(0, -2, -1).reverse().last,
    Range.empty().sum(),
    Range.empty().size,
    Range.inclusive(0, 3).take(-0).size,
  ];
  expect(zeros).toEqual(zeros.map(() => 0));
});

test('a cut of a huge range is a range, and the rest is a Vector', () => {
  const range = Range.exclusive(0, 1e15);
  const cuts = [
    range.tail,
    range.init,
    range.slice(-3),
    range.takeRight(2),
    range.dropWhile((x) => x < 3),
    range.indices(),
    ...range.splitAt(1e14),
  ];
  expect(cuts.map(kindOf)).toEqual(cuts.map(() => 'Range'));
  expect(
    range
      .takeRight(2)
      .map((x) => x)
      .equals(Vector.of(1e15 - 2, 1e15 - 1)),
  ).toBe(true);
  expect(range.search(7e14)).toEqual({ found: true, index: 7e14 });
  expect(range.zip('ab').toArray()).toEqual([
    [0, 'a'],
    [1, 'b'],
  ]);
});

test('equal ranges hash alike, however they were written', () => {
  for (const [a, b] of [
    [Range.exclusive(0, 1e15, 2), Range.inclusive(0, 1e15 - 1, 2)],
    [Range.inclusive(5, 5, 3), Range.exclusive(5, 4, -1)],
    [Range.exclusive(9, 0), Range.empty()],
    [Range.exclusive(0, 100), Vector.range(0, 100)],
  ]) {
    expect([a.equals(b), b.equals(a), a.hashCode()]).toEqual([true, true, b.hashCode()]);
  }
  expect(Range.exclusive(0, 1e15).equals(Range.exclusive(0, 2e15, 2))).toBe(false);
});

test.each([
  [0, 5, 0],
  [0.5, 5, 1],
  [0, 5.5, 1],
  [0, 5, 0.5],
  [NaN, 5, 1],
  [0, NaN, 1],
  [0, Infinity, 1],
  [2 ** 53, 0, -1],
])('refuses %d, %d, %d', (...args) => {
  for (const method of ['exclusive', 'inclusive']) {
    expect(() => Range[method](...args)).toThrow(RangeError);
    expect(() => Range[method](...args)).toThrow(`Range.${method}`);
  }
});

test.each(Object.entries({ View, LazyList }))(
  'an endless %s.range ends in an error at the safe integers',
  (_, Kind) => {
    expect([...Kind.range(MAX - 1, Infinity).take(2)]).toEqual([MAX - 1, MAX]);
    expect(() => [...Kind.range(MAX - 1, Infinity).take(3)]).toThrow('range: expected a safe integer');
    expect(() => [...Kind.range(-MAX, -Infinity, -1).take(2)]).toThrow(RangeError);
  },
);
