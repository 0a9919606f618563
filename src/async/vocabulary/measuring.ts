import { identity, pair } from '../../combinators/hooks.js';
import * as stages from '../../combinators/stages/all.js';
import { checkFunction, checkNumber, noElement, refuse } from '../../values/checks.js';
import type { Option } from '../../values/option.js';
import { type Ordering, compare } from '../../values/ordering.js';
import { exhaust, withResult } from '../driver/consume.js';
import { ignore } from '../driver/readers.js';
import { RECIPE, type Recipe, isThenable, recipeOf } from '../driver/recipe.js';
import type { Awaitable } from './converting.js';
import { Folding, demanded, reduceOption } from './folding.js';

/** Totals and extremes. A key may be computed asynchronously, but an ordering must answer at once. */
export abstract class Measuring<A> extends Folding<A> {
  /**
   * O(n). Adds up numbers. Any other element gets a `TypeError`.
   *
   * @example
   * await AsyncView.of(1, 2, 3).sum() // 6
   */
  async sum(this: AsyncIterable<number>): Promise<number> {
    return (await total('sum', recipeOf('sum', this))).sum;
  }

  /**
   * O(n). Adds up a number from each element.
   *
   * @example
   * await AsyncView.of('a', 'bb').sumBy((s) => s.length) // 3
   */
  async sumBy(f: (element: A) => Awaitable<number>): Promise<number> {
    return (await total('sumBy', this[RECIPE].through(stages.map(f, 'sumBy')))).sum;
  }

  /**
   * O(n). The arithmetic mean of numbers, or a `NoSuchElementError` if there are none.
   *
   * @example
   * await AsyncView.of(1, 2, 6).mean() // 3
   */
  mean(this: AsyncIterable<number>): Promise<number> {
    return mean('mean', recipeOf('mean', this));
  }

  /**
   * O(n). The mean of a number from each element, or a `NoSuchElementError` if there are none.
   *
   * @example
   * await AsyncView.of('a', 'bb').meanBy((s) => s.length) // 1.5
   */
  async meanBy(f: (element: A) => Awaitable<number>): Promise<number> {
    return mean('meanBy', this[RECIPE].through(stages.map(f, 'meanBy')));
  }

  /**
   * O(n). Multiplies numbers.
   *
   * @example
   * await AsyncView.of(2, 3, 4).product() // 24
   */
  async product(this: AsyncIterable<number>): Promise<number> {
    let product = 1;
    await exhaust('product', recipeOf('product', this), (element) => (product *= checkNumber('product', element)));
    return product;
  }

  /**
   * O(n). The first of the least elements, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of(2, 1, 3).min() // 1
   */
  min(ordering?: Ordering<A>): Promise<A> {
    return demanded('min', extreme<A, A>('min', this[RECIPE], identity, ordering, -1));
  }

  /**
   * O(n). The first of the least elements, if there is one.
   *
   * @example
   * await AsyncView.empty().minOption() // None
   */
  minOption(ordering?: Ordering<A>): Promise<Option<A>> {
    return extreme<A, A>('minOption', this[RECIPE], identity, ordering, -1);
  }

  /**
   * O(n). The first of the greatest elements, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of(2, 1, 3).max() // 3
   */
  max(ordering?: Ordering<A>): Promise<A> {
    return demanded('max', extreme<A, A>('max', this[RECIPE], identity, ordering, 1));
  }

  /**
   * O(n). The first of the greatest elements, if there is one.
   *
   * @example
   * await AsyncView.of(2, 3).maxOption() // Some(3)
   */
  maxOption(ordering?: Ordering<A>): Promise<Option<A>> {
    return extreme<A, A>('maxOption', this[RECIPE], identity, ordering, 1);
  }

  /**
   * O(n). The first element with the least key, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of('bb', 'a').minBy((s) => s.length) // "a"
   */
  minBy<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<A> {
    return demanded('minBy', extreme('minBy', this[RECIPE], key, ordering, -1));
  }

  /**
   * O(n). The first element with the least key, if there is one.
   *
   * @example
   * await AsyncView.of('bb', 'a').minByOption((s) => s.length) // Some("a")
   */
  minByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<Option<A>> {
    return extreme('minByOption', this[RECIPE], key, ordering, -1);
  }

  /**
   * O(n). The first element with the greatest key, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of('bb', 'a').maxBy((s) => s.length) // "bb"
   */
  maxBy<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<A> {
    return demanded('maxBy', extreme('maxBy', this[RECIPE], key, ordering, 1));
  }

  /**
   * O(n). The first element with the greatest key, if there is one.
   *
   * @example
   * await AsyncView.empty<string>().maxByOption((s) => s.length) // None
   */
  maxByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<Option<A>> {
    return extreme('maxByOption', this[RECIPE], key, ordering, 1);
  }
}

async function total(method: string, recipe: Recipe): Promise<{ sum: number; count: number }> {
  const result = { sum: 0, count: 0 };
  await exhaust(method, recipe, (element) => {
    result.sum += checkNumber(method, element);
    result.count++;
  });
  return result;
}

async function mean(method: string, recipe: Recipe): Promise<number> {
  const { sum, count } = await total(method, recipe);
  return count ? sum / count : noElement(method);
}

async function extreme<A, Key>(
  method: string,
  recipe: Recipe,
  key: (element: A) => unknown,
  ordering: Ordering<Key> = compare,
  sign: number,
): Promise<Option<A>> {
  const order = immediate(method, ordering);
  const found = await reduceOption<readonly [A, Key]>(method, withResult(method, recipe, key, pair), (best, next) =>
    sign * order(next[1], best[1]) > 0 ? next : best,
  );
  return found.map((best) => best[0]);
}

/** @internal Comparisons are not awaited. A promise from one would pass for a tie, so it is refused. */
export function immediate<A, Result>(method: string, comparison: (a: A, b: A) => Result): (a: A, b: A) => Result {
  if (checkFunction(method, comparison) === compare) return comparison;
  return (a, b) => {
    const result = comparison(a, b);
    if (!isThenable(result)) return result;
    result.then(ignore, ignore);
    return refuse(TypeError, method, 'a comparison that is not async (a key may be)', comparison);
  };
}
