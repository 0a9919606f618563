/** Equality and hashing of whole collections, from either package. */
import { ABSENT } from '../../../core/rules.js';
import { cached } from '../seq/source.js';
import { flavourOf, isCollection, isKeyed, isOrdered } from '../values/brands.js';
import { finishHash, hash, hashPair } from '../values/hash.js';
import { is } from '../values/is.js';
import type { Collection } from './collection.js';
import { HASH, newSlot, pullFrom } from './protocol.js';

/** Whether hashes that are known already tell two collections apart. */
export const hashedApart = (a: Collection, b: Collection): boolean =>
  a[HASH] !== b[HASH] && a[HASH] !== undefined && b[HASH] !== undefined;

/** Collections are equal if they have one flavour, are both ordered or both not, and hold equal entries. */
export function equalCollections(a: Collection, b: unknown): boolean {
  if (a === b) return true;
  if (!isCollection(b) || flavourOf(a) !== flavourOf(b) || isOrdered(a) !== isOrdered(b) || hashedApart(a, b))
    return false;
  if (a.size !== undefined && b.size !== undefined && (a.size !== b.size || a.size === 0)) return a.size === b.size;
  if (isOrdered(a)) return equalInOrder(a, b);
  // Look-ups go to a side that is in memory.
  return a.size === undefined && b.size !== undefined ? holdsJust(b, a) : holdsJust(a.size ? a : cached(a), b);
}

function equalInOrder(a: Collection, b: Collection): boolean {
  const keyed = isKeyed(a);
  const next = pullFrom(a);
  const slot = newSlot();
  return b.every((value, key) => next(slot) && is(slot.value, value) && (!keyed || is(slot.key, key))) && !next(slot);
}

function holdsJust(holder: Collection, entries: Collection): boolean {
  const keyed = isKeyed(holder);
  let same = true;
  const count = entries.__iterate(
    (value, key) => (same = keyed ? is(holder.get(key, ABSENT), value) : holder.has(value)),
  );
  return same && count === holder.size;
}

export function hashCollection(collection: Collection): number {
  if (collection.size === Infinity) return 0;
  const keyed = isKeyed(collection);
  const ordered = isOrdered(collection);
  let running = ordered ? 1 : 0;
  const size = collection.__iterate((value, key) => {
    running = ((ordered ? 31 * running : running) + (keyed ? hashPair(hash(value), hash(key)) : hash(value))) | 0;
  });
  return finishHash(running, size);
}
