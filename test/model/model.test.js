import fc from 'fast-check';
import { test } from 'vitest';
import { PROPERTIES } from './properties.js';

for (const [seed, { name, property, runs }] of PROPERTIES.entries()) {
  test(name, () => fc.assert(property, { seed, numRuns: runs }));
}
