/**
 * The hash numbers of Immutable.js. They must be the same numbers: a collection of ours that is a key in one of its
 * maps is found by them, and they decide the order in which a large map or set is listed.
 */
import type { Equivalence } from '../../../values/equivalence.js';
import { hashByIdentity } from '../../../values/hash.js';
import { tieBreakPrimitives } from '../../../values/tie-break.js';
import { propertiesOf } from './brands.js';
import { is, unwrapped } from './is.js';

const FALSE = 0x42108420;
const TRUE = FALSE + 1;
const NULL = FALSE + 2;
const UNDEFINED = FALSE + 3;
const UINT_MAX = 2 ** 32 - 1;

/** Narrows to 31 bits and a sign, by writing the top bit over the one below it. */
const narrowed = (bits: number): number => (bits < 0 ? bits | 0x40000000 : bits & 0x3fffffff);

export function hash(value: unknown): number {
  if (typeof value === 'string') return value.length > LONG ? hashLongString(value) : hashString(value);
  if (typeof value === 'number') return (value | 0) === value ? narrowed(value) : hashDouble(value);
  return hashOther(value);
}

function hashOther(value: unknown): number {
  if (value == null) return value === null ? NULL : UNDEFINED;
  const self = propertiesOf(value);
  if (typeof self.hashCode === 'function') return narrowed(self.hashCode(value) | 0);
  const inner = unwrapped(value);
  if (typeof inner === 'boolean') return inner ? TRUE : FALSE;
  if (typeof inner === 'bigint') return hashString(String(inner));
  if (typeof inner === 'symbol') return hashSymbol(inner);
  return Object(inner) === inner ? narrowed(hashByIdentity(inner)) : hash(inner);
}

/** Not every engine lets a symbol be a weak key, so one that has been hashed is kept. */
const symbolNumbers = new Map<symbol, number>();

function hashSymbol(symbol: symbol): number {
  if (!symbolNumbers.has(symbol)) symbolNumbers.set(symbol, symbolNumbers.size + 1);
  return symbolNumbers.get(symbol)!;
}

function hashDouble(value: number): number {
  if (value !== value || value === Infinity) return 0;
  let bits = value ^ (value * UINT_MAX);
  while (value > UINT_MAX) bits ^= value /= UINT_MAX;
  return narrowed(bits);
}

/** The polynomial in 31 that Java made popular. */
function hashString(text: string): number {
  let running = 0;
  for (let i = 0; i < text.length; i++) running = (Math.imul(running, 31) + text.charCodeAt(i)) | 0;
  return narrowed(running);
}

/** Past this length, looking a hash up is quicker than working it out again. */
const LONG = 64;
const MOST_REMEMBERED = 256;
const remembered = new Map<string, number>();

function hashLongString(text: string): number {
  let result = remembered.get(text);
  if (result === undefined) {
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    remembered.set(text, (result = hashString(text)));
  }
  return result;
}

/** The hash of an entry. The sum may leave 32 bits, and is cut down by whoever adds it up. */
export const hashPair = (value: number, key: number): number =>
  value ^ (key + 0x9e3779b9 + (value << 6) + (value >> 2));

const rotated = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

/** One round of MurmurHash3 and its finaliser, over a collection's running hash and its size. */
export function finishHash(running: number, size: number): number {
  let bits = Math.imul(rotated(Math.imul(running, 0xcc9e2d51), 15), 0x1b873593);
  bits = (Math.imul(rotated(bits, 13), 5) + 0xe6546b64) ^ size;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return narrowed(bits ^ (bits >>> 16));
}

/** How maps and sets compare keys. Colliding strings are easy to craft for this hash, hence the tie-break. */
export const KEYS: Equivalence<unknown> = {
  equals: is,
  hash,
  tieBreak: (a, b) => tieBreakPrimitives(unwrapped(a), unwrapped(b)),
};
