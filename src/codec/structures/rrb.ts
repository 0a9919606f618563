import { newOwner } from '../../core/ownership.js';
import { BITS, type Node, WIDTH, asBranch, asLeaf } from '../../core/rrb/node.js';
import * as rrb from '../../core/rrb/operations.js';
import { NONE, type Ranked, type Rope } from './layout.js';

export type Sequence<A = unknown> = rrb.Rrb<A>;

export { fromArray as sequenceOf, get as elementAt, toArray } from '../../core/rrb/operations.js';

export const SEQUENCE: Ranked<Sequence, Node<unknown>> = {
  width: 1,
  // Other versions write into the buffers, so these are copies, which match no node.
  top: (tree) => [
    ...(tree.frontSize ? [rrb.chunkAt(tree, 0)] : NONE),
    ...(tree.root.size ? [tree.root] : NONE),
    ...(tree.backSize ? [rrb.chunkAt(tree, tree.size - 1)] : NONE),
  ],
  children: (node) => (Array.isArray(node) ? NONE : asBranch(node).children),
  parts: (node) => (Array.isArray(node) ? asLeaf(node) : NONE),
  size: (node) => (Array.isArray(node) ? node.length : asBranch(node).size),
  height: (node) => (Array.isArray(node) ? 0 : asBranch(node).shift / BITS),
  count: (tree) => tree.size,
  // Most collections are all in their back buffer.
  between: (tree, from, to) =>
    tree.size === tree.backSize ? tree.back.slice(from, to) : rrb.toArray(rrb.slice(tree, from, to)),
};

/** As many elements for as many are updated in place, which keeps the tree's shape and the most of its nodes. */
export function splice<A>(tree: Sequence<A>, index: number, count: number, elements: readonly A[]): Sequence<A> {
  if (count !== elements.length || count > 2 * WIDTH)
    return rrb.splice(tree, index, index + count, rrb.fromArray(elements));
  const owner = newOwner();
  for (let i = 0; i < count; i++) tree = rrb.update(tree, index + i, elements[i]!, owner);
  return tree;
}

export const SEQUENCE_ROPE: Rope<Sequence> = { of: rrb.fromArray, slice: rrb.slice, concat: rrb.concat, splice };
