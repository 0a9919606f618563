/** Bulk operations on CHAMP tries. They go node by node, and hand back the very node wherever nothing changes. */
import type { Equivalence } from '../../values/equivalence.js';
import { ABSENT, type Absent, type Rules, type Transform } from '../rules.js';
import { collidingEntries, eachColliding, findColliding, putColliding, removeColliding } from './collision.js';
import { Draft } from './draft.js';
import {
  BITS,
  CHILD_MAP,
  EMPTY,
  ENTRY_MAP,
  HEADER,
  LAST_SHIFT,
  SIZE,
  type Trie,
  asTrie,
  bitFor,
  childAt,
  childSlot,
  entriesEnd,
  entrySlot,
  isCollision,
  keyAt,
  single,
  valueAt,
} from './node.js';
import { get } from './point.js';

/** O(n). Maps and filters at once, in traversal order, and hashes nothing. */
export function transform<K, V, W>(
  node: Trie<K, V>,
  f: Transform<K, V, W>,
  equivalence: Equivalence<K>,
  draft = new Draft<K, W>(),
): Trie<K, W> {
  if (isCollision(node)) return transformColliding(node, f, equivalence);
  // The results overwrite a copy, which is the new node unless one of them calls for another shape.
  let copy: Trie<K, W> | undefined;
  let misshapen = false;
  const end = entriesEnd(node);
  for (let slot = HEADER; slot < end; slot += 2) {
    const value = f(keyAt(node, slot), valueAt(node, slot));
    if (Object.is(value, valueAt(node, slot))) continue;
    (copy ??= asTrie(node.slice()))[slot + 1] = value;
    misshapen ||= value === ABSENT;
  }
  for (let slot = node.length - 1; slot >= end; slot--) {
    const child = transform(childAt(node, slot), f, equivalence, draft);
    if (child === node[slot]) continue;
    (copy ??= asTrie(node.slice()))[slot] = child;
    copy[SIZE] += child[SIZE] - childAt(node, slot)[SIZE];
    misshapen ||= child[SIZE] < 2;
  }
  if (!misshapen) return copy ?? asTrie(node);
  for (let bits = node[ENTRY_MAP] | node[CHILD_MAP]; bits; bits &= bits - 1) draft.copy(bits & -bits, copy!);
  return draft.finish(node);
}

function transformColliding<K, V, W>(node: Trie<K, V>, f: Transform<K, V, W>, equivalence: Equivalence<K>): Trie<K, W> {
  let result = node as Trie<K, unknown> as Trie<K, W>;
  eachColliding(node, (key, before) => {
    const value = f(key, before);
    result =
      value === ABSENT ? removeColliding(result, key, equivalence) : putColliding(result, key, value, equivalence);
  });
  return result;
}

/** O(n + m) at worst. It reads only the nodes that both tries have a version of, and skips those they share. */
export function combine<K, V>(
  a: Trie<K, V>,
  b: Trie<K, V>,
  rules: Rules<K, V>,
  equivalence: Equivalence<K>,
  shift = 0,
  draft = new Draft<K, V>(),
): Trie<K, V> {
  if (a === b && rules.shared !== undefined) return rules.shared ? a : EMPTY;
  if (shift > LAST_SHIFT) return combineColliding(a, b, rules, equivalence);
  const inA = a[ENTRY_MAP] | a[CHILD_MAP];
  const inB = b[ENTRY_MAP] | b[CHILD_MAP];
  for (let bits = (inA & inB) | (rules.left ? inA : 0) | (rules.right ? inB : 0); bits; bits &= bits - 1) {
    const bit = bits & -bits;
    if (!(inA & inB & bit)) {
      draft.copy(bit, inA & bit ? a : b);
      continue;
    }
    const next = shift + BITS;
    if (a[ENTRY_MAP] & bit) {
      const i = entrySlot(a, bit);
      const key = keyAt(a, i);
      let right: V | Absent = ABSENT;
      if (b[ENTRY_MAP] & bit) {
        const j = entrySlot(b, bit);
        if (key === keyAt(b, j) || equivalence.equals(key, keyAt(b, j))) right = valueAt(b, j);
      } else if (!rules.right) right = get(childAt(b, childSlot(b, bit)), key, equivalence, ABSENT, next);
      // Unless other keys of the right side stay too, the position has one entry at most.
      if (right !== ABSENT || !rules.right) {
        if (right !== ABSENT) draft.entry(bit, key, rules.both(valueAt(a, i), right, key));
        else if (rules.left) draft.entry(bit, key, valueAt(a, i));
        continue;
      }
    }
    draft.child(
      bit,
      combine(
        below(a, bit, next, equivalence),
        below(b, bit, next, equivalence),
        rules,
        equivalence,
        next,
        draft.below,
      ),
    );
  }
  return draft.finish(a);
}

/** What a node has at a position, as a node of the next level. That makes every remaining case child against child. */
function below<K, V>(node: Trie<K, V>, bit: number, shift: number, equivalence: Equivalence<K>): Trie<K, V> {
  if (node[CHILD_MAP] & bit) return childAt(node, childSlot(node, bit));
  const slot = entrySlot(node, bit);
  return single(bitFor(equivalence.hash(keyAt(node, slot)), shift), keyAt(node, slot), valueAt(node, slot));
}

function combineColliding<K, V>(
  a: Trie<K, V>,
  b: Trie<K, V>,
  rules: Rules<K, V>,
  equivalence: Equivalence<K>,
): Trie<K, V> {
  let result = transformColliding(
    a,
    (key, value) => {
      const other = findColliding(b, key, equivalence);
      return other ? rules.both(value, other[1], key) : rules.left ? value : ABSENT;
    },
    equivalence,
  );
  for (const [key, value] of rules.right ? collidingEntries(b) : []) {
    if (!findColliding(a, key, equivalence)) result = putColliding(result, key, value, equivalence);
  }
  return result;
}

/** O(n), less what the tries share. Canonical tries with the same keys have the same shape, so nothing is hashed. */
export function equal<K, V>(
  a: Trie<K, V>,
  b: Trie<K, V>,
  sameValue: (x: V, y: V) => boolean,
  equivalence: Equivalence<K>,
): boolean {
  if (a === b) return true;
  if (a[ENTRY_MAP] !== b[ENTRY_MAP] || a[CHILD_MAP] !== b[CHILD_MAP] || a[SIZE] !== b[SIZE]) return false;
  if (isCollision(a)) {
    return !eachColliding(a, (key, value) => {
      const other = findColliding(b, key, equivalence);
      return !other || !sameValue(value, other[1]);
    });
  }
  const end = entriesEnd(a);
  for (let slot = HEADER; slot < end; slot += 2) {
    if (!equivalence.equals(keyAt(a, slot), keyAt(b, slot)) || !sameValue(valueAt(a, slot), valueAt(b, slot)))
      return false;
  }
  for (let slot = end; slot < a.length; slot++) {
    if (a[slot] !== b[slot] && !equal(childAt(a, slot), childAt(b, slot), sameValue, equivalence)) return false;
  }
  return true;
}
