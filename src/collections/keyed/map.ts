import type { Action } from '../../combinators/collection/folding.js';
import { VISITOR } from '../../combinators/hooks.js';
import { ENTRIES, VALUES } from '../../core/reading.js';
import { ABSENT, DIFFERENCE, OVERRIDE } from '../../core/rules.js';
import type { IteratorView } from '../../lazy/iterator-view.js';
import { type ByName, evaluate } from '../../values/by-name.js';
import { checkFunction, checkPair, refuse } from '../../values/checks.js';
import { Contents } from '../../values/comparers.js';
import { equals } from '../../values/equals.js';
import { type MapKind, type OfKind, typed } from '../../values/kinds.js';
import { None, type Option, Some } from '../../values/option.js';
import { FAMILY, type Family, OF_TWO } from '../../values/protocol.js';
import { checkWrapper } from '../../values/wrapper.js';
import { directly } from '../strict-seq.js';
import {
  Keyed,
  MAKER,
  type Maker,
  REMAKE,
  ROOT,
  STORE,
  combined,
  rootOf,
  sibling,
  viewOf,
  withoutOne,
} from './keyed.js';
import type { Entry, Store } from './store.js';

/** @internal */
export const FALLBACK = Symbol('fallback');

/** The map of kind `K` from `Key` to `V`. */
export type MapOfKind<K extends MapKind, Key, V> = OfKind<K, readonly [Key, V]>;

/** How one map differs from another. `updated` has the old and the new value of each key whose values are not equal. */
export interface MapChanges<K extends MapKind, Key, V> {
  readonly added: MapOfKind<K, Key, V>;
  readonly removed: MapOfKind<K, Key, V>;
  readonly updated: MapOfKind<K, Key, readonly [before: V, after: V]>;
}

/** A map whose `get` always has an answer. */
export type WithDefault<K extends MapKind, Key, V> = {
  /** O(log n). The value for a key, or the default. */
  get(key: Key): V;
  /** O(log n). Sets the value for a key, and keeps the default. */
  updated(key: Key, value: V): WithDefault<K, Key, V>;
  /** O(log n). Removes a key, and keeps the default. */
  removed(key: Key): WithDefault<K, Key, V>;
} & MapOfKind<K, Key, V>;

type AnyFunction = (...args: never) => unknown;

/**
 * A map as seen by inference: `R` is what its values return if they are functions, and otherwise stays `NoFunction`. A
 * condition on the type of the values would do the same, but could not be decided in generic code.
 */
type Returning<Other, R> = { get(key: never): Other | ((...args: never) => R) };
type NoFunction = { readonly noFunction: true };

/** Refuses a fallback that is itself one of a map's functions, and would be called by mistake. */
type NotOneOf<V, F> = F extends () => null | undefined
  ? unknown
  : F extends Extract<V, AnyFunction>
    ? 'getOrElse would call this function: use getOrElseValue'
    : unknown;

/** The vocabulary of every map. Its elements are `[key, value]` pairs. */
export abstract class MapMethods<Key, V, K extends MapKind> extends Keyed<Key, readonly [Key, V], K> {
  /** @internal */
  declare readonly [FALLBACK]: ((key: unknown) => V) | undefined;

  /** @internal */
  get [FAMILY](): Family {
    return 'map';
  }

  /** @internal */
  [REMAKE]<Result>(root: unknown, fallback: unknown = this[FALLBACK]): Result {
    if (root === this[ROOT] && fallback === this[FALLBACK]) return typed(this);
    return typed(new this[MAKER](this[STORE], root, fallback));
  }

  /** @internal */
  override [VISITOR](action: (value: unknown, key: unknown) => unknown): (element: unknown) => unknown {
    return typed((entry: Entry) => action(entry[1], entry[0]));
  }

  override forEach(action: Action<K, readonly [Key, V]>): void {
    // No entry is made, only to be taken apart.
    const visit = typed<(value: unknown, key: unknown) => unknown>(checkFunction('forEach', action));
    this[STORE].each(this[ROOT], (key, value) => void visit(value, key));
  }

  override contains(entry: readonly [Key, V]): boolean {
    return this.getOption(checkPair('contains (for a key, use has)', entry)[0]).contains(entry[1]);
  }

  /**
   * O(log n). The value for a key, or `undefined`.
   *
   * @example
   * HashMap.of([['SFO', 'JFK'], 7]).get(['SFO', 'JFK']) // 7
   */
  get(key: Key): V | undefined {
    const fallback = this[FALLBACK];
    const value = this[STORE].get(this[ROOT], key, fallback && ABSENT);
    return fallback && value === ABSENT ? fallback(key) : (value as V);
  }

  /**
   * O(log n). The value for a key, as an `Option`.
   *
   * @example
   * HashMap.of(['a', undefined]).getOption('a') // Some(undefined)
   */
  getOption(key: Key): Option<V> {
    const value = this[STORE].get(this[ROOT], key, ABSENT, 'getOption');
    return value === ABSENT ? None : Some(value as V);
  }

  /**
   * O(log n). The value for a key, or else the fallback, which is called if it is a function. So on a map of functions
   * it does not compile with one of those: use `getOrElseValue`.
   *
   * @example
   * HashMap.of(['a', 1]).getOrElse('b', 0) // 0
   */
  getOrElse<Other, R = NoFunction>(
    this: Returning<Other, R>,
    key: Key,
    fallback: [R] extends [NoFunction] ? ByName<V> : Exclude<V, AnyFunction> | (() => V),
  ): V;
  getOrElse<W = V, Other = unknown, R = NoFunction>(
    this: Returning<Other, R>,
    key: Key,
    fallback: [R] extends [NoFunction] ? ByName<W> : never,
  ): V | W;
  getOrElse<F>(key: Key, fallback: F & NotOneOf<V, F>): V | (F extends () => infer W ? W : F);
  getOrElse(key: Key, fallback: unknown): unknown {
    const value = this[STORE].get(this[ROOT], key, ABSENT, 'getOrElse');
    return value === ABSENT ? evaluate(fallback) : (value as V);
  }

  /**
   * O(log n). The value for a key, or else the given one, which is never called. So it suits a map of functions.
   *
   * @example
   * HashMap.of(['floor', Math.floor]).getOrElseValue('ceil', Math.ceil)(1.5) // 2
   */
  getOrElseValue(key: Key, fallback: V): V;
  getOrElseValue<W = V>(key: Key, fallback: W): V | W;
  getOrElseValue(key: Key, fallback: unknown): unknown {
    return this[STORE].get(this[ROOT], key, fallback, 'getOrElseValue');
  }

  /**
   * O(log n). Sets the value for a key. A key that is there already keeps its place.
   *
   * @example
   * HashMap.of(['a', 1]).updated('a', 2) // HashMap("a" -> 2)
   */
  updated(key: Key, value: V): MapOfKind<K, Key, V>;
  updated<L = Key, W = V>(key: L, value: W): MapOfKind<K, Key | L, V | W>;
  updated<L = Key, W = V>(key: L, value: W): MapOfKind<K, Key | L, V | W> {
    return this[REMAKE](this[STORE].put(this[ROOT], key, value));
  }

  /**
   * O(log n). Adds, changes or removes an entry, by a function from the old value, if any, to the new one, if any.
   *
   * @example
   * HashMap.of(['a', 1]).updatedWith('a', (count) => Some(count.getOrElse(0) + 1)) // HashMap("a" -> 2)
   */
  updatedWith<W = V>(key: Key, f: (value: Option<V>) => Option<W>): MapOfKind<K, Key, V | W> {
    checkFunction('updatedWith', f);
    const before = this[STORE].get(this[ROOT], key, ABSENT, 'updatedWith');
    const result = checkWrapper('updatedWith', 'option', f(before === ABSENT ? None : Some(before as V)));
    return typed(result.kind === 'Some' ? this.updated(key, result.value) : this.removed(key));
  }

  /**
   * O(log n). Removes a key.
   *
   * @example
   * HashMap.of(['a', 1]).removed('a') // HashMap()
   */
  removed(key: Key): MapOfKind<K, Key, V>;
  removed(key: Key, ...more: unknown[]): MapOfKind<K, Key, V> {
    return withoutOne('removed', this, key, more);
  }

  /**
   * O(m log n), or node by node. The entries of both sides. For a key that both have, `resolve` gives the value; it is
   * asked even where the two share a node. Without it the other side wins, and shared nodes are skipped.
   *
   * @example
   * SortedMap.of(['a', 1]).merged([['a', 2], ['b', 3]], (x, y) => x + y) // SortedMap("a" -> 3, "b" -> 3)
   */
  merged<L = Key, W = V, X = never>(
    that: Iterable<readonly [L, W]>,
    resolve?: (value: V, other: W, key: Key) => X,
  ): MapOfKind<K, Key | L, V | W | X> {
    return combined(
      'merged',
      this,
      that,
      resolve === undefined
        ? OVERRIDE
        : { left: true, right: true, both: typed(Reflect.get(checkFunction('merged', resolve), OF_TWO) ?? resolve) },
    );
  }

  /**
   * O(n). Transforms each value, at once, and hashes or compares no key.
   *
   * @example
   * HashMap.of(['a', 1]).mapValues((x) => x * 10) // HashMap("a" -> 10)
   */
  mapValues<W>(f: (value: V) => W): MapOfKind<K, Key, W> {
    checkFunction('mapValues', f);
    return this.transform((_, value) => f(value));
  }

  /**
   * O(n). As `mapValues`, by a function of the key and the value.
   *
   * @example
   * HashMap.of(['a', 1]).transform((key, x) => key + x) // HashMap("a" -> "a1")
   */
  transform<W>(f: (key: Key, value: V) => W): MapOfKind<K, Key, W> {
    return sibling(this, this[STORE], this[STORE].transform(this[ROOT], typed(checkFunction('transform', f))));
  }

  /**
   * O(n). Keeps the entries whose keys pass a test. A type guard narrows the keys.
   *
   * @example
   * SortedMap.of(['a', 1], ['b', 2]).filterKeys((key) => key > 'a') // SortedMap("b" -> 2)
   */
  filterKeys<L extends Key>(test: (key: Key) => key is L): MapOfKind<K, L, V>;
  filterKeys(test: (key: Key) => unknown): MapOfKind<K, Key, V>;
  filterKeys(test: (key: Key) => unknown): unknown {
    checkFunction('filterKeys', test);
    return this.filter((entry) => test(entry[0]));
  }

  /**
   * O(1). The values: an iterator, as of a native `Map`, that is also a `View`.
   *
   * @example
   * HashMap.of(['a', 1], ['b', 2]).values().sum() // 3
   */
  values(): IteratorView<V> {
    return viewOf(this, VALUES);
  }

  /**
   * O(1). The entries: an iterator, as of a native `Map`, that is also a `View`.
   *
   * @example
   * HashMap.of(['a', 1]).entries().next().value // ["a", 1]
   */
  entries(): IteratorView<readonly [Key, V]> {
    return viewOf(this, ENTRIES);
  }

  /**
   * O(1). The same map, whose `get` asks a function about a missing key. Nothing else sees the default. Adding, removing
   * and filtering keep it.
   *
   * @example
   * HashMap.of(['a', 1]).withDefault(() => 0).get('b') // 0
   */
  withDefault<W = V>(fallback: (key: Key) => W): WithDefault<K, Key, V | W> {
    return this[REMAKE](this[ROOT], checkFunction('withDefault', fallback));
  }

  /**
   * O(changes · log n) between versions of one map, else O(n + m). What turns this map into another.
   *
   * @example
   * const changes = HashMap.of(['a', 1], ['b', 2]).changesTo([['b', 3], ['c', 4]]);
   * changes // {added: HashMap("c" -> 4), removed: HashMap("a" -> 1), updated: HashMap("b" -> [2, 3])}
   */
  changesTo(that: Iterable<readonly [Key, V]>): MapChanges<K, Key, V> {
    const { [STORE]: store, [ROOT]: root } = this;
    const other = rootOf('changesTo', this, that);
    const both = (before: unknown, after: unknown): unknown => (equals(before, after) ? ABSENT : [before, after]);
    return {
      added: sibling(this, store, store.combine(other, root, DIFFERENCE, 'changesTo')),
      removed: sibling(this, store, store.combine(root, other, DIFFERENCE, 'changesTo')),
      updated: sibling(this, store, store.combine(root, other, { left: false, right: false, both, shared: false })),
    };
  }
}

/** @internal */
export const mapMaker = (prototype: MapMethods<unknown, unknown, MapKind>): Maker =>
  directly(prototype, function (store: Store, root: unknown, fallback?: unknown) {
    this[STORE] = store;
    this[ROOT] = root;
    this[FALLBACK] = typed(fallback);
    this._contents = new Contents(this);
  });

/** The keys of an object's properties, as `Object.entries` gives them. */
export type PropertyName<T> = `${Extract<keyof T, string | number>}`;

/** @internal `Object.entries` is several times slower on an object with many properties. */
export function entriesOf(method: string, source: object): [string, unknown][] {
  const valid = typeof source === 'object' && source !== null && !(Symbol.iterator in source);
  return valid
    ? Object.keys(source).map((key) => [key, source[key as keyof object]])
    : refuse(TypeError, method, 'an object that is not iterable (for pairs, use from)', source);
}
