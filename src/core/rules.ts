/** The vocabulary that the keyed trees share. A set is a map whose values are ignored. */

/** Stands for "no value": a look-up that found none, or an entry that a callback wants left out. */
export const ABSENT: unique symbol = Symbol('absent');
export type Absent = typeof ABSENT;

/** Visits an entry. Returning `true` stops the traversal. */
export type Visit<K, V> = (key: K, value: V) => unknown;

/** Gives an entry's new value, or `ABSENT` to leave it out. */
export type Transform<K, V, W> = (key: K, value: V) => W | Absent;

/** One table of cases describes union, intersection, difference and merging. */
export interface Rules<K, V> {
  /** Whether to keep the entries that only the left side has. */
  readonly left: boolean;
  /** Whether to keep the entries that only the right side has. */
  readonly right: boolean;
  /** The value for a key that both sides have. The left key is the one that stays. */
  readonly both: (left: V, right: V, key: K) => V | Absent;
  /** Whether to keep a node that both sides share, unread. If left out, `both` sees its entries too. */
  readonly shared?: boolean;
}

const keepLeft = <V>(left: V): V => left;

export const UNION = { left: true, right: true, both: keepLeft, shared: true };
export const INTERSECTION = { left: false, right: false, both: keepLeft, shared: true };
export const DIFFERENCE = { left: true, right: false, both: (): Absent => ABSENT, shared: false };
export const SYMMETRIC_DIFFERENCE = { ...DIFFERENCE, right: true };
/** A union in which the right side's value wins. */
export const OVERRIDE = { left: true, right: true, both: <V>(_left: V, right: V): V => right, shared: true };
