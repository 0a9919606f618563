import { nativeMap, perennialMap, seedtacticsMap, sortedMapCases } from '../cases/maps.js';
import { load } from '../harness/built.js';

/** The peers are fastest with a comparator for numbers alone. Perennial keeps its default ordering. */
const ascending = (a, b) => a - b;

export default {
  targets: [{ mean: 1.4, least: 0.6 }],
  floor: 'Map',
  libraries: {
    perennial: async () => sortedMapCases(perennialMap((await load()).SortedMap)),

    async 'sorted-btree'() {
      const { default: BTree } = (await import('sorted-btree')).default;
      return sortedMapCases({
        empty: () => new BTree(undefined, ascending),
        entries: (map) => map.toArray(),
        set: (map, key, value) => map.with(key, value),
        get: (map, key) => map.get(key),
        remove: (map, key) => map.without(key),
        // Faster than its `reduce`, which goes through an iterator.
        fold(map, result, f) {
          map.forEachPair((_, value) => void (result = f(result, value)));
          return result;
        },
      });
    },

    async 'functional-red-black-tree'() {
      const { default: createTree } = await import('functional-red-black-tree');
      return sortedMapCases({
        empty: () => createTree(ascending),
        entries: ({ keys, values }) => keys.map((key, index) => [key, values[index]]),
        set: (map, key, value) => map.insert(key, value),
        get: (map, key) => map.get(key),
        remove: (map, key) => map.remove(key),
        fold(map, result, f) {
          map.forEach((_, value) => void (result = f(result, value)));
          return result;
        },
      });
    },

    async seedtactics() {
      const { OrderedMap } = await import('@seedtactics/immutable-collections');
      return sortedMapCases({
        ...seedtacticsMap(OrderedMap),
        fold: (map, zero, f) => map.foldl((result, _, value) => f(result, value), zero),
      });
    },

    // It keeps no order.
    Map: () => sortedMapCases(nativeMap),
  },
};
