import { Collector } from '../../core/rrb/collector.js';
import { checkFunction, checkPair, refuse } from '../../values/checks.js';
import type { Either, ValueIn } from '../../values/either.js';
import type { Growing, Grown, Growth, Nested, Seed, Seeding, Truthy } from '../../values/inference.js';
import {
  type Holdable,
  type Kind,
  type KindOf,
  type OfKind,
  type Part,
  type Reshaped,
  typed,
} from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import { FAMILY } from '../../values/protocol.js';
import { type ElementOf, checkWrapper } from '../../values/wrapper.js';
import { backwards } from '../backwards.js';
import { drive } from '../folds/fold.js';
import { gathering, splitting } from '../folds/gathering.js';
import { visiting } from '../folds/searching.js';
import {
  DERIVE,
  FAN_OUT,
  type Gathered,
  OPERAND,
  type Origin,
  POUR,
  THROUGH,
  VISITOR,
  built,
  each,
  holdable,
  identity,
} from '../hooks.js';
import { type Callback, SKIP, type Stage } from '../stage.js';
import * as stages from '../stages/all.js';
import { Recipe } from '../traversal/recipe.js';
import { Measuring } from './measuring.js';
import type { WithFilter } from './with-filter.js';

/** @internal Makes one output of a fan-out from an element and the function's result for it, or gives `SKIP`. */
export type Outlet = (element: unknown, result: never) => unknown;

/** The operations that make a collection element by element. On a `View` or `LazyList` each is O(1), and runs later. */
export abstract class Transforming<A, K extends Kind> extends Measuring<A, K> {
  /** @internal The result of a streaming operation. */
  [THROUGH]<Result>(stage: Stage, origin?: Origin): Result {
    const elements = drain(this, stage);
    const unchanged = origin === 'kept' && elements.size === this.size && this[Symbol.toStringTag] !== 'Range';
    return typed(unchanged ? this : this[POUR](elements, origin, stage.method));
  }

  /** @internal The result of an operation that needs all the elements first. A lazy kind puts off the call, and a `View` may then say that only so many elements are wanted. */
  [DERIVE]<Result>(compute: (wanted?: number) => Gathered<unknown>, origin?: Origin): Result {
    return typed(built(this, compute(), origin));
  }

  /** @internal Several results from one call of `f` for each element. */
  [FAN_OUT]<Result>(method: string, f: Callback, outlets: Outlet[], origin: Origin): Result {
    const outputs = outlets.map(() => new Collector());
    const deal = (element: never): void => {
      const result = f(element);
      for (let i = 0; i < outlets.length; i++) {
        const output = outlets[i]!(element, result as never);
        if (output !== SKIP) outputs[i]!.add(output);
      }
    };
    drive(holdable(method, this), visiting(method, deal));
    return typed(outputs.map((elements) => this[POUR](elements, origin)));
  }

  /** @internal A second input, in the form in which this kind's stages can keep it. */
  [OPERAND]<B>(_method: string, that: Iterable<B>): Iterable<B> {
    return that;
  }

  /**
   * O(n). Transforms each element. A map goes from entry to entry. A set or map goes back to the default equivalence or
   * ordering, since its own may not fit the new elements; only `Equivalence.identity`, which fits any, is kept.
   *
   * @example
   * List.of(1, 2).map((x) => x * 10) // List(10, 20)
   */
  map<B extends Holdable<K>>(f: (element: A) => B): OfKind<K, B> {
    return this[THROUGH](stages.map(f), 'mapped');
  }

  /**
   * O(n). As `map` within one type, but gives the receiver itself if every element, or a map's every key and value, comes
   * back identical. A set or map keeps its equivalence or ordering. On a lazy sequence it is just `map`.
   *
   * @example
   * const sizes = Vector.of(1, 2);
   * sizes.mapConserve(Math.abs) === sizes // true
   */
  mapConserve(f: (element: A) => A): OfKind<K, A> {
    checkFunction('mapConserve', f);
    const isMap = this[FAMILY] === 'map';
    let changed = this[Symbol.toStringTag] === 'Range';
    const noting = (element: A): A => {
      const result = f(element);
      changed ||= isMap ? !sameParts(checkPair('mapConserve', result), element) : !Object.is(result, element);
      return result;
    };
    const results = drain(this, stages.map(noting, 'mapConserve'));
    return typed(changed ? this[POUR](results, 'kept', 'mapConserve') : this);
  }

  /**
   * O(n + size of the result). Replaces each element with those of an iterable, such as an array or an `Option`.
   *
   * @example
   * List.of(1, 2).flatMap((x) => [x, -x]) // List(1, -1, 2, -2)
   */
  flatMap<B extends Holdable<K>>(f: (element: A) => Iterable<B>): OfKind<K, B> {
    return this[THROUGH](stages.flatMap(f), 'mapped');
  }

  /**
   * O(n + size of the result). Takes off one level of nesting.
   *
   * @example
   * Vector.of(Some(1), None, Some(2)).flatten() // Vector(1, 2)
   */
  flatten<B>(this: Nested<B>): Reshaped<K, B> {
    return asCollection(this)[THROUGH](stages.flatMap(identity, 'flatten'), 'reshaped');
  }

  /**
   * O(n). Keeps the elements that pass a test. A type guard narrows them.
   *
   * @example
   * List.of(1, 2, 3).filter((x) => x > 1) // List(2, 3)
   */
  filter(test: BooleanConstructor): OfKind<K, Truthy<A>>;
  filter<B extends A>(test: (element: A) => element is B): OfKind<K, B>;
  filter(test: (element: A) => unknown): OfKind<K, A>;
  filter(test: (element: A) => unknown): OfKind<K, A> {
    return this[THROUGH](stages.filter(test), 'kept');
  }

  /**
   * O(n). Keeps the elements that fail a test. A type guard narrows them.
   *
   * @example
   * List.of(1, 2, 3).filterNot((x) => x > 1) // List(1)
   */
  filterNot<B extends A>(test: (element: A) => element is B): OfKind<K, Rejected<A, B>>;
  filterNot(test: (element: A) => unknown): OfKind<K, A>;
  filterNot(test: (element: A) => unknown): unknown {
    checkFunction('filterNot', test);
    return this.filter((element) => !test(element));
  }

  /**
   * O(n). Drops `null` and `undefined`, also from the type.
   *
   * @example
   * List.of(0, null, 1, undefined).filterNotNullish() // List(0, 1)
   */
  filterNotNullish(): OfKind<K, NonNullable<A>> {
    return typed(this.filter((element) => element != null));
  }

  /**
   * O(1). A filter that builds nothing: its test runs just before the next step, and sees that step's side effects.
   *
   * @example
   * List.of(1, 2, 3).withFilter((x) => x > 1).map((x) => x * 10) // List(20, 30)
   */
  withFilter<B extends A>(test: (element: A) => element is B): WithFilter<B, K>;
  withFilter(test: (element: A) => unknown): WithFilter<A, K>;
  withFilter(test: (element: A) => unknown): WithFilter<A, K> {
    checkFunction('withFilter', test);
    const guarded = (method: string, f: (element: A) => unknown, otherwise: unknown) => {
      checkFunction(method, f);
      return (element: A) => (test(element) ? f(element) : otherwise);
    };
    return {
      map: (f) =>
        this[THROUGH](
          stages.stateless('map', guarded('map', f, SKIP), (_, result) => result),
          'mapped',
        ),
      flatMap: (f) => this[THROUGH](stages.flatMap(guarded('flatMap', f, [])), 'mapped'),
      forEach: (action) =>
        drive(
          this,
          visiting('forEach', guarded('forEach', this[VISITOR](checkFunction('forEach', action)), undefined)),
        ),
      withFilter: (next: (element: A) => unknown) => this.withFilter(guarded('withFilter', next, false)),
    };
  }

  /**
   * O(n). Filters and maps in one step: keeps the value of each `Some` that a function gives.
   *
   * @example
   * List.of(1, 2, 3).collect((x) => (x > 1 ? Some(x * 10) : None)) // List(20, 30)
   */
  collect<B extends Holdable<K> = never>(f: (element: A) => Option<B> & Option<Holdable<K>>): OfKind<K, B> {
    return this[THROUGH](stages.collect(f), 'mapped');
  }

  /**
   * O(n). The elements that pass a test, and those that fail it. A type guard narrows both.
   *
   * @example
   * List.of(1, 2, 3).partition((x) => x % 2 === 1) // [List(1, 3), List(2)]
   */
  partition<B extends A>(test: (element: A) => element is B): readonly [OfKind<K, B>, OfKind<K, Rejected<A, B>>];
  partition(test: (element: A) => unknown): readonly [OfKind<K, A>, OfKind<K, A>];
  partition(test: (element: A) => unknown): unknown {
    const halves = drive<Collector<A>[]>(this, splitting('partition', checkFunction('partition', test)));
    return halves.map((half) => this[POUR](half, 'kept'));
  }

  /**
   * O(n). The values of the `Left`s that a function gives, and those of the `Right`s.
   *
   * @example
   * List.of(1, -2, 3).partitionMap((x) => (x < 0 ? Left(`${x}`) : Right(x))) // [List("-2"), List(1, 3)]
   */
  partitionMap<E extends Either<unknown, unknown>>(
    f: (element: A) => E,
  ): readonly [Reshaped<K, ValueIn<E, 'Left'>>, Reshaped<K, ValueIn<E, 'Right'>>] {
    const outlets = ['Left', 'Right'].map(
      (kind): Outlet =>
        (_, either: E) =>
          checkWrapper('partitionMap', 'either', either).kind === kind ? either.value : SKIP,
    );
    return this[FAN_OUT]('partitionMap', checkFunction('partitionMap', f), outlets, 'reshaped');
  }

  /**
   * O(n). The first and the second parts of pairs.
   *
   * @example
   * List.of<[number, string]>([1, 'a'], [2, 'b']).unzip() // [List(1, 2), List("a", "b")]
   */
  unzip<B, C>(this: Iterable<readonly [B, C]>): readonly [Reshaped<K, B>, Reshaped<K, C>] {
    return columns('unzip', this, [0, 1]);
  }

  /**
   * O(n). The three parts of triples.
   *
   * @example
   * List.of<[number, string, boolean]>([1, 'a', true]).unzip3() // [List(1), List("a"), List(true)]
   */
  unzip3<B, C, D>(this: Iterable<readonly [B, C, D]>): readonly [Reshaped<K, B>, Reshaped<K, C>, Reshaped<K, D>] {
    return columns('unzip3', this, [0, 1, 2]);
  }

  /**
   * O(n). Calls a function with each element, and gives the same elements.
   *
   * @example
   * const seen: number[] = [];
   * List.of(1, 2).tapEach((x) => seen.push(x)).sum() // 3
   * seen // [1, 2]
   */
  tapEach(f: (element: A) => unknown): Part<K, A> {
    drive(this, visiting('tapEach', checkFunction('tapEach', f)));
    return typed(this);
  }

  /**
   * O(n). Every result on the way of `foldLeft`, starting with `zero`.
   *
   * @example
   * List.of(1, 2, 3).scanLeft(0, (sum, x) => sum + x) // List(0, 1, 3, 6)
   */
  scanLeft<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (result: Growing<Zero, A>, element: A) => Growth<Zero, A, B>,
  ): Reshaped<K, Grown<Zero, B>>;
  scanLeft<B>(zero: B, f: (result: B, element: A) => B): Reshaped<K, B>;
  scanLeft<B, Self extends Iterable<unknown> = Iterable<unknown>>(
    this: Self,
    zero: B,
    f: (result: B, element: ElementOf<Self>) => B,
  ): Reshaped<KindOf<Self>, B>;
  scanLeft<B>(zero: B, f: (result: B, element: A) => B): unknown {
    return this[THROUGH](stages.scanLeft(zero, f), 'reshaped');
  }

  /**
   * O(n). Every result on the way of `foldRight`, ending with `zero`.
   *
   * @example
   * List.of(1, 2, 3).scanRight(0, (x, sum) => sum + x) // List(6, 5, 3, 0)
   */
  scanRight<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (element: A, result: Growing<Zero, A>) => Growth<Zero, A, B>,
  ): Reshaped<K, Grown<Zero, B>>;
  scanRight<B>(zero: B, f: (element: A, result: B) => B): Reshaped<K, B>;
  scanRight<B, Self extends Iterable<unknown> = Iterable<unknown>>(
    this: Self,
    zero: B,
    f: (element: ElementOf<Self>, result: B) => B,
  ): Reshaped<KindOf<Self>, B>;
  scanRight<B>(zero: B, f: (element: A, result: B) => B): unknown {
    checkFunction('scanRight', f);
    return this[DERIVE](() => {
      const results = [zero];
      each(backwards('scanRight', holdable('scanRight', this)), (element) =>
        results.push(f(element, results[results.length - 1]!)),
      );
      return results.reverse();
    });
  }
}

/** What is left of `A` when a guard for `B` fails. A guard that narrows nothing takes nothing away. */
export type Rejected<A, B> = [A] extends [B] ? A : Exclude<A, B>;

/** A method that narrows `this` to an iterable of fitting elements is still called on a collection. */
const asCollection = (self: Iterable<unknown>): Transforming<unknown, Kind> => typed(self);

/** Runs a stage over a whole strict collection. */
const drain = (source: Iterable<unknown> & { readonly size: number }, stage: Stage): Collector<unknown> =>
  drive(new Recipe(source, stage.size(source.size), false, stage), gathering(stage.method, identity));

const sameParts = (a: unknown, b: unknown): boolean =>
  (a as unknown[]).every((part, i) => Object.is(part, (b as unknown[])[i]));

function columns<Result>(method: string, self: Iterable<unknown>, indexes: number[]): Result {
  const checked = (tuple: unknown): unknown =>
    Array.isArray(tuple) && tuple.length === indexes.length
      ? tuple
      : refuse(TypeError, method, `a tuple of ${indexes.length}`, tuple);
  return asCollection(self)[FAN_OUT](
    method,
    checked,
    indexes.map((i) => (_, tuple: unknown[]) => tuple[i]),
    'reshaped',
  );
}
