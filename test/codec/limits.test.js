import { HashSet, List, PriorityQueue, SortedMap, SortedSet, Vector } from 'perennial-collections';
import { decode, encode } from 'perennial-collections/codec';
import { expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { BOMBS } from './bombs.js';
import { viaText } from './support.js';

const nested = (depth) => upTo(depth).reduce((part, i) => (i % 2 ? [part] : Vector.of(part)), 1);

test('saving and opening stop at the same depth, which can be raised', () => {
  expect(viaText(nested(1000))).toHaveLength(1);
  expect(() => encode(nested(1001))).toThrow('nested deeper than 1000 levels');
  const options = { maxDepth: 20_000 };
  const deep = encode(nested(20_000), options);
  expect(() => decode(deep)).toThrow(RangeError);
  expect(decode(deep, options)).toHaveLength(1);
});

test('the expanded size is counted exactly, also through what versions share', () => {
  const heavy = upTo(999);
  for (const [first, second, size] of [
    [Vector.from([heavy, ...upTo(99)]), (xs) => xs.updated(0, 0), 1 + 1100 + 101],
    [List.of(heavy, 1, 2), (xs) => xs.tail, 1 + 1003 + 3],
    [HashSet.from([heavy, ...upTo(99)]), (set) => set.excl(heavy), 1 + 1100 + 100],
  ]) {
    const value = [first, second(first)];
    expect(decode(encode(value, { maxSize: size }), { maxSize: size })).toHaveLength(2);
    expect(() => encode(value, { maxSize: size - 1 })).toThrow('maxSize');
    expect(() => decode(encode(value), { maxSize: size - 1 })).toThrow('maxSize');
  }
});

test('a value whose keys are too much work to open is refused when it is saved', () => {
  const key = upTo(1000);
  const sets = upTo(200).map((n) => HashSet.of(key, n));
  expect(() => encode(sets, { maxWork: 0 })).toThrow('maxWork');
  expect(viaText(sets)).toHaveLength(200);
});

const [arrays, strings] = [upTo(2).map((i) => [i, ...upTo(1000)]), upTo(2).map((i) => `${i}`.repeat(64_000))];

test.each([
  ['SortedSet', () => SortedSet.from(arrays)],
  ['SortedMap', () => SortedMap.from(arrays.map((key) => [key, 0]))],
  ['PriorityQueue', () => PriorityQueue.from(arrays)],
  ['Set', () => new Set(strings)],
  ['Map', () => new Map(strings.map((key) => [key, 0]))],
])('so is one with such keys in a %s', (_, make) => {
  const value = upTo(400).map(make);
  expect(() => decode(encode(value), { maxWork: 0 })).toThrow('maxWork');
  expect(() => encode(value, { maxWork: 0 })).toThrow('maxWork');
});

test('a very long string is read once, however many versions hold it', () => {
  const image = 'x'.repeat(4e6);
  const similar = `${image.slice(0, 777)}y${image.slice(778)}`;
  const value = [image, similar, ...upTo(5000).map((step) => ({ step, image })), similar];
  expect(encode(value).nodes.filter((node) => typeof node === 'string')).toHaveLength(2);
  expect(viaText(value).at(-1) === similar).toBe(true);
}, 10_000);

test('a long list takes no stack', () => {
  const xs = List.range(0, 50_000);
  expect(viaText([xs, xs.prepended(-1)])[1].size).toBe(50_001);
});

// The slow test tries all of these and more, under a cap on memory.
test.each([
  'doubled vectors',
  'a huge key',
  'two huge sorted keys',
  'a patch with a huge key',
  'a patch that compares huge vectors',
])('%s: refused at once', (name) => expect(BOMBS[name]).toThrow(RangeError));
