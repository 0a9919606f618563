/** One step into nested data. It goes by public methods, so it serves collections from any copy of the library. */
import { checkIndex, checkInteger, refuse } from '../../values/checks.js';
import { type HashMap, type HashSet, type Vector, typed } from '../../values/kinds.js';
import { defineOwn, familyOf, isPlainObject } from '../../values/protocol.js';
import { show } from '../../values/show.js';

/** @internal Stands for the value at a key that is not there. */
export const MISSING = Symbol();

/** @internal */
export const orUndefined = (value: unknown): unknown => (value === MISSING ? undefined : value);

/** A container with the methods of all of them. Its family tells which it really has. */
type Container = Pick<HashMap<unknown, unknown>, 'updated' | '-'> &
  Pick<HashSet<unknown>, 'has' | 'excl'> &
  Pick<Vector<unknown>, 'getOption' | 'removedAt'>;

/** @internal The value at a key, or `MISSING`. Only own properties count, so no path leads to a prototype. */
export function child(method: string, data: unknown, key: unknown): unknown {
  const family = familyOf(data);
  const container = typed<Container & Record<number, unknown>>(data);
  const index = typed<number>(key);
  if (family === 'set') return container.has(key) ? key : MISSING;
  if (family === 'seq' || family === 'view' || Array.isArray(data)) checkInteger(method, index);
  else if (family !== 'map') {
    if (!isPlainObject(data))
      refuse(TypeError, method, `a collection, array or plain object for the key ${show(key)}`, data);
    if (Object(key) === key || key == null) refuse(TypeError, method, 'a property name', key);
  }
  if (family) return container.getOption(index).getOrElse(MISSING);
  return Object.hasOwn(container, index) ? container[index] : MISSING;
}

/** @internal A copy of a plain object, also of one with no prototype. */
export const copyOf = (record: object): Record<PropertyKey, unknown> =>
  Object.setPrototypeOf({ ...record }, Object.getPrototypeOf(record));

/** @internal A container that `child` has accepted, with another value at a key, or for `MISSING` without the key. */
export function withChild(method: string, data: unknown, key: unknown, value: unknown): unknown {
  const family = familyOf(data);
  const container = typed<Container>(data);
  const index = typed<number>(key);
  const removing = value === MISSING;
  if (family === 'set') return removing ? container.excl(key) : container.excl(key).incl(value);
  if (family) return removing ? container[family === 'map' ? '-' : 'removedAt'](index) : container.updated(key, value);
  if (Array.isArray(data)) {
    const copy = data.slice();
    copy.splice(checkIndex(method, index, data.length), 1, ...(removing ? [] : [value]));
    return copy;
  }
  const copy = copyOf(container);
  if (removing) delete copy[index];
  else defineOwn(copy, index, value);
  return copy;
}
