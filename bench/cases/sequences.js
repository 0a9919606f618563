import { SIZE, folders, mappers, seeded, shuffled, tests, upTo } from './data.js';

/** For concat, slice and insert, each of which takes linear time in some library. */
const FEW = 10;

/** Immutable.js's `List`, or anything with its API. */
export const immutableList = ({ List }) => ({
  from: (array) => List(array),
  toArray: (xs) => xs.toArray(),
  append: (xs, x) => xs.push(x),
  prepend: (xs, x) => xs.unshift(x),
  get: (xs, index) => xs.get(index),
  update: (xs, index, x) => xs.set(index, x),
  fold: (xs, zero, f) => xs.reduce(f, zero),
  map: (xs, f) => xs.map(f),
  filter: (xs, test) => xs.filter(test),
  concat: (xs, ys) => xs.concat(ys),
  slice: (xs, from, to) => xs.slice(from, to),
  insert: (xs, index, x) => xs.insert(index, x),
});

/** The cases that need no index, over one library's `api`. */
export function traversalCases(api) {
  const { from, toArray, fold, map, filter } = api;
  const numbers = upTo(SIZE);
  const whole = from(numbers);
  const plain = (results) => results.map(toArray);
  return {
    fold: () => folders.map((f) => fold(whole, 0, f)),
    'for-of'() {
      let sum = 0;
      for (const x of whole) sum = (sum + x) | 0;
      return sum;
    },
    map: { run: () => mappers.map((f) => map(whole, f)), plain },
    filter: { run: () => tests.map((test) => filter(whole, test)), plain },
    'from array': { run: () => from(numbers), plain: toArray },
  };
}

/** The cases of an indexed sequence. An `api` that changes its argument gives `own`, which copies it first. */
export function sequenceCases(api) {
  const { from, toArray, append, prepend, get, update, fold, map, concat, slice, insert, own = (xs) => xs } = api;
  const numbers = upTo(SIZE);
  const indexes = shuffled(numbers);
  const below = seeded(3);
  const whole = from(numbers);

  const pieces = [];
  for (let start = 0, end; start < SIZE; start = end) {
    end = start + 1 + below(1000);
    pieces.push(from(numbers.slice(start, end)));
  }
  const joined = pieces.reduce((xs, ys) => concat(xs, ys));
  const cuts = upTo(FEW).map(() => 1 + below(SIZE / 2));
  const halves = cuts.map((cut) => [from(numbers.slice(0, cut)), from(numbers.slice(cut))]);
  const five = [1, 2, 3, 4, 5];

  const one = (run) => ({ run, plain: toArray });
  const several = (run) => ({ run, plain: (results) => results.map(toArray) });
  const grow = (add) => () => {
    let xs = from([]);
    for (let i = 0; i < SIZE; i++) xs = add(xs, i);
    return xs;
  };
  const readAll = (xs) => () => {
    let sum = 0;
    for (let i = 0; i < SIZE; i++) sum = (Math.imul(sum, 31) + get(xs, indexes[i])) | 0;
    return sum;
  };

  return {
    append: one(grow(append)),
    ...(prepend && { prepend: one(grow(prepend)) }),
    'random get': readAll(whole),
    'random get after concats': readAll(joined),
    update: one(() => {
      let xs = own(whole);
      for (let i = 0; i < SIZE; i++) xs = update(xs, indexes[i], i);
      return xs;
    }),
    ...traversalCases(api),
    concat: several(() => halves.map(([xs, ys]) => concat(xs, ys))),
    slice: several(() => cuts.map((cut) => slice(whole, cut, cut + SIZE / 2))),
    insert: one(() => cuts.reduce((xs, cut) => insert(xs, 2 * cut, -1), own(whole))),
    '5-element round trip'() {
      const xs = map(append(from(five), 6), mappers[0]);
      return [fold(xs, 0, folders[0]), toArray(xs)];
    },
  };
}
