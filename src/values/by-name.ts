/**
 * Scala's by-name argument: a value, or a function that is called for it only when it is needed. A function that is
 * itself the value has to be wrapped: `() => handler`.
 */
export type ByName<A> = A | (() => A);

export type AnyFunction = (...args: never) => unknown;

/**
 * Contents as seen by inference: `R` is what they return if they are functions, and otherwise stays `NoFunction`. A
 * condition on their type would do the same, but could not be decided in generic code.
 */
export type Returning<Other, R> = Other | ((...args: never) => R);
export type NoFunction = { readonly noFunction: true };

/** A by-name argument, where the contents are no functions. */
export type Fallback<A, R> = [R] extends [NoFunction] ? ByName<A> : never;

/** Refuses a fallback that is itself like the functions that are held, and would be called by mistake. */
export type NotOneOf<A, F> = F extends () => null | undefined
  ? unknown
  : F extends Extract<A, AnyFunction>
    ? 'getOrElse would call this function: use getOrElseValue'
    : unknown;

/** What a by-name argument of type `F` gives. */
export type Evaluated<F> = F extends () => infer A ? A : F;

/** @internal */
export const evaluate = <A>(argument: ByName<A>): A =>
  typeof argument === 'function' ? (argument as () => A)() : argument;
