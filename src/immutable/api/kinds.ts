import type { Collection } from './collection.js';
import type { List } from './list.js';
import type { Map, OrderedMap } from './map.js';
import type { Seq } from './seq.js';
import type { OrderedSet, Set } from './set.js';
import type { Stack } from './stack.js';

/**
 * Every kind of collection, holding keys `K` and values `V`. A method such as `map` is declared once, in `methods/`,
 * and looks up its result here: `Kinds<number, string>['List']` is `List<string>`. Indexed kinds and sets ignore `K`.
 *
 * Each kind marks its parameters `out`. Left to work that out, the compiler walks this whole cyclic family in every
 * program, which takes it seconds and can overflow its stack.
 */
export interface Kinds<K, V> {
  Collection: Collection<K, V>;
  'Collection.Keyed': Collection.Keyed<K, V>;
  'Collection.Indexed': Collection.Indexed<V>;
  'Collection.Set': Collection.Set<V>;
  Seq: Seq<K, V>;
  'Seq.Keyed': Seq.Keyed<K, V>;
  'Seq.Indexed': Seq.Indexed<V>;
  'Seq.Set': Seq.Set<V>;
  List: List<V>;
  Stack: Stack<V>;
  Map: Map<K, V>;
  OrderedMap: OrderedMap<K, V>;
  Set: Set<V>;
  OrderedSet: OrderedSet<V>;
}

/** The name of a row of the table. */
export type Kind = keyof Kinds<unknown, unknown>;
