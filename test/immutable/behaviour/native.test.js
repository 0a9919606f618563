import * as Peer from 'immutable';
import * as N from 'perennial-collections';
import { expect, test } from 'vitest';
import * as I from '../../../src/immutable/runtime/exports.js';
import { fromNative, toNative } from '../../../src/immutable/runtime/native.js';

const numbers = (count) => Array.from({ length: count }, (_, i) => i);
const words = (count) => numbers(count).map((n) => `word ${n}`);
const entries = (keys) => keys.map((key, i) => [key, i]);

function objectsIn(root) {
  const found = new Set([root]);
  for (const object of found) {
    for (const key of Reflect.ownKeys(object))
      if (typeof object[key] === 'object' && object[key]) found.add(object[key]);
  }
  return found;
}

/** How many objects `result` holds that `source` does not. */
function addedBy(result, source) {
  const old = objectsIn(source);
  return [...objectsIn(result)].filter((object) => !old.has(object)).length;
}

const KINDS = [
  ['List', N.Vector, words],
  ['Stack', N.List, words],
  ['Map', N.HashMap, (count) => entries(words(count))],
  ['OrderedMap', N.OrderedMap, (count) => entries(words(count))],
  ['Set', N.HashSet, words],
  ['OrderedSet', N.OrderedSet, words],
];

test.each(KINDS)('a %s converts both ways', (name, Native, contents) => {
  for (const size of [0, 3, 9, 500]) {
    const ours = I[name](contents(size));
    const native = Native.from(contents(size));
    for (const result of [toNative(ours), toNative(Peer[name](contents(size)))]) {
      expect(result[Symbol.toStringTag]).toBe(native[Symbol.toStringTag]);
      expect(result.equals(native)).toBe(true);
    }
    for (const result of [fromNative(native), fromNative(toNative(ours))]) {
      expect(result.constructor).toBe(I[name]);
      expect(result.equals(ours) && ours.equals(result)).toBe(true);
    }
  }
});

test.each(KINDS.filter(([name]) => name !== 'Stack'))('a %s shares its tree, there and back', (name, _, contents) => {
  const ours = I[name](contents(5000));
  expect(objectsIn(ours).size).toBeGreaterThan(100);
  expect(addedBy(toNative(ours), ours)).toBeLessThan(20);
  expect(addedBy(fromNative(toNative(ours)), ours)).toBeLessThan(20);
});

test('native collections share their trees where the keys hash alike', () => {
  const sources = [
    N.Vector.from(words(5000)),
    N.List.from(words(5000)),
    N.HashSet.from(numbers(5000)),
    N.HashMap.from(entries(numbers(5000))),
    N.OrderedMap.from(entries(numbers(5000))),
  ];
  for (const native of sources) expect(addedBy(fromNative(native), native)).toBeLessThan(20);
  expect(toNative(fromNative(sources[1]).push('top').pop())).toBe(sources[1]);
});

test('keys that are equal only natively stay apart', () => {
  const [a, b] = [[1], [1]];
  const native = toNative(
    I.Map([
      [a, 'a'],
      [b, 'b'],
    ]),
  );
  expect([native.size, native.get(a), native.get(b)]).toEqual([2, 'a', 'b']);
});

test('neither side sees what the other does next', () => {
  const batch = I.Map(entries(words(50)))
    .asMutable()
    .set('word 1', 'before');
  const native = toNative(batch);
  batch.set('word 1', 'after');
  expect(native.get('word 1')).toBe('before');

  const list = I.List([1]);
  toNative(list).appended(2);
  expect(Object.entries(list)).toEqual(Object.entries(I.List([1])));

  const set = fromNative(N.HashMap.from(entries(numbers(50))).keySet());
  expect(set.add(3)).toBe(set);
});

test('anything else is refused', () => {
  expect(() => toNative([1])).toThrow(/^toNative: expected a List.*got \[1\]/);
  expect(() => fromNative(I.List())).toThrow(/^fromNative: expected a Vector/);
});
