/** Every operand is used or refused, and a method that serves as a callback ignores the index and the source. */
import * as Immutable from 'immutable';
import { HashMap, HashSet, List, Queue, Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { SEQS, make } from '../support/kinds.js';

describe.each(SEQS)('%s', (kind) => {
  const xs = make(kind, [1, 2, 3]);

  test.each([
    ['concat', [1, 2, 3, 1, 2, 1, 3]],
    ['++', [1, 2, 3, 1, 2, 1, 3]],
    ['appendedAll', [1, 2, 3, 1, 2, 1, 3]],
    [':++', [1, 2, 3, 1, 2, 1, 3]],
    ['prependedAll', [1, 2, 1, 3, 1, 2, 3]],
    ['++:', [1, 2, 1, 3, 1, 2, 3]],
    ['diff', []],
    ['intersect', [1]],
  ])('%s uses every operand', (method, expected) => {
    expect([...xs[method]([1, 2], List.of(1, 3))]).toEqual(expected);
    expect([[1], [2]].map(xs[method], xs).map((result) => [...result])).toEqual([
      [...xs[method]([1])],
      [...xs[method]([2])],
    ]);
    expect(() => xs[method]([1], true)).toThrow(/expected an iterable, got true/);
  });

  test.each(['appended', ':+', 'prepended', '+:', 'zip'])('%s refuses a second argument', (method) => {
    expect(() => xs[method]([1], [2])).toThrow(/expected one argument \(for several, use/);
    expect([...[[7]].map(xs[method], xs)[0]]).toEqual([...xs[method]([7])]);
  });
});

test('a static concat serves as a reducer', () => {
  expect([[1], [2], [3]].reduce(Vector.concat)).toEqual(Vector.of(1, 2, 3));
  expect(() => Vector.concat([1], 2)).toThrow('expected an iterable, got 2');
});

describe.each([
  ['Array.from', (xs, f) => Array.from(xs, f)],
  ['a List of Immutable.js', (xs, f) => Immutable.List(xs).map(f).toArray()],
  [
    'a Map of Immutable.js',
    (xs, f) => [
      ...Immutable.OrderedMap(xs.map((x, i) => [`k${i}`, x]))
        .map(f)
        .values(),
    ],
  ],
])('as a callback of %s', (_, map) => {
  test.each([
    [Vector.of([1]), 'concat ++ appendedAll prependedAll diff intersect appended prepended :+ +: zip'],
    [List.of([1]), ':: prepended'],
    [Queue.of([1]), 'enqueue enqueueAll'],
    [HashSet.of([1]), 'incl excl + - union intersect diff concat removedAll subsetOf | & &~ --'],
    [HashMap.of([1, 1]), 'concat removed removedAll'],
  ])('the methods of %s take the element alone', (receiver, methods) => {
    const operands = [[[1, 2]], [[3, 4]], [[1, 2]]];
    for (const method of methods.split(' ')) {
      const f = receiver[method].bind(receiver);
      expect(map(operands, f)).toEqual(operands.map((operand) => f(operand)));
    }
  });
});
