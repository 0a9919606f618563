/** Cutting an RRB tree. The two leaves that a cut passes through become the buffers, so the rest is shared whole. */
import { untenured } from '../arrays.js';
import { get, leafAt } from './access.js';
import {
  BITS,
  Branch,
  EMPTY,
  EMPTY_ROOT,
  NO_ELEMENTS,
  Rrb,
  WIDTH,
  asBranch,
  lowered,
  offsetOf,
  slotOf,
} from './node.js';

/** O(log n), and amortised O(1) for one element off an end. Needs `0 <= from` and `to <= size`. */
export function slice<A>(tree: Rrb<A>, from: number, to: number): Rrb<A> {
  const size = to - from;
  if (size <= 0) return EMPTY;
  if (size === tree.size) return tree;
  let { front, frontSize, back, backSize } = tree;
  const { root } = tree;

  // One element off a buffer is only a smaller count. Any other cut copies, and so lets go of what it cuts off.
  if (size === tree.size - 1) {
    if (from === 1 && frontSize > 0) return new Rrb(front, frontSize - 1, root, back, backSize);
    if (from === 0 && backSize > 0) return new Rrb(front, frontSize, root, back, backSize - 1);
  }
  if (size <= WIDTH) {
    const elements = untenured<A>();
    for (let i = from; i < to; i++) elements.push(get(tree, i));
    return from === 1
      ? new Rrb(elements.reverse(), size, EMPTY_ROOT, NO_ELEMENTS, 0)
      : new Rrb(NO_ELEMENTS, 0, EMPTY_ROOT, elements, size);
  }

  // From here on the two cuts are in different leaves, and are counted from the start of the root.
  let low = from - frontSize;
  let high = to - frontSize;
  if (low < 0 || from === 0) {
    frontSize -= from;
    if (from > 0) front = front.slice(0, frontSize);
    low = 0;
  } else {
    const { leaf, start } = leafAt(root, low);
    front = leaf.slice(low - start).reverse();
    frontSize = front.length;
    low = start + leaf.length;
  }
  if (high > root.size || to === tree.size) {
    backSize = high - root.size;
    if (to < tree.size) back = back.slice(0, backSize);
    high = root.size;
  } else {
    const { leaf, start } = leafAt(root, high - 1);
    back = leaf.slice(0, high - start);
    backSize = back.length;
    high = start;
  }
  return new Rrb(front, frontSize, low < high ? lowered(cut(root, low, high)) : EMPTY_ROOT, back, backSize);
}

/** Keeps the leaves from `low` to `high`. Each is on a boundary between leaves, or beyond this node. */
function cut<A>(node: Branch<A>, low: number, high: number): Branch<A> {
  if (low <= 0 && high >= node.size) return node;
  const first = slotOf(node, Math.max(low, 0));
  const last = slotOf(node, Math.min(high, node.size) - 1);
  const children = node.children.slice(first, last + 1);
  if (node.shift > BITS) {
    for (let slot = first; slot <= last; slot += last - first || 1) {
      const offset = offsetOf(node, slot);
      children[slot - first] = cut(asBranch(node.children[slot]), low - offset, high - offset);
    }
  }
  // The new sizes follow from the old ones, so the children need not be read. A dense branch cut at the back stays dense.
  low = Math.max(low, 0);
  const size = Math.min(high, node.size) - low;
  let sizes: number[] | undefined;
  if (node.sizes !== undefined || low > offsetOf(node, first)) {
    sizes = new Array<number>(children.length);
    const { sizes: old, shift } = node;
    for (let slot = first; slot < last; slot++) sizes[slot - first] = (old ? old[slot]! : (slot + 1) << shift) - low;
    sizes[last - first] = size;
  }
  return new Branch(children, sizes, size, node.shift);
}
