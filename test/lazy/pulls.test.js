/** How much of its source each method of a `View` or `LazyList` reads. */
import { None, Some } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { argumentLists } from '../conformance/parameters.js';
import { vocabularyOf } from '../conformance/vocabulary.js';
import { LAZY_SEQS, call, classOf, plain, upTo } from '../support/kinds.js';
import { counted, probe } from '../support/probes.js';
import { resultsOf } from '../support/shapes.js';

const odd = (x) => x % 2;
const small = (x) => x < 3;
const add = (a, b) => a + b;

/** On 0, 1, 2…: a use, its result, and the fewest elements that give that result. */
const DEMANDS = [
  [(xs) => xs.head, 0, 1],
  [(xs) => xs.headOption(), [0], 1],
  [(xs) => xs.isEmpty, false, 1],
  [(xs) => xs.nonEmpty, true, 1],
  [(xs) => xs.tail.head, 1, 2],
  [(xs) => xs.init.head, 0, 2],
  [(xs) => xs.get(3), 3, 4],
  [(xs) => xs.at(3), 3, 4],
  [(xs) => xs.getOption(-1), [], 0],
  [(xs) => xs.take(0), [], 0],
  [(xs) => xs.take(3), [0, 1, 2], 3],
  [(xs) => xs.take(5).take(2), [0, 1], 2],
  [(xs) => xs.take(2).take(5), [0, 1], 2],
  [(xs) => xs.drop(2).take(2), [2, 3], 4],
  [(xs) => xs.drop(9).take(0), [], 0],
  [(xs) => xs.slice(1, 3), [1, 2], 3],
  [(xs) => xs.slice(1, -2).head, 1, 4],
  [(xs) => xs.dropRight(2).head, 0, 3],
  [(xs) => xs.takeWhile(small), [0, 1, 2], 4],
  [(xs) => xs.dropWhile(small).head, 3, 4],
  [(xs) => xs.span(small)[0], [0, 1, 2], 4],
  [(xs) => xs.span(small)[1].head, 3, 4],
  [(xs) => xs.splitAt(2)[0], [0, 1], 2],
  [(xs) => xs.partition(odd)[0].take(2), [1, 3], 4],
  [(xs) => xs.map((x) => x + 1).take(2), [1, 2], 2],
  [(xs) => xs.tapEach(odd).take(2), [0, 1], 2],
  [(xs) => xs.filter(odd).take(2), [1, 3], 4],
  [(xs) => xs.filterNot(odd).take(2), [0, 2], 3],
  [(xs) => xs.withFilter(odd).map((x) => -x).head, -1, 2],
  [(xs) => xs.collect((x) => (odd(x) ? Some(x) : None)).head, 1, 2],
  [(xs) => xs.flatMap((x) => [x, x]).take(4), [0, 0, 1, 1], 2],
  [(xs) => xs.flatMap(() => probe()).take(3), [0, 1, 2], 1],
  [(xs) => xs.map(upTo).flatten().take(2), [0, 0], 3],
  [(xs) => xs.scanLeft(9, add).head, 9, 0],
  [(xs) => xs.scanLeft(9, add).take(3), [9, 9, 10], 2],
  [(xs) => xs.grouped(2).head, [0, 1], 2],
  [(xs) => xs.sliding(2).head, [0, 1], 2],
  [
    (xs) => xs.sliding(2, 3).take(2),
    [
      [0, 1],
      [3, 4],
    ],
    5,
  ],
  [(xs) => xs.chopBy(small).head, [0, 1, 2], 4],
  [
    (xs) => xs.zip(probe()).take(2),
    [
      [0, 0],
      [1, 1],
    ],
    2,
  ],
  [(xs) => xs.take(2).zipWith(probe(), add), [0, 2], 2],
  [(xs) => xs.zipAll([], 0, 9).head, [0, 9], 1],
  [(xs) => xs.zipWithIndex().unzip()[1].take(2), [0, 1], 2],
  [
    (xs) =>
      xs.innerJoin(
        [2],
        (x) => x,
        (x) => x,
      ).head,
    [2, 2],
    3,
  ],
  [(xs) => xs.concat([9]).take(2), [0, 1], 2],
  [(xs) => xs.take(1).appended(9), [0, 9], 1],
  [(xs) => xs.prepended(9).head, 9, 0],
  [(xs) => xs.prependedAll([8, 9]).take(3), [8, 9, 0], 1],
  [(xs) => xs.updated(5, 9).take(2), [0, 1], 2],
  [(xs) => xs.inserted(1, 9).take(2), [0, 9], 1],
  [(xs) => xs.removedAt(1).take(2), [0, 2], 3],
  [(xs) => xs.patch(1, [8, 9], 5).take(3), [0, 8, 9], 1],
  [(xs) => xs.patch(2, [9], Infinity), [0, 1, 9], 2],
  [(xs) => xs.padTo(9, 0).take(2), [0, 1], 2],
  [(xs) => xs.intersperse(9).take(3), [0, 9, 1], 2],
  [(xs) => xs.distinctBy((x) => x >> 1).take(2), [0, 2], 3],
  [(xs) => xs.diff([0, 2]).take(2), [1, 3], 4],
  [(xs) => xs.intersect([3, 1]).take(2), [1, 3], 4],
  [(xs) => xs.exists(odd), true, 2],
  [(xs) => xs.forall(small), false, 4],
  [(xs) => xs.find(odd), 1, 2],
  [(xs) => xs.collectFirst(Some), [0], 1],
  [(xs) => xs.contains(2), true, 3],
  [(xs) => xs.indexOf(2), 2, 3],
  [(xs) => xs.indexWhere(odd, 2), 3, 4],
  [(xs) => xs.lastIndexOf(1, 2), 1, 3],
  [(xs) => xs.segmentLength(small), 3, 4],
  [(xs) => xs.startsWith([0, 1]), true, 2],
  [(xs) => xs.startsWith([]), true, 0],
  [(xs) => xs.indexOfSlice([2, 3]), 2, 4],
  [(xs) => xs.containsSlice([2, 3]), true, 4],
  [(xs) => xs.sameElements([0, 9, 2]), false, 2],
  [(xs) => xs.corresponds([0, 1], () => true), false, 3],
  [(xs) => xs.search(2).index, 2, 3],
  [(xs) => xs.view().take(2), [0, 1], 2],
  [(xs) => xs[Symbol.iterator]() && 0, 0, 0],
  [(xs) => String(xs).includes('not computed'), true, 0],
];

describe.each(LAZY_SEQS)('%s', (kind) => {
  const Kind = classOf(kind);

  test.each(DEMANDS.map((row) => [String(row[0]).replace(/\s+/g, ' '), ...row]))('%s', (_, use, expected, pulls) => {
    const source = probe();
    expect(plain(use(Kind.from(source)))).toEqual(expected);
    expect(source.pulled).toBe(pulls);
    // A traversal of a view that stops early closes its source. A lazy list may want more later.
    expect(source.closed).toBe(kind === 'View' ? source.opened : 0);
    expect(source.opened).toBeLessThanOrEqual(1);
  });

  const isLazy = (shape) =>
    Array.isArray(shape) ? shape.length > 0 && shape.every(isLazy) : !!(shape?.[kind] ?? shape?.View);
  const sample = [0, 1, 2, 3];
  const building = vocabularyOf(kind).filter(({ method, model, parameters, elements }) => {
    // As in Scala, the tail of a lazy list is found by forcing the first cell.
    if (method === 'tail' && kind === 'LazyList') return false;
    return isLazy(
      model(
        sample.map((x) => elements(x)),
        resultsOf(kind),
        ...argumentLists(parameters, sample, kind)[0],
      ),
    );
  });

  test.each(building.map((row) => [row.title, row]))('building with %s runs nothing', (_, { method, parameters }) => {
    const [source, operand, callback] = [probe(), probe(), counted(() => 0)];
    const args = argumentLists(parameters, sample, kind)[0].map(
      (arg, i) => ({ function: callback, iterable: operand })[parameters[i].type] ?? arg,
    );
    call(Kind.from(source), method, args);
    expect([source.opened, operand.opened, callback.calls]).toEqual([0, 0, 0]);
  });

  test('no factory runs anything', () => {
    const f = counted(() => 0);
    const source = probe();
    const built = [
      Kind.fill(3, f),
      Kind.tabulate(3, f),
      Kind.iterate(0, f),
      Kind.unfold(0, f),
      Kind.continually(f),
      Kind.defer(f),
      Kind.concat(source, source),
      Kind.from(source).shuffle(f),
      Kind.from(source).sample(1, f),
    ];
    built.forEach(String);
    expect([f.calls, source.opened]).toEqual([0, 0]);
  });

  test('a chain takes each element through every step before the next', () => {
    const log = [];
    const noting = (name) => (x) => (log.push(name + x), x);
    Kind.of(1, 2).map(noting('a')).filter(noting('b')).forEach(noting('c'));
    expect(log.join(' ')).toBe('a1 b1 c1 a2 b2 c2');
  });

  test('chopBy works on an endless stream', () => {
    const runs = Kind.continually(() => [1, 1, 2])
      .flatten()
      .chopBy((x) => x);
    expect(plain(runs.take(4))).toEqual([[1, 1], [2], [1, 1], [2]]);
  });
});
