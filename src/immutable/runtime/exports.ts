/** Every run-time value of Immutable.js 5.2, under its name there. */
import './wiring.js';

export { PairSorting } from './collection/ordering.js';
export {
  Collection,
  Collection as Iterable,
  List,
  Map,
  OrderedMap,
  OrderedSet,
  Range,
  Record,
  Repeat,
  Seq,
  Set,
  Stack,
} from './factories.js';
export { get, getIn, has, hasIn, remove, set } from './functional/access.js';
export { fromJS } from './functional/from-js.js';
export { merge, mergeDeep, mergeDeepWith, mergeWith } from './functional/merge.js';
export { removeIn, setIn, update, updateIn } from './functional/update.js';
export {
  isAssociative,
  isCollection,
  isImmutable,
  isIndexed,
  isKeyed,
  isList,
  isMap,
  isOrdered,
  isOrderedMap,
  isOrderedSet,
  isRecord,
  isSeq,
  isSet,
  isStack,
} from './values/brands.js';
export { hash } from './values/hash.js';
export { is, isValueObject } from './values/is.js';
export { isPlainObject } from './values/plain.js';

/** The release of Immutable.js whose behaviour this is. */
export const version = '5.2.1';
