/** Reading a recipe through iterators: one, or several that share a pass. */
import { identity } from '../../combinators/hooks.js';
import * as stages from '../../combinators/stages/all.js';
import { HURRY } from './readers.js';
import { Recipe, owning, watching } from './recipe.js';
import { ignore } from './sources.js';
import { Traversal } from './traversal.js';

/** For `await using`, in the engines that have it. */
const { asyncDispose } = Symbol as { asyncDispose?: symbol };

const DONE = { done: true, value: undefined } as const;

/** @internal As with a generator, calls of `next` wait in line. Unlike with one, `return` and `throw` do not. */
export function iterate<A>(traversal: Traversal): AsyncIterableIterator<A> {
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
  const close = (): Promise<unknown> => ((ended = true), traversal.close());
  const iterator: AsyncIterableIterator<A> = {
    next: () => (last = waiting++ > 0 ? last.then(advance, advance) : advance()),
    return: async (value: unknown) => (await close(), { done: true, value: await value }),
    async throw(error: unknown) {
      await close().catch(ignore);
      throw error;
    },
    [Symbol.asyncIterator]: () => iterator,
    ...(asyncDispose && { [asyncDispose]: async () => void (await close()) }),
  };
  return iterator;
}

interface Cell {
  readonly result?: Promise<IteratorResult<unknown>>;
  next?: Cell;
}

/**
 * @internal Recipes with the same elements that can each be read, in any order. Over a one-shot source they share one
 * pass: an element is kept until the slowest has read it, and the source is closed when the last of them is.
 */
export function copies(recipe: Recipe, count: number): Recipe[] {
  // The `map` keeps a `flatten` of one copy from closing the elements that are meant for another.
  if (!recipe.inputs.isOneShot) return Array<Recipe>(count).fill(recipe.through(stages.map(identity)));
  const traversal = new Traversal(recipe);
  const shared = iterate(traversal);
  let open = count;
  const copy = (last: Cell): Recipe => {
    let isLast = false;
    const iterator = {
      next: () => (last = last.next ??= { result: shared.next() }).result!,
      return: async () => ((last = {}), (isLast = --open === 0), isLast ? shared.return!() : DONE),
      [HURRY]: () => void (isLast && traversal.hurry()),
      [Symbol.asyncIterator]: (): unknown => iterator,
    };
    return new Recipe(iterator, recipe.knownSize, watching(recipe.inputs.signals).and(owning(iterator, true)));
  };
  return Array<Cell>(count).fill({}).map(copy);
}
