import { untenured } from '../../core/arrays.js';
import { Stamped, Table, get, put, remove } from '../../core/ordered/table.js';
import { newOwner } from '../../core/ownership.js';
import type { Equivalence } from '../../values/equivalence.js';
import * as champ from './champ.js';
import type { Entries, Ranked, Width } from './layout.js';
import { SEQUENCE, elementAt, sequenceOf, splice } from './rrb.js';

export type Ordered = Table<unknown, unknown>;
type Entry = Stamped<unknown, unknown>;
type Rule = Equivalence<unknown>;

export { get, put, remove };

export const sizeOf = (table: Ordered): number => table.inOrder.size;
export const keyAt = (table: Ordered, index: number): unknown => elementAt(table.inOrder, index).key;

function layout(width: Width): Ranked<Ordered> {
  function flat(records: readonly unknown[]): unknown[] {
    const parts = untenured();
    for (let i = 0; i < records.length; i++) {
      const { key, value } = records[i] as Entry;
      parts.push(key);
      if (width === 2) parts.push(value);
    }
    return parts;
  }
  return {
    ...SEQUENCE,
    width,
    top: (table) => SEQUENCE.top(table.inOrder),
    parts: (node) => flat(SEQUENCE.parts(node)),
    count: sizeOf,
    between: (table, from, to) => flat(SEQUENCE.between(table.inOrder, from, to)),
  };
}

export const TABLES = { 1: layout(1), 2: layout(2) };

const recordsOf = ({ keys, values }: Entries, stamps: ArrayLike<number> | undefined): Entry[] =>
  keys.map((key, i) => new Stamped(key, values[i], stamps?.[i] ?? i));

const unlessRepeated = (table: Ordered): Ordered | undefined =>
  champ.sizeOf(table.byKey) === sizeOf(table) ? table : undefined;

/** O(n). Gives nothing if a key is repeated. `index`, if given, is a trie from the keys to their positions. */
export function tableOf(entries: Entries, rule: Rule, stamps?: ArrayLike<number>, index?: champ.Trie<number>) {
  const records = recordsOf(entries, stamps);
  const byKey = index ? champ.filled(index, records, rule) : champ.build(entries.keys, records.slice(), rule);
  return unlessRepeated(new Table(byKey, sequenceOf(records)));
}

/** At `index`, counted after the hunks before it, `removed` entries give way to `added` others. */
export interface Hunk {
  readonly index: number;
  removed: number;
  added: number;
}

/** O(log n) for each entry. Gives nothing if a key is then repeated. The stamps must fit their places. */
export function edited(table: Ordered, hunks: Hunk[], entries: Entries, rule: Rule, stamps: ArrayLike<number>) {
  const owner = newOwner();
  const records = recordsOf(entries, stamps);
  let { byKey, inOrder } = table;
  let next = 0;
  for (const { index, removed, added } of hunks) {
    for (let i = 0; i < removed; i++) byKey = champ.remove(byKey, elementAt(inOrder, index + i).key, rule, owner);
    inOrder = splice(inOrder, index, removed, records.slice(next, (next += added)));
  }
  for (const record of records) byKey = champ.put(byKey, record.key, record, rule, owner);
  return unlessRepeated(new Table(byKey, inOrder));
}

/** Stamps with room between them, so that a table that had to be made anew for an insertion seldom has to again. */
export function spacedStamps(size: number): number[] {
  // Past 2^30 a stamp would no longer be a small integer to the engine.
  const spacing = Math.max(1, Math.min(64, Math.floor(2 ** 29 / size)));
  return Array.from({ length: size }, (_, i) => (i + 1) * spacing);
}

/** The most neighbours that move up by a stamp to make room for an entry. */
const MOST_MOVED = 64;

/**
 * O(log n). A table with a new key at a position, if there is a free stamp nearby, as there is where an entry has been
 * removed. Otherwise it gives nothing.
 */
export function inserted(table: Ordered, index: number, key: unknown, value: unknown, rule: Rule) {
  const { inOrder } = table;
  const stampAt = (i: number): number => (i < 0 ? -1 : i < inOrder.size ? elementAt(inOrder, i).stamp : Infinity);
  // The free stamps before the first entry are used from the top, which leaves the others to later entries at the front.
  const first = index === 0 && inOrder.size ? Math.max(0, stampAt(0) - 1) : stampAt(index - 1) + 1;
  const moved = [{ key, value }];
  while (stampAt(index + moved.length - 1) < first + moved.length)
    if (moved.push(elementAt(inOrder, index + moved.length - 1)) > MOST_MOVED) return undefined;
  const entries: Entries = { keys: moved.map((entry) => entry.key), values: moved.map((entry) => entry.value) };
  const stamps = moved.map((_, i) => first + i);
  return edited(table, [{ index, removed: moved.length - 1, added: moved.length }], entries, rule, stamps);
}

/** A version that is `size` entries, or else some hunks away from an earlier one. */
export type Version = { readonly size: number } | { readonly base: number; readonly hunks: Hunk[] };

/**
 * The stamps for the entries that each version brings. A later version may put an entry between two others, where a
 * stamp must then be free. So this replays all the versions on *tickets*, which are linked in one order that suits
 * every version, and then numbers the tickets.
 */
export class Stamps {
  private readonly next: number[] = [];
  private readonly heads: number[] = [];
  private readonly versions = new Map<number, { head: number; tickets: ReturnType<typeof sequenceOf<number>> }>();
  private readonly brought = new Map<number, number[]>();
  private numbers: Int32Array | undefined = undefined;

  sizeOf(id: number): number | undefined {
    return this.versions.get(id)?.tickets.size;
  }

  add(id: number, version: Version): void {
    const isFirst = 'size' in version;
    if (isFirst) this.heads.push(this.next.push(-1) - 1);
    const start = isFirst ? { head: this.next.length - 1, tickets: sequenceOf([]) } : this.versions.get(version.base)!;
    let { tickets } = start;
    const brought: number[] = [];
    for (const { index, removed, added } of isFirst ? [{ index: 0, removed: 0, added: version.size }] : version.hunks) {
      let previous = index ? elementAt(tickets, index - 1) : start.head;
      // An entry takes over the ticket of the one that it replaces.
      for (let i = 0; i < added; i++)
        brought.push((previous = i < removed ? elementAt(tickets, index + i) : this.ticketAfter(previous)));
      tickets = splice(tickets, index, removed, brought.slice(brought.length - added));
    }
    this.versions.set(id, { head: start.head, tickets });
    this.brought.set(id, brought);
  }

  /** To be called once all the versions have been added. */
  of(id: number): number[] | undefined {
    if (!this.numbers) {
      this.numbers = new Int32Array(this.next.length);
      for (const head of this.heads)
        for (let ticket = this.next[head]!, n = 0; ticket >= 0; ticket = this.next[ticket]!) this.numbers[ticket] = n++;
    }
    return this.brought.get(id)?.map((ticket) => this.numbers![ticket]!);
  }

  private ticketAfter(previous: number): number {
    return (this.next[previous] = this.next.push(this.next[previous]!) - 1);
  }
}
