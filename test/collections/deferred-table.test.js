/** An ordered set or map that was made in bulk answers from its listing, and builds its tries when first updated. */
import assert from 'node:assert/strict';
import { HashMap, OrderedMap, OrderedSet, Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { listingIn } from '../../src/collections/keyed/deferred-table.js';
import { upTo } from '../support/kinds.js';
import { checkStructure, treeOf } from '../support/structure.js';

const isDeferred = (collection) => listingIn(treeOf(collection)) !== undefined;
const stepwise = (entries) => entries.reduce((map, [key, value]) => map.updated(key, value), OrderedMap.empty());

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const key of Reflect.ownKeys(Object.freeze(value))) deepFreeze(value[key]);
  return value;
}

const keyOf = (i) => [i, i + 0.5, `k${i}`, `a long key, number ${i}`, [i, 'x'], new Date(i)][i % 6];

describe.each([9, 100, 5000])('with %i keys', (size) => {
  const entries = upTo(size).map((i) => [keyOf(i), i]);
  const makers = {
    from: () => OrderedMap.from([...entries.map(([key]) => [key, -1]), ...entries]),
    keyBy: () => Vector.from(upTo(size)).keyBy(keyOf),
  };

  describe.each(Object.entries(makers))('by %s', (_, make) => {
    test('reading builds nothing', () => {
      const map = make();
      const odd = map.filter(([, i]) => i % 2).mapValues((i) => -i);
      expect(entries.every(([, i]) => map.get(keyOf(i)) === i && odd.get(keyOf(i)) === (i % 2 ? -i : undefined))).toBe(
        true,
      );
      expect([map.size, map.has('none'), map.head, map.last]).toEqual([size, false, entries[0], entries.at(-1)]);
      expect([map.equals(make()), map.equals(map.mapValues(String)), map.keySet().has(keyOf(4))]).toEqual([
        true,
        false,
        true,
      ]);
      expect(map.filter(() => true)).toBe(map);
      expect([map, odd].map(isDeferred)).toEqual([true, true]);
      for (const result of [map, odd]) checkStructure(result);
    });

    test('versions that branch from it share one build, also if it is frozen', () => {
      for (const map of [make(), deepFreeze(make())]) {
        const [grown, shrunk] = [map.updated('new', 1), map.removed(keyOf(0))];
        expect([grown.last, shrunk.head, map.get(keyOf(0))]).toEqual([['new', 1], entries[1], 0]);
        expect(treeOf(map).byKey).toBe(treeOf(map).byKey);
        expect(shrunk.changesTo(grown).added.size).toBe(2);
        expect(JSON.stringify(map)).toBe(JSON.stringify(entries));
        for (const version of [map, grown, shrunk]) checkStructure(version);
      }
    });

    test.runIf(size < 1000)('a comparer cannot tell how it was made', () => {
      assert.deepStrictEqual(make(), stepwise(entries));
      assert.notDeepStrictEqual(
        make(),
        make().mapValues((i) => i || 1),
      );
      expect(make()).toEqual(stepwise(entries));
    });
  });
});

test('nor can it tell for a small grouping, a set or a hash map', () => {
  assert.deepStrictEqual(Vector.of('a', 'b', 'a').countBy(String), OrderedMap.of(['a', 2], ['b', 1]));
  assert.deepStrictEqual(OrderedSet.from(upTo(20)), OrderedSet.builder().addAll(upTo(20)).result());
  const entries = upTo(200).map((i) => [`k${i}`, i]);
  assert.deepStrictEqual(
    HashMap.from(entries),
    entries.reduce((map, entry) => map['+'](entry), HashMap.empty()),
  );
});
