/** Iterables that compute their elements, and know their size. Every sequence's factories are made from these. */
import { checkCount, checkFunction, checkInteger, checkNumber, refuse } from '../values/checks.js';
import type { Option } from '../values/option.js';
import { KNOWN_SIZE, UNKNOWN } from '../values/protocol.js';
import { checkWrapper } from '../values/wrapper.js';
import { Pulled } from './cursor.js';
import { SKIP, type Skip } from './stage.js';

export const computed = <A>(size: number, start: () => () => A | Skip): Iterable<A> =>
  ({ [KNOWN_SIZE]: size, [Symbol.iterator]: () => new Pulled(start()) }) as Iterable<A>;

/** Each index passes only once its element is made, so a pull that throws can be tried again. */
export function tabulated<A>(method: string, size: number, f: (index: number) => A): Iterable<A> {
  checkFunction(method, f);
  return computed((size = checkCount(method, size)), () => {
    let index = 0;
    return () => {
      if (index >= size) return SKIP;
      const element = f(index);
      index++;
      return element;
    };
  });
}

export function iterated<A>(first: A, size: number, f: (previous: A) => A): Iterable<A> {
  checkFunction('iterate', f);
  return computed((size = checkCount('iterate', size)), () => {
    let count = 0;
    let current = first;
    return () => {
      if (count >= size) return SKIP;
      if (count > 0) current = f(current);
      count++;
      return current;
    };
  });
}

export function unfolded<A, S>(seed: S, f: (state: S) => Option<readonly [A, S]>): Iterable<A> {
  checkFunction('unfold', f);
  return computed(UNKNOWN, () => {
    let state = seed;
    return () => {
      const next = checkWrapper('unfold', 'option', f(state));
      if (next.kind === 'None') return SKIP;
      if (!Array.isArray(next.value)) refuse(TypeError, 'unfold', 'an [element, state] pair', next.value);
      state = next.value[1];
      return next.value[0];
    };
  });
}

const checkSafe = (method: string, n: number): number =>
  Number.isSafeInteger(checkNumber(method, n)) ? n : refuse(RangeError, method, 'a safe integer', n);

/** How many of `start`, `start + step`, … come before `end`. The span may be too wide for a double, hence bigints. */
export function countSteps(method: string, start: number, end: number, step: number, inclusive: boolean): number {
  checkSafe(method, start);
  if (checkSafe(method, step) === 0) refuse(RangeError, method, 'a step other than 0', step);
  if (step > 0 ? checkInteger(method, end) < start : checkInteger(method, end) > start) return 0;
  if (!Number.isFinite(end)) return Infinity;
  const gap = checkSafe(method, end) - start;
  if (Number.isSafeInteger(gap)) return (gap - (gap % step)) / step + (inclusive || gap % step ? 1 : 0);
  const span = BigInt(end) - BigInt(start);
  return Number(span / BigInt(step)) + (inclusive || span % BigInt(step) ? 1 : 0);
}

/** `start + index * step`, exact even where the product alone is not a safe integer. */
export function stepped(start: number, step: number, index: number): number {
  const offset = index * step;
  return Math.abs(offset) <= Number.MAX_SAFE_INTEGER
    ? start + offset + 0
    : Number(BigInt(start) + BigInt(index) * BigInt(step));
}

/** An endless range is refused where it leaves the safe integers, since it would repeat and skip numbers from there on. */
export const ranged = (start: number, end: number, step = 1): Iterable<number> =>
  tabulated('range', countSteps('range', start, end, step, false), (index) =>
    checkSafe('range', stepped(start, step, index)),
  );
