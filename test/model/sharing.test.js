/** Versions share nodes, and operations on two versions skip them. Reads and calls are counted; nothing is timed. */
import { Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { classOf, elementFor, isMap, isSorted, numberOf, upTo } from '../support/kinds.js';
import { counted } from '../support/probes.js';
import { treeOf } from '../support/structure.js';

const SIZE = 20_000;

/** Every object that can be reached from one. The elements here are numbers, so these are nodes and their arrays. */
function nodesOf(root) {
  const nodes = new Set([root]);
  for (const node of nodes) for (const child of Object.values(node)) if (Object(child) === child) nodes.add(child);
  return nodes;
}

function freshNodes(result, original) {
  const old = nodesOf(treeOf(original));
  return [...nodesOf(treeOf(result))].filter((node) => !old.has(node)).length;
}

/** Counts the reads of the nodes that two versions share. Equal keys skip `equals` by identity, so calls cannot tell. */
function watchShared(a, b) {
  const theirs = nodesOf(treeOf(b));
  const read = counted((value) => value);
  for (const node of nodesOf(treeOf(a))) {
    if (!theirs.has(node) || !Array.isArray(node) || node.length === 0) continue;
    const last = node.length - 1;
    const value = node[last];
    if (Object.getOwnPropertyDescriptor(node, last)?.configurable)
      Object.defineProperty(node, last, { get: () => read(value) });
  }
  return read;
}

describe('Vector', () => {
  const xs = Vector.range(0, SIZE);

  test.each([
    ['updated', 12_345, -1],
    ['appended', -1],
    ['prepended', -1],
    ['inserted', 12_345, -1],
    ['removedAt', 12_345],
    ['slice', 1234, 18_765],
    ['patch', 1234, [1, 2, 3], 5000],
    ['concat', xs],
  ])('%s copies only a few nodes', (method, ...args) => expect(freshNodes(xs[method](...args), xs)).toBeLessThan(50));

  test('equals skips what two versions share', () => {
    const a = Vector.range(0, SIZE);
    const b = a.updated(12_345, -1).updated(12_345, 12_345);
    const read = watchShared(a, b);
    expect(a.equals(b)).toBe(true);
    expect(read.calls).toBeLessThan(50);
    expect(a.equals(Vector.range(0, SIZE))).toBe(true);
    expect(read.calls).toBeGreaterThan(500);
  });
});

describe.each(['HashSet', 'HashMap', 'SortedSet', 'SortedMap', 'OrderedSet', 'OrderedMap'])('%s', (kind) => {
  const create = (rule) =>
    classOf(kind).from(
      upTo(SIZE).map((i) => elementFor(kind, i)),
      rule,
    );
  const edited = (xs) => xs['-'](12_345)['+'](elementFor(kind, -1));

  test('a point edit copies only a few nodes', () => {
    const xs = create();
    expect(freshNodes(edited(xs), xs)).toBeLessThan(50);
  });

  test('equals skips what two versions share', () => {
    const a = create();
    const b = a['-'](12_345)['+'](elementFor(kind, 12_345));
    const read = watchShared(a, b);
    expect(a.equals(b)).toBe(true);
    expect(read.calls).toBeLessThan(200);
    expect(a.equals(create())).toBe(true);
    expect(read.calls).toBeGreaterThan(500);
  });

  if (!kind.startsWith('Ordered'))
    test('filter keeps the nodes that lose nothing', () => {
      const xs = create();
      expect(
        freshNodes(
          xs.filter((x) => numberOf(x) !== 12_345),
          xs,
        ),
      ).toBeLessThan(50);
    });

  const methods = isMap(kind)
    ? ['concat', 'merged', 'changesTo']
    : ['concat', 'union', 'intersect', 'diff', 'subsetOf', 'changesTo'];

  test.each(methods)('%s skips what two versions share', (method) => {
    const asked = counted(isSorted(kind) ? (a, b) => a - b : (key) => key);
    const a = create(isSorted(kind) ? asked : { hash: asked, equals: (x, y) => asked(x) === y });
    const b = edited(a);
    const read = watchShared(a, b);
    asked.calls = 0;
    const result = a[method](b);
    expect(asked.calls).toBeLessThan(isSorted(kind) ? SIZE / 5 : 50);
    expect(read.calls).toBeLessThan(isSorted(kind) ? 1000 : 200);
    if (treeOf(result)) expect(freshNodes(result, a)).toBeLessThan(80);
  });
});

test.each([900, 3000])('equals does not skip a node that two vectors of %i hold at different indexes', (size) => {
  const xs = Vector.tabulate(size, (i) => (i === size / 2 ? 1 : 0));
  const withAnotherRoot = xs
    .updated(size / 2 - 99, 1)
    .updated(size / 2 - 99, 0)
    .updated(5, 1)
    .updated(5, 0);
  for (const ys of [xs, withAnotherRoot]) {
    expect([xs.prepended(0).equals(ys.appended(0)), xs.appended(0).equals(ys.prepended(0))]).toEqual([false, false]);
  }
});
