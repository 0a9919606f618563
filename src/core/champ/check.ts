import type { Equivalence } from '../../values/equivalence.js';
import { invariant } from '../invariant.js';
import { checkSorted } from '../sorted/check.js';
import { each as eachBucket } from '../sorted/traverse.js';
import { bucketsOf, tieBreakOf } from './collision.js';
import {
  BITS,
  CHILD_MAP,
  ENTRY_MAP,
  LAST_SHIFT,
  SIZE,
  type Trie,
  WIDTH,
  bitCount,
  childAt,
  childSlot,
  entriesEnd,
  entrySlot,
  isCollision,
  keyAt,
} from './node.js';

/** Throws unless the trie keeps every invariant listed in `node.ts`. */
export function checkChamp<K>(root: Trie<K, unknown>, equivalence: Equivalence<K>): void {
  /** `path` has the hash bits that lead to a place, and `bits` says how many there are. */
  const checkPlace = (key: K, path: number, bits: number): void =>
    invariant((equivalence.hash(key) ^ path) << (32 - Math.min(bits, 32)) === 0, 'a key is where its hash leads');

  function checkCollision(node: Trie<K, unknown>, hash: number): number {
    const tieBreak = tieBreakOf(equivalence);
    let size = 0;
    checkSorted(bucketsOf(node), tieBreak);
    eachBucket(bucketsOf(node), (label, bucket) => {
      invariant(bucket.length > 0, 'no bucket is empty');
      bucket.forEach(([key], i) => {
        checkPlace(key, hash, 32);
        invariant(tieBreak(label, key) === 0, 'the keys of a bucket tie');
        invariant(bucket.findIndex(([other]) => equivalence.equals(other, key)) === i, 'no key is there twice');
      });
      size += bucket.length;
    });
    return size;
  }

  (function checkNode(node: Trie<K, unknown>, shift: number, path: number): void {
    invariant(node === root || node[SIZE] >= 2, 'a node below the root has at least two entries');
    invariant(isCollision(node) === shift > LAST_SHIFT, 'collision nodes, and only they, are below the last level');
    if (isCollision(node)) return invariant(node[SIZE] === checkCollision(node, path), 'a collision knows its size');
    invariant((node[ENTRY_MAP] & node[CHILD_MAP]) === 0, 'no position is both an entry and a child');
    invariant(node.length === entriesEnd(node) + bitCount(node[CHILD_MAP]), 'a node has no spare slots');
    let size = bitCount(node[ENTRY_MAP]);
    for (let position = 0; position < WIDTH; position++) {
      const bit = 1 << position;
      const here = path | (position << shift);
      if (node[ENTRY_MAP] & bit) checkPlace(keyAt(node, entrySlot(node, bit)), here, shift + BITS);
      if (node[CHILD_MAP] & bit) {
        const child = childAt(node, childSlot(node, bit));
        checkNode(child, shift + BITS, here);
        size += child[SIZE];
      }
    }
    invariant(node[SIZE] === size, 'a node knows its size');
  })(root, 0, 0);
}
