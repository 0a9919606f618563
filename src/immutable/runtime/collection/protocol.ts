/**
 * The two ways through a collection.
 *
 * To *push*, `__iterate` calls a visitor with each entry until it returns `false`. To *pull*, `[PULL]` gives a function
 * that moves one entry on with each call. Immutable.js reads our collections through `__iterate` and `__iterator`, and
 * we read its collections the same way.
 */
import type { Collection } from './collection.js';

export type Callback<R = unknown> = (this: unknown, value: unknown, key: unknown, collection: unknown) => R;
export type Comparator = (a: unknown, b: unknown) => number;
export type Reducer = (this: unknown, result: unknown, value: unknown, key: unknown, collection: unknown) => unknown;
export type Updater = (value: unknown) => unknown;
export type Entry = [key: unknown, value: unknown];

/** Where a pull leaves the entry that it reached, so that no step allocates. */
export interface Slot {
  key: unknown;
  value: unknown;
}

/** Fills the slot with the next entry, or returns `false`. */
export type Pull = (slot: Slot) => boolean;

export const PULL = Symbol('pull');
/** Makes a collection of the receiver's kind from a lazy result. */
export const REIFY = Symbol('reify');

/** Where a collection keeps its hash. All state is under string keys, as some test matchers see no others. */
export const HASH = '__hashCode';

export const newSlot = (): Slot => ({ key: undefined, value: undefined });

export function fill(slot: Slot, key: unknown, value: unknown): true {
  slot.key = key;
  slot.value = value;
  return true;
}

/** Pushes everything that a pull gives, and counts the visits. */
export function drain(pull: Pull, visit: Callback, collection: unknown): number {
  let count = 0;
  for (const slot = newSlot(); pull(slot);) {
    count++;
    if (visit(slot.value, slot.key, collection) === false) break;
  }
  return count;
}

/** Pulls the indexes below `size`, each with what `at` gives for it. */
export function pullIndexes(size: number, reverse: boolean | undefined, at: (index: number) => unknown): Pull {
  let count = 0;
  return (slot) => {
    if (!(count < size)) return false;
    const index = reverse ? size - ++count : count++;
    return fill(slot, index, at(index));
  };
}

/** Pulls from one of our collections, or from one of Immutable.js's. */
export function pullFrom(collection: Collection, reverse?: boolean): Pull {
  if (collection[PULL]) return collection[PULL](reverse);
  const entries = collection.__iterator(ENTRIES, reverse) as Iterator<Entry>;
  return (slot) => {
    const step = entries.next();
    return !step.done && fill(slot, step.value[0], step.value[1]);
  };
}

export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** What all our iterators have in common. */
export abstract class BaseIterator implements IterableIterator<unknown> {
  static readonly KEYS = KEYS;
  static readonly VALUES = VALUES;
  static readonly ENTRIES = ENTRIES;

  abstract next(): IteratorResult<unknown>;

  [Symbol.iterator](): this {
    return this;
  }

  toString(): string {
    return '[Iterator]';
  }

  inspect(): string {
    return this.toString();
  }

  toSource(): string {
    return this.toString();
  }
}

/** The keys, values or entries of a pull. */
export class PullIterator extends BaseIterator {
  private readonly slot = newSlot();
  private done = false;

  constructor(
    private readonly pull: Pull,
    private readonly part: number,
  ) {
    super();
  }

  next(): IteratorResult<unknown> {
    const { slot, part } = this;
    const done = (this.done ||= !this.pull(slot));
    const value = done ? undefined : part === VALUES ? slot.value : part === KEYS ? slot.key : [slot.key, slot.value];
    return { value, done } as IteratorResult<unknown>;
  }
}
