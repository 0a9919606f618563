/**
 * Sorting with no comparisons. Each key is spelled as *words*, unsigned 32-bit integers that order as it does. The
 * positions are then dealt out by a few bits at a time, lowest first, and each deal keeps the order of the one before.
 */

/** One word for each position. A list of these has the least significant first. */
export type Words = Int32Array;

/** O(n). The words of numbers, of which none is `NaN`. A `sign` of -1 reverses their order. */
export function wordsOf(numbers: Float64Array, sign: number): Words[] {
  const { length } = numbers;
  const low = new Int32Array(length);
  let least = Infinity;
  let small = 0;
  for (let number; small < length && (number = sign * numbers[small]!) === (low[small] = number | 0); small++)
    if (number < least) least = number;
  if (small === length) {
    for (let i = 0; i < length; i++) low[i]! -= least;
    return [low];
  }
  const high = new Int32Array(length);
  const double = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < length; i++) {
    // A double's magnitude orders as its bits do. Negating those as a 64-bit integer keeps trailing zeros, which cost no
    // deal, and flipping the top bit then puts the negative ones first.
    const number = sign * numbers[i]!;
    double.setFloat64(0, Math.abs(number));
    const lower = double.getInt32(4);
    low[i] = number < 0 ? -lower : lower;
    high[i] = (number < 0 ? ~double.getInt32(0) + (lower ? 0 : 1) : double.getInt32(0)) ^ (1 << 31);
  }
  return [low, high];
}

/** O(n). The positions 0 to `count - 1`, sorted stably by their words. */
export function radixSorted(count: number, spelling: Words[]): Int32Array {
  // More bits make fewer deals, but more piles to count up.
  const bits = count < 2048 ? 8 : 11;
  const mask = (1 << bits) - 1;
  const starts = new Int32Array(mask + 2);
  let from = new Int32Array(count);
  let to = new Int32Array(count);
  for (let i = 0; i < count; i++) from[i] = i;
  for (const words of spelling) {
    let varying = 0;
    for (let i = 0; i < count; i++) varying |= words[i]! ^ words[0]!;
    for (let shift = 0; shift < 32; shift += bits) {
      // Bits that are the same in all keys, as most are in small integers, decide nothing.
      if (((varying >>> shift) & mask) === 0) continue;
      starts.fill(0);
      for (let i = 0; i < count; i++) starts[((words[i]! >>> shift) & mask) + 1]!++;
      for (let pile = 0; pile < mask; pile++) starts[pile + 1]! += starts[pile]!;
      for (let i = 0; i < count; i++) to[starts[(words[from[i]!]! >>> shift) & mask]!++] = from[i]!;
      [from, to] = [to, from];
    }
  }
  return from;
}
