import { SKIP, STEP, Stage } from '../../combinators/stage.js';
import { withOperand } from '../../combinators/stages/support.js';
import { typed } from '../../values/kinds.js';
import { AsyncStage } from './frames.js';
import type { Recipe } from './recipe.js';
import { tagOf } from './sources.js';
import { Traversal } from './traversal.js';

/**
 * @internal Pairs by position. With `fillers`, goes on to the end of the longer side. Reading the other side is the
 * stage's call, so the driver waits for it as for any callback.
 */
export function zipped(method: string, left: Recipe, right: Recipe, fillers?: [unknown, unknown]): Recipe {
  const size = withOperand(right.knownSize, fillers ? Math.max : Math.min);
  const stage = new AsyncStage(new Stage(method, STEP, undefined, undefined, size), (link, { patience }) => {
    const others = new Traversal(right, { patience, custody: undefined });
    let count = 0;
    let limit = fillers ? Infinity : presentSize(right);
    link.done = limit === 0;
    link.close = () => others.close();
    link.call = () => others.pull();
    link.step = (element, other) => {
      if (fillers) return [element, other === SKIP ? fillers[1] : other];
      // Where the other side is known to have ended, this side must not be waited for again. An array may have grown.
      link.done = other === SKIP || others.isSpent() || (++count === limit && count === (limit = presentSize(right)));
      return other === SKIP ? SKIP : [element, other];
    };
    if (fillers) link.end = () => typed(leftOver(others, fillers[0]));
  });
  return left.through(stage, 'replaces', right);
}

async function* leftOver(others: Traversal, filler: unknown): AsyncIterable<unknown> {
  for (let other; (other = await others.pull()) !== SKIP;) yield [filler, other];
}

/** As `knownSize`, but also from a source whose size may change, as it is now. */
function presentSize(recipe: Recipe): number {
  const stages: Stage[] = [];
  for (; recipe.stage && recipe.knownSize < 0; recipe = typed(recipe.source)) stages.push(recipe.stage);
  return stages.reduceRight((size, stage) => stage.size(size), lengthOf(recipe));
}

function lengthOf({ source, knownSize }: Recipe): number {
  if (typeof source === 'string') return Array.from(source).length;
  if (Array.isArray(source) || ArrayBuffer.isView(source)) return typed<unknown[]>(source).length;
  return tagOf(source) === 'Set' || tagOf(source) === 'Map' ? typed<Set<unknown>>(source).size : knownSize;
}
