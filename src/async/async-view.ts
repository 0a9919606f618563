import { View } from '../lazy/view.js';
import { checkFunction, refuse } from '../values/checks.js';
import type { Option } from '../values/option.js';
import { isPlainObject } from '../values/protocol.js';
import { checkWrapper } from '../values/wrapper.js';
import { type AsyncSource, RECIPE, type Recipe, can, recipeOf } from './driver/recipe.js';
import { type Awaitable, WRAP } from './vocabulary/converting.js';
import { Sorting } from './vocabulary/sorting.js';

/** `AbortSignal`, named so that the declarations compile with neither the DOM's types nor Node's. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : never;

interface Options {
  /** Ends any traversal of the view, or of one made from it: the source is closed, and it rejects with the reason. */
  readonly signal?: Signal | undefined;
}

/**
 * A `View` whose source and callbacks may be asynchronous. Building one runs nothing. A traversal reads an element only
 * when the last has gone through every step, and however it ends, it closes the source once.
 *
 * Its vocabulary is built up in layers, one file each in `vocabulary/`, from `Converting` to `Sorting`.
 *
 * @example
 * await AsyncView.from([1, 2, 3]).map(async (x) => x * 10).filter((x) => x > 10).toArray() // [20, 30]
 */
export class AsyncView<out A> extends Sorting<A> {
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
   * O(1). A view of the arguments. Promises among them are awaited.
   *
   * @example
   * await AsyncView.of(1, Promise.resolve(2)).toArray() // [1, 2]
   */
  static of<A>(...elements: Awaitable<A>[]): AsyncView<A> {
    return AsyncView.from(elements);
  }

  /**
   * O(1). A view of an iterable, an async iterable, a Node stream or a web stream. A view of a stream or an iterator
   * can be traversed only once.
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
    const recipe = recipeOf('AsyncView.defer', []).derive(() => source());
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
    return AsyncView.defer(async function* () {
      for (let state = seed; ;) {
        const next = checkWrapper('unfold', 'option', await f(state));
        if (next.kind === 'None') return;
        if (!Array.isArray(next.value)) refuse(TypeError, 'unfold', 'an [element, state] pair', next.value);
        state = next.value[1];
        yield next.value[0];
      }
    });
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
  return recipe.until(can(signal, 'addEventListener') ? signal : refuse(TypeError, method, 'an AbortSignal', signal));
}
