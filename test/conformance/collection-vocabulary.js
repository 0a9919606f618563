/**
 * What every collection does, as rows of `name: [parameters, model, options]`.
 *
 * A model gets the receiver's elements as an array, the rules for result kinds, and the arguments. With the option
 * `elements`, each number of the input is first made into an element that the method accepts. `longest` bounds the input.
 */
import { numberOf, upTo } from '../support/kinds.js';
import { firstOf, none, order, shape, some } from '../support/shapes.js';
import { clamp, groups, joined, nonEmpty, prefixLength, runs, same, scan, sortedBy, windows } from './models.js';
import {
  ACTION,
  COMBINE,
  COUNT,
  ELEMENT,
  EXPAND,
  KEY,
  NUMBER,
  ORDERING,
  OTHERS,
  PARTIAL,
  SIDE,
  SIZE,
  TEST,
  TRANSFORM,
  functions,
  untraced,
  values,
} from './parameters.js';

const id = (x) => x;
const ZERO = values(5);
const NUMBERS = { elements: id };
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const mapped = (xs, f) => xs.map((x) => f(x));
const kept = (xs, test) => xs.filter((x) => test(x));
const folded = (xs, f, ...zero) => xs.reduce((a, b) => f(a, b), ...zero);
const grouped = (...args) => shape('OrderedMap', groups(...args));
const zipped = (xs, that, f) => xs.slice(0, that.length).map((x, i) => f(x, that[i]));
const cut = (xs, as, index) => [as.part(xs.slice(0, index)), as.part(xs.slice(index))];
const columns = (width) => (xs, as) => upTo(width).map((i) => as.reshaped(xs.map((tuple) => tuple[i])));
const concat = [[OTHERS], (xs, as, that) => as.same([...xs, ...that])];
/** Only a map has pairs for its elements here. */
const texts = (xs) => xs.map((x) => (Array.isArray(x) ? x.join(' -> ') : x));
const SUMMARY = untraced(functions((a) => [a.count(), a.sumBy(numberOf), a.toArray()]));
const summary = (xs) => [xs.length, total(xs.map(numberOf)), xs];

/** `min`, `minOption`, `minBy` and `minByOption`, or the same for `max`. The first of the extremes wins. */
function extremes(name, sign) {
  const best = (xs, key, ordering = order) => sortedBy(xs, key, (a, b) => sign * ordering(a, b));
  return {
    [name]: [[ORDERING], (xs, _, ordering) => nonEmpty(best(xs, id, ordering))[0]],
    [`${name}Option`]: [[ORDERING], (xs, _, ordering) => firstOf(best(xs, id, ordering))],
    [`${name}By`]: [[KEY, ORDERING], (xs, _, key, ordering) => nonEmpty(best(xs, key, ordering))[0]],
    [`${name}ByOption`]: [[KEY, ORDERING], (xs, _, key, ordering) => firstOf(best(xs, key, ordering))],
  };
}

export const COLLECTION_VOCABULARY = {
  size: [[], (xs) => xs.length],
  isEmpty: [[], (xs) => xs.length === 0],
  nonEmpty: [[], (xs) => xs.length > 0],
  head: [[], (xs) => nonEmpty(xs)[0]],
  last: [[], (xs) => nonEmpty(xs).at(-1)],
  tail: [[], (xs, as) => as.part(nonEmpty(xs).slice(1))],
  init: [[], (xs, as) => as.part(nonEmpty(xs).slice(0, -1))],
  headOption: [[], firstOf],
  lastOption: [[], (xs) => firstOf(xs.slice(-1))],

  map: [[TRANSFORM], (xs, as, f) => as.same(mapped(xs, f))],
  mapConserve: [[TRANSFORM], (xs, as, f) => as.same(mapped(xs, f))],
  flatMap: [[EXPAND], (xs, as, f) => as.same(xs.flatMap((x) => [...f(x)]))],
  flatten: [[], (xs, as) => as.same(xs.flat()), { elements: (x) => [x, x + 1].slice(x % 3) }],
  filter: [[TEST], (xs, as, test) => as.same(kept(xs, test))],
  filterNot: [[TEST], (xs, as, test) => as.same(xs.filter((x) => !test(x)))],
  filterNotNullish: [
    [],
    (xs, as) => as.same(xs.filter((x) => x != null)),
    { elements: (x) => [0, null, undefined, x][x % 4] },
  ],
  collect: [[PARTIAL], (xs, as, f) => as.same(xs.flatMap((x) => [...f(x)]))],
  collectFirst: [
    [PARTIAL],
    (xs, _, f) => {
      for (const x of xs) for (const value of f(x)) return some(value);
      return none;
    },
  ],
  partition: [
    [TEST],
    (xs, as, test) => {
      const passed = mapped(xs, test);
      return [as.same(xs.filter((_, i) => passed[i])), as.same(xs.filter((_, i) => !passed[i]))];
    },
  ],
  partitionMap: [
    [SIDE],
    (xs, as, f) => {
      const sides = mapped(xs, f);
      return ['Left', 'Right'].map((kind) => as.reshaped(sides.filter((x) => x.kind === kind).map((x) => x.value)));
    },
  ],
  forEach: [[ACTION], (xs, _, f) => xs.forEach((x) => (Array.isArray(x) ? f(x[1], x[0]) : f(x)))],
  tapEach: [[ACTION], (xs, as, f) => (mapped(xs, f), as.part(xs))],

  foldLeft: [[ZERO, COMBINE], (xs, _, zero, f) => folded(xs, f, zero)],
  foldRight: [[ZERO, COMBINE], (xs, _, zero, f) => xs.reduceRight((result, x) => f(x, result), zero)],
  reduce: [[COMBINE], (xs, _, f) => folded(nonEmpty(xs), f)],
  'reduce from an initial value': [[COMBINE, values(5, undefined)], (xs, _, f, zero) => folded(xs, f, zero)],
  reduceRight: [[COMBINE], (xs, _, f) => folded(nonEmpty(xs).toReversed(), f)],
  'reduceRight from an initial value': [
    [COMBINE, values(5, undefined)],
    (xs, _, f, zero) => folded(xs.toReversed(), f, zero),
  ],
  reduceOption: [[COMBINE], (xs, _, f) => (xs.length ? some(folded(xs, f)) : none)],
  scanLeft: [[ZERO, COMBINE], (xs, as, zero, f) => as.reshaped(scan(xs, zero, f))],
  scanRight: [
    [ZERO, COMBINE],
    (xs, as, zero, f) => as.reshaped(scan(xs.toReversed(), zero, (a, x) => f(x, a)).reverse()),
  ],

  exists: [[TEST], (xs, _, test) => xs.some((x) => test(x))],
  forall: [[TEST], (xs, _, test) => xs.every((x) => test(x))],
  count: [[TEST], (xs, _, test) => kept(xs, test).length],
  find: [[TEST], (xs, _, test) => xs.find((x) => test(x))],
  findOption: [[TEST], (xs, _, test) => firstOf(xs.slice(prefixLength(xs, (x) => !test(x))))],
  contains: [[ELEMENT], (xs, _, element) => xs.some((x) => same(x, element))],

  sum: [[], total, NUMBERS],
  sumBy: [[NUMBER], (xs, _, f) => total(mapped(xs, f))],
  mean: [[], (xs) => total(nonEmpty(xs)) / xs.length, NUMBERS],
  meanBy: [[NUMBER], (xs, _, f) => total(mapped(nonEmpty(xs), f)) / xs.length],
  sumBigIntBy: [
    [functions((x) => BigInt(numberOf(x)) << 60n)],
    (xs, _, f) => mapped(xs, f).reduce((a, b) => a + b, 0n),
  ],
  product: [[], (xs) => xs.reduce((a, b) => a * b, 1), NUMBERS],
  ...extremes('min', 1),
  ...extremes('max', -1),

  take: [[COUNT], (xs, as, n) => as.part(xs.slice(0, clamp(n)))],
  drop: [[COUNT], (xs, as, n) => as.part(xs.slice(clamp(n)))],
  takeRight: [[COUNT], (xs, as, n) => as.part(xs.slice(clamp(xs.length - n)))],
  dropRight: [[COUNT], (xs, as, n) => as.part(xs.slice(0, clamp(xs.length - n)))],
  takeWhile: [[TEST], (xs, as, test) => cut(xs, as, prefixLength(xs, test))[0]],
  dropWhile: [[TEST], (xs, as, test) => cut(xs, as, prefixLength(xs, test))[1]],
  slice: [[COUNT, COUNT], (xs, as, from, to) => as.part(xs.slice(from, to))],
  'slice to the end': [[COUNT], (xs, as, from) => as.part(xs.slice(from))],
  span: [[TEST], (xs, as, test) => cut(xs, as, prefixLength(xs, test))],
  splitAt: [[COUNT], (xs, as, n) => cut(xs, as, clamp(n))],

  grouped: [[SIZE], (xs, as, size) => as.pieces(windows(xs, size, size))],
  sliding: [[SIZE, SIZE], (xs, as, size, step) => as.pieces(windows(xs, size, step))],
  'sliding by one': [[SIZE], (xs, as, size) => as.pieces(windows(xs, size, 1))],
  chopBy: [[KEY], (xs, as, key) => as.pieces(runs(xs, key))],
  groupBy: [[KEY], (xs, as, key) => grouped(xs, key, id, as.piece)],
  groupMap: [[KEY, NUMBER], (xs, as, key, value) => grouped(xs, key, value, as.reshapedPiece)],
  groupMapReduce: [
    [KEY, NUMBER, { ...COMBINE, untraced: true }],
    (xs, _, key, value, f) => grouped(xs, key, value, (group) => folded(group, f)),
  ],
  countBy: [[KEY], (xs, _, key) => grouped(xs, key, id, (group) => group.length)],
  keyBy: [[KEY], (xs, _, key) => grouped(xs, key, id, (group) => group.at(-1))],
  keyMap: [[KEY, NUMBER], (xs, _, key, value) => grouped(xs, key, value, (group) => group.at(-1))],
  aggregate: [[SUMMARY], (xs) => summary(xs)],
  aggregateBy: [[KEY, SUMMARY], (xs, _, key) => grouped(xs, key, id, summary)],

  concat,
  '++': concat,
  zip: [[OTHERS], (xs, as, that) => as.reshaped(zipped(xs, that, (a, b) => [a, b]))],
  zipWith: [[OTHERS, COMBINE], (xs, as, that, f) => as.reshaped(zipped(xs, that, f))],
  zipAll: [
    [OTHERS, values(-1), values(-2)],
    (xs, as, that, a, b) => as.reshaped(upTo(Math.max(xs.length, that.length)).map((i) => [xs[i] ?? a, that[i] ?? b])),
  ],
  zipWithIndex: [[], (xs, as) => as.reshaped(xs.map((x, i) => [x, i]))],
  innerJoin: [[OTHERS, KEY, NUMBER], (xs, as, ...args) => as.reshaped(joined(xs, ...args, [])), { longest: 10 }],
  leftJoin: [
    [OTHERS, KEY, NUMBER],
    (xs, as, ...args) => as.reshaped(joined(xs, ...args, [undefined])),
    { longest: 10 },
  ],
  unzip: [[], columns(2), { elements: (x) => [x, x % 3] }],
  unzip3: [[], columns(3), { elements: (x) => [x, x % 3, x + 1] }],

  mkString: [[], (xs) => texts(xs).join('')],
  'mkString with a separator': [[values('; ')], (xs, _, separator) => texts(xs).join(separator)],
  'mkString with ends': [[values('<'), values(';', ''), values('>')], (xs, _, a, b, c) => a + texts(xs).join(b) + c],
  view: [[], (xs) => shape('View', xs)],
  toArray: [[], id],
  toJSON: [[], id],
  toList: [[], (xs) => shape('List', xs)],
  toVector: [[], (xs) => shape('Vector', xs)],
  toSet: [[], (xs) => shape('HashSet', xs)],
  'toObject of pairs': [[], (xs) => Object.fromEntries(xs), { elements: (x) => [x % 3, x] }],
  toMap: [[], (xs) => shape('HashMap', xs), { elements: (x) => [x % 3, x] }],
};
