/** What every sequence does. `collection-vocabulary.js` explains the rows. */
import { upTo } from '../support/kinds.js';
import { firstOf, order, shape } from '../support/shapes.js';
import {
  clamp,
  combinations,
  groups,
  matching,
  occurrences,
  occursAt,
  permutations,
  prefixLength,
  sortedBy,
  within,
} from './models.js';
import {
  COUNT,
  ELEMENT,
  INDEX,
  KEY,
  ORDERING,
  OTHERS,
  TEST,
  functions,
  integers,
  optional,
  untraced,
  values,
} from './parameters.js';

const id = (x) => x;
const view = (elements) => shape('View', elements);
const FROM = optional(INDEX);
const OFFSET = optional(integers(1, 0, 2, 3, 80));
const appended = [[ELEMENT], (xs, as, x) => as.same([...xs, x])];
const prepended = [[ELEMENT], (xs, as, x) => as.same([x, ...xs])];
const appendedAll = [[OTHERS], (xs, as, that) => as.same([...xs, ...that])];
const prependedAll = [[OTHERS], (xs, as, that) => as.same([...that, ...xs])];
const firsts = (xs, key) => groups(xs, key, id, (group) => group[0]).map(([, x]) => x);

export const SEQ_VOCABULARY = {
  get: [[COUNT], (xs, _, i) => xs[i]],
  at: [[COUNT], (xs, _, i) => xs.at(i)],
  getOption: [[COUNT], (xs, _, i) => firstOf(i < 0 ? [] : xs.slice(i))],
  indices: [[], (xs) => shape('Range', upTo(xs.length))],

  appended,
  ':+': appended,
  prepended,
  '+:': prepended,
  appendedAll,
  ':++': appendedAll,
  prependedAll,
  '++:': prependedAll,
  updated: [[INDEX, ELEMENT], (xs, as, i, x) => as.same(xs.with(within(i, xs.length), x))],
  updatedAt: [[INDEX, functions((x) => -x - 1)], (xs, as, i, f) => as.same(xs.with(within(i, xs.length), f(xs[i])))],
  inserted: [[INDEX, ELEMENT], (xs, as, i, x) => as.same(xs.toSpliced(within(i, xs.length + 1), 0, x))],
  removedAt: [[INDEX], (xs, as, i) => as.same(xs.toSpliced(within(i, xs.length), 1))],
  patch: [
    [COUNT, OTHERS, integers(1, -1, 0, 3, Infinity)],
    (xs, as, from, that, count) => as.same(xs.toSpliced(clamp(from), clamp(count), ...that)),
  ],
  padTo: [
    [integers(9, -1, 0, 1, 100), values(-1)],
    (xs, as, size, x) => as.same([...xs, ...Array(clamp(size - xs.length)).fill(x)]),
  ],
  intersperse: [[values(-1)], (xs, as, separator) => as.same(xs.flatMap((x) => [separator, x]).slice(1))],

  reverse: [[], (xs, as) => as.part(xs.toReversed())],
  sorted: [[ORDERING], (xs, as, ordering) => as.same(sortedBy(xs, id, ordering))],
  sortBy: [[KEY, ORDERING], (xs, as, key, ordering) => as.same(sortedBy(xs, key, ordering))],
  sortByAll: [
    [KEY, functions((x) => -x)],
    (xs, as, first, second) => as.same(sortedBy(xs, (x) => [first(x), second(x)])),
  ],
  'sortByAll with directions': [
    [values([(x) => x % 2, 'desc']), values([(x) => x % 3, 'asc']), values([id, (a, b) => b - a])],
    (xs, as) => as.same(sortedBy(xs, (x) => [-(x % 2), x % 3, -x])),
  ],
  sortWith: [[untraced(functions((a, b) => a % 3 > b % 3))], (xs, as) => as.same(sortedBy(xs, (x) => -(x % 3)))],
  distinct: [[], (xs, as) => as.same(firsts(xs, id))],
  distinctBy: [[KEY], (xs, as, key) => as.same(firsts(xs, key))],
  diff: [[OTHERS], (xs, as, that) => as.same(matching(xs, that, id, false))],
  diffBy: [[OTHERS, untraced(KEY)], (xs, as, that, key) => as.same(matching(xs, that, key, false))],
  intersect: [[OTHERS], (xs, as, that) => as.same(matching(xs, that, id, true))],
  intersectBy: [[OTHERS, untraced(KEY)], (xs, as, that, key) => as.same(matching(xs, that, key, true))],

  indexOf: [[ELEMENT, optional(COUNT)], (xs, _, x, from) => xs.indexOf(x, from)],
  lastIndexOf: [[ELEMENT, optional(COUNT)], (xs, _, x, end = Infinity) => xs.lastIndexOf(x, end)],
  indexWhere: [[TEST, FROM], (xs, _, test, from = 0) => xs.findIndex((x, i) => i >= from && test(x))],
  lastIndexWhere: [[TEST, FROM], (xs, _, test, end = Infinity) => xs.findLastIndex((x, i) => i <= end && test(x))],
  segmentLength: [[TEST, FROM], (xs, _, test, from = 0) => prefixLength(xs.slice(clamp(from)), test)],
  findLast: [[TEST], (xs, _, test) => xs.findLast((x) => test(x))],
  startsWith: [[OTHERS, OFFSET], (xs, _, that, offset = 0) => occursAt(xs.slice(offset), that, 0)],
  endsWith: [[OTHERS], (xs, _, that) => occursAt(xs, that, xs.length - that.length)],
  containsSlice: [[OTHERS], (xs, _, that) => occurrences(xs, that).length > 0],
  indexOfSlice: [[OTHERS, FROM], (xs, _, that, from = 0) => occurrences(xs, that).find((i) => i >= from) ?? -1],
  lastIndexOfSlice: [
    [OTHERS, FROM],
    (xs, _, that, end = Infinity) => occurrences(xs, that).findLast((i) => i <= end) ?? -1,
  ],
  sameElements: [[OTHERS], (xs, _, that) => order(xs, that) === 0],
  corresponds: [
    [
      OTHERS,
      untraced(
        functions(
          (a, b) => a >= b,
          () => 1,
        ),
      ),
    ],
    (xs, _, that, test) => xs.length === that.length && xs.every((x, i) => test(x, that[i])),
  ],
  search: [
    [ELEMENT, untraced(optional(functions((a, b) => a - b)))],
    (xs, _, x) => ({ found: xs.includes(x), index: xs.filter((other) => other < x).length }),
    { ascending: true },
  ],

  transpose: [
    [],
    (xs, as) => as.pieces((xs[0] ?? []).map((_, i) => xs.map((row) => row[i]))),
    { elements: (x) => [x, x + 1, x % 2] },
  ],
  tails: [[], (xs, as) => view(upTo(xs.length + 1).map((i) => as.stretch(xs.slice(i))))],
  inits: [[], (xs, as) => view(upTo(xs.length + 1).map((i) => as.stretch(xs.slice(0, xs.length - i))))],
  combinations: [
    [integers(2, -1, 0, 1, 3, 7, 8)],
    (xs, as, size) => view(combinations(xs, size).map(as.piece)),
    { longest: 7 },
  ],
  permutations: [[], (xs, as) => view(permutations(xs).map(as.piece)), { longest: 7 }],
};
