/** A lazy sequence is a flavour (keyed, indexed or set) over a *source*, which says where its entries come from. */
import type { Collection } from '../collection/collection.js';
import { type Callback, type Pull, drain } from '../collection/protocol.js';
import type { Queries } from '../collection/queries.js';

export const SOURCE = '_source';

export abstract class Source {
  /** The number of entries, if it is known without a traversal. */
  declare size: number | undefined;

  /** `seq` is the sequence that is being read, for the callbacks that are given it. */
  abstract pull(reverse: boolean, seq: Collection): Pull;

  /** Pushes, and counts the visits. A source overrides this where a plain loop is quicker. */
  each(visit: Callback, reverse: boolean, seq: Collection): number {
    return drain(this.pull(reverse, seq), visit, seq);
  }

  /** Whether it can run from the end. One that cannot is cached first. */
  get reversible(): boolean {
    return true;
  }

  /** Whether its keys are its positions, as an indexed sequence needs. If not, the sequence numbers the values. */
  get numbered(): boolean {
    return false;
  }

  /** Whether the entries are in memory already, so that there is nothing to cache. */
  get stored(): boolean {
    return false;
  }

  /** Whether a keyed sequence over it counts as ordered, which matters to `equals` and `hashCode`. */
  get ordered(): boolean {
    return false;
  }

  /** Whether a test runner may list the entries. */
  get printable(): boolean {
    return this.stored || !!this.viewed;
  }

  /** The collection that it merely shows in another way, which is the one to cache. */
  get viewed(): Collection | undefined {
    return undefined;
  }

  // Short cuts. Without one, the sequence finds the answer by a traversal.
  get?(key: unknown, notSet: unknown, seq: Queries): unknown;
  has?(key: unknown): boolean;
  includes?(value: unknown): boolean;
  reverse?(): Collection;
  flip?(): Collection;
  valueSeq?(): Collection | undefined;
  fromEntrySeq?(): Collection;
}

/** The size of a collection, counted once if it is not known. */
export function sizeOf(collection: Queries): number {
  if (collection.size !== undefined) return collection.size;
  const size = collection.__iterate(() => true);
  Reflect.set(collection, 'size', size);
  return size;
}

/** The collection with its entries in memory, if it is a lazy one. */
export const cached = (collection: Collection & { cacheResult?(): Collection }): Collection =>
  collection.cacheResult?.() ?? collection;
