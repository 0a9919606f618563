/**
 * Folds that are made of other folds, which is how `aggregate` computes many results in one pass.
 *
 * Each hands a whole chunk on, with each element's group. So the inner fold's own tight loop does the
 * work, even when neighbouring elements belong to different groups.
 */
import type { OrderedMap } from '../../values/kinds.js';
import { KeyIndex } from '../key-index.js';
import { Fold, READS, SEARCHES, fold, stateFor } from './fold.js';
import { tabled } from './grouping.js';

/** A long array is handed on in blocks of this many elements, which stay in the cache from one inner fold to the next. */
const BLOCK = 256;

type Step<A> = Fold<A, unknown>['step'];

const inBlocks =
  <A>(step: Step<A>): Step<A> =>
  (chunk, states, groups) => {
    if (chunk.length <= BLOCK) return step(chunk, states, groups);
    // Only a source's own chunk is so long, and all of that goes to one state.
    for (let i = 0; i < chunk.length; i += BLOCK) if (step(chunk.slice(i, i + BLOCK), states) === true) return true;
    return false;
  };

const withStep = <A, B, Result>({ method, reach, start, result }: Fold<B, Result>, step: Step<A>): Fold<A, Result> =>
  new Fold(method, reach, start, inBlocks(step), result);

export const mapped = <A, B, Result>(f: (element: A) => B, inner: Fold<B, Result>): Fold<A, Result> =>
  withStep(inner, (chunk, states, groups) =>
    inner.step(
      Array.from(chunk, (element) => f(element)),
      states,
      groups,
    ),
  );

export const filtered = <A, Result>(test: (element: A) => unknown, inner: Fold<A, Result>): Fold<A, Result> =>
  withStep(inner, (chunk, states, groups) => {
    const passed: A[] = [];
    const theirGroups: number[] = [];
    for (let i = 0; i < chunk.length; i++) {
      if (!test(chunk[i]!)) continue;
      if (groups) theirGroups[passed.length] = groups[i]!;
      passed[passed.length] = chunk[i]!;
    }
    return passed.length > 0 && inner.step(passed, states, groups && theirGroups);
  });

/** The state of several folds side by side. */
class Row {
  /** In the first of an array of rows: that array, and its states again by fold, which is how each fold wants them. */
  rows: readonly unknown[] | undefined = undefined;
  columns: unknown[][] = [];

  constructor(readonly parts: unknown[]) {}
}

/** Arrays of rows only ever grow, so each row is put into the columns once. */
function columnsOf(rows: readonly Row[]): unknown[][] {
  const first = rows[0]!;
  if (first.rows !== rows) {
    first.rows = rows;
    first.columns = first.parts.map(() => []);
  }
  const { columns } = first;
  for (let part = 0; part < columns.length; part++) {
    const column = columns[part]!;
    for (let i = column.length; i < rows.length; i++) column[i] = rows[i]!.parts[part];
  }
  return columns;
}

/** Several folds side by side. */
export const together = <A, Result>(
  method: string,
  folds: readonly Fold<A, unknown>[],
  finish: (resultAt: (part: number) => unknown) => Result,
): Fold<A, Result> =>
  fold(
    method,
    Math.max(SEARCHES, ...folds.map((inner) => inner.reach)),
    (): unknown => new Row(folds.map((inner) => inner.start())),
    inBlocks((chunk: readonly A[], states, groups) => {
      const columns = columnsOf(states as Row[]);
      let done = true;
      for (let part = 0; part < folds.length; part++)
        if (folds[part]!.step(chunk, columns[part]!, groups) !== true) done = false;
      return done;
    }),
    (row) => finish((part) => folds[part]!.result((row as Row).parts[part], folds[part]!.method)),
  );

const noGroups = () => ({ index: new KeyIndex(), states: [] as unknown[] });
type ByKey = ReturnType<typeof noGroups>;

/** A fold for each key. */
export const byKey = <A>(
  method: string,
  key: (element: A) => unknown,
  inner: Fold<A, unknown>,
): Fold<A, OrderedMap<unknown, unknown>> =>
  fold(
    method,
    Math.max(READS, inner.reach),
    noGroups as () => unknown,
    inBlocks((chunk: readonly A[], tables, groups) => {
      const numbers = new Array<number>(chunk.length);
      // Within outer groups each element has its own table, so the states of this chunk are listed afresh.
      const listed: unknown[] = [];
      for (let i = 0; i < chunk.length; i++) {
        const { index, states } = stateFor(tables, groups, i) as ByKey;
        const number = index.add(key(chunk[i]!));
        if (number === states.length) states.push(inner.start());
        numbers[i] = groups ? listed.push(states[number]) - 1 : number;
      }
      inner.step(chunk, groups ? listed : (tables[0] as ByKey).states, numbers);
    }),
    (table) => {
      const { index, states } = table as ByKey;
      return tabled({ index, values: index.keys.map((_, i) => inner.result(states[i], inner.method)) });
    },
  );
