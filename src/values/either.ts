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
import { kinds, typed } from './kinds.js';
import { None, type Option, Some } from './option.js';
import { FAMILY, type Family } from './protocol.js';
import type { Try } from './try.js';
import { type ElementOf, type Traversed, Wrapper, checkWrapper, traverse } from './wrapper.js';

/** One of two values: by custom a `Left` is what went wrong and a `Right` is the result. Methods act on the `Right`. */
export type Either<E, A> = Left<E, A> | Right<A, E>;

/** The {@link Either} that `map` and `flatMap` pass over. */
export interface Left<out E, out A = never> extends EitherMethods {
  readonly kind: 'Left';
  readonly value: E;
  /** Never present: it keeps the type of the other side. */
  readonly otherSide?: A;
}

/** The {@link Either} that `map` and `flatMap` act on. */
export interface Right<out A, out E = never> extends EitherMethods {
  readonly kind: 'Right';
  readonly value: A;
  /** Never present: it keeps the type of the other side. */
  readonly otherSide?: E;
}

/** The methods of {@link Either}. They take their types from `this`, so they can be called on any union of the cases. */
export abstract class EitherMethods extends Wrapper {
  /** @internal */
  get [FAMILY](): Family {
    return 'either';
  }

  /**
   * O(1). Whether this is a `Left`. It narrows the type.
   *
   * @example
   * Left('no').isLeft() // true
   */
  isLeft(): this is { readonly kind: 'Left' } {
    return this.kind === 'Left';
  }

  /**
   * O(1). Whether this is a `Right`. It narrows the type.
   *
   * @example
   * Left('no').isRight() // false
   */
  isRight(): this is { readonly kind: 'Right' } {
    return this.kind === 'Right';
  }

  /**
   * O(1). Handles both cases.
   *
   * @example
   * Left('no').fold((e) => e.length, (x) => x) // 2
   */
  fold<E, A, B, C = B>(this: Either<E, A>, ifLeft: (left: E) => B, ifRight: (right: A) => C): B | C {
    checkFunction('fold', ifLeft);
    checkFunction('fold', ifRight);
    return this.kind === 'Left' ? ifLeft(this.value) : ifRight(this.value);
  }

  /**
   * O(1). Transforms a `Right`.
   *
   * @example
   * Right(1).map((x) => x + 1) // Right(2)
   */
  map<E, A, B>(this: Either<E, A>, f: (right: A) => B): Either<E, B> {
    checkFunction('map', f);
    return this.kind === 'Right' ? Right(f(this.value)) : typed(this);
  }

  /**
   * O(1). Transforms a `Left`, as Scala's `left.map` does.
   *
   * @example
   * Left('no').mapLeft((e) => e.length) // Left(2)
   */
  mapLeft<E, A, F>(this: Either<E, A>, f: (left: E) => F): Either<F, A> {
    checkFunction('mapLeft', f);
    return this.kind === 'Left' ? Left(f(this.value)) : typed(this);
  }

  /**
   * O(1). Goes on from a `Right` with a step that may fail.
   *
   * @example
   * Right(0).flatMap((x) => (x ? Right(1 / x) : Left('zero'))) // Left("zero")
   */
  flatMap<E, A, F = never, B = never>(this: Either<E, A>, f: (right: A) => Either<F, B>): Either<E | F, B>;
  flatMap<E, A, R extends Either<unknown, unknown>>(
    this: Either<E, A>,
    f: (right: A) => R,
  ): Either<E | ValueIn<R, 'Left'>, ValueIn<R, 'Right'>>;
  flatMap<E, A, F, B>(this: Either<E, A>, f: (right: A) => Either<F, B>): Either<E | F, B> {
    checkFunction('flatMap', f);
    return this.kind === 'Right' ? checkWrapper('flatMap', 'either', f(this.value)) : typed(this);
  }

  /**
   * O(1). Takes off one level of nesting.
   *
   * @example
   * Right(Left('no')).flatten() // Left("no")
   */
  flatten<E, F = never, A = never>(this: Either<E, Either<F, A>>): Either<E | F, A> {
    return this.flatMap((inner) => checkWrapper('flatten', 'either', inner));
  }

  /**
   * O(1). Turns a `Right` that fails a test into a `Left`.
   *
   * @example
   * Right(1).filterOrElse((x) => x > 1, 'too small') // Left("too small")
   */
  filterOrElse<E, A, B extends A, F>(
    this: Either<E, A>,
    test: (right: A) => right is B,
    left: ByName<F>,
  ): Either<E | F, B>;
  filterOrElse<E, A, F>(this: Either<E, A>, test: (right: A) => unknown, left: ByName<F>): Either<E | F, A>;
  filterOrElse<E, A, F>(this: Either<E, A>, test: (right: A) => unknown, left: ByName<F>): Either<E | F, A> {
    return this.forall(checkFunction('filterOrElse', test)) ? this : Left(evaluate(left));
  }

  /**
   * O(1). The value of a `Right`, or else the fallback.
   *
   * @example
   * Left('no').getOrElse(0) // 0
   */
  getOrElse<A, B extends A, R = NoFunction>(this: Either<unknown, Returning<A, R>>, fallback: Fallback<B, R>): A;
  getOrElse<A, B, R = NoFunction>(this: Either<unknown, Returning<A, R>>, fallback: Fallback<B, R>): A | B;
  getOrElse<A>(this: Either<unknown, A>, fallback: () => NoInfer<A>): A;
  getOrElse<A, F>(this: Either<unknown, A>, fallback: F & NotOneOf<A, F>): A | Evaluated<F>;
  getOrElse<A, B>(this: Either<unknown, A>, fallback: ByName<B>): A | B {
    return this.toOption().getOrElse(fallback);
  }

  /**
   * O(1). As `getOrElse`, but the fallback is never called, so it may itself be a function.
   *
   * @example
   * Left('no').getOrElseValue(Math.ceil)(1.5) // 2
   */
  getOrElseValue<A, B extends A>(this: Either<unknown, A>, fallback: B): A;
  getOrElseValue<A, B>(this: Either<unknown, A>, fallback: B): A | B;
  getOrElseValue<A, B>(this: Either<unknown, A>, fallback: B): A | B {
    return this.kind === 'Right' ? this.value : fallback;
  }

  /**
   * O(1). This if it is a `Right`, or else the alternative.
   *
   * @example
   * Left('no').orElse(() => Right(1)) // Right(1)
   */
  orElse<A, F = never, B = never>(this: Either<unknown, A>, alternative: ByName<Either<F, B>>): Either<F, A | B> {
    return this.kind === 'Right' ? typed(this) : checkWrapper('orElse', 'either', evaluate(alternative));
  }

  /**
   * O(1). Exchanges the sides.
   *
   * @example
   * Left(1).swap() // Right(1)
   */
  swap<E, A>(this: Either<E, A>): Either<A, E> {
    return this.kind === 'Left' ? Right(this.value) : Left(this.value);
  }

  /**
   * O(1). The value, whichever side it is on.
   *
   * @example
   * Left(1).merge() // 1
   */
  merge<E, A>(this: Either<E, A>): E | A {
    return this.value;
  }

  /**
   * O(1). Whether this is a `Right` that passes a test.
   *
   * @example
   * Right(2).exists((x) => x > 1) // true
   */
  exists<A>(this: Either<unknown, A>, test: (right: A) => unknown): boolean {
    return this.toOption().exists(test);
  }

  /**
   * O(1). Whether this is a `Left`, or a `Right` that passes a test.
   *
   * @example
   * Left('no').forall((x) => x > 1) // true
   */
  forall<A>(this: Either<unknown, A>, test: (right: A) => unknown): boolean {
    return this.toOption().forall(test);
  }

  /**
   * O(1). Whether this is a `Right` of an equal value.
   *
   * @example
   * Right(1).contains(1) // true
   */
  contains<A>(this: Either<unknown, A>, value: A): boolean {
    return this.toOption().contains(value);
  }

  /**
   * O(1). Calls a function with the value of a `Right`.
   *
   * @example
   * const seen: number[] = [];
   * Right(1).forEach((x) => seen.push(x));
   * seen // [1]
   */
  forEach<A>(this: Either<unknown, A>, f: (right: A) => unknown): void {
    this.toOption().forEach(f);
  }

  /**
   * O(1). The value of a `Right`, or `None`.
   *
   * @example
   * Right(1).toOption() // Some(1)
   */
  toOption<A>(this: Either<unknown, A>): Option<A> {
    return this.kind === 'Right' ? Some(this.value) : None;
  }

  /**
   * O(1). A `Success` for a `Right`, and a `Failure` for a `Left`.
   *
   * @example
   * Right(1).toTry() // Success(1)
   */
  toTry<A>(this: Either<unknown, A>): Try<A> {
    return this.kind === 'Right' ? kinds.Success(this.value) : kinds.Failure(this.value);
  }
}

class EitherCase extends EitherMethods {
  constructor(
    readonly kind: 'Left' | 'Right',
    readonly value: unknown,
  ) {
    super();
  }
}

/**
 * O(1). The {@link Either} that, by custom, says what went wrong.
 *
 * @example
 * Left('no').value // "no"
 */
export const Left = <E>(value: E): Left<E> => typed(new EitherCase('Left', value));

/**
 * O(1). The {@link Either} that holds a result.
 *
 * @example
 * Right(1).value // 1
 */
export const Right = <A>(value: A): Right<A> => typed(new EitherCase('Right', value));

/** The type of the value in one case of a union. */
export type ValueIn<Union, Case> = Union extends { readonly kind: Case; readonly value: infer V } ? V : never;

/** The ways to make an {@link Either}. */
export interface EitherCompanion {
  /**
   * O(1). A `Right` if the condition holds, and otherwise a `Left`.
   *
   * @example
   * Either.cond(1 > 2, 'fine', 'too small') // Left("too small")
   */
  cond<A, E>(condition: unknown, right: ByName<A>, left: ByName<E>): Either<E, A>;

  /**
   * O(n). Maps each element to an `Either`, and gives all the `Right` values, or the first `Left` as soon as it meets it.
   *
   * @example
   * Either.traverse(Vector.of(1, -2, -3), (x) => (x > 0 ? Right(x) : Left(x))) // Left(-2)
   */
  traverse<S extends Iterable<unknown>, R extends Either<unknown, unknown>>(
    source: S,
    f: (element: ElementOf<S>) => R,
  ): Either<ValueIn<R, 'Left'>, Traversed<S, ValueIn<R, 'Right'>>>;

  /**
   * O(n). All the `Right` values, or the first `Left`.
   *
   * @example
   * Either.sequence(List.of(Right(1), Right(2))) // Right(List(1, 2))
   */
  sequence<S extends Iterable<Either<unknown, unknown>>>(
    source: S,
  ): Either<ValueIn<ElementOf<S>, 'Left'>, Traversed<S, ValueIn<ElementOf<S>, 'Right'>>>;
}

export const Either: EitherCompanion = {
  cond: (condition, right, left) => (condition ? Right(evaluate(right)) : Left(evaluate(left))),
  traverse: (source, f) => traverse('Either.traverse', 'either', Right, source, checkFunction('Either.traverse', f)),
  sequence: (source) => traverse('Either.sequence', 'either', Right, source),
};
