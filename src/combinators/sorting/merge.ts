/** A stretch so short is sorted sooner by insertion. */
const SHORT = 6;

/**
 * O(n log n), and O(n) for input in order. The positions 0 to `count - 1`, sorted stably by a test of whether one comes
 * strictly before another. `Array`'s own sort would leave and re-enter the engine for each comparison.
 */
export function mergeSorted(count: number, before: (i: number, j: number) => boolean): number[] {
  const positions = new Array<number>(count);
  for (let i = 0; i < count; i++) positions[i] = i;
  sortInto(positions, count > SHORT ? positions.slice() : positions, 0, count, before);
  return positions;
}

/** Both arrays have the same positions in this stretch. Each half is sorted into `spare`, and the two are merged back. */
function sortInto(
  target: number[],
  spare: number[],
  from: number,
  to: number,
  before: (i: number, j: number) => boolean,
): void {
  if (to - from <= SHORT) {
    for (let next = from + 1; next < to; next++) {
      const position = target[next]!;
      let at = next;
      for (; at > from && before(position, target[at - 1]!); at--) target[at] = target[at - 1]!;
      target[at] = position;
    }
    return;
  }
  const middle = (from + to) >>> 1;
  sortInto(spare, target, from, middle, before);
  sortInto(spare, target, middle, to, before);
  let left = from;
  let right = middle;
  if (before(spare[middle]!, spare[middle - 1]!)) {
    while (left < middle && right < to)
      target[from++] = before(spare[right]!, spare[left]!) ? spare[right++]! : spare[left++]!;
  }
  while (left < middle) target[from++] = spare[left++]!;
  while (right < to) target[from++] = spare[right++]!;
}
