/** Replacing a stretch of an RRB tree. */
import { replaced } from '../arrays.js';
import { get, leafAt } from './access.js';
import { concat } from './concat.js';
import { BITS, Branch, type Leaf, type Node, Rrb, WIDTH, asBranch, offsetOf, slotOf } from './node.js';
import { slice } from './slice.js';

/** O(log n). Replaces the elements from `from` up to `to` with those of another tree. */
export const splice = <A>(tree: Rrb<A>, from: number, to: number, replacement: Rrb<A>): Rrb<A> =>
  withinLeaf(tree, from, to, replacement) ??
  concat(concat(slice(tree, 0, from), replacement), slice(tree, to, tree.size));

/** An edit inside one leaf that leaves it at least half full needs no rebalancing, and so only copies the path to it. */
function withinLeaf<A>(tree: Rrb<A>, from: number, to: number, replacement: Rrb<A>): Rrb<A> | undefined {
  const { front, frontSize, root, back, backSize } = tree;
  const index = from - frontSize;
  if (index <= 0 || to - frontSize >= root.size) return undefined;
  const { leaf, start } = leafAt(root, index);
  const before = index - start;
  const growth = replacement.size - (to - from);
  const size = leaf.length + growth;
  if (before + (to - from) > leaf.length || size > WIDTH || size < WIDTH / 2) return undefined;
  const edited = leaf.slice(0, size);
  for (let i = 0; i < replacement.size; i++) edited[before + i] = get(replacement, i);
  for (let i = before + replacement.size; i < size; i++) edited[i] = leaf[i - growth]!;
  // One that has grown has spare room, which its copy has not.
  return new Rrb(
    front,
    frontSize,
    withLeafAt(root, index, growth > 0 ? edited.slice() : edited, growth),
    back,
    backSize,
  );
}

function withLeafAt<A>(node: Branch<A>, index: number, leaf: Leaf<A>, growth: number): Branch<A> {
  const { children, shift } = node;
  const slot = slotOf(node, index);
  const child: Node<A> =
    shift === BITS ? leaf : withLeafAt(asBranch(children[slot]), index - offsetOf(node, slot), leaf, growth);
  const sizes = node.sizes?.slice() ?? children.map((_, i) => Math.min(node.size, (i + 1) * 2 ** shift));
  for (let i = slot; i < sizes.length; i++) sizes[i]! += growth;
  return new Branch(replaced(children, slot, child) as Node<A>[], sizes, node.size + growth, shift);
}
