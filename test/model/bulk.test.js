/** Building from many entries at once gives what adding them one by one gives. */
import fc from 'fast-check';
import { Equivalence, HashMap, HashSet, Vector, View } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { checkChamp } from '../../src/core/champ/check.js';
import { build, each } from '../../src/core/champ/operations.js';
import { classOf, upTo } from '../support/kinds.js';
import { checkStructure } from '../support/structure.js';
import { EQUIVALENCES } from './keyed.js';

const stepwise = (entries, rule) => entries.reduce((map, [key, value]) => map.updated(key, value), HashMap.empty(rule));

test.each(Object.entries(EQUIVALENCES))('a bulk build under %s is the trie that single steps make', (_, given) => {
  const rule = given ?? Equivalence.natural;
  const inputs = fc
    .constantFrom(1, 9, 300, 40_000)
    .chain((keyCount) => fc.array(fc.nat(keyCount - 1), { maxLength: 700, size: 'max' }));
  const property = fc.property(inputs, (keys) => {
    const trie = build(keys, upTo(keys.length), rule);
    checkChamp(trie, rule);
    const entries = [];
    each(trie, (key, value) => void entries.push([key, value]));
    expect(entries).toEqual([
      ...stepwise(
        keys.map((key, i) => [key, i]),
        rule,
      ),
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

// Equal keys are merged as they are read if the first few hundred have repeats, and otherwise by the build.
test.each([7, 300, 1000, 5000, 9000])(
  '9,000 entries with %i distinct keys make the map that single steps make',
  (count) => {
    const entries = upTo(9000).map((i) => [`key ${i % count}`, i]);
    for (const source of [entries, Vector.from(entries)]) {
      const built = HashMap.from(source);
      checkStructure(built);
      expect([...built]).toEqual([...stepwise(entries)]);
    }
  },
);

test('a set of 400,000 elements with repeats has each once', () => {
  const set = HashSet.from(upTo(400_000).map((i) => i % 150_000));
  checkStructure(set);
  expect([set.size, upTo(150_000).every((i) => set.has(i))]).toEqual([150_000, true]);
});

describe.each(['HashMap', 'OrderedMap', 'SortedMap'])('%s.from', (kind) => {
  test.each([4, 8000])('of %i entries keeps the first of equal keys, with the last value', (size) => {
    const entries = upTo(size).map((i) => [[i % (size / 2)], i]);
    for (const [key, value] of classOf(kind).from(entries)) {
      expect(key).toBe(entries[key[0]][0]);
      expect(value).toBe(key[0] + size / 2);
    }
  });

  test('reads each pair before it pulls the next, as the native Map does', () => {
    expect(classOf(kind).from(inOnePair(3)).toObject()).toEqual({ 0: 0, 1: 10, 2: 20 });
  });

  test('names a late entry that is no pair', () => {
    expect(() => classOf(kind).from([...upTo(9999).map((i) => [i, i]), 7])).toThrow(
      `${kind}.from: expected a [key, value] pair, got 7`,
    );
  });
});

function* inOnePair(size) {
  const pair = [];
  for (let i = 0; i < size; i++) yield Object.assign(pair, [i, 10 * i]);
}

test('toMap reads each pair before it pulls the next', () => {
  expect(View.from(inOnePair(3)).toMap().toObject()).toEqual({ 0: 0, 1: 10, 2: 20 });
});

test('a hash collection does not gather a lazy source before it hashes', () => {
  const hashed = new Set([-1]);
  const rule = { equals: (a, b) => a === b, hash: (key) => hashed.add(key) && key };
  const source = View.range(0, 9000).map((i) => [hashed.has(i - 1) ? i : expect.unreachable(`${i} is read early`), i]);
  expect(HashMap.from(source, rule).size).toBe(9000);
});
