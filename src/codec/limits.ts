/** The limits on untrusted input, and the meter that keeps the work on it linear. */
import { refuse } from '../values/checks.js';
import type { Equivalence } from '../values/equivalence.js';
import type { Ordering } from '../values/ordering.js';
import { BY_IDENTITY } from '../values/protocol.js';
import type { CodecOptions } from './types.js';

const DEFAULTS = { maxDepth: 1000, maxSize: 1e11, maxWork: 1e7 };

export type Limit = keyof typeof DEFAULTS;

export function limitOf(method: string, options: CodecOptions, name: Limit): number {
  const limit = options[name] ?? DEFAULTS[name];
  return typeof limit === 'number' && limit >= 0 ? limit : refuse(RangeError, method, `0 or more as ${name}`, limit);
}

export function pastLimit(what: string, name: Limit): never {
  throw new RangeError(`${what}; if the data can be trusted, raise the option ${name}`);
}

/** Each value of the input pays for this many steps, which is more than any one use of it as a key takes. */
const STEPS_PER_VALUE = 64;

/** What a string, or a bigint's digits, count for beyond one value. */
export function bulkOf(value: unknown): number {
  if (typeof value === 'string') return value.length >>> 6;
  // Hashing a bigint spells it in decimal, which is far slower than reading a string.
  return typeof value === 'bigint' && value !== BigInt.asIntN(128, value) ? value.toString(16).length : 0;
}

/** The steps that reading a whole key takes: by an equivalence, or by an ordering, which never enters a collection. */
export type Weigh = (key: unknown, ordering: boolean) => number;

/**
 * Sharing lets a short input name a huge key, or one large key many times, and hashing reads a key whole each time. So
 * trees are built through a rule that pays for each key before it reads it.
 */
export class Meter {
  private readonly copied = new WeakSet<object>();

  constructor(
    private left: number,
    private readonly weigh: Weigh,
  ) {}

  /** Notes that the input has this many more values. */
  earn(values: number): void {
    this.left += STEPS_PER_VALUE * values;
  }

  /** The same for the bulk of a string or bigint, which is slow to read and so pays for fewer readings. */
  earnBulk(bulk: number): void {
    this.earn(bulk / 8);
  }

  spend(steps: number): void {
    if ((this.left -= steps) < 0)
      pastLimit('what it shares or repeats makes this far more work than its length', 'maxWork');
  }

  /** Pays for going through a value's entries. The first time for each value that is free, unless a patch has made it. */
  copy(value: object, steps: number): void {
    if (this.copied.has(value)) this.spend(steps);
    else this.copied.add(value);
  }

  weightOf(key: unknown, ordering = false): number {
    return typeof key === 'object' && key !== null ? this.weigh(key, ordering) : bulkOf(key);
  }

  weigherFor(rule: Equivalence<unknown>): (key: unknown) => number {
    return BY_IDENTITY in rule ? bulkOf : (key) => this.weightOf(key);
  }

  /** Pays for hashing each key once, among entries of `width` parts. */
  spendOnKeys(parts: readonly unknown[], width: number, rule: Equivalence<unknown>): void {
    const weight = this.weigherFor(rule);
    for (let i = 0; i < parts.length; i += width) this.spend(weight(parts[i]));
  }

  spendOnComparing(a: unknown, b: unknown): void {
    this.spend(Math.min(this.weightOf(a, true), this.weightOf(b, true)));
  }

  equivalence(rule: Equivalence<unknown>): Equivalence<unknown> {
    const weight = this.weigherFor(rule);
    return {
      hash: (key) => (this.spend(weight(key)), rule.hash(key)),
      equals: (a, b) => (this.spend(1 + weight(a) + weight(b)), rule.equals(a, b)),
      tieBreak: (a, b) => (this.spend(weight(a) + weight(b)), rule.tieBreak?.(a, b) ?? 0),
    };
  }

  ordering(rule: Ordering<unknown>): Ordering<unknown> {
    return (a, b) => (this.spendOnComparing(a, b), rule(a, b));
  }
}
