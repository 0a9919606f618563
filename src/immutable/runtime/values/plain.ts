/** Plain JavaScript data: recognising it, copying it, writing to it safely and printing it. */
import { type Properties, isImmutable, isObject, propertiesOf } from './brands.js';

export function isPlainObject(value: unknown): value is Properties {
  if (!isObject(value) || Object.prototype.toString.call(value) !== '[object Object]') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether the functional API can look inside a value. */
export const isDataStructure = (value: unknown): value is object =>
  typeof value === 'object' && (Array.isArray(value) || isImmutable(value) || isPlainObject(value));

/** An array, a string, or an object with a `length` and a last element. An empty one has nothing but its `length`. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (Array.isArray(value) || typeof value === 'string') return true;
  if (!isObject(value)) return false;
  const { length } = propertiesOf(value);
  if (typeof length !== 'number' || !Number.isInteger(length) || length < 0) return false;
  return length === 0 ? Object.keys(value).length === 1 : Object.hasOwn(value, length - 1);
}

/** The method that starts an iteration, also under the name that it had before symbols. */
export function iteratorMethodOf(value: unknown): (() => Iterator<unknown>) | undefined {
  const method = value && (propertiesOf(value)[Symbol.iterator] || propertiesOf(value)['@@iterator']);
  return typeof method === 'function' ? (method as () => Iterator<unknown>) : undefined;
}

/** Keys that lead to a prototype. They are never written to a plain object, whatever they turn into such text from. */
export function isUnsafeKey(key: unknown): boolean {
  const name = typeof key === 'string' ? key : Object(key) === key ? String(key) : '';
  return name === '__proto__' || name === 'constructor';
}

export const asKey = (key: unknown): PropertyKey => key as PropertyKey;

/** The enumerable names of an object, and then its symbols. */
export function ownKeys(object: object): PropertyKey[] {
  const names = Object.keys(object);
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length ? [...names, ...symbols] : names;
}

export function assign(target: object, key: unknown, value: unknown): void {
  if (!isUnsafeKey(key)) propertiesOf(target)[asKey(key)] = value;
}

export function shallowCopy(source: object): object {
  if (Array.isArray(source)) return [...source];
  const copy = {};
  for (const key of Object.keys(source)) assign(copy, key, propertiesOf(source)[key]);
  return copy;
}

/** A value as `toString` shows it. */
export function quoted(value: unknown): string {
  try {
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  } catch {
    return JSON.stringify(value);
  }
}
