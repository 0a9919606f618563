import { checkCount, checkFunction, checkInteger, noElement } from '../../values/checks.js';
import { type Kind, type OfKind, type Part, typed } from '../../values/kinds.js';
import { drawn } from '../algorithms.js';
import { drive } from '../folds/fold.js';
import { finding, passedOver } from '../folds/searching.js';
import { DERIVE, SLICE, THROUGH, gather } from '../hooks.js';
import * as stages from '../stages/all.js';
import { Combining } from './combining.js';

/**
 * The operations that keep a stretch of a collection. Each comes down to one cut, whose cost depends on the kind:
 * O(log n) for a `Vector`, `Queue` or sorted collection, O(1) for a `Range` or a lazy sequence, and for the others
 * O(elements taken or dropped from the front). Counts are clamped, and may be `Infinity`.
 */
export abstract class Slicing<A, K extends Kind> extends Combining<A, K> {
  /** @internal The cut itself, from one index up to another. Neither is negative, and either may be past the end. */
  [SLICE](from: number, to: number): Part<K, A> {
    return from === 0 && to >= this.size ? typed(this) : this[THROUGH](stages.slice(from, to), 'kept');
  }

  /**
   * O(1) for a `List`, `Vector` or `Queue`, else O(log n). All but the first element, or a `NoSuchElementError`.
   *
   * @example
   * List.of(1, 2, 3).tail // List(2, 3)
   */
  get tail(): Part<K, A> {
    return this.isEmpty ? noElement('tail') : this[SLICE](1, Infinity);
  }

  /**
   * O(1) for a `Vector` or `Queue`, else O(one cut). All but the last element, or a `NoSuchElementError`.
   *
   * @example
   * Vector.of(1, 2, 3).init // Vector(1, 2)
   */
  get init(): Part<K, A> {
    return this.isEmpty ? noElement('init') : this.dropRight(1);
  }

  /**
   * O(log n) for a `Vector` or sorted collection, else O(count). The first `count` elements.
   *
   * @example
   * List.of(1, 2, 3).take(2) // List(1, 2)
   */
  take(count: number): Part<K, A> {
    return this[SLICE](0, checkCount('take', count));
  }

  /**
   * O(log n) for a `Vector` or sorted collection, else O(count). All but the first `count` elements.
   *
   * @example
   * List.of(1, 2, 3).drop(2) // List(3)
   */
  drop(count: number): Part<K, A> {
    return this[SLICE](checkCount('drop', count), Infinity);
  }

  /**
   * O(log n) for a `Vector` or sorted collection, else O(n). The last `count` elements.
   *
   * @example
   * List.of(1, 2, 3).takeRight(2) // List(2, 3)
   */
  takeRight(count: number): Part<K, A> {
    return this.drop(this.size - checkCount('takeRight', count));
  }

  /**
   * O(log n) for a `Vector` or sorted collection, else O(n). All but the last `count` elements.
   *
   * @example
   * List.of(1, 2, 3).dropRight(2) // List(1)
   */
  dropRight(count: number): Part<K, A> {
    return this.take(this.size - checkCount('dropRight', count));
  }

  /**
   * O(log n) for a `Vector` or sorted collection, else O(to). As `Array`'s `slice`: negative indexes count from the end.
   *
   * @example
   * Vector.of(1, 2, 3, 4).slice(1, -1) // Vector(2, 3)
   */
  slice(from = 0, to = Infinity): Part<K, A> {
    return this[SLICE](fromStart('slice', from, this), fromStart('slice', to, this));
  }

  /**
   * O(as `take` and `drop`). The first `count` elements, and the rest.
   *
   * @example
   * List.of(1, 2, 3).splitAt(1) // [List(1), List(2, 3)]
   */
  splitAt(count: number): readonly [Part<K, A>, Part<K, A>] {
    return [this.take(checkCount('splitAt', count)), this.drop(count)];
  }

  /**
   * O(length of the prefix). The elements before the first that fails a test. A type guard narrows them.
   *
   * @example
   * List.of(1, 2, 1).takeWhile((x) => x < 2) // List(1)
   */
  takeWhile<B extends A>(test: (element: A) => element is B): Part<K, B>;
  takeWhile(test: (element: A) => unknown): Part<K, A>;
  takeWhile(test: (element: A) => unknown): Part<K, A> {
    return this.take(prefixLength('takeWhile', this, test));
  }

  /**
   * O(length of the prefix). The elements from the first that fails a test.
   *
   * @example
   * List.of(1, 2, 1).dropWhile((x) => x < 2) // List(2, 1)
   */
  dropWhile(test: (element: A) => unknown): Part<K, A> {
    return this.drop(prefixLength('dropWhile', this, test));
  }

  /**
   * O(length of the prefix). `takeWhile` and `dropWhile` together.
   *
   * @example
   * List.of(1, 2, 1).span((x) => x < 2) // [List(1), List(2, 1)]
   */
  span(test: (element: A) => unknown): readonly [Part<K, A>, Part<K, A>] {
    return this.splitAt(prefixLength('span', this, test));
  }

  /**
   * O(n). Up to `count` elements, drawn at random without replacement. `random` gives numbers in [0, 1).
   *
   * @example
   * Vector.of(1, 2, 3, 4).sample(2, () => 0.5) // Vector(3, 1)
   */
  sample(count: number, random: () => number = Math.random): OfKind<K, A> {
    count = checkCount('sample', count);
    checkFunction('sample', random);
    return this[DERIVE](() => drawn('sample', gather('sample', this), count, random), 'kept');
  }
}

/** @internal An index as `Array` reads it: a negative one counts from the end. Only then is the size asked for. */
export const fromStart = (method: string, index: number, collection: { readonly size: number }): number =>
  checkInteger(method, index) < 0 ? Math.max(0, index + collection.size) : index;

/** @internal How many elements pass a test before the first fails. */
export const prefixLength = <A>(method: string, source: Iterable<A>, test: (element: A) => unknown): number =>
  drive(source, finding(method, checkFunction(method, test), false, passedOver));
