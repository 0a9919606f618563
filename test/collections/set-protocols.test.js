/** Sets and maps beside the native ones: iterators, the set-like protocol, and algebra. */
import fc from 'fast-check';
import { HashMap, HashSet, OrderedMap, OrderedSet, SortedMap, SortedSet, Vector, View } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { checkStructure } from '../support/structure.js';

const SETS = { HashSet, OrderedSet, SortedSet };
const MAPS = { HashMap, OrderedMap, SortedMap };
const ascending = (xs) => [...xs].sort((a, b) => a - b);

describe.each(Object.entries({ ...SETS, ...MAPS }))('%s', (name, Kind) => {
  const make = (size) => Kind.from(upTo(size).map((i) => (name in SETS ? i : [i, -i])));

  test.each([3, 300])('an iterator over %i behaves as a native one does', (size) => {
    const collection = make(size);
    function story(iterator) {
      const first = iterator.next();
      const [second] = iterator;
      for (const third of iterator) if (third !== undefined) break;
      return [first, second, [...iterator], iterator.next(), [...iterator], 'return' in iterator];
    }
    const views = name in SETS ? ['keys'] : ['keys', 'values', 'entries'];
    for (const method of [Symbol.iterator, ...views])
      expect(story(collection[method]())).toEqual(story([...collection[method]()].values()));
  });

  test('it reads alike forwards, backwards and by its ends', () => {
    for (const size of [1, 4, 5, 21, 1100]) {
      for (const collection of [make(size), make(size)['-'](size)]) {
        const elements = [...collection];
        expect(collection.foldRight([], (element, all) => (all.push(element), all)).reverse()).toEqual(elements);
        expect([collection.head, collection.last, elements.length]).toEqual([elements[0], elements.at(-1), size]);
      }
    }
  });

  test('it is set-like', () => {
    const collection = make(3);
    expect([collection.size, collection.has(2), collection.keys().next().done]).toEqual([3, true, false]);
    expect(ascending(collection.keys())).toEqual([0, 1, 2]);
  });

  test.runIf(Set.prototype.union)('the methods of a native Set take it', () => {
    const names = [
      'union',
      'intersection',
      'difference',
      'symmetricDifference',
      'isSubsetOf',
      'isSupersetOf',
      'isDisjointFrom',
    ];
    for (const native of [new Set([1]), new Set([1, 2, 7, 8, 9])])
      for (const method of names) expect(native[method](make(3))).toEqual(native[method](new Set([0, 1, 2])));
  });
});

describe.each(Object.entries(SETS))('%s', (_, Kind) => {
  test('its algebra agrees with arrays, for operands of any kind and size', () => {
    const elements = fc
      .constantFrom(5, 30, 400)
      .chain((maxLength) => fc.array(fc.nat(500), { maxLength, size: 'max' }));
    const property = fc.property(elements, elements, (xs, ys) => {
      const [left, right] = [new Set(xs), new Set(ys)];
      const only = (a, b) => [...a].filter((x) => !b.has(x));
      const expected = {
        union: [...left, ...only(right, left)],
        intersect: [...left].filter((x) => right.has(x)),
        diff: only(left, right),
        symmetricDiff: [...only(left, right), ...only(right, left)],
      };
      const receivers = [() => Kind.from(xs), () => Kind.from(xs).excl(-1)];
      for (const operand of [ys, View.from(ys), Kind.from(ys)]) {
        for (const receiver of receivers) {
          for (const [method, model] of Object.entries(expected)) {
            const result = receiver()[method](operand);
            expect(String(Kind === OrderedSet ? [...result] : ascending(result))).toBe(
              String(Kind === OrderedSet ? model : ascending(model)),
            );
            checkStructure(result);
          }
          expect(receiver().disjointFrom(operand)).toBe(expected.intersect.length === 0);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('versions differ by their changes', () => {
    const set = Kind.from(upTo(200));
    expect([...set.symmetricDiff(set.excl(7).incl(900))].sort()).toEqual([7, 900]);
    expect([set.symmetricDiff(set).size, set.disjointFrom(set)]).toEqual([0, false]);
    expect(set.symmetricDiff([])).toBe(set);
  });

  test('disjointFrom stops at the first shared element', () => {
    expect(Kind.of(3).disjointFrom(View.range(0, Infinity))).toBe(false);
  });

  test('every operand is used or refused, but not the index and array that map adds', () => {
    const set = Kind.of(1, 2, 3);
    const results = [set.union([4], [5]), set.intersect([1, 2], [2, 3]), set.diff([1], [2]), set['--']([1], [3])];
    expect(results.map(ascending)).toEqual([[1, 2, 3, 4, 5], [2], [3], [2]]);
    for (const method of ['incl', 'excl', '+', '-']) expect(() => set[method](1, 'a')).toThrow('one argument');
    expect([[4]].map(set.union, set)[0].size).toBe(4);
    for (const method of ['disjointFrom', 'subsetOf']) expect(() => set[method]([7], [1])).toThrow('one argument');
  });
});

test('a map of functions gives a fallback uncalled', () => {
  expect(HashMap.of(['floor', Math.floor]).getOrElseValue('ceil', Math.ceil)).toBe(Math.ceil);
  expect(HashMap.of(['a', undefined]).getOrElseValue('a', 1)).toBe(undefined);
});

test('a map that is mapped to no pairs points to entries', () => {
  const groups = Vector.of(1, 2).groupBy((x) => x % 2);
  expect(() => groups.map(([key]) => key)).toThrow(
    'map: expected a [key, value] pair, got 1; for other results, use entries().map',
  );
  expect(() => groups.flatMap(([, group]) => group)).toThrow('use entries().flatMap');
});
