/** Fills the table of kinds, and lets the codec reach the trees. It runs once, when the entry point is loaded. */
import { BRIDGE } from '../../core/bridge.js';
import { bridge } from './bridge.js';
import { Collection } from './collection/collection.js';
import { type Kinds, kinds } from './kinds.js';
import { toList } from './persistent/list.js';
import { toMap, toOrderedMap } from './persistent/map.js';
import { toOrderedSet, toSet } from './persistent/set.js';
import { toStack } from './persistent/stack.js';
import { toCollection, toIndexed, toKeyed, toSetLike } from './seq/coerce.js';
import { range } from './seq/range.js';
import { IndexedSeq, KeyedSeq, SetSeq } from './seq/seq.js';

const SEQS = { keyed: KeyedSeq, indexed: IndexedSeq, set: SetSeq };

Object.assign(kinds, {
  list: toList,
  stack: toStack,
  map: toMap,
  orderedMap: toOrderedMap,
  set: toSet,
  orderedSet: toOrderedSet,
  range,
  collection: toCollection,
  keyed: toKeyed,
  indexed: toIndexed,
  setLike: toSetLike,
  lazy: (flavour, source) => new SEQS[flavour](source),
} satisfies Kinds);

Object.defineProperty(Collection.prototype, BRIDGE, { value: bridge });
