import { ABSENT } from '../../../core/rules.js';
import { kinds } from '../kinds.js';
import { Flattened, Zipped, type Zipper } from '../seq/joins.js';
import { SOURCE, sizeOf } from '../seq/source.js';
import { Interposed } from '../seq/steps.js';
import { INDEXED, ORDERED } from '../values/brands.js';
import { asNumber, startOf, toIndex } from '../values/indexes.js';
import { Collection, derive } from './collection.js';
import { type Callback, REIFY } from './protocol.js';

export const SPLICE = Symbol('splice');

const tuple: Zipper = (...values) => values;

/** Zips lazily, and gives the result the kind of the first collection. */
export function zipped(collection: Collection, others: unknown[], zipper: Zipper = tuple, longest = false): Collection {
  return collection[REIFY](kinds.lazy('indexed', new Zipped([collection, ...others], zipper, longest)));
}

/** A key as a position from the start. It is `NaN` or negative if it cannot be one. */
export function positionIn(collection: Collection, key: unknown): number {
  const index = toIndex(key);
  return index < 0 ? sizeOf(collection) + index : index;
}

/** A collection whose keys are 0, 1, 2 and so on. */
export abstract class IndexedCollection extends Collection {
  get [INDEXED](): boolean {
    return true;
  }

  get [ORDERED](): boolean {
    return true;
  }

  override get(key: unknown, notSet?: unknown): unknown {
    const source = this[SOURCE];
    if (source?.get) return source.get(key, notSet, this);
    const index = positionIn(this, key);
    if (!(index >= 0) || index > this.size! || index === Infinity) return notSet;
    return this.find((_, other) => other === index, undefined, notSet);
  }

  override has(key: unknown): boolean {
    const source = this[SOURCE];
    if (source?.has) return source.has(key);
    const index = positionIn(this, key);
    if (!(index >= 0)) return false;
    return this.size === undefined ? this.get(index, ABSENT) !== ABSENT : index < this.size || this.size === Infinity;
  }

  override first(notSet?: unknown): unknown {
    return this.get(0, notSet);
  }

  override last(notSet?: unknown): unknown {
    return this.get(-1, notSet);
  }

  override keySeq(): Collection {
    return this.size === undefined ? super.keySeq() : kinds.range(0, this.size);
  }

  indexOf(value: unknown): number {
    return asNumber(this.keyOf(value) ?? -1);
  }

  lastIndexOf(value: unknown): number {
    return asNumber(this.lastKeyOf(value) ?? -1);
  }

  findIndex(predicate: Callback, context?: unknown): number {
    return asNumber(this.findKey(predicate, context) ?? -1);
  }

  findLastIndex(predicate: Callback, context?: unknown): number {
    return asNumber(this.findLastKey(predicate, context) ?? -1);
  }

  splice(...args: [index?: number, count?: number, ...values: unknown[]]): Collection {
    const [index, wanted, ...values] = args;
    const count = Math.max(wanted || 0, 0);
    if (args.length === 0 || (args.length === 2 && !count)) return this;
    const start = startOf(index, index! < 0 ? this.count() : this.size);
    return this[SPLICE](start, args.length === 1 ? undefined : start + count, values);
  }

  /** Puts values in place of those from `start` up to `end`. Without an end, it only cuts off the rest. */
  [SPLICE](start: number, end: number | undefined, values: unknown[]): Collection {
    const seq = this.toSeq();
    const before = seq.slice(0, start);
    const result = end === undefined ? before : before.concat(values, seq.slice(end));
    return result === seq ? this : this[REIFY](result);
  }

  interpose(separator: unknown): Collection {
    return derive(this, new Interposed(this, separator));
  }

  interleave(...others: unknown[]): Collection {
    const rows = new Zipped([this, ...others], (...values) => kinds.indexed(values), false);
    const source = new Flattened(kinds.lazy('indexed', rows), 1);
    if (rows.size) source.size = rows.size * (others.length + 1);
    return derive(this, source);
  }

  zip(...others: unknown[]): Collection {
    return zipped(this, others);
  }

  zipAll(...others: unknown[]): Collection {
    return zipped(this, others, tuple, true);
  }

  zipWith(zipper: Zipper, ...others: unknown[]): Collection {
    return zipped(this, others, zipper);
  }
}
