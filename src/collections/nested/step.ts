/** One step into nested data. It goes by public methods, so it serves collections from any copy of the library. */
import { checkIndex, checkInteger, refuse } from '../../values/checks.js';
import { type HashMap, type HashSet, type Vector, typed } from '../../values/kinds.js';
import { FIELDS, defineOwn, familyOf, isPlainObject, knownSizeOf } from '../../values/protocol.js';
import { show } from '../../values/show.js';

/** @internal Stands for the value at a key that is not there. */
export const MISSING = Symbol();

/** @internal */
export const orUndefined = (value: unknown): unknown => (value === MISSING ? undefined : value);

/** A container with the methods of all of them. Its family tells which it really has. */
type Container = Pick<HashMap<unknown, unknown>, 'updated' | '-'> &
  Pick<HashSet<unknown>, 'has' | 'excl'> &
  Pick<Vector<unknown>, 'getOption' | 'removedAt' | typeof Symbol.iterator>;

/** @internal A value of a case class. */
export interface CaseLike {
  readonly kind: string;
  readonly [FIELDS]: readonly unknown[];
  copy(changes: object): unknown;
}

/** @internal */
export const isCase = (value: unknown): value is CaseLike => !!(value as Partial<CaseLike> | undefined)?.[FIELDS];

const isIndexed = (data: unknown): boolean => ['seq', 'view'].includes(familyOf(data)!) || Array.isArray(data);

/** @internal Refuses what is no container, and a key of a type that the container cannot have. */
export function checkKey(method: string, data: unknown, key: unknown): void {
  if (isIndexed(data)) checkInteger(method, typed(key));
  else if (familyOf(data) !== 'map' && familyOf(data) !== 'set') {
    if (!isPlainObject(data) && !isCase(data))
      refuse(TypeError, method, `a collection, array or plain object for the key ${show(key)}`, data);
    if (Object(key) === key || key == null) refuse(TypeError, method, 'a property name', key);
  }
}

/** @internal Refuses a change that the container cannot take: one past its end, or to the fields that a case class has. */
export function checkChange(method: string, data: unknown, key: unknown, value: unknown): void {
  if (isCase(data)) {
    if (!data[FIELDS].includes(key)) refuse(TypeError, method, `a field of ${data.kind}`, key);
    if (value === MISSING) refuse(TypeError, method, `a key that ${data.kind} can do without`, key);
  } else if (isIndexed(data)) {
    const size = Array.isArray(data) ? data.length : knownSizeOf(typed(data));
    checkIndex(method, typed(key), size < 0 ? Infinity : size);
  }
}

/** @internal Runs a check on `data`, which the first `depth` keys of a path led to, and adds that place to its error. */
export function located(path: readonly unknown[], depth: number, data: unknown, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (depth === 0) throw error;
    const { constructor, message } = error as Error;
    const missing = data === MISSING ? `: the key ${show(path[depth - 1])} is missing` : '';
    throw new (constructor as ErrorConstructor)(`${message}${missing} at the path ${show(path.slice(0, depth))}`);
  }
}

/** @internal The value at a checked key, or `MISSING`. Only own properties count, so no path leads to a prototype. */
export function child(data: unknown, key: unknown): unknown {
  const family = familyOf(data);
  const container = typed<Container & Record<number, unknown>>(data);
  const index = typed<number>(key);
  if (family === 'set') return container.has(key) ? key : MISSING;
  if (family) return container.getOption(index).getOrElse(MISSING);
  return Object.hasOwn(container, index) ? container[index] : MISSING;
}

/** @internal A copy of a plain object, also of one with no prototype. */
export const copyOf = (record: object): Record<PropertyKey, unknown> =>
  Object.setPrototypeOf({ ...record }, Object.getPrototypeOf(record));

/** @internal A container after a checked change: with another value at a key, or for `MISSING` without the key. */
export function withChild(data: unknown, key: unknown, value: unknown): unknown {
  const family = familyOf(data);
  const container = typed<Container>(data);
  const index = typed<number>(key);
  const removing = value === MISSING;
  if (family === 'set') return removing ? container.excl(key) : container.excl(key).incl(value);
  if (family) return removing ? container[family === 'map' ? '-' : 'removedAt'](index) : container.updated(key, value);
  if (isCase(data)) return data.copy({ [index]: value });
  if (Array.isArray(data)) {
    const copy = data.slice();
    copy.splice(index, 1, ...(removing ? [] : [value]));
    return copy;
  }
  const copy = copyOf(container);
  if (removing) delete copy[index];
  else defineOwn(copy, index, value);
  return copy;
}
