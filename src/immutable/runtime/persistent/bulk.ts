/** Building, merging and filtering whole stores, where that beats going entry by entry. */
import * as champ from '../../../core/champ/operations.js';
import { newOwner } from '../../../core/ownership.js';
import { ABSENT, OVERRIDE } from '../../../core/rules.js';
import type { Collection } from '../collection/collection.js';
import type { Updater } from '../collection/protocol.js';
import { propertiesOf } from '../values/brands.js';
import { KEYS } from '../values/hash.js';
import { is } from '../values/is.js';
import { asKey, ownKeys } from '../values/plain.js';
import { mapTrie } from './hash-order.js';
import { EMPTY_ROW, Hashed, MOST_IN_ROW, Row, type Store, hasEquals, markOf } from './stores.js';

/** Adds the entries of a collection, or its values as their own keys. */
export function filled(store: Store, entries: Collection, valuesAsKeys = false): Store {
  const owner = newOwner();
  entries.forEach((value, key) => {
    store = valuesAsKeys ? store.put(value, markOf(value), owner) : store.put(key, value, owner);
  });
  return store;
}

/** The store of an object's properties. Its keys are distinct, so a row needs no search. */
export function storeOfObject(object: object, keys = ownKeys(object)): Store {
  const properties = propertiesOf(object);
  if (keys.length > MOST_IN_ROW) {
    const owner = newOwner();
    let trie: Hashed['trie'] = champ.EMPTY;
    for (const key of keys) trie = champ.put(trie, key, properties[key], KEYS, owner);
    return new Hashed(trie);
  }
  const slots = new Array<unknown>(2 * keys.length);
  for (let i = 0; i < keys.length; i++) slots[2 * i + 1] = properties[(slots[2 * i] = keys[i]!)];
  return new Row(slots);
}

/** Real data has many objects with the same keys. The trie of the first is a template for the next, with no hashing. */
export class Shapes {
  private readonly bySize: { keys: PropertyKey[]; template: Store }[] = [];

  storeOf(object: object, convert: Updater): Store {
    const keys = ownKeys(object);
    const known = keys.length > MOST_IN_ROW ? this.bySize[keys.length] : undefined;
    if (known?.keys.every((key, i) => key === keys[i])) {
      return known.template.map((_, key) => convert(propertiesOf(object)[asKey(key)]));
    }
    const template = storeOfObject(object, keys);
    if (keys.length > MOST_IN_ROW) this.bySize[keys.length] = { keys, template };
    return template.map(convert);
  }
}

/** Merges node by node. Gives nothing if either store is no trie, or if an equal key would have to replace another. */
export function overridden(left: Store, right: Store): Store | undefined {
  if (!(left instanceof Hashed && right instanceof Hashed)) return undefined;
  let exact = true;
  const both = (old: unknown, value: unknown, key: unknown): unknown => {
    if (old !== value && hasEquals(key)) exact = false;
    return value;
  };
  const trie = champ.combine(left.trie, right.trie, { ...OVERRIDE, both }, KEYS);
  return exact ? left.with(trie) : undefined;
}

/** Marks the values that fail a test. The test runs in our order, and the core then removes them in its own. */
const FAILED = Symbol('failed');

/** The entries of a trie that pass a test. If few do, they make a row, as they would if they were added one by one. */
export function filtered({ trie }: Hashed, test: (value: unknown, key: unknown) => unknown): Store {
  const marked = mapTrie(trie, (value, key) => (test(value, key) ? value : FAILED));
  const kept = new Hashed(
    marked === trie ? trie : champ.transform(marked, (_, value) => (value === FAILED ? ABSENT : value), KEYS),
  );
  if (kept.size > MOST_IN_ROW) return kept;
  let row: Store = EMPTY_ROW;
  kept.each((value, key) => (row = row.put(key, value)), false, undefined);
  return row;
}

/** Compares two tries node by node, and skips what they share. Gives nothing for other stores. */
export const equalTries = (a: Store, b: Store, sameValue = is): boolean | undefined =>
  a instanceof Hashed && b instanceof Hashed ? champ.equal(a.trie, b.trie, sameValue, KEYS) : undefined;
