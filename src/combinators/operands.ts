/** What becomes of more arguments than a method's one operand. Only what a callback is given besides is dropped. */
import { refuse } from '../values/checks.js';
import { typed } from '../values/kinds.js';
import { familyOf } from '../values/protocol.js';

const isIndex = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

/** The arguments of a call, less the index and the array that `map` or `reduce` adds when it is handed the function. */
export function withoutSource(args: ArrayLike<unknown>): unknown[] {
  const all = Array.from(args);
  const [element, index, array] = all.slice(-3) as [unknown, PropertyKey, Record<PropertyKey, unknown> | undefined];
  const added =
    Object(array) === array && Object(index) !== index && index in array! && Object.is(array![index], element);
  return added ? all.slice(0, -2) : all;
}

/**
 * The same for a method of one operand. `Array.from` and an iterator's `map` add an index alone, and the collections of
 * other libraries add a key and themselves.
 */
export function operandsOf(args: ArrayLike<unknown>): unknown[] {
  const [element, key, source] = Array.from(args) as [unknown, unknown, { get?: unknown } | undefined];
  const added =
    args.length === 2
      ? isIndex(key)
      : args.length === 3 &&
        !familyOf(source) &&
        typeof source?.get === 'function' &&
        Object.is(source.get(key), element);
  return added ? [element] : withoutSource(args);
}

/** Calls a method with each operand, on the result of the call before. */
export const inTurn = <Result>(receiver: object, method: string, operands: unknown[]): Result =>
  typed(
    operands.reduce(
      (result, that) => typed<Record<string, (that: unknown) => unknown>>(result)[method]!(that),
      receiver,
    ),
  );

/** Refuses a second operand, and names the method that takes several. */
export function checkAlone(method: string, args: ArrayLike<unknown>, remedy: string): void {
  const operands = operandsOf(args);
  if (operands.length > 1) refuse(TypeError, method, `one argument (for several, ${remedy})`, operands);
}
