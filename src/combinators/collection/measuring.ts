import { checkFunction, checkNumber, noElement } from '../../values/checks.js';
import type { Kind } from '../../values/kinds.js';
import { None, type Option, Some } from '../../values/option.js';
import { type Ordering, compare } from '../../values/ordering.js';
import { each, finite, identity } from '../hooks.js';
import { Folding } from './folding.js';

/** Totals and extremes. */
export abstract class Measuring<A, K extends Kind> extends Folding<A, K> {
  /**
   * O(n), or O(1) for a `Range`. Adds up numbers. Any other element gets a `TypeError`.
   *
   * @example
   * List.of(1, 2, 3).sum() // 6
   */
  sum(this: Iterable<number>): number {
    return total('sum', this).sum;
  }

  /**
   * O(n). Adds up a number from each element.
   *
   * @example
   * List.of('a', 'bb').sumBy((s) => s.length) // 3
   */
  sumBy(f: (element: A) => number): number {
    return total('sumBy', this, checkFunction('sumBy', f)).sum;
  }

  /**
   * O(n). The arithmetic mean of numbers, or a `NoSuchElementError` if there are none.
   *
   * @example
   * List.of(1, 2, 6).mean() // 3
   */
  mean(this: Iterable<number>): number {
    const { sum, count } = total('mean', this);
    return count ? sum / count : noElement('mean');
  }

  /**
   * O(n). The mean of a number from each element, or a `NoSuchElementError` if there are none.
   *
   * @example
   * List.of('a', 'bb').meanBy((s) => s.length) // 1.5
   */
  meanBy(f: (element: A) => number): number {
    const { sum, count } = total('meanBy', this, checkFunction('meanBy', f));
    return count ? sum / count : noElement('meanBy');
  }

  /**
   * O(n). Multiplies numbers.
   *
   * @example
   * List.of(2, 3, 4).product() // 24
   */
  product(this: Iterable<number>): number {
    let product = 1;
    each(finite('product', this), (element) => (product *= checkNumber('product', element)));
    return product;
  }

  /**
   * O(n). The first of the least elements, or a `NoSuchElementError`.
   *
   * @example
   * List.of(2, 1, 3).min() // 1
   */
  min(ordering?: Ordering<A>): A {
    return extreme('min', this, identity, ordering, -1).getOrElse(() => noElement('min'));
  }

  /**
   * O(n). The first of the least elements, if there is one.
   *
   * @example
   * List.empty().minOption() // None
   */
  minOption(ordering?: Ordering<A>): Option<A> {
    return extreme('minOption', this, identity, ordering, -1);
  }

  /**
   * O(n). The first of the greatest elements, or a `NoSuchElementError`.
   *
   * @example
   * List.of(2, 1, 3).max() // 3
   */
  max(ordering?: Ordering<A>): A {
    return extreme('max', this, identity, ordering, 1).getOrElse(() => noElement('max'));
  }

  /**
   * O(n). The first of the greatest elements, if there is one.
   *
   * @example
   * List.of(2, 3).maxOption() // Some(3)
   */
  maxOption(ordering?: Ordering<A>): Option<A> {
    return extreme('maxOption', this, identity, ordering, 1);
  }

  /**
   * O(n). The first element with the least key, or a `NoSuchElementError`.
   *
   * @example
   * List.of('bb', 'a').minBy((s) => s.length) // "a"
   */
  minBy<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): A {
    return extreme('minBy', this, key, ordering, -1).getOrElse(() => noElement('minBy'));
  }

  /**
   * O(n). The first element with the least key, if there is one.
   *
   * @example
   * List.of('bb', 'a').minByOption((s) => s.length) // Some("a")
   */
  minByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): Option<A> {
    return extreme('minByOption', this, key, ordering, -1);
  }

  /**
   * O(n). The first element with the greatest key, or a `NoSuchElementError`.
   *
   * @example
   * List.of('bb', 'a').maxBy((s) => s.length) // "bb"
   */
  maxBy<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): A {
    return extreme('maxBy', this, key, ordering, 1).getOrElse(() => noElement('maxBy'));
  }

  /**
   * O(n). The first element with the greatest key, if there is one.
   *
   * @example
   * List.empty().maxByOption((s) => s.length) // None
   */
  maxByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): Option<A> {
    return extreme('maxByOption', this, key, ordering, 1);
  }
}

function total<A>(method: string, source: Iterable<A>, f?: (element: A) => number): { sum: number; count: number } {
  // The engine updates a number in a field in place, where it would box one in a closure anew for each element.
  const result = { sum: 0, count: 0 };
  each(finite(method, source), (element) => {
    result.sum += checkNumber(method, f ? f(element) : element);
    result.count++;
  });
  return result;
}

function extreme<A, Key>(
  method: string,
  source: Iterable<A>,
  key: (element: A) => Key,
  ordering: Ordering<Key> = compare,
  sign: number,
): Option<A> {
  checkFunction(method, key);
  checkFunction(method, ordering);
  let best: Option<A> = None;
  let bestKey: Key;
  each(finite(method, source), (element) => {
    const candidate = key(element);
    if (best === None || sign * ordering(candidate, bestKey) > 0) {
      best = Some(element);
      bestKey = candidate;
    }
  });
  return best;
}
