import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import {
  Failure,
  HashSet,
  Left,
  List,
  None,
  Right,
  Some,
  Success,
  Vector,
  View,
  equalityTester,
  equals,
  hash,
} from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { KINDS, MAPS, SEQS, SETS, isMap, make, ofNumbers, upTo } from '../support/kinds.js';
import { Key } from '../support/probes.js';

const symbol = Symbol('s');
class Plain {}

/** Values in one row are equal, and values in different rows are not. */
const CLASSES = [
  [0, -0],
  [NaN, 0 / 0],
  [1],
  ['1'],
  [1n, BigInt('1')],
  [true],
  ['true'],
  [''],
  [null],
  [undefined],
  [0.5],
  [2 ** 53],
  [Infinity],
  [symbol],
  [Symbol('s')],
  [Symbol.for('s'), Symbol.for('s')],
  ['Symbol(s)'],
  [[], []],
  [[1, [NaN, 0]], [1, [NaN, -0]], runInNewContext('[1, [NaN, 0]]')],
  [[undefined], Array(1)],
  [[1, 2]],
  [[2, 1]],
  [{}, Object.create(null)],
  [{ a: undefined }],
  [{ b: undefined }],
  [{ 0: 1, 1: 2 }],
  [{ [symbol]: 1 }, { [symbol]: 1 }],
  [{ [symbol]: 2 }],
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, runInNewContext('({ a: 1, b: [2] })')],
  [{ a: [2], b: 1 }],
  [
    { equals: 1, hashCode: 2 },
    { equals: 1, hashCode: 2 },
  ],
  [JSON.parse('{"__proto__": 1}'), JSON.parse('{"__proto__": 1}')],
  [new Date(1), new Date(1)],
  [new Date(2)],
  [new Date(NaN), new Date('no')],
  [new Key(1), new Key(1)],
  [new Key(2)],
  [new Plain()],
  [new Plain()],
  [new Map()],
  [new Map()],
  [/a/],
  [/a/],
  [() => 1],
  [() => 1],
  [Some([1]), Some([1])],
  [Some(undefined)],
  [None],
  [Left(1), Left(1)],
  [Right(1)],
  [Success(1)],
  [Failure(1), Failure(1)],
  [Some(1)],
  [List.of(1, 2), Vector.of(1, 2)],
  [List.of(2, 1)],
  [List.of(), Vector.of()],
  [HashSet.of()],
  [HashSet.of(1, 2), HashSet.of(2, 1)],
  [View.of(1, 2)],
  [View.of(1, 2)],
];

test('equals holds within each class of values, and nowhere else', () => {
  const values = CLASSES.flatMap((members, row) => members.map((value) => ({ value, row })));
  for (const a of values)
    for (const b of values) expect(equals(a.value, b.value), `rows ${a.row} and ${b.row}`).toBe(a.row === b.row);
});

test('equal values have one 32-bit hash', () => {
  for (const members of CLASSES)
    expect(members.map((value) => hash(value))).toEqual(members.map(() => hash(members[0]) | 0));
});

test('a copy of any data is equal and hashes alike', () => {
  const data = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true, withSparseArray: false });
  fc.assert(
    fc.property(fc.clone(data, 2), ([a, b]) => equals(a, b) && hash(a) === hash(b)),
    { seed: 1, numRuns: 500 },
  );
});

test('a Date from another realm is a Date', () => {
  const foreign = runInNewContext('new Date(5)');
  expect([equals(foreign, new Date(5)), equals(new Date(5), foreign), hash(foreign)]).toEqual([
    true,
    true,
    hash(new Date(5)),
  ]);
});

test('any hashCode is folded into 32 bits', () => {
  for (const code of [0.5, 2 ** 40, -0, NaN]) {
    const result = hash({ equals: () => true, hashCode: () => code });
    expect(result).toBe(result | 0);
  }
});

test.each([
  ['strings', (i) => `key${i}`],
  ['fractions', (i) => i / 8 + 0.01],
  ['multiples of 2^32', (i) => (i + 1) * 2 ** 32],
  ['pairs', (i) => [i % 100, Math.floor(i / 100)]],
  ['records', (i) => ({ x: i % 100, y: Math.floor(i / 100) })],
  ['sets', (i) => HashSet.of(i % 100, 100 + Math.floor(i / 100))],
  ['dates', (i) => new Date(1.7e12 + i * 864e5)],
])('the hashes of %s are spread', (_, valueOf) => {
  const hashes = upTo(10_000).map((i) => hash(valueOf(i)));
  expect(new Set(hashes).size).toBeGreaterThan(9990);
  expect(new Set(hashes.map((h) => h & 1023)).size).toBeGreaterThan(1000);
});

describe.each([0, 3, 100])('collections of %i', (size) => {
  const familyOf = (kind) => [SEQS, SETS, MAPS].find((family) => family.includes(kind));

  test.each(KINDS)('%s equals its own family, across kinds', (kind) => {
    const xs = ofNumbers(kind, upTo(size));
    expect(xs.equals(xs)).toBe(true);
    for (const other of [null, undefined, 1, [...xs], new Set(xs)]) expect(xs.equals(other)).toBe(false);
    for (const other of KINDS) {
      const related = familyOf(kind) === familyOf(other) && kind !== 'View' && other !== 'View';
      const ys = ofNumbers(other, SEQS.includes(other) ? upTo(size) : upTo(size).reverse());
      expect(xs.equals(ys), other).toBe(related);
      if (related) expect(xs.hashCode(), other).toBe(ys.hashCode());
      expect(xs.equals(ofNumbers(other, upTo(size + 1))), other).toBe(false);
      if (size > 0) expect(xs.equals(ofNumbers(other, upTo(size + 1).slice(1))), other).toBe(false);
      if (size > 0 && isMap(other)) expect(xs.equals(ys.updated(size - 1, -1)), other).toBe(false);
    }
  });
});

test('lazy lists of unknown size are compared to the end of both', () => {
  const lazy = (size) => make('LazyList', upTo(size).values());
  expect([lazy(3).equals(lazy(3)), lazy(3).equals(lazy(4)), lazy(4).equals(lazy(3))]).toEqual([true, false, false]);
  expect(make('LazyList', [undefined].values()).equals(lazy(0))).toBe(false);
});

test('equalityTester judges only pairs of this library’s values', () => {
  expect([
    equalityTester(List.of(1), Vector.of(1)),
    equalityTester(Some(1), Some(2)),
    equalityTester([1], [1]),
    equalityTester(null, None),
  ]).toEqual([true, false, undefined, undefined]);
});
