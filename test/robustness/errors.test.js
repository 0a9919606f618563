/** Bad input, on every kind and method. An error has the right class, and names the method and the value. */
import {
  HashMap,
  HashSet,
  LazyList,
  List,
  NoSuchElementError,
  Ordering,
  Some,
  SortedMap,
  Vector,
  equals,
  hash,
} from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { argumentLists } from '../conformance/parameters.js';
import { vocabularyOf } from '../conformance/vocabulary.js';
import {
  KEYED,
  KINDS,
  LAZY_SEQS,
  MAPS,
  OPEN_SEQS,
  SEQS,
  call,
  classOf,
  make,
  ofNumbers,
  plain,
  upTo,
} from '../support/kinds.js';
import { probe, thrownBy } from '../support/probes.js';

/** An operator may give the name of the method that it stands for. */
const NAMES = {
  '++': 'concat',
  ':++': 'appendedAll',
  '++:': 'prependedAll',
  '|': 'union',
  '&': 'intersect',
  '&~': 'diff',
  '--': 'removedAll',
};

function expectRefusal(run, Class, method, value = '') {
  const error = thrownBy(() => plain(run()));
  expect(error, `${method} with ${value}`).toBeInstanceOf(Class);
  expect(error.message.split(': ')[0].split('.').at(-1)).toBeOneOf([method, NAMES[method]]);
  expect(error.message).toContain(value);
}

const BAD = {
  function: [
    [7, TypeError, '7'],
    [null, TypeError, 'null'],
    ['name', TypeError, '"name"'],
  ],
  integer: [
    [1.5, RangeError, '1.5'],
    [-0.5, RangeError, '-0.5'],
    [NaN, RangeError, 'NaN'],
    ['1', TypeError, '"1"'],
    [null, TypeError, 'null'],
  ],
  iterable: [
    [7, TypeError, '7'],
    [null, TypeError, 'null'],
    [undefined, TypeError, 'undefined'],
    [{ length: 1 }, TypeError, '{length: 1}'],
  ],
};

describe.each(KINDS)('%s', (kind) => {
  const rows = vocabularyOf(kind).filter(({ parameters }) => parameters.some(({ type }) => BAD[type]));

  test.each(rows.map((row) => [row.title, row]))(
    '%s refuses a bad argument at once',
    (_, { method, parameters, elements }) => {
      for (const size of [0, 4]) {
        const xs = upTo(size).map((x) => elements(x));
        const args = argumentLists(parameters, xs, kind)[0];
        for (const [position, { type }] of parameters.entries()) {
          for (const [bad, Class, text] of BAD[type] ?? []) {
            expectRefusal(() => void call(make(kind, xs), method, args.with(position, bad)), Class, method, text);
          }
        }
      }
    },
  );

  const xs = ofNumbers(kind, upTo(3));

  test.each([
    'head',
    'last',
    'tail',
    'init',
    'min',
    'max',
    'mean',
    'reduce',
    'reduceRight',
    'minBy',
    'maxBy',
    'meanBy',
  ])('%s of nothing', (method) => {
    const args = /reduce|By/.test(method) ? [() => 0] : [];
    for (const empty of [make(kind, []), xs.filter(() => false), xs.drop(3)])
      expectRefusal(() => call(empty, method, args), NoSuchElementError, method);
  });

  test.each([
    ['grouped', [0], RangeError, '0'],
    ['sliding', [2, 0], RangeError, '0'],
    ['sliding', [-1], RangeError, '-1'],
    ['sample', [1.5], RangeError, '1.5'],
    ['flatMap', [() => 7], TypeError, '7'],
    ['collect', [() => 7], TypeError, '7'],
    ['collectFirst', [() => undefined], TypeError, 'undefined'],
    ['partitionMap', [() => Some(7)], TypeError, 'Some(7)'],
    ['sumBy', [() => '7'], TypeError, '"7"'],
    ['unzip3', [], TypeError],
    ['withFilter', [7], TypeError, '7'],
    ['pipe', [7], TypeError, '7'],
    ['to', [7], TypeError, '7'],
    ...(MAPS.includes(kind)
      ? [
          ['map', [() => 7], TypeError, '7'],
          ['flatMap', [() => [7]], TypeError, '7'],
          ['collect', [() => Some(7)], TypeError, '7'],
          ['updatedWith', [1, () => 7], TypeError, '7'],
          ['sum', [], TypeError],
        ]
      : [
          ['flatten', [], TypeError, '0'],
          ['unzip', [], TypeError, '0'],
          ['toMap', [], TypeError, '0'],
        ]),
    ...(SEQS.includes(kind)
      ? [
          ['updated', [3, 0], RangeError, 'got 3'],
          ['updated', [-1, 0], RangeError, 'got -1'],
          ['updated', [Infinity, 0], RangeError, 'Infinity'],
          ['inserted', [4, 0], RangeError, 'got 4'],
          ['inserted', [Infinity, 0], RangeError, 'Infinity'],
          ['removedAt', [7], RangeError, 'got 7'],
          ['transpose', [], TypeError, '0'],
          ['sortByAll', [[(x) => x, 'up']], TypeError, '"up"'],
        ]
      : []),
  ])('%s refuses %o', (method, args, Class, text) => expectRefusal(() => xs[method](...args), Class, method, text));
});

describe.each([...OPEN_SEQS, ...KEYED])('the factories of %s', (kind) => {
  const Kind = classOf(kind);

  test.each(BAD.iterable)('refuse %o as an iterable', (bad, Class, text) => {
    expectRefusal(() => Kind.from(bad), Class, 'from', text);
    expectRefusal(() => Kind.builder().addAll(bad), Class, 'addAll', text);
    if (Kind.concat) expectRefusal(() => Kind.concat([], bad), Class, 'concat', text);
  });

  if (!OPEN_SEQS.includes(kind)) return;

  test.each(BAD.integer)('refuse %o as a size', (bad, Class, text) => {
    for (const [method, ...args] of [
      ['fill', bad, 0],
      ['tabulate', bad, Number],
      ['iterate', 0, bad, Number],
      ['range', 0, bad],
      ['range', bad, 9],
      ['range', 0, 9, bad],
    ]) {
      expectRefusal(() => Kind[method](...args), Class, method, text);
    }
  });

  test('refuse a step of 0, a bad state and ragged rows', () => {
    expectRefusal(() => Kind.range(0, 9, 0), RangeError, 'range', '0');
    expectRefusal(() => Kind.unfold(0, () => 7), TypeError, 'unfold', '7');
    expectRefusal(() => Kind.unfold(0, () => Some(7)), TypeError, 'unfold', '7');
    expectRefusal(() => Kind.of([1, 2], [3]).transpose(), RangeError, 'transpose', '[3]');
  });
});

describe.each(MAPS)('%s', (kind) => {
  test.each([
    [7, '7'],
    ['ab', '"ab"'],
    [[1], '[1]'],
    [[1, 2, 3], '[1, 2, 3]'],
    [null, 'null'],
  ])('refuses %o as an entry', (bad, text) => {
    const xs = ofNumbers(kind, upTo(3));
    const entries = [[9, 9], bad];
    for (const method of ['concat', 'merged', 'changesTo'])
      expectRefusal(() => xs[method](entries), TypeError, method, text);
    expectRefusal(() => classOf(kind).from(entries), TypeError, 'from', text);
    expectRefusal(() => classOf(kind).of(bad), TypeError, 'of', text);
    expectRefusal(() => xs['+'](bad), TypeError, '+', text);
    expectRefusal(() => xs.toBuilder().add(bad), TypeError, 'add', text);
    expect(xs.equals(ofNumbers(kind, upTo(3)))).toBe(true);
  });
});

describe.each(LAZY_SEQS)('an endless %s', (kind) => {
  /** Known to be endless. If it is read without end after all, it throws a plain `Error`. */
  function endless() {
    const numbers = probe()[Symbol.iterator]();
    return classOf(kind).continually(() => numbers.next().value);
  }
  const NEED_THE_END =
    `size last lastOption foldLeft foldRight reduce reduceRight reduceOption count sum sumBy mean meanBy product
    min minOption minBy minByOption max maxOption maxBy maxByOption groupBy groupMap groupMapReduce countBy keyBy mkString
    toArray toJSON toList toVector toSet toMap indices findLast endsWith
    scanRight reverse sorted sortBy sortByAll sortWith transpose inits combinations permutations takeRight`.split(
      /\s+/,
    );
  const rowFor = (owner, method) => vocabularyOf(owner).find(({ title }) => title === method);
  const argsFor = (owner, method) => argumentLists(rowFor(owner, method).parameters, [0, 1], owner)[0];

  test.each(NEED_THE_END)('is refused by %s', (method) => {
    for (const xs of [endless(), endless().map(Number).filter(Boolean).drop(1).prepended(0)]) {
      expectRefusal(() => call(xs, method, argsFor(kind, method)).headOption(), RangeError, method, 'endless');
    }
  });

  test.each([
    ['at', -1],
    ['slice', -1],
    ['lastIndexOf', 0],
    ['lastIndexWhere', Boolean],
    ['lastIndexOfSlice', [0]],
    ['shuffle'],
    ['sample', 1],
  ])('is refused by %s', (method, ...args) => {
    expectRefusal(() => endless()[method](...args), RangeError, method, 'endless');
  });

  test('is not compared with another', () => {
    expectRefusal(() => endless().sameElements(endless()), RangeError, 'sameElements', 'endless');
    expect(endless().equals(List.of(0))).toBe(false);
    if (kind === 'View') return;
    expectRefusal(() => endless().equals(endless()), RangeError, 'equals', 'endless');
    expectRefusal(() => endless().hashCode(), RangeError, 'hashCode', 'endless');
    expectRefusal(() => endless().force(), RangeError, 'force', 'endless');
  });

  test.each(KINDS.filter((other) => !LAZY_SEQS.includes(other)))(
    'is refused as an operand that a %s would have to read to its end',
    (other) => {
      const content = [0, 1].map((x) => rowFor(other, 'size').elements(x));
      for (const { method, parameters } of vocabularyOf(other)) {
        const position = parameters.findIndex(({ type }) => type === 'iterable');
        if (
          position < 0 ||
          ['zip', 'zipWith', 'startsWith', 'sameElements', 'corresponds', 'disjointFrom'].includes(method)
        )
          continue;
        expectRefusal(
          () => make(other, content)[method](...argsFor(other, method).with(position, endless())),
          RangeError,
          method,
          'endless',
        );
      }
      expectRefusal(() => make(other, content).flatMap(endless), RangeError, 'flatMap', 'endless');
      if (other !== 'Range') expectRefusal(() => classOf(other).from(endless()), RangeError, 'from', 'endless');
    },
  );
});

describe.each([
  ['arrays', (x) => [x]],
  ['records', (x) => ({ x })],
  ['options', Some],
  ['lists', (x) => List.of(x)],
  ['vectors', (x) => Vector.of(x)],
  ['lazy lists', (x) => LazyList.of(x)],
  ['hash maps', (x) => HashMap.of([0, x])],
  ['ordered maps', (x) => make('OrderedMap', [[0, x]])],
  ['sorted maps', (x) => SortedMap.of([0, x])],
])('nested %s', (_, wrap) => {
  const nested = (depth, core = 0) => upTo(depth).reduce((x) => wrap(x), core);

  test('are compared and hashed 1,000 deep', () => {
    expect([equals(nested(1000), nested(1000)), equals(nested(1000), nested(1000, 1))]).toEqual([true, false]);
    expect(hash(nested(1000))).toBe(hash(nested(1000)));
  });

  test.each([1001, 20_000])('are refused %i deep, and can still be shown', (depth) => {
    const [a, b] = [nested(depth), nested(depth)];
    expectRefusal(() => equals(a, b), RangeError, 'equals', '1000');
    expectRefusal(() => hash(a), RangeError, 'hash', '1000');
    expect(String(Vector.of(a)).length).toBeLessThan(1000);
    expect(equals([[1]], [[1]])).toBe(true);
  });

  test('are refused in a cycle', () => {
    const [a, b] = [[], []];
    for (const cycle of [a, b]) cycle.push(wrap(cycle));
    expectRefusal(() => equals(a, b), TypeError, 'equals', 'cyclic');
    expectRefusal(() => hash(a), TypeError, 'hash', 'cyclic');
    expect(() => HashSet.of(a)).toThrow(TypeError);
    expect(equals(a, a)).toBe(true);
  });
});

test('cyclic tuples have no order', () => {
  const [a, b] = [[], []];
  for (const cycle of [a, b]) cycle.push(cycle);
  expectRefusal(() => Ordering.natural(a, b), TypeError, 'natural', 'cyclic');
});

test('a message stays short, whatever the value', () => {
  for (const bad of [
    'x'.repeat(1e6),
    upTo(1e5),
    Object.create(null),
    Symbol('s'),
    1n,
    LazyList.continually(() => expect.unreachable()),
  ]) {
    expect(thrownBy(() => Vector.of(1).map(bad)).message).toMatch(/^map: .{1,200}$/);
  }
});
