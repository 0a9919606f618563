/**
 * Batches of changes: `withMutations`, `asMutable` and `asImmutable`, on the core's ownership scheme.
 *
 * A collection in a batch takes each new state itself, where any other makes a new collection for it.
 */
import { type Owner, newOwner } from '../../../core/ownership.js';
import { HASH } from '../collection/protocol.js';

export const BATCH = '__ownerID';
/** Makes another collection with the same contents, in no batch. */
export const COPY = Symbol('copy');

export interface Batch {
  owner: Owner;
  altered: boolean;
}

export interface Batchable<C> {
  [BATCH]: Batch | undefined;
  [HASH]: number | undefined;
  [COPY](): C;
  asImmutable(): C;
}

export function asMutable<C extends Batchable<C>>(collection: C): C {
  if (collection[BATCH]) return collection;
  const copy = collection[COPY]();
  // A library such as extendable-immutable makes subclasses, whose methods a batch must have too.
  const prototype: object = Object.getPrototypeOf(collection);
  if (Object.getPrototypeOf(copy) !== prototype) Object.setPrototypeOf(copy, prototype);
  copy[BATCH] = { owner: newOwner(), altered: false };
  return copy;
}

export function asImmutable<C extends Batchable<C>>(collection: C): C {
  if (collection[BATCH]) collection[BATCH] = undefined;
  return collection;
}

export const wasAltered = (collection: Batchable<unknown>): boolean => collection[BATCH]?.altered ?? false;

export function withMutations<C extends Batchable<C>>(collection: C, change: (mutable: C) => unknown): C {
  const mutable = asMutable(collection);
  change(mutable);
  return mutable !== collection && wasAltered(mutable) ? mutable.asImmutable() : collection;
}

/** Notes that a collection in a batch has changed. */
export function alter<C extends Batchable<unknown>>(collection: C): C {
  collection[BATCH]!.altered = true;
  collection[HASH] = undefined;
  return collection;
}

/** To be called before a tree is shared or traversed: from then on, the batch copies the nodes that it has now. */
export function release(collection: Batchable<unknown>): void {
  const batch = collection[BATCH];
  if (batch) batch.owner = newOwner();
}
