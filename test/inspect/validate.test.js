import fc from 'fast-check';
import { HashMap, HashSet, LazyList, List, OrderedSet, Queue, SortedMap, Vector } from 'perennial-collections';
import { validate } from 'perennial-collections/inspect';
import { expect, test } from 'vitest';
import { TREE } from '../../src/collections/tree-seq.js';
import { LENGTH } from '../../src/core/cons.js';
import { CELL } from '../../src/lazy/lazy-list.js';
import { KINDS, histories } from './support.js';

test.each(Object.keys(KINDS))('gives back every sound %s', (kind) => {
  const property = fc.property(histories(kind), (versions) => versions.every((one) => validate(one) === one));
  fc.assert(property, { seed: 8, numRuns: 10 });
});

test('ends on a ring of lazy cells', () => {
  const ones = LazyList.cons(
    () => 1,
    () => ones,
  );
  ones.get(5);
  expect(validate(ones)).toBe(ones);
});

test.each([
  ['HashSet', (keys) => HashSet.from(keys), 'a key is where its hash leads'],
  ['HashMap', (keys) => HashMap.from(keys.map((key) => [key, 0])), 'a key is where its hash leads'],
  ['OrderedSet', (keys) => OrderedSet.from(keys), 'a key is where its hash leads'],
  ['SortedMap', (keys) => SortedMap.from(keys.map((key) => [key, 0])), 'keys ascend strictly'],
])('finds a key that was changed inside a %s', (_, make, rule) => {
  const keys = Array.from({ length: 200 }, (_, i) => [i]);
  const collection = validate(make(keys));
  keys[3][0] = 1000;
  expect(() => validate(collection)).toThrow(rule);
});

test.each([
  ['List', List.of(1, 2, 3), (list) => list.tail[LENGTH]++, 'a cell is one longer than its tail'],
  ['Vector', Vector.range(0, 100), (vector) => vector[TREE].root.children[0].pop(), 'dense branch'],
  ['Queue', Queue.of(1, 2), (queue) => queue[TREE].back.pop(), 'back buffer'],
  ['LazyList', LazyList.of(1, 2), (list) => (list[CELL].tail.work = () => {}), 'an unforced cell has no tail'],
])('finds a damaged node in a %s', (_, collection, damage, rule) => {
  damage(validate(collection));
  expect(() => validate(collection)).toThrow(rule);
});
