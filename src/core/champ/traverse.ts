/** Walking a CHAMP trie. Both ways go in one order: a node's entries, then its children. */
import type { Visit } from '../rules.js';
import { collidingEntries, eachColliding } from './collision.js';
import { HEADER, type Trie, asTrie, childAt, entriesEnd, isCollision, keyAt, valueAt } from './node.js';

/** O(n). Visits the entries until `visit` returns true, and tells whether it did. */
export function each<K, V>(node: Trie<K, V>, visit: Visit<K, V>): boolean {
  if (isCollision(node)) return eachColliding(node, visit);
  const end = entriesEnd(node);
  for (let slot = HEADER; slot < end; slot += 2)
    if (visit(keyAt(node, slot), valueAt(node, slot)) === true) return true;
  for (let slot = node.length - 1; slot >= end; slot--) if (each(childAt(node, slot), visit)) return true;
  return false;
}

/** A pull iterator over what `project` makes of each entry. */
export class TrieIterator<K, V, A> implements IterableIterator<A> {
  private readonly waiting: Trie<K, V>[];
  private slot = 0;
  private end = 0;

  constructor(
    private node: Trie<K, V>,
    private readonly project: (key: K, value: V) => A,
  ) {
    this.waiting = [node];
  }

  next(): IteratorResult<A, undefined> {
    while (this.slot === this.end && this.waiting.length > 0) this.enter(this.waiting.pop()!);
    const { node, slot } = this;
    const done = slot === this.end;
    if (!done) this.slot += 2;
    return { done, value: done ? undefined : this.project(keyAt(node, slot), valueAt(node, slot)) } as IteratorResult<
      A,
      undefined
    >;
  }

  private enter(node: Trie<K, V>): void {
    // A collision is read as if it were a node with nothing but entries, and no header.
    const collision = isCollision(node);
    this.node = node = collision ? asTrie(collidingEntries(node).flat()) : node;
    this.slot = collision ? 0 : HEADER;
    this.end = collision ? node.length : entriesEnd(node);
    for (let slot = this.end; slot < node.length; slot++) this.waiting.push(childAt(node, slot));
  }

  [Symbol.iterator](): this {
    return this;
  }
}
