/** Collections of every kind, and pairs of them, for other tools to handle. */
import { Failure, Left, None, Right, Some, Success, Vector } from 'perennial-collections';
import { KINDS, OPEN_SEQS, SEQS, elementFor, isMap, make, ofNumbers, upTo } from '../support/kinds.js';

/** Nothing, less than a node, and several levels. */
export const SIZES = [0, 3, 1100];

export const sample = (kind, size) => ofNumbers(kind, upTo(size));

/** The elements of `sample`, but arrived at by another way, so that the nodes differ. */
export function reshaped(kind, size) {
  if (kind === 'Range') return sample(kind, size + 5).take(size);
  const cut = Math.floor(size / 3);
  const numbers = upTo(size + 70);
  const joined = ofNumbers(kind, numbers.slice(0, cut)).concat(ofNumbers(kind, numbers.slice(cut)));
  return SEQS.includes(kind) ? joined.prepended(-1).slice(1, size + 1) : joined.removedAll(numbers.slice(size));
}

/** `[name, a, b]`, with `a` equal to `b`. A `View` equals only itself. */
export const equalPairs = () => [
  ...KINDS.filter((kind) => kind !== 'View').flatMap((kind) =>
    SIZES.map((size) => [`${kind} of ${size}`, sample(kind, size), reshaped(kind, size)]),
  ),
  ['nested', { rows: [Some(sample('Vector', 1100))] }, { rows: [Some(reshaped('Vector', 1100))] }],
  ...[Some, Left, Right, Success].map((wrap) => [`${wrap([1])}`, wrap([1]), wrap([1])]),
];

function unequalOf(kind) {
  const pairs = [
    ['empty or not', sample(kind, 0), sample(kind, 1)],
    ['one more', sample(kind, 1100), sample(kind, 1101)],
    ['other elements', ofNumbers(kind, [1, 2]), ofNumbers(kind, [1, 3])],
    [
      'a prefix of one source',
      ...[2, 3].map(
        (
          (whole) => (size) =>
            whole.take(size)
        )(sample(kind, 9)),
      ),
    ],
  ];
  if (SEQS.includes(kind)) pairs.push(['another order', make(kind, [1, 2]), make(kind, [2, 1])]);
  if (OPEN_SEQS.includes(kind)) {
    const holding = (element) => make(kind, [element]);
    const whole = sample(kind, 1100);
    pairs.push(['deep inside', whole, whole.updated(550, -1)]);
    pairs.push(['another function', whole.map((x) => x + 1), whole.map((x) => x + 2)]);
    pairs.push(['nested', holding({ xs: Vector.of(1) }), holding({ xs: Vector.of(2) })]);
    pairs.push(['undefined or nothing', holding(undefined), sample(kind, 0)]);
  } else if (kind !== 'Range') {
    const whole = sample(kind, 1100);
    pairs.push(['deep inside', whole, whole['-'](550)['+'](elementFor(kind, -1))]);
  }
  if (isMap(kind)) pairs.push(['another value', make(kind, [['k', 1]]), make(kind, [['k', undefined]])]);
  return pairs.map(([name, a, b]) => [`${kind}, ${name}`, a, b]);
}

/** `[name, a, b]`, with `a` unequal to `b`. */
export const unequalPairs = () => [
  ...KINDS.flatMap(unequalOf),
  ['a sequence and a set', sample('Vector', 3), sample('OrderedSet', 3)],
  ['a map and its entries', sample('OrderedMap', 3), sample('OrderedMap', 3).toVector()],
  ...[
    [Some(1), Some(2)],
    [Some(undefined), None],
    [Left(1), Left(2)],
    [Left(1), Right(1)],
    [Right(1), Success(1)],
    [Success(1), Failure(1)],
    [Failure('a'), Failure('b')],
  ].map(([a, b]) => [`${a} and ${b}`, a, b]),
];

/** Reads a collection by every route, and derives branching versions from it. Gives all the results as plain data. */
export function exercise(kind, xs) {
  const more = (number) => [elementFor(kind, number)];
  const [left, right] = [xs.concat(more(-1)), xs.concat(more(-2))];
  const versions = [xs, left, right, left.concat(more(-3)), xs.drop(1), xs.filter(() => true), xs.map((x) => x)];
  if (SEQS.includes(kind)) versions.push(xs.appended(-4), xs.appended(-5), xs.prepended(-6), xs.prepended(-7));
  else versions.push(xs['+'](more(-4)[0]), xs['-'](1), xs.removedAll([0, 2]));
  versions.push(xs.toBuilder().addAll(more(-8)).result());
  const compared = kind === 'View' ? [] : [xs.hashCode(), xs.hashCode(), xs.equals(reshaped(kind, xs.size))];
  return [versions.map((version) => [version.size, [...version], version.toArray()]), compared, JSON.stringify(xs)];
}
