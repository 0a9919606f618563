/**
 * The values of the documents in `samples/`. Those were written by the release that brought each kind, and every later
 * one must read them, so a file there is never changed. A new kind gets a new file.
 */
import * as library from 'perennial-collections';
import * as immutable from 'perennial-collections/immutable';
import { upTo } from '../support/kinds.js';
import { HttpError, Money, Person, Point, Todo, byFirst, caseless, descending } from './support.js';

const { Equivalence, Failure, HashMap, HashSet, Left, List, None, OrderedMap, OrderedSet, PriorityQueue } = library;
const { Queue, Range, Right, Some, SortedMap, SortedSet, Success, Vector } = library;

const stackless = (error) => Object.defineProperty(error, 'stack', { value: `${error.name} at here` });
const numbers = upTo(100);
const pairs = numbers.map((n) => [n, n * n]);

/** A first version, two that follow one another, and a branch, with the newest first. */
function versions(first, edit, other) {
  const second = edit(first);
  return [other(second), other(first), second, first];
}

const sequenceVersions = (Kind) =>
  versions(
    Kind.from(numbers),
    (xs) => xs.inserted(50, 'new').tail,
    (xs) => xs.updated(7, 'seven').appended('end'),
  );
const mapVersions = (Kind) =>
  versions(
    Kind.from(pairs),
    (map) => map.removed(50),
    (map) => map.updated(7, 'seven').updated(-1, 'new'),
  );
const setVersions = (Kind) =>
  versions(
    Kind.from(numbers),
    (set) => set.excl(50),
    (set) => set.incl(-1),
  );

export const SAMPLES = {
  primitives: () => [
    null,
    undefined,
    true,
    0,
    -0,
    1.5e300,
    NaN,
    Infinity,
    -Infinity,
    255n,
    -(2n ** 80n),
    '',
    'é\ud800',
    'long '.repeat(20),
  ],
  platform() {
    const shared = { b: 1, a: 2 };
    return {
      shared: [shared, shared],
      odd: [
        JSON.parse('{"__proto__":1}'),
        Object.assign(Object.create(null), { a: 1 }),
        Object.assign(Array(3), { 1: 'x' }),
      ],
      dates: [new Date('2001-02-03T04:05:06.007Z'), new Date(NaN)],
      natives: [
        new Map([
          [shared, 1],
          [2, 3],
        ]),
        new Map([
          ['z', 1],
          ['a', 2],
        ]),
        new Set([3, 1, 2]),
      ],
      typed: [
        Int8Array,
        Uint8Array,
        Uint8ClampedArray,
        Int16Array,
        Uint16Array,
        Int32Array,
        Uint32Array,
        Float32Array,
        Float64Array,
        Buffer,
      ].map((Class) => Class.from([1, -2, 300])),
      big: [BigInt64Array.of(-1n), BigUint64Array.of(2n ** 63n)],
    };
  },
  errors: () =>
    [
      ...[Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map(
        (Class) => new Class('no'),
      ),
      Object.assign(new library.NoSuchElementError('none', { cause: 7 }), { code: 'E' }),
      new AggregateError([stackless(new Error('inner'))], 'many'),
      new DOMException('stopped', 'AbortError'),
    ].map(stackless),
  wrappers: () => [None, Some(1), Left('l'), Right(Some(None)), Success(undefined), Failure('why')],
  sequences: () => [
    ...[Vector, Queue, List].flatMap((Kind) => [Kind.empty(), Kind.of(1, 'a', Kind.of(null))]),
    ...[Range.empty(), Range.inclusive(10, 1, -3), Range.exclusive(0, 2 ** 53 - 1)],
    PriorityQueue.of(3, 1, 2),
    PriorityQueue.from(
      [
        [2, 'a'],
        [1, 'b'],
        [2, 'c'],
      ],
      byFirst,
    ),
  ],
  keyed: () => [
    ...[HashMap, OrderedMap, SortedMap].flatMap((Kind) => [
      Kind.empty(),
      Kind.of(['z', 1], ['a', 2]),
      Kind.of([[2, 1], 'tuple'], [3, null]),
    ]),
    ...[HashSet, OrderedSet, SortedSet].flatMap((Kind) => [Kind.empty(), Kind.of(3, 'a', [1])]),
    SortedSet.of(undefined, null, Some(1), None, [1, 2], [1], new Date(0), true, false, 'b', 'B', 1n, NaN, 2, -1),
    SortedMap.from(
      [
        [1, 'a'],
        [2, 'b'],
      ],
      descending,
    ),
    OrderedSet.from(['Ada', 'Bob'], caseless),
    HashSet.from([[1], [1]], Equivalence.identity),
    immutable.toNative(immutable.OrderedSet([[1], [1]])),
  ],
  classes: () => [
    new Point(1, new Point(2, 3)),
    Todo({ done: true }),
    new Person('Ada'),
    new Money(250),
    stackless(new HttpError(404)),
  ],
  'drop-in': () => [
    ...[immutable.List, immutable.Stack, immutable.Set, immutable.OrderedSet].flatMap((make) => [
      make(),
      make([3, 1, 2]),
    ]),
    ...[immutable.Map, immutable.OrderedMap].flatMap((make) => [
      make(),
      make({ z: 1, a: 2 }),
      make(pairs.slice(0, 12)),
    ]),
    versions(
      immutable.List(numbers),
      (xs) => xs.insert(50, 'new'),
      (xs) => xs.set(7, 'seven'),
    ),
    versions(
      immutable.Stack([1, 2, 3]),
      (xs) => xs.pop(),
      (xs) => xs.push('top'),
    ),
    ...[immutable.Map, immutable.OrderedMap].map((make) =>
      versions(
        make(pairs),
        (map) => map.remove(50),
        (map) => map.set(7, 'seven'),
      ),
    ),
    ...[immutable.Set, immutable.OrderedSet].map((make) =>
      versions(
        make(numbers),
        (set) => set.remove(50),
        (set) => set.add(-1),
      ),
    ),
  ],
  versions: () => [
    ...[Vector, Queue].map(sequenceVersions),
    versions(
      List.of(1, 2, 3),
      (xs) => xs.tail,
      (xs) => xs.prepended('top'),
    ),
    versions(
      PriorityQueue.from(numbers),
      (queue) => queue.dequeue()[1],
      (queue) => queue.enqueue(50),
    ),
    ...[HashMap, OrderedMap, SortedMap].map(mapVersions),
    ...[HashSet, OrderedSet, SortedSet].map(setVersions),
    upTo(3).reduce((xs) => xs.concat(xs), Vector.from(numbers)),
  ],
  patch: () => [
    { op: 'replace', path: ['title'], before: 'a', after: 'b' },
    { op: 'splice', path: ['lines'], index: 1, removed: ['y'], added: ['Y', 'Z'], size: 2 },
    { op: 'remove', path: ['tabs', 'one'], value: 1, index: 0 },
    { op: 'add', path: ['tags', 'new'], value: 'new' },
  ],
};
