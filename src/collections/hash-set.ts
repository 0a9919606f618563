import type { Builder } from '../combinators/builder.js';
import type { Equivalence } from '../values/equivalence.js';
import type { Expected, Listed } from '../values/kinds.js';
import { hashStore } from './keyed/hash-store.js';
import { FILLED, MAKER, type Maker, sibling } from './keyed/keyed.js';
import { SetMethods, setMaker } from './keyed/set.js';

/**
 * A set with O(log n) operations by hash. Its order is unspecified, but the same in every run.
 *
 * @example
 * HashSet.of([1, 2], [1, 2]).size // 1
 */
export class HashSet<out A> extends SetMethods<A, 'HashSet'> {
  /** O(1). The set with no elements, by default under the natural equivalence. */
  static empty<A = never>(equivalence?: Equivalence<A>): HashSet<A> {
    return sibling(HashSet.prototype, hashStore('HashSet.empty', equivalence));
  }

  /** O(n). A set of the arguments. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): HashSet<Listed<A, Given>>;
  static of<A>(...elements: A[]): HashSet<A> {
    return HashSet.empty()[FILLED]('HashSet.of', elements);
  }

  /** O(n). The elements of any iterable. The first of equal ones stays. */
  static from<A>(source: Iterable<A>, equivalence?: Equivalence<A>): HashSet<A> {
    return sibling<HashSet<A>>(HashSet.prototype, hashStore('HashSet.from', equivalence))[FILLED](
      'HashSet.from',
      source,
    );
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(equivalence?: Equivalence<A>): Builder<A, HashSet<A>> {
    return HashSet.empty<A>(equivalence).toBuilder();
  }

  get [Symbol.toStringTag](): 'HashSet' {
    return 'HashSet';
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }
}

const maker = setMaker(HashSet.prototype);
