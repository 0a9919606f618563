/** The fast driver: one indexed loop, for an array under a few maps and filters. `machine.ts` runs all other views. */
import type { Visitor } from '../combinators/hooks.js';
import { MAP, PASS, Stage } from '../combinators/stage.js';
import type { Recipe } from './recipe.js';

const IDLE = new Stage('', PASS);

/** V8 gives an array much longer than this pages of its own, and new ones each time that it grows. */
export const BLOCK = 8192;

/**
 * Runs a recipe whose `room` is not negative, from an index of its array on, into `visit` or else into an empty `block`.
 * If `visit` stops it by returning true, or the block has `most` elements, it gives the index to go on from, and otherwise -1.
 *
 * The stages are held in locals, so an element costs its callbacks and little else. Each position has call sites of its
 * own, which an engine can inline in a program whose chains put only one function there.
 */
export function scan(recipe: Recipe, index: number, visit?: Visitor<unknown>, block?: unknown[], most = BLOCK): number {
  let a = IDLE;
  let b = IDLE;
  let c = IDLE;
  let d = IDLE;
  for (; recipe.stage !== undefined; recipe = recipe.source as Recipe) {
    d = c;
    c = b;
    b = a;
    a = recipe.stage;
  }
  const { op: opA, call: callA } = a;
  const { op: opB, call: callB } = b;
  const { op: opC, call: callC } = c;
  const { op: opD, call: callD } = d;
  const array = recipe.source as never[];
  for (let count = 0; index < array.length;) {
    let element = array[index++]!;
    chain: {
      if (opA === PASS) break chain;
      if (opA === MAP) element = callA!(element) as never;
      else if (!callA!(element)) continue;
      if (opB === PASS) break chain;
      if (opB === MAP) element = callB!(element) as never;
      else if (!callB!(element)) continue;
      if (opC === PASS) break chain;
      if (opC === MAP) element = callC!(element) as never;
      else if (!callC!(element)) continue;
      if (opD === PASS) break chain;
      if (opD === MAP) element = callD!(element) as never;
      else if (!callD!(element)) continue;
    }
    // A store stays inline where `push` would not, once it has met both numbers and objects.
    if (visit === undefined) block![count++] = element;
    if (visit === undefined ? count === most : visit(element) === true) return index;
  }
  return -1;
}

/** The first elements, from 1 to `BLOCK` of them, of a recipe whose `room` is not negative. */
export function scanFirst(recipe: Recipe, count: number): unknown[] {
  const first: unknown[] = [];
  scan(recipe, 0, undefined, first, count);
  return first;
}

/** The elements of a recipe whose `room` is not negative. */
export function scanAll(recipe: Recipe): unknown[] {
  const first: unknown[] = [];
  const index = scan(recipe, 0, undefined, first);
  return index < 0 ? first : first.concat(...blocksFrom(recipe, index));
}

function* blocksFrom(recipe: Recipe, index: number): Iterable<unknown[]> {
  while (index >= 0) {
    const block: unknown[] = [];
    index = scan(recipe, index, undefined, block);
    yield block;
  }
}
