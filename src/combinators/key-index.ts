/** The scratch tables behind grouping, `distinct`, `diff` and joins. They change in place, and only ever grow. */
import * as champ from '../core/champ/operations.js';
import { type Owner, newOwner } from '../core/ownership.js';
import { equals } from '../values/equals.js';
import { Equivalence } from '../values/equivalence.js';
import { hash } from '../values/hash.js';
import { Paged } from './paged.js';

/** An object finds a few names faster than any table, but slows down when it has to take in many. */
const MOST_NAMES = 1 << 12;

/** A string is hashed here in time that follows its length. Past this length, the hash that V8 keeps with it is cheaper… */
const LONG = 12;
/** …until V8 gives up, and hashes nothing but the length. */
const TOO_LONG = 16_000;
/** A native `Map` has a limit on its size. */
const MOST_LONG = 1 << 23;

/** Different in each process, so that no input can be made to crowd one stretch of slots. No result depends on it. */
const SCATTER = 0x9e3779b1 ^ ((Math.random() * 0x10000) << 1);

// The sign of a slot's mark.
const INTEGER = -1;
const OTHER = 1;

const NO_SLOTS = new Int32Array(4);

/**
 * Numbers distinct keys 0, 1, 2… as it first sees them.
 *
 * It is a hash table with open addressing, in one typed array. A slot is two integers: a *code*, which is the key's hash,
 * and a *mark*, which is one more than its number, or 0 for a free slot. An integer key is its own code and has a negative
 * mark, so it is found without a look at the keys. A code starts at a slot of its own and moves on until it meets itself
 * or a free one. At most half the slots are taken, so that takes a step or two. Only the first key with a given hash gets
 * a slot. Later ones go into a trie, which stays O(log n) however many collide.
 *
 * The engine keeps a string's hash with the string, so its own tables serve for long strings, and for any that repeat.
 */
export class KeyIndex<K> {
  /** The keys, each at its number. */
  readonly keys = new Paged<K>();

  private slots = NO_SLOTS;
  /** How far a scattered hash is shifted to give its first slot. */
  private shift = 31;
  /** How many more slots may be taken before the table grows. */
  private room = 0;
  /** The strings that have come a second time, for as long as there are few keys. */
  private names: Record<string, number | undefined> | undefined = undefined;
  private long: Map<K, number> | undefined = undefined;
  private collided: champ.Trie<K, number> = champ.EMPTY;
  private owner: Owner | undefined = undefined;

  /** The number of a key, or -1. */
  find(key: K): number {
    return this.number(key, -1);
  }

  /** The number of a key, which is the next free one if the key is new. */
  add(key: K): number {
    const { keys } = this;
    const next = keys.length;
    const number = this.number(key, next);
    if (number === next) keys.set(next, key);
    return number;
  }

  /** Adds a key, and tells whether it was new. */
  isNew(key: K): boolean {
    return this.keys.length === this.add(key);
  }

  /** The number of a key. A new key is given `next`, and is entered under it unless that is -1. */
  private number(key: K, next: number): number {
    if (typeof key === 'number' && (key | 0) === key) return this.numberOfInteger(key | 0, next);
    if (typeof key !== 'string') return this.hashed(key, next);
    return key.length < TOO_LONG ? (this.names?.[key] ?? this.numberOfString(key, next)) : this.hashed(key, next);
  }

  private numberOfString(key: K & string, next: number): number {
    const number = key.length > LONG ? this.numberOfLong(key, next) : this.hashed(key, next);
    if (next > MOST_NAMES) this.names = undefined;
    else if (number < next) (this.names ??= Object.create(null) as Record<string, number>)[key] = number;
    return number;
  }

  private numberOfLong(key: K & string, next: number): number {
    const long = (this.long ??= new Map<K, number>());
    const number = long.get(key);
    if (number !== undefined) return number;
    if (long.size === MOST_LONG) return this.hashed(key, next);
    if (next >= 0) long.set(key, next);
    return next;
  }

  private numberOfInteger(key: number, next: number): number {
    const at = this.slotOf(key, INTEGER);
    const mark = this.slots[at + 1]!;
    return mark === 0 ? this.enter(at, key, INTEGER, next) : -mark - 1;
  }

  private hashed(key: K, next: number): number {
    const code = hash(key);
    const at = this.slotOf(code, OTHER);
    const mark = this.slots[at + 1]!;
    if (mark === 0) return this.enter(at, code, OTHER, next);
    return equals(this.keys.get(mark - 1), key) ? mark - 1 : this.numberOfCollided(key, next);
  }

  /** Where in `slots` a code with a mark of this sign is, or would go. */
  private slotOf(code: number, sign: number): number {
    const { slots } = this;
    const product = Math.imul(code, SCATTER);
    let at = (Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> this.shift) << 1;
    while (slots[at + 1] !== 0 && (slots[at] !== code || (slots[at + 1]! ^ sign) < 0))
      at = (at + 2) & (slots.length - 1);
    return at;
  }

  private enter(at: number, code: number, sign: number, next: number): number {
    if (next < 0) return next;
    if (this.room === 0) {
      this.grow();
      at = this.slotOf(code, sign);
    }
    this.slots[at] = code;
    this.slots[at + 1] = sign * (next + 1);
    this.room--;
    return next;
  }

  /** A small table grows fourfold, since making a typed array costs more than its room does. */
  private grow(): void {
    const old = this.slots;
    const doublings = old.length < 1 << 17 ? 2 : 1;
    const slots = (this.slots = new Int32Array(old.length << doublings));
    this.shift -= doublings;
    this.room = slots.length >> 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const at = this.slotOf(old[from]!, old[from + 1]!);
      slots[at] = old[from]!;
      slots[at + 1] = old[from + 1]!;
      this.room--;
    }
  }

  private numberOfCollided(key: K, next: number): number {
    const number = champ.get(this.collided, key, Equivalence.natural, next);
    if (number === next && next >= 0)
      this.collided = champ.put<K, number>(this.collided, key, next, Equivalence.natural, (this.owner ??= newOwner()));
    return number;
  }
}

/** A multiset of keys, from which matches are taken one at a time. */
export class Tally<K> {
  private readonly index = new KeyIndex<K>();
  private readonly counts = new Paged<number>();

  add(key: K): void {
    const i = this.index.add(key);
    this.counts.set(i, i < this.counts.length ? this.counts.get(i) + 1 : 1);
  }

  /** Uses up one occurrence of a key, and tells whether there was one. */
  take(key: K): boolean {
    const i = this.index.find(key);
    const count = i < 0 ? 0 : this.counts.get(i);
    if (count > 0) this.counts.set(i, count - 1);
    return count > 0;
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
