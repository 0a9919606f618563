import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { expect, inject, test } from 'vitest';
import { node, root } from './tools.js';

const { scratch, tarball } = inject('folders');

test('publint has no message, not even a suggestion', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  expect(messages).toEqual([]);
});

test('the types are right under every module resolution, by attw', () => {
  const attw = join(root, 'node_modules/.bin/attw');
  expect(node(scratch, attw, tarball, '--no-definitely-typed')).toContain('No problems found');
});
