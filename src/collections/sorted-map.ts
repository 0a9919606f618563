import type { Builder } from '../combinators/builder.js';
import type { IteratorView } from '../lazy/iterator-view.js';
import { checkInteger } from '../values/checks.js';
import type { Option } from '../values/option.js';
import type { Ordering } from '../values/ordering.js';
import { FILLED, MAKER, type Maker, ROOT, STORE, sibling } from './keyed/keyed.js';
import { MapMethods, type PropertyName, entriesOf, mapMaker } from './keyed/map.js';
import { countBefore, countThrough, elementAt, knownExtreme, rankOf, walkFrom } from './keyed/ranks.js';
import { sortedStore } from './keyed/sorted-store.js';
import { SortedSet } from './sorted-set.js';

/**
 * A map that keeps its keys sorted, and answers range and rank queries. Keys that tie are the same key.
 *
 * @example
 * SortedMap.of([2, 'b'], [1, 'a']).head // [1, "a"]
 */
export class SortedMap<out K, out V> extends MapMethods<K, V, 'SortedMap'> {
  /** O(1). The map with no entries, by default under the natural ordering. */
  static empty<K = never, V = never>(ordering?: Ordering<K>): SortedMap<K, V> {
    return sibling(SortedMap.prototype, sortedStore('SortedMap.empty', ordering));
  }

  /** O(n log n), or O(n) from sorted input. A map of the arguments, which are pairs. */
  static of<K, V>(...entries: (readonly [K, V])[]): SortedMap<K, V> {
    return SortedMap.empty()[FILLED]('SortedMap.of', entries);
  }

  /** O(n log n), or O(n) from sorted input. The pairs of any iterable. The last value for a key wins. */
  static from<K, V>(source: Iterable<readonly [K, V]>, ordering?: Ordering<K>): SortedMap<K, V> {
    return sibling<SortedMap<K, V>>(SortedMap.prototype, sortedStore('SortedMap.from', ordering))[FILLED](
      'SortedMap.from',
      source,
    );
  }

  /** O(n log n), or O(n) from sorted input. The own enumerable string-keyed properties of an object. */
  static fromObject<T extends object>(source: T): SortedMap<PropertyName<T>, T[keyof T]> {
    return SortedMap.empty()[FILLED]('SortedMap.fromObject', entriesOf('SortedMap.fromObject', source));
  }

  /** O(1). A builder that starts empty. */
  static builder<K, V>(ordering?: Ordering<K>): Builder<readonly [K, V], SortedMap<K, V>> {
    return SortedMap.empty<K, V>(ordering).toBuilder();
  }

  get [Symbol.toStringTag](): 'SortedMap' {
    return 'SortedMap';
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }

  /**
   * O(1). The keys as a set, on the very same tree.
   *
   * @example
   * SortedMap.of(['a', 1]).keySet() // SortedSet("a")
   */
  keySet(): SortedSet<K> {
    return sibling(SortedSet.prototype, this[STORE], this[ROOT]);
  }

  /**
   * O(log n). The entries whose keys are `from` or after, and before `until`.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).range(1, 5) // SortedMap(1 -> "a", 3 -> "c")
   */
  range(from: K, until: K): SortedMap<K, V> {
    return this.slice(countBefore('range', this, from), countBefore('range', this, until));
  }

  /**
   * O(log n). The entries whose keys are `from` or after.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).rangeFrom(3) // SortedMap(3 -> "c", 5 -> "e")
   */
  rangeFrom(from: K): SortedMap<K, V> {
    return this.drop(countBefore('rangeFrom', this, from));
  }

  /**
   * O(log n). The entries whose keys are before `until`.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).rangeUntil(3) // SortedMap(1 -> "a")
   */
  rangeUntil(until: K): SortedMap<K, V> {
    return this.take(countBefore('rangeUntil', this, until));
  }

  /**
   * O(log n). The entries whose keys are `to` or before.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).rangeTo(3) // SortedMap(1 -> "a", 3 -> "c")
   */
  rangeTo(to: K): SortedMap<K, V> {
    return this.take(countThrough('rangeTo', this, to));
  }

  /**
   * O(log n). The first entry whose key is `key` or after.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).minAfter(2) // Some([3, "c"])
   */
  minAfter(key: K): Option<readonly [K, V]> {
    return elementAt(this, countBefore('minAfter', this, key));
  }

  /**
   * O(log n). The last entry whose key is strictly before `key`.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).maxBefore(3) // Some([1, "a"])
   */
  maxBefore(key: K): Option<readonly [K, V]> {
    return elementAt(this, countBefore('maxBefore', this, key) - 1);
  }

  /**
   * O(log n). The entry of a rank, or `undefined`. A negative rank counts from the end.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).at(-1) // [5, "e"]
   */
  at(index: number): readonly [K, V] | undefined {
    return elementAt(this, checkInteger('at', index) < 0 ? index + this.size : index).orUndefined();
  }

  /**
   * O(log n). The rank of a key, or -1.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).indexOf(5) // 2
   */
  indexOf(key: K): number {
    return Math.max(-1, rankOf('indexOf', this, key));
  }

  /**
   * O(log n). Goes up through the entries whose keys are `key` or after.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).iteratorFrom(2).toArray() // [[3, "c"], [5, "e"]]
   */
  iteratorFrom(key: K): IteratorView<readonly [K, V]> {
    return walkFrom(this, countBefore('iteratorFrom', this, key), 1);
  }

  /**
   * O(log n). Goes down through the entries whose keys are `key` or before.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c'], [5, 'e']).reverseIteratorFrom(3).toArray() // [[3, "c"], [1, "a"]]
   */
  reverseIteratorFrom(key: K): IteratorView<readonly [K, V]> {
    return walkFrom(this, countThrough('reverseIteratorFrom', this, key) - 1, -1);
  }

  /**
   * O(log n) if the keys and the entries are both in the natural order or its reverse, else O(n). The least entry, or a `NoSuchElementError`.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c']).min() // [1, "a"]
   */
  override min(ordering?: Ordering<readonly [K, V]>): readonly [K, V] {
    return (knownExtreme(this, 1, ordering) ?? { value: super.min(ordering) }).value;
  }

  /**
   * O(as `min`). The least entry, if there is one.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c']).minOption() // Some([1, "a"])
   */
  override minOption(ordering?: Ordering<readonly [K, V]>): Option<readonly [K, V]> {
    return knownExtreme(this, 1, ordering) ?? super.minOption(ordering);
  }

  /**
   * O(log n) if the keys and the entries are both in the natural order or its reverse, else O(n). The greatest entry, or a `NoSuchElementError`.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c']).max() // [3, "c"]
   */
  override max(ordering?: Ordering<readonly [K, V]>): readonly [K, V] {
    return (knownExtreme(this, -1, ordering) ?? { value: super.max(ordering) }).value;
  }

  /**
   * O(as `max`). The greatest entry, if there is one.
   *
   * @example
   * SortedMap.of([1, 'a'], [3, 'c']).maxOption() // Some([3, "c"])
   */
  override maxOption(ordering?: Ordering<readonly [K, V]>): Option<readonly [K, V]> {
    return knownExtreme(this, -1, ordering) ?? super.maxOption(ordering);
  }
}

const maker = mapMaker(SortedMap.prototype);
