import type { Outlet, Rejected } from '../../combinators/collection/transforming.js';
import { identity } from '../../combinators/hooks.js';
import { type Callback, SKIP } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { pair } from '../../core/arrays.js';
import { checkFunction, refuse } from '../../values/checks.js';
import type { Either, ValueIn } from '../../values/either.js';
import type { Growing, Grown, Growth, Seed, Seeding, Streamed, Truthy } from '../../values/inference.js';
import { typed } from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import { checkWrapper } from '../../values/wrapper.js';
import type { AsyncView } from '../async-view.js';
import { flatMapped, flattened } from '../driver/flattening.js';
import { reversed } from '../driver/holding.js';
import { copies } from '../driver/iterators.js';
import { RECIPE, type Recipe } from '../driver/recipe.js';
import type { AsyncSource, Awaitable } from '../driver/sources.js';
import { type Converting, WRAP } from './converting.js';
import { Grouping } from './grouping.js';

/** The operations that make a view element by element. */
export abstract class Transforming<A> extends Grouping<A> {
  /**
   * O(1). Transforms each element, one at a time.
   *
   * @example
   * await AsyncView.of(1, 2).map(async (x) => x * 10).toArray() // [10, 20]
   */
  map<B>(f: (element: A) => B): AsyncView<Awaited<B>> {
    return this[WRAP](this[RECIPE].through(stages.map(f)));
  }

  /**
   * O(1). As `map` within one type. As on a `View`, the result is a new view even if no element changes.
   *
   * @example
   * await AsyncView.of(1, -2).mapConserve(Math.abs).toArray() // [1, 2]
   */
  mapConserve(f: (element: A) => Awaitable<A>): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.map(f, 'mapConserve')));
  }

  /**
   * O(1). Replaces each element with those of a source, which is read to its end before the next is made.
   *
   * @example
   * await AsyncView.of(1, 2).flatMap(async function* (x) { yield x; yield -x; }).toArray() // [1, -1, 2, -2]
   */
  flatMap<B>(f: (element: A) => Awaitable<AsyncSource<B>>): AsyncView<B> {
    return this[WRAP](flatMapped('flatMap', this[RECIPE], f));
  }

  /**
   * O(1), or O(n) to look for streams in an array or a strict collection, which it then owns. Takes off one level of
   * nesting.
   *
   * @example
   * await AsyncView.of<Iterable<number> | AsyncIterable<number>>([1], Some(2), AsyncView.of(3)).flatten().toArray() // [1, 2, 3]
   */
  flatten<B>(this: AsyncIterable<AsyncSource<B>>): AsyncView<B> {
    const self = typed<Converting<unknown>>(this);
    return self[WRAP](flattened(self[RECIPE]));
  }

  /**
   * O(1). Keeps the elements that pass a test. A type guard narrows them.
   *
   * @example
   * await AsyncView.of(1, 2, 3).filter(async (x) => x > 1).toArray() // [2, 3]
   */
  filter(test: BooleanConstructor): AsyncView<Truthy<A>>;
  filter<B extends A>(test: (element: A) => element is B): AsyncView<B>;
  filter(test: (element: A) => unknown): AsyncView<A>;
  filter(test: (element: A) => unknown): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.filter(test), 'tests'));
  }

  /**
   * O(1). Keeps the elements that fail a test. A type guard narrows them.
   *
   * @example
   * await AsyncView.of(1, 2, 3).filterNot(async (x) => x > 1).toArray() // [1]
   */
  filterNot<B extends A>(test: (element: A) => element is B): AsyncView<Rejected<A, B>>;
  filterNot(test: (element: A) => unknown): AsyncView<A>;
  filterNot(test: (element: A) => unknown): unknown {
    const stage = stages.stateless('filterNot', checkFunction('filterNot', test), passing(false));
    return this[WRAP](this[RECIPE].through(stage, 'tests'));
  }

  /**
   * O(1). Drops `null` and `undefined`, also from the type.
   *
   * @example
   * await AsyncView.of(0, null, 1).filterNotNullish().toArray() // [0, 1]
   */
  filterNotNullish(): AsyncView<NonNullable<A>> {
    return typed(this.filter((element) => element != null));
  }

  /**
   * O(1). Filters and maps in one step: keeps the value of each `Some` that a function gives.
   *
   * @example
   * await AsyncView.of(1, 2).collect((x) => (x > 1 ? Some(x * 10) : None)).toArray() // [20]
   */
  collect<B = never>(f: (element: A) => Awaitable<Option<B>>): AsyncView<Awaited<B>> {
    return this[WRAP](this[RECIPE].through(stages.collect(f)).through(stages.map(identity)));
  }

  /**
   * O(1). Calls a function with each element, waits for it, and passes the element on.
   *
   * @example
   * const seen: number[] = [];
   * await AsyncView.of(1, 2).tapEach((x) => seen.push(x)).sum() // 3
   * seen // [1, 2]
   */
  tapEach(f: (element: A) => unknown): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.tapEach(f), 'keeps'));
  }

  /**
   * O(1). Every result on the way of `foldLeft`, starting with `zero`.
   *
   * @example
   * await AsyncView.of(1, 2, 3).scanLeft(0, (sum, x) => sum + x).toArray() // [0, 1, 3, 6]
   */
  scanLeft<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (result: Growing<Zero, A>, element: A) => Awaitable<Growth<Zero, A, B>>,
  ): AsyncView<Grown<Zero, B>>;
  scanLeft<B>(zero: B, f: (result: B, element: A) => Awaitable<B>): AsyncView<B>;
  scanLeft<B, Self extends AsyncIterable<unknown> = AsyncIterable<unknown>>(
    this: Self,
    zero: B,
    f: (result: B, element: Streamed<Self>) => Awaitable<B>,
  ): AsyncView<B>;
  scanLeft<B>(zero: B, f: (result: B, element: A) => Awaitable<B>): AsyncView<B> {
    return this[WRAP](this[RECIPE].through(stages.scanLeft(zero, f)));
  }

  /**
   * O(1), and a traversal holds all the elements. Every result on the way of `foldRight`, ending with `zero`.
   *
   * @example
   * await AsyncView.of(1, 2, 3).scanRight(0, (x, sum) => sum + x).toArray() // [6, 5, 3, 0]
   */
  scanRight<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (element: A, result: Growing<Zero, A>) => Awaitable<Growth<Zero, A, B>>,
  ): AsyncView<Grown<Zero, B>>;
  scanRight<B>(zero: B, f: (element: A, result: B) => Awaitable<B>): AsyncView<B>;
  scanRight<B, Self extends AsyncIterable<unknown> = AsyncIterable<unknown>>(
    this: Self,
    zero: B,
    f: (element: Streamed<Self>, result: B) => Awaitable<B>,
  ): AsyncView<B>;
  scanRight<B>(zero: B, f: (element: A, result: B) => Awaitable<B>): AsyncView<B> {
    checkFunction('scanRight', f);
    const scan = stages.scanLeft(zero, (result: B, element: A) => f(element, result));
    return this[WRAP](reversed('scanRight', reversed('scanRight', this[RECIPE]).through(scan)));
  }

  /**
   * O(1). Pairs each element with its index.
   *
   * @example
   * await AsyncView.of('a', 'b').zipWithIndex().toArray() // [["a", 0], ["b", 1]]
   */
  zipWithIndex(): AsyncView<readonly [A, number]> {
    return this[WRAP](this[RECIPE].through(stages.zipWithIndex()));
  }

  /**
   * O(1). Keeps the first of equal elements, and holds each that it has kept.
   *
   * @example
   * await AsyncView.of(1, 2, 1).distinct().toArray() // [1, 2]
   */
  distinct(): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.distinctBy('distinct'), 'keeps'));
  }

  /**
   * O(1). Keeps the first of the elements with equal keys, and holds the keys.
   *
   * @example
   * await AsyncView.of('a', 'b', 'cc').distinctBy((s) => s.length).toArray() // ["a", "cc"]
   */
  distinctBy(key: (element: A) => unknown): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.distinctBy('distinctBy', checkFunction('distinctBy', key)), 'keeps'));
  }

  /**
   * O(1). The elements that pass a test, and those that fail it. Over a stream, the two share one pass.
   *
   * @example
   * await AsyncView.of(1, 2, 3).partition((x) => x % 2)[0].toArray() // [1, 3]
   */
  partition<B extends A>(test: (element: A) => element is B): readonly [AsyncView<B>, AsyncView<Rejected<A, B>>];
  partition(test: (element: A) => unknown): readonly [AsyncView<A>, AsyncView<A>];
  partition(test: (element: A) => unknown): unknown {
    return fanOut('partition', this, test, [true, false].map(passing));
  }

  /**
   * O(1). The values of the `Left`s that a function gives, and those of the `Right`s.
   *
   * @example
   * await AsyncView.of(1, -2).partitionMap((x) => (x < 0 ? Left(`${x}`) : Right(x)))[0].toArray() // ["-2"]
   */
  partitionMap<E extends Either<unknown, unknown>>(
    f: (element: A) => Awaitable<E>,
  ): readonly [AsyncView<Awaited<ValueIn<E, 'Left'>>>, AsyncView<Awaited<ValueIn<E, 'Right'>>>] {
    const side = (kind: string) => (_: unknown, either: E) =>
      checkWrapper('partitionMap', 'either', either).kind === kind ? either.value : SKIP;
    return fanOut('partitionMap', this, f, ['Left', 'Right'].map(side));
  }

  /**
   * O(1). The first and the second parts of pairs.
   *
   * @example
   * await AsyncView.of<[number, string]>([1, 'a'], [2, 'b']).unzip()[1].toArray() // ["a", "b"]
   */
  unzip<B, C>(this: AsyncIterable<readonly [B, C]>): readonly [AsyncView<Awaited<B>>, AsyncView<Awaited<C>>] {
    return columns('unzip', typed(this), [0, 1]);
  }

  /**
   * O(1). The three parts of triples.
   *
   * @example
   * await AsyncView.of<[number, string, boolean]>([1, 'a', true]).unzip3()[2].toArray() // [true]
   */
  unzip3<B, C, D>(
    this: AsyncIterable<readonly [B, C, D]>,
  ): readonly [AsyncView<Awaited<B>>, AsyncView<Awaited<C>>, AsyncView<Awaited<D>>] {
    return columns('unzip3', typed(this), [0, 1, 2]);
  }
}

/** @internal Passes on what `step` makes of each element and of the awaited result of `f` for it. */
export const withResult = <A, B>(
  method: string,
  recipe: Recipe,
  f: Callback,
  step: (element: A, result: B) => unknown,
): Recipe => recipe.through(stages.stateless(method, checkFunction(method, f), typed(step), identity));

const passing = (wanted: boolean) => (element: unknown, passed: unknown) => (!!passed === wanted ? element : SKIP);

/** Several views from one call of `f` for each element. */
function fanOut<Result>(method: string, view: Converting<unknown>, f: Callback, outlets: Outlet[]): Result {
  const route = (outlet: Outlet) =>
    stages.stateless(
      method,
      ([element, result]: [unknown, never]) => outlet(element, result),
      (_, output) => output,
    );
  const results = copies(withResult(method, view[RECIPE], f, pair), outlets.length);
  return typed(results.map((copy, i) => view[WRAP](copy.through(route(outlets[i]!)))));
}

function columns<Result>(method: string, view: Converting<unknown>, indexes: number[]): Result {
  const fits = (tuple: unknown): unknown =>
    (Array.isArray(tuple) && tuple.length === indexes.length) ||
    refuse(TypeError, method, `a tuple of ${indexes.length}`, tuple);
  return fanOut(
    method,
    view,
    fits,
    indexes.map((i) => (tuple) => typed<unknown[]>(tuple)[i]),
  );
}
