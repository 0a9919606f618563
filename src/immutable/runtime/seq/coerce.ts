/** Reading any argument as a collection of a wanted flavour. What comes out is always one of ours. */
import { Collection } from '../collection/collection.js';
import { kinds } from '../kinds.js';
import {
  flavourOf,
  isCollection,
  isIndexed,
  isKeyed,
  isObject,
  isOrdered,
  isRecord,
  isSeq,
  propertiesOf,
} from '../values/brands.js';
import { isArrayLike, iteratorMethodOf } from '../values/plain.js';
import { ArraySource, IterableSource, ObjectSource } from './origins.js';
import { IndexedSeq, KeyedSeq } from './seq.js';
import { ForeignView } from './views.js';

const EMPTY = new IndexedSeq(new ArraySource([]));

/** A collection or record as one of our collections. One from Immutable.js is wrapped, not copied. */
function adopt(value: unknown): Collection | undefined {
  if (value instanceof Collection) return value;
  if (isRecord(value)) return adopt(value.toSeq());
  if (!isCollection(value)) return undefined;
  return kinds.lazy(flavourOf(value), new ForeignView(value, isOrdered(value) || !isSeq(value)));
}

function listed(value: unknown): Collection | undefined {
  if (isArrayLike(value)) return new IndexedSeq(new ArraySource(value));
  return iteratorMethodOf(value) && new IndexedSeq(new IterableSource(value));
}

/** Whether a value is read by its properties, as it is neither a collection nor a list of anything. */
export const isPlainRecord = (value: unknown): value is object =>
  isObject(value) && !iteratorMethodOf(value) && !isArrayLike(value);

function refuse(expected: string, value: unknown): never {
  throw new TypeError(`Expected Array or collection object of ${expected}: ${value}`);
}

const ownEntries = (value: unknown, expected: string): Collection =>
  typeof value === 'object' ? new KeyedSeq(new ObjectSource(value!)) : refuse(`${expected}, or keyed object`, value);

/** Picks the flavour that suits the value. A native `Map` iterates by its `entries`, and a native `Set` by its `keys`. */
export function toCollection(value: unknown): Collection {
  if (value == null) return EMPTY;
  const collection = adopt(value);
  if (collection) return collection;
  const values = listed(value);
  if (!values) return ownEntries(value, 'values');
  const method = iteratorMethodOf(value);
  if (method && method === propertiesOf(value).entries) return values.fromEntrySeq();
  return method && method === propertiesOf(value).keys ? values.toSetSeq() : values;
}

export const toSeq = (value: unknown): Collection => toCollection(value).toSeq();

export function toKeyed(value: unknown): Collection {
  if (value == null) return EMPTY.toKeyedSeq();
  const collection = adopt(value) ?? listed(value) ?? ownEntries(value, '[k, v] entries');
  return isKeyed(collection) ? collection : collection.fromEntrySeq();
}

export function toIndexed(value: unknown): Collection {
  if (value == null) return EMPTY;
  const collection = adopt(value) ?? listed(value) ?? refuse('values', value);
  return isIndexed(collection) ? collection : isKeyed(collection) ? collection.entrySeq() : collection.toIndexedSeq();
}

export function toSetLike(value: unknown): Collection {
  const collection = adopt(value);
  return collection && flavourOf(collection) === 'set' ? collection : toIndexed(collection ?? value).toSetSeq();
}
