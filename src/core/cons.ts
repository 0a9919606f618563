/**
 * Cons cells: each holds an element, the rest of the list, and the length from there on.
 *
 *     [1 | 3]──▶[2 | 2]──▶[3 | 1]──▶[end | 0]
 *
 * Invariant: a cell's length is one more than its tail's, and the list ends at the first cell of length 0.
 *
 * The keys are symbols because a public `List` is its own first cell, and its `head` and `tail` are checked.
 */
import { invariant } from './invariant.js';

export const HEAD = Symbol('head');
export const TAIL = Symbol('tail');
export const LENGTH = Symbol('length');

export interface Cell<A> {
  readonly [HEAD]: A;
  readonly [TAIL]: Cell<A>;
  readonly [LENGTH]: number;
}

/** Its head and tail are never read. */
export const END = { [LENGTH]: 0 } as Cell<never>;

export const cell = <A>(head: A, tail: Cell<A>): Cell<A> => ({
  [HEAD]: head,
  [TAIL]: tail,
  [LENGTH]: tail[LENGTH] + 1,
});

/** Throws unless the cells keep their invariant. */
export function checkCells(first: Cell<unknown>): void {
  for (let at = first; at[LENGTH] !== 0; at = at[TAIL]) {
    invariant(at[LENGTH] === at[TAIL]?.[LENGTH] + 1, 'a cell is one longer than its tail');
  }
}
