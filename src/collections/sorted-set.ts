import type { Builder } from '../combinators/builder.js';
import type { IteratorView } from '../lazy/iterator-view.js';
import { checkInteger } from '../values/checks.js';
import type { Expected, Listed } from '../values/kinds.js';
import type { Option } from '../values/option.js';
import type { Ordering } from '../values/ordering.js';
import { FILLED, MAKER, type Maker, sibling } from './keyed/keyed.js';
import { countBefore, countThrough, elementAt, knownExtreme, rankOf, walkFrom } from './keyed/ranks.js';
import { SetMethods, setMaker } from './keyed/set.js';
import { sortedStore } from './keyed/sorted-store.js';

/**
 * A set that keeps its elements sorted, and answers range and rank queries. Elements that tie are the same element.
 *
 * @example
 * SortedSet.of(3, 1, 2).rangeFrom(2) // SortedSet(2, 3)
 */
export class SortedSet<out A> extends SetMethods<A, 'SortedSet'> {
  /** O(1). The set with no elements, by default under the natural ordering. */
  static empty<A = never>(ordering?: Ordering<A>): SortedSet<A> {
    return sibling(SortedSet.prototype, sortedStore('SortedSet.empty', ordering));
  }

  /** O(n log n), or O(n) from sorted input. A set of the arguments. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): SortedSet<Listed<A, Given>>;
  static of<A>(...elements: A[]): SortedSet<A> {
    return SortedSet.empty()[FILLED]('SortedSet.of', elements);
  }

  /** O(n log n), or O(n) from sorted input. The elements of any iterable. The first of equal ones stays. */
  static from<A>(source: Iterable<A>, ordering?: Ordering<A>): SortedSet<A> {
    return sibling<SortedSet<A>>(SortedSet.prototype, sortedStore('SortedSet.from', ordering))[FILLED](
      'SortedSet.from',
      source,
    );
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(ordering?: Ordering<A>): Builder<A, SortedSet<A>> {
    return SortedSet.empty<A>(ordering).toBuilder();
  }

  get [Symbol.toStringTag](): 'SortedSet' {
    return 'SortedSet';
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }

  /**
   * O(log n). The elements that are `from` or after, and before `until`.
   *
   * @example
   * SortedSet.of(1, 3, 5).range(1, 5) // SortedSet(1, 3)
   */
  range(from: A, until: A): SortedSet<A> {
    return this.slice(countBefore('range', this, from), countBefore('range', this, until));
  }

  /**
   * O(log n). The elements that are `from` or after.
   *
   * @example
   * SortedSet.of(1, 3, 5).rangeFrom(3) // SortedSet(3, 5)
   */
  rangeFrom(from: A): SortedSet<A> {
    return this.drop(countBefore('rangeFrom', this, from));
  }

  /**
   * O(log n). The elements that are before `until`.
   *
   * @example
   * SortedSet.of(1, 3, 5).rangeUntil(3) // SortedSet(1)
   */
  rangeUntil(until: A): SortedSet<A> {
    return this.take(countBefore('rangeUntil', this, until));
  }

  /**
   * O(log n). The elements that are `to` or before.
   *
   * @example
   * SortedSet.of(1, 3, 5).rangeTo(3) // SortedSet(1, 3)
   */
  rangeTo(to: A): SortedSet<A> {
    return this.take(countThrough('rangeTo', this, to));
  }

  /**
   * O(log n). The first element that is `key` or after.
   *
   * @example
   * SortedSet.of(1, 3, 5).minAfter(2) // Some(3)
   */
  minAfter(key: A): Option<A> {
    return elementAt(this, countBefore('minAfter', this, key));
  }

  /**
   * O(log n). The last element that is strictly before `key`.
   *
   * @example
   * SortedSet.of(1, 3, 5).maxBefore(3) // Some(1)
   */
  maxBefore(key: A): Option<A> {
    return elementAt(this, countBefore('maxBefore', this, key) - 1);
  }

  /**
   * O(log n). The element of a rank, or `undefined`. A negative rank counts from the end.
   *
   * @example
   * SortedSet.of(1, 3, 5).at(-1) // 5
   */
  at(index: number): A | undefined {
    return elementAt(this, checkInteger('at', index) < 0 ? index + this.size : index).orUndefined();
  }

  /**
   * O(log n). The rank of an element, or -1.
   *
   * @example
   * SortedSet.of(1, 3, 5).indexOf(5) // 2
   */
  indexOf(key: A): number {
    return Math.max(-1, rankOf('indexOf', this, key));
  }

  /**
   * O(log n). Goes up through the elements that are `key` or after.
   *
   * @example
   * SortedSet.of(1, 3, 5).iteratorFrom(2).toArray() // [3, 5]
   */
  iteratorFrom(key: A): IteratorView<A> {
    return walkFrom(this, countBefore('iteratorFrom', this, key), 1);
  }

  /**
   * O(log n). Goes down through the elements that are `key` or before.
   *
   * @example
   * SortedSet.of(1, 3, 5).reverseIteratorFrom(3).toArray() // [3, 1]
   */
  reverseIteratorFrom(key: A): IteratorView<A> {
    return walkFrom(this, countThrough('reverseIteratorFrom', this, key) - 1, -1);
  }

  /**
   * O(log n) by the set's own ordering or its reverse, else O(n). The least element, or a `NoSuchElementError`.
   *
   * @example
   * SortedSet.of(1, 3).min() // 1
   */
  override min(ordering?: Ordering<A>): A {
    return (knownExtreme(this, 1, ordering) ?? { value: super.min(ordering) }).value;
  }

  /**
   * O(as `min`). The least element, if there is one.
   *
   * @example
   * SortedSet.of(1, 3).minOption() // Some(1)
   */
  override minOption(ordering?: Ordering<A>): Option<A> {
    return knownExtreme(this, 1, ordering) ?? super.minOption(ordering);
  }

  /**
   * O(log n) by the set's own ordering or its reverse, else O(n). The greatest element, or a `NoSuchElementError`.
   *
   * @example
   * SortedSet.of(1, 3).max() // 3
   */
  override max(ordering?: Ordering<A>): A {
    return (knownExtreme(this, -1, ordering) ?? { value: super.max(ordering) }).value;
  }

  /**
   * O(as `max`). The greatest element, if there is one.
   *
   * @example
   * SortedSet.of(1, 3).maxOption() // Some(3)
   */
  override maxOption(ordering?: Ordering<A>): Option<A> {
    return knownExtreme(this, -1, ordering) ?? super.maxOption(ordering);
  }
}

const maker = setMaker(SortedSet.prototype);
