/** Walking a sorted tree. */
import { pair } from '../arrays.js';
import { ENTRIES, KEYS, type Reading } from '../reading.js';
import type { Visit } from '../rules.js';
import { type Tree, childrenOf, valuesOf } from './node.js';
import { type Spot, select } from './point.js';

/** O(n). Visits the entries in order until `visit` returns true, and tells whether it did. */
export function each<K, V>(node: Tree<K, V>, visit: Visit<K, V>): boolean {
  const { keys, height } = node;
  for (let i = 0; i < keys.length; i++) {
    if ((height ? each(childrenOf(node)[i]!, visit) : visit(keys[i]!, valuesOf(node)[i]!)) === true) return true;
  }
  return false;
}

/** O(1). Each call of the result gives a leaf's worth, from the entry of a rank on, by a step of 1 or -1. */
export function chunks(
  root: Tree<unknown, unknown>,
  reading: Reading,
  index: number,
  step: number,
): () => readonly unknown[] | undefined {
  let spot: Spot<unknown, unknown> | undefined;
  return () => {
    if (index < 0 || index >= root.size) return undefined;
    // A walk down from the root adds up many sizes, and most leaves are found beside the one before.
    const beside = spot?.siblings[(spot.place += step)];
    const leaf = beside ?? (spot = select(root, index)).leaf;
    const slot = !beside ? spot!.slot : step < 0 ? leaf.size - 1 : 0;
    const whole = reading === ENTRIES ? entriesOf(leaf) : reading === KEYS ? leaf.keys : leaf.items;
    const chunk = step < 0 ? whole.slice(0, slot + 1).reverse() : slot > 0 ? whole.slice(slot) : whole;
    index += step * chunk.length;
    return chunk;
  };
}

function entriesOf({ keys, items }: Tree<unknown, unknown>): unknown[] {
  const entries = new Array<unknown>(keys.length);
  for (let i = 0; i < entries.length; i++) entries[i] = pair(keys[i], items[i]);
  return entries;
}

/** Iterates from the entry of a rank, by a step of 1 or -1. It looks up one leaf at a time. */
export function* iterate<K, V, A>(
  root: Tree<K, V>,
  project: (key: K, value: V) => A,
  index = 0,
  step = 1,
): IterableIterator<A> {
  while (index >= 0 && index < root.size) {
    const { leaf, slot } = select(root, index);
    for (let i = slot; i >= 0 && i < leaf.size; i += step, index += step)
      yield project(leaf.keys[i]!, valuesOf(leaf)[i]!);
  }
}
