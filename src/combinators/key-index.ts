import * as champ from '../core/champ/operations.js';
import { newOwner } from '../core/ownership.js';
import { Equivalence } from '../values/equivalence.js';

/** A plain object slows down badly at millions of properties, so only this many keys go in one. */
const MOST_PROPERTIES = 1 << 16;

/** Numbers distinct keys 0, 1, 2… as it first sees them. It is the scratch table behind grouping, `distinct` and joins. */
export class KeyIndex<K> {
  /** The keys, each at its number. */
  readonly keys: K[] = [];
  /** The engine keeps a string's hash with the string, so a property look-up beats hashing it again. */
  private readonly strings = Object.create(null) as Record<string, number | undefined>;
  private others: champ.Trie<K, number> = champ.EMPTY;
  private readonly owner = newOwner();

  /** The number of a key, or -1. */
  find(key: K): number {
    return this.known(key) ?? champ.get(this.others, key, Equivalence.natural, -1);
  }

  /** The number of a key, which is the next free one if the key is new. */
  add(key: K): number {
    return this.known(key) ?? this.findOrAdd(key);
  }

  /** Adds a key, and tells whether it was new. */
  isNew(key: K): boolean {
    return this.known(key) === undefined && this.keys.length === this.findOrAdd(key);
  }

  /** The common case, kept small enough to be inlined. */
  private known(key: K): number | undefined {
    return typeof key === 'string' ? this.strings[key] : undefined;
  }

  private findOrAdd(key: K): number {
    const found = this.others === champ.EMPTY ? -1 : this.find(key);
    if (found >= 0) return found;
    const index = this.keys.length;
    if (typeof key === 'string' && index < MOST_PROPERTIES) this.strings[key] = index;
    else this.others = champ.put<K, number>(this.others, key, index, Equivalence.natural, this.owner);
    this.keys.push(key);
    return index;
  }
}

/** A multiset of keys, from which matches are taken one at a time. */
export class Tally<K> {
  private readonly index = new KeyIndex<K>();
  private readonly counts: number[] = [];

  add(key: K): void {
    const i = this.index.add(key);
    this.counts[i] = (this.counts[i] ?? 0) + 1;
  }

  /** Uses up one occurrence of a key, and tells whether there was one. */
  take(key: K): boolean {
    const i = this.index.find(key);
    return i >= 0 && this.counts[i]!-- > 0;
  }
}

/** Values in arrays by key. */
export class Groups<K, V> {
  readonly index = new KeyIndex<K>();
  readonly groups: V[][] = [];

  add(key: K, value: V): void {
    const i = this.index.add(key);
    if (i === this.groups.length) this.groups.push([value]);
    else this.groups[i]!.push(value);
  }
}
