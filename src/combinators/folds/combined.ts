/**
 * Folds that are made of other folds, which is how `aggregate` computes many results in one pass.
 *
 * Each hands a whole chunk on, with the inner fold's state for each element. So the inner fold's own tight loop does the
 * work, even when neighbouring elements belong to different groups.
 */
import type { OrderedMap } from '../../values/kinds.js';
import { Fold, READS, SEARCHES, fold, stateFor } from './fold.js';
import { newTable, tabled } from './grouping.js';

/** A long array is handed on in blocks of this many elements, which stay in the cache from one inner fold to the next. */
const BLOCK = 256;

type Step<A> = Fold<A, unknown>['step'];

const inBlocks =
  <A>(step: Step<A>): Step<A> =>
  (chunk, states) => {
    if (chunk.length <= BLOCK) return step(chunk, states);
    // Only a source's own chunk is so long, and all of that goes to one state.
    for (let i = 0; i < chunk.length; i += BLOCK) if (step(chunk.slice(i, i + BLOCK), states) === true) return true;
    return false;
  };

const withStep = <A, B, Result>({ method, reach, start, result }: Fold<B, Result>, step: Step<A>): Fold<A, Result> =>
  new Fold(method, reach, start, inBlocks(step), result);

export const mapped = <A, B, Result>(f: (element: A) => B, inner: Fold<B, Result>): Fold<A, Result> =>
  withStep(inner, (chunk, states) =>
    inner.step(
      Array.from(chunk, (element) => f(element)),
      states,
    ),
  );

export const filtered = <A, Result>(test: (element: A) => unknown, inner: Fold<A, Result>): Fold<A, Result> =>
  withStep(inner, (chunk, states) => {
    const passed: A[] = [];
    const theirStates: unknown[] = [];
    for (let i = 0; i < chunk.length; i++) {
      if (!test(chunk[i]!)) continue;
      theirStates[passed.length] = stateFor(states, i);
      passed[passed.length] = chunk[i]!;
    }
    return passed.length > 0 && inner.step(passed, states.length > 1 ? theirStates : states);
  });

/** Several folds side by side. */
export const together = <A, Result>(
  method: string,
  folds: readonly Fold<A, unknown>[],
  finish: (resultAt: (part: number) => unknown) => Result,
): Fold<A, Result> =>
  fold(
    method,
    Math.max(SEARCHES, ...folds.map((inner) => inner.reach)),
    (): unknown => folds.map((inner) => inner.start()),
    inBlocks((chunk: readonly A[], states) => {
      const column = states.slice();
      let done = true;
      for (let part = 0; part < folds.length; part++) {
        for (let i = 0; i < column.length; i++) column[i] = (states[i] as unknown[])[part];
        if (folds[part]!.step(chunk, column) !== true) done = false;
      }
      return done;
    }),
    (state) => finish((part) => folds[part]!.result((state as unknown[])[part], folds[part]!.method)),
  );

/** A fold for each key. */
export const byKey = <A>(
  method: string,
  key: (element: A) => unknown,
  inner: Fold<A, unknown>,
): Fold<A, OrderedMap<unknown, unknown>> =>
  fold(
    method,
    Math.max(READS, inner.reach),
    newTable<unknown>,
    inBlocks((chunk: readonly A[], states) => {
      const groups: unknown[] = chunk.slice();
      for (let i = 0; i < chunk.length; i++) {
        const { index, values } = stateFor(states, i) as ReturnType<typeof newTable>;
        const number = index.add(key(chunk[i]!));
        if (number === values.length) values.push(inner.start());
        groups[i] = values.get(number);
      }
      inner.step(chunk, groups);
    }),
    ({ index, values }) => tabled({ index, values: values.map((state) => inner.result(state, inner.method)) }),
  );
