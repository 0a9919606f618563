import { ABSENT, type Absent } from '../rules.js';
import {
  CHILD_MAP,
  EMPTY,
  ENTRY_MAP,
  HEADER,
  SIZE,
  type Trie,
  asTrie,
  childAt,
  childSlot,
  entrySlot,
  keyAt,
  valueAt,
} from './node.js';

/** Collects the positions of a new node, in ascending order. */
export class Draft<K, V> {
  private entryMap = 0;
  private childMap = 0;
  private size = 0;
  private readonly entries: unknown[] = [];
  private readonly children: Trie<K, V>[] = [];

  entry(bit: number, key: K, value: V | Absent): void {
    if (value === ABSENT) return;
    this.entryMap |= bit;
    this.entries.push(key, value);
    this.size++;
  }

  /** A child that is down to one entry, or none, is not kept as a node. */
  child(bit: number, child: Trie<K, V>): void {
    if (child[SIZE] === 1) this.entry(bit, keyAt(child, HEADER), valueAt(child, HEADER));
    if (child[SIZE] <= 1) return;
    this.childMap |= bit;
    this.children.push(child);
    this.size += child[SIZE];
  }

  /** Takes over what a node has at a position. */
  copy(bit: number, node: Trie<K, V>): void {
    const slot = entrySlot(node, bit);
    if (node[ENTRY_MAP] & bit) this.entry(bit, keyAt(node, slot), valueAt(node, slot));
    else this.child(bit, childAt(node, childSlot(node, bit)));
  }

  /** The new node, or `original` if that is the same in every slot. */
  finish(original: Trie<K, unknown>): Trie<K, V> {
    const { entries, children } = this;
    if (this.size === 0) return EMPTY;
    const header: unknown[] = [this.entryMap, this.childMap, this.size, undefined];
    const node = asTrie<K, V>(header.concat(entries, children.reverse()));
    let same = this.entryMap === original[ENTRY_MAP] && this.childMap === original[CHILD_MAP];
    for (let i = HEADER; same && i < node.length; i++) same = Object.is(node[i], original[i]);
    return same ? (original as Trie<K, V>) : node;
  }
}
