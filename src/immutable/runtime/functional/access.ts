/** Reading and changing one level of a collection, a record, an array or a plain object, and reading along a path. */
import { ABSENT } from '../../../core/rules.js';
import { isCollection, isImmutable, isOrdered, propertiesOf } from '../values/brands.js';
import { asNumber } from '../values/indexes.js';
import { asKey, isArrayLike, isDataStructure, isUnsafeKey, shallowCopy } from '../values/plain.js';

export function has(data: unknown, key: unknown): boolean {
  return isImmutable(data) ? data.has(key) : isDataStructure(data) && Object.hasOwn(data, asKey(key));
}

export function get(data: unknown, key: unknown, notSet?: unknown): unknown {
  if (isImmutable(data)) return data.get(key, notSet);
  if (!has(data, key)) return notSet;
  const plain = propertiesOf(data);
  return typeof plain.get === 'function' ? plain.get(key) : plain[asKey(key)];
}

function checkUpdatable(data: unknown): asserts data is object {
  if (!isDataStructure(data)) throw new TypeError(`Cannot update non-data-structure value: ${data}`);
}

function refuseImmutable(data: unknown, method: string): never {
  throw new TypeError(`Cannot update immutable value without .${method}() method: ${data}`);
}

interface Updatable {
  set?(key: unknown, value: unknown): unknown;
  remove?(key: unknown): unknown;
}

export function set(data: unknown, key: unknown, value: unknown): unknown {
  if (isImmutable(data)) {
    const target = data as Updatable;
    return target.set ? target.set(key, value) : refuseImmutable(data, 'set');
  }
  checkUpdatable(data);
  if (isUnsafeKey(key) || (has(data, key) && propertiesOf(data)[asKey(key)] === value)) return data;
  const copy = propertiesOf(shallowCopy(data));
  copy[asKey(key)] = value;
  return copy;
}

export function remove(data: unknown, key: unknown): unknown {
  if (isImmutable(data)) {
    const target = data as Updatable;
    return target.remove ? target.remove(key) : refuseImmutable(data, 'remove');
  }
  checkUpdatable(data);
  if (!has(data, key)) return data;
  const copy = shallowCopy(data);
  if (Array.isArray(copy)) copy.splice(asNumber(key), 1);
  else delete propertiesOf(copy)[asKey(key)];
  return copy;
}

export function toPath(path: unknown): ArrayLike<unknown> {
  if (typeof path !== 'string' && isArrayLike(path)) return path;
  if (isCollection(path) && isOrdered(path)) return path.toArray();
  throw new TypeError(`Invalid keyPath: expected Ordered Collection or Array: ${path}`);
}

export function getIn(data: unknown, path: unknown, notSet?: unknown): unknown {
  const keys = toPath(path);
  for (let i = 0; i < keys.length; i++) {
    data = get(data, keys[i], ABSENT);
    if (data === ABSENT) return notSet;
  }
  return data;
}

export const hasIn = (data: unknown, path: unknown): boolean => getIn(data, path, ABSENT) !== ABSENT;
