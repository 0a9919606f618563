/** Reading and replacing one element of an RRB tree. Indexes must be in range. */
import { replaced } from '../arrays.js';
import { type Owner, owns } from '../ownership.js';
import {
  BITS,
  type Branch,
  type Leaf,
  type Node,
  Rrb,
  asBranch,
  asLeaf,
  offsetOf,
  slotOf,
  withChildren,
} from './node.js';

/** O(log n). */
export function get<A>(tree: Rrb<A>, index: number): A {
  index -= tree.frontSize;
  if (index < 0) return tree.front[-1 - index]!;
  const { root } = tree;
  return index < root.size ? getBelow(root, index) : tree.back[index - root.size]!;
}

/** O(log n). The element at an index of the root. */
export function getBelow<A>(root: Branch<A>, index: number): A {
  // This is `slotOf` and `offsetOf`, written out, with the shift counted down rather than read from each node.
  let node: Node<A> | undefined = root;
  for (let { shift } = root; shift > 0; shift -= BITS) {
    const { children, sizes }: Branch<A> = asBranch(node);
    let slot = shift < 32 ? index >> shift : 0;
    if (sizes === undefined) index -= slot << shift;
    else {
      // The guess is often one short. That step is taken by a sign bit, which a processor cannot mispredict.
      slot += (sizes[slot]! - index - 1) >>> 31;
      while (sizes[slot]! <= index) slot++;
      if (slot > 0) index -= sizes[slot - 1]!;
    }
    node = children[slot];
  }
  return asLeaf(node)[index]!;
}

/** O(log n). The leaf that holds an index of the root, and the index of that leaf's first element. */
export function leafAt<A>(node: Branch<A>, index: number): { leaf: Leaf<A>; start: number } {
  for (let start = 0; ;) {
    const slot = slotOf(node, index - start);
    start += offsetOf(node, slot);
    if (node.shift === BITS) return { leaf: asLeaf(node.children[slot]), start };
    node = asBranch(node.children[slot]);
  }
}

/** O(log n). Copies the path to the element. Gives the same tree if the element is there already. */
export function update<A>(tree: Rrb<A>, index: number, value: A, owner?: Owner): Rrb<A> {
  const { frontSize, backSize } = tree;
  let { front, root, back } = tree;
  index -= frontSize;
  if (index < 0) front = replaced(front, -1 - index, value);
  else if (index >= root.size) back = replaced(back, index - root.size, value);
  else root = updateBranch(root, index, value, owner);
  return front === tree.front && root === tree.root && back === tree.back
    ? tree
    : new Rrb(front, frontSize, root, back, backSize);
}

function updateBranch<A>(node: Branch<A>, index: number, value: A, owner: Owner | undefined): Branch<A> {
  const slot = slotOf(node, index);
  const inner = index - offsetOf(node, slot);
  const child = node.children[slot];
  const updated: Node<A> =
    node.shift === BITS ? replaced(asLeaf(child), inner, value) : updateBranch(asBranch(child), inner, value, owner);
  if (updated === child) return node;
  const target = owns(owner, node.owner) ? node : withChildren(node, node.children.slice(), owner);
  target.children[slot] = updated;
  return target;
}
