/** The operations that make one collection of several, and several of one. */
import { kinds } from '../kinds.js';
import { Concatenated } from '../seq/joins.js';
import { ArraySource } from '../seq/origins.js';
import { flavourOf, isCollection, isIndexed, isKeyed, isOrdered } from '../values/brands.js';
import type { Collection } from './collection.js';
import { type Callback, REIFY } from './protocol.js';

export function concatenated(collection: Collection, others: unknown[]): Collection {
  const keyed = isKeyed(collection);
  const asPart = (other: unknown): Collection => {
    if (keyed) return kinds.keyed(other);
    const part = isCollection(other) ? other : kinds.indexed(Array.isArray(other) ? other : [other]);
    return isIndexed(collection) ? part : part.toSetSeq();
  };
  const parts = [collection, ...others.map(asPart)].filter((part) => part.size !== 0);
  const [first = collection] = parts;
  if (parts.length <= 1) {
    if (first === collection) return collection;
    if (keyed || (isIndexed(collection) && isIndexed(first))) return collection[REIFY](first);
  }
  return collection[REIFY](kinds.lazy(flavourOf(collection), new Concatenated(parts)));
}

/** What a piece holds for an entry, and the piece that those items make. */
const itemOf = (collection: Collection, value: unknown, key: unknown): unknown =>
  isKeyed(collection) ? [key, value] : value;

function pieceOf(collection: Collection, items: unknown[]): Collection {
  const values = kinds.lazy('indexed', new ArraySource(items));
  if (isIndexed(collection)) return collection[REIFY](values);
  return collection[REIFY](isKeyed(collection) ? values.fromEntrySeq() : values.toSetSeq());
}

export function partitioned(collection: Collection, predicate: Callback, context: unknown): Collection[] {
  const refused: unknown[] = [];
  const accepted: unknown[] = [];
  collection.__iterate((value, key) =>
    (predicate.call(context, value, key, collection) ? accepted : refused).push(itemOf(collection, value, key)),
  );
  return [pieceOf(collection, refused), pieceOf(collection, accepted)];
}

export function grouped(collection: Collection, grouper: Callback, context: unknown): Collection {
  const groups = (isOrdered(collection) ? kinds.orderedMap() : kinds.map()).asMutable();
  collection.__iterate((value, key) => {
    const name = grouper.call(context, value, key, collection);
    const item = itemOf(collection, value, key);
    const items = groups.get(name) as unknown[] | undefined;
    if (items) items.push(item);
    else groups.set(name, [item]);
  });
  return groups.asImmutable().map((items) => pieceOf(collection, items as unknown[]));
}

export function counted(collection: Collection, grouper: Callback, context: unknown): Collection {
  return kinds.map().withMutations((counts) => {
    collection.__iterate((value, key) => {
      const name = grouper.call(context, value, key, collection);
      counts.set(name, (counts.get(name, 0) as number) + 1);
    });
  });
}
