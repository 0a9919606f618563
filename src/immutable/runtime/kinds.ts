/**
 * The base classes have methods that give every other kind, such as `toList` and `map`, and those kinds extend the base
 * classes. This table breaks that cycle, and `wiring.ts` fills it.
 */
import type { Collection } from './collection/collection.js';
import type { List } from './persistent/list.js';
import type { Map } from './persistent/map.js';
import type { Set } from './persistent/set.js';
import type { Stack } from './persistent/stack.js';
import type { Source } from './seq/source.js';
import type { Flavour } from './values/brands.js';

export interface Kinds {
  list(values?: unknown): List;
  stack(values?: unknown): Stack;
  map(entries?: unknown): Map;
  orderedMap(entries?: unknown): Map;
  set(values?: unknown): Set;
  orderedSet(values?: unknown): Set;
  range(start: number, end: number): Collection;
  /** A collection as it is, and anything else as a lazy sequence. */
  collection(value: unknown): Collection;
  keyed(entries: unknown): Collection;
  indexed(values: unknown): Collection;
  setLike(values: unknown): Collection;
  /** A lazy sequence over a source. */
  lazy(flavour: Flavour, source: Source): Collection;
}

export const kinds = {} as Kinds;
