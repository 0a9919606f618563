/** Changing a value deep inside nested data. Only what lies along the path is copied. */
import { ABSENT } from '../../../core/rules.js';
import type { Updater } from '../collection/protocol.js';
import { kinds } from '../kinds.js';
import { isImmutable } from '../values/brands.js';
import { isDataStructure, quoted } from '../values/plain.js';
import { get, remove, set, toPath } from './access.js';

/**
 * Gives `data` with the value at `keys[depth…]` updated. `ABSENT` stands for a missing value on the way down, and for
 * a removal on the way up. A missing level becomes a `Map` under an immutable parent, and an object under a plain one.
 */
function updateAt(
  data: unknown,
  keys: ArrayLike<unknown>,
  depth: number,
  underImmutable: boolean,
  notSet: unknown,
  updater: Updater,
): unknown {
  const missing = data === ABSENT;
  if (depth === keys.length) {
    const before = missing ? notSet : data;
    const after = updater(before);
    return after === before ? data : after;
  }
  const immutable = missing ? underImmutable : isImmutable(data);
  if (!missing && !immutable && !isDataStructure(data)) {
    const walked = Array.from(keys).slice(0, depth).map(quoted);
    throw new TypeError(`Cannot update within non-data-structure value in path [${walked}]: ${data}`);
  }
  const key = keys[depth];
  const before = missing ? ABSENT : get(data, key, ABSENT);
  const after = updateAt(before, keys, depth + 1, immutable, notSet, updater);
  if (after === before) return data;
  if (after === ABSENT) return remove(data, key);
  return set(missing ? (immutable ? kinds.map() : {}) : data, key, after);
}

/** The value to use for a missing one may be left out, and the updater then takes its place. */
export function updateIn(data: unknown, path: unknown, notSet: unknown, updater?: unknown): unknown {
  if (!updater) {
    updater = notSet;
    notSet = undefined;
  }
  const result = updateAt(data, toPath(path), 0, false, notSet, updater as Updater);
  return result === ABSENT ? notSet : result;
}

export const update = (data: unknown, key: unknown, notSet: unknown, updater?: unknown): unknown =>
  updateIn(data, [key], notSet, updater);

/** The `update` method, which with one argument passes the whole collection to a function. */
export const updateMethod = (data: unknown, args: unknown[]): unknown =>
  args.length === 1 ? (args[0] as Updater)(data) : update(data, args[0], args[1], args[2]);

export const setIn = (data: unknown, path: unknown, value: unknown): unknown =>
  updateIn(data, path, ABSENT, () => value);

export const removeIn = (data: unknown, path: unknown): unknown => updateIn(data, path, () => ABSENT);
