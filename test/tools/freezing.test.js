import { HashMap, LazyList, Vector } from 'perennial-collections';
import { describe, expect, test, vi } from 'vitest';
import { KINDS } from '../support/kinds.js';
import { SIZES, exercise, reshaped } from './samples.js';

/** Freezes all that own properties lead to, under symbols too: more than any common helper does. */
function deepFreeze(value, seen = new Set()) {
  for (const pending = [value]; pending.length;) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null || seen.has(next)) continue;
    seen.add(Object.freeze(next));
    for (const key of Reflect.ownKeys(next)) pending.push(Object.getOwnPropertyDescriptor(next, key).value);
  }
  return value;
}

describe.each(KINDS)('a deep-frozen %s', (kind) => {
  test.each(SIZES)('of %i works as before', (size) => {
    const expected = exercise(kind, reshaped(kind, size));
    expect(exercise(kind, deepFreeze(reshaped(kind, size)))).toEqual(expected);
  });

  test('leaves the versions and the builder that share its nodes working', () => {
    const run = (freeze) => {
      const older = reshaped(kind, 40);
      const builder = older.toBuilder().addAll(reshaped(kind, 45).drop(40));
      freeze(builder.result());
      return [exercise(kind, older), builder.addAll(reshaped(kind, 80).drop(45)).result().toArray()];
    };
    expect(run(deepFreeze)).toEqual(run(() => {}));
  });
});

test.each(['appended', 'prepended'])('versions branch by %s while each is frozen in turn', (add) => {
  const inOrder = (array) => (add === 'appended' ? array : array.toReversed());
  const versions = [[Vector.empty(), []]];
  for (let i = 0; i < 400; i++) {
    const [vector, array] = versions[Math.max(0, i - (i % 7 === 0 ? 2 : 0))];
    const next = vector[add](i);
    versions.push([i % 3 ? next : deepFreeze(next), [...array, i]]);
  }
  for (const [vector, array] of versions) expect(vector.toArray()).toEqual(inOrder(array));
});

test('a frozen collection keeps its hash, and serves as a key', () => {
  const hashCode = vi.fn(() => 1);
  const key = deepFreeze(Vector.fill(100, { equals: () => true, hashCode: () => hashCode() }));
  expect(HashMap.of([key, 'found']).get(key)).toBe('found');
  expect(hashCode).toHaveBeenCalledTimes(100);
});

test('a frozen LazyList computes each cell once', () => {
  const square = vi.fn((i) => i * i);
  const list = deepFreeze(LazyList.tabulate(4, square));
  expect([deepFreeze(list.tail).toArray(), list.toArray()]).toEqual([
    [1, 4, 9],
    [0, 1, 4, 9],
  ]);
  expect(square).toHaveBeenCalledTimes(4);
});
