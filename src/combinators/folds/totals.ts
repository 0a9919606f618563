/** Folds over numbers. With no `f`, the elements are the numbers. */
import { checkNumber, noElement, refuse } from '../../values/checks.js';
import { type Fold, HOLDS, READS, demanded, endFor, fold, stateFor } from './fold.js';
import { reducing } from './reducing.js';

type Measure<A> = ((element: A) => unknown) | undefined;

function measured<A>(method: string, f: Measure<A>, element: A): number {
  const value = f ? f(element) : element;
  return typeof value === 'number' ? value : notANumber(method, value);
}

const notANumber = (method: string, value: unknown): never =>
  refuse(TypeError, method, typeof value === 'bigint' ? 'a number (bigints have sumBigInt)' : 'a number', value);

/** The engine updates a number in a field in place, where it would box one in a closure anew for each element. */
class Total {
  sum = 0;
  count = 0;
}

const noTotal = (): Total => new Total();

export const countOf = (total: Total): number => total.count;
export const sumOf = (total: Total): number => total.sum;
export const meanOf = ({ sum, count }: Total, method: string): number => (count ? sum / count : noElement(method));

export const counting = <A>(method: string, test?: (element: A) => unknown): Fold<A, number> =>
  fold(
    method,
    READS,
    noTotal,
    (chunk: readonly A[], states, groups) => {
      if (!test && !groups) states[0]!.count += chunk.length;
      else for (let i = 0; i < chunk.length; i++) if (!test || test(chunk[i]!)) stateFor(states, groups, i).count++;
    },
    countOf,
  );

export const adding = <A>(method: string, f: Measure<A>, report: typeof meanOf): Fold<A, number> =>
  fold(
    method,
    READS,
    noTotal,
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length;) {
        const total = stateFor(states, groups, i);
        const start = i;
        let { sum } = total;
        for (const end = endFor(groups, i); i < end && i < chunk.length; i++) sum += measured(method, f, chunk[i]!);
        total.sum = sum;
        total.count += i - start;
      }
    },
    report,
  );

export const multiplying = <A>(method: string): Fold<A, number> =>
  reducing(method, 1, (product: number, element) => product * checkNumber(method, element), demanded);

export const addingBigInts = <A>(method: string, f: Measure<A>): Fold<A, bigint> =>
  reducing(
    method,
    0n,
    (sum: bigint, element: A) => {
      const term = f ? f(element) : element;
      return typeof term === 'bigint' ? sum + term : refuse(TypeError, method, 'a bigint', term);
    },
    demanded,
  );

/**
 * The squared distances from the mean, added up and divided by the count less `lost`. This is Welford's method, which
 * moves the mean along. A sum of squares would lose all its digits on numbers that are large and close together.
 */
export const variance = <A>(method: string, f: Measure<A>, lost: number): Fold<A, number> =>
  fold(
    method,
    READS,
    () => ({ count: 0, mean: 0, squares: 0 }),
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const number = measured(method, f, chunk[i]!);
        const state = stateFor(states, groups, i);
        const distance = number - state.mean;
        state.mean += distance / ++state.count;
        state.squares += distance * (number - state.mean);
      }
    },
    ({ count, squares }) => (count ? squares / (count - lost) : noElement(method)),
  );

/** The number at a fraction of the way through the sorted ones, or on the line between the two that are nearest. */
export function quantile<A>(method: string, fraction: number, f: Measure<A>): Fold<A, number> {
  if (!(checkNumber(method, fraction) >= 0 && fraction <= 1))
    refuse(RangeError, method, 'a fraction from 0 to 1', fraction);
  return fold(
    method,
    HOLDS,
    (): number[] => [],
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) stateFor(states, groups, i).push(measured(method, f, chunk[i]!));
    },
    (numbers) => {
      if (numbers.length === 0) noElement(method);
      const sorted = new Float64Array(numbers).sort();
      // NaN sorts last, and spoils a quantile as it does a mean.
      if (Number.isNaN(sorted.at(-1))) return NaN;
      const place = fraction * (sorted.length - 1);
      const low = sorted[Math.floor(place)]!;
      const high = sorted[Math.ceil(place)]!;
      return low === high ? low : Number.isFinite(low) ? low + (high - low) * (place % 1) : low + high;
    },
  );
}
