/** Errors that say where. The code that finds a fault names it, and the loop that knows the place adds that. */
import { show as showTrusted } from '../values/show.js';

/** A value from the input may have no text, as an error has none if its message is an object with no prototype. */
export function show(value: unknown): string {
  try {
    return showTrusted(value);
  } catch {
    return 'a value that cannot be shown';
  }
}

export function fault(message: string): never {
  throw new TypeError(message);
}

export const expected = (what: string, found: unknown): never => fault(`expected ${what}, got ${show(found)}`);

/** A whole number from `least` to `most`. */
export const checkWhole = (what: string, n: unknown, least: number, most: number): number =>
  Number.isInteger(n) && (n as number) >= least && (n as number) <= most
    ? (n as number) + 0
    : expected(least <= most ? `${what} from ${least} to ${most}` : `${what}, but there is none to choose`, n);

/** The same error with the method and the place. A `RangeError` stays one, and all others become a `TypeError`. */
export function located(method: string, place: string, error: unknown): Error {
  const message = `${method}: at ${place}: ${error instanceof Error ? error.message : show(error)}`;
  return new (error instanceof RangeError ? RangeError : TypeError)(message, { cause: error });
}

/** A step that no key or index describes. */
export class Aside {
  constructor(readonly text: string) {}
}

const MOST_STEPS_SHOWN = 24;

/** A path as a program would write it: `value.users[3].name`. */
export function pathText(path: readonly unknown[]): string {
  const text = (step: unknown): string =>
    step instanceof Aside
      ? `<${step.text}>`
      : typeof step === 'string' && /^[A-Za-z_$][\w$]{0,60}$/.test(step)
        ? `.${step}`
        : `[${show(step)}]`;
  const joined = (steps: readonly unknown[]): string => steps.map(text).join('');
  const half = MOST_STEPS_SHOWN / 2;
  return path.length > MOST_STEPS_SHOWN
    ? `value${joined(path.slice(0, half))}…${joined(path.slice(-half))}`
    : `value${joined(path)}`;
}
