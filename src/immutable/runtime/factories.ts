/** The public face of each class: a function that works with or without `new`, and that `instanceof` recognises. */
import * as base from './collection/collection.js';
import { IndexedCollection } from './collection/indexed.js';
import { KeyedCollection } from './collection/keyed.js';
import { BaseIterator } from './collection/protocol.js';
import { SetCollection } from './collection/set.js';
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

/** Makes a function stand for a class. It is then also the `constructor` of the class's instances. */
function factory<F extends (...args: never[]) => unknown, S extends object>(
  name: string,
  { prototype }: { prototype: object },
  make: F,
  statics?: S,
): F & S {
  make.prototype = prototype;
  Object.defineProperty(prototype, 'constructor', { value: make });
  return Object.assign(Object.defineProperty(make, 'name', { value: name }), statics);
}

/** A function of one argument that can be called with `new`, as an arrow function cannot. */
const constructible = <R>(make: (value: unknown) => R) =>
  function (value?: unknown): R {
    return make(value);
  };

export const Collection = factory('Collection', base.Collection, constructible(toCollection), {
  Keyed: factory('KeyedCollection', KeyedCollection, constructible(toKeyed)),
  Indexed: factory('IndexedCollection', IndexedCollection, constructible(toIndexed)),
  Set: factory('SetCollection', SetCollection, constructible(toSetLike)),
  Iterator: BaseIterator,
});

/** The three flavours of `Seq` have no class in common but `Collection`, so this one only answers `instanceof`. */
abstract class AnySeq extends base.Collection {}

export const Seq = factory('Seq', AnySeq, constructible(toSeq), {
  isSeq: brands.isSeq,
  Keyed: factory(
    'KeyedSeq',
    KeyedSeq,
    constructible((entries) => toKeyed(entries).toSeq()),
  ),
  Indexed: factory(
    'IndexedSeq',
    IndexedSeq,
    constructible((values) => toIndexed(values).toSeq()),
    {
      of: (...values: unknown[]) => toIndexed(values),
    },
  ),
  Set: factory(
    'SetSeq',
    SetSeq,
    constructible((values) => toSetLike(values).toSeq()),
    {
      of: (...values: unknown[]) => toSetLike(values),
    },
  ),
});

Object.defineProperty(Seq, Symbol.hasInstance, {
  value: (value: unknown) => value instanceof base.Collection && brands.isSeq(value),
});

export const List = factory('List', list.List, constructible(list.toList), {
  of: (...values: unknown[]) => list.toList(values),
  isList: brands.isList,
});

export const Stack = factory('Stack', stack.Stack, constructible(stack.toStack), {
  of: (...values: unknown[]) => stack.toStack(values),
  isStack: brands.isStack,
});

export const Map = factory('Map', map.Map, constructible(map.toMap), { isMap: brands.isMap });

export const OrderedMap = factory('OrderedMap', map.OrderedMap, constructible(map.toOrderedMap), {
  of: (...entries: unknown[]) => map.toOrderedMap(entries),
  isMap: brands.isMap,
  isOrderedMap: brands.isOrderedMap,
});

/** Combines the last of some sets with the others. */
const across = (method: 'union' | 'intersect') => (sets: unknown) => {
  const others = toCollection(sets).toArray();
  return set.toSet(others.pop())[method](...others);
};

const setStatics = (make: (values: unknown) => set.Set) => ({
  of: (...values: unknown[]) => make(values),
  fromKeys: (entries: unknown) => make(toKeyed(entries).keySeq()),
  union: across('union'),
  intersect: across('intersect'),
  isSet: brands.isSet,
});

export const Set = factory('Set', set.Set, constructible(set.toSet), setStatics(set.toSet));

export const OrderedSet = factory('OrderedSet', set.OrderedSet, constructible(set.toOrderedSet), {
  ...setStatics(set.toOrderedSet),
  isOrderedSet: brands.isOrderedSet,
});

export const Record = factory('Record', record.Record, recordType, {
  isRecord: brands.isRecord,
  getDescriptiveName: record.recordName,
});

export const Range = factory('Range', formula.Range, formula.range);

export const Repeat = factory('Repeat', formula.Repeat, formula.repeat);
