/**
 * The three ways in which a map keeps its entries, behind one interface. A store never changes, except for the trie
 * nodes that a batch owns, and an operation that changes nothing gives back the same store.
 *
 * - `Row`: up to eight entries in one array, as they came. A search is quicker than a hash at that size.
 * - `Hashed`: a CHAMP trie. A map that outgrows its row stays hashed until it is empty.
 * - `Ordered`: the core's ordered table, for `OrderedMap`.
 */
import * as champ from '../../../core/champ/operations.js';
import * as table from '../../../core/ordered/table.js';
import { type Owner, newOwner } from '../../../core/ownership.js';
import { ABSENT } from '../../../core/rules.js';
import { type Callback, type Pull, drain, fill, pullIndexes } from '../collection/protocol.js';
import { KEYS } from '../values/hash.js';
import { is, isValueObject, unwrapped } from '../values/is.js';
import { type Trie, mapTrie, pullTrie, visitTrie } from './hash-order.js';
import { detached, pullTree, tidied, visitTree } from './list-tree.js';

type Mapper = (value: unknown, key: unknown) => unknown;

export interface Store {
  readonly size: number;
  get(key: unknown, notSet: unknown): unknown;
  /** A new value comes with its own key, which takes the place of an equal one. */
  put(key: unknown, value: unknown, owner?: Owner): Store;
  remove(key: unknown, owner?: Owner): Store;
  map(mapper: Mapper): Store;
  /** Visits the entries until `visit` returns `false`, and counts the visits. */
  each(visit: Callback, reverse: boolean | undefined, collection: unknown): number;
  pull(reverse: boolean | undefined): Pull;
}

/** Whether a key can be equal to another without being the same. */
export const hasEquals = (key: unknown): boolean =>
  typeof key === 'object' && (isValueObject(key) || unwrapped(key) !== key);

/** What a set keeps beside a member: the member itself if that can be replaced by an equal one, so that this is a change. */
export const markOf = (member: unknown): unknown => (hasEquals(member) ? member : undefined);

export const MOST_IN_ROW = 8;

export class Row implements Store {
  declare readonly size: number;
  /** Keys and values in turn. */
  declare private readonly slots: readonly unknown[];

  constructor(slots: readonly unknown[]) {
    this.size = slots.length >> 1;
    this.slots = slots;
  }

  private find(key: unknown): number {
    const { slots } = this;
    // Most look-ups use the very key that was put in.
    for (let i = 0; i < slots.length; i += 2) if (slots[i] === key) return i;
    for (let i = 0; i < slots.length; i += 2) if (is(key, slots[i])) return i;
    return -1;
  }

  get(key: unknown, notSet: unknown): unknown {
    const at = this.find(key);
    return at < 0 ? notSet : this.slots[at + 1];
  }

  put(key: unknown, value: unknown, owner?: Owner): Store {
    const { slots } = this;
    let at = this.find(key);
    if (at >= 0 && slots[at + 1] === value) return this;
    if (at < 0 && this.size === MOST_IN_ROW) return hashed(slots).put(key, value, owner);
    const copy = new Array<unknown>(at < 0 ? (at = slots.length) + 2 : slots.length);
    for (let i = 0; i < slots.length; i++) copy[i] = slots[i];
    copy[at] = key;
    copy[at + 1] = value;
    return new Row(copy);
  }

  /** The last entry fills the gap. */
  remove(key: unknown): Store {
    const { slots } = this;
    const at = this.find(key);
    if (at < 0) return this;
    const copy = slots.slice(0, -2);
    if (at < copy.length) {
      copy[at] = slots[copy.length];
      copy[at + 1] = slots[copy.length + 1];
    }
    return new Row(copy);
  }

  map(mapper: Mapper): Store {
    const { slots } = this;
    const copy = slots.slice();
    let changed = false;
    for (let i = 1; i < copy.length; i += 2)
      if ((copy[i] = mapper(slots[i], slots[i - 1])) !== slots[i]) changed = true;
    return changed ? new Row(copy) : this;
  }

  each(visit: Callback, reverse: boolean | undefined, collection: unknown): number {
    const { slots, size } = this;
    let count = 0;
    while (count < size) {
      const at = 2 * (reverse ? size - ++count : count++);
      if (visit(slots[at + 1], slots[at], collection) === false) break;
    }
    return count;
  }

  pull(reverse: boolean | undefined): Pull {
    const { slots } = this;
    const next = pullIndexes(this.size, reverse, (index) => slots[2 * index + 1]);
    return (slot) => next(slot) && fill(slot, slots[2 * (slot.key as number)], slot.value);
  }
}

export const EMPTY_ROW = new Row([]);

function hashed(slots: readonly unknown[]): Hashed {
  const owner = newOwner();
  let trie: Trie = champ.EMPTY;
  for (let i = 0; i < slots.length; i += 2) trie = champ.put(trie, slots[i], slots[i + 1], KEYS, owner);
  return new Hashed(trie);
}

export class Hashed implements Store {
  declare readonly size: number;
  declare readonly trie: Trie;

  constructor(trie: Trie) {
    this.size = trie[champ.SIZE];
    this.trie = trie;
  }

  /** In a batch the root may be the same and yet have grown or shrunk. */
  with(trie: Trie): Store {
    if (trie === this.trie && trie[champ.SIZE] === this.size) return this;
    return trie[champ.SIZE] ? new Hashed(trie) : EMPTY_ROW;
  }

  get(key: unknown, notSet: unknown): unknown {
    return champ.get(this.trie, key, KEYS, notSet);
  }

  put(key: unknown, value: unknown, owner?: Owner): Store {
    let { trie } = this;
    // The core would keep an equal key that is there, so that one goes first.
    if (hasEquals(key)) {
      const old = this.get(key, ABSENT);
      if (old === value) return this;
      if (old !== ABSENT) trie = champ.remove(trie, key, KEYS, owner);
    }
    return this.with(champ.put(trie, key, value, KEYS, owner));
  }

  remove(key: unknown, owner?: Owner): Store {
    return this.with(champ.remove(this.trie, key, KEYS, owner));
  }

  map(mapper: Mapper): Store {
    return this.with(mapTrie(this.trie, mapper));
  }

  each(visit: Callback, reverse: boolean | undefined, collection: unknown): number {
    if (reverse) return drain(this.pull(true), visit, collection);
    const count = visitTrie(this.trie, visit, collection);
    return count < 0 ? ~count : count;
  }

  pull(reverse: boolean | undefined): Pull {
    return pullTrie(this.trie, reverse);
  }
}

type Table = table.Table<unknown, unknown>;
type Stamped = table.Stamped<unknown, unknown>;
const asRecord = (value: unknown): Stamped => value as Stamped;

export class Ordered implements Store {
  declare readonly size: number;
  declare readonly table: Table;

  constructor(entries: Table) {
    this.size = entries.inOrder.size;
    this.table = entries;
  }

  private with(entries: Table): Store {
    return entries === this.table ? this : new Ordered(new table.Table(entries.byKey, tidied(entries.inOrder)));
  }

  get(key: unknown, notSet: unknown): unknown {
    return table.get(this.table, key, KEYS, notSet);
  }

  put(key: unknown, value: unknown, owner?: Owner): Store {
    const { byKey, inOrder } = this.table;
    const before = new table.Table(byKey, detached(inOrder));
    const entries = table.put(before, key, value, KEYS, owner);
    if (entries === before) return this;
    // The core keeps the key that was there. The record is new and no one else has it yet, so it can take ours.
    if (entries.inOrder.size === this.size && hasEquals(key)) {
      Object.assign(champ.get(entries.byKey, key, KEYS, {}), { key });
    }
    return this.with(entries);
  }

  remove(key: unknown, owner?: Owner): Store {
    return this.with(table.remove(this.table, key, KEYS, owner));
  }

  map(mapper: Mapper): Store {
    return this.with(table.transform(this.table, (key, value) => mapper(value, key), KEYS));
  }

  each(visit: Callback, reverse: boolean | undefined, collection: unknown): number {
    const visitRecord: Callback = (record) => visit(asRecord(record).value, asRecord(record).key, collection);
    return visitTree(this.table.inOrder, visitRecord, reverse, undefined);
  }

  pull(reverse: boolean | undefined): Pull {
    const next = pullTree(this.table.inOrder, reverse);
    return (slot) => next(slot) && fill(slot, asRecord(slot.value).key, asRecord(slot.value).value);
  }
}

export const EMPTY_ORDERED = new Ordered(table.EMPTY);
