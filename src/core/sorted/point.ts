/** Finding, adding and removing one entry of a sorted tree, each in O(log n). */
import { type Ordering, compare as natural } from '../../values/ordering.js';
import { inserted, removed, replaced } from '../arrays.js';
import { type Owner, owns } from '../ownership.js';
import { placed } from './keys.js';
import { FEWEST, MOST, Tree, childrenOf, crowned, lastKey, settled, tree, valuesOf } from './node.js';

const isBelow = (other: unknown, key: number): number => (typeof other === 'number' ? +(other < key) : 0);

/** The position of a key among the first `high` keys, or else the complement (`~`) of where it would go. */
function search<K>(keys: readonly K[], high: number, key: K, compare: Ordering<K>): number {
  let low = 0;
  // In the natural order numbers come before all else, so a search for one needs no call.
  if (compare === natural && typeof key === 'number' && key === key) {
    // It counts the smaller keys, first of every fourth and then of the three in between. Unlike the steps of a bisection,
    // these reads need not wait for one another, and have no branch for the processor to mispredict.
    for (let i = 3; i < high; i += 4) low += 4 * isBelow(keys[i], key);
    for (let i = low, end = Math.min(high, low + 3); i < end; i++) low += isBelow(keys[i], key);
    return low < keys.length && keys[low] === key ? low : ~low;
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    const order = placed(compare, keys[middle]!, key, keys);
    if (order < 0) low = middle + 1;
    else if (order > 0) high = middle;
    else return middle;
  }
  return ~low;
}

/** The child in which a key belongs. The last child takes all that is beyond the others. */
function slotFor<K>({ keys }: Tree<K, unknown>, key: K, compare: Ordering<K>): number {
  const slot = search(keys, keys.length - 1, key, compare);
  return slot < 0 ? ~slot : slot;
}

export function get<K, V, M>(node: Tree<K, V>, key: K, compare: Ordering<K>, missing: M): V | M {
  while (node.height) node = childrenOf(node)[slotFor(node, key, compare)]!;
  const slot = search(node.keys, node.keys.length, key, compare);
  return slot < 0 ? missing : valuesOf(node)[slot]!;
}

/** The number of keys before a key; or its complement (`~`), if the tree lacks that key. */
export function rank<K>(node: Tree<K, unknown>, key: K, compare: Ordering<K>): number {
  let before = 0;
  while (node.height) {
    const slot = slotFor(node, key, compare);
    for (let i = 0; i < slot; i++) before += childrenOf(node)[i]!.size;
    node = childrenOf(node)[slot]!;
  }
  const slot = search(node.keys, node.keys.length, key, compare);
  return slot < 0 ? slot - before : slot + before;
}

/** Where an entry is: at a slot of a leaf, which is at a place among its parent's children. */
export interface Spot<K, V> {
  leaf: Tree<K, V>;
  slot: number;
  siblings: readonly Tree<K, V>[];
  place: number;
}

const NO_SIBLINGS: readonly never[] = [];

/** The leaf that holds the entry of a rank, and the entry's position in it. */
export function select<K, V>(leaf: Tree<K, V>, slot: number): Spot<K, V> {
  let siblings: readonly Tree<K, V>[] = NO_SIBLINGS;
  let place = 0;
  while (leaf.height) {
    siblings = childrenOf(leaf);
    for (place = 0; slot >= siblings[place]!.size; place++) slot -= siblings[place]!.size;
    leaf = siblings[place]!;
  }
  return { leaf, slot, siblings, place };
}

export const put = <K, V>(root: Tree<K, V>, key: K, value: V, compare: Ordering<K>, owner?: Owner): Tree<K, V> =>
  crowned(edit(root, key, value, false, compare, owner), owner);

export const remove = <K, V>(root: Tree<K, V>, key: K, compare: Ordering<K>, owner?: Owner): Tree<K, V> =>
  crowned(edit(root, key, undefined as V, true, compare, owner), owner);

/** Every comparison is made on the way down and every change on the way up, so a throwing ordering harms nothing. */
function edit<K, V>(
  node: Tree<K, V>,
  key: K,
  value: V,
  removing: boolean,
  compare: Ordering<K>,
  owner: Owner | undefined,
): Tree<K, V> {
  const { keys, items } = node;
  if (node.height === 0) {
    const slot = search(keys, keys.length, key, compare);
    if (slot < 0) return removing ? node : tree(inserted(keys, ~slot, key), inserted(items, ~slot, value), 0, owner);
    if (removing) return tree(removed(keys, slot), removed(items, slot), 0, owner);
    return Object.is(items[slot], value) ? node : withItem(node, slot, value, 0, owner);
  }
  const slot = slotFor(node, key, compare);
  const before = childrenOf(node)[slot]!;
  const { size } = before;
  const child = edit(before, key, value, removing, compare, owner);
  if (child === before && child.size === size) return node;
  if (child.items.length > MOST || child.items.length < FEWEST) return settled(node, slot, child, owner);
  const result = withItem(node, slot, child, child.size - size, owner);
  result.keys = replaced(keys, slot, lastKey(child));
  return result;
}

function withItem<K, V>(
  node: Tree<K, V>,
  slot: number,
  item: V | Tree<K, V>,
  growth: number,
  owner: Owner | undefined,
): Tree<K, V> {
  if (!owns(owner, node.owner)) node = new Tree<K, V>(node.keys, node.items.slice(), node.size, node.height, owner);
  node.items[slot] = item;
  node.size += growth;
  return node;
}
