/**
 * Immutable.js tells collections apart by marks under well-known string keys, and so do test runners and other tools.
 * Ours bear the same marks, so each package recognises the other's collections.
 */
import type { Collection } from '../collection/collection.js';
import type { Record } from '../persistent/record.js';

export const COLLECTION = '@@__IMMUTABLE_ITERABLE__@@';
export const KEYED = '@@__IMMUTABLE_KEYED__@@';
export const INDEXED = '@@__IMMUTABLE_INDEXED__@@';
export const ORDERED = '@@__IMMUTABLE_ORDERED__@@';
export const SEQ = '@@__IMMUTABLE_SEQ__@@';
export const LIST = '@@__IMMUTABLE_LIST__@@';
export const MAP = '@@__IMMUTABLE_MAP__@@';
export const SET = '@@__IMMUTABLE_SET__@@';
export const STACK = '@@__IMMUTABLE_STACK__@@';
export const RECORD = '@@__IMMUTABLE_RECORD__@@';

/** Any value, seen as a bag of properties. */
export type Properties = { [key: PropertyKey]: unknown };
export const propertiesOf = (value: unknown): Properties => value as Properties;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

// Each predicate spells out its own look-up, which lets the engine specialise them one by one.
export const isCollection = (value: unknown): value is Collection => !!value && !!propertiesOf(value)[COLLECTION];
export const isRecord = (value: unknown): value is Record => !!value && !!propertiesOf(value)[RECORD];
export const isKeyed = (value: unknown): boolean => !!value && !!propertiesOf(value)[KEYED];
export const isIndexed = (value: unknown): boolean => !!value && !!propertiesOf(value)[INDEXED];
export const isOrdered = (value: unknown): boolean => !!value && !!propertiesOf(value)[ORDERED];
export const isSeq = (value: unknown): boolean => !!value && !!propertiesOf(value)[SEQ];
export const isList = (value: unknown): boolean => !!value && !!propertiesOf(value)[LIST];
export const isMap = (value: unknown): boolean => !!value && !!propertiesOf(value)[MAP];
export const isSet = (value: unknown): boolean => !!value && !!propertiesOf(value)[SET];
export const isStack = (value: unknown): boolean => !!value && !!propertiesOf(value)[STACK];

export const isImmutable = (value: unknown): value is Collection | Record => isCollection(value) || isRecord(value);
export const isAssociative = (value: unknown): boolean => isKeyed(value) || isIndexed(value);
export const isOrderedMap = (value: unknown): boolean => isMap(value) && isOrdered(value);
export const isOrderedSet = (value: unknown): boolean => isSet(value) && isOrdered(value);

export type Flavour = 'keyed' | 'indexed' | 'set';
export const flavourOf = (collection: unknown): Flavour =>
  isKeyed(collection) ? 'keyed' : isIndexed(collection) ? 'indexed' : 'set';
