import {
  type ByName,
  type Evaluated,
  type Fallback,
  type NoFunction,
  type NotOneOf,
  type Returning,
  evaluate,
} from './by-name.js';
import { checkFunction } from './checks.js';
import type { Either } from './either.js';
import { equals } from './equals.js';
import { NoSuchElementError } from './errors.js';
import type { Truthy } from './inference.js';
import { type List, type Vector, kinds, typed } from './kinds.js';
import { FAMILY, type Family, jsonOf } from './protocol.js';
import { type ElementOf, type Traversed, Wrapper, checkWrapper, traverse } from './wrapper.js';

/** A value that may be missing. `kind` tells the two cases apart. It is iterable, with no element or one. */
export type Option<A> = Some<A> | None<A>;

/** The {@link Option} that has a value. */
export interface Some<out A> extends OptionMethods, Iterable<A> {
  readonly kind: 'Some';
  readonly value: A;
  readonly isEmpty: false;
  readonly nonEmpty: true;
}

/** The {@link Option} that has none. */
export interface None<out A = never> extends OptionMethods, Iterable<A> {
  readonly kind: 'None';
  readonly isEmpty: true;
  readonly nonEmpty: false;
}

/**
 * The methods of {@link Option}. They take their types from `this`, so they can be called on any union of the cases.
 */
export abstract class OptionMethods extends Wrapper {
  /** @internal */
  get [FAMILY](): Family {
    return 'option';
  }

  /** O(1). Whether this is `None`. */
  get isEmpty(): boolean {
    return this.kind === 'None';
  }

  /** O(1). Whether this is a `Some`. */
  get nonEmpty(): boolean {
    return this.kind === 'Some';
  }

  /**
   * O(1). The value, or a `NoSuchElementError`.
   *
   * @example
   * Some(1).get() // 1
   */
  get<A>(this: Option<A>): A {
    if (this.kind === 'Some') return this.value;
    throw new NoSuchElementError('get: the Option is None');
  }

  /**
   * O(1). The value, or else the fallback, which is called if it is a function.
   *
   * @example
   * None.getOrElse(0) // 0
   */
  getOrElse<A, B extends A, R = NoFunction>(this: Option<Returning<A, R>>, fallback: Fallback<B, R>): A;
  getOrElse<A, B, R = NoFunction>(this: Option<Returning<A, R>>, fallback: Fallback<B, R>): A | B;
  getOrElse<A>(this: Option<A>, fallback: () => NoInfer<A>): A;
  getOrElse<A, F>(this: Option<A>, fallback: F & NotOneOf<A, F>): A | Evaluated<F>;
  getOrElse<A, B>(this: Option<A>, fallback: ByName<B>): A | B {
    return this.kind === 'Some' ? this.value : evaluate(fallback);
  }

  /**
   * O(1). As `getOrElse`, but the fallback is never called, so it may itself be a function.
   *
   * @example
   * None.getOrElseValue(Math.ceil)(1.5) // 2
   */
  getOrElseValue<A, B extends A>(this: Option<A>, fallback: B): A;
  getOrElseValue<A, B>(this: Option<A>, fallback: B): A | B;
  getOrElseValue<A, B>(this: Option<A>, fallback: B): A | B {
    return this.kind === 'Some' ? this.value : fallback;
  }

  /**
   * O(1). This if it has a value, or else the alternative.
   *
   * @example
   * None.orElse(() => Some(2)) // Some(2)
   */
  orElse<A, B = never>(this: Option<A>, alternative: ByName<Option<B>>): Option<A | B> {
    return this.kind === 'Some' ? this : checkWrapper('orElse', 'option', evaluate(alternative));
  }

  /**
   * O(1). The value, or `null`.
   *
   * @example
   * None.orNull() // null
   */
  orNull<A>(this: Option<A>): A | null {
    return this.getOrElse(null);
  }

  /**
   * O(1). The value, or `undefined`.
   *
   * @example
   * None.orUndefined() // undefined
   */
  orUndefined<A>(this: Option<A>): A | undefined {
    return this.getOrElse(undefined);
  }

  /**
   * O(1). Handles both cases.
   *
   * @example
   * Some(2).fold(() => 0, (x) => x * 10) // 20
   */
  fold<A, B, C = B>(this: Option<A>, ifEmpty: ByName<B>, f: (value: A) => C): B | C {
    checkFunction('fold', f);
    return this.kind === 'Some' ? f(this.value) : evaluate(ifEmpty);
  }

  /**
   * O(1). Transforms the value.
   *
   * @example
   * Some(2).map((x) => x + 1) // Some(3)
   */
  map<A, B>(this: Option<A>, f: (value: A) => B): Option<B> {
    checkFunction('map', f);
    return this.kind === 'Some' ? Some(f(this.value)) : None;
  }

  /**
   * O(1). Goes on with a step that may itself give nothing.
   *
   * @example
   * Some('a').flatMap((key) => HashMap.of(['a', 1]).getOption(key)) // Some(1)
   */
  flatMap<A, B = never>(this: Option<A>, f: (value: A) => Option<B>): Option<B> {
    checkFunction('flatMap', f);
    return this.kind === 'Some' ? checkWrapper('flatMap', 'option', f(this.value)) : None;
  }

  /**
   * O(1). Takes off one level of nesting.
   *
   * @example
   * Some(Some(1)).flatten() // Some(1)
   */
  flatten<A>(this: Option<Option<A>>): Option<A> {
    return checkWrapper('flatten', 'option', this.getOrElse(None));
  }

  /**
   * O(1). Keeps the value if it passes a test. A type guard narrows it.
   *
   * @example
   * Some(1).filter((x) => x > 1) // None
   */
  filter<A>(this: Option<A>, test: BooleanConstructor): Option<Truthy<A>>;
  filter<A, B extends A>(this: Option<A>, test: (value: A) => value is B): Option<B>;
  filter<A>(this: Option<A>, test: (value: A) => unknown): Option<A>;
  filter<A>(this: Option<A>, test: (value: A) => unknown): Option<A> {
    return this.exists(checkFunction('filter', test)) ? this : None;
  }

  /**
   * O(1). Keeps the value if it fails a test.
   *
   * @example
   * Some(1).filterNot((x) => x > 1) // Some(1)
   */
  filterNot<A>(this: Option<A>, test: (value: A) => unknown): Option<A> {
    return this.exists(checkFunction('filterNot', test)) ? None : this;
  }

  /**
   * O(1). What a guard in `For` calls. With at most one element, it is the same as `filter`.
   *
   * @example
   * Some(2).withFilter((x) => x > 1).map((x) => x * 10) // Some(20)
   */
  withFilter<A, B extends A>(this: Option<A>, test: (value: A) => value is B): Option<B>;
  withFilter<A>(this: Option<A>, test: (value: A) => unknown): Option<A>;
  withFilter<A>(this: Option<A>, test: (value: A) => unknown): Option<A> {
    return this.filter(checkFunction('withFilter', test));
  }

  /**
   * O(1). Whether there is a value and it passes a test.
   *
   * @example
   * Some(2).exists((x) => x > 1) // true
   */
  exists<A>(this: Option<A>, test: (value: A) => unknown): boolean {
    return !!this.fold(false, checkFunction('exists', test));
  }

  /**
   * O(1). Whether there is no value that fails a test.
   *
   * @example
   * None.forall((x) => x > 1) // true
   */
  forall<A>(this: Option<A>, test: (value: A) => unknown): boolean {
    return !!this.fold(true, checkFunction('forall', test));
  }

  /**
   * O(1). Whether there is a value equal to this one.
   *
   * @example
   * Some([1]).contains([1]) // true
   */
  contains<A>(this: Option<A>, value: A): boolean {
    return this.kind === 'Some' && equals(this.value, value);
  }

  /**
   * O(1). Calls a function with the value, if there is one.
   *
   * @example
   * const seen: number[] = [];
   * Some(1).forEach((x) => seen.push(x));
   * seen // [1]
   */
  forEach<A>(this: Option<A>, f: (value: A) => unknown): void {
    this.fold(undefined, checkFunction('forEach', f));
  }

  /**
   * O(1). Both values as a pair, if there are both.
   *
   * @example
   * Some(1).zip(Some('a')) // Some([1, "a"])
   */
  zip<A, B>(this: Option<A>, that: Option<B>): Option<readonly [A, B]> {
    checkWrapper('zip', 'option', that);
    return this.flatMap((a) => that.map((b) => [a, b] as const));
  }

  /**
   * O(1). The value as a `Right`, or else a `Left` of the argument.
   *
   * @example
   * None.toRight('missing') // Left("missing")
   */
  toRight<A, E>(this: Option<A>, left: ByName<E>): Either<E, A> {
    return this.kind === 'Some' ? kinds.Right(this.value) : kinds.Left(evaluate(left));
  }

  /**
   * O(1). The value as a `Left`, or else a `Right` of the argument.
   *
   * @example
   * Some('wrong').toLeft(1) // Left("wrong")
   */
  toLeft<A, B>(this: Option<A>, right: ByName<B>): Either<A, B> {
    return this.toRight(right).swap();
  }

  /**
   * O(1). An array of no element or one.
   *
   * @example
   * Some(1).toArray() // [1]
   */
  toArray<A>(this: Option<A>): A[] {
    return this.kind === 'Some' ? [this.value] : [];
  }

  /**
   * O(1). A `List` of no element or one.
   *
   * @example
   * Some(1).toList() // List(1)
   */
  toList<A>(this: Option<A>): List<A> {
    return kinds.List.from(this);
  }

  /**
   * O(1). A `Vector` of no element or one.
   *
   * @example
   * None.toVector() // Vector()
   */
  toVector<A>(this: Option<A>): Vector<A> {
    return kinds.Vector.from(this);
  }

  /**
   * O(1). The value, or `null`, for `JSON.stringify`.
   *
   * @example
   * JSON.stringify([Some(1), None]) // "[1,null]"
   */
  toJSON(this: Option<unknown>): unknown {
    return jsonOf(this.orNull());
  }
}

/** Both cases at run time. `None` has no `value` property at all. */
class OptionCase extends OptionMethods {
  declare value: unknown;

  constructor(
    readonly kind: 'Some' | 'None',
    value?: unknown,
  ) {
    super();
    if (kind === 'Some') this.value = value;
  }

  [Symbol.iterator](this: Option<unknown>): Iterator<unknown> {
    return this.toArray().values();
  }
}

/**
 * O(1). An {@link Option} with a value, which may be anything, even `undefined`.
 *
 * @example
 * Some(1).value // 1
 */
export const Some = <A>(value: A): Some<A> => typed(new OptionCase('Some', value));

/** The {@link Option} with no value. */
export const None: None = typed(new OptionCase('None'));

/** The ways to make an {@link Option}. */
export interface OptionCompanion {
  /**
   * O(1). `None` for `null` and `undefined`, and a `Some` of anything else.
   *
   * @example
   * Option(null) // None
   * Option(0) // Some(0)
   */
  <A>(value: A): Option<NonNullable<A>>;

  /**
   * O(1). A `Some` of the value if the condition holds.
   *
   * @example
   * Option.when(1 < 2, () => 'yes') // Some("yes")
   */
  when<A>(condition: unknown, value: ByName<A>): Option<A>;

  /**
   * O(n). Maps each element to an `Option`, and gives all the values, or `None` as soon as it meets one.
   *
   * @example
   * Option.traverse(List.of(1, 2), (x) => Option.when(x > 0, x * 10)) // Some(List(10, 20))
   */
  traverse<S extends Iterable<unknown>, B = never>(
    source: S,
    f: (element: ElementOf<S>) => Option<B>,
  ): Option<Traversed<S, B>>;

  /**
   * O(n). All the values, or `None` as soon as it meets one.
   *
   * @example
   * Option.sequence([Some(1), Some(2)]) // Some([1, 2])
   */
  sequence<S extends Iterable<Option<unknown>>>(source: S): Option<Traversed<S, ElementOf<ElementOf<S>>>>;
}

export const Option: OptionCompanion = /* @__PURE__ */ Object.assign(
  <A>(value: A): Option<NonNullable<A>> => (value == null ? None : Some(value)),
  {
    when: (condition, value) => (condition ? Some(evaluate(value)) : None),
    traverse: (source, f) => traverse('Option.traverse', 'option', Some, source, checkFunction('Option.traverse', f)),
    sequence: (source) => traverse('Option.sequence', 'option', Some, source),
  } satisfies Pick<OptionCompanion, keyof OptionCompanion>,
);
