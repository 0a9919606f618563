import { combinations } from '../../combinators/algorithms.js';
import { finite } from '../../combinators/hooks.js';
import { DIFFERENCE, INTERSECTION } from '../../core/rules.js';
import { checkInteger } from '../../values/checks.js';
import { type OfKind, type SetKind, type View, kinds, typed } from '../../values/kinds.js';
import { FAMILY, type Family } from '../../values/protocol.js';
import { FILLED, Keyed, PROJECT, REMAKE, ROOT, STORE, combined, included, rootOf, sibling, without } from './keyed.js';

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

  /** @internal */
  [PROJECT](key: unknown): A {
    return key as A;
  }

  override contains(element: A): boolean {
    return this.has(element);
  }

  /**
   * O(log n). Adds an element, unless an equal one is there.
   *
   * @example
   * SortedSet.of(1).incl(2) // SortedSet(1, 2)
   */
  incl(element: A): OfKind<K, A>;
  incl<B = A>(element: B): OfKind<K, A | B>;
  incl<B = A>(element: B): OfKind<K, A | B> {
    return this[REMAKE](included(this[STORE], this[ROOT], element));
  }

  /**
   * O(log n). Removes an element.
   *
   * @example
   * SortedSet.of(1, 2).excl(1) // SortedSet(2)
   */
  excl(element: A): OfKind<K, A> {
    return this['-'](element);
  }

  /**
   * O(m log n), or node by node. The elements of either side.
   *
   * @example
   * SortedSet.of(1, 2).union([2, 3]) // SortedSet(1, 2, 3)
   */
  union(that: Iterable<A>): OfKind<K, A>;
  union<B>(that: Iterable<B>): OfKind<K, A | B>;
  union<B>(that: Iterable<B>): OfKind<K, A | B> {
    return typed(this.concat(typed<Iterable<never>>(finite('union', that))));
  }

  /**
   * O(m log n), or node by node. The elements of both sides.
   *
   * @example
   * SortedSet.of(1, 2).intersect([2, 3]) // SortedSet(2)
   */
  intersect(that: Iterable<A>): OfKind<K, A> {
    return combined('intersect', this, that, INTERSECTION);
  }

  /**
   * O(m log n), or node by node. The elements that the other side lacks.
   *
   * @example
   * SortedSet.of(1, 2).diff([2, 3]) // SortedSet(1)
   */
  diff(that: Iterable<A>): OfKind<K, A> {
    return without('diff', this, that);
  }

  /**
   * O(as `union`). Scala's operator for `union`.
   *
   * @example
   * SortedSet.of(1)['|']([2]) // SortedSet(1, 2)
   */
  '|'(that: Iterable<A>): OfKind<K, A>;
  '|'<B>(that: Iterable<B>): OfKind<K, A | B>;
  '|'<B>(that: Iterable<B>): OfKind<K, A | B> {
    return this.union(that);
  }

  /**
   * O(as `intersect`). Scala's operator for `intersect`.
   *
   * @example
   * SortedSet.of(1, 2)['&']([2]) // SortedSet(2)
   */
  '&'(that: Iterable<A>): OfKind<K, A> {
    return this.intersect(that);
  }

  /**
   * O(as `diff`). Scala's operator for `diff`.
   *
   * @example
   * SortedSet.of(1, 2)['&~']([2]) // SortedSet(1)
   */
  '&~'(that: Iterable<A>): OfKind<K, A> {
    return this.diff(that);
  }

  /**
   * O(as `diff`). Whether the other side has every element.
   *
   * @example
   * HashSet.of(1).subsetOf([1, 2]) // true
   */
  subsetOf(that: Iterable<A>): boolean {
    return without<this>('subsetOf', this, that).isEmpty;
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
      added: this[REMAKE](store.combine(other, this[ROOT], DIFFERENCE)),
      removed: this[REMAKE](store.combine(this[ROOT], other, DIFFERENCE)),
    };
  }
}
