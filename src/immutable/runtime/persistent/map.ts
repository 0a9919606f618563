import { type Collection, describe } from '../collection/collection.js';
import { hashedApart } from '../collection/equality.js';
import { KeyedCollection } from '../collection/keyed.js';
import { sorted } from '../collection/ordering.js';
import { type Callback, type Comparator, type Entry, HASH, PULL, type Pull, REIFY } from '../collection/protocol.js';
import {
  type Merger,
  checkMerger,
  mergeDeep,
  mergeDeepIn,
  mergeDeepWith,
  mergeEntries,
  mergeIn,
} from '../functional/merge.js';
import { removeIn, setIn, updateIn, updateMethod } from '../functional/update.js';
import { isPlainRecord, toCollection, toKeyed } from '../seq/coerce.js';
import { MAP, ORDERED, isOrdered } from '../values/brands.js';
import { BATCH, type Batch, COPY, asImmutable, asMutable, wasAltered, withMutations } from './batch.js';
import { equalTries, filled, filtered, overridden, storeOfObject } from './bulk.js';
import { OVER, STORE, storeOf, withStore } from './stored.js';
import { EMPTY_ORDERED, EMPTY_ROW, Hashed, type Store } from './stores.js';

/** A keyed collection over a store. */
export class Map extends KeyedCollection {
  declare size: number;
  declare [STORE]: Store;
  declare [BATCH]: Batch | undefined;

  constructor(store: Store) {
    super();
    this.size = store.size;
    this[STORE] = store;
    this[BATCH] = undefined;
    this[HASH] = undefined;
  }

  get [MAP](): boolean {
    return true;
  }

  [COPY](): Map {
    return new Map(this[STORE]);
  }

  [OVER](store: Store): Map {
    return store.size ? new Map(store) : EMPTY_MAP;
  }

  override [REIFY](result: unknown): Map {
    return toMap(result);
  }

  override toString(): string {
    return describe('Map', this);
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return storeOf(this).each(visit, reverse, this);
  }

  [PULL](reverse?: boolean): Pull {
    return storeOf(this).pull(reverse);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Map)) return super.equals(other);
    return !hashedApart(this, other) && (equalTries(this[STORE], other[STORE]) ?? super.equals(other));
  }

  override get(key: unknown, notSet?: unknown): unknown {
    return this[STORE].get(key, notSet);
  }

  set(key: unknown, value: unknown): Map {
    return withStore<Map>(this, this[STORE].put(key, value, this[BATCH]?.owner));
  }

  remove(key: unknown): Map {
    return withStore<Map>(this, this[STORE].remove(key, this[BATCH]?.owner));
  }

  delete(key: unknown): Map {
    return this.remove(key);
  }

  removeAll(keys: unknown): Map {
    return this.withMutations((map) => toCollection(keys).forEach((key) => map.remove(key)));
  }

  deleteAll(keys: unknown): Map {
    return this.removeAll(keys);
  }

  clear(): Map {
    return this.size ? withStore<Map>(this, this[OVER](EMPTY_ROW)[STORE]) : this;
  }

  override map(mapper: Callback, context?: unknown): Map {
    return withStore<Map>(
      this,
      storeOf(this).map((value, key) => mapper.call(context, value, key, this)),
    );
  }

  override filter(predicate: Callback, context?: unknown): Collection {
    const store = storeOf(this);
    if (!(store instanceof Hashed)) return super.filter(predicate, context);
    return this[OVER](filtered(store, (value, key) => predicate.call(context, value, key, this)));
  }

  override sortBy(mapper: Callback | undefined, comparator?: Comparator): Map {
    return toOrderedMap(sorted(this, comparator, mapper));
  }

  merge(...sources: unknown[]): Map {
    return merged(this, sources);
  }

  override concat(...sources: unknown[]): Map {
    return merged(this, sources);
  }

  mergeWith(merger: Merger, ...sources: unknown[]): Map {
    return merged(this, sources, checkMerger(merger));
  }

  mergeDeep(...sources: unknown[]): unknown {
    return mergeDeep(this, ...sources);
  }

  mergeDeepWith(merger: Merger, ...sources: unknown[]): unknown {
    return mergeDeepWith(merger, this, ...sources);
  }

  override update(...args: unknown[]): unknown {
    return updateMethod(this, args);
  }

  setIn(path: unknown, value: unknown): unknown {
    return setIn(this, path, value);
  }

  updateIn(path: unknown, notSet: unknown, updater?: unknown): unknown {
    return updateIn(this, path, notSet, updater);
  }

  removeIn(path: unknown): unknown {
    return removeIn(this, path);
  }

  deleteIn(path: unknown): unknown {
    return removeIn(this, path);
  }

  mergeIn(path: unknown, ...sources: unknown[]): unknown {
    return mergeIn(this, path, sources);
  }

  mergeDeepIn(path: unknown, ...sources: unknown[]): unknown {
    return mergeDeepIn(this, path, sources);
  }

  withMutations(change: (mutable: Map) => unknown): Map {
    return withMutations<Map>(this, change);
  }

  asMutable(): Map {
    return asMutable<Map>(this);
  }

  asImmutable(): Map {
    return asImmutable<Map>(this).size ? this : this[OVER](EMPTY_ROW);
  }

  wasAltered(): boolean {
    return wasAltered(this);
  }

  '@@transducer/init'(): Map {
    return this.asMutable();
  }

  '@@transducer/step'(result: Map, entry: Entry): Map {
    return result.set(entry[0], entry[1]);
  }

  '@@transducer/result'(result: Map): Map {
    return result.asImmutable();
  }
}

export class OrderedMap extends Map {
  get [ORDERED](): boolean {
    return true;
  }

  override [COPY](): Map {
    return new OrderedMap(this[STORE]);
  }

  override [OVER](store: Store): Map {
    return store.size ? new OrderedMap(store) : EMPTY_ORDERED_MAP;
  }

  override [REIFY](result: unknown): Map {
    return toOrderedMap(result);
  }

  override toString(): string {
    return describe('OrderedMap', this);
  }
}

const EMPTY_MAP = new Map(EMPTY_ROW);
const EMPTY_ORDERED_MAP = new OrderedMap(EMPTY_ORDERED);

function merged(map: Map, sources: unknown[], merger?: Merger): Map {
  const parts = sources.map(toKeyed).filter((part) => part.size !== 0);
  if (parts.length === 1 && map.size === 0 && !map[BATCH]) return map[REIFY](parts[0]);
  return map.withMutations((target) => {
    for (const part of parts) {
      const store = !merger && part instanceof Map && overridden(storeOf(target), storeOf(part));
      if (store) withStore(target, store);
      else mergeEntries(target, part, merger);
    }
  });
}

export function toMap(entries?: unknown): Map {
  if (entries == null) return EMPTY_MAP;
  if (entries instanceof Map && !isOrdered(entries)) return entries;
  return EMPTY_MAP[OVER](isPlainRecord(entries) ? storeOfObject(entries) : filled(EMPTY_ROW, toKeyed(entries)));
}

export function toOrderedMap(entries?: unknown): Map {
  return entries instanceof OrderedMap ? entries : EMPTY_ORDERED_MAP[OVER](filled(EMPTY_ORDERED, toKeyed(entries)));
}
