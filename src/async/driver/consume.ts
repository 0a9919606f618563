/** The ways to read a recipe: to a visitor, into an array, and through iterators. */
import { Vector } from '../../collections/vector.js';
import { type Visitor, identity } from '../../combinators/hooks.js';
import type { Callback } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { checkFinite, checkFunction, checkSize } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { None, type Option, Some } from '../../values/option.js';
import { ignore } from './readers.js';
import { Recipe } from './recipe.js';
import { Traversal } from './traversal.js';

/** @internal Visits the elements until `visit` returns true, and tells whether it did. */
export async function each<A>(recipe: Recipe, visit: Visitor<A>): Promise<boolean> {
  const traversal = new Traversal(recipe);
  const stopped = await traversal.run(visit);
  if (stopped) await traversal.close();
  return stopped;
}

/** @internal Visits every element of a recipe that is not known to be endless. */
export async function exhaust<A>(
  method: string,
  recipe: Recipe,
  visit: (element: A) => unknown = ignore,
): Promise<void> {
  checkFinite(method, recipe.knownSize);
  await each(recipe, (element: A) => void visit(element));
}

/** @internal */
export async function gather<A>(method: string, recipe: Recipe): Promise<A[]> {
  checkSize(method, recipe.knownSize);
  const elements: A[] = [];
  await each(recipe, (element: A) => elements.push(element));
  return elements;
}

/** @internal */
export async function first<A>(recipe: Recipe): Promise<Option<A>> {
  let found: Option<A> = None;
  await each(recipe, (element: A) => !!(found = Some(element)));
  return found;
}

/**
 * @internal Passes on what `step` makes of each element and of the awaited result of `f` for it. Callbacks are always
 * called through a stage like this, so that only the driver has to know about promises.
 */
export const withResult = <A, B>(
  method: string,
  recipe: Recipe,
  f: Callback,
  step: (element: A, result: B) => unknown,
): Recipe => recipe.through(stages.stateless(method, checkFunction(method, f), typed(step), identity));

const DONE = { done: true, value: undefined } as const;

/** @internal As with a generator, calls of `next` wait in line. Unlike with one, `return` does not. */
export function iterate<A>(recipe: Recipe): AsyncIterableIterator<A> {
  const traversal = new Traversal(recipe);
  let current: A;
  let waiting = 0;
  let ended = false;
  let last: Promise<IteratorResult<A, undefined>>;
  const pause = (element: A): boolean => ((current = element), true);
  const advance = async (): Promise<IteratorResult<A, undefined>> => {
    try {
      return !ended && (await traversal.run(pause)) ? { done: false, value: current } : DONE;
    } catch (error) {
      ended = true;
      throw error;
    } finally {
      waiting--;
    }
  };
  return {
    next: () => (last = waiting++ > 0 ? last.then(advance, advance) : advance()),
    return: () => traversal.close().then(() => ((ended = true), DONE)),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

interface Link {
  readonly result?: Promise<IteratorResult<unknown>>;
  next?: Link;
}

/**
 * @internal Recipes with the same elements that can each be read, in any order. Over a one-shot source they share one
 * pass: an element is kept until the slowest has read it, and the source is closed when the last of them is.
 */
export function copies(recipe: Recipe, count: number): Recipe[] {
  if (recipe.oneShots.isEmpty) return Array<Recipe>(count).fill(recipe);
  const shared = iterate(recipe);
  let open = count;
  const copy = (last: Link): Recipe => {
    const iterator: AsyncIterableIterator<unknown> = {
      next: () => (last = last.next ??= { result: shared.next() }).result!,
      return: async () => ((last = {}), --open === 0 ? shared.return!() : DONE),
      [Symbol.asyncIterator]: () => iterator,
    };
    return new Recipe(iterator, undefined, recipe.knownSize, recipe.signals, Vector.of(iterator));
  };
  return Array<Link>(count).fill({}).map(copy);
}
