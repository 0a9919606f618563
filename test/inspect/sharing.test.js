import fc from 'fast-check';
import { HashMap, HashSet, LazyList, List, Nil, OrderedMap, Queue, SortedSet, Vector } from 'perennial-collections';
import { sharing } from 'perennial-collections/inspect';
import { describe, expect, test } from 'vitest';
import { KINDS, histories } from './support.js';

const last = (...versions) => sharing(...versions).versions.at(-1);

describe('sharing', () => {
  test('counts the cells of lists, and not Nil', () => {
    const xs = List.of(1, 2, 3);
    expect(sharing(xs, xs.prepended(0), xs.appended(4), xs.tail, Nil)).toEqual({
      total: 8,
      versions: [
        { nodes: 3, own: 3, shared: 0 },
        { nodes: 4, own: 1, shared: 3 },
        { nodes: 4, own: 4, shared: 0 },
        { nodes: 2, own: 0, shared: 2 },
        { nodes: 0, own: 0, shared: 0 },
      ],
    });
  });

  test('an update to a million elements copies one path', () => {
    const before = Vector.range(0, 1_000_000);
    // 31,250 arrays of 32, under 977, 31 and 1 branches.
    const nodes = 31_250 + 977 + 31 + 1;
    expect(last(before, before.updated(123_456, 'x'))).toEqual({ nodes, own: 4, shared: nodes - 4 });
  });

  test('goes by identity, and not by equality', () => {
    expect(last(Vector.range(0, 100), Vector.range(0, 100)).shared).toBe(0);
  });

  test('sees a buffer that an append shares, and one that a branch copies', () => {
    const xs = Vector.of(1, 2);
    expect(sharing(xs, xs.appended(3), xs.appended(4)).versions.map(({ own }) => own)).toEqual([1, 0, 1]);
  });

  test('sees sharing across kinds', () => {
    const vector = Vector.range(0, 100);
    expect(last(vector, Queue.from(vector))).toEqual({ nodes: 5, own: 0, shared: 5 });
  });

  test('counts the nodes of keyed trees', () => {
    const set = HashSet.from(Vector.range(0, 1024));
    expect(last(set, set.excl(7))).toEqual({ nodes: 33, own: 2, shared: 31 });
    const ordered = OrderedMap.from(Vector.range(0, 1024).zipWithIndex());
    expect(last(ordered, ordered.updated(7, 'x'))).toEqual({ nodes: 66, own: 4, shared: 62 });
    const sorted = SortedSet.from(Vector.range(0, 200, 2));
    expect(last(sorted, sorted.incl(1)).own).toBe(2);
    // Seven levels, the collision node, and its one leaf.
    expect(
      last(
        HashMap.from(
          [
            ['a', 1],
            ['b', 2],
          ],
          { equals: Object.is, hash: () => 0 },
        ),
      ).nodes,
    ).toBe(9);
  });

  test('counts a node once, however many paths lead to it', () => {
    let doubled = Vector.range(0, 1024);
    while (doubled.size < 2 ** 30) doubled = doubled.concat(doubled);
    expect(sharing(doubled).total).toBeLessThan(2000);
  });

  test('counts forced cells and the first unforced one, also in a ring', () => {
    const naturals = LazyList.range(0, Infinity);
    expect(sharing(naturals).total).toBe(1);
    naturals.get(4);
    expect(sharing(naturals).total).toBe(6);
    const ones = LazyList.cons(
      () => 1,
      () => ones,
    );
    ones.get(100);
    expect(sharing(ones).total).toBe(2);
  });

  test('refuses more nodes than it can safely hold', () => {
    expect(() => sharing(List.fill(3_000_001, 0))).toThrow('sharing: the versions have more than 3,000,000 nodes');
  });

  test('takes no versions, or many', () => {
    expect(sharing()).toEqual({ total: 0, versions: [] });
    const lists = List.range(0, 100).tails().toArray().reverse();
    expect(sharing(...lists).versions.map(({ own }) => own)).toEqual([0, ...Array(100).fill(1)]);
  });

  test.each(Object.keys(KINDS))('%s: the total and each count of nodes do not depend on the order', (kind) => {
    const property = fc.property(histories(kind), (versions) => {
      const forwards = sharing(...versions);
      expect(sharing(...versions.toReversed()).total).toBe(forwards.total);
      expect(forwards.versions.map(({ nodes }) => nodes)).toEqual(versions.map((version) => sharing(version).total));
      expect(last(...versions, versions[0]).own).toBe(0);
    });
    fc.assert(property, { seed: 8, numRuns: 10 });
  });
});
