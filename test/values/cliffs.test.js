/** Data within the limits takes neither exponential nor quadratic work, and does not overflow the stack. */
import * as P from 'perennial-collections';
import { caseClass } from 'perennial-collections/match';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';

const { Equivalence, HashMap, HashSet, List, OrderedMap, OrderedSet, Some, Vector, equals, hash } = P;
const { tieBreak } = Equivalence.natural;

class Pair extends caseClass('Pair', 'left', 'right') {}

/** Throws once it has been read more often than any polynomial walk of 40 levels would. */
function leaf(id) {
  let reads = 0;
  const read = (result) => (++reads > 100_000 ? expect.unreachable('The leaf was read too often') : result);
  return { id, equals: (other) => read(other.id === id), hashCode: () => read(1) };
}

describe.each([
  ['tuples', (v) => [v, v]],
  ['records', (v) => ({ a: v, b: v })],
  ['vectors', (v) => Vector.of(v, v)],
  ['lists', (v) => List.of(v, Some(v))],
  ['maps', (v) => HashMap.of([1, v], [2, v])],
  ['sets', (v) => HashSet.of([1, v], [2, v])],
  ['case classes', (v) => new Pair(v, v)],
])('shared parts in %s', (_, double) => {
  const shared = (id) => upTo(40).reduce((v) => double(v), leaf(id));

  test('are read a bounded number of times', () => {
    const [a, b, c] = [shared(1), shared(1), shared(2)];
    expect([equals(a, b), equals(a, c), hash(a) === hash(b), tieBreak(a, b)]).toEqual([true, false, true, 0]);
    if (a.equals) expect([a.equals(b), a.hashCode() === b.hashCode()]).toEqual([true, true]);
  });
});

test('what one comparison remembered is forgotten by the next', () => {
  const [a, b] = [upTo(2000), upTo(2000)];
  const before = hash([[a]]);
  expect(equals([[a]], [[b]])).toBe(true);
  a[0] = -1;
  expect([equals([[a]], [[b]]), hash([[a]]) === before]).toEqual([false, false]);
});

const mark = Symbol('mark');
const symbols = upTo(1024).map(() => Symbol('same'));
const spelled = (zero, one) => (i) => upTo(10).map((bit) => ((i >> bit) & 1 ? one : zero));

test.each([
  ['symbols with one description', (i) => symbols[i]],
  ['symbols in tuples', (i) => [symbols[i]]],
  ['symbols in sets', (i) => HashSet.of(symbols[i], 1)],
  ['records that differ under a symbol', (i) => ({ [mark]: i })],
  ['records that differ in a symbol', (i) => ({ [symbols[i]]: 1 })],
  ['strings and bigints', spelled('1', 1n)],
  ['null and its text', spelled(null, 'null')],
  ['dates and numbers', spelled(new Date(5), 5)],
  ['a symbol and its text', spelled(mark, 'Symbol(mark)')],
  ['maps', (i) => HashMap.of([1, spelled(true, 'true')(i)])],
])('keys that differ only as %s take n log n comparisons', (_, keyOf) => {
  let calls = 0;
  const counting = { hash, tieBreak, equals: (a, b) => (calls++, equals(a, b)) };
  const set = upTo(1024).reduce((xs, i) => xs.incl(keyOf(i)), HashSet.empty(counting));
  expect([set.size, upTo(1024).every((i) => set.has(keyOf(i)))]).toEqual([1024, true]);
  expect(calls).toBeLessThan(10 * 1024);
});

test('the identity equivalence orders symbols with one description', () => {
  const [a, b] = symbols;
  const order = Equivalence.identity.tieBreak;
  expect([order(a, a), Math.sign(order(a, b)) * Math.sign(order(b, a))]).toEqual([0, -1]);
});

test('equal keys tie, whatever their kinds and orders', () => {
  const [a, b] = symbols;
  for (const [x, y] of [
    [OrderedSet.of(a, b, '1', 1n), OrderedSet.of(1n, '1', b, a)],
    [OrderedMap.of([a, 1], [b, 2]), HashMap.of([b, 2], [a, 1])],
    [
      { [a]: 0, [b]: NaN, c: 1 },
      { c: 1, [b]: NaN, [a]: -0 },
    ],
    [List.of(0, 1), P.Range.exclusive(0, 2)],
  ])
    expect(tieBreak(x, y)).toBe(0);
});

describe('nesting whose levels take much stack', () => {
  const burn = (frames, f) => (frames === 0 ? f() : [burn(frames - 1, f)][0]);
  class Heavy {
    constructor(content) {
      this.content = content;
    }
    equals(other) {
      return burn(40, () => equals(this.content, other.content));
    }
    hashCode() {
      return burn(40, () => hash(this.content));
    }
  }
  const nested = (depth, core) => upTo(depth).reduce((x) => new Heavy(x), core);

  test('is compared and hashed up to the limit', () => {
    expect([equals(nested(1000, 1), nested(1000, 1)), equals(nested(1000, 1), nested(1000, 2))]).toEqual([true, false]);
    expect(hash(nested(1000, 7))).toBe(7);
  });

  test('is refused past it, and in a cycle', () => {
    const cycle = nested(1, 0);
    cycle.content = nested(2, cycle);
    expect(() => hash(nested(1001, 1))).toThrow('hash: the data is nested deeper than 1000 levels');
    expect(() => hash(cycle)).toThrow('hash: the data is cyclic');
  });

  test('leaves a method that never ends its own overflow, and no trace', () => {
    const endless = { equals: () => true, hashCode: () => endless.hashCode() + 1 };
    expect(() => hash([[endless]])).toThrow(/call stack/);
    expect(hash(nested(1000, 7))).toBe(7);
  });
});

test('a cycle is named so, whatever lies beside it', () => {
  const cyclic = () => ((o) => Object.assign(o, { self: o }))({ tags: [], more: { a: [{}] } });
  for (const call of [() => hash(cyclic()), () => equals(cyclic(), cyclic()), () => P.mergedDeep(cyclic(), cyclic())])
    expect(call).toThrow(/the data is cyclic/);
});
