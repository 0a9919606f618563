import type { Owner } from '../../core/ownership.js';
import type { Collector } from '../../core/rrb/collector.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';

export type Same = (a: unknown, b: unknown) => boolean;
export type Entry = readonly [key: unknown, value: unknown];

/**
 * A keyed tree together with its rule for keys. Sets and maps are written once over this, and there are three: hashed,
 * insertion-ordered and sorted. `Root` is the tree's own type. The types of keys and values are the collection's concern.
 */
export interface Store<Root = unknown> {
  /** The equivalence or ordering. Trees of one structure and one rule can be combined node by node. */
  readonly rule: unknown;
  readonly empty: Root;
  /** The store for keys of another type, which the rule may not fit, or for pairs that each start with a key of this type. */
  loosened(paired: boolean): Store<Root>;
  size(root: Root): number;
  get(root: Root, key: unknown, missing: unknown): unknown;
  put(root: Root, key: unknown, value: unknown, owner?: Owner): Root;
  remove(root: Root, key: unknown, owner?: Owner): Root;
  each(root: Root, visit: Visit<unknown, unknown>): boolean;
  iterate<A>(root: Root, project: (key: unknown, value: unknown) => A): IterableIterator<A>;
  transform(root: Root, f: Transform<unknown, unknown, unknown>): Root;
  combine(a: Root, b: Root, rules: Rules<unknown, unknown>): Root;
  /** Whether the keys are equal and the values the same. It gives nothing if its rule does not let it tell. */
  equal(a: Root, b: Root, sameValue: Same): boolean | undefined;

  // A store has these where it can do better than the default.
  eachBack?(root: Root, visit: Visit<unknown, unknown>): boolean;
  fold?<B>(root: Root, zero: B, f: (result: B, entry: Entry) => B): B;
  slice?(root: Root, from: number, to: number): Root;
  /** Of equal keys, the first stays, with the last value. */
  build?(keys: Collector<unknown>, values: Collector<unknown>): Root;
  /** Comes with `build`. Up to this many distinct keys of a source are added one by one, and only the rest gathered for it. */
  stepwise?(source: Iterable<unknown>, family: string): number;
}
