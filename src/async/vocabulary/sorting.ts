import { drawn } from '../../combinators/algorithms.js';
import { asArray } from '../../combinators/folds/gathering.js';
import { sorting } from '../../combinators/folds/sorting.js';
import { type SortKey, compositeKey, orderingFrom } from '../../combinators/sorting.js';
import type { Callback } from '../../combinators/stage.js';
import { checkCount, checkFunction } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { type Ordering, checkOrdering, compare } from '../../values/ordering.js';
import type { AsyncView } from '../async-view.js';
import { type Feeder, refolding } from '../driver/folds.js';
import { holding, reversed } from '../driver/holding.js';
import { RECIPE, type Recipe } from '../driver/recipe.js';
import { Combining } from './combining.js';
import { WRAP } from './converting.js';
import { immediate } from './measuring.js';
import { cut } from './slicing.js';

/** The operations that rearrange. A traversal reads the whole input before it gives an element. */
export abstract class Sorting<A> extends Combining<A> {
  /**
   * O(1), and a traversal holds all the elements. From the last to the first.
   *
   * @example
   * await AsyncView.of(1, 2, 3).reverse().toArray() // [3, 2, 1]
   */
  reverse(): AsyncView<A> {
    return this[WRAP](reversed('reverse', this[RECIPE]));
  }

  /**
   * O(1), and O(n log n) to traverse. Sorts stably, by default in the natural order.
   *
   * @example
   * await AsyncView.of(10, 9, 1).sorted().toArray() // [1, 9, 10]
   */
  sorted(ordering: Ordering<A> = compare): AsyncView<A> {
    return this[WRAP](sort('sorted', this[RECIPE], immediate('sorted', ordering)));
  }

  /**
   * O(1), and O(n log n) to traverse. Sorts stably by a key that is computed once for each element. A `take(k)`
   * straight after any sort makes it O(n log k), in O(k) memory.
   *
   * @example
   * await AsyncView.of('ccc', 'a', 'bb').sortBy((s) => s.length).take(2).toArray() // ["a", "bb"]
   */
  sortBy<Key>(key: (element: A) => Key, ordering: Ordering<Awaited<Key>> = compare): AsyncView<A> {
    checkFunction('sortBy', key);
    return this[WRAP](sort('sortBy', this[RECIPE], immediate('sortBy', ordering), (feeder) => feeder.ahead(key)));
  }

  /**
   * O(1), and O(n log n) to traverse. Sorts stably by several keys, each of which may have a direction or an ordering.
   *
   * @example
   * await AsyncView.of('b', 'cc', 'a').sortByAll([(s) => s.length, 'desc'], (s) => s).toArray() // ["cc", "a", "b"]
   */
  sortByAll<K1, K2, K3, K4, K5>(
    first?: SortKey<A, K1>,
    second?: SortKey<A, K2>,
    third?: SortKey<A, K3>,
    fourth?: SortKey<A, K4>,
    fifth?: SortKey<A, K5>,
    ...more: readonly SortKey<A>[]
  ): AsyncView<A>;
  sortByAll(...given: unknown[]): AsyncView<A> {
    const keys = given as SortKey<A>[];
    const checked = keys.map((key) =>
      Array.isArray(key) && typeof key[1] === 'function' ? [key[0], immediate('sortByAll', key[1])] : key,
    );
    const [, ordering] = compositeKey<A>(typed(checked));
    const tupleOf = (feeder: Feeder): Callback =>
      compositeKey(keys.map((key) => feeder.ahead(typeof key === 'function' ? key : key[0])))[0];
    return this[WRAP](sort('sortByAll', this[RECIPE], ordering, tupleOf));
  }

  /**
   * O(1), and O(n log n) to traverse. Sorts stably by a test, which must answer at once, of whether one element comes
   * before another.
   *
   * @example
   * await AsyncView.of(1, 3, 2).sortWith((a, b) => a > b).toArray() // [3, 2, 1]
   */
  sortWith(before: (a: A, b: A) => boolean): AsyncView<A> {
    return this[WRAP](sort('sortWith', this[RECIPE], orderingFrom(immediate('sortWith', before))));
  }

  /**
   * O(1), and a traversal holds all the elements. A random order. `random` gives numbers in [0, 1).
   *
   * @example
   * await AsyncView.of(1, 2, 3).shuffle(() => 0.5).toArray() // [2, 3, 1]
   */
  shuffle(random: () => number = Math.random): AsyncView<A> {
    return this[WRAP](draw('shuffle', this[RECIPE], Infinity, random));
  }

  /**
   * O(1), and a traversal holds all the elements. Up to `count` of them, drawn at random without replacement.
   *
   * @example
   * await AsyncView.of(1, 2, 3, 4).sample(2, () => 0.5).toArray() // [3, 1]
   */
  sample(count: number, random: () => number = Math.random): AsyncView<A> {
    return this[WRAP](draw('sample', this[RECIPE], checkCount('sample', count), random));
  }
}

function draw(method: string, input: Recipe, count: number, random: () => number): Recipe {
  checkFunction(method, random);
  return input.through(
    holding(method, input, (held) => drawn(method, held, count, random)),
    'keeps',
  );
}

/** A cut straight after it lets the fold hold no more than the cut needs. */
function sort(method: string, input: Recipe, ordering: Ordering<never>, key?: (feeder: Feeder) => Callback): Recipe {
  const order = typed<Ordering<unknown>>(checkOrdering(method, ordering));
  const first = (limit: number): Recipe =>
    input.through(
      refolding(input, (feeder) => sorting(method, key?.(feeder), order, limit, asArray)),
      'keeps',
    );
  return first(Infinity).with({ shortcut: (from, to) => (to < Infinity ? cut(first(to), from, to) : undefined) });
}
