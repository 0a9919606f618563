import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { bundle, scratch } from './bundle.js';
import { equalPairs, unequalPairs } from './samples.js';

test('Jest tells unequal collections apart, and accepts equal ones with equalityTester', () => {
  bundle('jest.spec.js', 'jest.spec.cjs');
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const config = { rootDir: scratch, testMatch: ['**/*.spec.cjs'], transform: {}, cacheDirectory: `${scratch}/cache` };
  const flags = ['--config', JSON.stringify(config), '--json', '--runInBand', '--no-watchman'];
  const { stdout, stderr } = spawnSync(process.execPath, [jest, ...flags], { encoding: 'utf8', maxBuffer: 1e8 });

  const results = JSON.parse(stdout || '{}').testResults?.[0].assertionResults ?? [];
  const failures = results.filter(({ status }) => status !== 'passed');
  expect(failures.map(({ title, failureMessages }) => `${title}: ${failureMessages[0].slice(0, 200)}`)).toEqual([]);
  expect(results.length, stderr).toBe(2 * unequalPairs().length + equalPairs().length + 1);
});
