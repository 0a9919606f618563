/** Stages that keep stretches of their input. */
import { checkCount, checkFunction, checkPositive, noElement } from '../../values/checks.js';
import { equals } from '../../values/equals.js';
import { UNKNOWN } from '../../values/protocol.js';
import { Cursor } from '../cursor.js';
import { type Callback, PASS, SKIP, STEP, Stage } from '../stage.js';

/** Makes one piece of a result from its elements. */
export type MakePiece = (elements: unknown[]) => unknown;

const MOST_AT_ONCE = 1024;

/** The elements from one index up to another. `tail` sets `required`, the fewest elements that the input must have. */
export class Cut extends Stage {
  constructor(
    readonly from: number,
    readonly to: number,
    readonly required: number,
  ) {
    super(
      'slice',
      STEP,
      undefined,
      (run) => {
        let index = 0;
        run.done = to <= from;
        if (required) run.end = () => (index < required ? noElement('tail') : undefined);
        run.step = (element) => {
          // The elements that go the way of this one are taken with it. No more are passed on than have been already,
          // so a reader that stops early has not paid for many.
          const { ahead } = run;
          const passes = index >= from;
          const alike = passes ? Math.min(to - index, index - from, MOST_AT_ONCE) : from - index;
          const count = ahead ? Math.max(1, Math.min(alike, ahead.chunk.length - ahead.index + 1)) : 1;
          run.done = (index += count) >= to;
          run.spreads = passes && count > 1;
          if (count > 1) ahead!.index += count - 1;
          else if (index >= from && to === Infinity && !ahead) run.op = PASS;
          return !passes ? SKIP : count > 1 ? ahead!.chunk.slice(ahead!.index - count, ahead!.index) : element;
        };
      },
      (size) => (to <= from ? 0 : size < 0 ? size : Math.max(0, Math.min(size, to) - from)),
    );
  }
}

export const slice = (from: number, to: number, required = 0): Stage => new Cut(from, to, required);

export const takeWhile = (test: Callback): Stage =>
  new Stage(
    'takeWhile',
    STEP,
    checkFunction('takeWhile', test),
    (run) => {
      run.step = (element, passed) => {
        run.done = !passed;
        return passed ? element : SKIP;
      };
    },
    () => UNKNOWN,
  );

export const dropWhile = (test: Callback): Stage =>
  new Stage('dropWhile', STEP, checkFunction('dropWhile', test), (run) => {
    run.step = (element, passed) => {
      if (passed) return SKIP;
      run.op = PASS;
      return element;
    };
  });

/** Drops an element for each one of the operand. So the second half of a `span` needs no tests of its own. */
export const dropAlong = (that: Iterable<unknown>): Stage =>
  new Stage(
    'span',
    STEP,
    undefined,
    (run, operand) => {
      const others = new Cursor(operand);
      run.step = (element) => {
        if (others.next() !== SKIP) return SKIP;
        run.op = PASS;
        return element;
      };
    },
    undefined,
    false,
    that,
  );

/** Holds back the last `count` elements in a ring. `takeRight` passes on those, and the others what falls out of it. */
export function holdBack(method: 'takeRight' | 'dropRight' | 'init', count: number): Stage {
  count = checkCount(method, count);
  const taking = method === 'takeRight';
  return new Stage(method, STEP, undefined, (run) => {
    const ring: unknown[] = [];
    let oldest = 0;
    run.step = (element) => {
      const { ahead } = run;
      // What is followed by a whole ring's worth would only fall out again.
      if (taking && ahead) ahead.index = Math.max(ahead.index, ahead.chunk.length - count);
      if (ring.length < count) {
        ring.push(element);
        return SKIP;
      }
      if (count > 0) {
        const fallen = ring[oldest];
        ring[oldest] = element;
        element = fallen;
        if (++oldest === count) oldest = 0;
      }
      return taking ? SKIP : element;
    };
    run.end = () =>
      taking ? ring.splice(oldest).concat(ring) : method === 'init' && !ring.length ? noElement(method) : undefined;
  });
}

export function sliding(method: string, size: number, step: number, piece: MakePiece): Stage {
  checkPositive(method, size);
  checkPositive(method, step);
  const overlap = size > step ? size - step : 0;
  return new Stage(
    method,
    STEP,
    undefined,
    (run) => {
      const window: unknown[] = [];
      // How much of the window is filled. It is negative in the gap between two windows.
      let filled = 0;
      // How many of the window's elements the one before has shown.
      let shown = 0;
      run.step = (element) => {
        const { ahead } = run;
        if (ahead && filled === 0 && ahead.index + Math.max(size, step) - 1 <= ahead.chunk.length) {
          const start = ahead.index - 1;
          ahead.index = start + step;
          shown = overlap;
          return piece(ahead.chunk.slice(start, start + size));
        }
        if (filled++ < 0) return SKIP;
        window[filled - 1] = element;
        if (filled < size) return SKIP;
        const full = window.slice();
        filled = size - step;
        shown = overlap;
        for (let i = 0; i < filled; i++) window[i] = full[i + step];
        return piece(full);
      };
      // A short last window counts only if it has an element that no other has.
      run.end = () => (filled > shown ? [piece(window.slice(0, filled))] : undefined);
    },
    (count) =>
      count <= 0 || count === Infinity
        ? count
        : Math.min(Math.ceil(count / step), Math.ceil(Math.max(0, count - size) / step) + 1),
  );
}

export const chopBy = (key: Callback, piece: MakePiece): Stage =>
  new Stage('chopBy', STEP, checkFunction('chopBy', key), (run) => {
    let elements: unknown[] = [];
    let current: unknown;
    run.step = (element, next) => {
      if (elements.length > 0 && equals(current, next)) {
        elements.push(element);
        return SKIP;
      }
      const finished = elements;
      elements = [element];
      current = next;
      return finished.length ? piece(finished) : SKIP;
    };
    run.end = () => (elements.length ? [piece(elements)] : undefined);
  });

/** Pairs each element with whether it is in the prefix that passes a test. Past the prefix, nothing is tested. */
export const marked = (test: Callback): Stage =>
  new Stage('span', STEP, test, (run) => {
    run.step = (element, passed) => {
      if (!passed) run.call = undefined;
      return [element, !!passed];
    };
  });
