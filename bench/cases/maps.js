import { SIZE, folders, scattered, shuffled, words } from './data.js';

/** Immutable.js's `Map`, or anything with its API. */
export const immutableMap = ({ Map }) => ({
  empty: () => Map(),
  from: (entries) => Map(entries),
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
  remove: (map, key) => map.remove(key),
  fold: (map, zero, f) => map.reduce(f, zero),
  merge: (map, other) => map.merge(other),
  equals: (map, other) => map.equals(other),
});

/** The hash map or the sorted map of @seedtactics/immutable-collections. */
export const seedtacticsMap = (Kind) => ({
  empty: () => Kind.empty(),
  from: (entries) => Kind.from(entries),
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
  remove: (map, key) => map.delete(key),
});

const numbered = (keys) => keys.map((key, index) => [key, index]);

/** A number that depends on every entry, but not on their order. */
function checksum(entries) {
  let total = 0;
  for (const [key, value] of entries) {
    const text = `${key} ${value}`;
    let code = 0;
    for (let i = 0; i < text.length; i++) code = Math.imul(code ^ text.charCodeAt(i), 16777619);
    total += code;
  }
  return total;
}

/**
 * The makers of cases that hash and sorted maps share, over one library's `api`. Its `fold` visits the values. An `api`
 * that changes its argument gives `own`, which copies it first, and one whose maps are not iterable gives `entries`.
 */
function pointCases({ empty, set, get, remove, fold, own = (map) => map, entries = (map) => map }) {
  const plain = (map) => checksum(entries(map));
  function insertAll(keys) {
    let map = empty();
    for (let i = 0; i < keys.length; i++) map = set(map, keys[i], i);
    return map;
  }
  return {
    plain,
    insertAll,
    inserting: (keys) => ({ run: () => insertAll(keys), plain }),
    getting: (map, keys) => () => {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) sum = (Math.imul(sum, 31) + (get(map, keys[i]) ?? 1)) | 0;
      return sum;
    },
    removing: (map, keys) => ({
      run() {
        let rest = own(map);
        for (let i = 0; i < keys.length; i++) rest = remove(rest, keys[i]);
        return rest;
      },
      plain,
    }),
    folding: (map) => () => folders.map((f) => fold(map, 0, f)),
  };
}

export function hashMapCases(api) {
  const { from, set, get, merge, equals, own = (map) => map } = api;
  const { plain, insertAll, inserting, getting, removing, folding } = pointCases(api);
  const vocabulary = words(2 * SIZE);
  const [present, absent] = [vocabulary.slice(0, SIZE), vocabulary.slice(SIZE)];
  const integers = scattered(SIZE);
  const entries = numbered(present);
  const byWord = from(entries);
  const overlapping = from(numbered(vocabulary.slice(SIZE / 2, SIZE * 1.5)));
  const changed = set(own(byWord), present[7], -1);
  const restored = set(own(changed), present[7], 7);
  const five = ['id', 'name', 'email', 'role', 'active'];

  return {
    'insert words': inserting(present),
    'insert integers': inserting(integers),
    'get words': getting(byWord, shuffled(present)),
    'get integers': getting(from(numbered(integers)), shuffled(integers)),
    miss: getting(byWord, absent),
    remove: removing(byWord, shuffled(present).slice(SIZE / 2)),
    fold: folding(byWord),
    'bulk build': { run: () => from(entries), plain },
    merge: { run: () => merge(byWord, overlapping), plain },
    'equality of near versions': () => [equals(byWord, restored), equals(byWord, changed)],
    '5-key map'() {
      const map = set(insertAll(five), 'role', 9);
      return five.map((key) => get(map, key));
    },
  };
}

export function sortedMapCases(api) {
  const { insertAll, inserting, getting, removing, folding } = pointCases(api);
  const keys = scattered(SIZE);
  const map = insertAll(keys);
  return {
    insert: inserting(keys),
    get: getting(map, shuffled(keys)),
    remove: removing(map, shuffled(keys).slice(SIZE / 2)),
    fold: folding(map),
  };
}

/** Any kind of Perennial map. */
export const perennialMap = (Kind) => {
  // A fold sees entries, so each callback has a twin of its own that reads the value.
  const overEntries = new Map([
    [folders[0], (sum, entry) => (sum + entry[1]) | 0],
    [folders[1], (most, entry) => (entry[1] > most ? entry[1] : most)],
    [folders[2], (bits, entry) => bits ^ entry[1]],
  ]);
  return {
    empty: () => Kind.empty(),
    from: (entries) => Kind.from(entries),
    set: (map, key, value) => map.updated(key, value),
    get: (map, key) => map.get(key),
    remove: (map, key) => map.removed(key),
    fold: (map, zero, f) => map.foldLeft(zero, overEntries.get(f)),
    merge: (map, other) => map.concat(other),
    equals: (map, other) => map.equals(other),
  };
};

/** The native `Map`, changed in place. */
export const nativeMap = {
  empty: () => new Map(),
  own: (map) => new Map(map),
  from: (entries) => new Map(entries),
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
  remove: (map, key) => (map.delete(key), map),
  fold(map, result, f) {
    for (const value of map.values()) result = f(result, value);
    return result;
  },
  merge(map, other) {
    const result = new Map(map);
    other.forEach((value, key) => result.set(key, value));
    return result;
  },
  equals(map, other) {
    for (const [key, value] of map) if (other.get(key) !== value) return false;
    return map.size === other.size;
  },
};
