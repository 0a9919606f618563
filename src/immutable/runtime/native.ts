/** Shallow conversions between the Immutable.js kinds and the native ones. Nothing else here imports the latter. */
import '../../wiring.js';
import { HashMap } from '../../collections/hash-map.js';
import { HashSet } from '../../collections/hash-set.js';
import * as keyed from '../../collections/keyed/keyed.js';
import { ListMethods, List as NativeList } from '../../collections/list.js';
import { OrderedMap } from '../../collections/ordered-map.js';
import { OrderedSet } from '../../collections/ordered-set.js';
import { TREE, WRAP } from '../../collections/tree-seq.js';
import { Vector } from '../../collections/vector.js';
import * as champ from '../../core/champ/operations.js';
import { Table } from '../../core/ordered/table.js';
import { refuse } from '../../values/checks.js';
import type { Equivalence } from '../../values/equivalence.js';
import type { Trie } from './persistent/hash-order.js';
import { checkListSize, detached, tidied } from './persistent/list-tree.js';
import { List, toList, treeOf } from './persistent/list.js';
import { type Map, toMap, toOrderedMap } from './persistent/map.js';
import { type Set, toOrderedSet, toSet } from './persistent/set.js';
import { TOP, stackOver, toStack } from './persistent/stack.js';
import { OVER, storeOf } from './persistent/stored.js';
import { Hashed, MOST_IN_ROW, Ordered, type Store, markOf } from './persistent/stores.js';
import { isList, isMap, isOrdered, isSet, isStack } from './values/brands.js';
import { KEYS } from './values/hash.js';

type NativeKeyed = keyed.AnyKeyed & Iterable<unknown> & { readonly size: number };

const withOwnBuffers = ({ byKey, inOrder }: Table<unknown, unknown>) => new Table(byKey, detached(inOrder));

function keyedToNative(collection: Map | Set): unknown {
  const ordered = isOrdered(collection);
  const empty = isMap(collection)
    ? (ordered ? OrderedMap : HashMap).empty(KEYS)
    : (ordered ? OrderedSet : HashSet).empty(KEYS);
  const store = storeOf(collection);
  if (store instanceof Hashed) return empty[keyed.REMAKE](store.trie);
  if (store instanceof Ordered) return empty[keyed.REMAKE](withOwnBuffers(store.table));
  return empty[keyed.FILLED]('toNative', collection);
}

/**
 * O(1), but O(n) for a `Stack`. A `List` gives a `Vector`, a `Stack` a `List`, a `Map` a `HashMap`, a `Set` a `HashSet`,
 * and the ordered kinds their namesakes. A map or set goes on comparing its keys by `is`, so none of them merge.
 */
export function toNative(collection: unknown): unknown {
  if (isList(collection)) return Vector.empty()[WRAP](detached(treeOf(toList(collection))));
  if (isStack(collection)) {
    const stack = toStack(collection);
    return stack[TOP] instanceof ListMethods ? stack[TOP] : NativeList.from(stack);
  }
  if (isMap(collection)) return keyedToNative((isOrdered(collection) ? toOrderedMap : toMap)(collection));
  if (isSet(collection)) return keyedToNative((isOrdered(collection) ? toOrderedSet : toSet)(collection));
  return refuse(TypeError, 'toNative', 'a List, Stack, Map, Set, OrderedMap or OrderedSet', collection);
}

/** Whether `is` would keep these keys apart and put each in the same place, as it does with small integers. */
function fits(trie: Trie, rule: Equivalence<unknown>): boolean {
  return rule === KEYS || !champ.each(trie, (key) => Object(key) === key || rule.hash(key) !== KEYS.hash(key));
}

/** The native collection's own tree as a store, if its keys allow that. */
function sharedStore(native: NativeKeyed, ordered: boolean): Store | undefined {
  const rule = native[keyed.STORE].rule as Equivalence<unknown>;
  if (ordered) {
    const table = native[keyed.ROOT] as Table<unknown, unknown>;
    return fits(table.byKey, rule) ? new Ordered(withOwnBuffers(table)) : undefined;
  }
  const trie = native[keyed.ROOT] as Trie;
  return native.size > MOST_IN_ROW && fits(trie, rule) ? new Hashed(trie) : undefined;
}

/**
 * The reverse of {@link toNative}. O(1) for a `Vector`, a `List` and a map that came from `toNative`; otherwise O(n).
 * A map or set shares its tree if its keys hash alike under both rules.
 */
export function fromNative(native: unknown): unknown {
  if (native instanceof Vector) {
    checkListSize(native.size);
    return new List(tidied(detached(native[TREE])));
  }
  if (native instanceof ListMethods) return stackOver(native);
  if (native instanceof HashMap || native instanceof OrderedMap) {
    const make = native instanceof OrderedMap ? toOrderedMap : toMap;
    const store = sharedStore(native, native instanceof OrderedMap);
    return store ? make()[OVER](store) : make([...native]);
  }
  if (native instanceof HashSet || native instanceof OrderedSet) {
    const make = native instanceof OrderedSet ? toOrderedSet : toSet;
    const store = sharedStore(native, native instanceof OrderedSet);
    return store ? make()[OVER](store.map((_, member) => markOf(member))) : make([...native]);
  }
  return refuse(TypeError, 'fromNative', 'a Vector, List, HashMap, HashSet, OrderedMap or OrderedSet', native);
}
