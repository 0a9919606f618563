// The pipelines, as each library spells them. Each is a function of the rows, and ends in a fully computed result.
//
// An application has many pipelines, each written at a place of its own with callbacks of its own. So the suite imports
// this file once for each variant (`pipelines.js?variant=1`). The calls here then see one callback each, and an engine
// may inline it into an `Array` method, while the calls inside a library see them all.
import { load } from '../harness/built.js';

export const variants = [
  {
    test: (flight) => flight.delay > 0,
    amount: (flight) => flight.delay,
    firstTest: (flight) => flight.distance > 1000,
    ratio: (flight) => flight.delay / flight.distance,
    secondTest: (x) => x > 0,
    rounded: (x) => Math.round(x * 100),
    rare: (minutes) => minutes > 120,
    pair: (flight) => [flight.origin, flight.destination],
    label: (flight) => flight.origin,
    category: (flight) => flight.destination,
    rank: (flight) => flight.distance,
    score: (flight) => -flight.delay,
  },
  {
    test: (flight) => flight.distance < 800,
    amount: (flight) => flight.distance,
    firstTest: (flight) => flight.delay > 15,
    ratio: (flight) => flight.distance / 8,
    secondTest: (minutes) => minutes < 90,
    rounded: (minutes) => Math.ceil(minutes),
    rare: (miles) => miles > 2400,
    pair: (flight) => [flight.destination, flight.origin],
    label: (flight) => flight.destination,
    category: (flight) => flight.origin,
    rank: (flight) => flight.delay,
    score: (flight) => -flight.distance,
  },
  {
    test: (flight) => flight.origin !== 'ORD',
    amount: (flight) => Math.abs(flight.delay),
    firstTest: (flight) => flight.destination < 'M',
    ratio: (flight) => flight.delay / 60,
    secondTest: (hours) => hours < 1,
    rounded: (hours) => Math.floor(hours * 4),
    rare: (minutes) => minutes > 60,
    pair: (flight) => (flight.delay > 0 ? [flight.origin, flight.destination] : [flight.origin]),
    label: (flight) => (flight.delay > 0 ? flight.origin : flight.destination),
    category: (flight) => (flight.distance > 1000 ? 'long' : 'short'),
    rank: (flight) => flight.delay / flight.distance,
    score: (flight) => flight.delay,
  },
];

const { test, amount, firstTest, ratio, secondTest, rounded, rare, pair, label, category, rank, score } =
  variants[new URL(import.meta.url).searchParams.get('variant') ?? 0];
const add = (a, b) => a + b;

export const pipelines = {
  async perennial() {
    const { View } = await load();
    return {
      sum: (rows) => View.from(rows).filter(test).map(amount).sum(),
      fourStages: (rows) => View.from(rows).filter(firstTest).map(ratio).filter(secondTest).map(rounded).toArray(),
      earlyExit: (rows) => View.from(rows).map(amount).filter(rare).take(10).toArray(),
      distinct: (rows) => View.from(rows).flatMap(pair).distinct().toArray(),
      groupBy: (rows) => View.from(rows).groupBy(label),
      countBy: (rows) => View.from(rows).countBy(category),
      sortBy: (rows) => View.from(rows).sortBy(rank).toArray(),
      topTen: (rows) => View.from(rows).sortBy(score).take(10).toArray(),
      small: (rows) => View.from(rows).filter(test).map(label).toArray(),
    };
  },

  async lodash() {
    const { default: _ } = await import('lodash');
    return {
      sum: (rows) => _(rows).filter(test).map(amount).sum(),
      fourStages: (rows) => _(rows).filter(firstTest).map(ratio).filter(secondTest).map(rounded).value(),
      earlyExit: (rows) => _(rows).map(amount).filter(rare).take(10).value(),
      distinct: (rows) => _(rows).flatMap(pair).uniq().value(),
      groupBy: (rows) => _(rows).groupBy(label).value(),
      countBy: (rows) => _(rows).countBy(category).value(),
      sortBy: (rows) => _(rows).sortBy(rank).value(),
      topTen: (rows) => _(rows).sortBy(score).take(10).value(),
      small: (rows) => _(rows).filter(test).map(label).value(),
    };
  },

  async remeda() {
    const { pipe, filter, map, sum, take, flatMap, unique, groupBy, countBy, sortBy } = await import('remeda');
    return {
      sum: (rows) => pipe(rows, filter(test), map(amount), sum()),
      fourStages: (rows) => pipe(rows, filter(firstTest), map(ratio), filter(secondTest), map(rounded)),
      earlyExit: (rows) => pipe(rows, map(amount), filter(rare), take(10)),
      distinct: (rows) => pipe(rows, flatMap(pair), unique()),
      groupBy: (rows) => groupBy(rows, label),
      countBy: (rows) => countBy(rows, category),
      sortBy: (rows) => sortBy(rows, rank),
      topTen: (rows) => pipe(rows, sortBy(score), take(10)),
      small: (rows) => pipe(rows, filter(test), map(label)),
    };
  },

  async 'lazy.js'() {
    const { default: Lazy } = await import('lazy.js');
    return {
      sum: (rows) => Lazy(rows).filter(test).map(amount).sum(),
      fourStages: (rows) => Lazy(rows).filter(firstTest).map(ratio).filter(secondTest).map(rounded).toArray(),
      earlyExit: (rows) => Lazy(rows).map(amount).filter(rare).take(10).toArray(),
      distinct: (rows) => Lazy(rows).map(pair).flatten().uniq().toArray(),
      groupBy: (rows) => Lazy(rows).groupBy(label).toObject(),
      countBy: (rows) => Lazy(rows).countBy(category).toObject(),
      sortBy: (rows) => Lazy(rows).sortBy(rank).toArray(),
      topTen: (rows) => Lazy(rows).sortBy(score).take(10).toArray(),
      small: (rows) => Lazy(rows).filter(test).map(label).toArray(),
    };
  },

  // Here the native methods are a peer.
  Array: () => ({
    sum: (rows) => rows.filter(test).map(amount).reduce(add, 0),
    fourStages: (rows) => rows.filter(firstTest).map(ratio).filter(secondTest).map(rounded),
    earlyExit: (rows) => rows.map(amount).filter(rare).slice(0, 10),
    distinct: (rows) => [...new Set(rows.flatMap(pair))],
    groupBy: (rows) =>
      rows.reduce((groups, row) => ((groups[label(row)] ??= []).push(row), groups), Object.create(null)),
    countBy: (rows) =>
      rows.reduce((counts, row) => {
        const key = category(row);
        counts[key] = (counts[key] ?? 0) + 1;
        return counts;
      }, Object.create(null)),
    sortBy: (rows) => rows.toSorted((a, b) => rank(a) - rank(b)),
    topTen: (rows) => rows.toSorted((a, b) => score(a) - score(b)).slice(0, 10),
    small: (rows) => rows.filter(test).map(label),
  }),
};
