/** Folds that stop at the element that they look for. */
import { equals } from '../../values/equals.js';
import type { Option } from '../../values/option.js';
import { checkWrapper } from '../../values/wrapper.js';
import { SKIP, isSkip } from '../stage.js';
import { type Fold, type Found, type Report, SEARCHES, endFor, fold, stateFor } from './fold.js';

/** Where a search stands: `index` counts the elements that it has passed over. */
export interface Search<A> extends Found<A> {
  index: number;
}

const noneYet = (): Search<never> => ({ value: SKIP, index: 0 });

export const wasFound = ({ value }: Found<unknown>): boolean => !isSkip(value);
export const noneFound = ({ value }: Found<unknown>): boolean => isSkip(value);
export const indexOf = ({ value, index }: Search<unknown>): number => (isSkip(value) ? -1 : index);
export const passedOver = ({ index }: Search<unknown>): number => index;

/** The first element that passes a test, or with `wanted` false the first that fails it. */
export const finding = <A, Result>(
  method: string,
  test: (element: A) => unknown,
  wanted: boolean,
  report: (state: Search<A>, method: string) => Result,
): Fold<A, Result> =>
  fold(
    method,
    SEARCHES,
    noneYet as () => Search<A>,
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const state = stateFor(states, groups, i);
        if (isSkip(state.value)) {
          const start = i;
          for (const end = endFor(groups, i); i < end && i < chunk.length; i++) {
            const element = chunk[i]!;
            if (!test(element) === wanted) continue;
            state.value = element;
            break;
          }
          state.index += i - start;
          if (groups) i = start;
        }
        if (!groups) return wasFound(state);
      }
      return false;
    },
    report,
  );

export const first = <A, Result>(method: string, report: Report<A, Result>): Fold<A, Result> =>
  finding(method, () => true, true, report);

/** The first element that equals one. For a primitive, `equals` is what `includes` asks, and that skips a chunk at once. */
export function seeking<A, Result>(method: string, target: A, report: (state: Search<A>) => Result): Fold<A, Result> {
  const search = finding(method, (element: A) => equals(element, target), true, report);
  if (typeof target === 'object') return search;
  return fold(
    method,
    SEARCHES,
    noneYet as () => Search<A>,
    (chunk: readonly A[], states, groups) => {
      if (groups || wasFound(states[0]!) || chunk.includes(target)) return search.step(chunk, states, groups);
      states[0]!.index += chunk.length;
      return false;
    },
    report,
  );
}

/** The first `Some` that a function gives. */
export const collectingFirst = <A, B, Result>(
  method: string,
  f: (element: A) => Option<B>,
  report: Report<B, Result>,
): Fold<A, Result> =>
  fold(
    method,
    SEARCHES,
    noneYet as () => Found<B>,
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const state = stateFor(states, groups, i);
        if (isSkip(state.value)) {
          const option = checkWrapper(method, 'option', f(chunk[i]!));
          if (option.kind === 'None') continue;
          state.value = option.value;
        }
        if (!groups) return true;
      }
      return false;
    },
    report,
  );

/** Calls a function with each element, and pays no heed to what it returns. */
export const visiting = <A>(method: string, action: (element: A) => unknown): Fold<A, undefined> =>
  fold(
    method,
    SEARCHES,
    () => undefined,
    (chunk: readonly A[]) => {
      for (let i = 0; i < chunk.length; i++) action(chunk[i]!);
    },
    () => undefined,
  );
