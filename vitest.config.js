import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SLOW } from './test/slow.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const resolve = {
  alias: [
    { find: /^perennial-collections$/, replacement: here('src/index.ts') },
    { find: /^perennial-collections\/(\w+)$/, replacement: `${here('src')}/$1/index.ts` },
  ],
};

/** Each has a command of its own. */
const ELSEWHERE = ['test/browser/**', 'test/package/**', ...SLOW];

/** The tests of these folders leave no global state changed, so they share processes, and load the library once. */
const SHARING =
  'test/{bench,codec,collections,conformance,folds,for,immutable/behaviour,lazy,match,model,nested,robustness,scala}/**/*.test.js';

const project = (test) => ({ resolve, test: { testTimeout: 120_000, hookTimeout: 120_000, ...test } });

export default defineConfig({
  resolve,
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      project({ name: 'shared', include: [SHARING], exclude: ELSEWHERE, isolate: false }),
      project({
        name: 'isolated',
        include: ['test/**/*.test.js'],
        exclude: [SHARING, ...ELSEWHERE],
        typecheck: {
          enabled: true,
          include: ['test/**/*.test-d.ts'],
          tsconfig: 'test/tsconfig.json',
          // The fast compiler. `npm run typecheck` checks the same files with the project's own.
          checker: here('node_modules/typescript-7/bin/tsc'),
        },
      }),
    ],
  },
});
