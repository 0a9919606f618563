import assert from 'node:assert';
import fastDeepEqual from 'fast-deep-equal';
import * as Immutable from 'immutable';
import { isEqual } from 'lodash-es';
import { HashMap, LazyList, List, OrderedMap, Range, Some, Vector, View } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import { caseClass } from 'perennial-collections/match';
import { shallowEqual } from 'react-redux';
import { isDeepEqual } from 'remeda';
import { describe, expect, test, vi } from 'vitest';
import { KINDS, make } from '../support/kinds.js';
import { equalPairs, sample, unequalPairs } from './samples.js';

const passes = (assertion) => (a, b) => {
  try {
    assertion(a, b);
    return true;
  } catch (error) {
    if (error.name !== 'AssertionError') throw error;
    return false;
  }
};

/** Those that read the elements, whatever the shape of the nodes. */
const exact = {
  'fast-deep-equal': fastDeepEqual,
  "remeda's isDeepEqual": isDeepEqual,
  'toMatchObject, nested': passes((a, b) => expect(Vector.of(a)).toMatchObject(Vector.of(b))),
  'toMatchObject, nested in a List': passes((a, b) => expect(List.of(0, { a })).toMatchObject(List.of(0, { a: b }))),
};
const cautious = {
  shallowEqual,
  "lodash's isEqual": isEqual,
  "Chai's eql": passes((a, b) => expect(a).to.eql(b)),
};

const morePairs = () => [
  ['a number and its text', Vector.of(1), Vector.of('1')],
  ['a number and its text, wrapped', Some(1), Some('1')],
  ['wrapped, past the printed part', Some(sample('Vector', 200)), Some(sample('Vector', 201))],
  ['the keys of two maps', HashMap.of([1, 0]).keys(), HashMap.of([2, 0]).keys()],
  ['two ranges that print alike', Range.exclusive(0, 1000), Range.exclusive(0, 1001)],
  ['a list that differs at its end', List.range(0, 100), List.range(0, 100).updated(99, 0)],
  ...[Vector.range(0, 40).prepended(0).prepended(0)].map((xs) => ['the same buffers', xs.tail, xs.init]),
];

describe.each(Object.entries({ ...exact, ...cautious }))('%s', (_, same) => {
  test('tells unequal collections apart', () => {
    const confused = [...unequalPairs(), ...morePairs()].filter(([, a, b]) => same(a, b) || same(b, a));
    expect(confused.map(([name]) => name)).toEqual([]);
  });
});

test.each(Object.entries(exact))('%s accepts equal collections of any shape', (_, same) => {
  // It is not for `valueOf` to force a lazy list.
  const pairs = equalPairs().map(([name, ...both]) => [name, ...both.map((xs) => xs.force?.() ?? xs)]);
  expect(pairs.filter(([, a, b]) => !same(a, b)).map(([name]) => name)).toEqual([]);
});

test.each(KINDS)('toMatchObject does not take a missing value for a %s', (kind) => {
  for (const size of [0, 3])
    for (const missing of [undefined, null, 1, {}])
      expect({ xs: missing }).not.toMatchObject({ xs: sample(kind, size) });
});

test('toMatchObject matches the elements in part, as it does those of an array', () => {
  const rows = Vector.of(Vector.of({ id: 1, name: 'Ada' }));
  expect(rows).toMatchObject(Vector.of(Vector.of({ id: expect.any(Number) })));
  expect(rows).not.toMatchObject(Vector.of(Vector.of({ id: 2 })));
});

test.each(KINDS.filter((kind) => !/Lazy|View/.test(kind)))('deepStrictEqual accepts a %s made alike', (kind) => {
  assert.deepStrictEqual(sample(kind, 100), sample(kind, 100));
});

test('an AsyncView equals only itself', () => {
  const [a, b] = [AsyncView.of(1), AsyncView.of(2)];
  for (const same of Object.values({ ...exact, ...cautious })) expect([same(a, a), same(a, b)]).toEqual([true, false]);
});

test('a comparer neither uses up an iterator nor waits for the end of an endless sequence', () => {
  const once = () => View.from([1, 2].values());
  const naturals = () => LazyList.range(0, Infinity);
  for (const same of [shallowEqual, fastDeepEqual, isDeepEqual]) {
    const view = once();
    expect([same(view, once()), same(naturals(), naturals())]).toEqual([false, false]);
    expect(view.toArray()).toEqual([1, 2]);
  }
});

test('a long List overflows no comparer, and deep nesting does not multiply the work', () => {
  expect(isDeepEqual(List.range(0, 50_000), List.range(0, 50_000))).toBe(true);
  const nested = () => Range.exclusive(0, 40).foldLeft(Vector.empty(), (inner) => make('Vector', [inner]));
  expect(nested()).toEqual(nested());
});

describe('valueOf', () => {
  test('gives nothing that could be told from the value', () => {
    const ordered = OrderedMap.from(Range.exclusive(0, 200).map((i) => [i, i]));
    const moved = ordered.removed(150).updated(150, 150);
    for (const value of [ordered, moved, Vector.of(1), List.of(1)]) expect(value.valueOf()).toBe(value);
  });

  test('gives its receiver, also after that of an equal value or a comparison', () => {
    const values = [0, 1, 2].map(() => Vector.of({ n: 1 }));
    const unwrapped = (value) => (typeof value.valueOf === 'function' ? value.valueOf() : value);
    expect(fastDeepEqual(values[0], values[1])).toBe(true);
    for (const unwrap of [(value) => value.valueOf(), unwrapped])
      expect(values.map(unwrap).map((value) => values.indexOf(value))).toEqual([0, 1, 2]);
  });

  test('can be assigned over', () => {
    class Amount extends caseClass('Amount', 'n') {}
    Amount.prototype.valueOf = function () {
      return this.n;
    };
    expect([new Amount(2) + 1, Some(2) + '']).toEqual([3, 'Some(2)']);
  });

  test('remembers nothing once the running code has ended', async () => {
    expect(Vector.of(1).valueOf).toBeDefined();
    Vector.of(1).valueOf();
    await null;
    const next = Vector.of(1);
    expect(next.valueOf()).toBe(next);
  });

  test('forces nothing, and plays no part in a conversion to text', () => {
    const f = vi.fn();
    const [a, b] = [0, 1].map(() => Vector.of(LazyList.tabulate(1, f)));
    expect([fastDeepEqual(a, b), a + '']).toEqual([false, 'Vector(LazyList(<not computed>))']);
    expect(f).not.toHaveBeenCalled();
  });

  test('leaves collections good keys in Immutable.js', () => {
    const map = Immutable.Map([
      [Vector.of(1), 'one'],
      [Vector.of(2), 'two'],
    ]);
    expect([List.of(1), Vector.of(2), Vector.of(3)].map((key) => map.get(key))).toEqual(['one', 'two', undefined]);
  });
});
