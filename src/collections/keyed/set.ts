import { combinations } from '../../combinators/algorithms.js';
import { each } from '../../combinators/hooks.js';
import { checkAlone } from '../../combinators/operands.js';
import { ABSENT, DIFFERENCE, INTERSECTION, SYMMETRIC_DIFFERENCE } from '../../core/rules.js';
import { checkInteger, checkIterable } from '../../values/checks.js';
import { Contents } from '../../values/comparers.js';
import { type OfKind, type SetKind, type View, kinds, typed } from '../../values/kinds.js';
import { FAMILY, type Family } from '../../values/protocol.js';
import { directly } from '../strict-seq.js';
import {
  FILLED,
  Keyed,
  type Maker,
  REMAKE,
  ROOT,
  STORE,
  alike,
  combined,
  included,
  rootOf,
  sibling,
  withAll,
  withEach,
  without,
  withoutOne,
} from './keyed.js';
import type { Store } from './store.js';

/** How one set differs from another. */
export interface SetChanges<S> {
  readonly added: S;
  readonly removed: S;
}

/**
 * The vocabulary of every set. An operand may be any iterable, and is read under this set's equivalence or ordering.
 * Two sets of one kind with the same rule are combined node by node, and nodes that they share are skipped.
 */
export abstract class SetMethods<A, K extends SetKind> extends Keyed<A, A, K> {
  /** @internal */
  get [FAMILY](): Family {
    return 'set';
  }

  /** @internal */
  [REMAKE]<Result>(root: unknown): Result {
    return root === this[ROOT] ? typed(this) : sibling(this, this[STORE], root);
  }

  override contains(element: A): boolean {
    return this[STORE].get(this[ROOT], element, ABSENT, 'contains') !== ABSENT;
  }

  /**
   * O(log n). Adds an element, unless an equal one is there.
   *
   * @example
   * SortedSet.of(1).incl(2) // SortedSet(1, 2)
   */
  incl(element: A): OfKind<K, A>;
  incl<B = A>(element: B): OfKind<K, A | B>;
  incl<B = A>(element: B, ...more: unknown[]): OfKind<K, A | B> {
    if (more.length > 0) checkAlone('incl', [element, ...more], 'use union');
    return this[REMAKE](included('incl', this[STORE], this[ROOT], element));
  }

  /**
   * O(log n). Removes an element.
   *
   * @example
   * SortedSet.of(1, 2).excl(1) // SortedSet(2)
   */
  excl(element: A): OfKind<K, A>;
  excl(element: A, ...more: unknown[]): OfKind<K, A> {
    return withoutOne('excl', this, element, more);
  }

  /**
   * O(m log n), or node by node. The elements of this set or of any operand.
   *
   * @example
   * SortedSet.of(1, 2).union([2, 3]) // SortedSet(1, 2, 3)
   */
  union<B, C>(that: Iterable<B>, next: Iterable<C>, ...more: Iterable<A | B | C>[]): OfKind<K, A | B | C>;
  union(that: Iterable<A>): OfKind<K, A>;
  union<B>(that: Iterable<B>): OfKind<K, A | B>;
  union(...operands: Iterable<unknown>[]): unknown {
    return withEach(this, operands, (result, that) => withAll('union', result, that));
  }

  /**
   * O(m log n), or node by node. The elements that every operand has too.
   *
   * @example
   * SortedSet.of(1, 2).intersect([2, 3]) // SortedSet(2)
   */
  intersect(that: Iterable<A>, next: Iterable<A>, ...more: Iterable<A>[]): OfKind<K, A>;
  intersect(that: Iterable<A>): OfKind<K, A>;
  intersect(...operands: Iterable<A>[]): OfKind<K, A> {
    return withEach(this, operands, (result, that) => combined('intersect', result, that, INTERSECTION));
  }

  /**
   * O(m log n), or node by node. The elements that no operand has.
   *
   * @example
   * SortedSet.of(1, 2).diff([2, 3]) // SortedSet(1)
   */
  diff(that: Iterable<A>, next: Iterable<A>, ...more: Iterable<A>[]): OfKind<K, A>;
  diff(that: Iterable<A>): OfKind<K, A>;
  diff(...operands: Iterable<A>[]): OfKind<K, A> {
    return withEach(this, operands, (result, that) => without('diff', result, that));
  }

  /**
   * O(m log n), or node by node. The elements that just one of the two sides has.
   *
   * @example
   * SortedSet.of(1, 2).symmetricDiff([2, 3]) // SortedSet(1, 3)
   */
  symmetricDiff(that: Iterable<A>): OfKind<K, A>;
  symmetricDiff<B>(that: Iterable<B>): OfKind<K, A | B>;
  symmetricDiff(...operands: Iterable<unknown>[]): unknown {
    return withEach(this, operands, (result, that) => combined('symmetricDiff', result, that, SYMMETRIC_DIFFERENCE));
  }

  /**
   * O(as `union`). Scala's operator for `union`.
   *
   * @example
   * SortedSet.of(1)['|']([2]) // SortedSet(1, 2)
   */
  '|'(that: Iterable<A>): OfKind<K, A>;
  '|'<B>(that: Iterable<B>): OfKind<K, A | B>;
  '|'(...operands: [Iterable<unknown>]): unknown {
    return this.union(...operands);
  }

  /**
   * O(as `intersect`). Scala's operator for `intersect`.
   *
   * @example
   * SortedSet.of(1, 2)['&']([2]) // SortedSet(2)
   */
  '&'(that: Iterable<A>): OfKind<K, A>;
  '&'(...operands: [Iterable<A>]): OfKind<K, A> {
    return this.intersect(...operands);
  }

  /**
   * O(as `diff`). Scala's operator for `diff`.
   *
   * @example
   * SortedSet.of(1, 2)['&~']([2]) // SortedSet(1)
   */
  '&~'(that: Iterable<A>): OfKind<K, A>;
  '&~'(...operands: [Iterable<A>]): OfKind<K, A> {
    return this.diff(...operands);
  }

  /**
   * O(as `diff`). Whether the other side has every element.
   *
   * @example
   * HashSet.of(1).subsetOf([1, 2]) // true
   */
  subsetOf(that: Iterable<A>): boolean;
  subsetOf(that: Iterable<A>, ...more: unknown[]): boolean {
    if (more.length > 0) checkAlone('subsetOf', [that, ...more], 'ask of each');
    return without<this>('subsetOf', this, that).isEmpty;
  }

  /**
   * O(m log n), where m is the smaller size if the other side is a set of this kind. Whether the two have no element
   * in common. It stops at the first that they do.
   *
   * @example
   * HashSet.of(1, 2).disjointFrom([3, 4]) // true
   */
  disjointFrom(that: Iterable<A>): boolean;
  disjointFrom(that: Iterable<A>, ...more: unknown[]): boolean {
    if (more.length > 0) checkAlone('disjointFrom', [that, ...more], 'ask of each');
    const store = this[STORE];
    const swap = alike(this, that, 'set') && store.size(that[ROOT]) > this.size;
    const root = swap ? that[ROOT] : this[ROOT];
    const isShared = (element: A) => store.get(root, element, ABSENT, 'disjointFrom') !== ABSENT;
    return !each(swap ? this : checkIterable('disjointFrom', that), isShared);
  }

  /**
   * O(1), then O(size log size) for each. Every subset, the smaller ones first, or just those of one size.
   *
   * @example
   * SortedSet.of(1, 2).subsets().toArray() // [SortedSet(), SortedSet(1), SortedSet(2), SortedSet(1, 2)]
   */
  subsets(size?: number): View<OfKind<K, A>> {
    const sizes =
      size === undefined ? kinds.View.range(0, this.size + 1) : kinds.View.of(checkInteger('subsets', size));
    // Positions are chosen, and not elements, since elements that this set tells apart may still be equal.
    return sizes.flatMap((count) => {
      const elements = this.toArray();
      const choices = kinds.View.from(combinations([...elements.keys()], count));
      return choices.map((positions) =>
        this[FILLED]<OfKind<K, A>>(
          'subsets',
          positions.map((i) => elements[i]),
        ),
      );
    });
  }

  /**
   * O(changes · log n) between versions of one set, else O(n + m). What turns this set into another.
   *
   * @example
   * SortedSet.of(1, 2).changesTo([2, 3]) // {added: SortedSet(3), removed: SortedSet(1)}
   */
  changesTo(that: Iterable<A>): SetChanges<OfKind<K, A>> {
    const store = this[STORE];
    const other = rootOf('changesTo', this, that);
    return {
      added: this[REMAKE](store.combine(other, this[ROOT], DIFFERENCE, 'changesTo')),
      removed: this[REMAKE](store.combine(this[ROOT], other, DIFFERENCE, 'changesTo')),
    };
  }
}

/** @internal */
export const setMaker = (prototype: SetMethods<unknown, SetKind>): Maker =>
  directly(prototype, function (store: Store, root: unknown) {
    this[STORE] = store;
    this[ROOT] = root;
    this._contents = new Contents(this);
  });
