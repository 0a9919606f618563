import type { Builder } from '../combinators/builder.js';
import { TABLED } from '../combinators/hooks.js';
import type { Paged } from '../combinators/paged.js';
import type { Equivalence } from '../values/equivalence.js';
import { deferred } from './keyed/deferred-table.js';
import { FILLED, MAKER, type Maker, REMAKE, ROOT, STORE, sibling } from './keyed/keyed.js';
import { Listing } from './keyed/listing.js';
import { MapMethods, type PropertyName, entriesOf, mapMaker } from './keyed/map.js';
import { orderedStore } from './keyed/ordered-store.js';
import { OrderedSet } from './ordered-set.js';

/**
 * A map that keeps its keys in the order they were first added. One that was made in bulk, by `from` or `groupBy`
 * say, builds its trees only when it is first updated, which takes O(n) that once.
 *
 * @example
 * OrderedMap.of(['b', 1], ['a', 2]).updated('b', 3) // OrderedMap("b" -> 3, "a" -> 2)
 */
export class OrderedMap<out K, out V> extends MapMethods<K, V, 'OrderedMap'> {
  /** O(1). The map with no entries, by default under the natural equivalence. */
  static empty<K = never, V = never>(equivalence?: Equivalence<K>): OrderedMap<K, V> {
    return sibling(OrderedMap.prototype, orderedStore('OrderedMap.empty', equivalence));
  }

  /** O(n). A map of the arguments, which are pairs. */
  static of<K, V>(...entries: (readonly [K, V])[]): OrderedMap<K, V> {
    return OrderedMap.empty()[FILLED]('OrderedMap.of', entries);
  }

  /** O(n). The pairs of any iterable. The last value for a key wins. */
  static from<K, V>(source: Iterable<readonly [K, V]>, equivalence?: Equivalence<K>): OrderedMap<K, V> {
    return sibling<OrderedMap<K, V>>(OrderedMap.prototype, orderedStore('OrderedMap.from', equivalence))[FILLED](
      'OrderedMap.from',
      source,
    );
  }

  /** O(n). The own enumerable string-keyed properties of an object. */
  static fromObject<T extends object>(source: T): OrderedMap<PropertyName<T>, T[keyof T]> {
    return OrderedMap.empty()[FILLED]('OrderedMap.fromObject', entriesOf('OrderedMap.fromObject', source));
  }

  /** O(1). A builder that starts empty. */
  static builder<K, V>(equivalence?: Equivalence<K>): Builder<readonly [K, V], OrderedMap<K, V>> {
    return OrderedMap.empty<K, V>(equivalence).toBuilder();
  }

  get [Symbol.toStringTag](): 'OrderedMap' {
    return 'OrderedMap';
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }

  /**
   * O(1). The keys as a set, on the very same tree.
   *
   * @example
   * OrderedMap.of(['a', 1]).keySet() // OrderedSet("a")
   */
  keySet(): OrderedSet<K> {
    return sibling(OrderedSet.prototype, this[STORE], this[ROOT]);
  }

  /** @internal The result of a grouping, from the empty map. It keeps the scratch table, which must change no more. */
  [TABLED]<Key, W>(index: { readonly keys: Paged<Key>; find(key: Key): number }, values: Paged<W>): OrderedMap<Key, W> {
    return this[REMAKE](deferred(new Listing(index.keys, values, (key) => index.find(key as Key))));
  }
}

const maker = mapMaker(OrderedMap.prototype);
