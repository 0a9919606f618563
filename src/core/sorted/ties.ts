/** A sorted tree as a priority queue. Its keys may tie, and those that do stay in the order that they came. */
import { judged } from '../../values/comparing.js';
import type { Ordering } from '../../values/ordering.js';
import { removed, replaced } from '../arrays.js';
import type { Owner } from '../ownership.js';
import { FEWEST, Tree, childrenOf, crowned, settled, tree } from './node.js';
import { put } from './point.js';

export type Ranked<K> = Tree<K, undefined>;

/** O(log n). Adds a key after all that it ties with. */
export const putLast = <K>(root: Ranked<K>, key: K, compare: Ordering<K>, owner?: Owner): Ranked<K> =>
  put(
    root,
    key,
    undefined,
    // A sort asks only whether an ordering is negative, so one that is never positive serves here too.
    (known) => judged(compare, known, key, root.keys) || (compare(key, known) < 0 ? 1 : -1),
    owner,
  );

/** O(log n). Compares nothing. */
export const withoutFirst = <K>(root: Ranked<K>): Ranked<K> => crowned(shortened(root));

function shortened<K>(node: Ranked<K>): Ranked<K> {
  if (node.height === 0) return tree(removed(node.keys, 0), removed(node.items, 0), 0);
  const child = shortened(childrenOf(node)[0]!);
  if (child.items.length < FEWEST) return settled(node, 0, child);
  return new Tree(node.keys, replaced(node.items, 0, child) as Ranked<K>[], node.size - 1, node.height);
}
