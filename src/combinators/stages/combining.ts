/** Stages that bring in elements from elsewhere. */
import { checkCount, checkIndex, checkIterable } from '../../values/checks.js';
import { knownSizeOf } from '../../values/protocol.js';
import { Cursor, Pulled } from '../cursor.js';
import { tabulated } from '../sources.js';
import { PASS, SKIP, STEP, Stage } from '../stage.js';
import { type Combine, ifKnown, loose, withOperand } from './support.js';

/** With `fillers`, goes on to the end of the longer side. */
export const zip = (method: string, that: Iterable<unknown>, f: Combine, fillers?: [unknown, unknown]): Stage =>
  new Stage(
    method,
    STEP,
    undefined,
    (run, operand) => {
      const others = new Cursor(operand);
      // Kept until `f` has returned, so that a `LazyList` can try a cell again.
      let other: unknown = SKIP;
      run.close = () => others.close();
      run.step = (element) => {
        if (other === SKIP) other = others.next();
        if ((run.done = other === SKIP && !fillers)) return SKIP;
        const result = loose(f)(element, other === SKIP ? fillers![1] : other);
        other = SKIP;
        return result;
      };
      if (fillers) run.end = () => new Pulled(() => ((other = others.next()) === SKIP ? SKIP : [fillers[0], other]));
    },
    withOperand(knownSizeOf(checkIterable(method, that)), fillers ? Math.max : Math.min),
    false,
    that,
  );

export const concat = (method: string, that: Iterable<unknown>, atFront = false): Stage =>
  new Stage(
    method,
    PASS,
    undefined,
    (run, operand) => {
      if (atFront) run.first = operand;
      else run.end = () => operand;
    },
    withOperand(knownSizeOf(checkIterable(method, that)), (a, b) => a + b),
    false,
    that,
  );

/** Replaces `count` elements at an index. With fewer than `required` elements, the index was out of range. */
export const splice = (method: string, from: number, count: number, that: Iterable<unknown>, required: number): Stage =>
  new Stage(
    method,
    STEP,
    undefined,
    (run, operand) => {
      let index = 0;
      if (from === 0) run.first = operand;
      run.done = from === 0 && count === Infinity;
      run.step = (element) => {
        run.done = ++index === from && count === Infinity;
        if (index === from) return followedBy(element, operand);
        return index < from || index > from + count ? [element] : SKIP;
      };
      run.end = () => {
        if (index < required) checkIndex(method, from, index + from - required + 1);
        return index < from ? operand : undefined;
      };
    },
    withOperand(
      knownSizeOf(checkIterable(method, that)),
      (size, added) => Math.min(size, from) + added + (count < Infinity ? Math.max(0, size - from - count) : 0),
    ),
    true,
    that,
  );

function* followedBy(element: unknown, rest: Iterable<unknown>): Iterable<unknown> {
  yield element;
  yield* rest;
}

export function padTo(length: number, filler: unknown): Stage {
  length = checkCount('padTo', length);
  return new Stage(
    'padTo',
    STEP,
    undefined,
    (run) => {
      let count = 0;
      run.step = (element) => (count++, element);
      run.end = () => tabulated('padTo', length - count, () => filler);
    },
    withOperand(length, Math.max),
  );
}

export const intersperse = (separator: unknown): Stage =>
  new Stage(
    'intersperse',
    STEP,
    undefined,
    (run) => {
      let count = 0;
      run.step = (element) => (count++ ? [separator, element] : [element]);
    },
    ifKnown((size) => Math.max(0, 2 * size - 1)),
    true,
  );
