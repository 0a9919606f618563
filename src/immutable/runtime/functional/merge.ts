/** Merging collections, records, arrays and plain objects. Keyed data merges by key, and the rest concatenates. */
import { ABSENT } from '../../../core/rules.js';
import type { Collection } from '../collection/collection.js';
import { kinds } from '../kinds.js';
import { flavourOf, isImmutable, propertiesOf } from '../values/brands.js';
import { asKey, isDataStructure, isUnsafeKey, shallowCopy } from '../values/plain.js';
import { updateIn } from './update.js';

/** Settles a key that both sides have. */
export type Merger = (old: unknown, next: unknown, key: unknown) => unknown;

interface Mergeable {
  mergeWith?(merger: Merger, ...sources: unknown[]): unknown;
  merge?(...sources: unknown[]): unknown;
  concat?(...sources: unknown[]): unknown;
}

export function checkMerger(merger: Merger): Merger {
  if (typeof merger !== 'function') throw new TypeError(`Invalid merger function: ${merger}`);
  return merger;
}

/** Writes the entries of a source into a map or record that is in a batch. */
export function mergeEntries(
  target: { get(key: unknown, notSet: unknown): unknown; set(key: unknown, value: unknown): unknown },
  source: Collection,
  merger: Merger | undefined,
): void {
  source.forEach((value, key) => {
    const old = merger ? target.get(key, ABSENT) : ABSENT;
    target.set(key, old === ABSENT ? value : merger!(old, value, key));
  });
}

function mergeAll(data: unknown, sources: unknown[], merger?: Merger): unknown {
  if (!isDataStructure(data)) throw new TypeError(`Cannot merge into non-data-structure value: ${data}`);
  if (isImmutable(data)) {
    const target = data as Mergeable;
    if (typeof merger === 'function' && target.mergeWith) return target.mergeWith(merger, ...sources);
    return target.merge ? target.merge(...sources) : target.concat!(...sources);
  }
  let result = data;
  const write = (key: PropertyKey, value: unknown): void => {
    if (result === data) result = shallowCopy(data);
    propertiesOf(result)[key] = value;
  };
  for (const source of sources) {
    if (Array.isArray(data)) kinds.indexed(source).forEach((value) => write((result as unknown[]).length, value));
    else {
      kinds.keyed(source).forEach((value, key) => {
        if (isUnsafeKey(key)) return;
        const old = Object.hasOwn(result, asKey(key)) ? propertiesOf(result)[asKey(key)] : ABSENT;
        const next = merger && old !== ABSENT ? merger(old, value, key) : value;
        if (next !== old) write(asKey(key), next);
      });
    }
  }
  return result;
}

const alike = (a: unknown, b: unknown): boolean =>
  isDataStructure(a) && isDataStructure(b) && flavourOf(kinds.collection(a)) === flavourOf(kinds.collection(b));

/** A merger that goes on into data of one flavour, and leaves other conflicts to `merger` or the newer value. */
function deepened(merger: Merger | undefined): Merger {
  const deep: Merger = (old, next, key) =>
    alike(old, next) ? mergeAll(old, [next], deep) : merger ? merger(old, next, key) : next;
  return deep;
}

export const merge = (data: unknown, ...sources: unknown[]): unknown => mergeAll(data, sources);

export const mergeWith = (merger: Merger, data: unknown, ...sources: unknown[]): unknown =>
  mergeAll(data, sources, merger);

export const mergeDeepWith = (merger: Merger | undefined, data: unknown, ...sources: unknown[]): unknown =>
  mergeAll(data, sources, deepened(merger));

export const mergeDeep = (data: unknown, ...sources: unknown[]): unknown => mergeDeepWith(undefined, data, ...sources);

export const mergeIn = (data: unknown, path: unknown, sources: unknown[]): unknown =>
  updateIn(data, path, kinds.map(), (inner: unknown) => mergeAll(inner, sources));

export const mergeDeepIn = (data: unknown, path: unknown, sources: unknown[]): unknown =>
  updateIn(data, path, kinds.map(), (inner: unknown) => mergeDeep(inner, ...sources));
