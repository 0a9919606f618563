import { HashSet, List, Vector } from 'perennial-collections';
import { decode, encode } from 'perennial-collections/codec';
import { expect, test } from 'vitest';
import { inChildProcess } from '../support/child.js';
import { upTo } from '../support/kinds.js';
import { viaText } from './support.js';

const inSmallHeap = inChildProcess(new URL('bombs.js', import.meta.url), ['--max-old-space-size=256']);

test('input past a limit is refused within 256 MB', () => {
  const special = {
    'deep nesting': 'maxDepth',
    'saving deep nesting': 'maxDepth',
    'doubled arrays': 'maxSize',
    'doubled vectors': 'maxSize',
    'many huge vectors': 'maxSize',
    'saving doubled arrays': 'maxSize',
    'a vector of runs past the longest': 'a size of at most',
    'a huge bigint': 'digits',
    'saving a sparse array': 'holes',
  };
  const results = inSmallHeap('explode');
  expect(results).toEqual(results.map(([name]) => [name, `RangeError: ${special[name] ?? 'maxWork'}`]));
  expect(results).toHaveLength(21);
});

test('each version in a document takes little, whatever its base', () => {
  expect(inSmallHeap('withinLimits', 4000)).toEqual([10_000, 1, 5009, 10_001, 10_002]);
});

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

test('a long list takes no stack', () => {
  const xs = List.range(0, 50_000);
  expect(viaText([xs, xs.prepended(-1)])[1].size).toBe(50_001);
});
