import { SKIP, type Skip } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { checkFunction, noElement } from '../../values/checks.js';
import { None, type Option, Some } from '../../values/option.js';
import { each, exhaust, withResult } from '../driver/consume.js';
import { reversed } from '../driver/holding.js';
import { ignore } from '../driver/readers.js';
import { RECIPE, type Recipe } from '../driver/recipe.js';
import { type Awaitable, Converting } from './converting.js';

/** The operations that boil a view down to one value. */
export abstract class Folding<A> extends Converting<A> {
  /**
   * O(n). The number of elements. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of('a', 'b').size // 2
   */
  get size(): Promise<number> {
    return sizeOf('size', this[RECIPE]);
  }

  /**
   * O(n). How many elements pass a test.
   *
   * @example
   * await AsyncView.of(1, 2, 3).count(async (x) => x > 1) // 2
   */
  async count(test: (element: A) => unknown): Promise<number> {
    return sizeOf('count', this[RECIPE].through(stages.filter(test, 'count')));
  }

  /**
   * O(n). Calls a function with each element, and waits for it before it reads the next.
   *
   * @example
   * const seen: number[] = [];
   * await AsyncView.of(1, 2).forEach(async (x) => seen.push(x));
   * seen // [1, 2]
   */
  async forEach(action: (element: A) => unknown): Promise<void> {
    await each(this[RECIPE].through(stages.map(action, 'forEach')), ignore);
  }

  /**
   * O(n). Combines the elements from the first to the last, starting from `zero`.
   *
   * @example
   * await AsyncView.of('a', 'b').foldLeft('z', async (text, x) => text + x) // "zab"
   */
  foldLeft<B>(zero: B, f: (result: B, element: A) => Awaitable<B>): Promise<B> {
    return fold('foldLeft', this[RECIPE], f, zero);
  }

  /**
   * O(n), and holds all the elements. Combines them from the last to the first. The function gets the element first.
   *
   * @example
   * await AsyncView.of('a', 'b').foldRight('z', (x, text) => x + text) // "abz"
   */
  async foldRight<B>(zero: B, f: (element: A, result: B) => Awaitable<B>): Promise<B> {
    checkFunction('foldRight', f);
    return fold('foldRight', reversed('foldRight', this[RECIPE]), (result: B, element: A) => f(element, result), zero);
  }

  /**
   * O(n). As `Array`'s `reduce`: starts from `initial`, or without one from the first element, which must exist.
   *
   * @example
   * await AsyncView.of(1, 2, 3).reduce((a, b) => a - b) // -4
   */
  reduce(f: (result: A, element: A) => Awaitable<A>): Promise<A>;
  reduce<B>(f: (result: B, element: A) => Awaitable<B>, initial: B): Promise<B>;
  reduce(f: (result: A, element: A) => Awaitable<A>, ...initial: A[]): Promise<A> {
    return reduce('reduce', this[RECIPE], f, initial);
  }

  /**
   * O(n), and holds all the elements. As `reduce`, from the last element to the first.
   *
   * @example
   * await AsyncView.of(1, 2, 3).reduceRight((a, b) => a - b) // 0
   */
  reduceRight(f: (result: A, element: A) => Awaitable<A>): Promise<A>;
  reduceRight<B>(f: (result: B, element: A) => Awaitable<B>, initial: B): Promise<B>;
  reduceRight(f: (result: A, element: A) => Awaitable<A>, ...initial: A[]): Promise<A> {
    return reduce('reduceRight', reversed('reduceRight', this[RECIPE]), f, initial);
  }

  /**
   * O(n). As `reduce` from the first element, but gives `None` if there is none.
   *
   * @example
   * await AsyncView.empty<number>().reduceOption((a, b) => a + b) // None
   */
  reduceOption(f: (result: A, element: A) => Awaitable<A>): Promise<Option<A>> {
    return reduceOption('reduceOption', this[RECIPE], f);
  }
}

type Reducer<B, A> = (result: B, element: A) => Awaitable<B>;

/** @internal */
export async function sizeOf(method: string, recipe: Recipe): Promise<number> {
  let size = 0;
  await exhaust(method, recipe, () => size++);
  return size;
}

async function fold<A, B>(method: string, recipe: Recipe, f: Reducer<B, A>, result: B): Promise<B> {
  checkFunction(method, f);
  const call = (element: A): unknown => f(result, element);
  await exhaust(
    method,
    withResult(method, recipe, call, (_, next: B) => ((result = next), SKIP)),
  );
  return result;
}

/** @internal */
export async function reduceOption<A>(method: string, recipe: Recipe, f: Reducer<A, A>): Promise<Option<A>> {
  checkFunction(method, f);
  const seeded: Reducer<A | Skip, A> = (result, element) => (result === SKIP ? element : f(result, element));
  const result = await fold(method, recipe, seeded, SKIP);
  return result === SKIP ? None : Some(result);
}

/** @internal The value, or the error for a view with no elements. */
export const demanded = async <A>(method: string, found: Promise<Option<A>>): Promise<A> =>
  (await found).getOrElse(() => noElement(method));

const reduce = <A>(method: string, recipe: Recipe, f: Reducer<A, A>, initial: A[]): Promise<A> =>
  initial.length ? fold(method, recipe, f, initial[0]!) : demanded(method, reduceOption(method, recipe, f));
