import { LazyList, List, Queue, Range, Vector, View } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { randomIntegers } from '../support/random.js';
import { checkStructure, treeOf } from '../support/structure.js';

const SIZES = [0, 1, 31, 32, 33, 64, 100];

describe.each(Object.entries({ List, Vector, Queue }))('a %s', (_, Kind) => {
  test('flatMap takes any iterable of any size, at any offset into a leaf', () => {
    class Special extends Array {}
    const makers = [upTo, (n) => new Array(n), (n) => Special.from(upTo(n)), (n) => new Set(upTo(n))];
    for (const From of [List, Vector, View, LazyList]) makers.push((n) => From.range(0, n));
    for (const make of makers) {
      const sizes = [64, ...SIZES, 27, 96];
      const result = Kind.from(sizes).flatMap(make);
      checkStructure(result);
      expect(result.toArray()).toStrictEqual(sizes.flatMap((n) => [...make(n)]));
      expect(result.take(9).toArray()).toStrictEqual([...make(9)]);
    }
    expect(() => Kind.of(1).flatMap(() => View.range(0, Infinity))).toThrow(/^flatMap: .*endless/);
    expect(() => Kind.of(1).flatMap(() => 1)).toThrow(/^flatMap: .*iterable/);
  });

  test.each(SIZES)('of %i is not lengthened by what a callback adds to it', (size) => {
    for (const method of ['map', 'filter', 'flatMap', 'forall', 'forEach', 'mapConserve']) {
      const seen = [];
      const xs = Kind.range(0, size);
      xs[method]((x) => (seen.push(x), xs.appended(-1), xs.prepended(-1), [x]));
      expect([seen, xs.toArray()]).toEqual([upTo(size), upTo(size)]);
    }
  });

  test.each(SIZES)('of %i conserves what is unchanged', (size) => {
    const xs = Kind.range(1, size + 1)
      .prepended(0)
      .appended(NaN)
      .tail.prepended(0);
    expect(xs.mapConserve((x) => x)).toBe(xs);
    for (const at of [0, size >> 1, size]) {
      const changed = xs.mapConserve((x) => (x === at ? 'new' : x));
      checkStructure(changed);
      expect(changed.toArray()).toEqual(xs.toArray().with(at, 'new'));
    }
  });
});

test('mapConserve shares the other leaves of a Vector, and the suffix of a List', () => {
  const f = (x) => (x === 40 ? -1 : x);
  const [vector, list] = [Vector.range(0, 200), List.range(0, 200)];
  const leaves = treeOf(vector).root.children;
  expect(treeOf(vector.mapConserve(f)).root.children.filter((leaf) => !leaves.includes(leaf))).toHaveLength(1);
  expect(list.mapConserve(f).drop(41)).toBe(list.drop(41));
});

test('many small edits keep the tree sound, and old versions as they were', () => {
  const random = randomIntegers(1, 12_000, 1e6);
  const below = (limit) => random.pop() % limit;
  let [vector, array] = [Vector.range(0, 3000).prepended(-1), [-1, ...upTo(3000)]];
  const versions = [];
  for (let step = 0; step < 4000; step++) {
    const [at, count, added] = [below(array.length), below(4), upTo(below(step < 2500 ? 3 : 6))];
    [vector, array] = [vector.patch(at, added, count), array.toSpliced(at, count, ...added)];
    if (step % 200 === 0) versions.push([vector, array]);
  }
  for (const [version, elements] of versions) {
    checkStructure(version);
    expect(elements.every((element, index) => version.get(index) === element)).toBe(true);
    expect(version.size).toBe(elements.length);
  }
});

test.each([
  ['List', List.range(0, 40)],
  ['Vector', Vector.range(0, 40)],
  ['Queue', Queue.range(0, 40)],
  ['Range', Range.exclusive(0, 40)],
  ['LazyList', LazyList.range(0, 40)],
])('the iterator of a %s behaves as that of an array', (_, xs) => {
  function observe(iterator) {
    const [first, second] = iterator;
    for (const element of iterator) if (element === 34) break;
    const shared = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    return {
      elements: [first, second, iterator.next(), [...iterator], iterator.next(), iterator.next()],
      protocol: [iterator[Symbol.iterator]() === iterator, 'return' in iterator, 'throw' in iterator],
      hasHelpers: Object.prototype.isPrototypeOf.call(shared, iterator),
    };
  }
  expect(observe(xs[Symbol.iterator]())).toStrictEqual(observe(upTo(40).values()));
});
