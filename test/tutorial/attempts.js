/** Answers that students might give. `right` is our own answer to the same exercise. */

export const OTHER_RIGHT_ANSWERS = [
  ['replaceHead', '(list, x) => list.updated(0, x)'],
  ['insertSorted', 'function go(l, x) { return l.isEmpty || l.head >= x ? cons(x, l) : cons(l.head, go(l.tail, x)) }'],
  ['fromDigits', '(digits) => digits.reduce((n, d) => 10 * n + d, 0)'],
  ['fromDigits', '(digits) => digits.foldRight([0, 1], (d, [n, unit]) => [n + d * unit, unit * 10])[0]'],
  ['mapByFold', '(list, f) => list.foldLeft(Nil, (rest, x) => cons(f(x), rest)).reverse()'],
  ['mapByFold', '(list, f) => list.foldRight(List.empty(), (x, rest) => rest["::"](f(x)))'],
  ['swap', '(v, i, j) => (i === j ? v : v.updated(j, v.at(i)).updated(i, v.at(j)))'],
  ['rotate', '(v, n) => { const [a, b] = v.splitAt(n); return b["++"](a) }'],
  ['rotate', '(v, n) => v.concat(v).slice(n, n + v.size)'],
  [
    'firstMatches',
    '(xs, ok, n) => { const a = []; if (n) for (const x of xs) if (ok(x) && a.push(x) === n) break; return a }',
  ],
  ['runningTotals', '(numbers) => { let total = 0; return numbers.map((n) => (total += n)) }'],
  ['keepLatest', '(q, x, limit) => (q.size < limit ? q.enqueue(x) : q.enqueue(x).dequeue()[1])'],
  [
    'undo',
    '(h) => (h.past.isEmpty ? h : { future: h.future.prepended(h.present), present: h.past.get(0), past: h.past.drop(1) })',
  ],
  ['treeHas', '(t, key) => { while (t && t.key !== key) t = key < t.key ? t.left : t.right; return t !== null }'],
  ['treeInsert', '(t, key) => Object.freeze(right(t, key))'],
  [
    'treeInsert',
    `function go(t, key) {
      class Node { constructor(left, key, right) { Object.assign(this, { left, key, right }) } }
      if (treeHas(t, key)) return t;
      if (!t) return new Node(null, key, null);
      return key < t.key ? new Node(go(t.left, key), t.key, t.right) : new Node(t.left, t.key, go(t.right, key));
    }`,
  ],
  [
    'treeRemove',
    `function go(t, key) {
      if (!treeHas(t, key)) return t;
      if (key !== t.key) return key < t.key ? { ...t, left: go(t.left, key) } : { ...t, right: go(t.right, key) };
      if (!t.left) return t.right;
      let most = t.left;
      while (most.right) most = most.right;
      return { ...t, key: most.key, left: go(t.left, most.key) };
    }`,
  ],
  ['redBlackInsert', '(t, key) => ({ ...right(t, key), red: false })'],
  ['merge', '(a, b) => right(b, a)'],
  [
    'settle',
    '(q) => (q.back.size > q.frontSize ? { ...right(q), front: q.front.concat(q.back.view().reverse()) } : q)',
  ],
  ['dequeue', '(q) => [q.front.head, settle({ ...q, front: q.front.drop(1), frontSize: q.frontSize - 1 })]'],
  [
    'trieSet',
    `function go(t, hash, key, value, shift = 0) {
      if (Array.isArray(t)) return t.map((c, i) => (i === ((hash >>> shift) & 3) ? go(c, hash, key, value, shift + 2) : c));
      return t?.hash === hash ? { hash, key, value, next: trieRemove(t, hash, key) } : right(t, hash, key, value, shift);
    }`,
  ],
];

export const WRONG_ANSWERS = [
  ['replaceHead', '(list, x) => List.of(x, ...list.tail)', 'made 3 cells, and 1 is enough'],
  ['replaceHead', '(list, x) => Vector.of(x, ...list.tail)', 'not in a List'],
  ['replaceHead', '(list, x) => (list.toArray(), right(list, x))', 'read 200 cells'],
  ['insertSorted', '(list, x) => list.appended(x).sorted()', 'made 5 cells, and 3 are enough'],
  ['fromDigits', '(digits) => Number(digits.mkString(""))', 'called mkString'],
  ['fromDigits', '(digits) => { let n = 0; for (const d of digits) n = n * 10 + d; return n }', '0 folds'],
  ['mapByFold', '(list, f) => list.map(f)', 'called map'],
  ['mapByFold', '(list, f) => list.foldRight(Nil, cons).map(f)', 'called map'],
  ['mapByFold', '(list, f) => List.of(...[...list].map(f)).foldRight(Nil, cons)', 'outside the fold'],
  ['mapByFold', '(list, f) => list.foldLeft(Nil, (rest, x) => rest.appended(f(x)))', 'called appended'],
  ['mapByFold', '(list, f) => list.foldLeft(Nil, (rest, x) => cons(f(x), rest))', 'should be List(10, 20, 30)'],
  ['mapByFold', 'function go(l, f) { return l.isEmpty ? l : cons(f(l.head), go(l.tail, f)) }', '0 folds'],
  ['swap', '(v, i, j) => Vector.from(right(v, i, j).toArray())', 'are enough'],
  ['swap', '(v, i, j) => { const a = [...v]; return v.updated(i, a[j]).updated(j, a[i]) }', 'O(n)'],
  [
    'nodesCopied',
    '(n) => { const v = Vector.range(0, n); return sharing(v, v.updated(0, "x")).versions[1].own }',
    'without a vector',
  ],
  ['nodesCopied', '(n) => Math.max(1, Math.ceil(Math.log(n) / Math.log(32)))', 'should be'],
  ['rotate', '(v, n) => { while (n--) v = v.tail.appended(v.head); return v }', 'enough'],
  ['rotate', '(v, n) => Vector.from([...v.drop(n), ...v.take(n)])', 'rotate('],
  [
    'locate',
    '(sizes, i) => { const c = sizes.findIndex((s) => s > i); return [c, i - (sizes[c - 1] ?? 0)] }',
    'its guess',
  ],
  ['locate', '(sizes, i) => [i >>> 5, i & 31]', 'should be [3, 2]'],
  ['slotOf', '(bitmap, p) => right(bitmap, p + 1)', 'should be 2'],
  ['levelsToPart', '(a, b) => sharing(HashSet.of(a, b)).total', 'without a trie'],
  ['firstMatches', '(xs, ok, n) => [...xs].filter(ok).slice(0, n)', 'endless'],
  [
    'firstMatches',
    '(xs, ok, n) => { const a = []; for (const x of xs) { if (a.length === n) break; if (ok(x)) a.push(x) } return a }',
    'read 7 elements',
  ],
  [
    'runningTotals',
    '(xs) => xs.scanLeft(0, (a, b) => a + b).pipe((all) => (all.tail.head, all.tail))',
    'before anything was read',
  ],
  [
    'runningTotals',
    '(xs) => xs.zipWithIndex().map(([, i]) => xs.take(i + 1).foldLeft(0, (a, b) => a + b))',
    'the one before',
  ],
  ['runningTotals', '(xs) => xs.zipWithIndex().map(([, i]) => xs.take(i + 1).sum())', 'the one before'],
  ['runningTotals', '(xs) => xs.map((n) => (n * (n + 1)) / 2)', 'should be'],
  ['keepLatest', '(q, x, limit) => Queue.from(limit ? [...q, x].slice(-limit) : [])', 'keepLatest('],
  [
    'breadthFirst',
    '(t) => { const a = [t]; for (const each of a) a.push(...each.children); return a.map((n) => n.value) }',
    'Queue',
  ],
  ['edit', '(h, f) => ({ past: cons(h.present, h.past), present: f(h.present), future: Nil })', 'the same history'],
  ['undo', '(h) => ({ ...right(h), past: List.from([...h.past].slice(1)) })', 'made 2 cells'],
  [
    'redo',
    '(h) => (h.future.isEmpty ? h : { past: List.of(h.present, ...h.past), present: h.future.head, future: List.of(...h.future.tail) })',
    'made 4 cells, and 1 is enough',
  ],
  ['redo', '(h) => (h.past.reverse(), right(h))', 'needs only the first few'],
  ['redo', '(h) => Object.assign(h, right(h))', 'changed what it was given'],
  [
    'treeHas',
    'function go(t, k) { return t !== null && (t.key === k || go(t.left, k) || go(t.right, k)) }',
    'needs no more than 3',
  ],
  ['treeInsert', '(t, key) => JSON.parse(JSON.stringify(right(t, key)))', 'made 8 nodes, and 4 are enough'],
  ['treeInsert', '(t, key) => (t ? Object.assign(t, right(t, key)) : right(t, key))', 'changed what it was given'],
  ['treeInsert', '(t, key) => ({ ...right(t, key) })', 'the same tree'],
  ['treeRemove', '(t, key) => (t?.key === key ? t.right : right(t, key))', 'from left to right'],
  ['balance', '(t) => (t.left?.red && t.left.left?.red ? right(t) : t)', 'a red 40'],
  ['redBlackInsert', 'treeInsert', 'black nodes'],
  ['redBlackInsert', '(t, key) => ({ ...right(t, key), red: true })', 'red'],
  ['heapNode', '(key, left, r) => ({ key, rank: rankOf(r) + 1, left, right: r })', 'higher rank'],
  [
    'merge',
    'function go(a, b) { return !a || !b ? a ?? b : a.key > b.key ? go(b, a) : heapNode(a.key, go(a.left, b), a.right) }',
    'merge(',
  ],
  ['merge', 'function go(a, b) { return b ? go(heapInsert(a, b.key), deleteMin(b)) : a }', 'merge('],
  ['heapInsert', '(heap, key) => heapNode(key, heap, null)', 'which is less'],
  ['deleteMin', '(heap) => heap.left', 'should have'],
  [
    'settle',
    '(q) => (q.back.size > q.frontSize ? { ...right(q), front: q.front.concat(q.back.reverse()) } : q)',
    'Defer the reversal',
  ],
  ['settle', '(q) => (q.back.size > q.front.size ? right(q) : q)', 'forced 3 cells'],
  ['settle', '(q) => (q.frontSize === 0 ? right(q) : q)', 'should rotate'],
  [
    'settle',
    '(q) => ({ ...right(q), front: LazyList.defer(() => q.front.concat(q.back.reverse())) })',
    'until it is reached',
  ],
  ['enqueue', '(q, x) => ({ ...q, back: cons(x, q.back) })', 'should rotate'],
  [
    'enqueue',
    '(q, x) => ({ front: q.front.concat(LazyList.defer(() => cons(x, q.back).reverse())), frontSize: x, back: Nil })',
    'too few dequeues',
  ],
  ['dequeue', '(q) => [q.front.head, { ...q, front: q.front.tail, frontSize: q.frontSize - 1 }]', 'should rotate'],
  [
    'trieGet',
    'function go(t, h, k) { return Array.isArray(t) ? t.map((c) => go(c, h, k)).find((v) => v) : right(t, h, k) }',
    'needs no more',
  ],
  [
    'trieGet',
    'function go(t, h, k, s = 0) { return Array.isArray(t) ? go(t[(h >>> s) & 3], h, k, s + 2) : t?.value }',
    'should be undefined',
  ],
  ['trieSet', '(t, hash, key, value) => structuredClone(right(t, hash, key, value))', 'enough'],
  ['trieSet', '(t, h, k, v) => (t[h & 3] = right(t[h & 3], h, k, v, 2), t)', 'changed what it was given'],
  [
    'trieRemove',
    'function go(t, h, k, s = 0) { return Array.isArray(t) ? t.with((h >>> s) & 3, go(t[(h >>> s) & 3], h, k, s + 2)) : right(t, h, k) }',
    'should take its place',
  ],
];
