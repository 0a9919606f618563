/** The public face of each class: a function that works with or without `new`, and that `instanceof` recognises. */
import * as base from './collection/collection.js';
import { IndexedCollection } from './collection/indexed.js';
import { KeyedCollection } from './collection/keyed.js';
import { BaseIterator } from './collection/protocol.js';
import { SetCollection } from './collection/set.js';
import { type Class, factory } from './faces.js';
import * as list from './persistent/list.js';
import * as map from './persistent/map.js';
import { recordType } from './persistent/record-type.js';
import * as record from './persistent/record.js';
import * as set from './persistent/set.js';
import * as stack from './persistent/stack.js';
import { toCollection, toIndexed, toKeyed, toSeq, toSetLike } from './seq/coerce.js';
import * as formula from './seq/range.js';
import { IndexedSeq, KeyedSeq, SetSeq } from './seq/seq.js';
import * as brands from './values/brands.js';

/** A factory of one argument. It can be called with `new`, also where `make` is an arrow function and cannot. */
function converter<S extends object>(
  name: string,
  kind: Class | Class[],
  parent: object,
  make: (value: unknown) => unknown,
  statics?: S,
) {
  return factory(
    name,
    kind,
    parent,
    function (value: unknown) {
      return make(value);
    },
    statics,
  );
}

const of =
  (make: (values: unknown) => unknown) =>
  (...values: unknown[]) =>
    make(values);

export const Collection = converter('Collection', base.Collection, Function.prototype, toCollection);
const Keyed = converter('KeyedCollection', KeyedCollection, Collection, toKeyed);
const Indexed = converter('IndexedCollection', IndexedCollection, Collection, toIndexed);
const SetLike = converter('SetCollection', SetCollection, Collection, toSetLike);
Object.assign(Collection, { Keyed, Indexed, Set: SetLike, Iterator: BaseIterator });

/** The three flavours of `Seq` have no class in common but `Collection`, so this one only gives `Seq` a prototype. */
abstract class AnySeq extends base.Collection {}

export const Seq = converter('Seq', [AnySeq, KeyedSeq, IndexedSeq, SetSeq], Collection, toSeq, { isSeq: brands.isSeq });
const SeqIndexed = converter('IndexedSeq', IndexedSeq, Seq, (values) => toIndexed(values).toSeq(), {
  of: of(toIndexed),
});
Object.assign(Seq, {
  Keyed: converter('KeyedSeq', KeyedSeq, Seq, (entries) => toKeyed(entries).toSeq()),
  Indexed: SeqIndexed,
  Set: converter('SetSeq', SetSeq, Seq, (values) => toSetLike(values).toSeq(), { of: of(toSetLike) }),
});

export const Range = factory('Range', formula.Range, SeqIndexed, formula.range);

export const Repeat = factory('Repeat', formula.Repeat, SeqIndexed, formula.repeat);

export const List = converter('List', list.List, Indexed, list.toList, { of: of(list.toList), isList: brands.isList });

export const Stack = converter('Stack', stack.Stack, Indexed, stack.toStack, {
  of: of(stack.toStack),
  isStack: brands.isStack,
});

export const Map = converter('Map', map.Map, Keyed, map.toMap, { isMap: brands.isMap });

export const OrderedMap = converter('OrderedMap', map.OrderedMap, Map, map.toOrderedMap, {
  of: of(map.toOrderedMap),
  isOrderedMap: brands.isOrderedMap,
});

/** Combines the last of some sets with the others. */
const across = (method: 'union' | 'intersect') => (sets: unknown) => {
  const others = toCollection(sets).toArray();
  return set.toSet(others.pop())[method](...others);
};

const fromKeys = (make: (values: unknown) => unknown) => (entries: unknown) => make(toKeyed(entries).keySeq());

export const Set = converter('Set', set.Set, SetLike, set.toSet, {
  of: of(set.toSet),
  fromKeys: fromKeys(set.toSet),
  union: across('union'),
  intersect: across('intersect'),
  isSet: brands.isSet,
});

export const OrderedSet = converter('OrderedSet', set.OrderedSet, Set, set.toOrderedSet, {
  of: of(set.toOrderedSet),
  fromKeys: fromKeys(set.toOrderedSet),
  isOrderedSet: brands.isOrderedSet,
});

export const Record = factory('Record', record.Record, Function.prototype, recordType, {
  isRecord: brands.isRecord,
  getDescriptiveName: record.recordName,
});
