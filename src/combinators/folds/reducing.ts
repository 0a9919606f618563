/** Folds that carry one running value. */
import { blamed, reconsidered, verdict } from '../../values/comparing.js';
import { type Ordering, compare } from '../../values/ordering.js';
import { SKIP, type Skip, isSkip } from '../stage.js';
import { type Fold, type Found, READS, type Report, endFor, fold, stateFor } from './fold.js';

/** With `SKIP` for `zero`, it starts from the first element. */
export const reducing = <A, B, Result>(
  method: string,
  zero: Found<B>['value'],
  f: (result: B, element: A) => B,
  report: Report<B, Result>,
): Fold<A, Result> =>
  fold(
    method,
    READS,
    (): Found<B> => ({ value: zero }),
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length;) {
        const state = stateFor(states, groups, i);
        const end = endFor(groups, i);
        let value = isSkip(state.value) ? (chunk[i++] as B) : state.value;
        for (; i < end && i < chunk.length; i++) value = f(value, chunk[i]!);
        state.value = value;
      }
    },
    report,
  );

export const last = <A, Result>(method: string, report: Report<A, Result>): Fold<A, Result> =>
  fold(
    method,
    READS,
    (): Found<A> => ({ value: SKIP }),
    (chunk: readonly A[], states, groups) => {
      for (let i = groups ? 0 : chunk.length - 1; i < chunk.length; i++) stateFor(states, groups, i).value = chunk[i]!;
    },
    report,
  );

class Best<A> implements Found<A> {
  value: A | Skip = SKIP;
  key: unknown = SKIP;
}

/** A test of whether the first is the greater serves for a maximum as well as an ordering does. */
function beats(method: string, ordering: Ordering<unknown>, sign: number, candidate: unknown, best: unknown): boolean {
  try {
    const order: unknown = ordering(candidate, best);
    if (typeof order === 'number' && order === order)
      return sign * (order || (ordering === compare ? 0 : reconsidered(ordering, candidate, best))) > 0;
    return sign > 0 && typeof order === 'boolean' ? order : sign * verdict(ordering, candidate, best, order) > 0;
  } catch (error) {
    throw blamed(method, error);
  }
}

/** The first element whose key is the greatest, or with a `sign` of -1 the least. With no `key`, an element is its own. */
export const extreme = <A, Result>(
  method: string,
  key: ((element: A) => unknown) | undefined,
  ordering: Ordering<unknown>,
  sign: number,
  report: Report<A, Result>,
): Fold<A, Result> =>
  fold(
    method,
    READS,
    () => new Best<A>(),
    (chunk: readonly A[], states, groups) => {
      const natural = ordering === compare;
      for (let i = 0; i < chunk.length; i++) {
        const element = chunk[i]!;
        const candidate = key ? key(element) : element;
        const state = stateFor(states, groups, i);
        const best = state.key;
        // Most numbers lose to the best so far, which in the natural order one plain comparison shows.
        if (natural && typeof candidate === 'number' && typeof best === 'number')
          if (sign > 0 ? candidate <= best : candidate >= best) continue;
        // So it does for strings. An engine compiles each comparison for the types that it has met there.
        if (natural && typeof candidate === 'string' && typeof best === 'string')
          if (sign > 0 ? candidate <= best : candidate >= best) continue;
        if (isSkip(best) || beats(method, ordering, sign, candidate, best)) {
          state.value = element;
          state.key = candidate;
        }
      }
    },
    report,
  );
