/**
 * Joining RRB trees. Only the seam, where the right edge of one meets the left edge of the other, is rebuilt.
 *
 * At each level the seam may keep `SLACK` more nodes than its contents need. That bounds both the height of the tree
 * and the steps that a look-up takes past its dense guess, and yet leaves most nodes shared.
 */
import { checkSize } from '../../values/checks.js';
import { get } from './access.js';
import { append, prepend } from './ends.js';
import {
  BITS,
  type Branch,
  type Leaf,
  type Node,
  Rrb,
  WIDTH,
  asBranch,
  asLeaf,
  branch,
  packed,
  rootOver,
} from './node.js';
import { slice } from './slice.js';

const SLACK = 2;

/** O(log n). */
export function concat<A>(left: Rrb<A>, right: Rrb<A>): Rrb<A> {
  if (left.size === 0 && right.size > 0) return right;
  checkSize('concat', left.size + right.size);
  // A short side goes in through the buffer, which keeps the leaves full.
  if (right.size <= WIDTH) {
    for (let i = 0; i < right.size; i++) left = append(left, get(right, i));
    return left;
  }
  if (left.size <= WIDTH) {
    for (let i = left.size - 1; i >= 0; i--) right = prepend(right, get(left, i));
    return right;
  }
  const inner = left.back.slice(0, left.backSize);
  for (let i = right.frontSize - 1; i >= 0; i--) inner.push(right.front[i]!);
  const middle: Leaf<A>[] = [];
  for (let i = 0; i < inner.length; i += WIDTH) middle.push(inner.slice(i, i + WIDTH));
  return new Rrb(left.front, left.frontSize, rootOver(seam(left.root, middle, right.root)), right.back, right.backSize);
}

/** O(log n). Replaces the elements from `from` up to `to` with those of another tree. */
export const splice = <A>(tree: Rrb<A>, from: number, to: number, replacement: Rrb<A>): Rrb<A> =>
  concat(concat(slice(tree, 0, from), replacement), slice(tree, to, tree.size));

/** Everything in `left`, `middle` and `right`, as up to three branches as high as the higher side. */
function seam<A>(left: Branch<A>, middle: Leaf<A>[], right: Branch<A>): Branch<A>[] {
  const shift = Math.max(left.shift, right.shift);
  if (shift === BITS) return packed(rebalanced(left.children.concat(middle, right.children), shift), shift);
  // The lower side waits, whole, until the descent reaches its level.
  const before = left.shift === shift ? left.children.slice() : [left];
  const after = right.shift === shift ? right.children.slice() : [right];
  const joined = seam(asBranch(before.pop()), middle, asBranch(after.shift()));
  return packed(rebalanced(before.concat(joined, after), shift), shift);
}

/** Pours short nodes into their right neighbours until at most `SLACK` nodes too many are left. */
function rebalanced<A>(nodes: Node<A>[], shift: number): Node<A>[] {
  const slotsOf = (node: Node<A>): readonly unknown[] => (shift === BITS ? asLeaf(node) : asBranch(node).children);
  const nodeOf = (slots: unknown[]): Node<A> =>
    shift === BITS ? (slots as A[]) : branch(slots as Node<A>[], shift - BITS);

  let total = 0;
  for (const node of nodes) total += slotsOf(node).length;
  let excess = nodes.length - Math.ceil(total / WIDTH) - SLACK;
  if (excess <= 0) return nodes;

  const result: Node<A>[] = [];
  let carried: unknown[] = [];
  for (const node of nodes) {
    const slots = slotsOf(node);
    if (carried.length === 0 && (excess === 0 || slots.length === WIDTH)) {
      result.push(node);
      continue;
    }
    if (carried.length > 0 && carried.length + slots.length <= WIDTH) excess--;
    carried = carried.concat(slots);
    if (carried.length >= WIDTH || excess === 0) {
      result.push(nodeOf(carried.slice(0, WIDTH)));
      carried = carried.slice(WIDTH);
    }
  }
  // Nothing is carried now: while there is an excess, the free room that remains is more than a node's worth.
  return result;
}
