import { defineConfig } from 'vitest/config';

/** Tests of the package as npm installs it. They build a copy of the checkout, and plain `npm test` leaves them out. */
export default defineConfig({
  test: {
    include: ['test/package/**/*.test.js'],
    globalSetup: 'test/package/setup.js',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
