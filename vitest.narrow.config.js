import { defineConfig } from 'vitest/config';
import { narrowed } from './docs/playground/narrow.js';
import base from './vitest.config.js';

/** The model tests on the playground's build with nodes of 4, where small inputs make deep trees. */
export default defineConfig({
  resolve: base.resolve,
  plugins: [{ name: 'nodes of 4', enforce: 'pre', transform: narrowed }],
  test: {
    include: ['test/model/model.test.js', 'test/playground/exploring.slow.test.js', 'test/playground/*.narrow.js'],
    testTimeout: 300_000,
  },
});
