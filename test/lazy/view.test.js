import { Vector, View } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import { describe, expect, test } from 'vitest';
import { argumentLists } from '../conformance/parameters.js';
import { vocabularyOf } from '../conformance/vocabulary.js';
import { KEYED, call, classOf, upTo } from '../support/kinds.js';
import { Planned, counted, failingOnce, probe } from '../support/probes.js';
import { agree, outcome, resultsOf, shapeOf } from '../support/shapes.js';

const id = (x) => x;
const small = (x) => x < 3;
const once = (size) => upTo(size).values();
const REMEDY = /one-shot.*View\.defer/;

test('runs again on each traversal, and stores nothing', () => {
  const source = [2, 1];
  const f = counted((x) => x * 10);
  const view = View.from(source).map(f).sorted();
  expect([...view]).toEqual([10, 20]);
  source.push(0);
  expect([[...view], f.calls]).toEqual([[0, 10, 20], 5]);
});

test('its iterators are independent, and stay finished', () => {
  const view = View.range(0, 2)
    .scanLeft(5, (a, b) => a + b)
    .drop(1);
  const [a, b] = [view[Symbol.iterator](), view[Symbol.iterator]()];
  expect([a, b, a, a, a].map((iterator) => iterator.next().value)).toEqual([5, 5, 6, undefined, undefined]);
  b.return();
  expect(b.next()).toEqual({ done: true, value: undefined });
});

describe('closing', () => {
  const CHAINS = {
    'a source': (a) => View.from(a),
    'a deferred source': (a) => View.defer(() => a),
    'both sides of zip': (a, b) => View.from(a).zip(b),
    'the longer side of zipAll': (a) => View.of(0).zipAll(a, 0, 0),
    'the outer and inner sources of flatMap': (a, b) => View.from(a).flatMap(() => b),
    'a view inside flatMap': (a, b) => View.from(a).flatMap(() => View.from(b).map(id)),
    'the operand of concat': (a) => View.of(0).concat(a),
    'the operand of prependedAll': (a) => View.of(0).prependedAll(a),
    'the operand of patch': (a, b) => View.from(a).patch(1, b, 1),
    'what is cut short before concat': (a, b) => View.from(a).take(1).concat(b),
  };
  const STOPS = {
    take: (view) => view.take(3).toArray(),
    exists: (view) => view.zipWithIndex().exists(([, i]) => i === 2),
    destructuring: ([a, b, c]) => [a, b, c],
    'return, called twice'(view) {
      const iterator = view[Symbol.iterator]();
      upTo(3).forEach(() => iterator.next());
      upTo(2).forEach(() => iterator.return());
    },
    'a step that throws': (view) => expect(() => view.map(failingOnce(id, 3)).toArray()).toThrow(Planned),
    'a step that throws under an iterator': (view) => expect(() => [...view.map(failingOnce(id, 3))]).toThrow(Planned),
    'a consumer that throws': (view) => expect(() => view.forEach(failingOnce(id, 3))).toThrow(Planned),
    'a fold that throws': (view) => expect(() => view.foldLeft(0, failingOnce(id, 3))).toThrow(Planned),
  };

  describe.each(Object.entries(CHAINS))('of %s', (_, chain) => {
    test.each(Object.entries(STOPS))('happens once on %s', (_, stop) => {
      const sources = [probe(), probe()];
      stop(chain(...sources));
      expect(sources.slice(0, chain.length).map(({ opened, closed }) => [opened, closed])).toEqual(
        Array(chain.length).fill([1, 1]),
      );
    });
  });

  test('does not happen to a source that has ended', () => {
    const [short, long] = [probe(2), probe()];
    View.from(short).zip(long).toArray();
    expect([short.closed, long.closed]).toEqual([0, 1]);
  });

  test('that fails does not hide the error that caused it', () => {
    const source = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => JSON.parse('{') }) };
    expect(() => View.from(source).map(failingOnce(id, 1)).toArray()).toThrow(Planned);
    expect(() => View.from(source).head).toThrow(SyntaxError);
  });
});

describe('over a one-shot iterator', () => {
  test.each(vocabularyOf('View').map((row) => [row.title, row]))(
    '%s needs only one pass',
    (_, { method, parameters, model, elements }) => {
      const xs = upTo(5).map((x) => elements(x));
      for (const args of argumentLists(parameters, xs, 'View')) {
        agree(
          outcome(() => shapeOf(call(View.from(xs.values()), method, args))),
          outcome(() => model(xs, resultsOf('View'), ...args)),
          args,
        );
      }
    },
  );

  test.each([
    ['itself', () => View.from(once(5))],
    ['a chain', () => View.from(once(5)).map(id).take(2)],
    ['a sort', () => View.from(once(5)).sorted()],
    ['a half', () => View.from(once(5)).partition(small)[0]],
    ['an operand of concat', () => View.of(1).concat(once(5))],
    ['an operand of zip', () => View.of(1).zip(once(5))],
    ['an operand of diff', () => View.of(1).diff(once(5))],
    ['an operand of patch', () => View.of(1).patch(0, once(5), 0)],
    ['an operand of the factory concat', () => View.concat([1], once(5))],
    ['a deferred source that is always the same', (iterator = once(5)) => View.defer(() => iterator)],
    [
      'an iterable that has only one iterator',
      (iterator = once(5)) => View.from({ [Symbol.iterator]: () => iterator }),
    ],
  ])('a second traversal throws and names the remedy: %s', (_, create) => {
    const view = create();
    view.toArray();
    expect(() => view.toArray()).toThrow(REMEDY);
    expect(() => [...view]).toThrow(REMEDY);
  });

  describe.each([
    ['span', small],
    ['partition', small],
    ['splitAt', 3],
  ])('%s', (method, argument) => {
    test.each([
      [0, 1],
      [1, 0],
    ])('gives half %i and then half %i', (...order) => {
      const halves = View.from(once(6)).map(id)[method](argument);
      for (const i of order)
        expect([...halves[i]]).toEqual(
          [
            [0, 1, 2],
            [3, 4, 5],
          ][i],
        );
    });

    test('gives both halves in step', () => {
      const [first, second] = View.from(once(6))[method](argument);
      expect([...first.zip(second)]).toEqual([
        [0, 3],
        [1, 4],
        [2, 5],
      ]);
    });

    test('closes the source once both halves have stopped', () => {
      const source = probe();
      const iterator = source[Symbol.iterator]();
      const [first, second] = View.from({ ...iterator, [Symbol.iterator]: () => iterator })[method](argument);
      expect([first.head, source.closed, second.head, source.closed]).toEqual([0, 0, 3, 1]);
    });
  });
});

test.each([['tails'], ['inits'], ['combinations', 2], ['permutations']])(
  'both halves of the %s of a one-shot iterator can be read',
  (method, ...args) => {
    const pieces = (source) => View.from(source)[method](...args);
    const halves = (source) => shapeOf(pieces(source).partition((piece) => piece.sum() % 2));
    expect(halves(once(3))).toEqual(halves(upTo(3)));
  },
);

test('a source that is also a function is read, and not called', async () => {
  class Suit {
    static *[Symbol.iterator]() {
      yield* ['hearts', 'spades'];
    }
  }
  const view = View.from(Suit);
  const routes = [view.toArray(), [...view], view.map(id).toArray(), await AsyncView.from(Suit).toArray()];
  expect(routes).toEqual(Array(4).fill(['hearts', 'spades']));
  const both = Object.assign(() => [1], { [Symbol.iterator]: () => [2].values() });
  expect([View.defer(both).toArray(), await AsyncView.defer(both).toArray()]).toEqual([[1], [1]]);
});

test.each([
  ['toArray', (xs) => xs.toArray()],
  ['toSet', (xs) => xs.toSet()],
  ['toMap', (xs) => xs.toMap()],
  ['groupBy', (xs) => xs.groupBy(id)],
  ['addAll', (xs) => Vector.builder().addAll(xs)],
  ...KEYED.map((kind) => [`${kind}.from`, (xs) => classOf(kind).from(xs)]),
  ...KEYED.map((kind) => [`${kind} concat`, (xs) => classOf(kind).empty().concat(xs)]),
])('%s refuses a deferred source that turns out to be endless', (_, hold) => {
  const pulled = () => expect.unreachable('an element was pulled');
  expect(() => hold(View.defer(() => View.continually(pulled)))).toThrow('the source is endless');
});

test('the tail of what is left after dropping everything is refused', () => {
  expect(() => View.of(1).drop(Infinity).tail.toArray()).toThrow('tail: the collection is empty');
});

test('an error names the type of an async generator', () => {
  expect(() => View.from((async function* () {})())).toThrow('expected an iterable, got [object AsyncGenerator]');
});

test('a callback may pull the next element from the iterator that is running it', () => {
  for (const source of [View.of(1, 2, 3, 4, 5), View.of([1, 2, 3], [4, 5]).flatten()]) {
    const iterator = source.map((x) => (x === 2 ? [x, iterator.next().value] : x))[Symbol.iterator]();
    expect([...iterator]).toEqual([1, [2, 3], 4, 5]);
  }
});
