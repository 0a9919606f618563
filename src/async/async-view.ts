import { View } from '../lazy/view.js';
import { checkFunction, refuse } from '../values/checks.js';
import type { Option } from '../values/option.js';
import { isPlainObject } from '../values/protocol.js';
import { checkWrapper } from '../values/wrapper.js';
import { merged } from './driver/flattening.js';
import { Deferred } from './driver/frames.js';
import { RECIPE, Recipe, recipeOf, watching } from './driver/recipe.js';
import { type AsyncSource, type Awaitable, type Signal, can } from './driver/sources.js';
import { WRAP } from './vocabulary/converting.js';
import { Coordinating } from './vocabulary/coordinating.js';

interface Options {
  /** Ends any traversal of the view, or of one made from it: the source is closed, and it rejects with the reason. */
  readonly signal?: Signal | undefined;
}

/**
 * A `View` whose source and callbacks may be asynchronous. Building one runs nothing. A traversal reads an element only
 * when the last has gone through every step, and however it ends, it closes the source once.
 *
 * Its vocabulary is built up in layers, one file each in `vocabulary/`, from `Converting` to `Coordinating`.
 *
 * @example
 * await AsyncView.from([1, 2, 3]).map(async (x) => x * 10).filter((x) => x > 10).toArray() // [20, 30]
 */
export class AsyncView<out A> extends Coordinating<A> {
  private constructor() {
    super();
  }

  /**
   * O(1). The view of nothing.
   *
   * @example
   * await AsyncView.empty().toArray() // []
   */
  static empty<A = never>(): AsyncView<A> {
    return AsyncView.from<A>([]);
  }

  /**
   * O(n). A view of the arguments. Promises among them are awaited.
   *
   * @example
   * await AsyncView.of(1, Promise.resolve(2)).toArray() // [1, 2]
   */
  static of<A>(...elements: Awaitable<A>[]): AsyncView<A> {
    return AsyncView.from(Object.freeze(elements));
  }

  /**
   * O(1), or O(n) to look for promises and streams in an array or a strict collection. A view of an iterable, an async
   * iterable, a Node stream or a web stream. It owns a stream or an iterator from now on, and can read it only once.
   *
   * @example
   * await AsyncView.from(new Set([1, 2]), { signal: AbortSignal.timeout(60_000) }).sum() // 3
   */
  static from<A>(source: AsyncSource<A>, options?: Options): AsyncView<A> {
    return wrap(configured('AsyncView.from', recipeOf('AsyncView.from', source), options));
  }

  /**
   * O(1). A view that asks a function for its source at each traversal, so that it can open a file many times.
   *
   * @example
   * const view = AsyncView.defer(async function* () { yield 1; });
   * [await view.toArray(), await view.toArray()] // [[1], [1]]
   */
  static defer<A>(source: () => Awaitable<AsyncSource<A>>, options?: Options): AsyncView<A> {
    checkFunction('AsyncView.defer', source);
    const recipe = new Recipe(new Deferred('AsyncView.defer', source));
    return wrap(configured('AsyncView.defer', recipe, options));
  }

  /**
   * O(1). The results of calling a function again and again, without end.
   *
   * @example
   * await AsyncView.continually(async () => 'x').take(2).toArray() // ["x", "x"]
   */
  static continually<A>(next: () => Awaitable<A>): AsyncView<A> {
    return AsyncView.from(View.continually(next));
  }

  /**
   * O(1). Elements from a state, such as a page's cursor: `f` gives the next element and state, or `None` to end.
   *
   * @example
   * await AsyncView.unfold(2, async (n) => (n > 0 ? Some([n, n - 1]) : None)).toArray() // [2, 1]
   */
  static unfold<A, S>(seed: S, f: (state: S) => Awaitable<Option<readonly [A, S]>>): AsyncView<Awaited<A>> {
    checkFunction('unfold', f);
    return AsyncView.defer(() => {
      let state = seed;
      return AsyncView.continually(() => f(state))
        .takeWhile((next) => checkWrapper('unfold', 'option', next).nonEmpty)
        .map((next) => {
          const pair = next.orUndefined();
          if (!Array.isArray(pair)) refuse(TypeError, 'unfold', 'an [element, state] pair', pair);
          state = pair[1];
          return pair[0];
        });
    });
  }

  /**
   * O(k) for k sources. Reads them all at once, and gives their elements as they arrive, each source's in its own
   * order. None is read more than one element ahead, and an error in one closes the others.
   *
   * @example
   * await AsyncView.merge([1, 2], AsyncView.of(3)).sum() // 6
   */
  static merge<Elements extends unknown[]>(
    ...sources: { [Index in keyof Elements]: AsyncSource<Elements[Index]> }
  ): AsyncView<Awaited<Elements[number]>>;
  static merge(...sources: unknown[]): unknown {
    return wrap(
      merged(
        'AsyncView.merge',
        sources.map((source) => recipeOf('AsyncView.merge', source)),
      ),
    );
  }

  get [Symbol.toStringTag](): 'AsyncView' {
    return 'AsyncView';
  }

  /** @internal */
  [WRAP]<B>(recipe: Recipe): AsyncView<B> {
    return Object.assign(new AsyncView<B>(), { [RECIPE]: recipe });
  }
}

const wrap = AsyncView.prototype[WRAP];

function configured(method: string, recipe: Recipe, options: Options = {}): Recipe {
  if (!isPlainObject(options)) refuse(TypeError, method, 'options such as { signal }', options);
  const { signal }: Options = options;
  if (signal === undefined) return recipe;
  if (!can(signal, 'addEventListener')) refuse(TypeError, method, 'an AbortSignal', signal);
  return recipe.with({ inputs: recipe.inputs.and(watching([signal])), shortcut: undefined });
}
