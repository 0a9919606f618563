import type { Builder } from '../combinators/builder.js';
import type { Equivalence } from '../values/equivalence.js';
import { hashStore } from './keyed/hash-store.js';
import { FILLED } from './keyed/keyed.js';
import { SetMethods } from './keyed/set.js';
import type { Listed } from '../values/kinds.js';

/**
 * A set with O(log n) operations by hash. Its order is unspecified, but the same in every run.
 *
 * @example
 * HashSet.of([1, 2], [1, 2]).size // 1
 */
export class HashSet<out A> extends SetMethods<A, 'HashSet'> {
  /** O(1). The set with no elements, by default under the natural equivalence. */
  static empty<A = never>(equivalence?: Equivalence<A>): HashSet<A> {
    return new HashSet(hashStore('HashSet.empty', equivalence));
  }

  /** O(n). A set of the arguments. */
  static of<A = unknown, Given extends A[] = A[]>(...elements: Given): HashSet<Listed<A, Given>>;
  static of<A>(...elements: A[]): HashSet<A> {
    return HashSet.empty()[FILLED]('HashSet.of', elements);
  }

  /** O(n). The elements of any iterable. The first of equal ones stays. */
  static from<A>(source: Iterable<A>, equivalence?: Equivalence<A>): HashSet<A> {
    return new HashSet(hashStore('HashSet.from', equivalence))[FILLED]('HashSet.from', source);
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(equivalence?: Equivalence<A>): Builder<A, HashSet<A>> {
    return HashSet.empty<A>(equivalence).toBuilder();
  }

  get [Symbol.toStringTag](): 'HashSet' {
    return 'HashSet';
  }
}
