// The process of one library in one suite. It answers the requests of measure.js, one at a time.
import { createHash } from 'node:crypto';
import { clock, repeat } from './clock.js';
import { loadSuite } from './suites.js';

const WARM_UP_PASSES = 2;

/** A call of this many milliseconds has been compiled by its end, and needs no warming up. */
const LONG_CALL = 100;

const cases = new Map();

function digestOf(name, value) {
  const json = JSON.stringify(value);
  if (json === undefined) throw new Error(`"${name}" gives no result to compare`);
  const digest = `${json.slice(0, 60)} (${createHash('sha1').update(json).digest('hex').slice(0, 12)})`;
  // A slice of a string keeps the whole of it alive, and a copy does not.
  return Buffer.from(digest).toString();
}

const requests = {
  async load(suite, library) {
    const defined = await (await loadSuite(suite)).libraries[library]();
    for (const [name, each] of Object.entries(defined)) cases.set(name, each.call ? { run: each } : each);
    return [...cases.keys()];
  },

  /**
   * Runs each of `all` once, so that they shape the call sites that they share, and then the `chosen` in turn until
   * they are compiled. Gives a digest of the result of each that is chosen.
   */
  async warm(all, chosen, time, compare) {
    const digests = {};
    const quick = [];
    for (const name of all.filter((name) => cases.get(name).run)) {
      const each = cases.get(name);
      const start = performance.now();
      const result = each.run();
      each.async = result instanceof Promise;
      const value = each.async ? await result : result;
      if (!chosen.includes(name)) continue;
      if (performance.now() - start < LONG_CALL) quick.push(each);
      if (compare) digests[name] = digestOf(name, each.plain ? each.plain(value) : value);
    }
    for (let pass = 0; pass < WARM_UP_PASSES; pass++) for (const each of quick) await repeat(each, time);
    return digests;
  },

  figure(name, time) {
    const each = cases.get(name);
    return each.measure ? each.measure() : clock(each, time);
  },
};

process.on('message', async ([request, ...args]) => {
  try {
    process.send({ value: await requests[request](...args) });
  } catch (error) {
    process.send({ error: error.stack ?? String(error) });
  }
});
