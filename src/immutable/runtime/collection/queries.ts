/** The half of every collection that reads it: iterating, searching and folding. `Collection` adds the other half. */
import { ABSENT } from '../../../core/rules.js';
import { kinds } from '../kinds.js';
import { SOURCE, type Source, sizeOf } from '../seq/source.js';
import { COLLECTION, propertiesOf } from '../values/brands.js';
import { checkBounded } from '../values/indexes.js';
import { is } from '../values/is.js';
import type { Collection } from './collection.js';
import { greatest, naturalOrder } from './ordering.js';
import {
  type Callback,
  type Comparator,
  ENTRIES,
  type Entry,
  KEYS,
  PULL,
  type Pull,
  PullIterator,
  type Reducer,
  VALUES,
} from './protocol.js';

const always = (): boolean => true;

export abstract class Queries {
  /** Unknown for a lazy sequence that would have to run to tell it. */
  declare size: number | undefined;
  /** Only a lazy sequence has one. It may know a short cut for a method. */
  declare [SOURCE]?: Source;

  /** Visits the entries until `visit` returns `false`, and counts the visits. */
  abstract __iterate(visit: Callback, reverse?: boolean): number;
  abstract [PULL](reverse?: boolean): Pull;

  get [COLLECTION](): boolean {
    return true;
  }

  __iterator(part: number, reverse?: boolean): IterableIterator<unknown> {
    return new PullIterator(this[PULL](reverse), part);
  }

  /** The very function that is `values` or `entries`: React and others tell lists from maps by that. */
  declare [Symbol.iterator]: () => IterableIterator<unknown>;

  static {
    this.prototype[Symbol.iterator] = this.prototype.values;
  }

  keys(): IterableIterator<unknown> {
    return this.__iterator(KEYS);
  }

  values(): IterableIterator<unknown> {
    return this.__iterator(VALUES);
  }

  entries(): IterableIterator<unknown> {
    return this.__iterator(ENTRIES);
  }

  forEach(effect: Callback, context?: unknown): number {
    checkBounded(this.size);
    return this.__iterate(context ? effect.bind(context) : effect);
  }

  get(key: unknown, notSet?: unknown): unknown {
    const source = this[SOURCE];
    return source?.get ? source.get(key, notSet, this) : this.find((_, other) => is(other, key), undefined, notSet);
  }

  has(key: unknown): boolean {
    return this[SOURCE]?.has?.(key) ?? this.get(key, ABSENT) !== ABSENT;
  }

  includes(this: Collection, value: unknown): boolean {
    return this[SOURCE]?.includes?.(value) ?? this.some((other) => is(other, value));
  }

  contains(this: Collection, value: unknown): boolean {
    return this.includes(value);
  }

  first(this: Collection, notSet?: unknown): unknown {
    return this.find(always, undefined, notSet);
  }

  last(this: Collection, notSet?: unknown): unknown {
    return this.toSeq().reverse().first(notSet);
  }

  isEmpty(): boolean {
    return this.size === undefined ? !this.some(always) : this.size === 0;
  }

  count(this: Collection, predicate?: Callback, context?: unknown): number {
    return sizeOf(predicate ? this.toSeq().filter(predicate, context) : this);
  }

  some(predicate: Callback, context?: unknown): boolean {
    checkBounded(this.size);
    let found = false;
    this.__iterate((value, key, self) => !(found = !!predicate.call(context, value, key, self)));
    return found;
  }

  every(predicate: Callback, context?: unknown): boolean {
    return !this.some((value, key, self) => !predicate.call(context, value, key, self));
  }

  findEntry(predicate: Callback, context?: unknown, notSet?: unknown): Entry | undefined {
    let found = notSet as Entry | undefined;
    this.__iterate((value, key, self) => {
      if (!predicate.call(context, value, key, self)) return true;
      found = [key, value];
      return false;
    });
    return found;
  }

  find(predicate: Callback, context?: unknown, notSet?: unknown): unknown {
    const entry = this.findEntry(predicate, context);
    return entry ? entry[1] : notSet;
  }

  findKey(predicate: Callback, context?: unknown): unknown {
    return this.findEntry(predicate, context)?.[0];
  }

  findLastEntry(this: Collection, predicate: Callback, context?: unknown, notSet?: unknown): Entry | undefined {
    return this.toKeyedSeq().reverse().findEntry(predicate, context, notSet);
  }

  findLast(this: Collection, predicate: Callback, context?: unknown, notSet?: unknown): unknown {
    const entry = this.findLastEntry(predicate, context);
    return entry ? entry[1] : notSet;
  }

  findLastKey(this: Collection, predicate: Callback, context?: unknown): unknown {
    return this.findLastEntry(predicate, context)?.[0];
  }

  keyOf(value: unknown): unknown {
    return this.findKey((other) => is(other, value));
  }

  lastKeyOf(this: Collection, value: unknown): unknown {
    return this.findLastKey((other) => is(other, value));
  }

  reduce(reducer: Reducer, ...start: [initial?: unknown, context?: unknown]): unknown {
    return fold(this, false, reducer, start.length ? start[0] : ABSENT, start[1]);
  }

  reduceRight(reducer: Reducer, ...start: [initial?: unknown, context?: unknown]): unknown {
    return fold(this, true, reducer, start.length ? start[0] : ABSENT, start[1]);
  }

  join(separator: unknown = ','): string {
    checkBounded(this.size);
    const texts: string[] = [];
    this.__iterate((value) => texts.push(value == null ? '' : value.toString()));
    return texts.join(`${separator}`);
  }

  max(this: Collection, comparator?: Comparator): unknown {
    return greatest(this, comparator || naturalOrder);
  }

  maxBy(this: Collection, mapper: Callback, comparator?: Comparator): unknown {
    return greatest(this, comparator || naturalOrder, mapper);
  }

  min(this: Collection, comparator?: Comparator): unknown {
    return greatest(this, opposite(comparator));
  }

  minBy(this: Collection, mapper: Callback, comparator?: Comparator): unknown {
    return greatest(this, opposite(comparator), mapper);
  }

  isSubset(other: unknown): boolean {
    const whole = having('includes', other);
    return this.every((value) => whole.includes(value));
  }

  isSuperset(other: unknown): boolean {
    return having('isSubset', other).isSubset(this);
  }
}

/** The value itself if it has the method, as an array has `includes`, and else the value as a collection. */
const having = (method: keyof Collection, value: unknown): Collection =>
  typeof propertiesOf(value)[method] === 'function' ? (value as Collection) : kinds.collection(value);

/** An order turned round. The default one ties `undefined` with everything. */
const opposite = (comparator: Comparator | undefined): Comparator =>
  comparator ? (a, b) => -comparator(a, b) : (a, b) => (a! < b! ? 1 : a! > b! ? -1 : 0);

function fold(collection: Queries, reverse: boolean, reducer: Reducer, result: unknown, context: unknown): unknown {
  checkBounded(collection.size);
  let started = result !== ABSENT;
  collection.__iterate((value, key, self) => {
    result = started ? reducer.call(context, result, value, key, self) : value;
    started = true;
  }, reverse);
  return started ? result : undefined;
}
