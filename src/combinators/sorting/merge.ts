import { judged } from '../../values/comparing.js';
import type { Ordering } from '../../values/ordering.js';

/** A stretch so short is sorted sooner by insertion. */
const SHORT = 6;

/**
 * O(n log n), and O(n) for input in order. Sorts an array stably, in place. `Array`'s own sort would leave and re-enter
 * the engine for each comparison, and would put `undefined` last without asking the ordering.
 */
export function mergeSort<A>(items: A[], ordering: Ordering<A>): A[] {
  sortInto(items, items.slice(), 0, items.length, ordering);
  return items;
}

/** Both arrays have the same items in this stretch. Each half is sorted into `spare`, and the two are merged back. */
function sortInto<A>(target: A[], spare: A[], from: number, to: number, ordering: Ordering<A>): void {
  if (to - from <= SHORT) {
    for (let next = from + 1; next < to; next++) {
      const item = target[next]!;
      let at = next;
      for (; at > from && judged(ordering, item, target[at - 1]!, spare) < 0; at--) target[at] = target[at - 1]!;
      target[at] = item;
    }
    return;
  }
  const middle = (from + to) >>> 1;
  sortInto(spare, target, from, middle, ordering);
  sortInto(spare, target, middle, to, ordering);
  let left = from;
  let right = middle;
  if (judged(ordering, spare[middle]!, spare[middle - 1]!, spare) < 0) {
    while (left < middle && right < to)
      target[from++] = judged(ordering, spare[right]!, spare[left]!, spare) < 0 ? spare[right++]! : spare[left++]!;
  }
  while (left < middle) target[from++] = spare[left++]!;
  while (right < to) target[from++] = spare[right++]!;
}
