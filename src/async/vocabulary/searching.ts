import * as stages from '../../combinators/stages/all.js';
import { checkCount, checkFinite, checkFunction, checkInteger } from '../../values/checks.js';
import { equals } from '../../values/equals.js';
import { None, type Option } from '../../values/option.js';
import { checkWrapper } from '../../values/wrapper.js';
import { each, first, gather } from '../driver/consume.js';
import { type AsyncSource, RECIPE, type Recipe, recipeOf } from '../driver/recipe.js';
import { zipped } from '../driver/zip.js';
import type { Awaitable } from './converting.js';
import { demanded, reduceOption, sizeOf } from './folding.js';
import { Measuring } from './measuring.js';

type Test<A> = (element: A) => unknown;

/** The operations that look for an element. Each closes the source as soon as it has its answer. */
export abstract class Searching<A> extends Measuring<A> {
  /**
   * O(1). Whether there is no element. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.empty().isEmpty // true
   */
  get isEmpty(): Promise<boolean> {
    return this.nonEmpty.then((found) => !found);
  }

  /**
   * O(1). Whether there is an element. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of(1).nonEmpty // true
   */
  get nonEmpty(): Promise<boolean> {
    return each(this[RECIPE], () => true);
  }

  /**
   * O(1). The first element, or a `NoSuchElementError`. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of(1, 2).head // 1
   */
  get head(): Promise<A> {
    return demanded('head', this.headOption());
  }

  /**
   * O(1). The first element, if there is one.
   *
   * @example
   * await AsyncView.empty().headOption() // None
   */
  headOption(): Promise<Option<A>> {
    return first(this[RECIPE]);
  }

  /**
   * O(n). The last element, or a `NoSuchElementError`. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of(1, 2).last // 2
   */
  get last(): Promise<A> {
    return demanded('last', last<A>('last', this[RECIPE]));
  }

  /**
   * O(n). The last element, if there is one.
   *
   * @example
   * await AsyncView.of(1, 2).lastOption() // Some(2)
   */
  lastOption(): Promise<Option<A>> {
    return last('lastOption', this[RECIPE]);
  }

  /**
   * O(index). The element at an index, or `undefined`.
   *
   * @example
   * await AsyncView.of('a', 'b').get(1) // "b"
   */
  async get(index: number): Promise<A | undefined> {
    return (await this.getOption(checkInteger('get', index))).orUndefined();
  }

  /**
   * O(index). The element at an index, as an `Option`.
   *
   * @example
   * await AsyncView.of('a', 'b').getOption(2) // None
   */
  async getOption(index: number): Promise<Option<A>> {
    return first(this[RECIPE].through(stages.slice(checkCount('getOption', index), index + 1)));
  }

  /**
   * O(index), or O(n) from the end. As `Array`'s `at`: a negative index counts from the end.
   *
   * @example
   * await AsyncView.of('a', 'b').at(-1) // "b"
   */
  async at(index: number): Promise<A | undefined> {
    if (checkInteger('at', index) >= 0) return this.get(index);
    const elements = await gather<A>('at', this[RECIPE].through(stages.holdBack('takeRight', -index)));
    return elements.length === -index ? elements[0] : undefined;
  }

  /**
   * O(n). Whether some element passes a test.
   *
   * @example
   * await AsyncView.of(1, 2).exists(async (x) => x > 1) // true
   */
  async exists(test: Test<A>): Promise<boolean> {
    return each(this[RECIPE].through(stages.map(test, 'exists')), Boolean);
  }

  /**
   * O(n). Whether every element passes a test.
   *
   * @example
   * await AsyncView.of(1, 2).forall(async (x) => x > 1) // false
   */
  async forall(test: Test<A>): Promise<boolean> {
    return !(await each(this[RECIPE].through(stages.map(test, 'forall')), (passed) => !passed));
  }

  /**
   * O(n). Whether there is an equal element.
   *
   * @example
   * await AsyncView.of([1, 2]).contains([1, 2]) // true
   */
  contains(element: A): Promise<boolean> {
    return each(this[RECIPE], (candidate) => equals(candidate, element));
  }

  /**
   * O(n). The first element that passes a test, or `undefined`. A type guard narrows it.
   *
   * @example
   * await AsyncView.of(1, 2, 3).find((x) => x > 1) // 2
   */
  find<B extends A>(test: (element: A) => element is B): Promise<B | undefined>;
  find(test: Test<A>): Promise<A | undefined>;
  async find(test: Test<A>): Promise<A | undefined> {
    return (await this.findOption(checkFunction('find', test))).orUndefined();
  }

  /**
   * O(n). The first element that passes a test, as an `Option`.
   *
   * @example
   * await AsyncView.of(1, 2, 3).findOption((x) => x > 3) // None
   */
  findOption<B extends A>(test: (element: A) => element is B): Promise<Option<B>>;
  findOption(test: Test<A>): Promise<Option<A>>;
  async findOption(test: Test<A>): Promise<Option<A>> {
    return first(this[RECIPE].through(stages.filter(test, 'findOption')));
  }

  /**
   * O(n). The last element that passes a test, or `undefined`. It tests them all, so that it holds only one.
   *
   * @example
   * await AsyncView.of(1, 2, 3).findLast((x) => x < 3) // 2
   */
  findLast<B extends A>(test: (element: A) => element is B): Promise<B | undefined>;
  findLast(test: Test<A>): Promise<A | undefined>;
  async findLast(test: Test<A>): Promise<A | undefined> {
    return (await last<A>('findLast', this[RECIPE].through(stages.filter(test, 'findLast')))).orUndefined();
  }

  /**
   * O(n). The first `Some` that a function gives.
   *
   * @example
   * await AsyncView.of(1, 2, 3).collectFirst((x) => (x > 1 ? Some(x * 10) : None)) // Some(20)
   */
  async collectFirst<B = never>(f: (element: A) => Awaitable<Option<B>>): Promise<Option<B>> {
    let found: Option<B> = None;
    await each(
      this[RECIPE].through(stages.map(f, 'collectFirst')),
      (option: Option<B>) => (found = checkWrapper('collectFirst', 'option', option)).nonEmpty,
    );
    return found;
  }

  /**
   * O(n). The first index, from `from` on, of an equal element, or -1. A negative `from` counts from the end.
   *
   * @example
   * await AsyncView.of('a', 'b', 'a').indexOf('a', 1) // 2
   */
  async indexOf(element: A, from = 0): Promise<number> {
    if (checkInteger('indexOf', from) < 0) return (await this.toVector()).indexOf(element, from);
    return this.indexWhere((candidate) => equals(candidate, element), from);
  }

  /**
   * O(n). The first index, from `from` on, of an element that passes a test, or -1.
   *
   * @example
   * await AsyncView.of(1, 2, 3).indexWhere((x) => x > 1) // 1
   */
  async indexWhere(test: Test<A>, from = 0): Promise<number> {
    let index = checkCount('indexWhere', from);
    const results = this[RECIPE].through(stages.slice(index, Infinity)).through(stages.map(test, 'indexWhere'));
    return (await each(results, (passed) => !!passed || void index++)) ? index : -1;
  }

  /**
   * O(from + length of the segment). How many elements in a row, from `from` on, pass a test.
   *
   * @example
   * await AsyncView.of(1, 2, 9, 1).segmentLength((x) => x < 5) // 2
   */
  async segmentLength(test: Test<A>, from = 0): Promise<number> {
    const rest = this[RECIPE].through(stages.slice(checkCount('segmentLength', from), Infinity));
    return sizeOf('segmentLength', rest.through(stages.takeWhile(checkFunction('segmentLength', test))));
  }

  /**
   * O(m). Whether the elements from `offset` on begin with those of another source.
   *
   * @example
   * await AsyncView.of(1, 2, 3).startsWith([1, 2]) // true
   */
  async startsWith(prefix: AsyncSource<A>, offset = 0): Promise<boolean> {
    const rest = this[RECIPE].through(stages.slice(checkCount('startsWith', offset), Infinity));
    return inStep('startsWith', recipeOf('startsWith', prefix), rest, equals, false);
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
}

const last = <A>(method: string, recipe: Recipe): Promise<Option<A>> =>
  reduceOption<A>(method, recipe, (_, element) => element);

const ENDED = Symbol('ended');

/** Whether each of `left` passes a test with its counterpart in `right`, and, if `whole`, none of those is left over. */
async function inStep<A, B>(
  method: string,
  left: Recipe,
  right: Recipe,
  test: (a: A, b: B) => unknown,
  whole: boolean,
): Promise<boolean> {
  checkFinite(method, Math.min(left.knownSize, right.knownSize));
  const pairs = whole
    ? zipped(method, left, right, [ENDED, ENDED])
    : zipped(method, left, right.through(stages.concat(method, [ENDED])));
  const matches = ([a, b]: [A, B]): unknown => a !== ENDED && b !== ENDED && test(a, b);
  return !(await each(pairs.through(stages.map(matches)), (passed) => !passed));
}
