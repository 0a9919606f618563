/** What `memory.test.js` runs, each in a process of its own with a small heap. */
import { LazyList, Queue, Range, Vector, View } from 'perennial-collections';
import { classOf, elementFor, isMap, make, upTo } from '../support/kinds.js';
import { thrownBy } from '../support/probes.js';

function heapAfterCollecting() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Runs a step many times, and measures how much the heap grows after the first tenth of them. */
function growthOver(steps, state, step) {
  let before;
  for (let i = 0; i < steps; i++) {
    if (i === steps / 10) before = heapAfterCollecting();
    state = step(state, i);
  }
  return { growth: heapAfterCollecting() - before, size: state.size, head: state.head };
}

export const slidingWindow = (kind, steps) =>
  growthOver(steps, classOf(kind).fill(100, 0), (xs, i) => xs.prepended(i).dropRight(1));
export const busyQueue = (steps) => growthOver(steps, Queue.fill(100, 0), (xs, i) => xs.enqueue(i).dequeue()[1]);

/** The first key stays for good, so that removals are not all from the front. */
export const churn = (kind, steps) =>
  growthOver(steps, make(kind, [elementFor(kind, -1000)]), (xs, i) => xs['+'](elementFor(kind, i))['-'](i - 100));

/** How many of some watched objects are still alive. A weak reference holds on until the current job has ended. */
async function survivors(references) {
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return references.filter((reference) => reference.deref()).length;
}

const CUTS = {
  slice: (xs) => xs.slice(2500, 2510),
  'a wider slice': (xs) => xs.slice(2500, 2600),
  take: (xs) => xs.take(10),
  takeRight: (xs) => xs.takeRight(10),
  'a little off each end, twice': (xs) => xs.slice(3, -3).slice(3, -2),
  filter: (xs) => xs.filter((x) => (x[1] ?? x).at(0) % 500 === 0),
};

/** For each way to cut 5,000 elements, how many that were cut off are still alive. */
export async function keptByCuts(kind) {
  const kept = {};
  for (const [name, cut] of Object.entries(CUTS)) {
    const references = [];
    const watched = (i, element = [i]) => (references.push(new WeakRef(element)), isMap(kind) ? [i, element] : element);
    const result = (() =>
      cut(
        make(
          kind,
          upTo(5000).map((i) => watched(i)),
        ),
      ))();
    const { size } = result;
    kept[name] = (await survivors(references)) - size;
    // Reading it afterwards keeps it alive while the rest is collected.
    if (result.isEmpty) throw new Error(`${name} is empty`);
  }
  return kept;
}

/** How many of the first 1,000 elements are alive while the rest of a lazy list is held. */
export async function keptByWalk(route) {
  const references = [];
  const watched = (element = {}) => (references.push(new WeakRef(element)), element);
  const rest = (() => {
    const xs = LazyList.continually(watched);
    return route === 'tail' ? upTo(1000).reduce((ys) => ys.tail, xs) : xs.drop(1000);
  })();
  const { head } = rest;
  return { alive: await survivors(references.slice(0, 1000)), intact: rest.head === head };
}

const id = (x) => x;
const numbers = (Kind) => Kind.range(0, 1_000_000);

const WALKS = {
  range: numbers,
  iterate: (Kind) => Kind.iterate(0, 1_000_000, (x) => x + 1),
  cons: (Kind) => {
    const from = (n) =>
      n < 1_000_000
        ? LazyList.cons(
            () => n,
            () => from(n + 1),
          )
        : [];
    return Kind.defer(() => from(0));
  },
  map: (Kind) => numbers(Kind).map(id),
  'a filter that passes only the last': (Kind) => numbers(Kind).filter((x) => x === 999_999),
  drop: (Kind) => numbers(Kind).drop(999_999),
  dropWhile: (Kind) => numbers(Kind).dropWhile((x) => x < 999_999),
  takeRight: (Kind) => numbers(Kind).takeRight(2),
  flatMap: (Kind) => Kind.of(0).flatMap(() => numbers(Kind)),
  concat: (Kind) => numbers(Kind).concat(numbers(Kind)),
  prependedAll: (Kind) => Kind.of(999_999).prependedAll(numbers(Kind)),
  patch: (Kind) => Kind.of(0).patch(1, numbers(Kind), 0),
  zipWith: (Kind) => numbers(Kind).zipWith(numbers(Kind), Math.max),
  scanLeft: (Kind) => numbers(Kind).scanLeft(0, Math.max),
  grouped: (Kind) =>
    numbers(Kind)
      .grouped(100)
      .map((xs) => xs.last),
  partition: (Kind) => numbers(Kind).partition((x) => x % 2)[0],
  span: (Kind) => numbers(Kind).span((x) => x < 10)[1],
};

function lastOf(iterator) {
  let last;
  for (const x of iterator) last = x;
  return last;
}

/** The last element of each walk. The name is printed first, to tell which one ran out of memory. */
export const walks = (kind) =>
  Object.entries(WALKS).map(([name, create]) => {
    console.log(name);
    const start = () => create(classOf(kind))[Symbol.iterator]();
    return lastOf(start());
  });

/** The two ways that the documentation gives to walk a list without holding its head. */
export function documentedWalks() {
  let sum = 0;
  for (const x of LazyList.range(0, 2_000_000)) sum += x;
  return [sum, View.defer(() => LazyList.range(0, 2_000_000)).sum()];
}

export function choppedRepeats(kind) {
  const runs = () => classOf(kind).fill(10_000_000, [1, 1, 2]).flatten().chopBy(id);
  return View.defer(runs).sumBy((run) => run.sum() * run.size);
}

export const topOfMany = () =>
  View.range(0, 3_000_000)
    .sortBy((x) => -x)
    .take(3)
    .toArray();

/** The error of each attempt to make more than 2^31 - 1 elements. */
export function oversized() {
  const size = 2 ** 31;
  const range = Range.exclusive(0, size);
  const attempts = [
    ...['List', 'Vector', 'Queue'].flatMap((kind) => [
      ...[
        ['fill', size, 0],
        ['tabulate', size, id],
        ['range', 0, size],
        ['iterate', 0, size, id],
        ['concat', [0], range],
      ].map((use) => [classOf(kind), ...use]),
      ...[
        ['padTo', size, 0],
        ['padTo', Infinity, 0],
        ['concat', range],
        ['patch', 0, range, 0],
        ['zipAll', range, 0, 0],
        ['flatMap', () => range],
      ].map((use) => [make(kind, [1]), ...use]),
    ]),
    ...['List', 'Vector', 'Queue', 'HashSet', 'OrderedSet', 'SortedSet', 'HashMap'].flatMap((kind) => [
      [classOf(kind), 'from', range],
      [classOf(kind).builder(), 'addAll', range],
    ]),
    ...[range, View.range(0, size), LazyList.range(0, size)].flatMap((xs) =>
      ['toArray', 'toList', 'toVector', 'toSet', 'toJSON', 'mkString'].map((method) => [xs, method]),
    ),
    ...[
      ['map', id],
      ['appended', 0],
      ['updated', 0, 1],
      ['zipWithIndex'],
      ['sorted'],
      ['groupBy', id],
      ['partition', id],
      ['scanLeft', 0, id],
      ['scanRight', 0, id],
      ['intersperse', 0],
      ['distinct'],
      ['grouped', 1],
      ['sliding', 1],
      ['shuffle'],
    ].map((use) => [range, ...use]),
    [Vector, 'from', Array(size)],
    [LazyList, 'from', Array(size)],
  ];
  return attempts.map(([receiver, method, ...args]) => {
    console.log(method);
    return [method, String(thrownBy(() => receiver[method](...args)))];
  });
}
