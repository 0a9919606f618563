import { identity } from '../../combinators/hooks.js';
import { checkAlone, inTurn, operandsOf } from '../../combinators/operands.js';
import type { Callback, Stage } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { withOperand } from '../../combinators/stages/support.js';
import { pair } from '../../core/arrays.js';
import { checkCount, checkFunction, checkIndex } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import type { AsyncView } from '../async-view.js';
import { afterReading } from '../driver/holding.js';
import { RECIPE, type Recipe, type Route, listedInBoth, recipeOf } from '../driver/recipe.js';
import type { AsyncSource, Awaitable } from '../driver/sources.js';
import { zipped } from '../driver/zip.js';
import { WRAP } from './converting.js';
import { Slicing } from './slicing.js';
import { withResult } from './transforming.js';

/** The operations that bring in other elements. The other side may be any source. */
export abstract class Combining<A> extends Slicing<A> {
  /**
   * O(1). These elements and then those of one or more others.
   *
   * @example
   * await AsyncView.of(1).concat(AsyncView.of(2)).toArray() // [1, 2]
   */
  concat<B, C>(that: AsyncSource<B>, next: AsyncSource<C>, ...more: AsyncSource<A | B | C>[]): AsyncView<A | B | C>;
  concat<B>(that: AsyncSource<B>): AsyncView<A | B>;
  concat(that: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'concat', operandsOf([that, ...more]));
    return this[WRAP](joined('concat', this[RECIPE], that, false));
  }

  /**
   * O(1). Adds an element at the end.
   *
   * @example
   * await AsyncView.of(1).appended(2).toArray() // [1, 2]
   */
  appended<B = A>(element: B): AsyncView<A | Awaited<B>>;
  appended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('appended', [element, ...more], 'use appendedAll');
    return this[WRAP](joined('appended', this[RECIPE], [element], false));
  }

  /**
   * O(1). Adds the elements of a source at the end.
   *
   * @example
   * await AsyncView.of(1).appendedAll([2, 3]).toArray() // [1, 2, 3]
   */
  appendedAll<B>(elements: AsyncSource<B>): AsyncView<A | B>;
  appendedAll(elements: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'appendedAll', operandsOf([elements, ...more]));
    return this[WRAP](joined('appendedAll', this[RECIPE], elements, false));
  }

  /**
   * O(1). Adds an element at the front.
   *
   * @example
   * await AsyncView.of(1).prepended(0).toArray() // [0, 1]
   */
  prepended<B = A>(element: B): AsyncView<A | Awaited<B>>;
  prepended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('prepended', [element, ...more], 'use prependedAll');
    return this[WRAP](joined('prepended', this[RECIPE], [element], true));
  }

  /**
   * O(1). Adds the elements of a source at the front.
   *
   * @example
   * await AsyncView.of(3).prependedAll([1, 2]).toArray() // [1, 2, 3]
   */
  prependedAll<B>(elements: AsyncSource<B>): AsyncView<A | B>;
  prependedAll(elements: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'prependedAll', operandsOf([elements, ...more]).reverse());
    return this[WRAP](joined('prependedAll', this[RECIPE], elements, true));
  }

  /**
   * O(1). Replaces an element. An index past the end gets a `RangeError` when the view is traversed.
   *
   * @example
   * await AsyncView.of('a', 'b').updated(1, 'c').toArray() // ["a", "c"]
   */
  updated<B = A>(index: number, element: B): AsyncView<A | Awaited<B>> {
    return this[WRAP](edited('updated', this[RECIPE], index, 1, [element]));
  }

  /**
   * O(1). Replaces an element with what a function makes of it. An index past the end gets a `RangeError` when the
   * view is traversed.
   *
   * @example
   * await AsyncView.of(1, 2).updatedAt(1, async (x) => x * 10).toArray() // [1, 20]
   */
  updatedAt<B = A>(index: number, f: (element: A) => B): AsyncView<A | Awaited<B>> {
    return this[WRAP](this[RECIPE].through(stages.updatedAt(checkIndex('updatedAt', index, Infinity), f)));
  }

  /**
   * O(1). Adds an element at an index from 0 to the size.
   *
   * @example
   * await AsyncView.of('a', 'c').inserted(1, 'b').toArray() // ["a", "b", "c"]
   */
  inserted<B = A>(index: number, element: B): AsyncView<A | Awaited<B>> {
    return this[WRAP](edited('inserted', this[RECIPE], index, 0, [element]));
  }

  /**
   * O(1). Removes the element at an index, which must be in range.
   *
   * @example
   * await AsyncView.of('a', 'b').removedAt(0).toArray() // ["b"]
   */
  removedAt(index: number): AsyncView<A> {
    return this[WRAP](edited('removedAt', this[RECIPE], index, 1, []));
  }

  /**
   * O(1). Replaces some elements with those of a source, which is read first and held.
   *
   * @example
   * await AsyncView.of(1, 2, 3, 4).patch(1, [0], 2).toArray() // [1, 0, 4]
   */
  patch<B>(from: number, elements: AsyncSource<B>, replaced: number): AsyncView<A | B> {
    from = checkCount('patch', from);
    replaced = checkCount('patch', replaced);
    const splice = (held: unknown[]): Stage => stages.splice('patch', from, replaced, held, 0);
    return this[WRAP](withHeld('patch', this[RECIPE], recipeOf('patch', elements), splice, 'keeps'));
  }

  /**
   * O(1). Adds a filler at the end until there are `size` elements.
   *
   * @example
   * await AsyncView.of(1).padTo(3, 0).toArray() // [1, 0, 0]
   */
  padTo<B = A>(size: number, filler: B): AsyncView<A | Awaited<B>> {
    return this[WRAP](adding(this[RECIPE], stages.padTo(size, filler), [filler]));
  }

  /**
   * O(1). Puts a separator between each two elements.
   *
   * @example
   * await AsyncView.of(1, 2).intersperse(0).toArray() // [1, 0, 2]
   */
  intersperse<B = A>(separator: B): AsyncView<A | Awaited<B>> {
    return this[WRAP](adding(this[RECIPE], stages.intersperse(separator), [separator]));
  }

  /**
   * O(1). Pairs elements by position, up to the end of the shorter side, and then closes the other.
   *
   * @example
   * await AsyncView.of(1, 2, 3).zip('ab').toArray() // [[1, "a"], [2, "b"]]
   */
  zip<B>(that: AsyncSource<B>): AsyncView<readonly [A, B]>;
  zip(that: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('zip', [that, ...more], 'use one zip after another');
    return this[WRAP](zipped('zip', this[RECIPE], recipeOf('zip', that)));
  }

  /**
   * O(1). Pairs elements by position, and pads the shorter side.
   *
   * @example
   * await AsyncView.of(1, 2).zipAll('a', 0, '-').toArray() // [[1, "a"], [2, "-"]]
   */
  zipAll<B, X = A, Y = B>(that: AsyncSource<B>, thisFiller: X, thatFiller: Y): AsyncView<readonly [A | X, B | Y]> {
    return this[WRAP](zipped('zipAll', this[RECIPE], recipeOf('zipAll', that), [thisFiller, thatFiller]));
  }

  /**
   * O(1). Combines elements by position, up to the end of the shorter side.
   *
   * @example
   * await AsyncView.of(1, 2).zipWith([10, 20], (a, b) => a + b).toArray() // [11, 22]
   */
  zipWith<B, C>(that: AsyncSource<B>, f: (element: A, other: B) => C): AsyncView<Awaited<C>> {
    checkFunction('zipWith', f);
    return this[WRAP]<[A, B]>(zipped('zipWith', this[RECIPE], recipeOf('zipWith', that))).map(([a, b]) => f(a, b));
  }

  /**
   * O(1). Removes one equal element, the earliest, for each element of a source, which is read first and held.
   *
   * @example
   * await AsyncView.of(1, 1, 2).diff([1]).toArray() // [1, 2]
   */
  diff(that: AsyncSource<A>): AsyncView<A>;
  diff(that: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'diff', operandsOf([that, ...more]));
    return this[WRAP](matching('diff', this[RECIPE], that, identity, false));
  }

  /**
   * O(1). As `diff`, comparing the keys of both sides' elements.
   *
   * @example
   * await AsyncView.of(1.1, 2.2).diffBy([1.9], Math.floor).toArray() // [2.2]
   */
  diffBy<B = A>(that: AsyncSource<B>, key: (element: A | B) => unknown): AsyncView<A> {
    return this[WRAP](matching('diffBy', this[RECIPE], that, key, false));
  }

  /**
   * O(1). Keeps one equal element, the earliest, for each element of a source, which is read first and held.
   *
   * @example
   * await AsyncView.of(1, 1, 2).intersect([2, 1]).toArray() // [1, 2]
   */
  intersect(that: AsyncSource<A>): AsyncView<A>;
  intersect(that: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'intersect', operandsOf([that, ...more]));
    return this[WRAP](matching('intersect', this[RECIPE], that, identity, true));
  }

  /**
   * O(1). As `intersect`, comparing the keys of both sides' elements.
   *
   * @example
   * await AsyncView.of(1.1, 2.2).intersectBy([1.9], Math.floor).toArray() // [1.1]
   */
  intersectBy<B = A>(that: AsyncSource<B>, key: (element: A | B) => unknown): AsyncView<A> {
    return this[WRAP](matching('intersectBy', this[RECIPE], that, key, true));
  }

  /**
   * O(1). Pairs each element with each of the other's that has an equal key. The other side is read first and held.
   *
   * @example
   * await AsyncView.of('a', 'bb').innerJoin([2, 3], (s) => s.length, (n) => n).toArray() // [["bb", 2]]
   */
  innerJoin<B, Key>(
    that: AsyncSource<B>,
    key: (element: A) => Awaitable<Key>,
    thatKey: (other: B) => Awaitable<Key>,
  ): AsyncView<readonly [A, B]> {
    return this[WRAP](join('innerJoin', this[RECIPE], that, key, thatKey, []));
  }

  /**
   * O(1). As `innerJoin`, but an element with no match is kept, paired with `undefined`.
   *
   * @example
   * await AsyncView.of('a').leftJoin([2], (s) => s.length, (n) => n).toArray() // [["a", undefined]]
   */
  leftJoin<B, Key>(
    that: AsyncSource<B>,
    key: (element: A) => Awaitable<Key>,
    thatKey: (other: B) => Awaitable<Key>,
  ): AsyncView<readonly [A, B | undefined]> {
    return this[WRAP](join('leftJoin', this[RECIPE], that, key, thatKey, [[undefined]]));
  }
}

/** The stage only hands its operand to the driver, so that may be a recipe. */
function joined(method: string, input: Recipe, that: unknown, atFront: boolean): Recipe {
  const other = recipeOf(method, that);
  const size = withOperand(other.knownSize, (a, b) => a + b);
  const both = input.through({ ...stages.concat(method, [], atFront), operand: typed(other), size }, 'keeps', other);
  return both.with({ listed: listedInBoth(input.listed, other.listed) });
}

/** Runs a stage that brings in some elements, which are adopted as any list's are. */
const adding = (input: Recipe, stage: Stage, elements: unknown[]): Recipe =>
  input.through(stage, 'keeps').with({ listed: listedInBoth(input.listed, recipeOf(stage.method, elements).listed) });

const edited = (method: string, input: Recipe, index: number, count: number, elements: unknown[]): Recipe =>
  adding(input, stages.splice(method, checkIndex(method, index, Infinity), count, elements, index + count), elements);

/** Runs a stage that needs all of a second input at hand. */
function withHeld<B>(method: string, input: Recipe, other: Recipe, stage: (held: B[]) => Stage, route: Route): Recipe {
  // A trial stage has the arguments checked now, and tells whether the result is endless.
  const size = stage([]).size(input.knownSize) === Infinity ? Infinity : undefined;
  const result = afterReading(method, input, other, (held: B[]) => input.through(stage(held), route), size);
  if (route === 'replaces') return result;
  return result.with({ listed: route === 'keeps' ? listedInBoth(input.listed, other.listed) : input.listed });
}

function matching(method: string, input: Recipe, that: unknown, key: Callback, keepMatches: boolean): Recipe {
  const keys = recipeOf(method, that).through(stages.map(key, method));
  const stage = (held: unknown[]): Stage => ({ ...stages.matching(method, held, identity, keepMatches), call: key });
  return withHeld(method, input, keys, stage, 'tests');
}

/** The stage joins with `[other, key]` pairs, since it cannot wait for the other side's keys. */
function join(
  method: string,
  input: Recipe,
  that: unknown,
  key: Callback,
  thatKey: Callback,
  unmatched: unknown[],
): Recipe {
  type Keyed = readonly [other: unknown, key: unknown];
  const others = withResult(method, recipeOf(method, that), thatKey, pair);
  const stage = (held: Keyed[]): Stage => stages.join(method, held, key, (keyed: Keyed) => keyed[1], unmatched);
  return withHeld(method, input, others, stage, 'replaces').through(
    stages.map(([element, [other]]: [unknown, Keyed]) => [element, other]),
  );
}
