import type { Ordering } from '../../values/ordering.js';
import { positionsInOrder } from '../sorting/columns.js';
import { SKIP, isSkip } from '../stage.js';
import { type Fold, HOLDS, READS, fold, stateFor } from './fold.js';

/** The fewest candidates that are worth sorting and trimming. */
const FEWEST = 32;

/**
 * O(n log limit). The first `limit` elements in stable sorted order, by keys that are computed once. It sorts and trims
 * its candidates whenever it has twice too many, and from then on turns away, with one comparison, all that are no better
 * than the worst that it kept.
 */
export function sorting<A, Result>(
  method: string,
  key: ((element: A) => unknown) | undefined,
  ordering: Ordering<unknown>,
  limit: number,
  finish: (elements: A[]) => Result,
): Fold<A, Result> {
  const picked = <Item>(items: Item[], positions: ArrayLike<number>): Item[] => {
    const result = items.slice(0, limit);
    for (let i = 0; i < result.length; i++) result[i] = items[positions[i]!]!;
    return result;
  };
  const most = Math.max(2 * limit, FEWEST);
  return fold(
    method,
    limit < Infinity ? READS : HOLDS,
    () => ({ elements: [] as A[], keys: [] as unknown[], worst: SKIP as unknown }),
    (chunk: readonly A[], states) => {
      for (let i = 0; i < chunk.length; i++) {
        const state = stateFor(states, i);
        const element = chunk[i]!;
        const candidate = key ? key(element) : element;
        if (!isSkip(state.worst) && !(ordering(candidate, state.worst) < 0)) continue;
        const { elements, keys } = state;
        elements[elements.length] = element;
        keys[keys.length] = candidate;
        if (keys.length < most) continue;
        const positions = positionsInOrder(method, keys, ordering);
        state.elements = picked(elements, positions);
        state.keys = picked(keys, positions);
        if (limit > 0) state.worst = state.keys[limit - 1];
      }
    },
    ({ elements, keys }) => finish(picked(elements, positionsInOrder(method, keys, ordering))),
  );
}
