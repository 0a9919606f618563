/**
 * Times a function together with the garbage collection that it causes.
 *
 * Left alone, the collector works on other threads, and one sample pays for the garbage of those before it. So here it
 * has the measured thread only, and each sample pays for its own:
 *
 * - A sample starts with an empty young generation, and ends by collecting it, with the last result still in use.
 * - Full collections run between samples, whenever the heap has doubled. By that rule each byte that reaches the old
 *   generation causes one live byte to be visited, so a sample is charged the measured price of that for each of its own.
 */
import { getHeapStatistics } from 'node:v8';

/** The flags that the process needs. The last two keep the engine from starting full collections of its own. */
export const FLAGS = ['--expose-gc', '--single-threaded-gc', '--heap-growing-percent=400', '--no-memory-reducer'];

const now = () => performance.now() / 1000;
const heapSize = () => getHeapStatistics().used_heap_size;
const collectYoung = () => globalThis.gc({ type: 'minor' });

/** Holds the latest result, so that the compiler cannot drop the work. */
const sink = { result: undefined };

/** The live bytes after the latest full collection, and the seconds that it took for each. */
let [live, price] = [0, 0];

function collectAll() {
  const start = now();
  globalThis.gc();
  live = heapSize();
  price = (now() - start) / live;
}

function callRepeatedly(run, count) {
  for (let i = 0; i < count; i++) sink.result = run();
}

/** Calls a case for about `time` seconds, and at least once. Gives the number of calls. */
export async function repeat({ run, async }, time) {
  const start = now();
  let calls = 0;
  for (let batch = 1; batch >= 1;) {
    if (async) for (let i = 0; i < batch; i++) sink.result = await run();
    else callRepeatedly(run, batch);
    calls += batch;
    // As many more as fit in the time, but few enough that a poor estimate does little harm.
    batch = Math.min(4 * calls, Math.round(calls * (time / (now() - start) - 1)));
  }
  return calls;
}

/** The seconds that one call of a case takes, over about `time` seconds. */
export async function clock(timed, time) {
  sink.result = undefined;
  if (heapSize() > 2 * live) collectAll();
  collectYoung();
  const [before, start] = [heapSize(), now()];
  const calls = await repeat(timed, time);
  collectYoung();
  const elapsed = now() - start;
  sink.result = undefined;
  collectYoung();
  return (elapsed + price * Math.max(0, heapSize() - before)) / calls;
}
