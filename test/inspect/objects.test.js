/** Structures of the user's own, and elements that are followed. */
import fc from 'fast-check';
import { HashMap, LazyList, List, Nil, None, OrderedMap, Range, Some, Vector } from 'perennial-collections';
import { sharing, toDot, toMermaid, toSvg } from 'perennial-collections/inspect';
import { caseClass } from 'perennial-collections/match';
import { describe, expect, test } from 'vitest';
import { boxesWith, decode, expectTidy, markedIn, named, nodesIn, readSvg } from './support.js';

const FOLLOW = { followElements: true };
const last = (...versions) => sharing(...versions).versions.at(-1);

class Fork extends caseClass('Fork', 'left', 'key', 'right') {}
class Instance {
  constructor(left, key, right) {
    Object.assign(this, { left, key, right });
  }
}
const fields = ({ left, key, right }) => [left, key, right];

describe.each([
  ['plain objects', (left, key, right) => ({ left, key, right }), fields],
  ['arrays', (...node) => node, (node) => node],
  ['case classes', (...node) => new Fork(...node), fields],
  ['class instances', (...node) => new Instance(...node), fields],
])('a search tree of %s', (_, make, read) => {
  function insert(tree, added) {
    if (!tree) return make(null, added, null);
    const [left, key, right] = read(tree);
    return added < key ? make(insert(left, added), key, right) : make(left, key, insert(right, added));
  }
  const before = [50, 20, 80, 10, 30, 70, 90].reduce(insert, null);
  const after = insert(before, 60);

  test('is counted, and drawn whole with its new key marked', () => {
    expect(sharing(null, before, after)).toEqual({
      total: 11,
      versions: [
        { nodes: 0, own: 0, shared: 0 },
        { nodes: 7, own: 7, shared: 0 },
        { nodes: 8, own: 4, shared: 4 },
      ],
    });
    const svg = toSvg({ before, after });
    expectTidy(readSvg(svg));
    expect(readSvg(svg).boxes.filter(({ role }) => role === 'node')).toHaveLength(11);
    expect(boxesWith(svg, '20')).toMatchObject([{ versions: [1, 2] }]);
    expect(markedIn(svg)).toEqual(['60']);
  });

  test('needs no name', () => expect(readSvg(toSvg(before)).boxes).toHaveLength(8));

  test('folds when it is large, and still shows the new key', () => {
    const large = Array.from({ length: 5000 }, (_, i) => (i * 3091) % 5000).reduce(insert, null);
    const svg = toSvg({ large, after: insert(large, 2500.5) });
    expect(readSvg(svg).boxes.length).toBeLessThanOrEqual(42);
    expect(svg).toContain('2500.5');
  });
});

test('any graph of objects, with cycles, is counted as a plain walk counts it, and drawn tidily', () => {
  const graphs = fc.tuple(
    fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 25 }),
    fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
  );
  const property = fc.property(graphs, fc.constantFrom(3, 12, 500), ([edges, picks], maxBoxes) => {
    const nodes = edges.map((_, id) => (id % 3 ? { id } : [id]));
    edges.forEach((targets, i) =>
      targets.forEach((to, k) => (nodes[i][i % 3 ? `to${k}` : k + 1] = nodes[to % nodes.length])),
    );
    const versions = picks.map((pick) => nodes[pick % nodes.length]);
    const seen = new Set();
    const counts = versions.map((version) => {
      const reached = new Set([version]);
      for (const node of reached)
        for (const value of Object.values(node)) if (typeof value === 'object') reached.add(value);
      const own = [...reached].filter((node) => !seen.has(node) && seen.add(node)).length;
      return { nodes: reached.size, own, shared: reached.size - own };
    });
    expect(sharing(...versions)).toEqual({ total: seen.size, versions: counts });
    const picture = readSvg(toSvg(named(versions), { maxBoxes }));
    expectTidy(picture);
    if (maxBoxes === 500) expect(picture.boxes.reduce((sum, box) => sum + nodesIn(box), 0)).toBe(seen.size);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test('a chain of objects is a row, folds, and overflows no stack', () => {
  let chain = null;
  for (let head = 0; head < 30_000; head++) chain = { head, tail: chain };
  const versions = { chain, longer: { head: 'x', tail: chain } };
  expect(last(...Object.values(versions))).toEqual({ nodes: 30_001, own: 1, shared: 30_000 });
  expect(readSvg(toSvg(versions)).boxes.length).toBeLessThan(20);
  expect(toDot(versions)).toContain('rankdir=LR');
});

test('the one empty tree under every leaf is a node, and is written into the slots', () => {
  const empty = new (caseClass('Empty'))();
  const tree = new Fork(new Fork(empty, 1, empty), 2, empty);
  expect(sharing(tree).total).toBe(3);
  expect(boxesWith(toSvg({ tree }), 'Empty').map(({ texts }) => texts[1])).toEqual(['Fork', 'Fork']);
});

test('fields have their names in every format', () => {
  const versions = { point: { x: 1, next: { y: 2 } } };
  expect(boxesWith(toSvg(versions), 'x')[0].texts).toEqual(['1', 'x', '1', 'next']);
  expect(toDot(versions)).toContain('>next<');
  expect(decode(toMermaid(versions))).toMatch(/x: 1.*\|"next"\|/s);
});

test('no getter and no thunk is called', () => {
  let calls = 0;
  const stream = {
    head: 1,
    rest: () => calls++,
    get tail() {
      return calls++;
    },
    lazy: LazyList.continually(() => calls++),
  };
  expect(sharing(stream).total).toBe(2);
  expect(boxesWith(toSvg(stream), '(getter)')).toHaveLength(1);
  expect(calls).toBe(0);
});

test('maps, sets and wrappers are nodes; dates, ranges and empty collections are values', () => {
  const inner = { n: 1 };
  expect(sharing(new Map([[inner, inner]]), new Set([inner]), Some(inner)).total).toBe(4);
  expect(sharing([new Date(0), /x/, Range.exclusive(0, 9), Nil, None, Vector.empty()]).total).toBe(1);
  expect(boxesWith(toSvg({ keyed: new Map([[inner, 'v']]) }), '→ "v"')).toHaveLength(1);
});

test('a collection in a field is followed, and counts as it does alone', () => {
  const [doc, rear] = [Vector.range(0, 1000), List.of(1, 2)];
  expect(last(doc, rear, { doc, rear })).toEqual({ nodes: 36, own: 1, shared: 35 });
});

describe('followElements', () => {
  const first = { title: 'a', doc: Vector.range(0, 1000) };
  const second = { ...first, doc: first.doc.updated(500, 'x') };

  test.each([
    ['List', List.of(first), (history) => history.prepended(second), 1],
    // The second state goes into the buffer that both histories have, and belongs to the later one alone.
    ['Vector', Vector.of(first), (history) => history.appended(second), 0],
    ['HashMap', HashMap.of([1, first]), (history) => history.updated(2, second), 1],
    ['OrderedMap', OrderedMap.of([1, first]), (history) => history.updated(2, second), 1],
  ])('shows what the states in a %s share', (_, before, push, spine) => {
    const after = push(before);
    expect(last(before, after).own).toBe(spine);
    expect(sharing(before, after, { followElements: false })).toEqual(sharing(before, after));
    const { versions } = sharing(before, after, FOLLOW);
    expect(versions.map(({ own }) => own)).toEqual([sharing(before).total + 34, spine + 3]);
    for (const drawn of [{ before, after }, { after }]) {
      const svg = toSvg(drawn, FOLLOW);
      expectTidy(readSvg(svg));
      expect(markedIn(svg)).toContain('"x"');
      expect(readSvg(svg).boxes.length).toBeLessThan(25);
    }
  });

  test('gives a nested collection only its own part of a shared buffer', () => {
    const short = Vector.of({});
    const long = short.appended({});
    expect(sharing([short], [long], FOLLOW).versions.map(({ nodes }) => nodes)).toEqual([3, 4]);
    expect(sharing([long], [short], FOLLOW).versions.map(({ nodes }) => nodes)).toEqual([4, 3]);
  });

  test('finds the field that changed from one state to the next', () => {
    const before = List.of(first);
    const after = before.prepended({ ...first, title: 'b' });
    expect(markedIn(toSvg({ before, after }, FOLLOW))).toEqual(['"b"']);
  });

  test('finds the one record that changed among many', () => {
    const todos = Vector.tabulate(2000, (id) => ({ id, done: false }));
    const after = todos.updated(700, { id: 700, done: true });
    expect(last(todos, after, FOLLOW).own).toBe(4);
    const svg = toSvg({ todos, after }, FOLLOW);
    expectTidy(readSvg(svg));
    expect(markedIn(svg)).toEqual(['true']);
  });
});
