// The process of one library in one suite. It answers the requests of measure.js, one at a time.
import { createHash } from 'node:crypto';
import Benchmark from 'benchmark';
import { loadSuite } from './suites.js';

const WARM_UP_PASSES = 3;
const SLOW_SECONDS = 0.03;

const cases = new Map();

/** Holds the latest result, so that the compiler cannot drop the work. */
const sink = { result: undefined };

/** The mean time of one call in seconds, over about `time` seconds. */
function clock({ run, async, slow }, time) {
  // benchmark.js makes a trial call before each sample, unless the case is deferred. A slow case is spared that.
  const defer = async || slow;
  const direct = () => void (sink.result = run());
  return new Promise((resolve, reject) => {
    const deferred = (timer) => (async ? run() : Promise.resolve().then(run)).then(() => timer.resolve(), reject);
    // benchmark.js pastes a function's source into its loop, away from its closure. A bound function has no source.
    new Benchmark((defer ? deferred : direct).bind(null), {
      defer,
      // One sample, since the rounds do the repeating. Finding its number of calls takes the other half of the time.
      minSamples: 1,
      minTime: time / 2,
      maxTime: -Infinity,
      onError: (event) => reject(event.target.error),
      onComplete: (event) => resolve(event.target.stats.mean),
    }).run();
  });
}

const requests = {
  async load(suite, library) {
    const defined = await (await loadSuite(suite)).libraries[library]();
    for (const [name, each] of Object.entries(defined)) cases.set(name, each.call ? { run: each } : each);
    return [...cases.keys()];
  },

  /** Runs the cases in turn, so that all of them shape the call sites they share. Gives a digest of each result. */
  async warm(names, time, compare) {
    const timed = names.filter((name) => cases.get(name)?.run);
    const digests = {};
    for (const name of timed) {
      const each = cases.get(name);
      const start = performance.now();
      const result = each.run();
      const value = await result;
      each.async = result instanceof Promise;
      each.spent = performance.now() - start;
      each.slow = each.spent > 1000 * SLOW_SECONDS;
      if (!compare) continue;
      const json = JSON.stringify(each.plain ? each.plain(value) : value);
      if (json === undefined) throw new Error(`"${name}" gives no result to compare`);
      digests[name] = `${json.slice(0, 60)} (${createHash('sha1').update(json).digest('hex').slice(0, 12)})`;
    }
    for (let pass = 1; pass <= WARM_UP_PASSES; pass++) {
      for (const each of timed.map((name) => cases.get(name))) {
        const start = performance.now() - each.spent;
        while (each.spent < (2000 * time * pass) / WARM_UP_PASSES) {
          sink.result = await each.run();
          each.spent = performance.now() - start;
        }
      }
    }
    return digests;
  },

  async figure(name, time) {
    const each = cases.get(name);
    sink.result = undefined;
    if (each.measure) return each.measure();
    const seconds = await clock(each, time);
    each.slow = seconds > SLOW_SECONDS;
    return seconds;
  },
};

process.on('message', async ([request, ...args]) => {
  try {
    process.send({ value: await requests[request](...args) });
  } catch (error) {
    process.send({ error: error.stack ?? String(error) });
  }
});
