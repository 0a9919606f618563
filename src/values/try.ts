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
import { type Either, Left, Right, type ValueIn } from './either.js';
import { NoSuchElementError } from './errors.js';
import type { Truthy } from './inference.js';
import { typed } from './kinds.js';
import type { Option } from './option.js';
import { FAMILY, type Family } from './protocol.js';
import { show } from './show.js';
import { type ElementOf, type Traversed, Wrapper, checkWrapper, traverse } from './wrapper.js';

/** The outcome of a computation that may throw. A callback that makes a new `Try` has its errors caught too. */
export type Try<A> = Success<A> | Failure<A>;

/** The {@link Try} that has a result. */
export interface Success<out A> extends TryMethods {
  readonly kind: 'Success';
  readonly value: A;
}

/** The {@link Try} that holds what was thrown. */
export interface Failure<out A = never> extends TryMethods {
  readonly kind: 'Failure';
  readonly error: unknown;
  /** Never present: it keeps the type of the result. */
  readonly otherSide?: A;
}

/** Runs a step that gives a `Try`, and catches what it throws. A step that gives anything else is a fault, not a failure. */
function attempt<A>(method: string, step: () => Try<A>): Try<A> {
  let outcome: Try<A>;
  try {
    outcome = step();
  } catch (error) {
    return Failure(error);
  }
  return checkWrapper(method, 'try', outcome);
}

/** The methods of {@link Try}. They take their types from `this`, so they can be called on any union of the cases. */
export abstract class TryMethods extends Wrapper {
  /** @internal */
  get [FAMILY](): Family {
    return 'try';
  }

  /**
   * O(1). Whether this is a `Success`. It narrows the type.
   *
   * @example
   * Try(() => 1).isSuccess() // true
   */
  isSuccess(): this is { readonly kind: 'Success' } {
    return this.kind === 'Success';
  }

  /**
   * O(1). Whether this is a `Failure`. It narrows the type.
   *
   * @example
   * Try(() => JSON.parse('{')).isFailure() // true
   */
  isFailure(): this is { readonly kind: 'Failure' } {
    return this.kind === 'Failure';
  }

  /**
   * O(1). The result. A `Failure` throws its error again.
   *
   * @example
   * Try(() => JSON.parse('{')).get() // throws SyntaxError
   */
  get<A>(this: Try<A>): A {
    if (this.kind === 'Failure') throw this.error;
    return this.value;
  }

  /**
   * O(1). The result, or else the fallback.
   *
   * @example
   * Failure('no').getOrElse(0) // 0
   */
  getOrElse<A, B extends A, R = NoFunction>(this: Try<Returning<A, R>>, fallback: Fallback<B, R>): A;
  getOrElse<A, B, R = NoFunction>(this: Try<Returning<A, R>>, fallback: Fallback<B, R>): A | B;
  getOrElse<A>(this: Try<A>, fallback: () => NoInfer<A>): A;
  getOrElse<A, F>(this: Try<A>, fallback: F & NotOneOf<A, F>): A | Evaluated<F>;
  getOrElse<A, B>(this: Try<A>, fallback: ByName<B>): A | B {
    return this.toOption().getOrElse(fallback);
  }

  /**
   * O(1). As `getOrElse`, but the fallback is never called, so it may itself be a function.
   *
   * @example
   * Failure('no').getOrElseValue(Math.ceil)(1.5) // 2
   */
  getOrElseValue<A, B extends A>(this: Try<A>, fallback: B): A;
  getOrElseValue<A, B>(this: Try<A>, fallback: B): A | B;
  getOrElseValue<A, B>(this: Try<A>, fallback: B): A | B {
    return this.kind === 'Success' ? this.value : fallback;
  }

  /**
   * O(1). This if it is a `Success`, or else the alternative.
   *
   * @example
   * Failure('no').orElse(() => Success(1)) // Success(1)
   */
  orElse<A, B = never>(this: Try<A>, alternative: ByName<Try<B>>): Try<A | B> {
    return this.kind === 'Success' ? this : attempt('orElse', () => evaluate(alternative));
  }

  /**
   * O(1). Handles both cases. What `ifSuccess` throws goes to `ifFailure`, as in Scala.
   *
   * @example
   * Success(1).fold(() => 0, (x) => x + 1) // 2
   */
  fold<A, B, C = B>(this: Try<A>, ifFailure: (error: unknown) => B, ifSuccess: (value: A) => C): B | C {
    checkFunction('fold', ifFailure);
    const outcome = this.map(checkFunction('fold', ifSuccess));
    return outcome.kind === 'Success' ? outcome.value : ifFailure(outcome.error);
  }

  /**
   * O(1). Transforms the result.
   *
   * @example
   * Success('[1]').map(JSON.parse) // Success([1])
   */
  map<A, B>(this: Try<A>, f: (value: A) => B): Try<B> {
    checkFunction('map', f);
    return this.flatMap((value) => Success(f(value)));
  }

  /**
   * O(1). Goes on from a `Success` with a step that may fail.
   *
   * @example
   * Success(1).flatMap((x) => Failure(x)) // Failure(1)
   */
  flatMap<A, B = never>(this: Try<A>, f: (value: A) => Try<B>): Try<B> {
    checkFunction('flatMap', f);
    return this.kind === 'Success' ? attempt('flatMap', () => f(this.value)) : typed(this);
  }

  /**
   * O(1). Takes off one level of nesting.
   *
   * @example
   * Success(Success(1)).flatten() // Success(1)
   */
  flatten<A>(this: Try<Try<A>>): Try<A> {
    return attempt('flatten', () => this.get());
  }

  /**
   * O(1). Turns a result that fails a test into a `Failure` of `NoSuchElementError`. A type guard narrows it.
   *
   * @example
   * Success(1).filter((x) => x > 1).isFailure() // true
   */
  filter<A>(this: Try<A>, test: BooleanConstructor): Try<Truthy<A>>;
  filter<A, B extends A>(this: Try<A>, test: (value: A) => value is B): Try<B>;
  filter<A>(this: Try<A>, test: (value: A) => unknown): Try<A>;
  filter<A>(this: Try<A>, test: (value: A) => unknown): Try<A> {
    checkFunction('filter', test);
    return this.flatMap((value) =>
      test(value) ? this : Failure(new NoSuchElementError(`filter: ${show(value)} fails the test`)),
    );
  }

  /**
   * O(1). What a guard in `For` calls. With at most one element, it is the same as `filter`.
   *
   * @example
   * Success(2).withFilter((x) => x > 1).map((x) => x * 10) // Success(20)
   */
  withFilter<A, B extends A>(this: Try<A>, test: (value: A) => value is B): Try<B>;
  withFilter<A>(this: Try<A>, test: (value: A) => unknown): Try<A>;
  withFilter<A>(this: Try<A>, test: (value: A) => unknown): Try<A> {
    return this.filter(checkFunction('withFilter', test));
  }

  /**
   * O(1). Turns an error into a result. To leave an error as it is, throw it again.
   *
   * @example
   * Failure('no').recover((error) => String(error).length) // Success(2)
   */
  recover<A, B>(this: Try<A>, f: (error: unknown) => B): Try<A | B> {
    checkFunction('recover', f);
    return this.recoverWith((error) => Success(f(error)));
  }

  /**
   * O(1). Goes on from a `Failure` with a step that may fail too.
   *
   * @example
   * Failure('no').recoverWith(() => Success(0)) // Success(0)
   */
  recoverWith<A, B = never>(this: Try<A>, f: (error: unknown) => Try<B>): Try<A | B> {
    checkFunction('recoverWith', f);
    return this.kind === 'Failure' ? attempt('recoverWith', () => f(this.error)) : this;
  }

  /**
   * O(1). Goes on from either case with a step that may fail.
   *
   * @example
   * Success(1).transform((x) => Success(x + 1), () => Success(0)) // Success(2)
   */
  transform<A, B = never, C = never>(
    this: Try<A>,
    ifSuccess: (value: A) => Try<B>,
    ifFailure: (error: unknown) => Try<C>,
  ): Try<B | C> {
    checkFunction('transform', ifSuccess);
    checkFunction('transform', ifFailure);
    return attempt<B | C>('transform', () => (this.kind === 'Success' ? ifSuccess(this.value) : ifFailure(this.error)));
  }

  /**
   * O(1). The error as a `Success`. A `Success` gives a `Failure` of `NoSuchElementError`.
   *
   * @example
   * Failure('no').failed() // Success("no")
   */
  failed(this: Try<unknown>): Try<unknown> {
    return this.kind === 'Failure'
      ? Success(this.error)
      : Failure(new NoSuchElementError('failed: the Try is a Success'));
  }

  /**
   * O(1). Calls a function with the result, and does not catch what that throws.
   *
   * @example
   * const seen: number[] = [];
   * Success(1).forEach((x) => seen.push(x));
   * seen // [1]
   */
  forEach<A>(this: Try<A>, f: (value: A) => unknown): void {
    this.toOption().forEach(f);
  }

  /**
   * O(1). The result, or `None`.
   *
   * @example
   * Failure('no').toOption() // None
   */
  toOption<A>(this: Try<A>): Option<A> {
    return this.toEither().toOption();
  }

  /**
   * O(1). The result as a `Right`, or the error as a `Left`.
   *
   * @example
   * Failure('no').toEither() // Left("no")
   */
  toEither<A>(this: Try<A>): Either<unknown, A> {
    return this.kind === 'Success' ? Right(this.value) : Left(this.error);
  }
}

class TryCase extends TryMethods {
  declare value: unknown;
  declare error: unknown;

  constructor(
    readonly kind: 'Success' | 'Failure',
    content: unknown,
  ) {
    super();
    this[kind === 'Success' ? 'value' : 'error'] = content;
  }
}

/**
 * O(1). The {@link Try} that has a result.
 *
 * @example
 * Success(1).value // 1
 */
export const Success = <A>(value: A): Success<A> => typed(new TryCase('Success', value));

/**
 * O(1). The {@link Try} that holds an error.
 *
 * @example
 * Failure('no').error // "no"
 */
export const Failure = (error: unknown): Failure => typed(new TryCase('Failure', error));

/** The ways to make a {@link Try}. */
export interface TryCompanion {
  /**
   * O(1). Runs a function now, and catches what it throws. It does not wait for a promise.
   *
   * @example
   * Try(() => JSON.parse('[1]')) // Success([1])
   */
  <A>(compute: () => A): Try<A>;

  /**
   * O(n). Maps each element to a `Try`, and gives all the results, or the first `Failure` as soon as it meets it.
   *
   * @example
   * Try.traverse(List.of('1', '2'), (text) => Try(() => JSON.parse(text))) // Success(List(1, 2))
   */
  traverse<S extends Iterable<unknown>, B = never>(
    source: S,
    f: (element: ElementOf<S>) => Try<B>,
  ): Try<Traversed<S, B>>;

  /**
   * O(n). All the results, or the first `Failure`.
   *
   * @example
   * Try.sequence([Success(1), Failure('no')]) // Failure("no")
   */
  sequence<S extends Iterable<Try<unknown>>>(source: S): Try<Traversed<S, ValueIn<ElementOf<S>, 'Success'>>>;
}

export const Try: TryCompanion = /* @__PURE__ */ Object.assign(
  <A>(compute: () => A): Try<A> => Success(checkFunction('Try', compute)).map((run) => run()),
  {
    traverse: (source, f) => traverse('Try.traverse', 'try', Success, source, checkFunction('Try.traverse', f)),
    sequence: (source) => traverse('Try.sequence', 'try', Success, source),
  } satisfies Pick<TryCompanion, keyof TryCompanion>,
);
