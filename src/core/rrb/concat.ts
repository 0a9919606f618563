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
  if (shift === BITS) return packed(rebalanced(left.children.concat(middle, right.children), shift), shift);
  // The lower side waits, whole, until the descent reaches its level.
  const before = left.shift === shift ? left.children : [left];
  const after = right.shift === shift ? right.children : [right];
  const joined = seam(asBranch(before[before.length - 1]), middle, asBranch(after[0]));
  return packed(rebalanced(before.slice(0, -1).concat(joined, after.slice(1)), shift), shift);
}

const slotsOf = <A>(node: Node<A>, shift: number): readonly unknown[] =>
  shift === BITS ? asLeaf(node) : asBranch(node).children;

/**
 * Does away with nodes until at most `SLACK` too many are left. Each time, it takes the shortest stretch of neighbours that
 * has a node's worth of free room, and packs it into one node fewer. It changes the array.
 */
function rebalanced<A>(nodes: Node<A>[], shift: number): Node<A>[] {
  const roomAt = (index: number): number => WIDTH - slotsOf(nodes[index]!, shift).length;
  let free = 0;
  for (let i = 0; i < nodes.length; i++) free += roomAt(i);
  for (; free >= (SLACK + 1) * WIDTH; free -= WIDTH) {
    let from = 0;
    let count = Infinity;
    for (let low = 0, high = 0, room = 0; high < nodes.length;) {
      for (room += roomAt(high++); room >= WIDTH; room -= roomAt(low++)) {
        if (high - low >= count) continue;
        from = low;
        count = high - low;
      }
    }
    const slots = untenured().concat(...nodes.slice(from, from + count).map((node) => slotsOf(node, shift)));
    for (let i = 0; i < count - 1; i++) {
      const part = slots.slice(i * WIDTH, (i + 1) * WIDTH);
      nodes[from + i] = shift === BITS ? (part as A[]) : branch(part as Node<A>[], shift - BITS);
    }
    nodes.splice(from + count - 1, 1);
  }
  return nodes;
}
