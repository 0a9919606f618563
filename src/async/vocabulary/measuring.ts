import { terminals } from '../../combinators/folds/terminals.js';
import { checkFunction, refuse } from '../../values/checks.js';
import type { Option } from '../../values/option.js';
import { type Ordering, compare } from '../../values/ordering.js';
import { folded, foldedBy } from '../driver/folds.js';
import { RECIPE, type Recipe, recipeOf } from '../driver/recipe.js';
import { type Awaitable, ignore, isThenable } from '../driver/sources.js';
import { Folding } from './folding.js';

/** Totals and extremes. A key may be computed asynchronously, but an ordering must answer at once. */
export abstract class Measuring<A> extends Folding<A> {
  /**
   * O(n). Adds up numbers. Any other element gets a `TypeError`.
   *
   * @example
   * await AsyncView.of(1, 2, 3).sum() // 6
   */
  async sum(this: AsyncIterable<number>): Promise<number> {
    return folded(recipeOf('sum', this), terminals.sum);
  }

  /**
   * O(n). Adds up a number from each element.
   *
   * @example
   * await AsyncView.of('a', 'bb').sumBy((s) => s.length) // 3
   */
  sumBy(f: (element: A) => Awaitable<number>): Promise<number> {
    return foldedBy(this[RECIPE], terminals.sumBy, f);
  }

  /**
   * O(n). Adds up bigints, and gives `0n` for none.
   *
   * @example
   * await AsyncView.of(1n, 2n).sumBigInt() // 3n
   */
  async sumBigInt(this: AsyncIterable<bigint>): Promise<bigint> {
    return folded(recipeOf('sumBigInt', this), terminals.sumBigInt);
  }

  /**
   * O(n). Adds up a bigint from each element.
   *
   * @example
   * await AsyncView.of('1', '2').sumBigIntBy(BigInt) // 3n
   */
  sumBigIntBy(f: (element: A) => Awaitable<bigint>): Promise<bigint> {
    return foldedBy(this[RECIPE], terminals.sumBigIntBy, f);
  }

  /**
   * O(n). The arithmetic mean of numbers, or a `NoSuchElementError` if there are none.
   *
   * @example
   * await AsyncView.of(1, 2, 6).mean() // 3
   */
  async mean(this: AsyncIterable<number>): Promise<number> {
    return folded(recipeOf('mean', this), terminals.mean);
  }

  /**
   * O(n). The mean of a number from each element, or a `NoSuchElementError` if there are none.
   *
   * @example
   * await AsyncView.of('a', 'bb').meanBy((s) => s.length) // 1.5
   */
  meanBy(f: (element: A) => Awaitable<number>): Promise<number> {
    return foldedBy(this[RECIPE], terminals.meanBy, f);
  }

  /**
   * O(n). Multiplies numbers.
   *
   * @example
   * await AsyncView.of(2, 3, 4).product() // 24
   */
  async product(this: AsyncIterable<number>): Promise<number> {
    return folded(recipeOf('product', this), terminals.product);
  }

  /**
   * O(n). The first of the least elements, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of(2, 1, 3).min() // 1
   */
  min(ordering?: Ordering<A>): Promise<A> {
    return extreme('min', this[RECIPE], ordering);
  }

  /**
   * O(n). The first of the least elements, if there is one.
   *
   * @example
   * await AsyncView.empty().minOption() // None
   */
  minOption(ordering?: Ordering<A>): Promise<Option<A>> {
    return extreme('minOption', this[RECIPE], ordering);
  }

  /**
   * O(n). The first of the greatest elements, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of(2, 1, 3).max() // 3
   */
  max(ordering?: Ordering<A>): Promise<A> {
    return extreme('max', this[RECIPE], ordering);
  }

  /**
   * O(n). The first of the greatest elements, if there is one.
   *
   * @example
   * await AsyncView.of(2, 3).maxOption() // Some(3)
   */
  maxOption(ordering?: Ordering<A>): Promise<Option<A>> {
    return extreme('maxOption', this[RECIPE], ordering);
  }

  /**
   * O(n). The first element with the least key, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of('bb', 'a').minBy((s) => s.length) // "a"
   */
  minBy<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<A> {
    return extremeBy('minBy', this[RECIPE], key, ordering);
  }

  /**
   * O(n). The first element with the least key, if there is one.
   *
   * @example
   * await AsyncView.of('bb', 'a').minByOption((s) => s.length) // Some("a")
   */
  minByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<Option<A>> {
    return extremeBy('minByOption', this[RECIPE], key, ordering);
  }

  /**
   * O(n). The first element with the greatest key, or a `NoSuchElementError`.
   *
   * @example
   * await AsyncView.of('bb', 'a').maxBy((s) => s.length) // "bb"
   */
  maxBy<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<A> {
    return extremeBy('maxBy', this[RECIPE], key, ordering);
  }

  /**
   * O(n). The first element with the greatest key, if there is one.
   *
   * @example
   * await AsyncView.empty<string>().maxByOption((s) => s.length) // None
   */
  maxByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Awaited<Key>>): Promise<Option<A>> {
    return extremeBy('maxByOption', this[RECIPE], key, ordering);
  }
}

type Extreme<By extends string> = `${'min' | 'max'}${By}${'' | 'Option'}`;

const extreme = <Result>(method: Extreme<''>, input: Recipe, ordering: Ordering<never> = compare): Promise<Result> =>
  folded(input, () => terminals[method](immediate(method, ordering)));

const extremeBy = <Result>(
  method: Extreme<'By'>,
  input: Recipe,
  key: unknown,
  ordering: Ordering<never> = compare,
): Promise<Result> => foldedBy(input, (f) => terminals[method](f, immediate(method, ordering)), key);

/** @internal Comparisons are not awaited. A promise from one would pass for a tie, so it is refused. */
export function immediate<A, Result>(method: string, comparison: (a: A, b: A) => Result): (a: A, b: A) => Result {
  if (checkFunction(method, comparison) === compare) return comparison;
  const checked = (a: A, b: A): Result => {
    const result = comparison(a, b);
    if (!isThenable(result)) return result;
    result.then(ignore, ignore);
    return refuse(TypeError, method, 'a comparison that is not async (a key may be)', comparison);
  };
  // The number of parameters is what gives away a key function in an ordering's place.
  return Object.defineProperty(checked, 'length', { value: comparison.length });
}
