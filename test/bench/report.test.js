import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { publish } from '../../bench/harness/publish.js';
import { toRows } from '../../bench/harness/rows.js';

const suite = { libraries: { perennial: 0, a: 0, b: 0, Array: 0 }, floor: 'Array', targets: [{ mean: 2, least: 0.5 }] };
const figures = {
  won: { perennial: 0.001, a: 0.5, b: 0.1, Array: 0.000002 },
  lost: { perennial: 0.01, a: 0.001, b: 0.02 },
};
const rows = toRows(suite, figures, { whole: true });

test('a speed-up is against the fastest peer for its case, and is capped in the mean', () => {
  expect(rows).toMatchObject([
    { name: 'won', ours: '1 ms', peer: '100 ms b', speedUp: '100x', floor: '2 µs', target: '≥ 0.5x: met' },
    { name: 'lost', ours: '10 ms', peer: '1 ms a', speedUp: '0.1x', floor: '', target: '≥ 0.5x: MISSED' },
    { name: 'geometric mean', speedUp: '1x', target: '≥ 2x: MISSED' },
  ]);
});

test('the mean of only some cases gets no verdict', () => {
  expect(toRows(suite, { won: figures.won }, { whole: false }).at(-1)).toMatchObject({ speedUp: '10x', target: '' });
});

test('writing one suite keeps the others and the prose, and charts both', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'perennial-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = join(folder, 'performance.md');
  writeFileSync(page, 'Before.\n\n<!-- figures:start -->\n<!-- figures:end -->\n\nAfter.\n');
  await publish('list', rows, 'first run', folder);
  await publish('vector', rows, 'second run', folder);
  await publish('vector', [{ ...rows[1], group: 'again' }], 'third run', folder);

  const text = readFileSync(page, 'utf8');
  expect(text).toMatch(/^Before\.[^]*After\.\n$/);
  expect(text.match(/^\| (vector|list).*?\|.*?\|/gm).map((row) => row.replace(/ +/g, ' '))).toEqual([
    '| vector (again) | lost |',
    '| list | won |',
    '| list | lost |',
    '| list | geometric mean |',
  ]);
  expect(text.match(/\w+ run/g)).toEqual(['third run', 'first run']);
  expect(readFileSync(join(folder, 'performance.svg'), 'utf8').match(/<rect x=/g)).toHaveLength(4);
});
