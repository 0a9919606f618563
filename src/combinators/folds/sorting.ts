import { Collector } from '../../core/rrb/collector.js';
import { compared } from '../../values/comparing.js';
import type { Ordering } from '../../values/ordering.js';
import { Paged } from '../paged.js';
import { inOrder, positionsInOrder } from '../sorting/columns.js';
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
  finish: (elements: Collector<A>) => Result,
): Fold<A, Result> {
  const most = Math.max(2 * limit, FEWEST);
  return fold(
    method,
    limit < Infinity ? READS : HOLDS,
    () => new Candidates<A>(!key),
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const state = stateFor(states, groups, i);
        const element = chunk[i]!;
        const candidate = key ? key(element) : element;
        if (!isSkip(state.worst) && compared(method, ordering, candidate, state.worst) >= 0) continue;
        state.elements.push(element);
        if (key) state.keys.push(candidate);
        if (state.keys.length >= most) state.trim(positionsInOrder(method, state.keys, ordering), limit);
      }
    },
    ({ elements, keys }) => finish(inOrder(method, elements, keys, ordering, limit)),
  );
}

class Candidates<A> {
  elements = new Paged<A>();
  keys: Paged<unknown>;
  /** The key to beat, once there has been a trim. */
  worst: unknown = SKIP;

  constructor(areOwnKeys: boolean) {
    this.keys = areOwnKeys ? this.elements : new Paged();
  }

  trim(positions: ArrayLike<number>, limit: number): void {
    const picked = <Item>(items: Paged<Item>): Paged<Item> => {
      const best = new Paged<Item>();
      for (let i = 0; i < limit; i++) best.push(items.get(positions[i]!));
      return best;
    };
    const { elements, keys } = this;
    this.elements = picked(elements);
    this.keys = keys === elements ? this.elements : picked(keys);
    if (limit > 0) this.worst = this.keys.get(limit - 1);
  }
}
