/** Makes sure that the run on nodes of 4 is one. */
import { HashSet, SortedSet, Vector } from 'perennial-collections';
import { sharing } from 'perennial-collections/inspect';
import { expect, test } from 'vitest';

test('every structure has nodes of 4', () => {
  const nine = Vector.range(0, 9);
  expect(sharing(nine, nine.updated(2, 'x')).versions[1]).toEqual({ nodes: 4, own: 2, shared: 2 });
  // Sixteen keys fill four nodes under a root.
  expect([HashSet, SortedSet].map((Kind) => sharing(Kind.from(Vector.range(0, 16))).total)).toEqual([5, 5]);
});
