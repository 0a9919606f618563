import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { afterAll, expect, test } from 'vitest';
import { KINDS } from '../support/kinds.js';
import { bundle } from './bundle.js';
import { sample } from './samples.js';

const worker = new Worker(bundle('worker.js', 'worker.mjs'));
afterAll(() => worker.terminate());

test.each(KINDS)('a %s goes to a worker and back as an array', async (kind) => {
  const xs = sample(kind, 1100);
  worker.postMessage({ kind, elements: xs.toArray() });
  expect(await once(worker, 'message')).toEqual([xs.drop(1).toArray()]);
});
