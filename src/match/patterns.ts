import { checkFunction, refuse } from '../values/checks.js';
import { defineOwn } from '../values/protocol.js';
import { type Bindings, anything, matches, node, restNode } from './matches.js';
import type { Alternatives, Binding, Extraction, Rest, TypeTest, Wildcard } from './types/shapes.js';

/**
 * The pattern that matches anything.
 *
 * @example
 * match([1, 2]).case([_, 2], () => 'ends in 2').orThrow() // "ends in 2"
 */
export const _: Wildcard = node(anything);

function bind(bound: Bindings, name: string, value: unknown): true {
  if (Object.hasOwn(bound, name)) refuse(TypeError, '$', 'a name that the pattern binds only once', name);
  if (name === '__proto__') defineOwn(bound, name, value);
  else bound[name] = value;
  return true;
}

/**
 * O(1). Binds a name to the value. With a second argument, as Scala's `name @ pattern`, the value must also match that.
 *
 * @example
 * destructure([1, [2, 3]], [$('a'), $('pair', [_, $('b')])]) // {a: 1, pair: [2, 3], b: 3}
 */
export function $<Name extends string>(name: Name): Binding<Name, Wildcard>;
export function $<Name extends string, const P>(name: Name, pattern: P): Binding<Name, P>;
export function $(name: string, ...inner: unknown[]): unknown {
  if (typeof name !== 'string') refuse(TypeError, '$', 'a name', name);
  return inner.length === 0
    ? node((value, bound) => bind(bound, name, value))
    : node((value, bound) => bind(bound, name, value) && matches(inner[0], value, bound));
}

/**
 * O(1). Matches what any of the patterns matches, and binds the names of the first that does.
 *
 * @example
 * destructure([0, 7], oneOf([$('x'), 0], [0, $('x')])) // {x: 7}
 */
export const oneOf = <const Patterns extends readonly unknown[]>(...patterns: Patterns): Alternatives<Patterns> =>
  node((value, bound) =>
    patterns.some((pattern) => {
      const own: Bindings = {};
      return matches(pattern, value, own) && Object.keys(own).every((name) => bind(bound, name, own[name]));
    }),
  );

/**
 * O(1). Stands for any number of elements, once in a sequence pattern. They are matched as a sequence of the same kind.
 *
 * @example
 * destructure(List.of(1, 2, 3), [$('head'), rest($('tail'))]) // {head: 1, tail: List(2, 3)}
 * destructure('abc', [rest(), $('last')]) // {last: "c"}
 */
export function rest(): Rest<Wildcard>;
export function rest<const P>(pattern: P): Rest<P>;
export function rest(...inner: unknown[]): unknown {
  return restNode(inner.length === 0 || inner[0] === _ ? anything : (value, bound) => matches(inner[0], value, bound));
}

/**
 * O(1). Matches the values that pass a test. A type guard narrows them.
 *
 * @example
 * destructure([2], [$('n', when(Number.isInteger))]) // {n: 2}
 */
export function when<In, Out extends In>(test: (value: In) => value is Out): TypeTest<In, Out>;
export function when<In>(test: (value: In) => unknown): Extraction<In, unknown, Wildcard>;
export function when(test: (value: unknown) => unknown): unknown {
  checkFunction('when', test);
  return node((value) => !!test(value));
}
