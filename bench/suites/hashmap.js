import { hashMapCases, immutableMap, nativeMap, perennialMap, seedtacticsMap } from '../cases/maps.js';
import { load } from '../harness/built.js';

export default {
  targets: [{ mean: 1.6, least: 0.7 }],
  floor: 'Map',
  libraries: {
    perennial: async () => hashMapCases(perennialMap((await load()).HashMap)),

    immutable: async () => hashMapCases(immutableMap(await import('immutable'))),

    // It has no bulk build, merge or equality, so those are written over its transients and its fold.
    async hamt_plus() {
      const { default: hamt } = await import('hamt_plus');
      return hashMapCases({
        empty: () => hamt.empty,
        from: (entries) => hamt.make().mutate((map) => entries.forEach((entry) => map.set(entry[0], entry[1]))),
        set: (map, key, value) => map.set(key, value),
        get: (map, key) => map.get(key),
        remove: (map, key) => map.remove(key),
        fold: (map, zero, f) => map.fold(f, zero),
        merge: (map, other) => map.mutate((result) => other.forEach((value, key) => result.set(key, value))),
        equals: (map, other) =>
          map.size === other.size && map.fold((same, value, key) => same && other.get(key) === value, true),
      });
    },

    async seedtactics() {
      const { HashMap } = await import('@seedtactics/immutable-collections');
      return hashMapCases({
        ...seedtacticsMap(HashMap),
        fold: (map, zero, f) => map.fold((result, _, value) => f(result, value), zero),
        merge: (map, other) => map.union(other),
        // It has no equality.
        equals: (map, other) =>
          map.size === other.size && map.fold((same, key, value) => same && other.get(key) === value, true),
      });
    },

    async mori() {
      const { default: mori } = await import('mori');
      const { thaw, freeze, assoc } = mori.mutable;
      const empty = mori.hashMap();
      // `f2`, `f3` and so on are its entry points for a fixed number of arguments, which skip the dispatch.
      return hashMapCases({
        empty: () => empty,
        entries: (map) => mori.reduceKV((all, key, value) => (all.push([key, value]), all), [], map),
        from: (entries) => freeze(entries.reduce((map, entry) => assoc.f3(map, entry[0], entry[1]), thaw(empty))),
        set: (map, key, value) => mori.assoc.f3(map, key, value),
        get: (map, key) => mori.get.f2(map, key),
        remove: (map, key) => mori.dissoc.f2(map, key),
        fold: (map, zero, f) => mori.reduceKV((result, _, value) => f(result, value), zero, map),
        merge: (map, other) => freeze(mori.reduceKV(assoc.f3, thaw(map), other)),
        equals: (map, other) => mori.equals.f2(map, other),
      });
    },

    async effect() {
      const { empty, fromIterable, set, get, remove, reduce, union } = await import('effect/HashMap');
      const { equals } = await import('effect/Equal');
      return hashMapCases({
        empty,
        from: fromIterable,
        set,
        get: (map, key) => get(map, key).value,
        remove,
        fold: reduce,
        merge: union,
        equals,
      });
    },

    Map: () => hashMapCases(nativeMap),
  },
};
