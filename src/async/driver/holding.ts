/** Stages that need all of their input before they can pass anything on. */
import { gathering } from '../../combinators/folds/gathering.js';
import type { Stage } from '../../combinators/stage.js';
import { refolding } from './folds.js';
import type { Recipe } from './recipe.js';

/** @internal The stage, for an input, that passes on the array or recipe that `finish` makes of all the elements. */
export const holding = <A>(
  method: string,
  input: Recipe,
  finish: (held: A[]) => unknown[] | Recipe,
  size?: number,
): Stage => refolding(input, () => gathering<A, unknown>(method, (held) => finish(held.toArray())), size);

/** @internal */
export const reversed = (method: string, input: Recipe): Recipe =>
  input.through(
    holding(method, input, (held) => held.reverse()),
    'keeps',
  );

/** @internal Reads all of a second source, and goes on with the recipe that `rest` makes of its elements and the input. */
export const afterReading = <B>(
  method: string,
  input: Recipe,
  other: Recipe,
  rest: (held: B[]) => Recipe,
  size?: number,
): Recipe => other.through(holding(method, other, rest, size), 'replaces', input);
