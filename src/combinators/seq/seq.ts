import { checkFunction, checkInteger, refuse } from '../../values/checks.js';
import {
  type OfKind,
  type Part,
  type Piece,
  type PieceKind,
  type Pieces,
  type SeqKind,
  type Vector,
  type View,
  kinds,
  typed,
} from '../../values/kinds.js';
import type { Nested } from '../../values/inference.js';
import { type Ordering, checkOrdering, compare } from '../../values/ordering.js';
import { FAMILY } from '../../values/protocol.js';
import { combinations, drawn, permutations } from '../algorithms.js';
import { backwards } from '../backwards.js';
import { drive } from '../folds/fold.js';
import { gathering } from '../folds/gathering.js';
import { sorting } from '../folds/sorting.js';
import { DERIVE, OPERAND, PIECE, THROUGH, finite, gather, holdable, identity } from '../hooks.js';
import { inTurn, operandsOf } from '../operands.js';
import { type SortKey, compositeKey, orderingFrom } from '../sorting.js';
import * as stages from '../stages/all.js';
import { Editing } from './editing.js';

/** A stretch of a sequence that can be read again and again, so that a `View` gives a `Vector`. */
export type Stretch<K extends SeqKind, A> = Part<PieceKind<K>, A>;

/**
 * The vocabulary that every sequence shares, over that of {@link Collection}.
 *
 * It is built up in layers, one file each: `Searching`, `Editing`, and here the operations that rearrange.
 */
export abstract class Seq<A, K extends SeqKind> extends Editing<A, K> {
  /**
   * O(n), or O(1) for a `Range`. The elements from the last to the first.
   *
   * @example
   * List.of(1, 2, 3).reverse() // List(3, 2, 1)
   */
  reverse(): Part<K, A> {
    return this[DERIVE](() => drive(backwards('reverse', this), gathering('reverse', identity)));
  }

  /**
   * O(n log n). Sorts stably, by default in the natural order.
   *
   * @example
   * List.of(10, 9, 1).sorted() // List(1, 9, 10)
   */
  sorted(ordering: Ordering<A> = compare): OfKind<K, A> {
    return sortedBy(this, 'sorted', undefined, checkOrdering('sorted', ordering));
  }

  /**
   * O(n log n). Sorts stably by a key that is computed once for each element. On a `View`, a `take(k)` straight after any
   * sort makes it O(n log k), in O(k) memory.
   *
   * @example
   * List.of('ccc', 'a', 'bb').sortBy((s) => s.length) // List("a", "bb", "ccc")
   */
  sortBy<Key>(key: (element: A) => Key, ordering: Ordering<Key> = compare): OfKind<K, A> {
    return sortedBy(this, 'sortBy', checkFunction('sortBy', key), checkOrdering('sortBy', ordering));
  }

  /**
   * O(n log n). Sorts stably by several keys, each of which may have a direction or an ordering of its own.
   *
   * @example
   * List.of('b', 'cc', 'a').sortByAll([(s) => s.length, 'desc'], (s) => s) // List("cc", "a", "b")
   */
  sortByAll<K1, K2, K3, K4, K5>(
    first?: SortKey<A, K1>,
    second?: SortKey<A, K2>,
    third?: SortKey<A, K3>,
    fourth?: SortKey<A, K4>,
    fifth?: SortKey<A, K5>,
    ...more: readonly SortKey<A>[]
  ): OfKind<K, A>;
  sortByAll(...given: unknown[]): OfKind<K, A> {
    const keys = given as SortKey<A>[];
    return sortedBy(this, 'sortByAll', ...compositeKey(keys));
  }

  /**
   * O(n log n). Sorts stably by a test of whether one element comes before another.
   *
   * @example
   * List.of(1, 3, 2).sortWith((a, b) => a > b) // List(3, 2, 1)
   */
  sortWith(before: (a: A, b: A) => unknown): OfKind<K, A> {
    return sortedBy(this, 'sortWith', undefined, orderingFrom(before));
  }

  /**
   * O(n). The elements in a random order. `random` gives numbers in [0, 1).
   *
   * @example
   * Vector.of(1, 2, 3).shuffle(() => 0.5) // Vector(2, 3, 1)
   */
  shuffle(random: () => number = Math.random): OfKind<K, A> {
    checkFunction('shuffle', random);
    return this[DERIVE](() => drawn('shuffle', gather('shuffle', this), Infinity, random));
  }

  /**
   * O(n). Keeps the first of equal elements.
   *
   * @example
   * List.of(1, 2, 1).distinct() // List(1, 2)
   */
  distinct(): OfKind<K, A> {
    return this[THROUGH](stages.distinctBy('distinct'), 'kept');
  }

  /**
   * O(n). Keeps the first of the elements with equal keys.
   *
   * @example
   * List.of('a', 'b', 'cc').distinctBy((s) => s.length) // List("a", "cc")
   */
  distinctBy(key: (element: A) => unknown): OfKind<K, A> {
    return this[THROUGH](stages.distinctBy('distinctBy', checkFunction('distinctBy', key)), 'kept');
  }

  /**
   * O(n + m). Removes one equal element, the earliest, for each element of an iterable.
   *
   * @example
   * List.of(1, 1, 2).diff([1]) // List(1, 2)
   */
  diff(that: Iterable<A>): OfKind<K, A>;
  diff(that: Iterable<A>, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'diff', operandsOf([that, ...more]));
    return this[THROUGH](stages.matching('diff', this[OPERAND]('diff', that), identity, false), 'kept');
  }

  /**
   * O(n + m). As `diff`, comparing the keys of both sides' elements.
   *
   * @example
   * List.of(1.1, 2.2).diffBy([1.9], Math.floor) // List(2.2)
   */
  diffBy<B = A>(that: Iterable<B>, key: (element: A | B) => unknown): OfKind<K, A> {
    return this[THROUGH](stages.matching('diffBy', this[OPERAND]('diffBy', that), key, false), 'kept');
  }

  /**
   * O(n + m). Keeps one equal element, the earliest, for each element of an iterable.
   *
   * @example
   * List.of(1, 1, 2).intersect([2, 1]) // List(1, 2)
   */
  intersect(that: Iterable<A>): OfKind<K, A>;
  intersect(that: Iterable<A>, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'intersect', operandsOf([that, ...more]));
    return this[THROUGH](stages.matching('intersect', this[OPERAND]('intersect', that), identity, true), 'kept');
  }

  /**
   * O(n + m). As `intersect`, comparing the keys of both sides' elements.
   *
   * @example
   * List.of(1.1, 2.2).intersectBy([1.9], Math.floor) // List(1.1)
   */
  intersectBy<B = A>(that: Iterable<B>, key: (element: A | B) => unknown): OfKind<K, A> {
    return this[THROUGH](stages.matching('intersectBy', this[OPERAND]('intersectBy', that), key, true), 'kept');
  }

  /**
   * O(rows · columns). Turns rows into columns. Rows of unequal size get a `RangeError`.
   *
   * @example
   * List.of([1, 2], [3, 4]).transpose() // List(List(1, 3), List(2, 4))
   */
  transpose<B>(this: Nested<B>): Pieces<K, B> {
    const self = typed<Seq<unknown, K>>(this);
    return self[DERIVE](() => {
      const rows = gather('transpose', this).map((row): readonly B[] =>
        Array.isArray(row) ? row : gather('transpose', row),
      );
      const [first = []] = rows;
      for (const row of rows)
        if (row.length !== first.length) refuse(RangeError, 'transpose', `a row of ${first.length}`, row);
      return Array.from(first, (_, column) => self[PIECE](rows.map((row) => row[column])));
    });
  }

  /**
   * O(1), then one `tail` for each. The sequence, its tail, and so on down to the empty one. A view is read whole first.
   *
   * @example
   * List.of(1, 2).tails().toArray() // [List(1, 2), List(2), List()]
   */
  tails(): View<Stretch<K, A>> {
    return shrinking('tails', this, (rest) => rest.tail);
  }

  /**
   * O(1), then one `init` for each. The sequence, its `init`, and so on down to the empty one.
   *
   * @example
   * List.of(1, 2).inits().toArray() // [List(1, 2), List(1), List()]
   */
  inits(): View<Stretch<K, A>> {
    return shrinking('inits', finite('inits', this), (rest) => rest.init);
  }

  /**
   * O(1), then O(size) for each. Every distinct choice of `size` elements.
   *
   * @example
   * List.of(1, 1, 2).combinations(2).toArray() // [List(1, 1), List(1, 2)]
   */
  combinations(size: number): View<Piece<K, A>> {
    checkInteger('combinations', size);
    return typed(
      later(this, () => combinations(gather('combinations', this), size)).map((choice) => this[PIECE](choice)),
    );
  }

  /**
   * O(1), then O(n) for each. Every distinct arrangement of the elements.
   *
   * @example
   * List.of(1, 1, 2).permutations().toArray() // [List(1, 1, 2), List(1, 2, 1), List(2, 1, 1)]
   */
  permutations(): View<Piece<K, A>> {
    return typed(later(this, () => permutations(gather('permutations', this))).map((order) => this[PIECE](order)));
  }
}

/** A sort of which only the first elements are wanted need not sort, or hold, the rest. */
const sortedBy = <A, Key, Result>(
  source: Seq<A, SeqKind>,
  method: string,
  key: ((element: A) => Key) | undefined,
  ordering: Ordering<Key>,
): Result =>
  source[DERIVE]((wanted = Infinity) => drive(source, sorting(method, key, typed(ordering), wanted, identity)));

/** A view that is made from a sequence when it is traversed, and that is one-shot if the sequence is. */
const later = <B>(source: { view(): View<unknown> }, compute: () => Iterable<B>): View<B> =>
  source.view()[DERIVE](compute);

function shrinking<A, Result>(method: string, source: Seq<A, SeqKind>, shrink: (rest: Vector<A>) => Vector<A>): Result {
  return typed(
    later(source, function* () {
      let rest = source[FAMILY] === 'view' ? kinds.Vector.from(holdable(method, source)) : typed<Vector<A>>(source);
      for (yield rest; rest.nonEmpty; yield rest) rest = shrink(rest);
    }),
  );
}
