/** Walking a sorted tree. */
import type { Visit } from '../rules.js';
import { type Tree, childrenOf, valuesOf } from './node.js';
import { select } from './point.js';

/** O(n). Visits the entries in order until `visit` returns true, and tells whether it did. */
export function each<K, V>(node: Tree<K, V>, visit: Visit<K, V>): boolean {
  const { keys, height } = node;
  for (let i = 0; i < keys.length; i++) {
    if ((height ? each(childrenOf(node)[i]!, visit) : visit(keys[i]!, valuesOf(node)[i]!)) === true) return true;
  }
  return false;
}

/** O(n). A fold over `[key, value]` pairs. */
export function fold<K, V, B>(node: Tree<K, V>, result: B, f: (result: B, entry: [K, V]) => B): B {
  const { keys, height } = node;
  for (let i = 0; i < keys.length; i++) {
    result = height ? fold(childrenOf(node)[i]!, result, f) : f(result, [keys[i]!, valuesOf(node)[i]!]);
  }
  return result;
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
