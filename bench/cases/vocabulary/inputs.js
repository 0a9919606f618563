// The inputs of the vocabulary, by name and size. Each is made once, and is the same in every process.
import { dataset, scattered, seeded, upTo, words } from '../data.js';

const MOST = 150_000;

const made = new Map();
const once = (name, make) => made.get(name) ?? made.set(name, make()).get(name);

const integers = () => once('integers', () => scattered(MOST));
const names = () => once('names', () => words(MOST));
const flights = () => once('flights', () => dataset('flights-20k'));

/** The element of each input at a position. */
const elements = {
  flights(id) {
    const { delay, distance, origin, destination } = flights()[id % 20_000];
    return { id, delay, distance, origin, destination };
  },
  gaps: (i) => (i % 7 ? i : null),
  numbers: (i) => integers()[i],
  doubles: (i) => 1 + (integers()[i] - 2 ** 29) / 2 ** 36,
  bigints: (i) => BigInt(integers()[i]),
  codes: (i) => flights()[i % 20_000].origin,
  pairs: (i) => [names()[i], i],
  triples: (i) => [i, names()[i], i % 7],
};

/** An input, a second one that overlaps half of it, and a copy of the first. */
export const inputs = (name, size) =>
  once(`${name} ${size}`, () => {
    const all = upTo(size * 1.5).map(elements[name]);
    return [all.slice(0, size), all.slice(size / 2), all.slice(0, size)];
  });

/** The key of each type that has a given number. */
const keys = {
  integers: (n) => integers()[n],
  doubles: (n) => integers()[n] / 1000 + 0.0005,
  'short strings': (n) => names()[n],
  'long strings': (n) => `https://example.com/catalogue/${names()[n]}/items/${integers()[n]}`,
  tuples: (n) => names()[n >> 2],
  dates: (n) => 1e12 + integers()[n] * 10,
};

/** Rows with a `key` of a type, among 100 distinct ones or all distinct. They are parsed, as most data is. */
export const keyedRows = (type, few, size) =>
  once(`${type} ${few} ${size}`, () => {
    const below = seeded(3);
    const rows = upTo(size).map((id) => {
      const n = few ? below(100) : id;
      return { id, key: keys[type](n), part: n & 3 };
    });
    return JSON.parse(JSON.stringify(rows)).map((row) => (type === 'dates' ? { ...row, key: new Date(row.key) } : row));
  });
