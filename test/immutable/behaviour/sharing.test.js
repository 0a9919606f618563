/** No version ever changes, whatever is done to those that share its nodes. */
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import * as I from '../../../src/immutable/runtime/exports.js';
import { Arguments } from './arguments.js';

const numbers = (from, count) => I.Range(from, from + count).toArray();
const pairs = (from, count) => numbers(from, count).map((n) => [n, n]);

const listEdits = (g, c) => [
  () => c.push(g.int(99)),
  () => c.unshift(g.int(99)),
  () => c.pop(),
  () => c.shift(),
  () => c.set(g.int(c.size + 3), g.int(99)),
  () => c.insert(g.pick([0, c.size, g.int(c.size + 1)]), g.int(99)),
  () => c.concat(g.pick([[1, 2], I.List(numbers(0, 1100))])),
  () => c.slice(g.int(9), 2000),
];
const mapEdits = (g, c) => [
  () => c.set(g.int(200), g.int(99)),
  () => c.remove(g.int(200)),
  () => c.merge(I.Map(pairs(g.int(200), 12))),
  () => c.map((value) => (value % 7 ? value : value + 1)),
];
const setEdits = (g, c) => [
  () => c.add(g.int(200)),
  () => c.remove(g.int(200)),
  () => c.union(I.Set(numbers(g.int(200), 12))),
];

/** Ways to get a collection that shares with `c`, which may be in a batch. */
const keepers = (c) =>
  I.isList(c)
    ? [() => I.List([0]).concat(c), () => I.List().concat(c, [1])]
    : [() => c.filter(() => true), () => c.constructor(pairs(900, 12)).merge(c)];

test.each([
  ['List', () => I.List(numbers(0, 70)), listEdits],
  ['Map', () => I.Map(pairs(0, 70)), mapEdits],
  ['OrderedMap', () => I.OrderedMap(pairs(0, 70)), mapEdits],
  ['Set', () => I.Set(numbers(0, 70)), setEdits],
  ['OrderedSet', () => I.OrderedSet(numbers(0, 70)), setEdits],
])('the fields of a %s stay as they are, in and out of batches', (_, start, edits) => {
  const g = new Arguments(I, 7);
  // The kept copy is of the fields themselves, which is what a test matcher or a mutation check compares.
  const fieldsOf = (collection) => JSON.stringify(Object.entries(collection));
  const versions = [];
  const keep = (collection) => versions.push([collection, fieldsOf(collection)]);
  keep(start());
  for (let round = 0; round < 60; round++) {
    const [base] = g.pick(versions);
    let plain = base;
    const batched = base.withMutations((batch) => {
      for (let step = 0; step < 8; step++) {
        const { state } = g;
        expect(g.pick(edits(g, batch))()).toBe(batch);
        g.state = state;
        keep((plain = g.pick(edits(g, plain))()));
        if (g.int(4) === 0) keep(g.pick(keepers(batch))());
      }
    });
    expect(batched.equals(plain)).toBe(true);
    keep(batched);
  }
  expect(versions.filter(([collection, fields]) => fieldsOf(collection) !== fields).length).toBe(0);
});

test('a batch can be changed while it is traversed', () => {
  const map = I.Map(pairs(0, 100)).withMutations((batch) => {
    batch.set(-1, -1).forEach((value, key) => (value % 2 ? batch.remove(key) : batch.set(key + 1000, value)));
  });
  expect(map.size).toBe(100);
});

test('matchers that compare fields tell equal small collections from unequal ones', () => {
  deepStrictEqual(I.List([2, 3, 4]).unshift(1).pop(), I.List([1, 2, 3]));
  for (const make of [I.List, I.Stack, I.Set, I.OrderedSet, I.Seq]) notDeepStrictEqual(make([1]), make([2]));
});

test('frozen collections work', () => {
  const freeze = (value) => (Object(value) === value && Object.values(Object.freeze(value)).forEach(freeze), value);
  expect(
    freeze(I.List([1]))
      .push(2)
      .hashCode(),
  ).toBe(freeze(I.List([1, 2])).hashCode());
  expect(
    freeze(I.OrderedMap(pairs(0, 20)))
      .set(20, 0)
      .asImmutable().size,
  ).toBe(21);
  expect(
    freeze(I.Seq([1, 2]).filter(Boolean))
      .cacheResult()
      .butLast()
      .toArray(),
  ).toEqual([1]);
});
