/** Walking a CHAMP trie. Both ways go in one order: a node's entries, then its children. */
import { type Reading, inChunks, read } from '../reading.js';
import type { Visit } from '../rules.js';
import { collidingEntries, eachColliding } from './collision.js';
import { HEADER, SIZE, type Trie, asTrie, childAt, entriesEnd, isCollision, keyAt, valueAt } from './node.js';

/** O(n). Visits the entries until `visit` returns true, and tells whether it did. */
export function each<K, V>(node: Trie<K, V>, visit: Visit<K, V>): boolean {
  if (isCollision(node)) return eachColliding(node, visit);
  const end = entriesEnd(node);
  for (let slot = HEADER; slot < end; slot += 2)
    if (visit(keyAt(node, slot), valueAt(node, slot)) === true) return true;
  for (let slot = node.length - 1; slot >= end; slot--) if (each(childAt(node, slot), visit)) return true;
  return false;
}

/** O(1). Each call of the result gives the next few entries, and at the end nothing. */
export function chunks<K, V>(root: Trie<K, V>, reading: Reading): () => unknown[] | undefined {
  const waiting = [root];
  const place = { node: root, slot: 0, end: 0 };
  return inChunks(root[SIZE], (chunk) => {
    let { node, slot, end } = place;
    for (let i = 0; i < chunk.length; i++, slot += 2) {
      while (slot === end) {
        node = waiting.pop()!;
        // A collision is read as if it were a node with nothing but entries, and no header.
        const collision = isCollision(node);
        if (collision) node = asTrie(collidingEntries(node).flat());
        slot = collision ? 0 : HEADER;
        end = collision ? node.length : entriesEnd(node);
        for (let child = end; child < node.length; child++) waiting.push(childAt(node, child));
      }
      chunk[i] = read(reading, keyAt(node, slot), valueAt(node, slot));
    }
    place.node = node;
    place.slot = slot;
    place.end = end;
  });
}
