/** How `codec/` reaches the trees of the drop-in's collections without importing them, and so without bundling them. */
import type { Equivalence } from '../values/equivalence.js';

/** Every collection of the drop-in has the bridge under this key. */
export const BRIDGE = Symbol('bridge');

export interface Bridge {
  /** The rule for keys of every map and set. */
  readonly keys: Equivalence<unknown>;
  /** Up to this many entries, a map or set keeps them as they came, in no trie. */
  readonly mostInRow: number;
  /** The value that a set stores beside a member. */
  markOf(member: unknown): unknown;
  /** The RRB tree, first cell, trie or ordered table of a collection, safe to keep and to grow. */
  treeOf(collection: object): unknown;
  /** The empty collection of the model's kind. */
  emptyLike(model: object): object;
  /** A collection of the model's kind over such a tree. */
  over(model: object, tree: unknown): object;
}
