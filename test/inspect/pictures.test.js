import fc from 'fast-check';
import { HashMap, HashSet, LazyList, List, OrderedMap, SortedMap, Vector } from 'perennial-collections';
import { sharing, toDot, toMermaid, toSvg, validate } from 'perennial-collections/inspect';
import { describe, expect, test } from 'vitest';
import { KINDS, boxesWith, expectTidy, histories, named, nodesIn, readSvg } from './support.js';

describe.each(Object.keys(KINDS))('any history of a %s', (kind) => {
  test('is drawn tidily, with every node once and under its maker, and alike in each format', () => {
    const property = fc.property(histories(kind), (versions) => {
      const options = { maxBoxes: 500 };
      const picture = readSvg(toSvg(named(versions), options));
      expectTidy(picture);

      const count = (test) => picture.boxes.filter(test).reduce((sum, box) => sum + nodesIn(box), 0);
      const drawn = versions.map((_, i) => ({
        own: count((box) => box.versions[0] === i + 1),
        nodes: count((box) => box.versions.includes(i + 1)),
      }));
      expect(sharing(...versions).versions).toMatchObject(drawn);

      const sizes = [picture.boxes.length, picture.arrows.length];
      const lines = (text, ...patterns) => patterns.map((pattern) => text.match(pattern)?.length ?? 0);
      expect(lines(toDot(named(versions), options), /^ {2}n\d+ \[label/gm, /^ {2}\S+ -> n/gm)).toEqual(sizes);
      expect(lines(toMermaid(named(versions), options), /^ {2}n\d+[[(]"/gm, /^ {2}n\d+ -->/gm)).toEqual(sizes);
    });
    fc.assert(property, { seed: 8, numRuns: 15 });
  });

  test('stays tidy when it runs out of boxes', () => {
    const property = fc.property(histories(kind), fc.integer({ min: 1, max: 12 }), (versions, maxBoxes) =>
      expectTidy(readSvg(toSvg(named(versions), { maxBoxes }))),
    );
    fc.assert(property, { seed: 9, numRuns: 8 });
  });
});

describe('what a picture shows', () => {
  test('an update to a million elements: two paths, the changed slot, and folds for the rest', () => {
    const before = Vector.range(0, 1_000_000);
    const svg = toSvg({ before, after: before.updated(123_460, 'x') });
    const { boxes, width, height } = readSvg(svg);
    expect(boxes.filter(({ role }) => role === 'fold').map(({ versions }) => versions)).toEqual(Array(6).fill([1, 2]));
    expect(boxes.length).toBe(17);
    expect(Math.max(width, height)).toBeLessThan(800);
    expect(boxesWith(svg, '123460')).toMatchObject([{ versions: [1] }]);
    expect(boxesWith(svg, '"x"')).toMatchObject([{ versions: [2] }]);
    expect(svg.match(/font-weight="bold">[^<]+/g)).toEqual(['font-weight="bold">&#34;x&#34;']);
  });

  test('a version by its number, as well as by its colour', () => {
    const xs = List.of('a');
    const versions = { xs, ys: xs.prepended('b') };
    const svg = toSvg(versions);
    const [[a], [b]] = [boxesWith(svg, '"a"'), boxesWith(svg, '"b"')];
    expect([a.texts, b.texts]).toEqual([
      ['1', '2', '"a"', 'Nil'],
      ['2', '"b"'],
    ]);
    expect(a.source.match(/stroke="(.*?)"/)[1]).not.toBe(b.source.match(/stroke="(.*?)"/)[1]);
    expect(toDot(versions)).toContain('[1] (also in 2)');
    expect(toMermaid(versions)).toContain('#91;1#93; #40;also in 2#41;');
  });

  test('buffers, and how much of them each version counts', () => {
    const xs = Vector.of('b').prepended('a');
    const svg = toSvg({ xs, ys: xs.appended('c') });
    expect(boxesWith(svg, 'back buffer')).toMatchObject([{ texts: expect.arrayContaining(['"b"', '"c"']) }]);
    expect(boxesWith(svg, 'front buffer, reversed')).toHaveLength(1);
    expect(boxesWith(svg, 'back').map(({ texts }) => texts.at(-1))).toEqual(['1', '2']);
  });

  test('a size table', () => {
    const svg = toSvg(Vector.range(0, 40).concat(Vector.range(0, 40)));
    expect(boxesWith(svg, 'size table')[0].texts.slice(-6)).toEqual(['0', '32', '1', '40', '2', '72']);
  });

  test('bitmaps, with position 0 first', () => {
    const [root] = boxesWith(toSvg(HashSet.of(0, 31, 2, 34)), '31');
    expect(root.texts).toContain(`entries  1${'·'.repeat(30)}1`);
    expect(root.texts).toContain(`children ··1${'·'.repeat(29)}`);
  });

  test('a collision, under folded empty levels', () => {
    const svg = toSvg(
      HashMap.from(
        [
          ['a', 1],
          ['b', 2],
        ],
        { equals: Object.is, hash: () => 0 },
      ),
    );
    for (const text of ['2 keys, one hash', '6 trie nodes', '"a" → 1', '"b" → 2']) {
      expect(boxesWith(svg, text)).toHaveLength(1);
    }
  });

  test("a sorted tree's keys, and both halves of an ordered map", () => {
    expect(boxesWith(toSvg(SortedMap.from(Vector.range(0, 100).zipWithIndex())), '≤ 99')).toHaveLength(1);
    expect(boxesWith(toSvg(OrderedMap.of(['a', 1])), '"a" → 1').map(({ texts }) => texts[1])).toEqual([
      'trie node',
      'back buffer',
    ]);
  });

  test('a ring of lazy cells, and lists beside trees', () => {
    const ring = LazyList.cons(
      () => 1,
      () =>
        LazyList.cons(
          () => 2,
          () => ring,
        ),
    );
    ring.get(9);
    const picture = readSvg(toSvg({ ring, vector: Vector.of(1), later: ring.tail.tail }));
    expectTidy(picture);
    expect(picture.arrows).toHaveLength(6);
  });

  test('as much as the options ask for', () => {
    const before = Vector.range(0, 320);
    const versions = { before, after: before.updated(0, 'x') };
    expect(boxesWith(toSvg(versions), 'leaf')).toHaveLength(2);
    expect(boxesWith(toSvg(versions, { foldAbove: Infinity }), 'leaf')).toHaveLength(10);
    expect(boxesWith(toSvg(Vector.range(100, 132)), '117')).toHaveLength(0);
    expect(boxesWith(toSvg(Vector.range(100, 132), { maxElements: 32 }), '117')).toHaveLength(1);
  });
});

describe('laziness', () => {
  test('nothing is forced, not even in an element', () => {
    let calls = 0;
    const counting = () => LazyList.continually(() => ++calls);
    const list = counting();
    list.get(1);
    const versions = { list, mapped: list.map(() => ++calls), joined: list.concat(counting()) };
    versions.holder = List.of(
      counting(),
      counting()
        .view()
        .map(() => ++calls),
    );
    for (const draw of [toSvg, toDot, toMermaid]) draw(versions);
    sharing(...Object.values(versions).map(validate));
    expect(calls).toBe(2);
    expect(readSvg(toSvg({ list })).boxes.map(({ role }) => role)).toEqual(['version', 'node', 'node', 'unforced']);
  });
});

describe('huge inputs give small pictures', () => {
  test('long lists, without overflowing the stack', () => {
    const xs = List.range(0, 100_000);
    const svg = toSvg(
      { xs, ys: xs.updated(50_000, 'x'), forced: LazyList.range(0, 50_000).force() },
      { foldAbove: Infinity },
    );
    expect(readSvg(svg).boxes.length).toBeLessThan(30);
    expect(boxesWith(svg, '"x"')).toHaveLength(1);
  });

  test('a thousand scattered updates, in folds that admit what they hide', () => {
    const before = Vector.range(0, 200_000);
    const after = Vector.range(0, 1000).foldLeft(before, (vector, i) => vector.updated(i * 197, 'x'));
    const svg = toSvg({ before, after });
    expect(readSvg(svg).boxes.length).toBeLessThanOrEqual(2 + 40);
    expect(boxesWith(svg, 'partly shared').length).toBeGreaterThan(0);
  });

  test('a billion elements on few nodes', () => {
    let doubled = Vector.range(0, 1000);
    while (doubled.size < 1e9) doubled = doubled.concat(doubled);
    const picture = readSvg(toSvg({ doubled, edited: doubled.updated(5e8, 'x') }));
    expectTidy(picture);
    expect(picture.boxes.length).toBeLessThanOrEqual(2 + 40);
  });

  test('32 versions', () => {
    const versions = Vector.range(0, 31).scanLeft(Vector.range(0, 1000), (vector, i) => vector.updated(i, 'x'));
    const picture = readSvg(toSvg(named(versions.toArray()), { maxBoxes: 100 }));
    expectTidy(picture);
    expect(picture.boxes.filter(({ texts }) => texts.includes('back buffer'))[0].versions).toHaveLength(32);
  });

  test('long elements and names', () => {
    const long = 'x'.repeat(1e6);
    expect(toSvg({ [long]: List.of(long, Vector.range(0, 1e4)) }).length).toBeLessThan(5000);
  });
});
