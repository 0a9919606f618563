import type { Builder } from '../combinators/builder.js';
import type { Equivalence } from '../values/equivalence.js';
import { HashSet } from './hash-set.js';
import { hashStore } from './keyed/hash-store.js';
import { FILLED, MAKER, type Maker, ROOT, STORE, sibling } from './keyed/keyed.js';
import { MapMethods, type PropertyName, entriesOf, mapMaker } from './keyed/map.js';

/**
 * A map with O(log n) operations by hash. Its order is unspecified, but the same in every run.
 *
 * @example
 * HashMap.of([['SFO', 'JFK'], 7]).get(['SFO', 'JFK']) // 7
 */
export class HashMap<out K, out V> extends MapMethods<K, V, 'HashMap'> {
  /** O(1). The map with no entries, by default under the natural equivalence. */
  static empty<K = never, V = never>(equivalence?: Equivalence<K>): HashMap<K, V> {
    return sibling(HashMap.prototype, hashStore('HashMap.empty', equivalence));
  }

  /** O(n). A map of the arguments, which are pairs. */
  static of<K, V>(...entries: (readonly [K, V])[]): HashMap<K, V> {
    return HashMap.empty()[FILLED]('HashMap.of', entries);
  }

  /** O(n). The pairs of any iterable. The last value for a key wins. */
  static from<K, V>(source: Iterable<readonly [K, V]>, equivalence?: Equivalence<K>): HashMap<K, V> {
    return sibling<HashMap<K, V>>(HashMap.prototype, hashStore('HashMap.from', equivalence))[FILLED](
      'HashMap.from',
      source,
    );
  }

  /** O(n). The own enumerable string-keyed properties of an object. */
  static fromObject<T extends object>(source: T): HashMap<PropertyName<T>, T[keyof T]> {
    return HashMap.empty()[FILLED]('HashMap.fromObject', entriesOf('HashMap.fromObject', source));
  }

  /** O(1). A builder that starts empty. */
  static builder<K, V>(equivalence?: Equivalence<K>): Builder<readonly [K, V], HashMap<K, V>> {
    return HashMap.empty<K, V>(equivalence).toBuilder();
  }

  get [Symbol.toStringTag](): 'HashMap' {
    return 'HashMap';
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }

  /**
   * O(1). The keys as a set, on the very same tree.
   *
   * @example
   * HashMap.of(['a', 1]).keySet() // HashSet("a")
   */
  keySet(): HashSet<K> {
    return sibling(HashSet.prototype, this[STORE], this[ROOT]);
  }
}

const maker = mapMaker(HashMap.prototype);
