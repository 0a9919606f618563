import type { Chunks } from '../../combinators/hooks.js';
import type { Owner } from '../../core/ownership.js';
import type { Reading } from '../../core/reading.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';

export type Same = (a: unknown, b: unknown) => boolean;
export type Entry = readonly [key: unknown, value: unknown];

/**
 * A keyed tree together with its rule for keys. Sets and maps are written once over this, and there are three: hashed,
 * insertion-ordered and sorted. `Root` is the tree's own type. The types of keys and values are the collection's concern.
 * A `method` is the public one, for an error from the rule to name.
 */
export interface Store<Root = unknown> {
  /** The equivalence or ordering. Trees of one structure and one rule can be combined node by node. */
  readonly rule: unknown;
  readonly empty: Root;
  /** The store for keys of another type, which the rule may not fit, or for pairs that each start with a key of this type. */
  loosened(paired: boolean): Store<Root>;
  size(root: Root): number;
  get(root: Root, key: unknown, missing: unknown, method?: string): unknown;
  put(root: Root, key: unknown, value: unknown, owner?: Owner, method?: string): Root;
  remove(root: Root, key: unknown, owner?: Owner, method?: string): Root;
  each(root: Root, visit: Visit<unknown, unknown>): boolean;
  chunks(root: Root, reading: Reading): Chunks<unknown>;
  transform(root: Root, f: Transform<unknown, unknown, unknown>): Root;
  combine(a: Root, b: Root, rules: Rules<unknown, unknown>, method?: string): Root;
  /** Whether the keys are equal and the values the same. It gives nothing if its rule does not let it tell. */
  equal(a: Root, b: Root, sameValue: Same): boolean | undefined;
  /**
   * The tree of a set's or a map's elements, or nothing if they are better added one by one. Of equal keys, the first
   * stays, with the last value.
   */
  build(method: string, family: string, source: Iterable<unknown>): Root | undefined;

  // A store has these where it can do better than the default.
  chunksBack?(root: Root, reading: Reading): Chunks<unknown>;
  /** Whether so many elements are sooner built into a tree and combined, than added or removed one by one. */
  isBulky?(root: Root, size: number): boolean;
  /** The first or the last element of a tree that has one. */
  end?(root: Root, reading: Reading, last: boolean): unknown;
  slice?(root: Root, from: number, to: number): Root;
}
