/** Awkward keys behave alike at every size, and crafted ones do not make a collection slow. */
import { Equivalence, HashMap, Some, Vector, hash } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { KEYED, MAPS, OPEN_SEQS, classOf, isMap, isSorted, make, upTo } from '../support/kinds.js';
import { counted } from '../support/probes.js';
import { checkStructure } from '../support/structure.js';
import { caseClass } from 'perennial-collections/match';
import { collidingStrings } from './colliding-strings.js';

const symbol = Symbol('key');

/** Each row has a key and an equal one. No two rows are equal. */
const ORDERABLE = [
  [NaN, 0 / 0],
  [0, -0],
  [1, 1],
  ['1', '1'],
  [1n, BigInt(1)],
  [true, true],
  ['true', 'true'],
  ['', ''],
  [0.1 + 0.2, 0.30000000000000004],
  [0.3, 0.3],
  [1.5, 1.5],
  [2 ** 31, 2 ** 31],
  [-(2 ** 31), -(2 ** 31)],
  [2 ** 32 + 1, 2 ** 32 + 1],
  [2 ** 53, 2 ** 53],
  [1e308, 1e308],
  [Infinity, Infinity],
  [-Infinity, -Infinity],
  [2n ** 80n, 2n ** 80n],
  ...['constructor', '__proto__', 'toString', 'hasOwnProperty', 'NaN', 'null', 'undefined'].map((name) => [name, name]),
  [new Date(1), new Date(1)],
  [new Date(NaN), new Date(NaN)],
  [
    [1, 'a'],
    [1, 'a'],
  ],
  [
    [0, [NaN]],
    [-0, [NaN]],
  ],
  [[], []],
  [[1], [1]],
  [Some(1), Some(1)],
  [undefined, undefined],
  [null, null],
];
const UNORDERABLE = [
  [symbol, symbol],
  ...upTo(2).map(() => Array(2).fill(Symbol('key'))),
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [
    { a: 2, b: 1 },
    { b: 1, a: 2 },
  ],
  [Vector.of(1), make('List', [1])],
];
const ALL = [...ORDERABLE, ...UNORDERABLE];
const filler = (size) => upTo(size).map((i) => (i % 2 ? `filler ${i}` : i + 2));

describe.each([8, 9, 1000])('among %i', (size) => {
  test.each(KEYED)('entries, a %s finds each key by an equal one, and by no other', (kind) => {
    const rows = isSorted(kind) ? ORDERABLE : ALL;
    const element = (key) => (isMap(kind) ? [key, 'value'] : key);
    const base = make(kind, filler(size - 1).map(element));
    rows.forEach(([key, twin], row) => {
      const xs = base['+'](element(key));
      expect(rows.flatMap(([, other], i) => (xs.has(other) ? [i] : []))).toEqual([row]);
      expect([xs.size, xs['+'](element(twin)) === xs, xs['-'](twin).equals(base)]).toEqual([size, true, true]);
      if (isMap(kind)) expect([xs.get(twin), xs.updated(twin, 'new').get(key)]).toEqual(['value', 'new']);
    });
    const together = base.concat(rows.flat().map(element));
    checkStructure(together);
    expect(together.size).toBe(size - 1 + rows.length);
  });

  test.each(OPEN_SEQS)('elements, a %s compares by the same rule', (kind) => {
    const [keys, twins] = [0, 1].map((side) => ALL.map((row) => row[side]));
    const xs = make(kind, [...keys, ...filler(size), ...twins]);
    expect(twins.map((twin) => xs.indexOf(twin))).toEqual(upTo(ALL.length));
    expect(xs.distinct().toArray()).toEqual([...keys, ...filler(size)]);
    expect(xs.diff(twins).toArray()).toEqual([...filler(size), ...twins]);
    expect(xs.intersect(twins).toArray()).toEqual(keys);
    expect(twins.map((twin) => xs.countBy((x) => x).get(twin))).toEqual(twins.map(() => 2));
    expect(
      xs
        .groupBy((x) => x)
        .keys()
        .take(keys.length)
        .toArray(),
    ).toEqual(keys);
    expect(make(kind, ALL.flat()).chopBy((x) => x).size).toBe(ALL.length);
  });
});

test('grouping tells more than 65,536 strings apart', () => {
  const words = Vector.tabulate(70_000, (i) => `w${i}`);
  expect(words.concat(words).distinct().equals(words)).toBe(true);
});

test.each(MAPS)('__proto__ and constructor are keys like any other in %s.toObject', (kind) => {
  const text = '{"__proto__":{"polluted":true},"constructor":1}';
  const object = classOf(kind).fromObject(JSON.parse(text)).toObject();
  expect([Object.keys(object).sort(), object.polluted, object.constructor]).toEqual([
    ['__proto__', 'constructor'],
    undefined,
    1,
  ]);
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  expect(() =>
    make(kind, [
      [1, 'a'],
      ['1', 'b'],
    ]).toObject(),
  ).toThrow(/toObject/);
});

class Name extends caseClass('Name', 'text') {}

describe('50,000 strings with one hash', () => {
  const strings = collidingStrings(50_000);

  test('do collide, and differ', () => {
    expect([new Set(strings).size, new Set(strings.map((s) => hash(s))).size]).toEqual([50_000, 1]);
  });

  /** The natural equivalence with a budget, so that a quadratic run fails early. */
  function budgeted(size) {
    const budget = 8 * size * Math.log2(size);
    const spend = counted(
      () => spend.calls > budget && expect.unreachable(`More than ${Math.round(budget)} comparisons`),
    );
    const { equals, tieBreak } = Equivalence.natural;
    return { hash, equals: (a, b) => (spend(), equals(a, b)), tieBreak: (a, b) => (spend(), tieBreak(a, b)) };
  }

  test('go into a map, and are found there, in n log n comparisons', () => {
    const map = strings.reduce((xs, s, i) => xs.updated(s, i), HashMap.empty(budgeted(strings.length)));
    expect([map.size, strings.every((s, i) => map.get(s) === i)]).toEqual([50_000, true]);
  });

  test.each([
    ['tuples', (s) => [s, 1]],
    ['records', (s) => ({ name: s })],
    ['options', Some],
    ['case classes', (s) => new Name(s)],
    ['vectors', (s) => Vector.of(s)],
  ])('are no worse inside %s', (_, wrap) => {
    const keys = strings.slice(0, 1000).map((s) => wrap(s));
    expect(classOf('OrderedSet').from(keys, budgeted(keys.length)).size).toBe(1000);
  });
});
