/** Which items one sequence has gained and lost on the way to another. Items are equal if they are the same. */
import { indexes } from '../support.js';

/** The table of a longest common subsequence has at most this many cells. */
const LARGEST_TABLE = 250_000;

/** Positions in the later sequence, and in the earlier one. */
export interface Difference {
  readonly added: readonly number[];
  readonly dropped: readonly number[];
}

export const sizeOf = ({ added, dropped }: Difference): number => added.length + dropped.length;

/** What is not in a longest common subsequence. */
function byAlignment<A>(before: readonly A[], after: readonly A[]): Difference {
  const common = indexes(before.length + 1).map(() => new Uint32Array(after.length + 1));
  for (let i = before.length - 1; i >= 0; i--) {
    const [row, next] = [common[i]!, common[i + 1]!];
    for (let j = after.length - 1; j >= 0; j--) {
      row[j] = before[i] === after[j] ? next[j + 1]! + 1 : Math.max(next[j]!, row[j + 1]!);
    }
  }
  const [added, dropped]: [number[], number[]] = [[], []];
  for (let i = 0, j = 0; i < before.length || j < after.length;) {
    if (i < before.length && before[i] === after[j]) [i, j] = [i + 1, j + 1];
    else if (j === after.length || (i < before.length && common[i + 1]![j]! >= common[i]![j + 1]!)) dropped.push(i++);
    else added.push(j++);
  }
  return { added, dropped };
}

/** The positions of the items that are left over once each of the others has cancelled one. */
export function surplus<A>(items: readonly A[], others: readonly A[]): number[] {
  const counts = new Map<A, number>();
  for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1);
  return indexes(items.length).filter((i) => {
    const count = counts.get(items[i]!) ?? 0;
    counts.set(items[i]!, count - 1);
    return count <= 0;
  });
}

function ofMiddles<A>(before: readonly A[], after: readonly A[]): Difference {
  const isSmall = (before.length + 1) * (after.length + 1) <= LARGEST_TABLE;
  const shifted = isSmall
    ? byAlignment(before, after)
    : { added: surplus(after, before), dropped: surplus(before, after) };
  if (before.length !== after.length) return shifted;
  // Among many repeats, an alignment can explain a few updates as a shift, and counting can miss them.
  const updated = indexes(after.length).filter((i) => before[i] !== after[i]);
  const isLikelier = updated.length <= Math.max(2 * shifted.added.length, isSmall ? 0 : after.length / 16);
  return isLikelier ? { added: updated, dropped: updated } : shifted;
}

export function differenceOf<A>(before: readonly A[], after: readonly A[]): Difference {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  const middleOf = (items: readonly A[]) => items.slice(start, items.length - end);
  const { added, dropped } = ofMiddles(middleOf(before), middleOf(after));
  return { added: added.map((i) => start + i), dropped: dropped.map((i) => start + i) };
}
