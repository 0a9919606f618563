/**
 * The one rule for what a comparator's result means. A number other than `NaN` is taken at its word. Anything else is
 * looked into, and is either given the meaning that it plainly has or refused, since to guess would lose or misplace data.
 */
import { equals } from './equals.js';
import { show } from './show.js';

type Comparator<A> = (a: A, b: A) => unknown;

/**
 * @internal Compares two keys, and names `method` in any error from the ordering. `others` are keys that are at hand; see
 * `isInfiniteTie`.
 */
export function compared<A>(method: string, ordering: Comparator<A>, a: A, b: A, others?: readonly A[]): number {
  try {
    return judged(ordering, a, b, others) || reconsidered(ordering, a, b);
  } catch (error) {
    throw blamed(method, error);
  }
}

/** @internal As `compared`, for a loop that has one `catch` around it, with `blamed`. It takes a 0 at its word. */
export function judged<A>(ordering: Comparator<A>, a: A, b: A, others?: readonly A[]): number {
  const order = ordering(a, b);
  return typeof order === 'number' && order === order ? order : verdict(ordering, a, b, order, others);
}

/**
 * @internal The order of two keys for which the ordering gave 0. One that is one-sided, as `a < b ? -1 : 0` is, also says
 * that of keys that differ, which shows when it is asked the other way round.
 */
export function reconsidered<A>(ordering: Comparator<A>, a: A, b: A): number {
  try {
    return (a !== b && -Number(ordering(b, a))) || 0;
  } catch {
    // What is looked for may be of a type that the ordering takes only second.
    return 0;
  }
}

/** @internal An ordering's error with the method's name in front. Any other error stays as it is. */
export const blamed = (method: string, error: unknown): unknown =>
  error instanceof TypeError && /^(ordering|Ordering\.natural): /.test(error.message)
    ? new TypeError(`${method}: ${error.message}`)
    : error;

/** @internal */
export function misordered(a: unknown, b: unknown, order: unknown): never {
  const expected = Object.is(a, b) ? `0 for ${show(a)} and itself` : `a number for ${show(a)} and ${show(b)}`;
  const hint = typeof order === 'boolean' ? ' (to sort by a test, use sortWith)' : '';
  throw new TypeError(`ordering: expected ${expected}, got ${show(order)}${hint}`);
}

/** @internal The meaning of a result that is no number, or is `NaN`. */
export function verdict<A>(ordering: Comparator<A>, a: A, b: A, order: unknown, others?: readonly A[]): number {
  if (order == null || typeof order === 'boolean') {
    // `a < b ? -1 : a > b` is sound, and so is one that returns nothing for a tie. The opposite question tells.
    const opposite = ordering(b, a);
    if ((opposite as number) < 0) return 1;
    if (!order && opposite !== true && opposite === opposite) return opposite ? -1 : 0;
  } else if (!Number.isNaN(Number(order))) return Number(order);
  else if (isInfiniteTie(ordering, a, b, others)) return 0;
  return misordered(a, b, order);
}

/** The key among some others that last settled a tie, so that many ties do not each search for one. */
const witnesses = new WeakMap<object, number>();

/**
 * Whether a `NaN` came from `Infinity - Infinity`. It did if the keys tie once their infinities are read as finite. An
 * ordering may also look its numbers up elsewhere, and then it did if both keys are infinitely far from a third.
 */
function isInfiniteTie<A>(ordering: Comparator<A>, a: A, b: A, others: readonly A[] = []): boolean {
  const isWitness = (other: A): boolean => {
    const distance = ordering(a, other) as number;
    return Math.abs(distance) === Infinity && distance === ordering(b, other);
  };
  const known = witnesses.get(others) ?? others.length;
  if (known < others.length && isWitness(others[known]!)) return true;
  let metInfinity = false;
  const finite = (value: unknown, receiver?: unknown): unknown => {
    if (typeof value === 'function') return (...given: unknown[]) => finite(value.apply(receiver, given));
    if (Object(value) === value)
      return new Proxy({}, { get: (_, key) => finite(Reflect.get(value as object, key), value) });
    if (value !== Infinity && value !== -Infinity) return value;
    metInfinity = true;
    return Math.sign(value) * 2 ** 64;
  };
  try {
    if (ordering(finite(a) as A, finite(b) as A) === 0 && metInfinity) return true;
  } catch {
    // The ordering needs the very keys, and not stand-ins.
  }
  const found = others.findIndex(isWitness);
  if (found >= 0) witnesses.set(others, found);
  return found >= 0;
}

/**
 * @internal A comparator that lacks its `return` makes all keys tie, which no single result shows. Nor does a whole
 * sort, as a sound one may return nothing for keys that really all tie. Only its text tells the two apart.
 */
export function checkEnds<A>(method: string, ordering: Comparator<A>, least: A, greatest: A): void {
  if (ordering(least, greatest) !== undefined || equals(least, greatest)) return;
  const text = String(ordering);
  if (text.endsWith('}') && !/\breturn\b|\[native code]/.test(text))
    throw new TypeError(`${method}: the ordering returned nothing for ${show(least)} and ${show(greatest)}`);
}
