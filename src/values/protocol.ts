/**
 * The marks by which values recognise one another.
 *
 * They are registered symbols, so two copies of the library in one process (one imported, one required) agree on them.
 */

/** @internal Names the group of kinds that a value can be equal to. */
export const FAMILY = Symbol.for('perennial.family');

/** @internal The size of an iterable where no traversal is needed to tell it: `Infinity` if endless, else `UNKNOWN`. */
export const KNOWN_SIZE = Symbol.for('perennial.knownSize');

/** @internal Whether a view reads an iterator, and so can be traversed only once. */
export const ONE_SHOT = Symbol.for('perennial.oneShot');

/** @internal Set on the equivalence that compares by identity. */
export const BY_IDENTITY = Symbol.for('perennial.byIdentity');

/** @internal A method that gives the value's text, laying out what it holds with the function that it is handed. */
export const DESCRIBE = Symbol.for('perennial.describe');

/** @internal A method that gives the contents to print. */
export const SHOWN = Symbol.for('perennial.shown');

/** @internal The method that Node's `console.log` calls. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** @internal The properties that Jest copies when it reports a mismatch. */
export const JEST_PROPERTIES = Symbol.for('@jest/serializableProperties');

/** @internal The values that alone decide an object's equality, if it can name them. */
export const PARTS = Symbol.for('perennial.parts');

/** @internal The names of a case class's fields. */
export const FIELDS = Symbol.for('perennial.caseFields');

/** @internal A method that makes a collection of the receiver's kind from an array, which it may keep. */
export const BUILD = Symbol.for('perennial.build');

/** @internal */
export type Family = 'seq' | 'set' | 'map' | 'view' | 'option' | 'either' | 'try';

/** @internal */
export const UNKNOWN = -1;

/** @internal The family of one of this library's values, or `undefined` for anything else. */
export const familyOf = (value: unknown): Family | undefined => (value as { [FAMILY]?: Family } | undefined)?.[FAMILY];

/** @internal */
export const knownSizeOf = (source: Iterable<unknown>): number =>
  (source as { [KNOWN_SIZE]?: number })[KNOWN_SIZE] ?? UNKNOWN;

/** @internal Whether a source is an iterator, or a view of one. */
export const isOneShot = (source: unknown): boolean => {
  const { [ONE_SHOT]: marked, next } = source as { [ONE_SHOT]?: boolean; next?: unknown };
  return marked ?? typeof next === 'function';
};

/** An object that decides its own equality. Equal objects must have equal hash codes. */
export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** @internal */
export const isValueObject = (value: Partial<ValueObject>): value is ValueObject =>
  typeof value.equals === 'function' && typeof value.hashCode === 'function';

/** @internal True for an object literal of any realm, and for an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** @internal True for a `Date` of any realm. */
export function isDate(value: unknown): value is Date {
  if (typeof (value as Partial<Date> | undefined)?.getTime !== 'function') return false;
  if (!(value instanceof Date)) return Object.prototype.toString.call(value) === '[object Date]';
  // This is far quicker than reading the tag. It throws for what only inherits from a date, such as a proxy.
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}

const isNative = (maker: unknown): boolean =>
  typeof maker === 'function' && /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(maker));

/** @internal As `instanceof`, but a built-in class also stands for its like in other realms: frames, `vm`, Jest. */
export function isInstance<T>(value: unknown, maker: abstract new (...values: never) => T): value is T {
  if (value instanceof maker) return true;
  if (Object(value) !== value || (value instanceof Object && maker instanceof Object)) return false;
  for (let above = Object.getPrototypeOf(value); above; above = Object.getPrototypeOf(above)) {
    if (above.constructor?.name === maker.name && isNative(above.constructor)) return isNative(maker);
  }
  return false;
}

/** @internal */
export const isEnumerable = (record: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(record, key);

/** @internal */
export function enumerableSymbols(record: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(record);
  return symbols.length === 0 ? symbols : symbols.filter((symbol) => isEnumerable(record, symbol));
}

/** @internal Sets an own property, also one named `__proto__`. */
export const defineOwn = (target: object, key: PropertyKey, value: unknown): unknown =>
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });

/** @internal What `JSON.stringify` would make of a value. It asks only once, so a wrapper has to ask for its content. */
export function jsonOf(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** @internal On a function of any number of operands: its form for just two, which a key cannot be mistaken for a third of. */
export const OF_TWO = Symbol.for('perennial.ofTwo');
