import { checkFunction } from '../values/checks.js';
import { typed } from '../values/kinds.js';
import { show } from '../values/show.js';
import { type Bindings, matches } from './matches.js';
import type { Bound, Checked, Handler } from './types/narrowing.js';
import type { Remaining, WholeOf } from './types/remaining.js';

/** Thrown when no pattern matches. */
export class MatchError extends Error {
  constructor(
    /** What did not match. */
    readonly value: unknown,
    method = 'match',
  ) {
    super(`${method}: no pattern matches ${show(value)}`);
  }

  override get name(): string {
    return 'MatchError';
  }
}

/** It cannot be called, so the compiler shows what is missing. */
interface MissingCases<Left> {
  readonly missing: Left;
}

/** A match on a `T` that is under way: its cases give a `Result`, and have yet to cover `Left`. */
export interface Match<T, Result = never, Left = T> {
  /**
   * O(size of the pattern). Unless an earlier case has matched, tries a pattern, then a guard if there is one, and then
   * runs the handler. Guard and handler get the bound names, and then the value.
   *
   * @example
   * match(Some(3)).case(is(Some, $('n')), ({ n }) => n > 2, ({ n }) => n * 10).otherwise(() => 0) // 30
   */
  case<const P, R>(pattern: Checked<T, P>, handler: Handler<T, P, R>): Match<T, Result | R, Remaining<Left, P>>;
  case<const P, R>(
    pattern: Checked<T, P>,
    guard: Handler<T, P, unknown>,
    handler: Handler<T, P, R>,
  ): Match<T, Result | R, Left>;

  /**
   * O(1). Ends the match with a default, which gets the value.
   *
   * @example
   * match<number>(2).case(1, () => 'one').otherwise((n) => `${n}`) // "2"
   */
  otherwise<R>(handler: (value: WholeOf<Left>) => R): Result | R;

  /**
   * O(1). Ends the match, and compiles only if the cases cover every value. At run time it is `orThrow`.
   *
   * @example
   * match<Option<number>>(None).case(is(Some), () => 'some').case(None, () => 'none').exhaustive() // "none"
   */
  readonly exhaustive: [Left] extends [never] ? () => Result : MissingCases<Left>;

  /**
   * O(1). Ends the match, with a `MatchError` if no case has matched.
   *
   * @example
   * match<number>(2).case(1, () => 'one').orThrow() // throws MatchError
   */
  orThrow(): Result;
}

/** @internal */
export type Step = (bound: Bindings, value: unknown) => unknown;

/** @internal The handler of a case, which comes last. */
export function handlerOf(first: Step, second: Step | undefined): Step {
  checkFunction('case', first);
  return second === undefined ? first : checkFunction('case', second);
}

/** @internal The bindings, if the pattern matches and the guard agrees. */
export function attempt(value: unknown, pattern: unknown, guard?: Step): Bindings | undefined {
  const bound: Bindings = {};
  return matches(pattern, value, bound) && (!guard || guard(bound, value)) ? bound : undefined;
}

/** It holds the value until a case matches, and from then on the result. */
class Matching {
  constructor(
    private readonly held: unknown,
    private readonly done: boolean,
  ) {}

  case(pattern: unknown, first: Step, second?: Step): Matching {
    const handler = handlerOf(first, second);
    const bound = !this.done && attempt(this.held, pattern, second && first);
    return bound ? new Matching(handler(bound, this.held), true) : this;
  }

  otherwise(handler: (value: unknown) => unknown): unknown {
    checkFunction('otherwise', handler);
    return this.done ? this.held : handler(this.held);
  }

  exhaustive(): unknown {
    return this.orThrow();
  }

  orThrow(): unknown {
    if (this.done) return this.held;
    throw new MatchError(this.held);
  }
}

/**
 * O(1). Starts a match. Its cases are tried in order, and it ends with `exhaustive`, `otherwise` or `orThrow`.
 *
 * @example
 * match(List.of(1, 2, 3)).case([_, $('second'), rest()], ({ second }) => second).otherwise(() => 0) // 2
 */
export const match = <const T>(value: T): Match<T> => typed(new Matching(value, false));

/**
 * O(size of the pattern). The names that one pattern binds, or a `MatchError`: Scala's `val x :: xs = list`.
 *
 * @example
 * destructure(List.of(1, 2), is(cons, $('x'), $('xs'))) // {x: 1, xs: List(2)}
 * destructure(List.empty<number>(), is(cons, $('x'), $('xs'))) // throws MatchError
 */
export function destructure<const T, const P>(value: T, pattern: Checked<T, P>): Bound<T, P> {
  const bound = attempt(value, pattern);
  if (bound) return typed(bound);
  throw new MatchError(value, 'destructure');
}
