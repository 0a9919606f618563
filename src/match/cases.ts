import { checkFunction, refuse } from '../values/checks.js';
import { typed } from '../values/kinds.js';
import { None, type Option, Some } from '../values/option.js';
import { type Step, attempt, handlerOf } from './match.js';
import type { Checked, Handler } from './types/narrowing.js';

/** A function for some values of `T`. A call gives an `Option`, so it goes straight into `collect` and `collectFirst`. */
export interface PartialFunction<T, Result = never> {
  (value: T): Option<Result>;

  /**
   * O(1). A partial function with one more case, tried last. The arguments are as for a match's `case`.
   *
   * @example
   * cases().case(1, () => 'one').case(2, () => 'two')(2) // Some("two")
   */
  case<const P, R>(pattern: Checked<T, P>, handler: Handler<T, P, R>): PartialFunction<T, Result | R>;
  case<const P, R>(
    pattern: Checked<T, P>,
    guard: Handler<T, P, unknown>,
    handler: Handler<T, P, R>,
  ): PartialFunction<T, Result | R>;

  /**
   * O(size of the patterns). Whether a case matches. It runs guards and extractors, but no handler.
   *
   * @example
   * cases().case(1, () => 'one').isDefinedAt(2) // false
   */
  isDefinedAt(value: T): boolean;

  /**
   * O(1). A partial function that tries another where this one is not defined.
   *
   * @example
   * cases().case(1, () => 'one').orElse(cases().case(_, () => 'many'))(2) // Some("many")
   */
  orElse<R>(that: { (value: T): Option<R>; isDefinedAt(value: T): boolean }): PartialFunction<T, Result | R>;
}

type Alternative = Pick<PartialFunction<unknown, unknown>, 'isDefinedAt'> & ((value: unknown) => Option<unknown>);

const checkPartial = <F>(method: string, f: F): F =>
  typeof f === 'function' && 'isDefinedAt' in f ? f : refuse(TypeError, method, 'a partial function', f);

function oneCase(pattern: unknown, first: Step, second?: Step): Alternative {
  const handler = handlerOf(first, second);
  const guard = second && first;
  const apply = (value: unknown): Option<unknown> => {
    const bound = attempt(value, pattern, guard);
    return bound ? Some(handler(bound, value)) : None;
  };
  return Object.assign(apply, { isDefinedAt: (value: unknown) => !!attempt(value, pattern, guard) });
}

function firstOf(alternatives: readonly Alternative[]): unknown {
  const apply = (value: unknown): Option<unknown> => {
    for (const alternative of alternatives) {
      const result = alternative(value);
      if (result.kind === 'Some') return result;
    }
    return None;
  };
  return Object.assign(apply, {
    case: (pattern: unknown, first: Step, second?: Step) => firstOf([...alternatives, oneCase(pattern, first, second)]),
    isDefinedAt: (value: unknown) => alternatives.some((alternative) => alternative.isDefinedAt(value)),
    orElse: (that: Alternative) => firstOf([...alternatives, checkPartial('orElse', that)]),
  });
}

/**
 * O(1). Starts a partial function, with no case yet. In place, add the cases in a callback, which is called once: the type
 * of the input then comes from where the function is used.
 *
 * @example
 * List.of(1, 'a', 2).collect(cases((c) => c.case($('n', is(Number)), ({ n }) => n * 10))) // List(10, 20)
 */
export function cases<T = unknown, Result = never>(
  define: (none: PartialFunction<T>) => PartialFunction<T, Result> = typed((none: unknown) => none),
): PartialFunction<T, Result> {
  return checkPartial('cases', checkFunction('cases', define)(typed(firstOf([]))));
}
