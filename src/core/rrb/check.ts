import { invariant } from '../invariant.js';
import { BITS, type Branch, type Rrb, WIDTH, asBranch, asLeaf } from './node.js';

/** Throws unless the tree keeps every invariant listed in `node.ts`. Shared subtrees are checked once. */
export function checkRrb({ size, front, frontSize, root, back, backSize }: Rrb<unknown>): void {
  invariant(frontSize >= 0 && frontSize <= front.length && front.length <= WIDTH, 'the front buffer holds its count');
  invariant(backSize >= 0 && backSize <= back.length && back.length <= WIDTH, 'the back buffer holds its count');
  invariant(size === frontSize + root.size + backSize, 'the size is that of the buffers and the root');
  invariant(root.shift === BITS || root.children.length > 1, 'a high root has at least two children');
  const checked = new Set<Branch<unknown>>();

  (function checkBranch(node: Branch<unknown>): void {
    if (checked.has(node)) return;
    checked.add(node);
    const { children, sizes, shift } = node;
    invariant(children.length <= WIDTH && (children.length > 0 || node === root), 'a branch has 1 to 32 children');
    invariant(!sizes || sizes.length === children.length, 'a size table has one entry for each child');
    let total = 0;
    children.forEach((child, slot) => {
      invariant(Array.isArray(child) === (shift === BITS), 'all leaves are equally deep');
      if (!sizes) invariant(total === slot * 2 ** shift, 'the children of a dense branch are full');
      if (shift === BITS) {
        invariant(asLeaf(child).length > 0 && asLeaf(child).length <= WIDTH, 'a leaf has 1 to 32 elements');
        invariant(child !== front && child !== back, 'a buffer is not also a leaf');
        total += asLeaf(child).length;
      } else {
        invariant(asBranch(child).shift === shift - BITS, 'a child is one level below its parent');
        checkBranch(asBranch(child));
        total += asBranch(child).size;
      }
      if (sizes) invariant(sizes[slot] === total, 'a size table holds the running sizes');
    });
    invariant(node.size === total, 'a branch knows its size');
  })(root);
}
