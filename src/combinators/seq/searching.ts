import { checkCount, checkFinite, checkFunction, checkInteger, checkIterable } from '../../values/checks.js';
import { compared } from '../../values/comparing.js';
import { equals } from '../../values/equals.js';
import { type Range, type SeqKind, kinds } from '../../values/kinds.js';
import { None, type Option } from '../../values/option.js';
import { type Ordering, checkOrdering, compare } from '../../values/ordering.js';
import { FAMILY, type Family, KNOWN_SIZE, knownSizeOf } from '../../values/protocol.js';
import { eachMatch } from '../algorithms.js';
import { backwards } from '../backwards.js';
import { Collection } from '../collection/collection.js';
import { fromStart, prefixLength } from '../collection/slicing.js';
import { Cursor } from '../cursor.js';
import { type Fold, drive, orUndefined } from '../folds/fold.js';
import { finding, indexOf, seeking } from '../folds/searching.js';
import { EQUALS, each, finite, gather, holdable, readAll } from '../hooks.js';
import { SKIP } from '../stage.js';

/** The operations that read a sequence by position, or find a position. */
export abstract class Searching<A, K extends SeqKind> extends Collection<A, K> {
  /** @internal */
  get [FAMILY](): Family {
    return 'seq';
  }

  /** @internal */
  [EQUALS](other: Iterable<unknown>): boolean {
    const size = this[KNOWN_SIZE];
    const otherSize = knownSizeOf(other);
    if (size >= 0 && otherSize >= 0 && size !== otherSize) return false;
    checkFinite('equals', Math.min(size, otherSize));
    // Plain loops here keep the stack shallow, so that the limit on nesting is reached before the engine's.
    const others = new Cursor(other);
    for (const element of this) if (!equals(element, others.next())) return false;
    return others.next() === SKIP;
  }

  /**
   * O(log n) for a `Vector` or `Queue`, O(1) for a `Range`, else O(index). The element at an index, or `undefined`.
   *
   * @example
   * Vector.of('a', 'b').get(1) // "b"
   */
  get(index: number): A | undefined {
    return this.getOption(checkInteger('get', index)).orUndefined();
  }

  /**
   * O(as `get`). The element at an index, as an `Option`.
   *
   * @example
   * Vector.of('a', 'b').getOption(2) // None
   */
  getOption(index: number): Option<A> {
    return checkInteger('getOption', index) < 0 ? None : rest(this, index).headOption();
  }

  /**
   * O(as `get`). As `Array`'s `at`: a negative index counts from the end.
   *
   * @example
   * Vector.of('a', 'b').at(-1) // "b"
   */
  at(index: number): A | undefined {
    return this.get(checkInteger('at', index) < 0 ? index + this.size : index);
  }

  /**
   * O(1), but O(n) for a lazy sequence. The valid indexes.
   *
   * @example
   * List.of('a', 'b').indices() // Range(0, 1)
   */
  indices(): Range {
    return kinds.Range.exclusive(0, finite('indices', this).size);
  }

  /**
   * O(n). The first index, from `from` on, of an equal element, or -1. A negative `from` counts from the end.
   *
   * @example
   * List.of('a', 'b', 'a').indexOf('a', 1) // 2
   */
  indexOf(element: A, from = 0): number {
    const source = checkInteger('indexOf', from) < 0 ? settled('indexOf', this) : this;
    return indexFrom(source, fromStart('indexOf', from, source), seeking('indexOf', element, indexOf));
  }

  /**
   * O(n). The last index, up to and with `end`, of an equal element, or -1. A negative `end` counts from the end.
   *
   * @example
   * List.of('a', 'b', 'a').lastIndexOf('a') // 2
   */
  lastIndexOf(element: A, end = Infinity): number {
    const source = checkInteger('lastIndexOf', end) < 0 ? settled('lastIndexOf', this) : this;
    return lastIndex(source, end < 0 ? end + source.size : end, seeking('lastIndexOf', element, indexOf));
  }

  /**
   * O(n). The first index, from `from` on, of an element that passes a test, or -1.
   *
   * @example
   * List.of(1, 2, 3).indexWhere((x) => x > 1) // 1
   */
  indexWhere(test: (element: A) => unknown, from = 0): number {
    return indexFrom(
      this,
      checkCount('indexWhere', from),
      finding('indexWhere', checkFunction('indexWhere', test), true, indexOf),
    );
  }

  /**
   * O(n). The last index, up to and with `end`, of an element that passes a test, or -1.
   *
   * @example
   * List.of(1, 2, 3).lastIndexWhere((x) => x < 3) // 1
   */
  lastIndexWhere(test: (element: A) => unknown, end = Infinity): number {
    const search = finding('lastIndexWhere', checkFunction('lastIndexWhere', test), true, indexOf);
    return lastIndex(this, checkInteger('lastIndexWhere', end), search);
  }

  /**
   * O(n). The last element that passes a test, or `undefined`. It tests from the end. A type guard narrows it.
   *
   * @example
   * List.of(1, 2, 3).findLast((x) => x < 3) // 2
   */
  findLast<B extends A>(test: (element: A) => element is B): B | undefined;
  findLast(test: (element: A) => unknown): A | undefined;
  findLast(test: (element: A) => unknown): A | undefined {
    const search = finding('findLast', checkFunction('findLast', test), true, orUndefined);
    return drive(backwards('findLast', this), search);
  }

  /**
   * O(from + length of the segment). How many elements in a row, from `from` on, pass a test.
   *
   * @example
   * List.of(1, 2, 9, 1).segmentLength((x) => x < 5) // 2
   */
  segmentLength(test: (element: A) => unknown, from = 0): number {
    return prefixLength('segmentLength', rest(this, checkCount('segmentLength', from)), test);
  }

  /**
   * O(m). Whether the elements from `offset` on begin with those of an iterable.
   *
   * @example
   * List.of(1, 2, 3).startsWith([1, 2]) // true
   */
  startsWith(prefix: Iterable<A>, offset = 0): boolean {
    return inStep('startsWith', prefix, rest(this, checkCount('startsWith', offset)), equals, false);
  }

  /**
   * O(m) for a `Vector`, else O(n). Whether the last elements are those of an iterable.
   *
   * @example
   * List.of(1, 2, 3).endsWith([2, 3]) // true
   */
  endsWith(suffix: Iterable<A>): boolean {
    const wanted = gather('endsWith', suffix);
    return inStep('endsWith', wanted, finite('endsWith', this).takeRight(wanted.length), equals, true);
  }

  /**
   * O(n + m). Whether the elements of an iterable occur here in a row.
   *
   * @example
   * List.of(1, 2, 3).containsSlice([2, 3]) // true
   */
  containsSlice(slice: Iterable<A>): boolean {
    return this.indexOfSlice(holdable('containsSlice', slice)) >= 0;
  }

  /**
   * O(n + m). The first index, from `from` on, at which the elements of an iterable occur in a row, or -1.
   *
   * @example
   * List.of(1, 2, 1, 2).indexOfSlice([1, 2], 1) // 2
   */
  indexOfSlice(slice: Iterable<A>, from = 0): number {
    checkInteger('indexOfSlice', from);
    let index = -1;
    eachMatch(this, readAll('indexOfSlice', slice), (start) => start >= from && (index = start) >= 0);
    return index;
  }

  /**
   * O(n + m). The last index, up to and with `end`, at which the elements of an iterable occur in a row, or -1.
   *
   * @example
   * List.of(1, 2, 1, 2).lastIndexOfSlice([1, 2]) // 2
   */
  lastIndexOfSlice(slice: Iterable<A>, end = Infinity): number {
    const pattern = readAll('lastIndexOfSlice', slice);
    const source = finite('lastIndexOfSlice', this.take(checkInteger('lastIndexOfSlice', end) + pattern.length));
    let index = -1;
    if (end >= 0) eachMatch<unknown>(source, pattern, (start) => (index = start) < 0);
    return index;
  }

  /**
   * O(min(n, m)). Whether an iterable has equal elements in the same order.
   *
   * @example
   * List.of(1, 2).sameElements([1, 2]) // true
   */
  sameElements(that: Iterable<A>): boolean {
    return inStep('sameElements', this, that, equals, true);
  }

  /**
   * O(min(n, m)). Whether an iterable is as long, and each pair of elements passes a test.
   *
   * @example
   * List.of(1, 2).corresponds(['a', 'bb'], (n, s) => s.length === n) // true
   */
  corresponds<B>(that: Iterable<B>, test: (element: A, other: B) => unknown): boolean {
    return inStep('corresponds', this, that, checkFunction('corresponds', test), true);
  }

  /**
   * O(log n) look-ups for a `Vector`, `Queue` or `Range`, else O(n). In a sorted sequence, finds the first index whose
   * element is not before the given one: where that element is, or where it would go.
   *
   * @example
   * Vector.of(10, 20, 30).search(25) // {found: false, index: 2}
   */
  search(element: A, ordering: Ordering<A> = compare): { readonly found: boolean; readonly index: number } {
    ordering = checkOrdering('search', ordering);
    let index = 0;
    let order = 1;
    if (['Vector', 'Queue', 'Range'].includes(this[Symbol.toStringTag])) {
      for (let high = this.size; index < high;) {
        const middle = index + Math.floor((high - index) / 2);
        const here = compared('search', ordering, this.get(middle)!, element);
        if (here < 0) index = middle + 1;
        else [high, order] = [middle, here];
      }
    } else {
      each(this, (candidate) => (order = compared('search', ordering, candidate, element)) >= 0 || void index++);
    }
    return { found: order === 0, index };
  }
}

/** @internal Any sequence, seen by code that does not care about its kind. */
export type AnySeq<A> = Searching<A, 'Vector'>;

const rest = <A>(source: { drop(count: number): unknown } & Iterable<A>, count: number): AnySeq<A> =>
  (count ? source.drop(count) : source) as AnySeq<A>;

function indexFrom<A>(source: Searching<A, SeqKind>, from: number, search: Fold<A, number>): number {
  const index = drive<number>(rest(source, from), search);
  return index < 0 ? index : from + index;
}

/** The sequence in a form that can be read twice, which a `View` may not be. */
const settled = <A>(method: string, source: Searching<A, SeqKind>): Searching<A, SeqKind> =>
  source[FAMILY] === 'view' ? kinds.Vector.from(holdable(method, source)) : finite(method, source);

function lastIndex<A>(source: Searching<A, SeqKind>, end: number, search: Fold<A, number>): number {
  const { method } = search;
  const prefix = end < Infinity ? (source.take(end + 1) as AnySeq<A>) : source;
  const reversed = backwards(method, prefix);
  const fromEnd = drive<number>(reversed, search);
  return fromEnd < 0 ? fromEnd : knownSizeOf(reversed) - 1 - fromEnd;
}

/** Whether each of `first` passes a test with its counterpart in `second`, and, if `whole`, none of those is left over. */
function inStep<A, B>(
  method: string,
  first: Iterable<A>,
  second: Iterable<B>,
  test: (a: A, b: B) => unknown,
  whole: boolean,
): boolean {
  checkFinite(method, Math.min(knownSizeOf(checkIterable(method, first)), knownSizeOf(checkIterable(method, second))));
  const others = new Cursor(second);
  try {
    const mismatch = each(first, (element) => {
      const other = others.next();
      return other === SKIP || !test(element, other);
    });
    return !mismatch && (!whole || others.next() === SKIP);
  } finally {
    others.close();
  }
}
