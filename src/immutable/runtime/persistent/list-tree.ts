/** What a `List` does with its RRB tree, beyond the core's operations. */
import * as rrb from '../../../core/rrb/operations.js';
import { BaseIterator, type Callback, type Pull, fill } from '../collection/protocol.js';

export type Tree = rrb.Rrb<unknown>;

const MOST_VALUES = 2 ** 30;

export function checkListSize(size: number): void {
  if (size > MOST_VALUES) {
    throw new RangeError(`Invalid List size: a List cannot hold more than ${MOST_VALUES} (2 ** 30) values.`);
  }
}

/** O(log² n) in time and memory, as each half is the same tree. */
export function blanks(count: number): Tree {
  if (count <= 64) return rrb.fromArray(new Array<unknown>(count).fill(undefined));
  const half = blanks(count >>> 1);
  const both = rrb.concat(half, half);
  return count % 2 ? rrb.append(both, undefined) : both;
}

/** Visits the values with their indexes until `visit` returns `false`, and counts the visits. */
export function visitTree(tree: Tree, visit: Callback, reverse: boolean | undefined, list: unknown): number {
  let count = 0;
  while (count < tree.size) {
    const chunk = rrb.chunkAt(tree, reverse ? tree.size - 1 - count : count);
    if (reverse) {
      for (let i = chunk.length - 1; i >= 0; i--)
        if (visit(chunk[i], tree.size - ++count, list) === false) return count;
    } else {
      for (let i = 0; i < chunk.length; i++) if (visit(chunk[i], count++, list) === false) return count;
    }
  }
  return count;
}

export function pullTree(tree: Tree, reverse: boolean | undefined): Pull {
  let chunk: readonly unknown[] = [];
  let left = 0;
  let count = 0;
  return (slot) => {
    if (count === tree.size) return false;
    const index = reverse ? tree.size - ++count : count++;
    if (left === 0) left = (chunk = rrb.chunkAt(tree, index)).length;
    return fill(slot, index, chunk[reverse ? --left : chunk.length - left--]);
  };
}

/** The iterator of `for…of`. It passes on the core's results, which the engine can then leave unallocated. */
export class TreeIterator extends BaseIterator {
  private readonly values: rrb.RrbIterator<unknown>;

  constructor(tree: Tree) {
    super();
    this.values = new rrb.RrbIterator(tree);
  }

  next(): IteratorResult<unknown> {
    return this.values.next();
  }
}
