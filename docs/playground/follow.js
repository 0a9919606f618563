/**
 * Follows an index or a key down through the real nodes of a collection. Each *level* is `{node, label, text, digits}`:
 * the node (none for the collection itself), the label of the slot that is chosen, why, and the bits that chose it.
 */
import { HashStore } from '../../src/collections/keyed/hash-store.js';
import { Keyed, ROOT, STORE } from '../../src/collections/keyed/keyed.js';
import { SortedStore } from '../../src/collections/keyed/sorted-store.js';
import { TREE, TreeSeq } from '../../src/collections/tree-seq.js';
import * as champ from '../../src/core/champ/node.js';
import { BITS, offsetOf, slotOf } from '../../src/core/rrb/node.js';
import { childrenOf } from '../../src/core/sorted/node.js';
import { textOf } from '../../src/inspect/text.js';
import { checkIndex } from '../../src/values/checks.js';

const BY_INDEX = new Set(['get', 'at', 'getOption', 'updated', 'inserted', 'removedAt']);
const BY_KEY = new Set('get getOption getOrElse has contains updated updatedWith removed incl excl'.split(' '));

/** Whether it is a tree. A list has no levels to follow. */
export const canFollow = (value) => value instanceof TreeSeq || value instanceof Keyed;

/** Whether the first argument of this call is an index or a key. */
export const isLookUp = (receiver, method) =>
  canFollow(receiver) && (receiver instanceof TreeSeq ? BY_INDEX : BY_KEY).has(method);

/** A number in binary, cut from the right into digits of so many bits, with the one at a shift chosen. */
function digitsOf(of, number, length, bits, shift) {
  const groups = number
    .toString(2)
    .padStart(length, '0')
    .match(new RegExp(`.{1,${bits}}(?=(.{${bits}})*$)`, 'g'));
  return { of, groups, chosen: groups.length - 1 - shift / bits };
}

const chosenIn = ({ groups, chosen }) => `${groups[chosen]}, which is ${parseInt(groups[chosen], 2)}`;

function inBuffer(name, node, slot, why) {
  const found = { node, label: String(slot), text: `Slot ${slot} of the buffer holds ${textOf(node[slot])}.` };
  return [{ label: name, text: why }, found];
}

function followIndex({ front, frontSize, root, back }, index) {
  const inRoot = index - frontSize;
  if (inRoot < 0) {
    const why = `The front buffer has the first ${frontSize}, in reverse, so index ${index} is there.`;
    return inBuffer('front', front, -1 - inRoot, why);
  }
  if (inRoot >= root.size) {
    const why = `${frontSize + root.size} elements come before the back buffer, so index ${index} is there.`;
    return inBuffer('back', back, inRoot - root.size, why);
  }
  const past = frontSize ? ` Past the ${frontSize} in the front buffer, it is index ${inRoot}.` : '';
  const levels = [{ label: 'root', text: `Index ${index} is in no buffer, so it is in the tree.${past}` }];

  // The digits are those of one number for as long as the branches are dense.
  let [node, rest, spelt, length] = [root, inRoot, inRoot, root.shift + BITS];
  for (let { shift } = root; shift > 0; shift -= BITS) {
    const digits = digitsOf(`index ${spelt}`, spelt, length, BITS, shift);
    const slot = slotOf(node, rest);
    const offset = offsetOf(node, slot);
    let text = `This digit is ${chosenIn(digits)}, so take slot ${slot}.`;
    if (node.sizes) {
      text = `This digit is ${chosenIn(digits)}, but in a relaxed branch that is only a guess. The first size above ${rest} is ${node.sizes[slot]}, so take slot ${slot}, and go on with ${rest} − ${offset} = ${rest - offset}.`;
      [spelt, length] = [rest - offset, shift];
    }
    levels.push({ node, label: String(slot), text, digits });
    [node, rest] = [node.children[slot], rest - offset];
  }
  const digits = digitsOf(`index ${spelt}`, spelt, length, BITS, 0);
  const text = `The last digit is ${chosenIn(digits)}, and that slot holds ${textOf(node[rest])}.`;
  return [...levels, { node, label: String(rest), text, digits }];
}

function followHash(root, key, equivalence, isThere) {
  const hash = equivalence.hash(key) >>> 0;
  const levels = [];
  let node = root;
  for (let shift = 0; shift <= champ.LAST_SHIFT; shift += champ.BITS) {
    const bit = champ.bitFor(hash, shift);
    const digits = digitsOf(`hash of ${textOf(key)}`, hash, 32, champ.BITS, shift);
    const level = (outcome) => ({
      node,
      label: String(31 - Math.clz32(bit)),
      text: `The ${shift ? 'next' : 'lowest'} bits are ${chosenIn(digits)}. ${outcome}`,
      digits,
    });
    if (node[champ.ENTRY_MAP] & bit) {
      const found = textOf(champ.keyAt(node, champ.entrySlot(node, bit)));
      const verdict = isThere ? 'Found it.' : `That is another key, so ${textOf(key)} is absent.`;
      return [...levels, level(`That position holds the entry for ${found}. ${verdict}`)];
    }
    if (!(node[champ.CHILD_MAP] & bit)) {
      return [...levels, level(`Neither bitmap has that position, so ${textOf(key)} is absent.`)];
    }
    levels.push(level('That position holds a child, so go down.'));
    node = champ.childAt(node, champ.childSlot(node, bit));
  }
  const text = `All 32 bits are used up, so the keys under this node are compared. ${textOf(key)} is ${isThere ? 'among them' : 'absent'}.`;
  return [...levels, { node, label: '', text }];
}

function followOrder(node, key, compare) {
  const slot = node.keys.findIndex((other) => compare(other, key) >= 0);
  if (node.height === 0) {
    if (slot < 0 || compare(node.keys[slot], key) !== 0)
      return [{ node, text: `${textOf(key)} would be in this leaf, so it is absent.` }];
    return [{ node, label: String(slot), text: `A binary search of the leaf finds ${textOf(key)} in slot ${slot}.` }];
  }
  const taken = slot < 0 ? node.keys.length - 1 : slot;
  const text =
    slot < 0
      ? `${textOf(key)} is above every key here, so take the last slot.`
      : `The first key that is not below ${textOf(key)} is ${textOf(node.keys[slot])}, so take slot ${slot}.`;
  return [{ node, label: String(taken), text }, ...followOrder(childrenOf(node)[taken], key, compare)];
}

export function levelsOf(collection, key) {
  if (collection.isEmpty) return [{ text: 'It is empty, so there is nothing to look at.' }];
  if (collection instanceof TreeSeq) return followIndex(collection[TREE], checkIndex('Follow', key, collection.size));
  const { [STORE]: store, [ROOT]: root } = collection;
  if (store instanceof SortedStore) return followOrder(root, key, store.rule);
  const inTrie = (trie) => followHash(trie, key, store.rule, collection.has(key));
  if (store instanceof HashStore) return inTrie(root);
  return [
    { label: 'by key', text: 'A key is looked up in the trie. The vector only keeps the order.' },
    ...inTrie(root.byKey),
  ];
}
