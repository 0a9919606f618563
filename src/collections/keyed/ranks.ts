/** The queries by position that `SortedSet` and `SortedMap` share. Each finds a rank, in O(log n), and goes from there. */
import { read } from '../../core/reading.js';
import { checkSought } from '../../core/sorted/keys.js';
import type { Tree } from '../../core/sorted/node.js';
import { rank, select } from '../../core/sorted/point.js';
import { chunks } from '../../core/sorted/traverse.js';
import { type IteratorView, iteratorView } from '../../lazy/iterator-view.js';
import { blamed } from '../../values/comparing.js';
import { None, type Option, Some } from '../../values/option.js';
import { type Ordering, compare, criteriaOf } from '../../values/ordering.js';
import { FAMILY } from '../../values/protocol.js';
import { type AnyKeyed, ROOT, STORE, readingOf } from './keyed.js';

type Sorted<A> = AnyKeyed & Iterable<A>;

const treeOf = (self: AnyKeyed): Tree<unknown, unknown> => self[ROOT] as Tree<unknown, unknown>;

/** The rank of a key, or the complement (`~`) of where it would go. */
export function rankOf(method: string, self: AnyKeyed, key: unknown): number {
  const ordering = self[STORE].rule as Ordering<unknown>;
  try {
    checkSought(key, ordering, treeOf(self).keys);
    return rank(treeOf(self), key, ordering);
  } catch (error) {
    throw blamed(method, error);
  }
}

/** How many keys come before a key. */
export function countBefore(method: string, self: AnyKeyed, key: unknown): number {
  const found = rankOf(method, self, key);
  return found < 0 ? ~found : found;
}

/** How many keys come before a key or are that key. */
export function countThrough(method: string, self: AnyKeyed, key: unknown): number {
  const found = rankOf(method, self, key);
  return found < 0 ? ~found : found + 1;
}

export function elementAt<A>(self: Sorted<A>, index: number): Option<A> {
  if (index < 0 || index >= treeOf(self).size) return None;
  const { leaf, slot } = select(treeOf(self), index);
  return Some(read(readingOf(self), leaf.keys[slot], leaf.items[slot]) as A);
}

export const walkFrom = <A>(self: Sorted<A>, index: number, step: 1 | -1): IteratorView<A> =>
  iteratorView(() => chunks(treeOf(self), readingOf(self), index, step));

/** An ordering without its reversals, and -1 if there is an odd number of those. */
function unreversed(ordering: unknown): [base: unknown, sign: number] {
  const [only, ...others] = (typeof ordering === 'function' && criteriaOf(ordering as Ordering<never>)) || [];
  if (!only || only.key || others.length > 0) return [ordering, 1];
  const [base, sign] = unreversed(only.ordering);
  return [base, sign * only.sign];
}

/**
 * The least element by an ordering, or with a `sign` of -1 the greatest, if that is at an end of the tree. It is when the
 * ordering is the tree's own or the reverse. The entries of a map order as their keys do only in the natural order.
 */
export function knownExtreme<A>(self: Sorted<A>, sign: number, ordering: unknown = compare): Some<A> | undefined {
  const [asked, askedSign] = unreversed(ordering);
  const [own, ownSign] = unreversed(self[STORE].rule);
  if (asked !== own || (self[FAMILY] === 'map' && own !== compare)) return undefined;
  const found = elementAt(self, sign * askedSign * ownSign > 0 ? 0 : treeOf(self).size - 1);
  return found.kind === 'Some' ? found : undefined;
}
