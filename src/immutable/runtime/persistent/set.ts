import { ABSENT } from '../../../core/rules.js';
import { type Collection, describe } from '../collection/collection.js';
import { hashedApart } from '../collection/equality.js';
import { zipped } from '../collection/indexed.js';
import { sorted } from '../collection/ordering.js';
import { type Callback, type Comparator, HASH, PULL, type Pull, REIFY, fill } from '../collection/protocol.js';
import { SetCollection } from '../collection/set.js';
import { toSetLike } from '../seq/coerce.js';
import type { Zipper } from '../seq/joins.js';
import { ORDERED, SET, isOrdered, isSeq, isSet, propertiesOf } from '../values/brands.js';
import { BATCH, type Batch, COPY, asImmutable, asMutable, wasAltered, withMutations } from './batch.js';
import { equalTries, filled, filtered, overridden } from './bulk.js';
import { OVER, STORE, storeOf, withStore } from './stored.js';
import { EMPTY_ORDERED, EMPTY_ROW, Hashed, type Store, markOf } from './stores.js';

/** A set over a store, in which each value is its own key. */
export class Set extends SetCollection {
  declare size: number;
  declare [STORE]: Store;
  declare [BATCH]: Batch | undefined;

  constructor(store: Store) {
    super();
    this.size = store.size;
    this[STORE] = store;
    this[BATCH] = undefined;
    this[HASH] = undefined;
  }

  get [SET](): boolean {
    return true;
  }

  [COPY](): Set {
    return new Set(this[STORE]);
  }

  [OVER](store: Store): Set {
    return store.size ? new Set(store) : EMPTY_SET;
  }

  override [REIFY](result: unknown): Set {
    return toSet(result);
  }

  override toString(): string {
    return describe('Set', this);
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return storeOf(this).each((_, key) => visit(key, key, this), reverse, this);
  }

  [PULL](reverse?: boolean): Pull {
    const next = storeOf(this).pull(reverse);
    return (slot) => next(slot) && fill(slot, slot.key, slot.key);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Set)) return super.equals(other);
    return !hashedApart(this, other) && (equalTries(this[STORE], other[STORE], () => true) ?? super.equals(other));
  }

  override has(value: unknown): boolean {
    return this[STORE].get(value, ABSENT) !== ABSENT;
  }

  add(value: unknown): Set {
    return withStore<Set>(this, this[STORE].put(value, markOf(value), this[BATCH]?.owner));
  }

  remove(value: unknown): Set {
    return withStore<Set>(this, this[STORE].remove(value, this[BATCH]?.owner));
  }

  delete(value: unknown): Set {
    return this.remove(value);
  }

  clear(): Set {
    return this.size ? withStore<Set>(this, this[OVER](EMPTY_ROW)[STORE]) : this;
  }

  override map(mapper: Callback, context?: unknown): Set {
    let changed = false;
    const values: unknown[] = [];
    this.__iterate((value) => {
      const mapped = mapper.call(context, value, value, this);
      changed ||= mapped !== value;
      values.push(mapped);
    });
    return changed ? withStore<Set>(this, this[REIFY](values)[STORE]) : this;
  }

  override filter(predicate: Callback, context?: unknown): Collection {
    const store = storeOf(this);
    if (!(store instanceof Hashed)) return super.filter(predicate, context);
    return this[OVER](filtered(store, (_, value) => predicate.call(context, value, value, this)));
  }

  override sortBy(mapper: Callback | undefined, comparator?: Comparator): Set {
    return toOrderedSet(sorted(this, comparator, mapper));
  }

  /** A string counts as one value, unless it is all that goes into an empty set. */
  union(...others: unknown[]): Set {
    const parts = others.filter((other) => propertiesOf(other).size !== 0);
    if (parts.length === 1 && this.size === 0 && !this[BATCH]) return this[REIFY](parts[0]);
    return this.withMutations((target) => {
      for (const part of parts) {
        const store = part instanceof Set && overridden(storeOf(target), storeOf(part));
        if (store) withStore(target, store);
        else toSetLike(typeof part === 'string' ? [part] : part).forEach((value) => target.add(value));
      }
    });
  }

  merge(...others: unknown[]): Set {
    return this.union(...others);
  }

  override concat(...others: unknown[]): Set {
    return this.union(...others);
  }

  intersect(...others: unknown[]): Set {
    const parts = others.map(searchable);
    return without(this, (value) => !parts.every((part) => part.includes(value)));
  }

  subtract(...others: unknown[]): Set {
    const parts = others.map(searchable);
    return without(this, (value) => parts.some((part) => part.includes(value)));
  }

  withMutations(change: (mutable: Set) => unknown): Set {
    return withMutations<Set>(this, change);
  }

  asMutable(): Set {
    return asMutable<Set>(this);
  }

  asImmutable(): Set {
    return asImmutable<Set>(this).size ? this : this[OVER](EMPTY_ROW);
  }

  wasAltered(): boolean {
    return wasAltered(this);
  }

  '@@transducer/init'(): Set {
    return this.asMutable();
  }

  '@@transducer/step'(result: Set, value: unknown): Set {
    return result.add(value);
  }

  '@@transducer/result'(result: Set): Set {
    return result.asImmutable();
  }
}

export class OrderedSet extends Set {
  get [ORDERED](): boolean {
    return true;
  }

  override [COPY](): Set {
    return new OrderedSet(this[STORE]);
  }

  override [OVER](store: Store): Set {
    return store.size ? new OrderedSet(store) : EMPTY_ORDERED_SET;
  }

  override [REIFY](result: unknown): Set {
    return toOrderedSet(result);
  }

  override toString(): string {
    return describe('OrderedSet', this);
  }

  zip(...others: unknown[]): Collection {
    return zipped(this, others);
  }

  zipAll(...others: unknown[]): Collection {
    return zipped(this, others, undefined, true);
  }

  zipWith(zipper: Zipper, ...others: unknown[]): Collection {
    return zipped(this, others, zipper);
  }
}

const EMPTY_SET = new Set(EMPTY_ROW);
const EMPTY_ORDERED_SET = new OrderedSet(EMPTY_ORDERED);

/** An operand that is quick to search. A lazy one may be endless, and is left as it is. */
function searchable(operand: unknown): Collection {
  return isSeq(operand) || isSet(operand) ? toSetLike(operand) : toSet(operand);
}

function without(set: Set, unwanted: (value: unknown) => boolean): Set {
  return set.withMutations((target) => set.forEach((value) => !unwanted(value) || target.remove(value)));
}

export function toSet(values?: unknown): Set {
  if (values instanceof Set && !isOrdered(values)) return values;
  return EMPTY_SET[OVER](filled(EMPTY_ROW, toSetLike(values), true));
}

export function toOrderedSet(values?: unknown): Set {
  return values instanceof OrderedSet
    ? values
    : EMPTY_ORDERED_SET[OVER](filled(EMPTY_ORDERED, toSetLike(values), true));
}
