import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

/** The tests named `*.slow.test.js`, which plain `npm test` leaves out. */
export default defineConfig({
  resolve: base.resolve,
  test: {
    include: ['test/**/*.slow.test.js'],
    exclude: ['test/browser/**', 'test/package/**'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
