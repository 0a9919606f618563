// Ten small whole programs, each against the fastest persistent peer that has the structures for it. Packages with only
// sequences or only maps are paired, as a user would pair them.
import { programCases } from '../cases/programs.js';
import { load } from '../harness/built.js';

/** What Immutable.js and seedtactics spell as the native `Map` and `Set` do. */
const likeMap = { get: (m, key) => m.get(key), set: (m, key, x) => m.set(key, x), remove: (m, key) => m.delete(key) };
const likeSet = { has: (s, x) => s.has(x), add: (s, x) => s.add(x) };

/** What Immutable.js spells as we do. */
const methods = {
  size: (xs) => xs.size,
  get: (xs, key) => xs.get(key),
  map: (xs, f) => xs.map(f),
  filter: (xs, test) => xs.filter(test),
  flatMap: (xs, f) => xs.flatMap(f),
  concat: (xs, ys) => xs.concat(ys),
  slice: (xs, from, to) => xs.slice(from, to),
};

/** A map in order of insertion, for a package that has none: a hash map, and its keys sorted by a stamp. */
const orderedOver = (map, sorted) => ({
  empty: { byKey: map.empty, byStamp: sorted.empty, size: 0, stamp: 0 },
  size: (m) => m.size,
  get: (m, key) => map.get(m.byKey, key)?.value,
  firstKey: (m) => sorted.first(m.byStamp)[1],
  add: ({ byKey, byStamp, size, stamp }, key, value) => ({
    byKey: map.set(byKey, key, { value, stamp }),
    byStamp: sorted.set(byStamp, stamp, key),
    size: size + 1,
    stamp: stamp + 1,
  }),
  remove: ({ byKey, byStamp, size, stamp }, key) => ({
    byStamp: sorted.remove(byStamp, map.get(byKey, key).stamp),
    byKey: map.remove(byKey, key),
    size: size - 1,
    stamp,
  }),
});

/** The `list` package, which serves as both kinds of sequence. */
async function listPackage() {
  const L = (await import('list')).default;
  const vector = {
    empty: L.empty(),
    from: (array) => L.from(array),
    size: (xs) => xs.length,
    head: (xs) => L.first(xs),
    tail: (xs) => L.tail(xs),
    last: (xs) => L.last(xs),
    init: (xs) => L.pop(xs),
    get: (xs, index) => L.nth(index, xs),
    update: (xs, index, x) => L.update(index, x, xs),
    append: (xs, x) => L.append(x, xs),
    prepend: (xs, x) => L.prepend(x, xs),
    map: (xs, f) => L.map(f, xs),
    filter: (xs, test) => L.filter(test, xs),
    flatMap: (xs, f) => L.flatMap(f, xs),
    forall: (xs, test) => L.every(test, xs),
    fold: (xs, zero, f) => L.foldl(f, zero, xs),
    concat: (xs, ys) => L.concat(xs, ys),
    slice: (xs, from, to) => L.slice(from, to, xs),
  };
  return { vector, list: vector };
}

export default {
  targets: [{ mean: 1.7, least: 0.7 }],
  libraries: {
    async perennial() {
      const { HashMap, HashSet, List, Nil, OrderedMap, SortedMap, Vector } = await load();
      const keyed = { ...methods, set: (m, key, x) => m.updated(key, x), remove: (m, key) => m.removed(key) };
      const fold = (xs, zero, f) => xs.foldLeft(zero, f);
      return programCases({
        vector: {
          ...methods,
          from: (array) => Vector.from(array),
          head: (xs) => xs.head,
          tail: (xs) => xs.tail,
          last: (xs) => xs.last,
          init: (xs) => xs.init,
          update: (xs, index, x) => xs.updated(index, x),
          append: (xs, x) => xs.appended(x),
          fold,
        },
        list: {
          ...methods,
          empty: Nil,
          from: (array) => List.from(array),
          head: (xs) => xs.head,
          tail: (xs) => xs.tail,
          prepend: (xs, x) => xs.prepended(x),
          forall: (xs, test) => xs.forall(test),
        },
        map: {
          ...keyed,
          empty: HashMap.empty(),
          fold: (m, zero, f) => m.foldLeft(zero, (result, entry) => f(result, entry[1], entry[0])),
        },
        set: { empty: HashSet.empty(), has: (s, x) => s.has(x), add: (s, x) => s.incl(x), fold },
        sorted: { ...keyed, empty: SortedMap.empty(), first: (m) => (m.isEmpty ? undefined : m.head) },
        ordered: { ...keyed, empty: OrderedMap.empty(), add: keyed.set, firstKey: (m) => m.head[0] },
      });
    },

    async immutable() {
      const { List, Map, OrderedMap, Set, Stack } = await import('immutable');
      const fold = (xs, zero, f) => xs.reduce(f, zero);
      const front = { ...methods, head: (xs) => xs.first(), tail: (xs) => xs.shift() };
      return programCases({
        vector: {
          ...front,
          from: (array) => List(array),
          last: (xs) => xs.last(),
          init: (xs) => xs.pop(),
          update: (xs, index, x) => xs.set(index, x),
          append: (xs, x) => xs.push(x),
          fold,
        },
        list: {
          ...front,
          empty: Stack(),
          from: (array) => Stack(array),
          prepend: (xs, x) => xs.push(x),
          forall: (xs, test) => xs.every(test),
        },
        map: { ...likeMap, empty: Map(), fold },
        set: { ...likeSet, empty: Set(), fold },
        ordered: { ...methods, ...likeMap, empty: OrderedMap(), add: likeMap.set, firstKey: (m) => m.keySeq().first() },
      });
    },

    async 'list, seedtactics'() {
      const { HashMap, HashSet, OrderedMap } = await import('@seedtactics/immutable-collections');
      const fold = (m, zero, f) => m.fold((result, key, value) => f(result, value, key), zero);
      // Its empty map settles on the type of the first key that it is given, so each use needs a new one.
      const map = {
        ...likeMap,
        fold,
        get empty() {
          return HashMap.empty();
        },
      };
      const set = { ...likeSet, empty: HashSet.empty(), fold: (s, zero, f) => s.fold(f, zero) };
      const sorted = { ...likeMap, empty: OrderedMap.empty(), first: (m) => m.lookupMin() };
      return programCases({ ...(await listPackage()), map, set, sorted, ordered: orderedOver(map, sorted) });
    },

    async hamt_plus() {
      const { empty } = (await import('hamt_plus')).default;
      const fold = (m, zero, f) => m.fold(f, zero);
      const set = { ...likeSet, empty, add: (s, x) => s.set(x, x), fold };
      return programCases({ map: { ...likeMap, empty, fold }, set });
    },

    // Its `List` is the one linked list among the peers, apart from the `Stack` above.
    async effect() {
      const { empty, fromIterable, prepend, map, filter, flatMap, every } = await import('effect/List');
      return programCases({
        list: { empty: empty(), from: fromIterable, prepend, map, filter, flatMap, forall: every },
      });
    },
  },
};
