import { SKIP, STEP, type Run, Stage } from '../../combinators/stage.js';
import { withOperand } from '../../combinators/stages/support.js';
import { typed } from '../../values/kinds.js';
import type { Recipe } from './recipe.js';
import { Traversal } from './traversal.js';

/**
 * @internal Pairs by position. With `fillers`, goes on to the end of the longer side. Reading the other side is the
 * stage's call, so the driver waits for it as for any callback.
 */
export function zipped(method: string, left: Recipe, right: Recipe, fillers?: [unknown, unknown]): Recipe {
  const start = (run: Run): void => {
    const others = new Traversal(right);
    run.close = () => others.close();
    run.call = () => others.pull();
    run.step = (element, other) => {
      if (other !== SKIP) return [element, other];
      run.done = !fillers;
      return fillers ? [element, fillers[1]] : SKIP;
    };
    if (fillers) run.end = () => typed(leftOver(others, fillers[0]));
  };
  const size = withOperand(right.knownSize, fillers ? Math.max : Math.min);
  return left.through(new Stage(method, STEP, undefined, start, size), right);
}

async function* leftOver(others: Traversal, filler: unknown): AsyncIterable<unknown> {
  for (let other; (other = await others.pull()) !== SKIP;) yield [filler, other];
}
