import { matcher } from '../../combinators/algorithms.js';
import type { Found } from '../../combinators/folds/fold.js';
import { last } from '../../combinators/folds/reducing.js';
import {
  type Search,
  finding,
  first,
  indexOf,
  noneFound,
  passedOver,
  seeking,
  wasFound,
} from '../../combinators/folds/searching.js';
import { counting } from '../../combinators/folds/totals.js';
import { type Callback, SKIP, isSkip } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { checkCount, checkFinite, checkFunction, checkInteger } from '../../values/checks.js';
import { compared } from '../../values/comparing.js';
import { equals } from '../../values/equals.js';
import { type Range, kinds } from '../../values/kinds.js';
import { type Ordering, checkOrdering, compare } from '../../values/ordering.js';
import { type MakeFold, folded, foldedBy } from '../driver/folds.js';
import { afterReading } from '../driver/holding.js';
import { RECIPE, Recipe, recipeOf } from '../driver/recipe.js';
import type { AsyncSource } from '../driver/sources.js';
import { zipped } from '../driver/zip.js';
import { vectorOf } from './converting.js';
import { immediate } from './measuring.js';
import { Searching } from './searching.js';

type Test<A> = (element: A) => unknown;

/** The operations that find a position, or compare with another source. None holds the elements unless it says so. */
export abstract class Locating<A> extends Searching<A> {
  /**
   * O(n). The valid indexes.
   *
   * @example
   * await AsyncView.of('a', 'b').indices() // Range(0, 1)
   */
  async indices(): Promise<Range> {
    return kinds.Range.exclusive(0, await folded(this[RECIPE], () => counting('indices')));
  }

  /**
   * O(n). The first index, from `from` on, of an equal element, or -1. A negative `from` counts from the end, and
   * holds all the elements.
   *
   * @example
   * await AsyncView.of('a', 'b', 'a').indexOf('a', 1) // 2
   */
  async indexOf(element: A, from = 0): Promise<number> {
    if (checkInteger('indexOf', from) < 0) return (await vectorOf('indexOf', this[RECIPE])).indexOf(element, from);
    return indexFrom(this[RECIPE], from, () => seeking('indexOf', element, indexOf));
  }

  /**
   * O(n). The last index, up to and with `end`, of an equal element, or -1. A negative `end` counts from the end, and
   * holds that many elements.
   *
   * @example
   * await AsyncView.of('a', 'b', 'a').lastIndexOf('a') // 2
   */
  async lastIndexOf(element: A, end = Infinity): Promise<number> {
    const prefix =
      checkInteger('lastIndexOf', end) < 0 ? stages.holdBack('dropRight', -end - 1) : stages.slice(0, end + 1);
    return lastIndex('lastIndexOf', this[RECIPE].through(prefix), (candidate) => equals(candidate, element));
  }

  /**
   * O(n). The first index, from `from` on, of an element that passes a test, or -1.
   *
   * @example
   * await AsyncView.of(1, 2, 3).indexWhere((x) => x > 1) // 1
   */
  async indexWhere(test: Test<A>, from = 0): Promise<number> {
    checkFunction('indexWhere', test);
    return indexFrom(this[RECIPE], checkCount('indexWhere', from), (feeder) =>
      finding('indexWhere', feeder.ahead(test), true, indexOf),
    );
  }

  /**
   * O(n). The last index, up to and with `end`, of an element that passes a test, or -1. It tests them all, from the
   * first.
   *
   * @example
   * await AsyncView.of(1, 2, 3).lastIndexWhere(async (x) => x < 3) // 1
   */
  async lastIndexWhere(test: Test<A>, end = Infinity): Promise<number> {
    checkFunction('lastIndexWhere', test);
    return lastIndex(
      'lastIndexWhere',
      this[RECIPE].through(stages.slice(0, checkInteger('lastIndexWhere', end) + 1)),
      test,
    );
  }

  /**
   * O(from + length of the segment). How many elements in a row, from `from` on, pass a test.
   *
   * @example
   * await AsyncView.of(1, 2, 9, 1).segmentLength((x) => x < 5) // 2
   */
  async segmentLength(test: Test<A>, from = 0): Promise<number> {
    const rest = dropped(this[RECIPE], checkCount('segmentLength', from));
    return foldedBy(rest, (f) => finding('segmentLength', f, false, passedOver), checkFunction('segmentLength', test));
  }

  /**
   * O(m). Whether the elements from `offset` on begin with those of another source.
   *
   * @example
   * await AsyncView.of(1, 2, 3).startsWith([1, 2]) // true
   */
  async startsWith(prefix: AsyncSource<A>, offset = 0): Promise<boolean> {
    const rest = dropped(this[RECIPE], checkCount('startsWith', offset));
    return inStep('startsWith', recipeOf('startsWith', prefix), rest, equals, false);
  }

  /**
   * O(n + m). Whether the last elements are those of another source, which is read first and held.
   *
   * @example
   * await AsyncView.of(1, 2, 3).endsWith([2, 3]) // true
   */
  async endsWith(suffix: AsyncSource<A>): Promise<boolean> {
    const input = this[RECIPE];
    const other = recipeOf('endsWith', suffix);
    checkFinite('endsWith', input.knownSize);
    const pairs = afterReading('endsWith', input, other, (wanted) => {
      const ending = input.through(stages.holdBack('takeRight', wanted.length));
      return inPairs('endsWith', ending, new Recipe(wanted), true);
    });
    return allMatch('endsWith', pairs, equals);
  }

  /**
   * O(n + m). Whether the elements of another source, which is read first and held, occur here in a row.
   *
   * @example
   * await AsyncView.of(1, 2, 3).containsSlice([2, 3]) // true
   */
  async containsSlice(slice: AsyncSource<A>): Promise<boolean> {
    return folded(matches('containsSlice', this[RECIPE], slice, 0, Infinity), () => first('containsSlice', wasFound));
  }

  /**
   * O(n + m). The first index, from `from` on, at which the elements of another source occur in a row, or -1.
   *
   * @example
   * await AsyncView.of(1, 2, 1, 2).indexOfSlice([1, 2], 1) // 2
   */
  async indexOfSlice(slice: AsyncSource<A>, from = 0): Promise<number> {
    const starts = matches('indexOfSlice', this[RECIPE], slice, checkCount('indexOfSlice', from), Infinity);
    return folded(starts, () => first('indexOfSlice', orMinusOne));
  }

  /**
   * O(n + m). The last index, up to and with `end`, at which the elements of another source occur in a row, or -1.
   *
   * @example
   * await AsyncView.of(1, 2, 1, 2).lastIndexOfSlice([1, 2]) // 2
   */
  async lastIndexOfSlice(slice: AsyncSource<A>, end = Infinity): Promise<number> {
    if (checkInteger('lastIndexOfSlice', end) === Infinity) checkFinite('lastIndexOfSlice', this[RECIPE].knownSize);
    return folded(matches('lastIndexOfSlice', this[RECIPE], slice, 0, end), () => last('lastIndexOfSlice', orMinusOne));
  }

  /**
   * O(min(n, m)). Whether another source has equal elements in the same order.
   *
   * @example
   * await AsyncView.of(1, 2).sameElements([1, 2]) // true
   */
  async sameElements(that: AsyncSource<A>): Promise<boolean> {
    return inStep('sameElements', this[RECIPE], recipeOf('sameElements', that), equals, true);
  }

  /**
   * O(min(n, m)). Whether another source is as long, and each pair of elements passes a test.
   *
   * @example
   * await AsyncView.of(1, 2).corresponds(['a', 'bb'], (n, s) => s.length === n) // true
   */
  async corresponds<B>(that: AsyncSource<B>, test: (element: A, other: B) => unknown): Promise<boolean> {
    return inStep('corresponds', this[RECIPE], recipeOf('corresponds', that), checkFunction('corresponds', test), true);
  }

  /**
   * O(index). In a sorted view, finds the first index whose element is not before the given one: where that element
   * is, or where it would go.
   *
   * @example
   * await AsyncView.of(10, 20, 30).search(25) // {found: false, index: 2}
   */
  async search(
    element: A,
    ordering: Ordering<A> = compare,
  ): Promise<{ readonly found: boolean; readonly index: number }> {
    const order = checkOrdering('search', immediate('search', ordering));
    const orders = this[RECIPE].through(stages.map((candidate: A) => compared('search', order, candidate, element)));
    const report = ({ value, index }: Search<number>) => ({ found: value === 0, index });
    return folded(orders, () => finding('search', (found: number) => found >= 0, true, report));
  }
}

const dropped = (input: Recipe, count: number): Recipe => input.through(stages.slice(count, Infinity));

const orMinusOne = ({ value }: Found<number>): number => (isSkip(value) ? -1 : value);

async function indexFrom(input: Recipe, from: number, search: MakeFold): Promise<number> {
  const index = await folded<number>(dropped(input, from), search);
  return index < 0 ? index : from + index;
}

function lastIndex(method: string, input: Recipe, test: Callback): Promise<number> {
  let index = -1;
  const indexes = stages.stateless(method, test, (_, passed) => (index++, passed ? index : SKIP));
  return folded(input.through(indexes), () => last(method, orMinusOne));
}

/** The indexes from `from` up to and with `end` at which a slice starts. It reads no further than the last of them needs. */
const matches = (method: string, input: Recipe, slice: unknown, from: number, end: number): Recipe =>
  afterReading(method, input, recipeOf(method, slice), (pattern) => {
    const endsHere = matcher(pattern);
    let start = -pattern.length;
    const starts = stages.stateless(
      method,
      undefined,
      (element) => (++start, endsHere(element) && start >= from ? start : SKIP),
    );
    const found = input.through(stages.slice(0, end < 0 ? 0 : end + pattern.length)).through(starts);
    return pattern.length === 0 && from === 0 && end >= 0 ? found.through(stages.concat(method, [0], true)) : found;
  });

const ENDED = Symbol('ended');

/** Each of `left` with its counterpart in `right`, or with `ENDED`. If `whole`, also those of `right` that are left over. */
const inPairs = (method: string, left: Recipe, right: Recipe, whole: boolean): Recipe =>
  whole
    ? zipped(method, left, right, [ENDED, ENDED])
    : zipped(method, left, right.through(stages.concat(method, [ENDED])));

function allMatch<A, B>(method: string, pairs: Recipe, test: (a: A, b: B) => unknown): Promise<boolean> {
  const passes = ([a, b]: [A, B]): unknown => a !== ENDED && b !== ENDED && test(a, b);
  return foldedBy(pairs, (f) => finding(method, f, false, noneFound), passes);
}

function inStep<A, B>(
  method: string,
  left: Recipe,
  right: Recipe,
  test: (a: A, b: B) => unknown,
  whole: boolean,
): Promise<boolean> {
  checkFinite(method, Math.min(left.knownSize, right.knownSize));
  return allMatch(method, inPairs(method, left, right, whole), test);
}
