import { ABSENT } from '../../../core/rules.js';
import type { Collection } from '../collection/collection.js';
import { type Callback, HASH } from '../collection/protocol.js';
import { getIn, hasIn } from '../functional/access.js';
import {
  type Merger,
  checkMerger,
  mergeDeep,
  mergeDeepIn,
  mergeDeepWith,
  mergeEntries,
  mergeIn,
} from '../functional/merge.js';
import { toJS } from '../functional/to-js.js';
import { removeIn, setIn, updateIn, updateMethod } from '../functional/update.js';
import { toKeyed } from '../seq/coerce.js';
import { ColumnSource } from '../seq/origins.js';
import { KeyedSeq } from '../seq/seq.js';
import { type Properties, RECORD, isRecord } from '../values/brands.js';
import { is } from '../values/is.js';
import { asKey, quoted } from '../values/plain.js';
import { BATCH, type Batch, COPY, alter, asImmutable, asMutable, wasAltered, withMutations } from './batch.js';

/** Each field's position, by name. */
export const POSITIONS = Symbol('positions');
export const FIELDS = '_values';

export function recordName({ constructor }: Record): string {
  return (constructor as { displayName?: string }).displayName || constructor.name || 'Record';
}

export function initialise(record: Record, fields: unknown[]): Record {
  record[FIELDS] = fields;
  record[BATCH] = undefined;
  record[HASH] = undefined;
  return record;
}

/** A record of the same class, made without running a subclass's constructor. */
const sibling = (record: Record, fields: unknown[]): Record =>
  initialise(Object.create(Object.getPrototypeOf(record)), fields);

/** A field that has its default value holds `undefined`. */
export const stored = (record: Record, key: unknown, value: unknown): unknown =>
  value === record._defaultValues[asKey(key)] ? undefined : value;

function merged(record: Record, sources: unknown[], merger?: Merger): Record {
  return record.withMutations((target) => sources.forEach((source) => mergeEntries(target, toKeyed(source), merger)));
}

/** The base of every record type: a fixed set of fields, in one array. */
export abstract class Record {
  // These four are on the prototype of each record type. Immutable.js and other tools read the ones that have names.
  declare [POSITIONS]: { [key: PropertyKey]: number | undefined };
  declare _keys: string[];
  declare _name: string | undefined;
  declare _defaultValues: Properties;

  declare [FIELDS]: unknown[];
  declare [BATCH]: Batch | undefined;
  declare [HASH]: number | undefined;

  get [RECORD](): boolean {
    return true;
  }

  [COPY](): Record {
    return sibling(this, this[FIELDS].slice());
  }

  has(key: unknown): boolean {
    return this[POSITIONS][asKey(key)] !== undefined;
  }

  get(key: unknown, notSet?: unknown): unknown {
    const position = this[POSITIONS][asKey(key)];
    if (position === undefined) return notSet;
    const value = this[FIELDS][position];
    return value === undefined ? this._defaultValues[asKey(key)] : value;
  }

  set(key: unknown, value?: unknown): Record {
    const position = this[POSITIONS][asKey(key)];
    if (position === undefined) return this;
    const field = stored(this, key, value);
    if (field === this[FIELDS][position]) return this;
    const target = this[BATCH] ? alter(this) : this[COPY]();
    target[FIELDS][position] = field;
    return target;
  }

  remove(key: unknown): Record {
    return this.set(key);
  }

  delete(key: unknown): Record {
    return this.set(key);
  }

  clear(): Record {
    const target = this[BATCH] ? alter(this) : this[COPY]();
    target[FIELDS].fill(undefined);
    return target;
  }

  toSeq(): Collection {
    return new KeyedSeq(
      new ColumnSource(
        this._keys,
        this._keys.map((key) => this.get(key)),
      ),
    );
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return this.toSeq().__iterate(visit, reverse);
  }

  __iterator(part: number, reverse?: boolean): IterableIterator<unknown> {
    return this.toSeq().__iterator(part, reverse);
  }

  entries(): IterableIterator<unknown> {
    return this.toSeq().entries();
  }

  declare [Symbol.iterator]: () => IterableIterator<unknown>;

  static {
    this.prototype[Symbol.iterator] = this.prototype.entries;
  }

  equals(other: unknown): boolean {
    if (this === other) return true;
    if (!isRecord(other) || this._keys.length !== other._keys.length) return false;
    return this._keys.every((key) => is(this.get(key), other.get(key, ABSENT)));
  }

  hashCode(): number {
    let result = this[HASH];
    if (result === undefined) Reflect.set(this, HASH, (result = this.toSeq().hashCode()));
    return result;
  }

  toString(): string {
    return `${recordName(this)} { ${this._keys.map((key) => `${key}: ${quoted(this.get(key))}`).join(', ')} }`;
  }

  inspect(): string {
    return this.toString();
  }

  toSource(): string {
    return this.toString();
  }

  toObject(): object {
    return this.toSeq().toObject();
  }

  toJSON(): object {
    return this.toSeq().toObject();
  }

  toJS(): unknown {
    return toJS(this);
  }

  getIn(path: unknown, notSet?: unknown): unknown {
    return getIn(this, path, notSet);
  }

  hasIn(path: unknown): boolean {
    return hasIn(this, path);
  }

  merge(...sources: unknown[]): Record {
    return merged(this, sources);
  }

  mergeWith(merger: Merger, ...sources: unknown[]): Record {
    return merged(this, sources, checkMerger(merger));
  }

  mergeDeep(...sources: unknown[]): unknown {
    return mergeDeep(this, ...sources);
  }

  mergeDeepWith(merger: Merger, ...sources: unknown[]): unknown {
    return mergeDeepWith(merger, this, ...sources);
  }

  update(...args: unknown[]): unknown {
    return updateMethod(this, args);
  }

  setIn(path: unknown, value: unknown): unknown {
    return setIn(this, path, value);
  }

  updateIn(path: unknown, notSet: unknown, updater?: unknown): unknown {
    return updateIn(this, path, notSet, updater);
  }

  removeIn(path: unknown): unknown {
    return removeIn(this, path);
  }

  deleteIn(path: unknown): unknown {
    return removeIn(this, path);
  }

  mergeIn(path: unknown, ...sources: unknown[]): unknown {
    return mergeIn(this, path, sources);
  }

  mergeDeepIn(path: unknown, ...sources: unknown[]): unknown {
    return mergeDeepIn(this, path, sources);
  }

  withMutations(change: (mutable: Record) => unknown): Record {
    return withMutations<Record>(this, change);
  }

  asMutable(): Record {
    return asMutable<Record>(this);
  }

  asImmutable(): Record {
    return asImmutable<Record>(this);
  }

  wasAltered(): boolean {
    return wasAltered(this);
  }
}
