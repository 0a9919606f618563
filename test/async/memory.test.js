import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../support/bundle.js';

const HEAP = 20;

function runInSmallHeap(path, args = [], env = {}) {
  const { file, remove } = bundle(new URL(path, import.meta.url));
  onTestFinished(remove);
  const options = { encoding: 'utf8', env: { ...process.env, ...env } };
  return execFileSync(process.execPath, [`--max-old-space-size=${HEAP}`, file, ...args], options);
}

test('the example aggregates a file larger than its heap, and removes it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'perennial-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const rows = 600_000;
  const output = runInSmallHeap('../../docs/examples/large-file.js', [`${rows}`], { TMPDIR: folder, TEMP: folder });
  let minutes = 0;
  for (let id = 0; id < rows; id++) minutes += ((id * 7919) % (61 + (id % 72))) - 20;
  expect(Number(/Wrote \d+ rows, (\d+) MB/.exec(output)[1])).toBeGreaterThan(1.5 * HEAP);
  expect(output).toContain(`Read ${rows} rows on 72 routes, ${minutes} minutes`);
  expect(readdirSync(folder)).toEqual([]);
});

test('streaming operations let go of what they have passed on', () => {
  expect(JSON.parse(runInSmallHeap('small-heap.js'))).toEqual([
    20_000,
    19_999,
    19_999,
    ...Array(11).fill(20_000),
    [10_000, 10_000],
  ]);
});
