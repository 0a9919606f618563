import { NOBODY } from '../ownership.js';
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

/** Collects the positions of a new node, in ascending order. Once that is finished, it serves for another. */
export class Draft<K, V> {
  private entryMap = 0;
  private childMap = 0;
  private size = 0;
  /** The node so far, up to `end`. */
  private readonly slots: unknown[] = [0, 0, 0, NOBODY];
  private end = HEADER;
  private readonly children: Trie<K, V>[] = [];
  private inner: Draft<K, V> | undefined = undefined;

  /** The draft for this one's children. */
  get below(): Draft<K, V> {
    return (this.inner ??= new Draft());
  }

  entry(bit: number, key: K, value: V | Absent): void {
    if (value === ABSENT) return;
    this.entryMap |= bit;
    this.slots[this.end++] = key;
    this.slots[this.end++] = value;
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
    if (node[CHILD_MAP] & bit) return this.child(bit, childAt(node, childSlot(node, bit)));
    const slot = entrySlot(node, bit);
    this.entry(bit, keyAt(node, slot), valueAt(node, slot));
  }

  /** The new node, or `original` if that is the same in every slot. */
  finish(original: Trie<K, unknown>): Trie<K, V> {
    const { slots, children, entryMap, childMap, size } = this;
    if (size === 0) return EMPTY;
    let { end } = this;
    while (children.length > 0) slots[end++] = children.pop();
    this.entryMap = this.childMap = this.size = 0;
    this.end = HEADER;
    let same = entryMap === original[ENTRY_MAP] && childMap === original[CHILD_MAP];
    for (let i = HEADER; same && i < end; i++) same = Object.is(slots[i], original[i]);
    if (same) return original as Trie<K, V>;
    slots[ENTRY_MAP] = entryMap;
    slots[CHILD_MAP] = childMap;
    slots[SIZE] = size;
    return asTrie(slots.slice(0, end));
  }
}
