// Nine chains of several steps over flights, against four libraries' own chains.
import { SIZE, dataset } from '../cases/data.js';
import { pipelines, variants } from '../cases/pipelines.js';

const byKey = (groups) => (Symbol.iterator in groups ? [...groups] : Object.entries(groups));
const dates = (flights) => Array.from(flights, (flight) => flight.date + flight.origin);

/** A case runs its pipeline in each variant. */
async function cases(library) {
  const copies = await Promise.all(
    variants.map(async (_, i) => (await import(`../cases/pipelines.js?variant=${i}`)).pipelines[library]()),
  );
  const rows = [];
  while (rows.length < SIZE) rows.push(...dataset('flights-20k'));
  const over = (input, name, plain = (result) => result) => {
    const [first, second, third] = copies.map((copy) => copy[name]);
    return { run: () => [first(input), second(input), third(input)], plain: (results) => results.map(plain) };
  };
  return {
    'filter-map-sum': over(rows, 'sum'),
    'four stages': over(rows, 'fourStages'),
    'early exit': over(rows, 'earlyExit'),
    'flatMap-distinct': over(rows, 'distinct'),
    groupBy: over(rows, 'groupBy', (groups) => byKey(groups).map(([key, group]) => [key, dates(group)])),
    countBy: over(rows, 'countBy', byKey),
    sortBy: over(rows, 'sortBy', dates),
    'sortBy-take(10)': over(rows, 'topTen', dates),
    '10-row input': over(rows.slice(0, 10), 'small'),
  };
}

export default {
  targets: [{ mean: 1.4, least: 0.6, except: ['10-row input'] }],
  libraries: Object.fromEntries(Object.keys(pipelines).map((library) => [library, () => cases(library)])),
};
