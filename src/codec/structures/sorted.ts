import { join, slice } from '../../core/sorted/algebra.js';
import { checkFirst } from '../../core/sorted/keys.js';
import { type Tree, childrenOf, fromSorted, lastKey } from '../../core/sorted/node.js';
import { get, put, rank, remove, select } from '../../core/sorted/point.js';
import { checkSize } from '../../values/checks.js';
import type { Ordering } from '../../values/ordering.js';
import { fault, show } from '../faults.js';
import { NONE, type Ranked, type Rope, type Width, keysOf } from './layout.js';

export type Sorted = Tree<unknown, unknown>;

export { fromSorted, get, rank, remove };

export function putChecked(tree: Sorted, key: unknown, value: unknown, ordering: Ordering<unknown>): Sorted {
  if (tree.size === 0) checkFirst(key, ordering, NONE);
  return put(tree, key, value, ordering);
}

function between(tree: Sorted, from: number, to: number, width: Width): unknown[] {
  const parts: unknown[] = [];
  while (from < to) {
    const { leaf, slot } = select(tree, from);
    for (let i = slot; i < leaf.size && from < to; i++, from++) {
      parts.push(leaf.keys[i]);
      if (width === 2) parts.push(leaf.items[i]);
    }
  }
  return parts;
}

const layout = (width: Width): Ranked<Sorted, Sorted> => ({
  width,
  top: (tree) => (tree.size ? [tree] : NONE),
  children: (node) => (node.height ? childrenOf(node) : NONE),
  parts: (node) => (node.height ? NONE : between(node, 0, node.size, width)),
  size: (node) => node.size,
  height: (node) => node.height,
  count: (tree) => tree.size,
  between: (tree, from, to) => between(tree, from, to, width),
});

export const SORTED = { 1: layout(1), 2: layout(2) };

export const keyAt = (tree: Sorted, index: number): unknown => between(tree, index, index + 1, 1)[0];

/** Up to this many entries are edited one by one, which copies a single path for each. */
const FEW = 8;

/** Checks the order at every seam that it makes. With `ties`, as in a priority queue, neighbours may be level. */
export function sortedRope(width: Width, ordering: Ordering<unknown>, ties: boolean): Rope<Sorted> {
  function checkOrder(keys: unknown[]): void {
    for (let i = 1; i < keys.length; i++) {
      const order = ordering(keys[i - 1], keys[i]);
      if (ties ? order > 0 : !(order < 0)) fault(`${show(keys[i - 1])} does not come before ${show(keys[i])}`);
    }
  }

  function of(parts: unknown[]): Sorted {
    const keys = keysOf(parts, width);
    if (keys.length === 1) checkFirst(keys[0], ordering, keys);
    checkOrder(keys);
    return fromSorted(
      keys,
      keys.map((_, i) => (width === 2 ? parts[2 * i + 1] : undefined)),
    );
  }

  function concat(left: Sorted, right: Sorted): Sorted {
    if (left.size && right.size) checkOrder([lastKey(left), keyAt(right, 0)]);
    checkSize('concat', left.size + right.size);
    return join(left, right);
  }

  function splice(tree: Sorted, index: number, count: number, parts: unknown[]): Sorted {
    const end = index + count;
    if (ties || tree.size <= FEW || count > FEW || parts.length > FEW)
      return concat(concat(slice(tree, 0, index), of(parts)), slice(tree, end, tree.size));
    const keys = keysOf(parts, width);
    const after = between(tree, end, Math.min(end + 1, tree.size), 1);
    checkOrder(between(tree, Math.max(index - 1, 0), index, 1).concat(keys, after));
    for (const key of between(tree, index, end, 1))
      if (!keys.some((kept) => Object.is(kept, key))) tree = remove(tree, key, ordering);
    keys.forEach((key, i) => (tree = put(tree, key, width === 2 ? parts[2 * i + 1] : undefined, ordering)));
    return tree;
  }

  return { of, slice, concat, splice };
}
