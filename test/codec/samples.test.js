import { readFileSync, readdirSync } from 'node:fs';
import { HashSet, OrderedMap, Vector } from 'perennial-collections';
import { decode, patched } from 'perennial-collections/codec';
import { expect, test } from 'vitest';
import { SAMPLES } from './samples.js';
import { OPTIONS, picture } from './support.js';

const folder = new URL('samples/', import.meta.url);
const read = (file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8'));

test.each(Object.keys(SAMPLES))('the sample %s of version 1 is read', (name) => {
  expect(picture(decode(read(`1-${name}.json`), OPTIONS))).toBe(picture(SAMPLES[name]()));
});

test('the sample patch applies', () => {
  const before = { title: 'a', lines: Vector.of('x', 'y'), tabs: OrderedMap.of(['one', 1]), tags: HashSet.empty() };
  const after = { title: 'b', lines: Vector.of('x', 'Y', 'Z'), tabs: OrderedMap.empty(), tags: HashSet.of('new') };
  expect(picture(patched(before, decode(read('1-patch.json'))))).toBe(picture(after));
});

test('the samples have every kind on the page of the format, and the page every kind in them', () => {
  const page = readFileSync(new URL('../../docs/codec-format.md', import.meta.url), 'utf8');
  const firstCells = page
    .split('## Kinds')[1]
    .split('\n## ')[0]
    .match(/^\|[^|]+/gm)
    .join();
  const listed = Array.from(firstCells.matchAll(/`([\w.]+)`/g), ([, kind]) => kind);
  const sampled = readdirSync(folder).flatMap((file) => read(file).types.map(({ kind }) => kind));
  // Node 20 has no Float16Array to make a sample from.
  expect(new Set([...sampled, 'Float16Array'])).toEqual(new Set(listed));
});
