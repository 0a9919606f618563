import fc from 'fast-check';
import { None, Ordering, Some, Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { OPEN_SEQS, make, upTo } from '../support/kinds.js';
import { counted } from '../support/probes.js';
import { randomIntegers, seeded } from '../support/random.js';

const ASCENDING = [
  -Infinity,
  -1,
  0,
  0.5,
  9,
  10,
  Infinity,
  NaN,
  -1n,
  9n,
  10n,
  '',
  '10',
  '9',
  'Z',
  'a',
  false,
  true,
  new Date(-1),
  new Date(5),
  new Date(NaN),
  [],
  [1],
  [1, 2],
  [1, 'a'],
  [2],
  [NaN],
  [undefined],
  None,
  Some(1),
  Some(2),
  Some(null),
  null,
  undefined,
];

test('the natural order is total', () => {
  ASCENDING.forEach((a, i) =>
    ASCENDING.forEach((b, j) => expect(Math.sign(Ordering.natural(a, b)) + 0, `${i}, ${j}`).toBe(Math.sign(i - j))),
  );
  expect(Ordering.natural(0, -0)).toBe(0);
});

test.each([{}, Symbol('s'), () => 1, new Map(), [{}]].map((value) => [value]))(
  '%o has no natural order, and the error names sortBy',
  (value) => {
    const sort = () => Vector.of(value, value).sorted();
    expect(sort).toThrow(TypeError);
    expect(sort).toThrow('sortBy');
  },
);

test('orderings compose', () => {
  const words = Vector.of('bb', 'a', 'cc', 'd');
  const length = (s) => s.length;
  const sorted = (ordering) => words.sorted(ordering).mkString(' ');
  expect(sorted(Ordering.by(length))).toBe('a d bb cc');
  expect(sorted(Ordering.by(length).reverse())).toBe('bb cc a d');
  expect(sorted(Ordering.natural.reverse())).toBe('d cc bb a');
  expect(sorted(Ordering.by(length).orElseBy((s) => s, Ordering.reverse()))).toBe('d a cc bb');
  expect(
    sorted(
      Ordering.orElseBy(
        Ordering.by(length, (a, b) => b - a),
        (s) => s,
      ),
    ),
  ).toBe('bb cc a d');
});

describe.each(OPEN_SEQS)('%s', (kind) => {
  test('sorts mixed data, and asks the ordering about undefined too', () => {
    const xs = make(kind, Vector.from(ASCENDING).shuffle(seeded(1)).toArray());
    expect(xs.sorted().toArray()).toEqual(ASCENDING);
    expect(xs.sorted(Ordering.reverse()).toArray()).toEqual(ASCENDING.toReversed());
    expect([xs.min(), xs.max()]).toEqual([-Infinity, undefined]);
  });

  test.each([
    ['numbers', (n) => n],
    ['strings', String],
    ['tuples', (n) => [n]],
  ])('sorts stably by %s, computing each key once', (_, wrap) => {
    const keys = randomIntegers(2, 1500, 10);
    const key = counted((i) => wrap(keys[i]));
    expect(make(kind, upTo(1500)).sortBy(key).toArray()).toEqual(upTo(1500).sort((i, j) => keys[i] - keys[j]));
    expect(key.calls).toBe(1500);
  });

  test('sorts any numbers, with NaN last and zeros of either sign left in order', () => {
    const numbers = fc.array(fc.oneof(fc.double(), fc.integer(), fc.constantFrom(0, -0, NaN)), {
      maxLength: 200,
      size: 'max',
    });
    const expected = (xs) => [
      ...xs.filter((x) => x === x).sort((a, b) => (a < b ? -1 : +(a > b))),
      ...xs.filter(Number.isNaN),
    ];
    fc.assert(
      fc.property(numbers, (xs) => void expect(make(kind, xs).sorted().toArray()).toEqual(expected(xs))),
      { seed: 1, numRuns: 50 },
    );
  });
});
