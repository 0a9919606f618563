/** What the names in the guide's tables stand for, in each data set. */
import { readFileSync } from 'node:fs';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../../node_modules/vega-datasets/data/${name}.json`, import.meta.url), 'utf8'));

function namesFor(records, { value, key, num, gappy }) {
  // `ys` overlaps `xs` in part.
  const [xs, ys] = [records.slice(0, -20), records.slice(-40)];
  const x = xs[1000];
  const ranked = xs.toSorted((a, b) => num(a) - num(b));
  const [v] = xs.map(value).filter((each, i, all) => all.indexOf(each) < i);
  const sequences = {
    xs,
    ys,
    ranked,
    vs: xs.map(value),
    ws: ys.map(value),
    ns: xs.map(num),
    sorted: ranked.map(num),
    pairs: xs.map((each) => [key(each), Math.sign(num(each))]),
    rows: ys.map(Object.values),
    nested: ys.map((each) => [value(each), [key(each), [num(each), [gappy(each)]]]]),
  };
  // The test passes at both ends, so that each `…While` has something to take.
  const least = Math.min(num(xs[0]), num(xs.at(-1)));
  const others = {
    x,
    v,
    n: num(x),
    key,
    num,
    gappy,
    test: (each) => num(each) >= least,
    same: (a, b) => key(a) === key(b),
    f: (...args) => `<${args.join()}>`,
    path: ['all', 3, Object.keys(x)[1]],
  };
  // lodash changes these, so each run has its own.
  const nested = () => ({
    doc: { all: structuredClone(ys), picks: { first: { ...ys[0] }, last: { ...ys[1] } } },
    patch: { picks: { first: { ...ys[2], note: 'new' }, last: undefined, extra: ys[3] } },
  });
  const obj = Object.fromEntries(xs.map((each) => [`${value(each)}!`, each]));
  const names = [
    ...Object.keys(obj)
      .filter((name) => /^\w+!$/.test(name))
      .slice(3, 9),
    'absent',
  ];
  return { sequences, others: { ...others, names }, obj, nested };
}

export const datasets = {
  films: namesFor(read('movies'), {
    value: (film) => film.Title,
    key: (film) => film.Distributor,
    num: (film) => film['IMDB Rating'] ?? 0,
    gappy: (film) => film['US DVD Sales'],
  }),
  flights: namesFor(read('flights-2k'), {
    value: (flight) => flight.destination,
    key: (flight) => flight.origin,
    num: (flight) => flight.distance,
    gappy: (flight) => flight.delay || null,
  }),
};
