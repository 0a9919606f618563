import { demanded, orUndefined } from '../../combinators/folds/fold.js';
import { last } from '../../combinators/folds/reducing.js';
import { first, noneFound, wasFound } from '../../combinators/folds/searching.js';
import { terminals } from '../../combinators/folds/terminals.js';
import * as stages from '../../combinators/stages/all.js';
import { checkCount, checkInteger } from '../../values/checks.js';
import type { Option } from '../../values/option.js';
import { folded, foldedBy } from '../driver/folds.js';
import { RECIPE } from '../driver/recipe.js';
import type { Awaitable } from '../driver/sources.js';
import { vectorOf } from './converting.js';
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
    return folded(this[RECIPE], () => first('isEmpty', noneFound));
  }

  /**
   * O(1). Whether there is an element. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of(1).nonEmpty // true
   */
  get nonEmpty(): Promise<boolean> {
    return folded(this[RECIPE], () => first('nonEmpty', wasFound));
  }

  /**
   * O(1). The first element, or a `NoSuchElementError`. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of(1, 2).head // 1
   */
  get head(): Promise<A> {
    return folded(this[RECIPE], () => first('head', demanded));
  }

  /**
   * O(1). The first element, if there is one.
   *
   * @example
   * await AsyncView.empty().headOption() // None
   */
  headOption(): Promise<Option<A>> {
    return folded(this[RECIPE], terminals.headOption);
  }

  /**
   * O(n). The last element, or a `NoSuchElementError`. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of(1, 2).last // 2
   */
  get last(): Promise<A> {
    return folded(this[RECIPE], () => last('last', demanded));
  }

  /**
   * O(n). The last element, if there is one.
   *
   * @example
   * await AsyncView.of(1, 2).lastOption() // Some(2)
   */
  lastOption(): Promise<Option<A>> {
    return folded(this[RECIPE], terminals.lastOption);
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
    return folded(this[RECIPE].through(stages.slice(checkCount('getOption', index), index + 1)), terminals.headOption);
  }

  /**
   * O(index), or O(n) from the end. As `Array`'s `at`: a negative index counts from the end.
   *
   * @example
   * await AsyncView.of('a', 'b').at(-1) // "b"
   */
  async at(index: number): Promise<A | undefined> {
    if (checkInteger('at', index) >= 0) return this.get(index);
    const elements = await vectorOf<A>('at', this[RECIPE].through(stages.holdBack('takeRight', -index)));
    return elements.size === -index ? elements.head : undefined;
  }

  /**
   * O(n). Whether some element passes a test.
   *
   * @example
   * await AsyncView.of(1, 2).exists(async (x) => x > 1) // true
   */
  exists(test: Test<A>): Promise<boolean> {
    return foldedBy(this[RECIPE], terminals.exists, test);
  }

  /**
   * O(n). Whether every element passes a test.
   *
   * @example
   * await AsyncView.of(1, 2).forall(async (x) => x > 1) // false
   */
  forall(test: Test<A>): Promise<boolean> {
    return foldedBy(this[RECIPE], terminals.forall, test);
  }

  /**
   * O(n). Whether there is an equal element.
   *
   * @example
   * await AsyncView.of([1, 2]).contains([1, 2]) // true
   */
  contains(element: A): Promise<boolean> {
    return folded(this[RECIPE], () => terminals.contains(element));
  }

  /**
   * O(n). The first element that passes a test, or `undefined`. A type guard narrows it.
   *
   * @example
   * await AsyncView.of(1, 2, 3).find((x) => x > 1) // 2
   */
  find<B extends A>(test: (element: A) => element is B): Promise<B | undefined>;
  find(test: Test<A>): Promise<A | undefined>;
  find(test: Test<A>): Promise<A | undefined> {
    return foldedBy(this[RECIPE], terminals.find, test);
  }

  /**
   * O(n). The first element that passes a test, as an `Option`.
   *
   * @example
   * await AsyncView.of(1, 2, 3).findOption((x) => x > 3) // None
   */
  findOption<B extends A>(test: (element: A) => element is B): Promise<Option<B>>;
  findOption(test: Test<A>): Promise<Option<A>>;
  findOption(test: Test<A>): Promise<Option<A>> {
    return foldedBy(this[RECIPE], terminals.findOption, test);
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
    return folded(this[RECIPE].through(stages.filter(test, 'findLast')), () => last('findLast', orUndefined));
  }

  /**
   * O(n). The first `Some` that a function gives.
   *
   * @example
   * await AsyncView.of(1, 2, 3).collectFirst((x) => (x > 1 ? Some(x * 10) : None)) // Some(20)
   */
  collectFirst<B = never>(f: (element: A) => Awaitable<Option<B>>): Promise<Option<B>> {
    return foldedBy(this[RECIPE], terminals.collectFirst, f);
  }
}
