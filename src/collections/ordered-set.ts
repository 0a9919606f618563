import type { Builder } from '../combinators/builder.js';
import type { Equivalence } from '../values/equivalence.js';
import type { Expected, Listed } from '../values/kinds.js';
import { FILLED, MAKER, type Maker, sibling } from './keyed/keyed.js';
import { orderedStore } from './keyed/ordered-store.js';
import { SetMethods, setMaker } from './keyed/set.js';

/**
 * A set that keeps its elements in the order they were first added.
 *
 * @example
 * OrderedSet.of(3, 1, 3).incl(2) // OrderedSet(3, 1, 2)
 */
export class OrderedSet<out A> extends SetMethods<A, 'OrderedSet'> {
  /** O(1). The set with no elements, by default under the natural equivalence. */
  static empty<A = never>(equivalence?: Equivalence<A>): OrderedSet<A> {
    return sibling(OrderedSet.prototype, orderedStore('OrderedSet.empty', equivalence));
  }

  /** O(n). A set of the arguments. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): OrderedSet<Listed<A, Given>>;
  static of<A>(...elements: A[]): OrderedSet<A> {
    return OrderedSet.empty()[FILLED]('OrderedSet.of', elements);
  }

  /** O(n). The elements of any iterable. The first of equal ones stays. */
  static from<A>(source: Iterable<A>, equivalence?: Equivalence<A>): OrderedSet<A> {
    return sibling<OrderedSet<A>>(OrderedSet.prototype, orderedStore('OrderedSet.from', equivalence))[FILLED](
      'OrderedSet.from',
      source,
    );
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(equivalence?: Equivalence<A>): Builder<A, OrderedSet<A>> {
    return OrderedSet.empty<A>(equivalence).toBuilder();
  }

  get [Symbol.toStringTag](): 'OrderedSet' {
    return 'OrderedSet';
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }
}

const maker = setMaker(OrderedSet.prototype);
