import * as perennial from 'perennial-collections';
import { expect, test } from 'vitest';

const CLASSES = [
  'Vector',
  'Queue',
  'Range',
  'View',
  'LazyList',
  'HashSet',
  'OrderedSet',
  'SortedSet',
  'HashMap',
  'OrderedMap',
  'SortedMap',
];

test.each(CLASSES)('new %s is refused, and names a factory', (name) => {
  for (const args of [[], [[[1, 2]]], ...(name === 'Range' ? [[0, 10, 2]] : [])]) {
    expect(() => new perennial[name](...args)).toThrow(new RegExp(`^new ${name}: use a factory, such as ${name}\\.`));
  }
});
