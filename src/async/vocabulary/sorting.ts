import { drawn } from '../../combinators/algorithms.js';
import { identity, pair } from '../../combinators/hooks.js';
import { type SortKey, compositeKey } from '../../combinators/sorting.js';
import type { Callback } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { View } from '../../lazy/view.js';
import { checkCount, checkFunction } from '../../values/checks.js';
import { type Ordering, compare } from '../../values/ordering.js';
import type { AsyncView } from '../async-view.js';
import { withResult } from '../driver/consume.js';
import { holding, reversed, selecting } from '../driver/holding.js';
import { RECIPE, type Recipe, type Shortcut } from '../driver/recipe.js';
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
    return this[WRAP](sort('sorted', withResult('sorted', this[RECIPE], identity, pair), ordering));
  }

  /**
   * O(1), and O(n log n) to traverse. Sorts stably by a key that is computed once for each element. A `take(k)`
   * straight after any sort makes it O(n log k), in O(k) memory.
   *
   * @example
   * await AsyncView.of('ccc', 'a', 'bb').sortBy((s) => s.length).take(2).toArray() // ["a", "bb"]
   */
  sortBy<Key>(key: (element: A) => Key, ordering: Ordering<Awaited<Key>> = compare): AsyncView<A> {
    return this[WRAP](sort('sortBy', withResult('sortBy', this[RECIPE], key, pair), ordering));
  }

  /**
   * O(1), and O(n log n) to traverse. Sorts stably by several keys, each of which may have a direction or an ordering.
   *
   * @example
   * await AsyncView.of('b', 'cc', 'a').sortByAll([(s) => s.length, 'desc'], (s) => s).toArray() // ["cc", "a", "b"]
   */
  sortByAll(...keys: readonly SortKey<A>[]): AsyncView<A> {
    const [, ordering] = compositeKey(keys);
    type Row = readonly [A, unknown[]];
    let rows = this[RECIPE].through(stages.map((element: A): Row => [element, []]));
    for (const sortKey of keys) {
      const key = typeof sortKey === 'function' ? sortKey : sortKey[0];
      const call: Callback = (row: Row) => key(row[0]);
      rows = withResult('sortByAll', rows, call, (row: Row, part) => (row[1].push(part), row));
    }
    return this[WRAP](sort('sortByAll', rows, ordering));
  }

  /**
   * O(1), and O(n log n) to traverse. Sorts stably by a test, which must answer at once, of whether one element comes
   * before another.
   *
   * @example
   * await AsyncView.of(1, 3, 2).sortWith((a, b) => a > b).toArray() // [3, 2, 1]
   */
  sortWith(before: (a: A, b: A) => boolean): AsyncView<A> {
    const test = immediate('sortWith', before);
    return this.sorted((a, b) => (test(a, b) ? -1 : test(b, a) ? 1 : 0));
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
  return input.through(holding(method, input, (held) => drawn(method, held, count, random)));
}

/** Sorts `[element, key]` rows, and passes on the elements. */
function sort<Key>(method: string, rows: Recipe, ordering: Ordering<Key>): Recipe {
  type Row = readonly [unknown, Key];
  const order = immediate(method, ordering);
  const first = (limit: number) => (held: Row[]) =>
    View.from(held)
      .sortBy((row) => row[1], order)
      .take(limit)
      .toArray();
  const unkeyed = stages.map((row: Row) => row[0]);
  const cutShort: Shortcut = (from, to) =>
    to < Infinity ? cut(rows.through(selecting(method, rows, to, first(to))).through(unkeyed), from, to) : undefined;
  return rows.through(holding(method, rows, first(Infinity))).through(unkeyed, undefined, cutShort);
}
