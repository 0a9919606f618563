/** The terms of the format, which `docs/codec-format.md` fixes for good, and its values that JSON lacks. */
import { fault } from '../faults.js';
import type { Source } from './sharing.js';

export const FORMAT = 'perennial';
export const VERSION = 1;

/** What the nodes of one sort have in common. */
export interface Type {
  readonly kind: string;
  readonly class?: string;
  readonly rule?: string;
  /** The properties of an object, or the keys of a small map. A node then has only the values. */
  readonly keys?: readonly string[];
  /** Those of an error's keys that are not enumerable. */
  readonly hidden?: readonly string[];
}

/** Among the parts of a node: the entries of an earlier node, from one position up to another. */
export class Run {
  constructor(
    /** `SELF` for the entries that the node itself has so far. */
    readonly node: number,
    readonly from: number,
    public to: number,
  ) {}
}

export const SELF = -1;

/** Among the parts of an array: an index that has no element. */
export const HOLE = Symbol('hole');

/** Makes a node the earlier node `base`, less the entries named in `remove`, and with the node's own, placed `at`. */
export interface Edit {
  readonly base: number;
  readonly remove: readonly unknown[];
  readonly at?: readonly unknown[];
}

/** A node on its way into a document. */
export interface Plan extends Pick<Type, 'keys' | 'hidden'> {
  readonly parts: unknown[];
  readonly edit?: Edit;
  /** Set if later nodes can share with this one. */
  readonly source?: Source;
}

/** A node on its way out of a document, with its parts decoded. */
export interface Body {
  readonly index: number;
  readonly parts: unknown[];
  readonly edit: Edit | undefined;
}

export const NAMED: ReadonlyMap<unknown, unknown> = new Map<string, unknown>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);

/** A million bits. */
const MOST_DIGITS = 2 ** 18;

function checkDigits(digits: string): string {
  if (digits.length <= MOST_DIGITS) return digits;
  throw new RangeError(`a bigint has more than ${MOST_DIGITS} hexadecimal digits`);
}

export const digitsOf = (n: bigint): string => (n < 0n ? `-${digitsOf(-n)}` : checkDigits(n.toString(16)));

export function bigintOf(digits: unknown): bigint {
  if (typeof digits !== 'string' || !/^-?[0-9a-f]+$/.test(digits)) fault('expected the hexadecimal digits of a bigint');
  return digits[0] === '-' ? -bigintOf(digits.slice(1)) : BigInt(`0x${checkDigits(digits)}`);
}
