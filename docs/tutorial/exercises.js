/** The tutorial's exercises, to copy and fill in. Each lesson says what its functions must do. */
/* eslint-disable @typescript-eslint/no-unused-vars */
import { Nil, Queue, View, cons } from 'perennial-collections';

// 1. Lists
export function replaceHead(list, x) {}
export function insertSorted(list, x) {}

// 2. Folds
export function fromDigits(digits) {}
export function mapByFold(list, f) {}

// 3. Path copying
export function swap(vector, i, j) {}
export function nodesCopied(size) {}

// 4. Concatenation
export function rotate(vector, n) {}
export function locate(sizes, index) {}

// 5. Hash tries
export function slotOf(bitmap, position) {}
export function levelsToPart(a, b) {}

// 6. Strict, view and memoised
export function firstMatches(source, test, n) {}
export function runningTotals(numbers) {}

// 7. A queue
export function keepLatest(queue, x, limit) {}
export function breadthFirst(tree) {}

// 8. Undo history
export function edit(history, f) {}
export function undo(history) {}
export function redo(history) {}
