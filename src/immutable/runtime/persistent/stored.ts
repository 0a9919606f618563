/** What maps and sets have in common: a store, which a batch replaces in place. */
import { BATCH, type Batchable, alter, release } from './batch.js';
import type { Store } from './stores.js';

export const STORE = '_store';
/** Makes a collection of the receiver's kind over a store. */
export const OVER = Symbol('over');

interface Stored<C> extends Batchable<C> {
  size: number;
  [STORE]: Store;
  [OVER](store: Store): C;
}

/** A collection's store, safe to keep. */
export function storeOf(collection: Stored<unknown>): Store {
  release(collection);
  return collection[STORE];
}

export function withStore<C extends Stored<C>>(collection: C, store: Store): C {
  if (!collection[BATCH]) return store === collection[STORE] ? collection : collection[OVER](store);
  // The same store may have changed in place, but only in a batch that has been altered before.
  if (store === collection[STORE] && !collection[BATCH].altered) return collection;
  collection[STORE] = store;
  collection.size = store.size;
  return alter(collection);
}
