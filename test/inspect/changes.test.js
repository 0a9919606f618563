/** A picture shows what changed, however the edit dealt the values out to nodes. */
import fc from 'fast-check';
import { HashSet, List, Vector } from 'perennial-collections';
import { toDot, toMermaid, toSvg } from 'perennial-collections/inspect';
import { expect, test } from 'vitest';
import { KINDS, boxesWith, markedIn, named } from './support.js';

const NEW = 777_777;
const at = (xs, n) => n % xs.size;

const SEQUENCES = [
  (xs, n) => xs.inserted(at(xs, n), NEW),
  (xs, n) => xs.updated(at(xs, n), NEW),
  (xs, n) => xs.patch(at(xs, n), [NEW], 3),
  (xs) => xs.appended(NEW),
  (xs) => xs.prepended(NEW),
  (xs, n) => xs.map((x) => (x === at(xs, n) ? NEW : x)),
];
const SETS = [(set) => set.incl(NEW)];
const MAPS = [(map, n) => map.updated(n, NEW), (map) => map.updated(NEW, 0)];

test.each([
  ...['List', 'Vector', 'Queue'].map((kind) => [kind, SEQUENCES]),
  ...['HashSet', 'HashSet with collisions', 'OrderedSet', 'SortedSet'].map((kind) => [kind, SETS]),
  ...['HashMap', 'OrderedMap', 'SortedMap'].map((kind) => [kind, MAPS]),
  ['PriorityQueue', [(queue) => queue.enqueue(NEW)]],
])('a new value in a %s is marked, and nothing else is', (kind, edits) => {
  const sizes = fc.oneof(fc.integer({ min: 16, max: 70 }), fc.integer({ min: 16, max: 2200 }));
  const property = fc.property(sizes, fc.constantFrom(...edits), fc.nat(2200), (size, edit, n) => {
    const before = KINDS[kind][0](size);
    const marked = markedIn(toSvg({ before, after: edit(before, n) }));
    expect(new Set(marked.map((text) => text.includes(NEW)))).toEqual(new Set([true]));
  });
  fc.assert(property, { seed: 4, numRuns: 30 });
});

test('an insert that splits a leaf, in every format', () => {
  const before = Vector.range(0, 1000);
  const versions = { before, after: before.inserted(500, 'NEW') };
  expect(markedIn(toSvg(versions))).toEqual(['"NEW"']);
  expect(toDot(versions)).toMatch(/<b><font face="Courier">&#34;NEW/);
  expect(toMermaid(versions)).toContain('<b><u>#34;NEW');
});

test('an insert that makes a child marks the new key, and not the one that moved down', () => {
  const three = HashSet.of(65, 69, 84);
  expect(markedIn(toSvg({ three, four: three.incl(101) }))).toEqual(['101']);
});

test('a removed value is shown in the version that had it', () => {
  for (const before of [Vector.range(0, 1000), List.range(0, 1000)]) {
    const svg = toSvg({ before, after: before.removedAt(500) });
    expect([markedIn(svg), markedIn(svg, 'italic')]).toEqual([[], ['500']]);
  }
});

test('updates among repeated values are marked where they are', () => {
  const before = Vector.tabulate(1000, (i) => i % 2);
  const svg = toSvg({ before, after: before.updated(490, 1).updated(501, 0) });
  expect(markedIn(svg)).toEqual(['1', '0']);
  expect(boxesWith(svg, '21').filter(({ texts }) => texts.includes('10'))).toHaveLength(2);
});

test('a branch is compared with the version that it came from', () => {
  const base = Vector.range(0, 1000);
  const svg = toSvg(named([base, base.updated(5, 'a'), base.updated(6, 'b'), base.updated(900, 'c')]));
  expect(markedIn(svg).sort()).toEqual(['"a"', '"b"', '"c"']);
});

test('a concatenation, and a stranger, have nothing new', () => {
  const [left, right] = [Vector.range(0, 100), Vector.range(100, 200)];
  expect(markedIn(toSvg({ one: Vector.of(1), left, right, both: left.concat(right) }))).toEqual([]);
});

test('a fold that must hide a change names it', () => {
  const before = Vector.range(0, 50_000);
  expect(boxesWith(toSvg({ before, after: before.updated(500, 'x') }, { maxBoxes: 1 }), 'has "x"')).toHaveLength(1);
});
