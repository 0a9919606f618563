/** Long sorts by numbers go by the bits of their keys, and must agree with a stable comparison sort. */
import fc from 'fast-check';
import { Vector } from 'perennial-collections';
import { expect, test } from 'vitest';

const EDGES = [0, Number.MIN_VALUE, 2 ** -1042, 1, 1 + 2 ** -52, 1 + 2 ** -21, 1 + 2 ** -20, 2 ** 53, Infinity];

test.each([
  ['small integers of either sign', fc.integer({ min: -300, max: 300 })],
  ['any doubles', fc.double({ noNaN: true })],
  ['doubles that differ in one word', fc.constantFrom(...EDGES.flatMap((x) => [x, -x]))],
])('a long sort by %s is stable and in order', (_, key) => {
  const property = fc.property(fc.array(key, { minLength: 256, maxLength: 400 }), (keys) => {
    const positions = [...keys.keys()];
    const sorted = Vector.from(positions).sortBy((i) => keys[i]);
    expect(sorted.toArray()).toEqual(positions.sort((i, j) => (keys[i] < keys[j] ? -1 : +(keys[i] > keys[j]))));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
