/** Argument checks. Every message names the method and the offending value. */
import { NoSuchElementError } from './errors.js';
import { show } from './show.js';

/** The most elements that a strict collection holds, so that every index is a 32-bit integer. */
export const MAX_SIZE = 2 ** 31 - 1;

type ErrorClass = new (message: string) => Error;

export function refuse(Kind: ErrorClass, method: string, expected: string, value: unknown): never {
  throw new Kind(`${method}: expected ${expected}, got ${show(value)}`);
}

export function noElement(method: string): never {
  throw new NoSuchElementError(`${method}: the collection is empty`);
}

/** The compiler keeps constructors private, but plain JavaScript can call them, by analogy with `new Map()`. */
export function notByNew(kind: string): never {
  throw new TypeError(`new ${kind}: use a factory, such as ${kind}.${kind === 'Range' ? 'exclusive' : 'from'}`);
}

export function checkFunction<F>(method: string, f: F): F {
  return typeof f === 'function' ? f : refuse(TypeError, method, 'a function', f);
}

export function checkIterable<I extends Iterable<unknown>>(method: string, source: I): I {
  return typeof source?.[Symbol.iterator] === 'function' ? source : refuse(TypeError, method, 'an iterable', source);
}

export const isPair = (value: unknown): value is readonly [unknown, unknown] =>
  Array.isArray(value) && value.length === 2;

export function checkPair<P>(method: string, pair: P): P {
  return isPair(pair) ? pair : refuse(TypeError, method, 'a [key, value] pair', pair);
}

export function checkNumber(method: string, value: unknown): number {
  return typeof value === 'number' ? value : refuse(TypeError, method, 'a number', value);
}

/** An integer or an infinity, for the methods that clamp. */
export function checkInteger(method: string, n: number): number {
  return Math.floor(checkNumber(method, n)) === n ? n : refuse(RangeError, method, 'an integer', n);
}

/** A count, clamped at zero. */
export const checkCount = (method: string, n: number): number => Math.max(0, checkInteger(method, n));

export function checkPositive(method: string, n: number): number {
  return checkInteger(method, n) > 0 ? n : refuse(RangeError, method, 'a positive integer', n);
}

/** An index from 0 up to, and without, `size`. */
export function checkIndex(method: string, index: number, size: number): number {
  return checkInteger(method, index) >= 0 && index < size
    ? index
    : refuse(RangeError, method, size < Infinity ? `an index in [0, ${size})` : 'an index of 0 or more', index);
}

/** Refuses to wait for the end of an endless source. */
export function checkFinite(method: string, size: number): void {
  if (size === Infinity) throw new RangeError(`${method}: the source is endless; bound it with take or takeWhile`);
}

/** Refuses, before anything is allocated, a size that no collection can hold. */
export function checkSize(method: string, size: number): number {
  checkFinite(method, size);
  return size <= MAX_SIZE ? size : refuse(RangeError, method, `a size of at most ${MAX_SIZE}`, size);
}

/** @internal What an iterator's `next` gave. A bare value has no `done`, and so would be read as `undefined` for ever. */
export const checkResult = <Result>(result: Result): Result =>
  (typeof result === 'object' && result !== null) || typeof result === 'function'
    ? result
    : refuse(TypeError, 'next', 'an iterator result such as { done, value }', result);
