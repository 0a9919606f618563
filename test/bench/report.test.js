import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { publish } from '../../bench/harness/publish.js';
import { toRows } from '../../bench/harness/rows.js';
import scaling from '../../bench/suites/scaling.js';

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

test('a case that a target excepts is not judged, and still counts in the mean', () => {
  const targets = [{ mean: 2, least: 0.5, except: ['lost'] }];
  const [, lost, mean] = toRows({ ...suite, targets }, figures, { whole: true });
  expect([lost.target, mean.speedUp]).toEqual([undefined, '1x']);
});

test('linear growth is judged against that of the native counterpart', () => {
  const growing = (large) => ({ medium: 1, large });
  const measured = { 'a, as x': growing(60), 'b, as x': growing(61), 'native x': growing(30) };
  expect(scaling.rows(measured).map((row) => row.target)).toEqual(['≤ 60x: met', '≤ 60x: MISSED']);
});

test('writing a suite keeps the prose and every other suite and version, and publishes no target', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'perennial-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const read = (name) => readFileSync(join(folder, name), 'utf8').replace(/ +/g, ' ');
  writeFileSync(join(folder, 'performance.md'), 'Before.\n\n<!-- means:start -->\n<!-- means:end -->\n\nAfter.\n');
  const twice = toRows({ ...suite, targets: [{}, { peers: ['b'] }] }, { 'a | b': figures.lost }, { whole: true });
  await publish('list', rows, 'first run', folder, '20.1.0');
  await publish('vector', rows, 'second run', folder, '20.1.0');
  await publish('vector', rows, 'third run', folder, '24.1.0');
  await publish('vector', twice, 'fourth run', folder, '20.1.0');

  const [page, store] = [read('performance.md'), read('benchmarks.md')];
  expect(page).toMatch(/^Before\.[^]*After\.\n$/);
  expect(page.replace(/\(bench.*?\)/g, '').match(/^\| [[S].*/gm)).toEqual([
    '| Suite | Against | Cases | Node 20 | Node 24 |',
    '| [vector] | a, b | 1 | **0.1x** (0.1x) | **1x** (0.1x) |',
    '| [vector] | b | 1 | **2x** (2x) | |',
    '| [list] | a, b | 2 | **1x** (0.1x) | |',
  ]);
  expect(store.match(/\w+ run(?=`)/g)).toEqual(['fourth run', 'third run', 'first run']);
  expect(store).toContain('| won | 1 ms | 100 ms b | 100x | 2 µs |');
  expect(page + store).not.toMatch(/Target|MISSED|≥/);
});
