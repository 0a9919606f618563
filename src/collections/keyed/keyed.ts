import { type Builder, builder } from '../../combinators/builder.js';
import { Collection } from '../../combinators/collection/collection.js';
import {
  BUILD,
  EACH,
  EACH_BACK,
  EQUALS,
  type Origin,
  SLICE,
  type Visitor,
  each,
  eachToHold,
  finite,
} from '../../combinators/hooks.js';
import { Groups } from '../../combinators/key-index.js';
import { type Owner, newOwner } from '../../core/ownership.js';
import { Collector } from '../../core/rrb/collector.js';
import { ABSENT, DIFFERENCE, OVERRIDE, type Rules, UNION } from '../../core/rules.js';
import { checkFunction, checkPair, notByNew } from '../../values/checks.js';
import { equals } from '../../values/equals.js';
import { type Holdable, type MapKind, type OfKind, type Part, type SetKind, typed } from '../../values/kinds.js';
import { FAMILY } from '../../values/protocol.js';
import { Vector } from '../vector.js';
import type { Entry, Same, Store } from './store.js';

/** @internal */
export const STORE = Symbol('store');
/** @internal */
export const ROOT = Symbol('root');
/** @internal */
export const REMAKE = Symbol('remake');
/** @internal */
export const PROJECT = Symbol('project');
/** @internal */
export const FILLED = Symbol('filled');

/** What sets and maps share. A set is a map whose values are ignored, and whose elements are its keys. */
export abstract class Keyed<Key, A, K extends SetKind | MapKind> extends Collection<A, K> {
  /** @internal */
  declare readonly [STORE]: Store;
  /** @internal */
  declare readonly [ROOT]: unknown;

  protected constructor(store: Store, root: unknown = store?.empty) {
    super();
    if (store?.rule === undefined) notByNew(this[Symbol.toStringTag]);
    this[STORE] = store;
    this[ROOT] = root;
  }

  /** @internal A collection like this one on another tree, or this one if the tree is the same. */
  abstract [REMAKE]<Result>(root: unknown): Result;

  /** @internal The element for an entry of the tree. It does not use `this`. */
  abstract [PROJECT](key: unknown, value: unknown): A;

  get size(): number {
    return this[STORE].size(this[ROOT]);
  }

  /**
   * O(log n). Whether a set has an element, or a map a key.
   *
   * @example
   * HashSet.of([1, 2]).has([1, 2]) // true
   */
  has(key: Key): boolean {
    return this[STORE].get(this[ROOT], key, ABSENT) !== ABSENT;
  }

  /**
   * O(m log n), or node by node for a set of this kind. Removes each of a set's elements, or of a map's keys.
   *
   * @example
   * SortedSet.of(1, 2, 3).removedAll([1, 3]) // SortedSet(2)
   */
  removedAll(keys: Iterable<Key>): OfKind<K, A> {
    return without('removedAll', this, keys);
  }

  /**
   * O(as `removedAll`). Scala's operator for `removedAll`.
   *
   * @example
   * SortedSet.of(1, 2)['--']([1]) // SortedSet(2)
   */
  '--'(keys: Iterable<Key>): OfKind<K, A> {
    return this.removedAll(keys);
  }

  /**
   * O(log n). Scala's operator for a set's `excl` and a map's `removed`.
   *
   * @example
   * SortedSet.of(1, 2)['-'](1) // SortedSet(2)
   */
  '-'(key: Key): OfKind<K, A> {
    return this[REMAKE](this[STORE].remove(this[ROOT], key));
  }

  /**
   * O(log n). Scala's operator for a set's `incl` and, with a pair, a map's `updated`.
   *
   * @example
   * SortedMap.of(['a', 1])['+'](['b', 2]) // SortedMap("a" -> 1, "b" -> 2)
   */
  '+'(element: A): OfKind<K, A>;
  '+'<B extends Holdable<K>>(element: B): OfKind<K, A | B>;
  '+'<B extends Holdable<K>>(element: B): OfKind<K, A | B> {
    return this[REMAKE](adder('+', this)(this[ROOT], element));
  }

  concat(that: Iterable<A>): OfKind<K, A>;
  concat<B extends Holdable<K>>(that: Iterable<B>): OfKind<K, A | B>;
  concat<B extends Holdable<K>>(that: Iterable<B>): OfKind<K, A | B> {
    if (!alike(this, that, this[FAMILY])) return this[REMAKE](addAll('concat', this, this[ROOT], that));
    return combined('concat', this, that, this[FAMILY] === 'set' ? UNION : OVERRIDE);
  }

  override filter<B extends A>(test: (element: A) => element is B): OfKind<K, B>;
  override filter(test: (element: A) => unknown): OfKind<K, A>;
  override filter(test: (element: A) => unknown): OfKind<K, A> {
    checkFunction('filter', test);
    return this[REMAKE](
      this[STORE].transform(this[ROOT], (key, value) => (test(this[PROJECT](key, value)) ? value : ABSENT)),
    );
  }

  /**
   * O(1). A builder that starts with these elements, and copies a node only when it first changes it.
   *
   * @example
   * SortedSet.of(2).toBuilder().add(1).result() // SortedSet(1, 2)
   */
  toBuilder(): Builder<A, OfKind<K, A>> {
    return builder(this[ROOT], adder('add', this), (root) => this[REMAKE]<OfKind<K, A>>(root));
  }

  [Symbol.iterator](): IterableIterator<A> {
    return this[STORE].iterate(this[ROOT], this[PROJECT]);
  }

  /** @internal */
  [EACH](visit: Visitor<A>): boolean {
    const project = this[PROJECT];
    return this[STORE].each(this[ROOT], (key, value) => visit(project(key, value)));
  }

  /** @internal */
  override [EACH_BACK](method: string, visit: Visitor<A>): boolean {
    return (
      this[STORE].eachBack?.(this[ROOT], (key, value) => visit(this[PROJECT](key, value))) ??
      super[EACH_BACK](method, visit)
    );
  }

  /** @internal A collection of this kind and rule with just the given elements. */
  [FILLED]<Result>(method: string, source: Iterable<unknown>): Result {
    return this[REMAKE](rootOf(method, this, source));
  }

  /** @internal */
  [BUILD](elements: Iterable<unknown>, origin: Origin = 'reshaped', method = 'from'): unknown {
    if (origin === 'nested' || ((origin === 'reshaped' || origin === 'paired') && this[FAMILY] === 'map'))
      return Vector.from(elements);
    return (origin === 'kept' ? this : sibling<this>(this, this[STORE].loosened(origin === 'paired')))[FILLED](
      method,
      elements,
    );
  }

  /** @internal */
  override [SLICE](from: number, to: number): Part<K, A> {
    const store = this[STORE];
    if (store.slice) return this[REMAKE](store.slice(this[ROOT], from, to));
    const after = Math.max(0, this.size - to);
    if (2 * (from + after) > this.size) return this.isEmpty ? typed(this) : super[SLICE](from, to);
    // Most of the collection stays, so it is cheaper to remove the rest.
    const cut: unknown[] = [];
    const noteKey = (count: number) => (element: A) => cut.push(entryOf('slice', this[FAMILY], element)[0]) >= count;
    if (from > 0) this[EACH](noteKey(from));
    if (after > 0) this[EACH_BACK]('slice', noteKey(from + after));
    return without('slice', this, cut);
  }

  /** @internal Elements are compared by `equals` whatever the rule for keys, so equality is the same across kinds. */
  [EQUALS](other: Iterable<unknown> & { readonly size: number }): boolean {
    if (this.size !== other.size) return false;
    // Objects are compared only after the walk, so that nested maps do not stack up the frames of one walk on another.
    const later: Entry[] = [];
    const sameValue: Same = (a, b) =>
      this[FAMILY] === 'set' || a === b || (typeof a === 'object' ? later.push([a, b]) > 0 : equals(a, b));
    const answer = alike(this, other, this[FAMILY]) ? this[STORE].equal(this[ROOT], other[ROOT], sameValue) : undefined;
    for (let i = 0; answer && i < later.length; i++) if (!equals(later[i]![0], later[i]![1])) return false;
    return answer ?? sameEntries(this, other, this[FAMILY]);
  }
}

/** The entry of the tree for an element: the reverse of `PROJECT`. */
const entryOf = (method: string, family: string, element: unknown): Entry =>
  family === 'set' ? [element, undefined] : checkPair(method, element as Entry);

function sameEntries(self: Iterable<unknown>, other: Iterable<unknown>, family: string): boolean {
  // Under another rule several keys may be equal, so each key of this side can match only once.
  const unmatched = new Groups();
  for (const element of self) unmatched.add(...entryOf('equals', family, element));
  for (const element of other) {
    const [key, value] = entryOf('equals', family, element);
    const values = unmatched.groups[unmatched.index.find(key)] ?? [];
    let i = values.length - 1;
    while (i >= 0 && !equals(values[i], value)) i--;
    if (i < 0) return false;
    values.splice(i, 1);
  }
  return true;
}

/** @internal */
export type AnyKeyed = Pick<Keyed<never, unknown, never>, typeof STORE | typeof ROOT | typeof REMAKE | typeof FAMILY>;

/** @internal A collection of the same class, with nothing else in common. */
export const sibling = <Result>(model: AnyKeyed, store: Store, root?: unknown): Result =>
  new (model.constructor as new (store: Store, root: unknown) => Result)(store, root);

/** Whether the other is of a family and has the same structure and rule, so that the two trees can be combined. */
function alike(self: AnyKeyed, that: unknown, family: string): that is AnyKeyed {
  if (!(that instanceof Keyed) || that[FAMILY] !== family) return false;
  return that[STORE].empty === self[STORE].empty && that[STORE].rule === self[STORE].rule;
}

/** @internal A set that came from `keySet` still has the map's values, and overwriting one is no change to the set. */
export function included(store: Store, root: unknown, element: unknown, owner?: Owner): unknown {
  const size = store.size(root);
  const grown = store.put(root, element, undefined, owner);
  return store.size(grown) > size ? grown : root;
}

const adder = (method: string, { [STORE]: store, [FAMILY]: family }: AnyKeyed) =>
  family === 'set'
    ? (root: unknown, element: unknown, owner?: Owner) => included(store, root, element, owner)
    : (root: unknown, entry: unknown, owner?: Owner) =>
        store.put(root, checkPair(method, entry as Entry)[0], (entry as Entry)[1], owner);

function addAll(method: string, self: AnyKeyed, root: unknown, source: Iterable<unknown>): unknown {
  const add = adder(method, self);
  const owner = newOwner();
  eachToHold(method, source, (element) => void (root = add(root, element, owner)));
  return root;
}

/** @internal The elements of any iterable as a tree that can be combined with this collection's. */
export function rootOf(method: string, self: AnyKeyed, source: Iterable<unknown>): unknown {
  const { [STORE]: store, [FAMILY]: family } = self;
  if (alike(self, source, family)) return source[ROOT];
  const stepwise = store.stepwise?.(source, family) ?? Infinity;
  if (stepwise === Infinity) return addAll(method, self, store.empty, source);
  const owner = newOwner();
  const [keys, values] = [new Collector(), new Collector()];
  let root = store.empty;
  eachToHold(method, source, (element) => {
    const entry = entryOf(method, family, element);
    if (store.size(root) < stepwise) return void (root = store.put(root, entry[0], entry[1], owner));
    keys.add(entry[0]);
    values.add(entry[1]);
  });
  if (keys.size === 0) return root;
  const rest = store.build!(keys, values);
  return stepwise ? store.combine(root, rest, OVERRIDE) : rest;
}

/** @internal */
export const combined = <Result>(
  method: string,
  self: AnyKeyed,
  that: Iterable<unknown>,
  rules: Rules<unknown, unknown>,
): Result => self[REMAKE](self[STORE].combine(self[ROOT], rootOf(method, self, that), rules));

/** @internal */
export function without<Result>(method: string, self: AnyKeyed, keys: Iterable<unknown>): Result {
  const store = self[STORE];
  let root = self[ROOT];
  if (alike(self, keys, 'set')) return self[REMAKE](store.combine(root, keys[ROOT], DIFFERENCE));
  const owner = newOwner();
  each(finite(method, keys), (key) => void (root = store.remove(root, key, owner)));
  return self[REMAKE](root);
}
