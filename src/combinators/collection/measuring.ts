import type { Kind } from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import type { Ordering } from '../../values/ordering.js';
import { drive } from '../folds/fold.js';
import { terminals } from '../folds/terminals.js';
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
    return drive(this, terminals.sum());
  }

  /**
   * O(n). Adds up a number from each element.
   *
   * @example
   * List.of('a', 'bb').sumBy((s) => s.length) // 3
   */
  sumBy(f: (element: A) => number): number {
    return drive(this, terminals.sumBy(f));
  }

  /**
   * O(n). Adds up bigints, and gives `0n` for none.
   *
   * @example
   * List.of(1n, 2n).sumBigInt() // 3n
   */
  sumBigInt(this: Iterable<bigint>): bigint {
    return drive(this, terminals.sumBigInt());
  }

  /**
   * O(n). Adds up a bigint from each element.
   *
   * @example
   * List.of('1', '2').sumBigIntBy(BigInt) // 3n
   */
  sumBigIntBy(f: (element: A) => bigint): bigint {
    return drive(this, terminals.sumBigIntBy(f));
  }

  /**
   * O(n). The arithmetic mean of numbers, or a `NoSuchElementError` if there are none.
   *
   * @example
   * List.of(1, 2, 6).mean() // 3
   */
  mean(this: Iterable<number>): number {
    return drive(this, terminals.mean());
  }

  /**
   * O(n). The mean of a number from each element, or a `NoSuchElementError` if there are none.
   *
   * @example
   * List.of('a', 'bb').meanBy((s) => s.length) // 1.5
   */
  meanBy(f: (element: A) => number): number {
    return drive(this, terminals.meanBy(f));
  }

  /**
   * O(n). Multiplies numbers.
   *
   * @example
   * List.of(2, 3, 4).product() // 24
   */
  product(this: Iterable<number>): number {
    return drive(this, terminals.product());
  }

  /**
   * O(n). The first of the least elements, or a `NoSuchElementError`.
   *
   * @example
   * List.of(2, 1, 3).min() // 1
   */
  min(ordering?: Ordering<A>): A {
    return drive(this, terminals.min(ordering));
  }

  /**
   * O(n). The first of the least elements, if there is one.
   *
   * @example
   * List.empty().minOption() // None
   */
  minOption(ordering?: Ordering<A>): Option<A> {
    return drive(this, terminals.minOption(ordering));
  }

  /**
   * O(n). The first of the greatest elements, or a `NoSuchElementError`.
   *
   * @example
   * List.of(2, 1, 3).max() // 3
   */
  max(ordering?: Ordering<A>): A {
    return drive(this, terminals.max(ordering));
  }

  /**
   * O(n). The first of the greatest elements, if there is one.
   *
   * @example
   * List.of(2, 3).maxOption() // Some(3)
   */
  maxOption(ordering?: Ordering<A>): Option<A> {
    return drive(this, terminals.maxOption(ordering));
  }

  /**
   * O(n). The first element with the least key, or a `NoSuchElementError`.
   *
   * @example
   * List.of('bb', 'a').minBy((s) => s.length) // "a"
   */
  minBy<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): A {
    return drive(this, terminals.minBy(key, ordering));
  }

  /**
   * O(n). The first element with the least key, if there is one.
   *
   * @example
   * List.of('bb', 'a').minByOption((s) => s.length) // Some("a")
   */
  minByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): Option<A> {
    return drive(this, terminals.minByOption(key, ordering));
  }

  /**
   * O(n). The first element with the greatest key, or a `NoSuchElementError`.
   *
   * @example
   * List.of('bb', 'a').maxBy((s) => s.length) // "bb"
   */
  maxBy<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): A {
    return drive(this, terminals.maxBy(key, ordering));
  }

  /**
   * O(n). The first element with the greatest key, if there is one.
   *
   * @example
   * List.empty<string>().maxByOption((s) => s.length) // None
   */
  maxByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Key>): Option<A> {
    return drive(this, terminals.maxByOption(key, ordering));
  }
}
