import { demanded } from '../../combinators/folds/fold.js';
import { reducing } from '../../combinators/folds/reducing.js';
import { terminals } from '../../combinators/folds/terminals.js';
import { counting } from '../../combinators/folds/totals.js';
import { SKIP } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { checkFunction } from '../../values/checks.js';
import type { Growing, Grown, Growth, Seed, Seeding, Streamed } from '../../values/inference.js';
import type { Option } from '../../values/option.js';
import { folded, foldedBy } from '../driver/folds.js';
import { reversed } from '../driver/holding.js';
import { RECIPE, type Recipe } from '../driver/recipe.js';
import { type Awaitable, ignore } from '../driver/sources.js';
import { Traversal } from '../driver/traversal.js';
import { Converting } from './converting.js';

/** The operations that boil a view down to one value. */
export abstract class Folding<A> extends Converting<A> {
  /**
   * O(n). The number of elements. Reading this property starts a traversal.
   *
   * @example
   * await AsyncView.of('a', 'b').size // 2
   */
  get size(): Promise<number> {
    return folded(this[RECIPE], () => counting('size'));
  }

  /**
   * O(n). How many elements pass a test.
   *
   * @example
   * await AsyncView.of(1, 2, 3).count(async (x) => x > 1) // 2
   */
  async count(test: (element: A) => unknown): Promise<number> {
    return foldedBy(this[RECIPE], terminals.count, checkFunction('count', test));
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
    await new Traversal(this[RECIPE].through(stages.tapEach(checkFunction('forEach', action)))).run(ignore);
  }

  /**
   * O(n). Combines the elements from the first to the last, starting from `zero`.
   *
   * @example
   * await AsyncView.of('a', 'b').foldLeft('z', async (text, x) => text + x) // "zab"
   */
  foldLeft<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (result: Growing<Zero, A>, element: A) => Awaitable<Growth<Zero, A, B>>,
  ): Promise<Grown<Zero, B>>;
  foldLeft<B>(zero: B, f: (result: B, element: A) => Awaitable<B>): Promise<B>;
  foldLeft<B, Self extends AsyncIterable<unknown> = AsyncIterable<unknown>>(
    this: Self,
    zero: B,
    f: (result: B, element: Streamed<Self>) => Awaitable<B>,
  ): Promise<B>;
  foldLeft<B>(zero: B, f: (result: B, element: A) => Awaitable<B>): Promise<B> {
    return folded(this[RECIPE], (feeder) => terminals.foldLeft(zero, feeder.reducer(f)));
  }

  /**
   * O(n), and holds all the elements. Combines them from the last to the first. The function gets the element first.
   *
   * @example
   * await AsyncView.of('a', 'b').foldRight('z', (x, text) => x + text) // "abz"
   */
  foldRight<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (element: A, result: Growing<Zero, A>) => Awaitable<Growth<Zero, A, B>>,
  ): Promise<Grown<Zero, B>>;
  foldRight<B>(zero: B, f: (element: A, result: B) => Awaitable<B>): Promise<B>;
  foldRight<B, Self extends AsyncIterable<unknown> = AsyncIterable<unknown>>(
    this: Self,
    zero: B,
    f: (element: Streamed<Self>, result: B) => Awaitable<B>,
  ): Promise<B>;
  async foldRight<B>(zero: B, f: (element: A, result: B) => Awaitable<B>): Promise<B> {
    checkFunction('foldRight', f);
    return foldBack('foldRight', this[RECIPE], zero, (result: B, element: A) => f(element, result));
  }

  /**
   * O(n). As `Array`'s `reduce`: starts from `initial`, or without one from the first element, which must exist.
   *
   * @example
   * await AsyncView.of(1, 2, 3).reduce((a, b) => a - b) // -4
   */
  reduce(f: (result: A, element: A) => Awaitable<A>): Promise<A>;
  reduce<Zero extends Seed, B>(
    f: (result: Growing<Zero, A>, element: A) => Awaitable<Growth<Zero, A, B>>,
    initial: Seeding<Zero>,
  ): Promise<Grown<Zero, B>>;
  reduce<B>(f: (result: B, element: A) => Awaitable<B>, initial: B): Promise<B>;
  reduce(f: unknown, ...initial: A[]): Promise<unknown> {
    return folded(this[RECIPE], (feeder) => terminals.reduce(feeder.reducer(f), ...initial));
  }

  /**
   * O(n), and holds all the elements. As `reduce`, from the last element to the first.
   *
   * @example
   * await AsyncView.of(1, 2, 3).reduceRight((a, b) => a - b) // 0
   */
  reduceRight(f: (result: A, element: A) => Awaitable<A>): Promise<A>;
  reduceRight<Zero extends Seed, B>(
    f: (result: Growing<Zero, A>, element: A) => Awaitable<Growth<Zero, A, B>>,
    initial: Seeding<Zero>,
  ): Promise<Grown<Zero, B>>;
  reduceRight<B>(f: (result: B, element: A) => Awaitable<B>, initial: B): Promise<B>;
  async reduceRight(f: unknown, ...initial: A[]): Promise<unknown> {
    return foldBack('reduceRight', this[RECIPE], initial.length ? initial[0] : SKIP, checkFunction('reduceRight', f));
  }

  /**
   * O(n). As `reduce` from the first element, but gives `None` if there is none.
   *
   * @example
   * await AsyncView.empty<number>().reduceOption((a, b) => a + b) // None
   */
  reduceOption(f: (result: A, element: A) => Awaitable<A>): Promise<Option<A>> {
    return folded(this[RECIPE], (feeder) => terminals.reduceOption(feeder.reducer(f)));
  }
}

/** Reduces from the last element to the first. With `SKIP` for `zero`, it starts from the last. */
const foldBack = <B>(method: string, input: Recipe, zero: unknown, f: unknown): Promise<B> =>
  folded(reversed(method, input), (feeder) => reducing(method, zero, feeder.reducer(f), demanded));
