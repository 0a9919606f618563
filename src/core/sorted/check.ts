import type { Ordering } from '../../values/ordering.js';
import { invariant } from '../invariant.js';
import { FEWEST, MOST, type Tree, childrenOf, lastKey } from './node.js';

/** Throws unless the tree keeps every invariant listed in `node.ts`. The keys of a priority queue may tie. */
export function checkSorted<K>(root: Tree<K, unknown>, compare: Ordering<K>, mayTie = false): void {
  let previous: [K] | undefined;

  (function checkNode(node: Tree<K, unknown>): void {
    const { keys, items, height } = node;
    const fewest = node !== root ? FEWEST : height ? 2 : 0;
    invariant(keys.length === items.length, 'a node has one key for each item');
    invariant(items.length >= fewest && items.length <= MOST, 'a node is neither underfull nor overfull');
    let size = 0;
    keys.forEach((key, i) => {
      if (height) {
        const child = childrenOf(node)[i]!;
        invariant(child.height === height - 1, 'all leaves are equally deep');
        invariant(Object.is(key, lastKey(child)), 'a branch has the greatest key of each child');
        checkNode(child);
        size += child.size;
      } else {
        const order = previous ? compare(previous[0], key) : -1;
        invariant(mayTie ? !(order > 0) : order < 0, mayTie ? 'keys ascend' : 'keys ascend strictly');
        previous = [key];
        size++;
      }
    });
    invariant(node.size === size, 'a node knows its size');
  })(root);
}
