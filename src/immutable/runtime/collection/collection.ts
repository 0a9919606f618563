/**
 * The base of every collection. Each transformation is written once, as a lazy sequence, which `[REIFY]` then turns
 * into the receiver's kind. A persistent kind overrides those that its structure does better.
 */
import { getIn, hasIn } from '../functional/access.js';
import { toJS } from '../functional/to-js.js';
import { kinds } from '../kinds.js';
import type { List } from '../persistent/list.js';
import type { Map } from '../persistent/map.js';
import type { Set } from '../persistent/set.js';
import type { Stack } from '../persistent/stack.js';
import { Flattened } from '../seq/joins.js';
import { SOURCE, type Source, cached } from '../seq/source.js';
import { Filtered, FilteredByKey, Mapped, SkippedWhile, TakenWhile, sliced } from '../seq/steps.js';
import { EntriesView, IndexedView, KeyedView, PairsView, ReversedView, SetView } from '../seq/views.js';
import { flavourOf, isIndexed, isKeyed, isSeq } from '../values/brands.js';
import { checkBounded, coversAll, endOf, isNegative, startOf } from '../values/indexes.js';
import { assign, quoted } from '../values/plain.js';
import { equalCollections, hashCollection } from './equality.js';
import { concatenated, counted, grouped, partitioned } from './grouping.js';
import { sorted } from './ordering.js';
import { type Callback, type Comparator, HASH, REIFY, type Updater } from './protocol.js';
import { Queries } from './queries.js';

/** The collection of the receiver's kind that a source gives. */
export const derive = (collection: Collection, source: Source): Collection =>
  collection[REIFY](kinds.lazy(flavourOf(collection), source));

/** The text of a collection, such as `List [ 1, 2 ]` or `Map { "a": 1 }`. */
export function describe(name: string, collection: Collection): string {
  const [open, close] = isIndexed(collection) ? '[]' : '{}';
  if (collection.size === 0) return `${name} ${open}${close}`;
  const keyed = isKeyed(collection);
  const texts: string[] = [];
  collection.forEach((value, key) => texts.push(keyed ? `${quoted(key)}: ${quoted(value)}` : quoted(value)));
  return `${name} ${open} ${texts.join(', ')} ${close}`;
}

const not = (predicate: Callback): Callback =>
  function (value, key, collection) {
    return !predicate.call(this, value, key, collection);
  };

const valuesOf = (collection: Collection): Collection => (isKeyed(collection) ? collection.valueSeq() : collection);

export abstract class Collection extends Queries {
  declare [HASH]: number | undefined;

  /** A lazy sequence keeps a lazy result as it is. */
  [REIFY](result: Collection): Collection {
    return result;
  }

  equals(other: unknown): boolean {
    return equalCollections(this, other);
  }

  hashCode(): number {
    let result = this[HASH];
    // Unlike an assignment, this does not throw if the collection is frozen.
    if (result === undefined) Reflect.set(this, HASH, (result = hashCollection(this)));
    return result;
  }

  override toString(): string {
    return describe('Seq', this);
  }

  inspect(): string {
    return this.toString();
  }

  toSource(): string {
    return this.toString();
  }

  getIn(path: unknown, notSet?: unknown): unknown {
    return getIn(this, path, notSet);
  }

  hasIn(path: unknown): boolean {
    return hasIn(this, path);
  }

  update(updater: unknown): unknown {
    return (updater as Updater)(this);
  }

  toArray(): unknown[] {
    checkBounded(this.size);
    const keyed = isKeyed(this);
    const items: unknown[] = [];
    this.__iterate((value, key) => items.push(keyed ? [key, value] : value));
    return items;
  }

  toObject(): object {
    checkBounded(this.size);
    const object = {};
    this.__iterate((value, key) => assign(object, key, value));
    return object;
  }

  toJSON(): unknown {
    return isKeyed(this) ? this.toObject() : this.toArray();
  }

  toJS(): unknown {
    return toJS(this);
  }

  toMap(): Map {
    return kinds.map(this.toKeyedSeq());
  }

  toOrderedMap(): Map {
    return kinds.orderedMap(this.toKeyedSeq());
  }

  toSet(): Set {
    return kinds.set(valuesOf(this));
  }

  toOrderedSet(): Set {
    return kinds.orderedSet(valuesOf(this));
  }

  toList(): List {
    return kinds.list(valuesOf(this));
  }

  toStack(): Stack {
    return kinds.stack(valuesOf(this));
  }

  toSeq(): Collection {
    return isIndexed(this) ? this.toIndexedSeq() : isKeyed(this) ? this.toKeyedSeq() : this.toSetSeq();
  }

  toKeyedSeq(): Collection {
    return isSeq(this) && isKeyed(this) ? this : kinds.lazy('keyed', new KeyedView(this));
  }

  toIndexedSeq(): Collection {
    return isSeq(this) && isIndexed(this) ? this : kinds.lazy('indexed', new IndexedView(this));
  }

  toSetSeq(): Collection {
    return isSeq(this) && flavourOf(this) === 'set' ? this : kinds.lazy('set', new SetView(this));
  }

  keySeq(): Collection {
    return this.toSeq()
      .map((_, key) => key)
      .toIndexedSeq();
  }

  valueSeq(): Collection {
    return this[SOURCE]?.valueSeq?.() ?? this.toIndexedSeq();
  }

  entrySeq(): Collection {
    return kinds.lazy('indexed', new EntriesView(this));
  }

  fromEntrySeq(): Collection {
    return this[SOURCE]?.fromEntrySeq?.() ?? kinds.lazy('keyed', new PairsView(this));
  }

  map(mapper: Callback, context?: unknown): Collection {
    return derive(this, new Mapped(this, mapper, context));
  }

  flatMap(mapper: Callback, context?: unknown): Collection {
    const asPart = isKeyed(this) ? kinds.keyed : isIndexed(this) ? kinds.indexed : kinds.setLike;
    const parts = this.toSeq().map((value, key) => asPart(mapper.call(context, value, key, this)));
    return derive(this, new Flattened(parts, 1));
  }

  chain(mapper: Callback, context?: unknown): Collection {
    return this.flatMap(mapper, context);
  }

  flatten(depth?: number | boolean): Collection {
    return derive(this, new Flattened(this, depth ? +depth : Infinity));
  }

  filter(predicate: Callback, context?: unknown): Collection {
    return derive(this, new (isIndexed(this) ? Filtered : FilteredByKey)(this, predicate, context));
  }

  filterNot(predicate: Callback, context?: unknown): Collection {
    return this.filter(not(predicate), context);
  }

  reverse(): Collection {
    return this[SOURCE]?.reverse?.() ?? derive(this, new ReversedView(this));
  }

  sort(comparator?: Comparator): Collection {
    return this.sortBy(undefined, comparator);
  }

  sortBy(mapper: Callback | undefined, comparator?: Comparator): Collection {
    return this[REIFY](sorted(this, comparator, mapper));
  }

  concat(...others: unknown[]): Collection {
    return concatenated(this, others);
  }

  partition(predicate: Callback, context?: unknown): Collection[] {
    return partitioned(this, predicate, context);
  }

  groupBy(grouper: Callback, context?: unknown): Collection {
    return grouped(this, grouper, context);
  }

  countBy(grouper: Callback, context?: unknown): Collection {
    return counted(this, grouper, context);
  }

  slice(begin?: number, end?: number): Collection {
    // Counting from the end needs the size.
    const size = this.size ?? (isNegative(begin) || isNegative(end) ? cached(this).count() : undefined);
    return coversAll(begin, end, size) ? this : derive(this, sliced(this, startOf(begin, size), endOf(end, size)));
  }

  rest(): Collection {
    return this.slice(1);
  }

  butLast(): Collection {
    return this.slice(0, -1);
  }

  skip(count: number): Collection {
    return this.slice(Math.max(0, count));
  }

  skipLast(count: number): Collection {
    return count <= 0 ? this : this.slice(0, -count);
  }

  take(count: number): Collection {
    return this.slice(0, Math.max(0, count));
  }

  takeLast(count: number): Collection {
    return this.slice(-Math.max(0, count));
  }

  skipWhile(predicate: Callback, context?: unknown): Collection {
    return derive(this, new SkippedWhile(this, predicate, context));
  }

  skipUntil(predicate: Callback, context?: unknown): Collection {
    return this.skipWhile(not(predicate), context);
  }

  takeWhile(predicate: Callback, context?: unknown): Collection {
    return derive(this, new TakenWhile(this, predicate, context));
  }

  takeUntil(predicate: Callback, context?: unknown): Collection {
    return this.takeWhile(not(predicate), context);
  }
}
