/**
 * What a `List` does with its RRB tree, beyond the core's operations.
 *
 * The core appends by writing into a buffer that older versions share. They never read that slot, but tools do: a test
 * matcher that compares fields, or Redux's check for mutations. So here the buffers are copied before they
 * grow, and hold nothing but their elements.
 */
import { inserted } from '../../../core/arrays.js';
import { NO_ELEMENTS, WIDTH, Rrb } from '../../../core/rrb/node.js';
import * as rrb from '../../../core/rrb/operations.js';
import { BaseIterator, type Callback, type Pull, fill } from '../collection/protocol.js';

export type Tree = rrb.Rrb<unknown>;

const MOST_VALUES = 2 ** 30;

export function checkListSize(size: number): void {
  if (size > MOST_VALUES) {
    throw new RangeError(`Invalid List size: a List cannot hold more than ${MOST_VALUES} (2 ** 30) values.`);
  }
}

const copied = <A>(buffer: readonly A[], size: number): readonly A[] => (size ? buffer.slice(0, size) : NO_ELEMENTS);

/** O(1). The same tree with buffers of its own, which the core may then grow. */
export const detached = <A>({ front, frontSize, root, back, backSize }: rrb.Rrb<A>): rrb.Rrb<A> =>
  new Rrb(copied(front, frontSize), frontSize, root, copied(back, backSize), backSize);

/** O(1). The same tree with nothing left over in its buffers. A short one has a single form, whatever its history. */
export function tidied<A>(tree: rrb.Rrb<A>): rrb.Rrb<A> {
  if (tree.size <= WIDTH && tree.size > tree.backSize) return rrb.fromArray(rrb.toArray(tree));
  return tree.front.length === tree.frontSize && tree.back.length === tree.backSize ? tree : detached(tree);
}

/** As `rrb.append`, but leaves the buffer alone. The core does so too if the buffer is full. */
export function appended(tree: Tree, value: unknown): Tree {
  const { front, frontSize, root, back, backSize } = tree;
  if (backSize === WIDTH) return rrb.append(tree, value);
  return new Rrb(front, frontSize, root, inserted(back, backSize, value), backSize + 1);
}

export function prepended(tree: Tree, value: unknown): Tree {
  const { front, frontSize, root, back, backSize } = tree;
  if (frontSize === WIDTH) return rrb.prepend(tree, value);
  return new Rrb(inserted(front, frontSize, value), frontSize + 1, root, back, backSize);
}

/** Up to one branch of leaves is copied in. That keeps the tree dense, which makes every later look-up quicker. */
const MOST_COPIED = WIDTH * WIDTH;

/** O(log n). */
export function joined(left: Tree, right: Tree): Tree {
  if (left.size === 0 || right.size === 0) return right.size ? right : left;
  checkListSize(left.size + right.size);
  if (right.size > MOST_COPIED) return rrb.concat(detached(left), detached(right));
  return rrb.fold(right, detached(left), rrb.append);
}

/** O(log² n) in time and memory, as each half is the same tree. */
export function blanks(count: number): Tree {
  if (count <= 64) return rrb.fromArray(new Array<unknown>(count).fill(undefined));
  const half = blanks(count >>> 1);
  const both = rrb.concat(half, half);
  return count % 2 ? appended(both, undefined) : both;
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
