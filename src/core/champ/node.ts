/**
 * A compressed hash-array mapped prefix tree (CHAMP), for maps and sets alike.
 *
 * Each level reads five bits of a key's hash, lowest first, and so picks one of 32 positions. A position holds nothing,
 * an entry or a child, and two bitmaps say which. A node is one flat array with no empty slots:
 *
 *     [entryMap, childMap, size, owner,  key, value, key, value, …,  …, child, child]
 *                                        entries from the front      children from the back
 *
 * Keys whose 32 bits are all the same meet below the last level, in a collision node: `[0, 0, size, owner, buckets]`.
 *
 * Invariants:
 * - No position is in both bitmaps, and a key is where its hash leads.
 * - Every node but the root has at least two entries under it. So the trie is canonical: equal contents have one shape,
 *   whatever their history, and two tries can be compared or combined node by node.
 * - A node's size counts the entries under it.
 */
import { NOBODY, type Owner } from '../ownership.js';

export const BITS = 5;
export const WIDTH = 32;
export const MASK = 31;
/** The shift of the last level that reads hash bits. Below it are only collision nodes. */
export const LAST_SHIFT = 30;

export const ENTRY_MAP = 0;
export const CHILD_MAP = 1;
export const SIZE = 2;
export const OWNER = 3;
export const HEADER = 4;

/** The slots are untyped. The accessors below are the only casts. */
export interface Trie<K, V> extends Array<unknown> {
  [ENTRY_MAP]: number;
  [CHILD_MAP]: number;
  [SIZE]: number;
  [OWNER]: Owner | undefined;
  /** Never present: it ties the node to its types. */
  readonly types?: [K, V];
}

export const asTrie = <K, V>(slots: unknown[]): Trie<K, V> => slots as Trie<K, V>;
export const keyAt = <K>(node: Trie<K, unknown>, slot: number): K => node[slot] as K;
export const valueAt = <V>(node: Trie<unknown, V>, slot: number): V => node[slot + 1] as V;
export const childAt = <K, V>(node: Trie<K, V>, slot: number): Trie<K, V> => node[slot] as Trie<K, V>;

export const EMPTY: Trie<never, never> = asTrie([0, 0, 0, NOBODY]);

export function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bit of the position that a hash picks at a level. */
export const bitFor = (hash: number, shift: number): number => 1 << ((hash >>> shift) & MASK);

// The slot of a position follows from how many of its sort come before it.
export const entrySlot = (node: Trie<unknown, unknown>, bit: number): number =>
  HEADER + 2 * bitCount(node[ENTRY_MAP] & (bit - 1));
export const childSlot = (node: Trie<unknown, unknown>, bit: number): number =>
  node.length - 1 - bitCount(node[CHILD_MAP] & (bit - 1));

/** The slot after the last entry. */
export const entriesEnd = (node: Trie<unknown, unknown>): number => HEADER + 2 * bitCount(node[ENTRY_MAP]);

export const isCollision = (node: Trie<unknown, unknown>): boolean =>
  (node[ENTRY_MAP] | node[CHILD_MAP]) === 0 && node[SIZE] > 0;

/** A node of one entry. Anywhere but at the root it lives only until its parent takes the entry in. */
export const single = <K, V>(bit: number, key: K, value: V): Trie<K, V> => asTrie([bit, 0, 1, NOBODY, key, value]);
