import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { outputOf, programs } from './programs.js';
import { entries, installedIn, manifest } from './tools.js';

const { project } = inject('folders');

test('every entry point has a program', () => {
  expect(new Set(programs.map(({ entry }) => entry))).toEqual(new Set(entries));
});

describe.each([
  ['import', 'mjs'],
  ['require', 'cjs'],
])('by %s', (_, extension) => {
  test.each(programs)('$title', ({ file, expected }) => {
    expect(outputOf(project, `${file}.${extension}`)).toBe(expected);
  });
});

test('by both in one process', () => {
  copyFileSync(new URL('consumer/both.mjs', import.meta.url), join(project, 'both.mjs'));
  expect(outputOf(project, 'both.mjs')).toBe('15 values agree');
});

test('it installs the build, the shim, its README and its licence, and no other package', () => {
  const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'));
  expect(visible(join(project, 'node_modules'))).toEqual([manifest.name]);
  expect(visible(installedIn(project)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'immutable',
    'package.json',
    'shim',
  ]);
});
