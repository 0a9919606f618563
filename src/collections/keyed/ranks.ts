/** The queries by position that `SortedSet` and `SortedMap` share. Each finds a rank, in O(log n), and goes from there. */
import type { Tree } from '../../core/sorted/node.js';
import { rank, select } from '../../core/sorted/point.js';
import { iterate } from '../../core/sorted/traverse.js';
import { type IteratorView, iteratorView } from '../../lazy/iterator-view.js';
import { None, type Option, Some } from '../../values/option.js';
import type { Ordering } from '../../values/ordering.js';
import { type AnyKeyed, PROJECT, ROOT, STORE } from './keyed.js';

type Sorted<A> = AnyKeyed & { [PROJECT](key: unknown, value: unknown): A };

const treeOf = (self: AnyKeyed): Tree<unknown, unknown> => self[ROOT] as Tree<unknown, unknown>;

/** The rank of a key, or the complement (`~`) of where it would go. */
export const rankOf = (self: AnyKeyed, key: unknown): number =>
  rank(treeOf(self), key, self[STORE].rule as Ordering<unknown>);

/** How many keys come before a key. */
export function countBefore(self: AnyKeyed, key: unknown): number {
  const found = rankOf(self, key);
  return found < 0 ? ~found : found;
}

/** How many keys come before a key or are that key. */
export function countThrough(self: AnyKeyed, key: unknown): number {
  const found = rankOf(self, key);
  return found < 0 ? ~found : found + 1;
}

export function elementAt<A>(self: Sorted<A>, index: number): Option<A> {
  if (index < 0 || index >= treeOf(self).size) return None;
  const { leaf, slot } = select(treeOf(self), index);
  return Some(self[PROJECT](leaf.keys[slot], leaf.items[slot]));
}

export const walkFrom = <A>(self: Sorted<A>, index: number, step: 1 | -1): IteratorView<A> =>
  iteratorView(() => iterate(treeOf(self), self[PROJECT], index, step));
