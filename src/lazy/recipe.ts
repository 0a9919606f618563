/** A view as its drivers read it, and the fast one of the two: a single indexed loop. `machine.ts` runs all other views. */
import type { Visitor } from '../combinators/hooks.js';
import { FILTER, MAP, PASS, Stage } from '../combinators/stage.js';
import type { Collector } from '../core/rrb/collector.js';
import { checkIterable } from '../values/checks.js';

export const SOURCE = Symbol('source');
export const STAGE = Symbol('stage');
export const ROOM = Symbol('room');

/** A stage over another view, or else just a source or a function that gives one. */
export interface Recipe extends Iterable<unknown> {
  readonly [SOURCE]: Iterable<unknown> | (() => Iterable<unknown>);
  readonly [STAGE]: Stage | undefined;
  /** For an array under a few maps and filters, how many more of those `scan` could take. Otherwise negative. */
  readonly [ROOM]: number;
}

/** The `ROOM` of a view that is made of these. */
export const roomOf = (source: Recipe[typeof SOURCE], stage: Stage | undefined): number =>
  stage === undefined
    ? Array.isArray(source)
      ? 4
      : -1
    : stage.op <= FILTER && !stage.spreads
      ? (source as Recipe)[ROOM] - 1
      : -1;

/** The source of a view that has no stage. */
export const sourceOf = ({ [SOURCE]: source }: Recipe): Iterable<unknown> =>
  typeof source === 'function' ? checkIterable('View.defer', source()) : source;

const IDLE = new Stage('', PASS);

/**
 * Runs a view whose `ROOM` is not negative, from an index of its array on, into `visit` or else straight into `output`.
 * If `visit` stops it by returning true, it gives the index to go on from, and otherwise -1.
 *
 * Each position in the chain has call sites of its own. An engine inlines a call only where it keeps meeting the same
 * function, which at a site that all stages share it never would.
 */
export function scan(view: Recipe, index: number, visit?: Visitor<unknown>, output?: Collector<unknown>): number {
  let a = IDLE;
  let b = IDLE;
  let c = IDLE;
  let d = IDLE;
  for (; view[STAGE] !== undefined; view = view[SOURCE] as Recipe) {
    d = c;
    c = b;
    b = a;
    a = view[STAGE];
  }
  const { op: opA, call: callA } = a;
  const { op: opB, call: callB } = b;
  const { op: opC, call: callC } = c;
  const { op: opD, call: callD } = d;
  const array = view[SOURCE] as never[];
  while (index < array.length) {
    let element = array[index++]!;
    if (opA === MAP) element = callA!(element) as never;
    else if (opA === FILTER && !callA!(element)) continue;
    if (opB === MAP) element = callB!(element) as never;
    else if (opB === FILTER && !callB!(element)) continue;
    if (opC === MAP) element = callC!(element) as never;
    else if (opC === FILTER && !callC!(element)) continue;
    if (opD === MAP) element = callD!(element) as never;
    else if (opD === FILTER && !callD!(element)) continue;
    if (visit === undefined) output!.add(element);
    else if (visit(element) === true) return index;
  }
  return -1;
}
