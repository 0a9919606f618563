import { Equivalence, HashSet, OrderedMap, OrderedSet } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { MAPS, classOf, upTo } from '../support/kinds.js';

const caseless = Equivalence.by((s) => s.toLowerCase());

describe.each(['HashSet', 'OrderedSet'])('%s', (kind) => {
  const Kind = classOf(kind);

  test('under identity, tells equal objects apart and keeps SameValueZero for primitives', () => {
    const tuples = upTo(100).map(() => [1]);
    const xs = Kind.from([...tuples, NaN, NaN, 0, -0], Equivalence.identity);
    expect([xs.size, xs.has(tuples[7]), xs.has([1]), xs.has(NaN)]).toEqual([102, true, false, true]);
    expect([xs.map((x) => x).size, xs.excl(tuples[0]).size, xs.diff([[1]]).size, xs.toSet().size]).toEqual([
      102, 101, 102, 3,
    ]);
    expect(Kind.from(tuples.slice(0, 2), Equivalence.identity).subsets().size).toBe(4);
  });

  test('reads an operand under its own equivalence', () => {
    const xs = Kind.from(['a', 'B', 'A'], caseless);
    const sorted = (ys) => [...ys].sort().join('');
    for (const that of [['A', 'c'], Kind.of('A', 'c'), Kind.from(['A', 'c'], caseless)]) {
      expect([xs.union(that), xs.intersect(that), xs.diff(that), xs.changesTo(that).added].map(sorted)).toEqual([
        'Bac',
        'a',
        'B',
        'c',
      ]);
    }
    expect([xs.subsetOf(['A', 'b']), Kind.of('A').subsetOf(xs)]).toEqual([true, false]);
  });

  test('whatever keeps its elements keeps its equivalence, and map does not', () => {
    const xs = Kind.builder(caseless).addAll(['a', 'b', 'c', 'd']).result();
    const results = [
      xs.filter(() => false),
      xs.take(1),
      xs.tail,
      xs.partition(() => true)[1],
      xs.grouped(2).head,
      xs.subsets().head,
    ];
    for (const result of results) expect(result.incl('z').has('Z')).toBe(true);
    expect([...xs.map((s) => s.length)]).toEqual([1]);
  });

  test('refuses what is not an equivalence', () => {
    for (const bad of [null, {}, (a, b) => a === b])
      expect(() => Kind.empty(bad)).toThrow(/empty: expected an Equivalence/);
  });
});

test.each(['HashMap', 'OrderedMap'])('%s keeps the first of equal keys, with the last value', (kind) => {
  const xs = classOf(kind).from(
    [
      ['a', 1],
      ['A', 2],
    ],
    caseless,
  );
  expect([[...xs], [...xs.updated('A', 3)], [...xs.merged([['A', 4]])]]).toEqual([[['a', 2]], [['a', 3]], [['a', 4]]]);
  expect([xs.keySet().has('A'), xs.mapValues((x) => -x).get('A')]).toEqual([true, -2]);
});

test('hash order does not depend on history', () => {
  const words = upTo(500).map((i) => `word ${i}`);
  expect([...HashSet.from([...upTo(500), ...words.toReversed()]).removedAll(upTo(500))]).toEqual([
    ...HashSet.from(words),
  ]);
});

test('an ordered key keeps its place until it is removed', () => {
  const xs = OrderedMap.of(['b', 1], ['a', 2], ['c', 3]);
  expect([xs.updated('b', 0), xs.removed('b').updated('b', 0)].map((ys) => ys.keys().mkString())).toEqual([
    'bac',
    'acb',
  ]);
  expect(OrderedSet.of(3, 1, 2).intersect([2, 3]).union([0, 3]).mkString()).toBe('320');
});

describe.each(MAPS)('%s', (kind) => {
  const xs = classOf(kind).of(['a', 1], ['b', undefined]);

  test('tells a stored undefined from a missing key', () => {
    expect([xs.has('b'), xs.getOption('b').kind, xs.getOrElse('b', 0), xs.contains(['b', undefined])]).toEqual([
      true,
      'Some',
      undefined,
      true,
    ]);
    expect([xs.contains(['c', undefined]), xs.updated('c', undefined).size]).toEqual([false, 3]);
    expect(xs.equals(xs.removed('b').updated('c', undefined))).toBe(false);
  });

  test('only get sees a default, and edits keep it', () => {
    const ys = xs.withDefault((key) => `no ${key}`);
    expect([ys.get('a'), ys.get('b'), ys.get('z'), xs.get('z')]).toEqual([1, undefined, 'no z', undefined]);
    expect([ys.has('z'), ys.getOption('z').kind, ys.getOrElse('z', 0), ys.equals(xs)]).toEqual([
      false,
      'None',
      0,
      true,
    ]);
    for (const edited of [ys.updated('c', 3), ys.removed('a'), ys.filter(() => false), ys.concat([['c', 3]])])
      expect(edited.get('z')).toBe('no z');
  });

  test('keys, values and entries serve as iterators and as views', () => {
    const keys = xs.keys();
    const all = [...keys];
    expect([...keys]).toEqual(all);
    expect([keys.next().value, ...keys]).toEqual(all);
    expect(keys.next().done).toBe(true);
    expect(new Map(xs.entries())).toEqual(new Map(xs));
  });

  test('changesTo compares values by equals', () => {
    const ys = classOf(kind).of(['a', [1]], ['b', NaN]);
    expect(
      ys.changesTo([
        ['a', [1]],
        ['b', NaN],
      ]).updated.size,
    ).toBe(0);
  });

  test('merged asks its function about entries that the two sides share', () => {
    const ys = classOf(kind).from(upTo(100).map((i) => [i, 1]));
    expect(
      ys
        .merged(ys.updated(0, 5), (a, b) => a + b)
        .values()
        .sum(),
    ).toBe(204);
  });
});

test.each(['HashSet', 'OrderedSet'])('a %s calls an equivalence as a method, also when hashes collide', (kind) => {
  class Modulo {
    base = 10;
    equals(a, b) {
      return a % this.base === b % this.base;
    }
    hash(a) {
      return (a % this.base) >> 2;
    }
    tieBreak(a, b) {
      return (a % this.base) - (b % this.base);
    }
  }
  const xs = classOf(kind).from(upTo(30), new Modulo());
  expect([xs.size, xs.has(41), xs.excl(41).size]).toEqual([10, true, 9]);
});
