import { checkFunction, checkInteger, checkPositive, refuse } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { isPlainObject } from '../../values/protocol.js';
import type { AsyncView } from '../async-view.js';
import { concurrent } from '../driver/concurrent.js';
import { interleaved } from '../driver/flattening.js';
import { RECIPE, type Recipe } from '../driver/recipe.js';
import { recovered } from '../driver/recovering.js';
import type { AsyncSource, Awaitable } from '../driver/sources.js';
import { WRAP } from './converting.js';
import { Sorting } from './sorting.js';

interface ConcurrencyOptions {
  /** The most elements to read ahead of the consumer: `limit`, which is the default, or more. */
  readonly readAhead?: number | undefined;
}

/** The operations that run several calls or sources at once, or one in the place of another that has failed. */
export abstract class Coordinating<A> extends Sorting<A> {
  /**
   * O(1). As `map`, with up to `limit` calls running at once. Results and errors come in the order of the input, which
   * is read `readAhead` elements ahead at most. After an error or an early exit no call starts.
   *
   * @example
   * await AsyncView.of(1, 2, 3).mapConcurrent(2, async (x) => x * 10, { readAhead: 20 }).toArray() // [10, 20, 30]
   */
  mapConcurrent<B>(limit: number, f: (element: A) => B, options?: ConcurrencyOptions): AsyncView<Awaited<B>> {
    return this[WRAP](calling('mapConcurrent', this[RECIPE], limit, f, options));
  }

  /**
   * O(1). As `mapConcurrent`, but the calls' results and errors come as they finish, so a slow call holds up no other.
   *
   * @example
   * const later = (ms: number) => new Promise<number>((resolve) => setTimeout(resolve, ms, ms));
   * await AsyncView.of(20, 0).mapUnordered(2, (ms) => (ms ? later(ms) : ms)).toArray() // [0, 20]
   */
  mapUnordered<B>(limit: number, f: (element: A) => B, options?: ConcurrencyOptions): AsyncView<Awaited<B>> {
    return this[WRAP](calling('mapUnordered', this[RECIPE], limit, f, options));
  }

  /**
   * O(1). As `flatMap`, with up to `limit` sources open at once. Their elements come as they arrive, each source's in
   * its own order, and none is read more than one element ahead.
   *
   * @example
   * await AsyncView.of(1, 2).flatMapConcurrent(2, async function* (x) { yield x; yield -x; }).sorted().toArray() // [-2, -1, 1, 2]
   */
  flatMapConcurrent<B>(limit: number, f: (element: A) => Awaitable<AsyncSource<B>>): AsyncView<B> {
    return this[WRAP](interleaved('flatMapConcurrent', this[RECIPE], checkPositive('flatMapConcurrent', limit), f));
  }

  /**
   * O(1). On an error from this view, closes its sources and goes on with the source that a function makes of the
   * error. An abort is not caught, nor is an error from a later step.
   *
   * @example
   * await AsyncView.of('1', '{', '3').map((s) => Number(JSON.parse(s))).recoverWith(() => [0]).toArray() // [1, 0]
   */
  recoverWith<B = A>(f: (error: unknown) => Awaitable<AsyncSource<B>>): AsyncView<A | B> {
    return this[WRAP](recovered(this[RECIPE], checkFunction('recoverWith', f)));
  }
}

function calling(method: string, input: Recipe, limit: number, f: unknown, options: ConcurrencyOptions = {}): Recipe {
  checkPositive(method, limit);
  checkFunction(method, f);
  if (!isPlainObject(options) || Object.keys(options).some((name) => name !== 'readAhead'))
    refuse(TypeError, method, 'options such as { readAhead }', options);
  const { readAhead = limit }: ConcurrencyOptions = options;
  if (checkInteger(method, readAhead) < limit)
    refuse(RangeError, method, `a readAhead of at least ${limit}`, readAhead);
  return concurrent(input, { f: typed(f), limit, readAhead, ordered: method === 'mapConcurrent' });
}
