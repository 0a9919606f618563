/** Pipelines over a generator or a Node stream against Node's own helpers, and unordered calls against p-map. */
import { Readable } from 'node:stream';
import { dataset } from '../cases/data.js';
import { load } from '../harness/built.js';

const late = (flight) => flight.delay > 0;
const delay = (flight) => flight.delay;
const airports = (flight) => [flight.origin, flight.destination];
const veryLate = (minutes) => minutes > 120;
const add = (a, b) => a + b;
const lateSoon = async (flight) => late(flight);
const delaySoon = async (flight) => delay(flight);
const counted = (counts, { origin }) => counts.set(origin, (counts.get(origin) ?? 0) + 1);
const LIMIT = 8;

/** Each pipeline is a function of a source, which is made anew for each run: a generator, or a Node stream. */
function cases(pipelines) {
  const rows = dataset('flights-20k');
  async function* generated() {
    for (const row of rows) yield row;
  }
  return {
    'filter-map-sum': () => pipelines.sum(generated()),
    'filter-map-sum, Node stream': () => pipelines.sum(Readable.from(rows)),
    'async callbacks': () => pipelines.awaiting(generated()),
    'early exit': () => pipelines.earlyExit(generated()),
    flatMap: () => pipelines.flatMap(generated()),
    countBy: { run: () => pipelines.countBy(generated()), plain: (counts) => [...counts] },
    [`${LIMIT} calls at once`]: () => pipelines.concurrent(generated()),
  };
}

/** `mapAll(source, limit, f)` gives the results of the calls, in any order. */
function unorderedCases(mapAll) {
  const rows = dataset('flights-20k');
  async function* generated() {
    for (const row of rows) yield row;
  }
  const few = rows.slice(0, 2000);
  const nextTurn = (flight) => new Promise((resolve) => setImmediate(resolve, delay(flight)));
  const unevenly = async (flight) => {
    for (let turns = flight.delay > 60 ? 20 : 1; turns > 0; turns--) await nextTurn(flight);
    return delay(flight);
  };
  const row = (run) => ({ run, plain: (results) => results.toSorted((a, b) => a - b) });
  return {
    'unordered, array': row(() => mapAll(rows, LIMIT, delaySoon)),
    'unordered, one at a time': row(() => mapAll(rows, 1, delaySoon)),
    'unordered, 1,000 at once': row(() => mapAll(rows, 1000, delaySoon)),
    'unordered, generator': row(() => mapAll(generated(), LIMIT, delaySoon)),
    'unordered, waiting calls': row(() => mapAll(few, LIMIT, nextTurn)),
    'unordered, uneven calls': row(() => mapAll(few, LIMIT, unevenly)),
  };
}

export default {
  targets: [
    { peers: ['Readable helpers'], mean: 2, least: 2 },
    { peers: ['p-map'], mean: 1, least: 1 },
  ],
  floor: 'for await',
  libraries: {
    async perennial() {
      const { from } = (await load('async')).AsyncView;
      const pipelines = cases({
        sum: (source) => from(source).filter(late).map(delay).sum(),
        awaiting: (source) => from(source).filter(lateSoon).map(delaySoon).sum(),
        earlyExit: (source) => from(source).map(delay).filter(veryLate).take(10).toArray(),
        flatMap: (source) => from(source).flatMap(airports).toArray(),
        countBy: (source) => from(source).countBy((flight) => flight.origin),
        concurrent: (source) => from(source).mapConcurrent(LIMIT, delaySoon).toArray(),
      });
      return { ...pipelines, ...unorderedCases((source, limit, f) => from(source).mapUnordered(limit, f).toArray()) };
    },

    async 'p-map'() {
      const { default: pMap } = await import('p-map');
      return unorderedCases((source, concurrency, f) => pMap(source, f, { concurrency }));
    },

    'Readable helpers'() {
      const from = (source) => (source instanceof Readable ? source : Readable.from(source));
      return cases({
        sum: (source) => from(source).filter(late).map(delay).reduce(add, 0),
        awaiting: (source) => from(source).filter(lateSoon).map(delaySoon).reduce(add, 0),
        earlyExit: (source) => from(source).map(delay).filter(veryLate).take(10).toArray(),
        flatMap: (source) => from(source).flatMap(airports).toArray(),
        countBy: (source) => from(source).reduce(counted, new Map()),
        concurrent: (source) => from(source).map(delaySoon, { concurrency: LIMIT }).toArray(),
      });
    },

    'for await': () =>
      cases({
        async sum(source) {
          let sum = 0;
          for await (const flight of source) if (late(flight)) sum += delay(flight);
          return sum;
        },
        async awaiting(source) {
          let sum = 0;
          for await (const flight of source) if (await lateSoon(flight)) sum += await delaySoon(flight);
          return sum;
        },
        async earlyExit(source) {
          const found = [];
          for await (const flight of source) if (veryLate(delay(flight)) && found.push(delay(flight)) === 10) break;
          return found;
        },
        async flatMap(source) {
          const all = [];
          for await (const flight of source) all.push(...airports(flight));
          return all;
        },
        async countBy(source) {
          const counts = new Map();
          for await (const flight of source) counted(counts, flight);
          return counts;
        },
        async concurrent(source) {
          const [running, results] = [[], []];
          for await (const flight of source)
            if (running.push(delaySoon(flight)) === LIMIT) results.push(await running.shift());
          return results.concat(await Promise.all(running));
        },
      }),
  },
};
