/** Growing an RRB tree at either end. Thirty-one times in thirty-two only a buffer is touched. */
import { checkSize } from '../../values/checks.js';
import { inserted, replaced, untenured } from '../arrays.js';
import { BITS, Branch, type Leaf, type Node, Rrb, WIDTH, asBranch, branch } from './node.js';

/** Amortised O(1). */
export function append<A>(tree: Rrb<A>, value: A): Rrb<A> {
  const { front, frontSize, root, back, backSize } = tree;
  checkSize('appended', tree.size + 1);
  return backSize < WIDTH
    ? new Rrb(front, frontSize, root, extended(back, backSize, value), backSize + 1)
    : new Rrb(front, frontSize, withLeaf(root, back.slice(), true), alone(value), 1);
}

/** Amortised O(1). */
export function prepend<A>(tree: Rrb<A>, value: A): Rrb<A> {
  const { front, frontSize, root, back, backSize } = tree;
  checkSize('prepended', tree.size + 1);
  return frontSize < WIDTH
    ? new Rrb(extended(front, frontSize, value), frontSize + 1, root, back, backSize)
    : new Rrb(alone(value), 1, withLeaf(root, front.toReversed(), false), back, backSize);
}

/**
 * A buffer whose slot `size` holds the value. The first version to grow past `size` writes into the shared array,
 * which no other version can see, as each reads only its own count. A version that branches off later copies.
 */
export function extended<A>(buffer: readonly A[], size: number, value: A): readonly A[] {
  if (size === 0) return [value];
  if (buffer.length === size) {
    try {
      (buffer as A[]).push(value);
      return buffer;
    } catch {
      // The buffer is frozen. Catching that is free, whereas asking first would slow every append.
    }
  }
  // Taking the slot along, if there is one, saves growing the copy.
  const copy = buffer.slice(0, size + 1);
  copy[size] = value;
  return copy;
}

/** A buffer with room to grow, for a tree that has just filled one. */
function alone<A>(value: A): A[] {
  const buffer = untenured<A>();
  buffer.push(value);
  return buffer;
}

/** Hangs a full leaf on one edge of the tree, under a new root if that edge is full. */
function withLeaf<A>(root: Branch<A>, leaf: Leaf<A>, atBack: boolean): Branch<A> {
  return grown(root, leaf, atBack) ?? grown(branch([root], root.shift + BITS), leaf, atBack)!;
}

function grown<A>(node: Branch<A>, leaf: Leaf<A>, atBack: boolean): Branch<A> | undefined {
  const { shift } = node;
  const edge = atBack ? node.children.length - 1 : 0;
  const child = shift > BITS && grown(asBranch(node.children[edge]), leaf, atBack);
  if (!child && node.children.length === WIDTH) return undefined;
  const children = child
    ? (replaced(node.children, edge, child) as Node<A>[])
    : inserted(node.children, atBack ? edge + 1 : 0, spine(leaf, shift));
  // A dense branch stays so if only its last child grows, or if a full one comes before another.
  const staysDense = atBack ? !!child || node.size === (edge + 1) << shift : shift === BITS;
  return staysDense && node.sizes === undefined
    ? new Branch(children, undefined, node.size + WIDTH, shift)
    : branch(children, shift);
}

/** A leaf under enough single-child branches to be a child of a branch with this shift. */
const spine = <A>(leaf: Leaf<A>, shift: number): Node<A> =>
  shift === BITS ? leaf : branch([spine(leaf, shift - BITS)], shift - BITS);
