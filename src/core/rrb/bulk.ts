/** Whole-tree operations on an RRB tree. They run over whole leaves, in plain indexed loops. */
import { untenured } from '../arrays.js';
import { PlainIterator } from '../iterator.js';
import { get, leafAt } from './access.js';
import { Collector } from './collector.js';
import {
  BITS,
  type Branch,
  EMPTY,
  EMPTY_ROOT,
  type Leaf,
  NO_ELEMENTS,
  type Node,
  Rrb,
  WIDTH,
  asBranch,
  asLeaf,
  fromLeaves,
  offsetOf,
  slotOf,
  withChildren,
} from './node.js';

/** O(n). Copies the array into a dense tree. */
export function fromArray<A>(elements: readonly A[]): Rrb<A> {
  if (elements.length === 0) return EMPTY;
  if (elements.length <= WIDTH) return new Rrb(NO_ELEMENTS, 0, EMPTY_ROOT, elements.slice(), elements.length);
  const leaves = untenured<Leaf<A>>();
  for (let i = 0; i < elements.length; i += WIDTH) leaves.push(elements.slice(i, i + WIDTH));
  return fromLeaves(leaves);
}

/** O(log n). The elements, in order, of the leaf or buffer that holds an index. */
export function chunkAt<A>({ front, frontSize, root, back, backSize }: Rrb<A>, index: number): Leaf<A> {
  if (index < frontSize) return front.slice(0, frontSize).reverse();
  return index - frontSize < root.size ? leafAt(root, index - frontSize).leaf : back.slice(0, backSize);
}

/** O(1). Each call of the result gives the next leaf or buffer, and at the end nothing. */
export function chunks<A>(tree: Rrb<A>): () => Leaf<A> | undefined {
  let index = 0;
  return () => {
    if (index === tree.size) return undefined;
    const chunk = chunkAt(tree, index);
    index += chunk.length;
    return chunk;
  };
}

/** O(1). As `chunks`, with the elements from the last to the first. */
export function chunksBack<A>(tree: Rrb<A>): () => Leaf<A> | undefined {
  let index = tree.size;
  return () => {
    if (index === 0) return undefined;
    const chunk = chunkAt(tree, index - 1);
    index -= chunk.length;
    return chunk.toReversed();
  };
}

/** O(n). Visits the elements in order until `visit` returns true, and tells whether it did. */
export const each = <A>(tree: Rrb<A>, visit: (element: A) => unknown): boolean =>
  some(tree, (element) => visit(element) === true, true);

/** O(n). */
export function fold<A, B>(tree: Rrb<A>, result: B, f: (result: B, element: A) => B): B {
  const { back, backSize } = tree;
  for (let index = 0; index < tree.size - backSize;) {
    const chunk = chunkAt(tree, index);
    for (let i = 0; i < chunk.length; i++) result = f(result, chunk[i]!);
    index += chunk.length;
  }
  // A small vector is all in this buffer, which `chunkAt` would copy.
  for (let i = 0; i < backSize; i++) result = f(result, back[i]!);
  return result;
}

/** O(n). Whether the test gives what is wanted, as a boolean, for any element. */
export function some<A>(tree: Rrb<A>, test: (element: A) => unknown, wanted: boolean): boolean {
  const { back, backSize } = tree;
  for (let index = 0; index < tree.size - backSize;) {
    const chunk = chunkAt(tree, index);
    for (let i = 0; i < chunk.length; i++) if (!test(chunk[i]!) !== wanted) return true;
    index += chunk.length;
  }
  for (let i = 0; i < backSize; i++) if (!test(back[i]!) !== wanted) return true;
  return false;
}

/** O(n). */
export function toArray<A>(tree: Rrb<A>): A[] {
  if (tree.size === tree.backSize) return tree.back.slice(0, tree.size);
  const elements = new Array<A>(tree.size);
  for (let index = 0; index < tree.size;) {
    const chunk = chunkAt(tree, index);
    for (let i = 0; i < chunk.length; i++) elements[index++] = chunk[i]!;
  }
  return elements;
}

/** O(n). Gives the same tree if every element passes. */
export function filter<A>(tree: Rrb<A>, test: (element: A) => unknown): Rrb<A> {
  const kept = new Collector<A>();
  for (let index = 0; index < tree.size;) {
    const chunk = chunkAt(tree, index);
    for (let i = 0; i < chunk.length; i++) if (test(chunk[i]!)) kept.add(chunk[i]!);
    index += chunk.length;
  }
  return kept.size === tree.size ? tree : kept.toTree();
}

/** O(n). The result has the same shape, and shares the size tables. If `conserve`, it shares whatever `f` leaves as it is. */
export function map<A, B>(tree: Rrb<A>, f: (element: A) => B, conserve = false): Rrb<B> {
  const { frontSize, backSize } = tree;
  const first = frontSize ? chunkAt(tree, 0) : NO_ELEMENTS;
  const front = mapLeaf(first, frontSize, f, conserve);
  const root = tree.root.size ? mapBranch(tree.root, f, conserve) : EMPTY_ROOT;
  const back = mapLeaf(tree.back, backSize, f, conserve);
  return conserve && Object.is(front, first) && Object.is(back, tree.back) && (Object.is(root, tree.root) || !root.size)
    ? (tree as Rrb<unknown> as Rrb<B>)
    : new Rrb(frontSize ? front.toReversed() : NO_ELEMENTS, frontSize, root, back, backSize);
}

/** The old items, if the new ones begin as they do. */
const conserved = <B>(mapped: B[], old: readonly unknown[]): B[] =>
  mapped.every((item, i) => Object.is(item, old[i])) ? (old as B[]) : mapped;

function mapLeaf<A, B>(leaf: Leaf<A>, size: number, f: (element: A) => B, conserve: boolean): B[] {
  // A copy to overwrite, since V8 would come to tenure a `new Array` here. See `Branch`.
  const mapped = leaf.slice(0, size) as unknown[] as B[];
  for (let i = 0; i < size; i++) mapped[i] = f(leaf[i]!);
  return conserve ? conserved(mapped, leaf) : mapped;
}

function mapBranch<A, B>(node: Branch<A>, f: (element: A) => B, conserve: boolean): Branch<B> {
  const children = node.children.slice() as unknown[] as Node<B>[];
  for (let i = 0; i < children.length; i++) {
    const child = node.children[i];
    children[i] =
      node.shift === BITS
        ? mapLeaf(asLeaf(child), asLeaf(child).length, f, conserve)
        : mapBranch(asBranch(child), f, conserve);
  }
  return conserve && conserved(children, node.children) !== children
    ? (node as Branch<unknown> as Branch<B>)
    : withChildren(node, children);
}

/** O(n), but a subtree that both trees hold at the same index is skipped. */
export function equal<A>(a: Rrb<A>, b: Rrb<A>, same: (x: A, y: A) => boolean): boolean {
  if (a.size !== b.size) return false;
  for (let index = 0; index < a.size;) {
    const shared = sharedAt(a.root, index - a.frontSize, b.root, index - b.frontSize);
    index += shared;
    if (shared > 0) continue;
    const chunk = chunkAt(a, index);
    for (let i = 0; i < chunk.length; i++) if (!same(chunk[i]!, get(b, index++))) return false;
  }
  return true;
}

/** The size of the largest node that starts at index `i` of `a` and is also at index `j` of `b`, or 0. */
function sharedAt<A>(a: Branch<A>, i: number, b: Branch<A>, j: number): number {
  if (i < 0 || j < 0 || i >= a.size || j >= b.size) return 0;
  if (a === b && i === j) return a.size - i;
  if (a.shift < b.shift) return sharedAt(b, j, a, i);
  const slot = slotOf(a, i);
  const child: Node<A> | undefined = a.children[slot];
  i -= offsetOf(a, slot);
  if (a.shift > BITS) return sharedAt(asBranch(child), i, b, j);
  const { leaf, start } = leafAt(b, j);
  return leaf === child && i === 0 && start === j ? leaf.length : 0;
}

/** A pull iterator that looks up one leaf per 32 elements. */
export class RrbIterator<A> extends PlainIterator<A> {
  private chunk: Leaf<A> = NO_ELEMENTS;
  private position = 0;
  private nextChunk = 0;

  constructor(private readonly tree: Rrb<A>) {
    super();
  }

  next(): IteratorResult<A, undefined> {
    if (this.position === this.chunk.length && this.nextChunk < this.tree.size) {
      this.chunk = chunkAt(this.tree, this.nextChunk);
      this.nextChunk += this.chunk.length;
      this.position = 0;
    }
    const done = this.position === this.chunk.length;
    return { done, value: done ? undefined : this.chunk[this.position++] } as IteratorResult<A, undefined>;
  }
}
