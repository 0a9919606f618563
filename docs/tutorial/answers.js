/** Answers to the tutorial's exercises. */
import { LazyList, Nil, Queue, View, cons } from 'perennial-collections';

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

// 9. Build a search tree

export function treeHas(tree, key) {
  if (tree === null) return false;
  return key === tree.key || treeHas(key < tree.key ? tree.left : tree.right, key);
}

/** A copy of a node with another child on one side, or the node itself if that child is the same. */
const withChild = (tree, side, child) => (child === tree[side] ? tree : { ...tree, [side]: child });

const sideFor = (tree, key) => (key < tree.key ? 'left' : 'right');

export function treeInsert(tree, key) {
  if (tree === null) return { left: null, key, right: null };
  if (key === tree.key) return tree;
  const side = sideFor(tree, key);
  return withChild(tree, side, treeInsert(tree[side], key));
}

export function treeRemove(tree, key) {
  if (tree === null) return null;
  if (key !== tree.key) {
    const side = sideFor(tree, key);
    return withChild(tree, side, treeRemove(tree[side], key));
  }
  if (tree.left === null || tree.right === null) return tree.left ?? tree.right;
  let least = tree.right;
  while (least.left !== null) least = least.left;
  return { left: tree.left, key: least.key, right: treeRemove(tree.right, least.key) };
}

const repaired = (a, x, b, y, c, z, d) => ({
  red: true,
  left: { red: false, left: a, key: x, right: b },
  key: y,
  right: { red: false, left: c, key: z, right: d },
});

export function balance(tree) {
  if (tree.red) return tree;
  const { left: l, key, right: r } = tree;
  if (l?.red && l.left?.red) return repaired(l.left.left, l.left.key, l.left.right, l.key, l.right, key, r);
  if (l?.red && l.right?.red) return repaired(l.left, l.key, l.right.left, l.right.key, l.right.right, key, r);
  if (r?.red && r.left?.red) return repaired(l, key, r.left.left, r.left.key, r.left.right, r.key, r.right);
  if (r?.red && r.right?.red) return repaired(l, key, r.left, r.key, r.right.left, r.right.key, r.right.right);
  return tree;
}

export function redBlackInsert(tree, key) {
  function insert(node) {
    if (node === null) return { red: true, left: null, key, right: null };
    if (key === node.key) return node;
    const side = sideFor(node, key);
    return balance(withChild(node, side, insert(node[side])));
  }
  const root = insert(tree);
  return root.red ? { ...root, red: false } : root;
}

// 10. Build a leftist heap

const rankOf = (heap) => heap?.rank ?? 0;

export function heapNode(key, a, b) {
  const [left, right] = rankOf(a) >= rankOf(b) ? [a, b] : [b, a];
  return { key, rank: rankOf(right) + 1, left, right };
}

export function merge(a, b) {
  if (a === null || b === null) return a ?? b;
  return a.key <= b.key ? heapNode(a.key, a.left, merge(a.right, b)) : heapNode(b.key, b.left, merge(a, b.right));
}

export const heapInsert = (heap, key) => merge(heap, heapNode(key, null, null));

export const deleteMin = (heap) => merge(heap.left, heap.right);

// 11. Build a lazy queue

export function settle(queue) {
  const { front, frontSize, back } = queue;
  if (back.size <= frontSize) return queue;
  return { front: front.concat(LazyList.defer(() => back.reverse())), frontSize: frontSize + back.size, back: Nil };
}

export const enqueue = (queue, x) => settle({ ...queue, back: cons(x, queue.back) });

export function dequeue({ front, frontSize, back }) {
  return [front.head, settle({ front: front.tail, frontSize: frontSize - 1, back })];
}

// 12. Build a hash trie

const positionOf = (hash, shift) => (hash >>> shift) & 3;

export function trieGet(trie, hash, key, shift = 0) {
  if (trie === null) return undefined;
  if (Array.isArray(trie)) return trieGet(trie[positionOf(hash, shift)], hash, key, shift + 2);
  return trie.key === key ? trie.value : trieGet(trie.next, hash, key, shift);
}

export function trieSet(trie, hash, key, value, shift = 0) {
  if (trie === null) return { hash, key, value, next: null };
  if (Array.isArray(trie)) {
    const position = positionOf(hash, shift);
    return trie.with(position, trieSet(trie[position], hash, key, value, shift + 2));
  }
  if (trie.hash !== hash) {
    const branch = [null, null, null, null].with(positionOf(trie.hash, shift), trie);
    return trieSet(branch, hash, key, value, shift);
  }
  return trie.key === key ? { ...trie, value } : { ...trie, next: trieSet(trie.next, hash, key, value, shift) };
}

export function trieRemove(trie, hash, key, shift = 0) {
  if (trie === null) return null;
  if (!Array.isArray(trie)) {
    return trie.key === key ? trie.next : withChild(trie, 'next', trieRemove(trie.next, hash, key, shift));
  }
  const position = positionOf(hash, shift);
  const child = trieRemove(trie[position], hash, key, shift + 2);
  if (child === trie[position]) return trie;
  const branch = trie.with(position, child);
  const children = branch.filter((each) => each !== null);
  return children.length === 1 && !Array.isArray(children[0]) ? children[0] : branch;
}
