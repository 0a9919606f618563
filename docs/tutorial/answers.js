/** Answers to the tutorial's exercises. */
import { Nil, Queue, View, cons } from 'perennial-collections';

// 1. Lists

export const replaceHead = (list, x) => cons(x, list.tail);

export function insertSorted(list, x) {
  // `span` shares its second half, and `:::` copies only its left list.
  const [smaller, rest] = list.span((element) => element < x);
  return cons(x, rest)[':::'](smaller);
}

// 2. Folds

export const fromDigits = (digits) => digits.foldLeft(0, (number, digit) => number * 10 + digit);

export const mapByFold = (list, f) => list.foldRight(Nil, (x, rest) => cons(f(x), rest));

// 3. Path copying

export const swap = (vector, i, j) => vector.updated(i, vector.get(j)).updated(j, vector.get(i));

export function nodesCopied(size) {
  // The last 1 to 32 elements are in the buffer.
  const leaves = Math.ceil(size / 32) - 1;
  if (leaves === 0) return 1;
  let branches = 1;
  while (32 ** branches < leaves) branches++;
  return branches + 1;
}

// 4. Concatenation

export const rotate = (vector, n) => vector.drop(n).concat(vector.take(n));

export function locate(sizes, index) {
  let child = index >>> 5;
  while (sizes[child] <= index) child++;
  return [child, child === 0 ? index : index - sizes[child - 1]];
}

// 5. Hash tries

export function slotOf(bitmap, position) {
  let count = 0;
  for (let bit = 0; bit < position; bit++) count += (bitmap >>> bit) & 1;
  return count;
}

export function levelsToPart(a, b) {
  let levels = 1;
  for (let differing = a ^ b; (differing & 31) === 0; differing >>>= 5) levels++;
  return levels;
}

// 6. Strict, view and memoised

export const firstMatches = (source, test, n) => View.from(source).filter(test).take(n).toArray();

// `drop` is lazy, whereas `tail` would force the first cell.
export const runningTotals = (numbers) => numbers.scanLeft(0, (total, n) => total + n).drop(1);

// 7. A queue

export const keepLatest = (queue, x, limit) => queue.enqueue(x).takeRight(limit);

export function breadthFirst(tree) {
  const values = [];
  for (let waiting = Queue.of(tree); waiting.nonEmpty;) {
    const [{ value, children }, rest] = waiting.dequeue();
    values.push(value);
    waiting = rest.enqueueAll(children);
  }
  return values;
}

// 8. Undo history

export function edit(history, f) {
  const present = f(history.present);
  return present === history.present ? history : { past: cons(history.present, history.past), present, future: Nil };
}

export function undo(history) {
  const { past, present, future } = history;
  return past.isEmpty ? history : { past: past.tail, present: past.head, future: cons(present, future) };
}

export function redo(history) {
  const { past, present, future } = history;
  return future.isEmpty ? history : { past: cons(present, past), present: future.head, future: future.tail };
}
