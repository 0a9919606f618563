import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../support/bundle.js';

function bundled(path) {
  const { file, remove } = bundle(new URL(path, import.meta.url));
  onTestFinished(remove);
  return file;
}

const run = (name) => execFileSync(process.execPath, [bundled(`../../docs/examples/${name}`)], { encoding: 'utf8' });

test('the undo history is saved in little more than one version, and reopened', () => {
  const output = run('undo-history.js');
  const [, one, all] = /One version takes (\d+) kB, and all 1001 take (\d+) kB/.exec(output);
  expect(all / one).toBeLessThan(1.3);
  expect(output).toContain('Reopened at "Note 1000". Three undos lead to "Note 997".');
});

test('the worker keeps up by short messages', () => {
  const lines = run('worker-copy.js').trim().split('\n');
  expect(lines.map((line) => line.replace(/^Sent \d{3} bytes\. /, ''))).toEqual(
    [1, 2, 3].map((n) => `${n} orders, ${1e6 - n} in stock`).map((text) => `Here: ${text}. There: ${text}.`),
  );
});

test('the codec does not bring the drop-in with it', () => {
  const sources = (path) => readFileSync(bundled(path), 'utf8').match(/^\/\/ .*src\/immutable\//gm) ?? [];
  expect(sources('../../src/codec/index.ts')).toEqual([]);
  expect(sources('../../src/immutable/index.ts')).not.toEqual([]);
});
