import { backwards } from '../../combinators/backwards.js';
import { type Builder, builder } from '../../combinators/builder.js';
import { Collection } from '../../combinators/collection/collection.js';
import {
  BUILD,
  CHUNKS,
  CHUNKS_BACK,
  type Chunks,
  EQUALS,
  type Origin,
  SLICE,
  each,
  eachToHold,
  finite,
  holdable,
} from '../../combinators/hooks.js';
import { Groups } from '../../combinators/key-index.js';
import { checkAlone, operandsOf } from '../../combinators/operands.js';
import { type Owner, newOwner } from '../../core/ownership.js';
import { ENTRIES, KEYS, type Reading, read } from '../../core/reading.js';
import { ABSENT, DIFFERENCE, OVERRIDE, type Rules, UNION } from '../../core/rules.js';
import { ChunkIterator, type IteratorView, iteratorView } from '../../lazy/iterator-view.js';
import { checkFunction, notByNew } from '../../values/checks.js';
import type { Contents } from '../../values/comparers.js';
import { equals } from '../../values/equals.js';
import type { Truthy } from '../../values/inference.js';
import { type Holdable, type MapKind, type OfKind, type Part, type SetKind, typed } from '../../values/kinds.js';
import { None, type Option, Some } from '../../values/option.js';
import { FAMILY } from '../../values/protocol.js';
import { Vector } from '../vector.js';
import { asEntry, heldSize } from './columns.js';
import type { Entry, Same, Store } from './store.js';

/** @internal */
export const STORE = Symbol('store');
/** @internal */
export const ROOT = Symbol('root');
/** @internal */
export const REMAKE = Symbol('remake');
/** @internal */
export const FILLED = Symbol('filled');

/** @internal */
export const MAKER = Symbol('maker');

/** @internal */
export type Maker = new (store: Store, root: unknown, fallback?: unknown) => unknown;

/** What sets and maps share. A set is a map whose values are ignored, and whose elements are its keys. */
export abstract class Keyed<Key, A, K extends SetKind | MapKind> extends Collection<A, K> {
  /** @internal */
  declare readonly [STORE]: Store;
  /** @internal */
  declare readonly [ROOT]: unknown;
  /** @internal */
  declare readonly _contents: Contents;

  /** Only plain JavaScript gets here. Instances come from each kind's `MAKER`, which skips the chain of constructors. */
  protected constructor() {
    super();
    notByNew(this[Symbol.toStringTag]);
  }

  /** @internal */
  abstract get [MAKER](): Maker;

  /** @internal A collection like this one on another tree, or this one if the tree is the same. */
  abstract [REMAKE]<Result>(root: unknown): Result;

  get size(): number {
    return this[STORE].size(this[ROOT]);
  }

  override get head(): A {
    return this.isEmpty || !this[STORE].end ? super.head : (this[STORE].end(this[ROOT], readingOf(this), false) as A);
  }

  override get last(): A {
    return this.isEmpty || !this[STORE].end ? super.last : (this[STORE].end(this[ROOT], readingOf(this), true) as A);
  }

  override headOption(): Option<A> {
    return this.isEmpty ? None : Some(this.head);
  }

  /**
   * O(log n). Whether a set has an element, or a map a key.
   *
   * @example
   * HashSet.of([1, 2]).has([1, 2]) // true
   */
  has(key: Key): boolean {
    return this[STORE].get(this[ROOT], key, ABSENT, 'has') !== ABSENT;
  }

  /**
   * O(1). A map's keys, or a set's elements: an iterator, as of a native `Map` or `Set`, that is also a `View`. With it
   * the methods of a native `Set`, such as `union`, take any set or map.
   *
   * @example
   * OrderedMap.of(['b', 1], ['a', 2]).keys().toArray() // ["b", "a"]
   */
  keys(): IteratorView<Key> {
    return viewOf(this, KEYS);
  }

  /**
   * O(m log n), or node by node for a set of this kind. Removes each of a set's elements, or of a map's keys, that any operand has.
   *
   * @example
   * SortedSet.of(1, 2, 3).removedAll([1, 3]) // SortedSet(2)
   */
  removedAll(keys: Iterable<Key>, next: Iterable<Key>, ...more: Iterable<Key>[]): OfKind<K, A>;
  removedAll(keys: Iterable<Key>): OfKind<K, A>;
  removedAll(...operands: Iterable<Key>[]): OfKind<K, A> {
    return withEach(this, operands, (result, keys) => without('removedAll', result, keys));
  }

  /**
   * O(as `removedAll`). Scala's operator for `removedAll`.
   *
   * @example
   * SortedSet.of(1, 2)['--']([1]) // SortedSet(2)
   */
  '--'(keys: Iterable<Key>): OfKind<K, A>;
  '--'(...operands: [Iterable<Key>]): OfKind<K, A> {
    return this.removedAll(...operands);
  }

  /**
   * O(log n). Scala's operator for a set's `excl` and a map's `removed`.
   *
   * @example
   * SortedSet.of(1, 2)['-'](1) // SortedSet(2)
   */
  '-'(key: Key): OfKind<K, A>;
  '-'(key: Key, ...more: unknown[]): OfKind<K, A> {
    return withoutOne('-', this, key, more);
  }

  /**
   * O(log n). Scala's operator for a set's `incl` and, with a pair, a map's `updated`.
   *
   * @example
   * SortedMap.of(['a', 1])['+'](['b', 2]) // SortedMap("a" -> 1, "b" -> 2)
   */
  '+'(element: A): OfKind<K, A>;
  '+'<B extends Holdable<K>>(element: B): OfKind<K, A | B>;
  '+'<B extends Holdable<K>>(element: B, ...more: unknown[]): OfKind<K, A | B> {
    if (more.length > 0) checkAlone('+', [element, ...more], 'use concat');
    return this[REMAKE](adder('+', this[STORE], this[FAMILY])(this[ROOT], element));
  }

  concat<B extends Holdable<K>, C extends Holdable<K>>(
    that: Iterable<B>,
    next: Iterable<C>,
    ...more: Iterable<A | B | C>[]
  ): OfKind<K, A | B | C>;
  concat(that: Iterable<A>): OfKind<K, A>;
  concat<B extends Holdable<K>>(that: Iterable<B>): OfKind<K, A | B>;
  concat(...operands: Iterable<unknown>[]): unknown {
    return withEach(this, operands, (result, that) => withAll('concat', result, that));
  }

  override filter(test: BooleanConstructor): OfKind<K, Truthy<A>>;
  override filter<B extends A>(test: (element: A) => element is B): OfKind<K, B>;
  override filter(test: (element: A) => unknown): OfKind<K, A>;
  override filter(test: (element: A) => unknown): OfKind<K, A> {
    checkFunction('filter', test);
    const reading = readingOf(this);
    return this[REMAKE](
      this[STORE].transform(this[ROOT], (key, value) => (test(read(reading, key, value) as A) ? value : ABSENT)),
    );
  }

  /**
   * O(1). A builder that starts with these elements, and copies a node only when it first changes it.
   *
   * @example
   * SortedSet.of(2).toBuilder().add(1).result() // SortedSet(1, 2)
   */
  toBuilder(): Builder<A, OfKind<K, A>> {
    return builder(this[ROOT], adder('add', this[STORE], this[FAMILY]), (root) => this[REMAKE]<OfKind<K, A>>(root));
  }

  [Symbol.iterator](): IterableIterator<A> {
    return new ChunkIterator(this[CHUNKS]());
  }

  /** @internal */
  [CHUNKS](): Chunks<A> {
    return this[STORE].chunks(this[ROOT], readingOf(this)) as Chunks<A>;
  }

  /** @internal */
  [CHUNKS_BACK](): Chunks<A> {
    const chunks = this[STORE].chunksBack?.(this[ROOT], readingOf(this)) as Chunks<A> | undefined;
    return chunks ?? backwards('toArray', this.toArray())[CHUNKS]!();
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
    if (from > 0) each(this, noteKey(from));
    if (after > 0) each(backwards('slice', this), noteKey(from + after));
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

/** The entry of the tree for an element. */
const entryOf = (method: string, family: string, element: unknown): Entry =>
  family === 'set' ? [element, undefined] : asEntry(method, element);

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
export type AnyKeyed = Pick<
  Keyed<never, unknown, never>,
  typeof STORE | typeof ROOT | typeof REMAKE | typeof MAKER | typeof FAMILY
>;

/** @internal What a collection's elements are of the entries of its tree. */
export const readingOf = (self: AnyKeyed): Reading => (self[FAMILY] === 'set' ? KEYS : ENTRIES);

/** @internal */
export const viewOf = <A>(self: AnyKeyed, reading: Reading): IteratorView<A> =>
  iteratorView(() => self[STORE].chunks(self[ROOT], reading));

/** @internal A collection of the same class, with nothing else in common. */
export const sibling = <Result>(model: AnyKeyed, store: Store, root = store.empty): Result =>
  typed(new model[MAKER](store, root));

/** @internal Whether the other is of a family and has the same structure and rule, so that the two trees can be combined. */
export function alike(self: AnyKeyed, that: unknown, family: string): that is AnyKeyed {
  if (!(that instanceof Keyed) || that[FAMILY] !== family) return false;
  return that[STORE].empty === self[STORE].empty && that[STORE].rule === self[STORE].rule;
}

/** @internal A set that came from `keySet` still has the map's values, and overwriting one is no change to the set. */
export function included(method: string, store: Store, root: unknown, element: unknown, owner?: Owner): unknown {
  const size = store.size(root);
  const grown = store.put(root, element, undefined, owner, method);
  return store.size(grown) > size ? grown : root;
}

const adder = (method: string, store: Store, family: string) =>
  family === 'set'
    ? (root: unknown, element: unknown, owner?: Owner) => included(method, store, root, element, owner)
    : (root: unknown, entry: unknown, owner?: Owner) =>
        store.put(root, asEntry(method, entry)[0], (entry as Entry)[1], owner, method);

function addAll(method: string, store: Store, family: string, root: unknown, source: Iterable<unknown>): unknown {
  const add = adder(method, store, family);
  const owner = newOwner();
  eachToHold(method, source, (element) => void (root = add(root, element, owner)));
  return root;
}

/** @internal The elements of any iterable as a tree that can be combined with this collection's. */
export function rootOf(method: string, self: AnyKeyed, source: Iterable<unknown>, family = self[FAMILY]): unknown {
  const store = self[STORE];
  if (alike(self, source, family)) return source[ROOT];
  return store.build(method, family, holdable(method, source)) ?? addAll(method, store, family, store.empty, source);
}

/** @internal */
export const combined = <Result>(
  method: string,
  self: AnyKeyed,
  that: Iterable<unknown>,
  rules: Rules<unknown, unknown>,
): Result => self[REMAKE](self[STORE].combine(self[ROOT], rootOf(method, self, that), rules, method));

/** @internal Applies an operation with each operand of a call, to the result with the one before. */
export function withEach<Result>(
  self: AnyKeyed,
  operands: Iterable<unknown>[],
  operation: (self: AnyKeyed, that: Iterable<unknown>) => AnyKeyed,
): Result {
  if (operands.length < 2) return typed(operation(self, operands[0]!));
  return typed((operandsOf(operands) as Iterable<unknown>[]).reduce(operation, self));
}

const isBulky = (self: AnyKeyed, that: Iterable<unknown>): boolean =>
  !!self[STORE].isBulky?.(self[ROOT], heldSize(that));

/** @internal */
export function withAll<Result>(method: string, self: AnyKeyed, that: Iterable<unknown>): Result {
  if (alike(self, that, self[FAMILY]) || isBulky(self, holdable(method, that)))
    return combined(method, self, that, self[FAMILY] === 'set' ? UNION : OVERRIDE);
  return self[REMAKE](addAll(method, self[STORE], self[FAMILY], self[ROOT], that));
}

/** @internal */
export function without<Result>(method: string, self: AnyKeyed, keys: Iterable<unknown>): Result {
  const store = self[STORE];
  let root = self[ROOT];
  if (alike(self, keys, 'set')) return self[REMAKE](store.combine(root, keys[ROOT], DIFFERENCE, method));
  if (isBulky(self, finite(method, keys)))
    return self[REMAKE](store.combine(root, rootOf(method, self, keys, 'set'), DIFFERENCE, method));
  const owner = newOwner();
  each(keys, (key) => void (root = store.remove(root, key, owner, method)));
  return self[REMAKE](root);
}

/** @internal */
export function withoutOne<Result>(method: string, self: AnyKeyed, key: unknown, more: unknown[]): Result {
  if (more.length > 0) checkAlone(method, [key, ...more], 'use removedAll');
  return self[REMAKE](self[STORE].remove(self[ROOT], key, undefined, method));
}
