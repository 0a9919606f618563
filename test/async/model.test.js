import fc from 'fast-check';
import { test } from 'vitest';
import { ASYNC_PROPERTY } from './model.js';

test('random chains under delays, failures and aborts settle, close every source once, and agree with the model', () =>
  fc.assert(ASYNC_PROPERTY.property, { seed: 16, numRuns: 500 }));
