/**
 * Joining RRB trees. Only the seam, where the right edge of one meets the left edge of the other, is rebuilt.
 *
 * At each level the seam may keep `SLACK` more nodes than its contents need. That bounds both the height of the tree
 * and the steps that a look-up takes past its dense guess, and yet leaves most nodes shared.
 */
import { checkSize } from '../../values/checks.js';
import { untenured } from '../arrays.js';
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

/** Everything in `left`, `middle` and `right`, as up to three branches as high as the higher side. */
function seam<A>(left: Branch<A>, middle: Leaf<A>[], right: Branch<A>): Branch<A>[] {
  const shift = Math.max(left.shift, right.shift);
  const nodes = untenured<Node<A>>();
  if (shift === BITS) {
    pushAll(nodes, left.children);
    pushAll(nodes, middle);
    pushAll(nodes, right.children);
  } else {
    // The lower side waits, whole, until the descent reaches its level.
    const before = left.shift === shift ? left.children : [left];
    const after = right.shift === shift ? right.children : [right];
    pushAll(nodes, before, 0, before.length - 1);
    pushAll(nodes, seam(asBranch(before[before.length - 1]), middle, asBranch(after[0])));
    pushAll(nodes, after, 1);
  }
  return packed(rebalanced(nodes, shift), shift);
}

/** On arrays as short as these, it is several times as fast as `concat`. */
function pushAll<A>(target: A[], items: readonly A[], from = 0, to = items.length): void {
  for (let i = from; i < to; i++) target.push(items[i]!);
}

const slotsOf = <A>(node: Node<A>, shift: number): readonly unknown[] =>
  shift === BITS ? asLeaf(node) : asBranch(node).children;

/** Pours short nodes into their right neighbours until at most `SLACK` nodes too many are left. */
function rebalanced<A>(nodes: Node<A>[], shift: number): Node<A>[] {
  let total = 0;
  for (let i = 0; i < nodes.length; i++) total += slotsOf(nodes[i]!, shift).length;
  let excess = nodes.length - Math.ceil(total / WIDTH) - SLACK;
  if (excess <= 0) return nodes;

  const result = untenured<Node<A>>();
  // The node that is being filled, and how many of its slots are.
  const open: unknown[] = [];
  let filled = 0;
  const close = (): void => {
    const slots = open.slice(0, filled);
    result.push(shift === BITS ? (slots as A[]) : branch(slots as Node<A>[], shift - BITS));
    filled = 0;
  };
  for (const node of nodes) {
    const slots = slotsOf(node, shift);
    if (filled === 0 && (excess === 0 || slots.length === WIDTH)) {
      result.push(node);
      continue;
    }
    if (filled > 0 && filled + slots.length <= WIDTH) excess--;
    for (let i = 0; i < slots.length; i++) {
      open[filled++] = slots[i];
      if (filled === WIDTH) close();
    }
    if (filled > 0 && excess === 0) close();
  }
  // Nothing is left open now: while there is an excess, the free room that remains is more than a node's worth.
  return result;
}
