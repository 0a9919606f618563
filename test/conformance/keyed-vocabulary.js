/** What every set does, and what every map does. `collection-vocabulary.js` explains the rows. */
import { None, Some } from 'perennial-collections';
import { upTo } from '../support/kinds.js';
import { firstOf, held, shape, shapeOf } from '../support/shapes.js';
import { choices } from './models.js';
import {
  ELEMENT,
  NUMBER,
  OTHERS,
  TEST,
  functions,
  integers,
  iterables,
  optional,
  untraced,
  values,
} from './parameters.js';

const incl = [[ELEMENT], (xs, as, x) => as.same([...xs, x])];
const excl = [[ELEMENT], (xs, as, x) => as.same(xs.filter((other) => other !== x))];
const lacking = (xs, that) => xs.filter((x) => !that.includes(x));
const union = [[OTHERS], (xs, as, that) => as.same([...xs, ...that])];
const intersect = [[OTHERS], (xs, as, that) => as.same(xs.filter((x) => that.includes(x)))];
const diff = [[OTHERS], (xs, as, that) => as.same(lacking(xs, that))];

export const SET_VOCABULARY = {
  has: [[ELEMENT], (xs, _, x) => xs.includes(x)],
  incl,
  '+': incl,
  excl,
  '-': excl,
  union,
  '|': union,
  intersect,
  '&': intersect,
  diff,
  '&~': diff,
  removedAll: diff,
  '--': diff,
  symmetricDiff: [
    [OTHERS],
    (xs, as, that) => as.same([...xs.filter((x) => !that.includes(x)), ...that.filter((x) => !xs.includes(x))]),
  ],
  disjointFrom: [[OTHERS], (xs, _, that) => !xs.some((x) => that.includes(x))],
  'keys of a set': [[], (xs) => shape('View', xs)],
  subsetOf: [[OTHERS], (xs, _, that) => lacking(xs, that).length === 0],
  subsets: [
    [optional(integers(2, -1, 0, 1, 9))],
    (xs, as, size) =>
      shape('View', (size === undefined ? upTo(xs.length + 1) : [size]).flatMap((n) => choices(xs, n)).map(as.same)),
    { longest: 7 },
  ],
  changesTo: [[OTHERS], (xs, as, that) => ({ added: as.same(lacking(that, xs)), removed: as.same(lacking(xs, that)) })],
};

const KEY = values(1, 4, 99);
const KEYS = iterables([1, 99, 1, 4], [], upTo(40));
const lookUp = (xs, key) => xs.filter(([k]) => k === key).map(([, value]) => value);
const without = (xs, keys) => xs.filter(([key]) => !keys.includes(key));
const keysOf = (xs) => xs.map(([key]) => key);
const removed = [[KEY], (xs, as, key) => as.same(without(xs, [key]))];
const removedAll = [[KEYS], (xs, as, keys) => as.same(without(xs, keys))];

export const MAP_VOCABULARY = {
  has: [[KEY], (xs, _, key) => new Map(xs).has(key)],
  get: [[KEY], (xs, _, key) => new Map(xs).get(key)],
  getOption: [[KEY], (xs, _, key) => firstOf(lookUp(xs, key))],
  getOrElse: [[KEY, values(-1, () => -1)], (xs, _, key) => new Map(xs).get(key) ?? -1],
  updated: [[KEY, values(-1, 10, undefined)], (xs, as, key, value) => as.same([...xs, [key, value]])],
  '+': [[values([1, -1], [99, -1])], (xs, as, entry) => as.same([...xs, entry])],
  updatedWith: [
    [
      KEY,
      functions(
        (old) => Some(old.getOrElse(0) + 1),
        () => None,
        (old) => old,
      ),
    ],
    (xs, as, key, f) => {
      const [result] = shapeOf(f(new Map(xs).has(key) ? Some(new Map(xs).get(key)) : None)).Some ?? [];
      return as.same(result === undefined ? without(xs, [key]) : [...xs, [key, result]]);
    },
  ],
  removed,
  '-': removed,
  removedAll,
  '--': removedAll,
  merged: [
    [OTHERS, untraced(optional(functions((value, other, key) => [value, other, key])))],
    (xs, as, that, resolve = (_, other) => other) => {
      const mine = new Map(xs);
      const theirs = held('OrderedMap', that).map(([k, v]) => [k, mine.has(k) ? resolve(mine.get(k), v, k) : v]);
      return as.same([...xs, ...theirs]);
    },
  ],
  mapValues: [[NUMBER], (xs, as, f) => as.same(xs.map(([key, value]) => [key, f(value)]))],
  transform: [
    [functions((key, value) => value - key)],
    (xs, as, f) => as.same(xs.map(([key, value]) => [key, f(key, value)])),
  ],
  filterKeys: [[TEST], (xs, as, test) => as.same(xs.filter(([key]) => test(key)))],
  keys: [[], (xs) => shape('View', keysOf(xs))],
  values: [
    [],
    (xs) =>
      shape(
        'View',
        xs.map(([, value]) => value),
      ),
  ],
  entries: [[], (xs) => shape('View', xs)],
  keySet: [[], (xs, as) => shape(Object.keys(as.same([]))[0].replace('Map', 'Set'), keysOf(xs))],
  toObject: [[], (xs) => Object.fromEntries(xs)],
  changesTo: [
    [OTHERS],
    (xs, as, that) => {
      const theirs = new Map(that);
      return {
        added: as.same(without(that, keysOf(xs))),
        removed: as.same(without(xs, keysOf(that))),
        updated: as.same(
          xs.filter(([k, v]) => theirs.has(k) && theirs.get(k) !== v).map(([k, v]) => [k, [v, theirs.get(k)]]),
        ),
      };
    },
  ],
};
