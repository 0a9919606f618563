/** No argument is dropped in silence, and a method that is handed to `map` or `reduce` still ignores the index and array. */
import { List, Vector } from 'perennial-collections';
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
    expect(() => xs[method]([1], 2)).toThrow(/expected an iterable, got 2/);
  });

  test.each(['appended', ':+', 'prepended', '+:', 'zip'])('%s refuses a second argument', (method) => {
    expect(() => xs[method]([1], [2])).toThrow(/expected one argument \(for several, use/);
    expect([...[[7]].map(xs[method], xs)[0]]).toEqual([...xs[method]([7])]);
  });
});

test('a static concat serves as a reducer', () => {
  expect([[1], [2], [3]].reduce(Vector.concat)).toEqual(Vector.of(1, 2, 3));
});
