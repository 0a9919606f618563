import { SIZE, dataset } from '../cases/data.js';
import { load } from '../harness/built.js';

const late = (flight) => flight.delay > 0;
const longHaul = (flight) => flight.distance > 1000;
const delay = (flight) => flight.delay;
const distance = (flight) => flight.distance;
const origin = (flight) => flight.origin;
const destination = (flight) => flight.destination;
const airports = (flight) => [flight.origin, flight.destination];
const pace = (flight) => flight.delay / flight.distance;
const worstFirst = (flight) => -flight.delay;
const positive = (x) => x > 0;
const percent = (x) => Math.round(x * 100);
const veryLate = (minutes) => minutes > 120;
const add = (a, b) => a + b;

const byKey = (groups) => (Symbol.iterator in groups ? [...groups] : Object.entries(groups));
const dates = (flights) => Array.from(flights, (flight) => flight.date + flight.origin);

/** Each pipeline is a function of the rows, and ends in a result that is fully computed. */
function cases(pipelines) {
  const rows = [];
  while (rows.length < SIZE) rows.push(...dataset('flights-20k'));
  const ten = rows.slice(0, 10);
  const over = (input, pipeline, plain) => ({ run: () => pipeline(input), plain });
  return {
    'filter-map-sum': over(rows, pipelines.sum),
    'four stages': over(rows, pipelines.fourStages),
    'early exit': over(rows, pipelines.earlyExit),
    'flatMap-distinct': over(rows, pipelines.distinct),
    groupBy: over(rows, pipelines.groupBy, (groups) => byKey(groups).map(([key, group]) => [key, dates(group)])),
    countBy: over(rows, pipelines.countBy, byKey),
    sortBy: over(rows, pipelines.sortBy, dates),
    'sortBy-take(10)': over(rows, pipelines.topTen, dates),
    '10-row input': over(ten, pipelines.small),
  };
}

export default {
  targets: [
    { mean: 1.4, least: 0.4 },
    { label: 'lodash alone', peers: ['lodash'], mean: 3.5, least: 1 },
  ],
  libraries: {
    async perennial() {
      const { View } = await load();
      return cases({
        sum: (rows) => View.from(rows).filter(late).map(delay).sum(),
        fourStages: (rows) => View.from(rows).filter(longHaul).map(pace).filter(positive).map(percent).toArray(),
        earlyExit: (rows) => View.from(rows).map(delay).filter(veryLate).take(10).toArray(),
        distinct: (rows) => View.from(rows).flatMap(airports).distinct().toArray(),
        groupBy: (rows) => View.from(rows).groupBy(origin),
        countBy: (rows) => View.from(rows).countBy(destination),
        sortBy: (rows) => View.from(rows).sortBy(distance).toArray(),
        topTen: (rows) => View.from(rows).sortBy(worstFirst).take(10).toArray(),
        small: (rows) => View.from(rows).filter(late).map(origin).toArray(),
      });
    },

    async lodash() {
      const { default: _ } = await import('lodash');
      return cases({
        sum: (rows) => _(rows).filter(late).map(delay).sum(),
        fourStages: (rows) => _(rows).filter(longHaul).map(pace).filter(positive).map(percent).value(),
        earlyExit: (rows) => _(rows).map(delay).filter(veryLate).take(10).value(),
        distinct: (rows) => _(rows).flatMap(airports).uniq().value(),
        groupBy: (rows) => _(rows).groupBy(origin).value(),
        countBy: (rows) => _(rows).countBy(destination).value(),
        sortBy: (rows) => _(rows).sortBy(distance).value(),
        topTen: (rows) => _(rows).sortBy(worstFirst).take(10).value(),
        small: (rows) => _(rows).filter(late).map(origin).value(),
      });
    },

    async remeda() {
      const { pipe, filter, map, sum, take, flatMap, unique, groupBy, countBy, sortBy } = await import('remeda');
      return cases({
        sum: (rows) => pipe(rows, filter(late), map(delay), sum()),
        fourStages: (rows) => pipe(rows, filter(longHaul), map(pace), filter(positive), map(percent)),
        earlyExit: (rows) => pipe(rows, map(delay), filter(veryLate), take(10)),
        distinct: (rows) => pipe(rows, flatMap(airports), unique()),
        groupBy: (rows) => groupBy(rows, origin),
        countBy: (rows) => countBy(rows, destination),
        sortBy: (rows) => sortBy(rows, distance),
        topTen: (rows) => pipe(rows, sortBy(worstFirst), take(10)),
        small: (rows) => pipe(rows, filter(late), map(origin)),
      });
    },

    async 'lazy.js'() {
      const { default: Lazy } = await import('lazy.js');
      return cases({
        sum: (rows) => Lazy(rows).filter(late).map(delay).sum(),
        fourStages: (rows) => Lazy(rows).filter(longHaul).map(pace).filter(positive).map(percent).toArray(),
        earlyExit: (rows) => Lazy(rows).map(delay).filter(veryLate).take(10).toArray(),
        distinct: (rows) => Lazy(rows).map(airports).flatten().uniq().toArray(),
        groupBy: (rows) => Lazy(rows).groupBy(origin).toObject(),
        countBy: (rows) => Lazy(rows).countBy(destination).toObject(),
        sortBy: (rows) => Lazy(rows).sortBy(distance).toArray(),
        topTen: (rows) => Lazy(rows).sortBy(worstFirst).take(10).toArray(),
        small: (rows) => Lazy(rows).filter(late).map(origin).toArray(),
      });
    },

    // Here the native methods are a peer.
    Array: () =>
      cases({
        sum: (rows) => rows.filter(late).map(delay).reduce(add, 0),
        fourStages: (rows) => rows.filter(longHaul).map(pace).filter(positive).map(percent),
        earlyExit: (rows) => rows.map(delay).filter(veryLate).slice(0, 10),
        distinct: (rows) => [...new Set(rows.flatMap(airports))],
        groupBy: (rows) =>
          rows.reduce((groups, row) => ((groups[origin(row)] ??= []).push(row), groups), Object.create(null)),
        countBy: (rows) =>
          rows.reduce((counts, row) => {
            const key = destination(row);
            counts[key] = (counts[key] ?? 0) + 1;
            return counts;
          }, Object.create(null)),
        sortBy: (rows) => rows.toSorted((a, b) => distance(a) - distance(b)),
        topTen: (rows) => rows.toSorted((a, b) => worstFirst(a) - worstFirst(b)).slice(0, 10),
        small: (rows) => rows.filter(late).map(origin),
      }),
  },
};
