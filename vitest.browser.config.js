import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

/** Tests that drive a real Chromium from Node. Plain `npm test` leaves them out. */
export default defineConfig({
  resolve: base.resolve,
  test: {
    include: ['test/browser/**/*.test.js'],
    // One browser at a time.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
