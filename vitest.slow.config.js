import { defineConfig } from 'vitest/config';
import { SLOW } from './test/slow.js';
import base from './vitest.config.js';

/** The slow tests, which plain `npm test` leaves out. */
export default defineConfig({
  resolve: base.resolve,
  test: {
    include: SLOW,
    exclude: ['test/browser/**', 'test/package/**'],
    maxWorkers: base.test.maxWorkers,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
