/** The tutorial's exercises, unanswered. `npm run exercises` makes a copy to fill in. The lessons say what each must do. */
/* eslint-disable @typescript-eslint/no-unused-vars */
import { LazyList, List, Nil, Queue, Vector, View, cons } from 'perennial-collections';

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

// 9. Build a search tree
export function treeHas(tree, key) {}
export function treeInsert(tree, key) {}
export function treeRemove(tree, key) {}
export function balance(tree) {}
export function redBlackInsert(tree, key) {}

// 10. Build a leftist heap
export function heapNode(key, a, b) {}
export function merge(a, b) {}
export function heapInsert(heap, key) {}
export function deleteMin(heap) {}

// 11. Build a lazy queue
export function settle(queue) {}
export function enqueue(queue, x) {}
export function dequeue(queue) {}

// 12. Build a hash trie
export function trieGet(trie, hash, key, shift = 0) {}
export function trieSet(trie, hash, key, value, shift = 0) {}
export function trieRemove(trie, hash, key, shift = 0) {}
