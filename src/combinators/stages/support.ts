/** What the stages share. */
import { UNKNOWN } from '../../values/protocol.js';
import type { Callback } from '../stage.js';

export type Combine = (first: never, second: never) => unknown;

/** A callback, at the loose type at which a stage calls it. */
export const loose = (f: Callback | Combine) => f as (first: unknown, second?: unknown) => unknown;

/** A size rule that holds wherever the input's size is known. */
export const ifKnown = (f: (size: number) => number) => (size: number) => (size < 0 ? size : f(size));

/** The size rule for an input with an operand, of whose size `f` may make use if it is known too. */
export const withOperand = (operand: number, f: (size: number, operand: number) => number) => (size: number) =>
  size >= 0 && operand >= 0
    ? f(size, operand)
    : f(Math.max(size, 0), Math.max(operand, 0)) === Infinity
      ? Infinity
      : UNKNOWN;
