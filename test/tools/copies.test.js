import { createRequire } from 'node:module';
import * as ours from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { KEYED, KINDS, elementFor, upTo } from '../support/kinds.js';
import { bundle } from './bundle.js';
import { SIZES, sample } from './samples.js';

/** A second copy of the library, as a process has when one module imports it and another requires it. */
const theirs = createRequire(import.meta.url)(bundle('../../src/index.ts', 'copy.cjs'));

const foreign = (kind, size) =>
  kind === 'Range' ? theirs.Range.exclusive(0, size) : theirs[kind].from(upTo(size).map((i) => elementFor(kind, i)));

function expectInterchangeable(a, b) {
  expect([ours.equals(a, b), theirs.equals(b, a)]).toEqual([true, true]);
  expect([ours.HashMap.of([a, 1]).get(b), theirs.HashMap.of([b, 1]).get(a)]).toEqual([1, 1]);
}

describe.each(KINDS)('a %s from another copy', (kind) => {
  test.each(kind === 'View' ? [] : SIZES)('of %i equals and keys ours', (size) => {
    expect(theirs[kind]).not.toBe(ours[kind]);
    expectInterchangeable(sample(kind, size), foreign(kind, size));
    expect(sample(kind, size).equals(foreign(kind, size + 1))).toBe(false);
  });

  test('serves as an operand', () => {
    const joined = (other) => sample(kind, 50).concat(other).toArray();
    expect(joined(foreign(kind, 100))).toEqual(joined(sample(kind, 100)));
    if (KEYED.includes(kind)) expect(sample(kind, 50).changesTo(foreign(kind, 53)).added.size).toBe(3);
  });
});

test.each(['Some', 'Left', 'Right', 'Success', 'Failure'])('a %s from another copy equals and keys ours', (name) => {
  expectInterchangeable(ours[name]([1]), theirs[name]([1]));
});

test('None, and keys that compare by identity, are the same in both copies', () => {
  const key = new (class {})();
  expectInterchangeable(ours.None, theirs.None);
  expectInterchangeable(ours.Vector.of(key), theirs.Vector.of(key));
  expect(ours.List.of(1, 2).collect((x) => (x > 1 ? theirs.Some(x) : theirs.None))).toEqual(ours.List.of(2));
});

test('the identity equivalence of another copy outlasts map, and one made by spreading it does not', () => {
  const sizeAfterMap = (rule) => ours.HashSet.from([[1], [1]], rule).map((x) => x).size;
  expect([theirs.Equivalence.identity, { ...ours.Equivalence.identity }].map(sizeAfterMap)).toEqual([2, 1]);
});

test('both halves work on a one-shot view from another copy', () => {
  const halves = ours.View.from(theirs.View.from(upTo(4).values())).partition((x) => x % 2);
  expect(halves.map((half) => half.toArray())).toEqual([
    [1, 3],
    [0, 2],
  ]);
});
