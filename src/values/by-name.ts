/**
 * Scala's by-name argument: a value, or a function that is called for it only when it is needed. A function that is
 * itself the value has to be wrapped: `() => handler`.
 */
export type ByName<A> = A | (() => A);

/** @internal */
export const evaluate = <A>(argument: ByName<A>): A =>
  typeof argument === 'function' ? (argument as () => A)() : argument;
