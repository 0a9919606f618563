/** Bulk operations on sorted trees. All of them reduce to `slice` and `join`, which share every node that they can. */
import type { Ordering } from '../../values/ordering.js';
import { ABSENT, type Rules, type Transform } from '../rules.js';
import { placed } from './keys.js';
import {
  EMPTY,
  FEWEST,
  type Tree,
  branchOver,
  childrenOf,
  crowned,
  fromSorted,
  fused,
  part,
  settled,
  valuesOf,
} from './node.js';
import { rank } from './point.js';

/** O(log n). Every key of `a` must come before every key of `b`. */
export const join = <K, V>(a: Tree<K, V>, b: Tree<K, V>): Tree<K, V> =>
  a.size === 0 ? b : b.size === 0 ? a : crowned(hung(a, b));

/** Hangs the lower tree on the facing edge of the higher. */
function hung<K, V>(a: Tree<K, V>, b: Tree<K, V>): Tree<K, V> {
  if (a.height === b.height) return fused(a, b);
  if (a.height < b.height) return settled(b, 0, hung(a, childrenOf(b)[0]!));
  const last = a.items.length - 1;
  return settled(a, last, hung(childrenOf(a)[last]!, b));
}

/** O(log n). The entries from one rank up to another. A range that is exactly a node gives that very node. */
export function slice<K, V>(node: Tree<K, V>, from: number, to: number): Tree<K, V> {
  if (from >= to || from >= node.size || to <= 0) return EMPTY;
  if (from <= 0 && to >= node.size) return node;
  if (node.height === 0) return part(node, Math.max(from, 0), to);
  const pieces: Tree<K, V>[] = [];
  for (const child of childrenOf(node)) {
    if (from < child.size) pieces.push(slice(child, from, to));
    from -= child.size;
    if ((to -= child.size) <= 0) break;
  }
  return joinAll(pieces);
}

/** Joins trees in order. Neighbours that are fit to be siblings go under one branch as they are, and so stay shared. */
function joinAll<K, V>(trees: Tree<K, V>[]): Tree<K, V> {
  let result: Tree<K, V> = EMPTY;
  for (let i = 0; i < trees.length;) {
    const first = trees[i]!;
    let end = i;
    while (trees[end]?.height === first.height && trees[end]!.items.length >= FEWEST) end++;
    result = join(result, end > i + 1 ? branchOver(trees.slice(i, end)) : first);
    i = Math.max(end, i + 1);
  }
  return result;
}

/** The branch itself if these are its children, and otherwise a tree of them. */
const rejoined = <K, V>(node: Tree<K, unknown>, trees: Tree<K, V>[]): Tree<K, V> =>
  trees.every((child, i) => child === node.items[i]) ? (node as Tree<K, V>) : joinAll(trees);

/** The leaf itself if these are its entries, and otherwise a tree of them. */
const refilled = <K, V>(leaf: Tree<K, unknown>, keys: K[], values: V[]): Tree<K, V> =>
  keys.length === leaf.size &&
  keys.every((key, i) => Object.is(key, leaf.keys[i]) && Object.is(values[i], leaf.items[i]))
    ? (leaf as Tree<K, V>)
    : fromSorted(keys, values);

/** O(n). Maps and filters at once. What does not change stays shared. */
export function transform<K, V, W>(node: Tree<K, V>, f: Transform<K, V, W>): Tree<K, W> {
  if (node.height)
    return rejoined(
      node,
      childrenOf(node).map((child) => transform(child, f)),
    );
  const values: W[] = [];
  const keys = node.keys.filter((key, i) => {
    const value = f(key, valuesOf(node)[i]!);
    return value !== ABSENT && values.push(value);
  });
  return refilled(node, keys, values);
}

/**
 * O(m log(n / m + 1)) for sizes m ≤ n, less what the trees share. Splits `b` at the keys that divide the children of
 * `a`, combines each child with its piece, and joins the results.
 */
export function combine<K, V>(a: Tree<K, V>, b: Tree<K, V>, rules: Rules<K, V>, compare: Ordering<K>): Tree<K, V> {
  if (a === b && rules.shared !== undefined) return rules.shared ? a : EMPTY;
  if (b.size === 0) return rules.left ? a : EMPTY;
  if (a.size === 0) return rules.right ? b : EMPTY;
  if (a.height === 0 && b.height === 0) return combineLeaves(a, b, rules, compare);
  // Versions of one tree mostly divide their children at the very same keys, and then nothing needs splitting.
  if (a.height === b.height && a.keys.length === b.keys.length && a.keys.every((key, i) => key === b.keys[i])) {
    return rejoined(
      a,
      childrenOf(a).map((child, i) => combine(child, childrenOf(b)[i]!, rules, compare)),
    );
  }
  // A leaf has no children to split by, so against a branch the two swap roles.
  const [guide, other] = a.height ? [a, b] : [b, a];
  let from = 0;
  const trees = childrenOf(guide).map((child, i, children) => {
    const found = i + 1 < children.length ? rank(other, guide.keys[i]!, compare) : ~other.size;
    const piece = slice(other, from, (from = found < 0 ? ~found : found + 1));
    return guide === a ? combine(child, piece, rules, compare) : combine(piece, child, rules, compare);
  });
  const result = rejoined(guide, trees);
  return a.height === 0 && equal(a, result, Object.is, Object.is) ? a : result;
}

function combineLeaves<K, V>(a: Tree<K, V>, b: Tree<K, V>, rules: Rules<K, V>, compare: Ordering<K>): Tree<K, V> {
  const keys: K[] = [];
  const values: V[] = [];
  for (let i = 0, j = 0; i < a.size || j < b.size;) {
    const order = i === a.size ? 1 : j === b.size ? -1 : placed(compare, a.keys[i]!, b.keys[j]!, a.keys);
    const key = order > 0 ? b.keys[j]! : a.keys[i]!;
    const left = order <= 0 ? valuesOf(a)[i++]! : ABSENT;
    const right = order >= 0 ? valuesOf(b)[j++]! : ABSENT;
    const value =
      right === ABSENT
        ? rules.left
          ? left
          : ABSENT
        : left === ABSENT
          ? rules.right
            ? right
            : ABSENT
          : rules.both(left, right, key);
    if (value !== ABSENT) {
      keys.push(key);
      values.push(value);
    }
  }
  return refilled(a, keys, values);
}

/** O(n), less what the trees share. Compares the entries of equal rank. */
export function equal<K, V>(
  a: Tree<K, V>,
  b: Tree<K, V>,
  sameKey: (x: K, y: K) => boolean,
  sameValue: (x: V, y: V) => boolean,
): boolean {
  if (a === b) return true;
  if (a.size !== b.size) return false;
  if (a.height < b.height) return equal(b, a, sameKey, sameValue);
  let inStep = a.height === b.height;
  for (let i = 0, from = 0; i < a.items.length; i++) {
    const child = childrenOf(a)[i]!;
    if (a.height === 0) {
      if (!sameKey(a.keys[i]!, b.keys[i]!) || !sameValue(valuesOf(a)[i]!, valuesOf(b)[i]!)) return false;
      continue;
    }
    // While the children of the two have had the same sizes, the counterpart needs no cutting out.
    inStep &&= child.size === childrenOf(b)[i]!.size;
    if (!equal(child, inStep ? childrenOf(b)[i]! : slice(b, from, from + child.size), sameKey, sameValue)) return false;
    from += child.size;
  }
  return true;
}
