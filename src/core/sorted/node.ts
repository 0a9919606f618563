/**
 * A B+ tree with sizes. Entries are in the leaves; a branch has the greatest key of each child.
 *
 *                 keys [c   f]
 *               ┌──────┘    └──────┐
 *          [a  b  c]           [d  e  f]        keys
 *          [1  2  3]           [4  5  6]        values
 *
 * Leaves and branches have one layout, keys beside items, so one piece of code splits and fuses both.
 *
 * Invariants:
 * - Keys ascend strictly (but see `ties.ts`), and all leaves are equally deep.
 * - A node has `FEWEST` to `MOST` items. The root may have fewer, but a root branch has at least two.
 * - A node's size counts the entries under it.
 */
import type { Owner } from '../ownership.js';

/** Wide enough that a traversal runs over arrays, and narrow enough that copying a path is cheap. */
export const MOST = 32;
/** Well under half, so that a node that has just been split or fused is far from needing it again. */
export const FEWEST = 8;

export class Tree<K, V> {
  constructor(
    /** Versions share this array when only an item differs, so it is replaced and never changed. */
    public keys: readonly K[],
    /** Values in a leaf, children in a branch. */
    readonly items: (V | Tree<K, V>)[],
    public size: number,
    /** 0 for a leaf. */
    readonly height: number,
    readonly owner?: Owner,
  ) {}
}

// A node's height tells what its items are. These two say so to the compiler.
export const childrenOf = <K, V>(node: Tree<K, V>): Tree<K, V>[] => node.items as Tree<K, V>[];
export const valuesOf = <K, V>(node: Tree<K, V>): V[] => node.items as V[];

export const lastKey = <K>({ keys }: Tree<K, unknown>): K => keys[keys.length - 1]!;

/** Makes a node, and counts its entries. */
export function tree<K, V>(keys: readonly K[], items: (V | Tree<K, V>)[], height: number, owner?: Owner): Tree<K, V> {
  const node = new Tree<K, V>(keys, items, height ? 0 : items.length, height, owner);
  if (height) for (const child of childrenOf(node)) node.size += child.size;
  return node;
}

export const EMPTY: Tree<never, never> = tree([], [], 0);

export const branchOver = <K, V>(children: Tree<K, V>[], owner?: Owner): Tree<K, V> =>
  tree(children.map(lastKey), children, children[0]!.height + 1, owner);

/** The items of a node from one position up to another, as a node. */
export const part = <K, V>(node: Tree<K, V>, from: number, to: number, owner?: Owner): Tree<K, V> =>
  tree(node.keys.slice(from, to), node.items.slice(from, to), node.height, owner);

/** Two neighbours of one height as a single node, which may be overfull. */
export const fused = <K, V>(a: Tree<K, V>, b: Tree<K, V>, owner?: Owner): Tree<K, V> =>
  tree(a.keys.concat(b.keys), a.items.concat(b.items), a.height, owner);

/** Cuts a node evenly into as few as are not overfull. */
function pieces<K, V>(node: Tree<K, V>, owner: Owner | undefined): Tree<K, V>[] {
  const { length } = node.items;
  if (length <= MOST) return [node];
  const count = Math.ceil(length / MOST);
  const result: Tree<K, V>[] = [];
  for (let i = 0; i < count; i++)
    result.push(part(node, Math.floor((i * length) / count), Math.floor(((i + 1) * length) / count), owner));
  return result;
}

/**
 * All rebalancing: the parent with a new child, which is split if overfull and fused with a neighbour if underfull.
 * That may leave the parent overfull or underfull in its turn.
 */
export function settled<K, V>(parent: Tree<K, V>, slot: number, child: Tree<K, V>, owner?: Owner): Tree<K, V> {
  const children = childrenOf(parent).slice();
  const keys = parent.keys.slice();
  let replaced = 1;
  if (child.items.length < FEWEST) {
    child = slot > 0 ? fused(children[--slot]!, child, owner) : fused(child, children[1]!, owner);
    replaced = 2;
  }
  const parts = pieces(child, owner);
  children.splice(slot, replaced, ...parts);
  keys.splice(slot, replaced, ...parts.map(lastKey));
  return tree(keys, children, parent.height, owner);
}

/** Makes a valid root of a node with any number of items. */
export function crowned<K, V>(node: Tree<K, V>, owner?: Owner): Tree<K, V> {
  while (node.items.length > MOST) node = branchOver(pieces(node, owner), owner);
  if (node.size === 0) return EMPTY;
  return node.height && node.items.length === 1 ? childrenOf(node)[0]! : node;
}

/** O(n). From strictly ascending keys. The tree may keep the arrays. */
export const fromSorted = <K, V>(keys: K[], values: V[]): Tree<K, V> => crowned(tree(keys, values, 0));
