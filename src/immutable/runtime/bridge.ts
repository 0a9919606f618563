/** The drop-in's side of `core/bridge.ts`. */
import type { Bridge } from '../../core/bridge.js';
import * as champ from '../../core/champ/operations.js';
import { Table } from '../../core/ordered/table.js';
import { COPY } from './persistent/batch.js';
import type { Trie } from './persistent/hash-order.js';
import { type Tree, checkListSize, detached, tidied } from './persistent/list-tree.js';
import { List, treeOf } from './persistent/list.js';
import type { Map } from './persistent/map.js';
import { Stack, TOP, stackOver } from './persistent/stack.js';
import { OVER, storeOf } from './persistent/stored.js';
import { Hashed, MOST_IN_ROW, Ordered, markOf } from './persistent/stores.js';
import { KEYS } from './values/hash.js';

export const bridge: Bridge = {
  keys: KEYS,
  mostInRow: MOST_IN_ROW,
  markOf,

  treeOf(collection) {
    if (collection instanceof List) return detached(treeOf(collection));
    if (collection instanceof Stack) return collection[TOP];
    const store = storeOf(collection as Map);
    if (store instanceof Ordered) return new Table(store.table.byKey, detached(store.table.inOrder));
    if (store instanceof Hashed) return store.trie;
    let trie: Trie = champ.EMPTY;
    store.each((value, key) => (trie = champ.put(trie, key, value, KEYS)), false, collection);
    return trie;
  },

  emptyLike: (model) => (model as Map)[COPY]().clear(),

  over(model, tree) {
    if (model instanceof Stack) return stackOver(tree as Stack[typeof TOP]);
    if (model instanceof List) {
      checkListSize((tree as Tree).size);
      return new List(tidied(detached(tree as Tree)));
    }
    return (model as Map)[OVER](
      tree instanceof Table
        ? new Ordered(new Table(tree.byKey, tidied(detached(tree.inOrder))))
        : new Hashed(tree as Trie),
    );
  },
};
