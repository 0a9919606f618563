/** Stages that need all of their input before they can pass anything on. */
import { SKIP, STEP, type Run, Stage } from '../../combinators/stage.js';
import { checkFinite, checkSize } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { UNKNOWN } from '../../values/protocol.js';
import type { Recipe } from './recipe.js';

/** @internal The stage, for an input, that passes on the array or recipe that `finish` makes of all the elements. */
export function holding<A>(
  method: string,
  input: Recipe,
  finish: (held: A[]) => unknown[] | Recipe,
  size = UNKNOWN,
): Stage {
  const start = (run: Run): void => {
    checkSize(method, input.knownSize);
    const held: A[] = [];
    run.step = (element) => (held.push(typed(element)), SKIP);
    run.end = () => typed(finish(held));
  };
  return new Stage(method, STEP, undefined, start, () => size);
}

/** @internal */
export const reversed = (method: string, input: Recipe): Recipe =>
  input.through(holding(method, input, (held) => held.reverse()));

/** How many candidates `selecting` collects, beyond twice what it needs, before it trims them. */
const BATCH = 1024;

/** @internal As `holding`, where `select` keeps at most `limit` elements and may be applied to a part of them early. */
export function selecting<A>(method: string, input: Recipe, limit: number, select: (held: A[]) => A[]): Stage {
  const start = (run: Run): void => {
    checkFinite(method, input.knownSize);
    let held: A[] = [];
    run.step = (element) => {
      if (held.push(typed(element)) >= 2 * limit + BATCH) held = select(held);
      return SKIP;
    };
    run.end = () => select(held);
  };
  return new Stage(method, STEP, undefined, start, () => UNKNOWN);
}
