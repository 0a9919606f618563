/** Building from many entries at once gives what adding them one by one gives. */
import fc from 'fast-check';
import { HashMap, HashSet, Vector, View } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { classOf, upTo } from '../support/kinds.js';
import { checkStructure } from '../support/structure.js';
import { EQUIVALENCES } from './keyed.js';

test.each(Object.entries(EQUIVALENCES))('a bulk build under %s is the trie that single steps make', (_, rule) => {
  const inputs = fc
    .constantFrom(1, 9, 300, 40_000)
    .chain((keyCount) => fc.array(fc.nat(keyCount - 1), { minLength: 250, maxLength: 700, size: 'max' }));
  const property = fc.property(inputs, (keys) => {
    const entries = keys.map((key, i) => [key, i]);
    const stepwise = entries.reduce((map, [key, value]) => map.updated(key, value), HashMap.empty(rule));
    for (const source of [entries, Vector.from(entries)]) {
      const built = HashMap.from(source, rule);
      checkStructure(built);
      expect([...built]).toEqual([...stepwise]);
    }
    expect([...HashSet.from(keys, rule)]).toEqual([...stepwise.keys()]);
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

describe.each(['HashMap', 'OrderedMap', 'SortedMap'])('%s.from', (kind) => {
  test.each([4, 2000])('of %i entries keeps the first of equal keys, with the last value', (size) => {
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
    expect(() => classOf(kind).from([...upTo(999).map((i) => [i, i]), 7])).toThrow(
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
  const events = [];
  const rule = { equals: (a, b) => a === b, hash: (key) => (events.push('hash'), key) };
  const source = View.range(0, 1000).map(() => (events.push('pull'), 0));
  expect(HashSet.from(source, rule).size).toBe(1);
  expect(events.slice(0, 3)).toEqual(['pull', 'hash', 'pull']);
});
