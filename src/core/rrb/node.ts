/**
 * A relaxed radix-balanced (RRB) tree, with a buffer at each end.
 *
 *     front (reversed)          root              back
 *         [b a]            ┌─────┴─────┐          [y z]
 *                       [c … ]      [ … x]                 leaves
 *
 * Invariants:
 * - A leaf is a plain array of 1 to 32 elements, and all leaves are equally deep. A leaf never changes.
 * - A branch has 1 to 32 children. Only the root may have none, and only a root over leaves may have just one.
 * - A child of a branch holds at most 2^shift elements. A branch is *dense* or *relaxed*. In a dense one every child but
 *   the last holds exactly that many, so index bits pick the child. A relaxed one has a table of running sizes.
 * - Only the first `frontSize` and `backSize` slots of a buffer belong to a version. A later version may have written
 *   past them, so a buffer is never read by its length, and never serves as a leaf without being copied.
 */
import { untenured } from '../arrays.js';
import type { Owner } from '../ownership.js';

/** Five bits a level: a million elements are four levels deep, and copying a node is still cheap. */
export const BITS = 5;
export const WIDTH = 32;

export type Leaf<A> = readonly A[];
export type Node<A> = Branch<A> | Leaf<A>;

// Nodes are class instances, and not literals. V8 starts to allocate from a literal straight into the old generation
// once it has seen many survive, as in a bulk build, and short-lived path copies then cost ten times as much.
export class Branch<A> {
  constructor(
    readonly children: Node<A>[],
    /** `sizes[i]` counts the elements of children 0 to i. Absent from a dense branch. */
    readonly sizes: readonly number[] | undefined,
    readonly size: number,
    /** `BITS` directly above the leaves, and `BITS` more at each level. */
    readonly shift: number,
    readonly owner?: Owner,
  ) {}
}

export class Rrb<A> {
  readonly size: number;

  constructor(
    readonly front: readonly A[],
    readonly frontSize: number,
    readonly root: Branch<A>,
    readonly back: readonly A[],
    readonly backSize: number,
  ) {
    this.size = frontSize + root.size + backSize;
  }
}

// The parent's shift tells which kind a node is. These two say so to the compiler.
export const asBranch = <A>(node: Node<A> | undefined): Branch<A> => node as Branch<A>;
export const asLeaf = <A>(node: Node<A> | undefined): Leaf<A> => node as Leaf<A>;

/** The number of elements under a child of a branch with this shift. */
export const sizeOfChild = <A>(child: Node<A> | undefined, shift: number): number =>
  shift === BITS ? asLeaf(child).length : asBranch(child).size;

/** Makes a branch, and works out whether it is dense. */
export function branch<A>(children: Node<A>[], shift: number, owner?: Owner): Branch<A> {
  // Shifts wrap at 32 bits, so a branch higher than that is always relaxed.
  let dense = shift < 32;
  let size = 0;
  for (let i = 0; i < children.length; i++) {
    if (size !== i << shift) dense = false;
    size += sizeOfChild(children[i], shift);
  }
  let sizes: number[] | undefined;
  if (!dense) {
    sizes = new Array<number>(children.length);
    for (let i = 0, total = 0; i < children.length; i++) sizes[i] = total += sizeOfChild(children[i], shift);
  }
  return new Branch(children, sizes, size, shift, owner);
}

/** A branch of the same shape over other children. */
export const withChildren = <A>(
  { sizes, size, shift }: Branch<unknown>,
  children: Node<A>[],
  owner?: Owner,
): Branch<A> => new Branch(children, sizes, size, shift, owner);

export const NO_ELEMENTS: readonly never[] = [];
export const EMPTY_ROOT: Branch<never> = branch([], BITS);
export const EMPTY: Rrb<never> = new Rrb(NO_ELEMENTS, 0, EMPTY_ROOT, NO_ELEMENTS, 0);

/** The position of the child that holds an index. Children are never overfull, so the dense guess is never too high. */
export function slotOf({ sizes, shift }: Branch<unknown>, index: number): number {
  let slot = shift < 32 ? index >>> shift : 0;
  if (sizes !== undefined) while (sizes[slot]! <= index) slot++;
  return slot;
}

/** The number of elements before a child. */
export const offsetOf = ({ sizes, shift }: Branch<unknown>, slot: number): number =>
  sizes === undefined ? slot << shift : slot === 0 ? 0 : sizes[slot - 1]!;

/** Strips the single-child levels off a root. */
export function lowered<A>(root: Branch<A>): Branch<A> {
  while (root.shift > BITS && root.children.length === 1) root = asBranch(root.children[0]);
  return root;
}

/** Groups nodes of one level under as few branches of this shift as will hold them. */
export function packed<A>(nodes: Node<A>[], shift: number): Branch<A>[] {
  const parents = untenured<Branch<A>>();
  for (let i = 0; i < nodes.length; i += WIDTH) parents.push(branch(nodes.slice(i, i + WIDTH), shift));
  return parents;
}

/** Builds levels over branches of one level until one root is left. */
export function rootOver<A>(level: Branch<A>[]): Branch<A> {
  while (level.length > 1) level = packed(level, level[0]!.shift + BITS);
  return lowered(level[0] ?? EMPTY_ROOT);
}

/** A dense tree of full leaves and a last one that is not empty, which becomes the back buffer. It takes the array over. */
export function fromLeaves<A>(leaves: Leaf<A>[]): Rrb<A> {
  const back = leaves.pop()!;
  return new Rrb(NO_ELEMENTS, 0, leaves.length ? rootOver(packed(leaves, BITS)) : EMPTY_ROOT, back, back.length);
}
