/** The only place where the tests look inside a collection. */
import assert from 'node:assert/strict';
import { ROOT, STORE } from '../../src/collections/keyed/keyed.js';
import { TREE } from '../../src/collections/tree-seq.js';
import { checkChamp } from '../../src/core/champ/check.js';
import { checkCells } from '../../src/core/cons.js';
import { checkOrdered } from '../../src/core/ordered/check.js';
import { checkRrb } from '../../src/core/rrb/check.js';
import { checkSorted } from '../../src/core/sorted/check.js';
import { KEYED, isHashed, isSorted, kindOf } from './kinds.js';
import { BITS } from '../../src/core/rrb/node.js';

export const treeOf = (collection) => collection[TREE] ?? collection[ROOT];

/** The levels of branches in a `Vector` or `Queue`. */
export const heightOf = (sequence) => treeOf(sequence).root.shift / BITS;

/** Runs the invariant checker of the collection's structure, if it has one. */
export function checkStructure(collection) {
  const kind = kindOf(collection);
  if (kind === 'List') checkCells(collection);
  else if (kind === 'Vector' || kind === 'Queue') {
    checkRrb(treeOf(collection));
    // Slack in the seams may cost a level over a dense tree, and a cut across a seam one more.
    const dense = Math.max(1, Math.ceil(Math.log2(collection.size) / BITS) - 1);
    assert.ok(collection.size < 1024 || heightOf(collection) <= dense + 2, `${collection.size} elements are too deep`);
  } else if (KEYED.includes(kind)) {
    const check = isHashed(kind) ? checkChamp : isSorted(kind) ? checkSorted : checkOrdered;
    check(treeOf(collection), collection[STORE].rule);
  }
}
