/** A tree so tall that its shifts pass 32 bits needs billions of elements to arise, so this one is built by hand. */
import { expect, test } from 'vitest';
import { checkRrb } from '../../src/core/rrb/check.js';
import { Rrb, branch } from '../../src/core/rrb/node.js';
import { get } from '../../src/core/rrb/operations.js';
import { upTo } from '../support/kinds.js';

test('an RRB tree of seven levels is read by its size tables', () => {
  const elements = upTo(40);
  const spine = (leaf) => [5, 10, 15, 20, 25, 30].reduce((child, shift) => branch([child], shift), leaf);
  // A first child of 8 would pass for full, since 1 << 35 is 8.
  const tree = new Rrb([], 0, branch([spine(elements.slice(0, 8)), spine(elements.slice(8))], 35), [], 0);
  checkRrb(tree);
  expect(elements.map((i) => get(tree, i))).toEqual(elements);
});
