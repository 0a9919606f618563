import * as library from 'perennial-collections';
import { diff, inverted, patched } from 'perennial-collections/codec';
import * as immutable from 'perennial-collections/immutable';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { Even, Money, Person, Point, Todo, caseless, picture, viaText } from './support.js';

const { Equivalence, HashMap, HashSet, List, OrderedMap, PriorityQueue, Some, SortedSet, Vector } = library;

const replace = (path, before, after) => ({ op: 'replace', path, before, after });
const splice = (path, index, removed, added, size) => ({ op: 'splice', path, index, removed, added, size });

describe('a patch says what changed', () => {
  const long = Vector.range(0, 5000);
  const rows = upTo(100).map((id) => ({ id, tags: ['a'] }));

  test.each([
    [1, 1, []],
    [NaN, NaN, []],
    [0, -0, [replace([], 0, -0)]],
    [{ a: 1, b: new Date(1) }, { b: new Date(1), a: 1 }, []],
    [{ a: undefined }, {}, [{ op: 'remove', path: ['a'], value: undefined }]],
    [[Vector.of(1)], [List.of(1)], [replace([0], Vector.of(1), List.of(1))]],
    [
      long,
      long.inserted(10, 'x').removedAt(4000),
      [splice([], 10, [], ['x'], 5000), splice([], 4000, [3999], [], 5001)],
    ],
    [List.of(1, 2), List.of(0, 1, 2), [splice([], 0, [], [0], 2)]],
    [rows, structuredClone(rows).toSpliced(50, 1), [splice([], 50, [rows[50]], [], 100)]],
    [
      HashMap.of([[1, 2], Some({ n: 1 })]),
      HashMap.of([[1, 2], Some({ n: 2 })]),
      [replace([[1, 2], 'value', 'n'], 1, 2)],
    ],
    [HashSet.of(1), HashSet.of(1, 2), [{ op: 'add', path: [2], value: 2 }]],
    [OrderedMap.of(['a', 1], ['b', 2]), OrderedMap.of(['b', 2]), [{ op: 'remove', path: ['a'], value: 1, index: 0 }]],
    [new Point(1, 2), new Point(1, 3), [replace(['y'], 2, 3)]],
    [immutable.Map({ t: Todo() }), immutable.Map({ t: Todo({ done: true }) }), [replace(['t', 'done'], false, true)]],
  ])('case %#', (before, after, patch) => {
    expect(diff(before, after)).toEqual(patch);
    expect(picture(patched(before, patch))).toBe(picture(after));
    expect(picture(patched(after, inverted(patch)))).toBe(picture(before));
  });
});

test('what a patch does not touch stays the same object', () => {
  const before = { kept: [1], list: List.range(0, 9), map: HashMap.of(['a', 1]).withDefault(() => 0) };
  const result = patched(
    before,
    diff(before, { ...before, list: before.list.updated(2, 'x'), map: before.map.updated('a', 2) }),
  );
  expect(result.kept).toBe(before.kept);
  expect(result.list.drop(3)).toBe(before.list.drop(3));
  expect([result.map.get('a'), result.map.get('none')]).toEqual([2, 0]);
  expect(patched(before, [])).toBe(before);
});

test('an unknown instance or a function is replaced whole, also where nothing shows a difference', () => {
  const [before, after] = upTo(2).map((n) => ({ money: new Money(n), f: () => n }));
  expect(patched(before, diff(before, after)).money.cents).toBe(1);
  expect(patched(before, diff(before, after)).f()).toBe(1);
});

test("the platform's objects fit only if their text shows that they do", () => {
  const [a, b, z] = ['a', 'b', 'z'].map((host) => new URL(`https://${host}.example`));
  expect(patched([new URL(a)], diff([a], [b]))).toEqual([b]);
  for (const [target, before] of [
    [z, a],
    [/z/, /a/],
    [new ArrayBuffer(2), new ArrayBuffer(1)],
  ])
    expect(() => patched([target], diff([before], [0]))).toThrow(TypeError);
});

test('a patch goes into a case class that has a codec of its own', () => {
  const classes = { Point: { class: Point, encode: ({ x, y }) => [x, y], decode: (xy) => new Point(...xy) } };
  expect(patched(new Point(1, 2), diff(new Point(1, 2), new Point(1, 3)), { classes }).y).toBe(3);
});

test('another rule is another kind', () => {
  expect(patched(HashSet.of('a'), diff(HashSet.of('a'), HashSet.from(['a'], caseless))).has('A')).toBe(true);
});

test('undoing removals puts the entries back in their places, also in a copy that has no room for them', () => {
  const before = OrderedMap.from(upTo(500).map((n) => [n, n]));
  const after = before.filterKeys((n) => n % 50 > 3);
  for (const target of [after, viaText(after)])
    expect(picture(patched(target, inverted(diff(before, after))))).toBe(picture(before));
});

test('a decoded patch finds keys that are compared by identity, if their looks tell them apart', () => {
  const [ada, bob] = [new Person('Ada'), new Person('Bob')];
  const entries = [ada, bob].map((person) => [person, 1]);
  for (const make of [(xs) => new Map(xs), HashMap.from, (xs) => OrderedMap.from(xs, Equivalence.identity)]) {
    const [before, after] = [make(entries), make([[bob, 2]])];
    expect(picture(patched(viaText(before), viaText(diff(before, after))))).toBe(picture(after));
    expect(patched(viaText([before]), viaText(diff([before], [0])))).toEqual([0]);
  }
  const twins = new Map(upTo(2).map(() => [{}, 1]));
  expect(() => patched(twins, [replace([{}], 1, 2)])).toThrow('2 keys look like {}');
});

test('keys by identity that differ only deep inside are each found at once', () => {
  const keys = upTo(2000).map((id) => ({ user: { address: { geo: { id: BigInt(id) } } } }));
  const [before, after] = upTo(2).map((n) => new Map(keys.map((key) => [key, n])));
  expect(new Set(patched(viaText(before), viaText(diff(before, after)), { maxWork: 0 }).values())).toEqual(
    new Set([1]),
  );
});

test('a misfit is named, also if the value has no text', () => {
  const error = Object.assign(new Error(), { message: Object.create(null) });
  expect(() => patched(1, [replace([], error, 2)])).toThrow(/expected .*, found 1/);
});

test('shared parts are compared once', () => {
  const doubled = (leaf) => upTo(60).reduce((part) => [part, part], leaf);
  expect(diff(doubled(1), doubled(1))).toEqual([]);
  const patch = diff(doubled(1), doubled(2));
  expect(patch.length).toBeLessThan(1000);
  expect(diff(patched(doubled(1), patch), doubled(2))).toEqual([]);
});

test('a large value that is in two places has its small change in both', () => {
  const [before, after] = [Vector.range(0, 999), Vector.range(0, 999).updated(5, 'x')];
  expect(diff({ a: before, b: [before] }, { a: after, b: [after] })).toEqual([
    replace(['a', 5], 5, 'x'),
    replace(['b', 0, 5], 5, 'x'),
  ]);
});

test('unrelated values take few comparisons for each element', () => {
  // Quadratic work on so many would not end within the time that a test has.
  const size = 100_000;
  const pairs = [
    [(n) => n, (n) => size - n],
    [(n) => n % 2, (n) => (n % 3) & 1],
    [() => 0, (n) => (n % 500 ? 0 : 1)],
  ];
  for (const [f, g] of pairs) {
    const [before, after] = [Vector.tabulate(size, f), Vector.tabulate(size + 9, g)];
    expect(patched(before, diff(before, after)).equals(after)).toBe(true);
  }
});

test('diff names a cycle, and nesting past the limit', () => {
  const [a, b] = upTo(2).map(() => ({ list: [] }));
  for (const each of [a, b]) each.list.push(each);
  expect(() => diff(a, b)).toThrow('diff: at value.list[0]: the data is cyclic');
  const nested = (depth, leaf) => upTo(depth).reduce((part) => Vector.of(part), leaf);
  expect(diff(patched(nested(1000, 1), diff(nested(1000, 1), nested(1000, 2))), nested(1000, 2))).toEqual([]);
  expect(() => diff(nested(1001, 1), nested(1001, 2))).toThrow(RangeError);
});

test('long keys pay for their own look-ups, however many the changes are', () => {
  const before = library.SortedMap.from(upTo(2000).map((i) => [`${i}`.padEnd(1000, '.'), i]));
  const after = before.mapValues((i) => i + 1);
  expect(patched(before, diff(before, after), { maxWork: 0 }).equals(after)).toBe(true);
});

describe('a patch that does not fit is refused, and changes nothing', () => {
  const id = (row) => row.id;
  test.each([
    ['a SortedSet', (rows) => SortedSet.from(rows, library.Ordering.by(id))],
    ['a HashSet', (rows) => HashSet.from(rows, Equivalence.by(id))],
    ['colliding members', (rows) => HashSet.from(rows, { equals: (a, b) => a.id === b.id, hash: () => 0 })],
    ['an OrderedSet', (rows) => library.OrderedSet.from(rows, Equivalence.by(id))],
  ])('the removal of a member that has been changed since, from %s', (_, setOf) => {
    const set = setOf(upTo(50).map((id) => ({ id, text: 'new' })));
    const removal = (text) => [{ op: 'remove', path: [{ id: 7, text }], value: { id: 7, text } }];
    expect(() => patched(set, removal('old'))).toThrow('expected {id: 7, text: "old"}, found {id: 7, text: "new"}');
    expect(patched(set, removal('new')).size).toBe(49);
  });

  const target = {
    n: 1,
    xs: [1, 2],
    set: SortedSet.of(1),
    map: OrderedMap.of(['a', 1], ['b', 2]),
    native: new Map([['a', 1]]),
    queue: PriorityQueue.of(1, 5),
    even: new Even(2),
    date: new Date(0),
  };
  const add = (path, value, index) => ({ op: 'add', path, value, index });
  const remove = (path, value, index) => ({ op: 'remove', path, value, index });
  const fitting = [splice(['xs'], 0, [], [], 2), replace(['native', 'a'], 1, 2)];

  test.each([
    [replace(['n'], 2, 3), 'value.n (patch[2]): expected 2, found 1'],
    [replace(['none', 'x'], 2, 3), 'value.none.x (patch[2]): there is nothing at "none"'],
    [replace(['xs', 2], undefined, 3), 'there is nothing at 2'],
    [replace(['xs', 'length'], 2, 0), 'there is nothing at "length"'],
    [replace(['date', 'x'], 2, 0), 'a patch cannot go into 1970'],
    [replace(['set', 1], 1, 9), 'what a SortedSet holds cannot be replaced'],
    [replace(['queue', 0], 1, 9), 'what a PriorityQueue holds cannot be replaced'],
    [replace(['even', 'n'], 2, 3), 'values that pass its check'],
    [add(['n'], 1), 'it is there already'],
    [add(['xs', 2], 1), 'a sequence takes the op "splice"'],
    [add(['map', 'c'], 1, 3), 'expected an index from 0 to 2'],
    [add(['set', {}], {}), 'has no natural order'],
    [add(['even', 'm'], 1), 'expected the fields ["n"]'],
    [add(['__proto__', 'polluted'], 1), 'there is nothing at "__proto__"'],
    [add(['constructor', 'prototype', 'polluted'], 1), 'there is nothing at "constructor"'],
    [remove(['map', 'a'], 1, 1), 'position 1 has the key "b"'],
    [remove(['map', 'a'], 5), 'expected 5, found 1'],
    [splice(['xs'], 0, [], [0], 3), 'expected a sequence of 3 elements, found 2'],
    [splice(['xs'], 1, [2, 3], []), 'past the end'],
    [splice(['xs'], 0, [2], []), 'expected 2, found 1'],
    [splice(['map'], 0, [], []), 'only a sequence'],
    [splice(['queue'], 0, [], [3]), '3 does not come before 1'],
    [null, 'patch[2]: expected a change'],
    [{ op: 'move', path: [] }, 'patch[2]: expected "add", "remove", "replace" or "splice"'],
    [{ op: 'replace', path: ['n'], before: 1 }, 'patch[2]: expected a change with the property after'],
    [splice(['xs'], -1, [], []), 'patch[2]: expected an index'],
  ])('case %#', (change, message) => {
    const before = picture(target);
    expect(() => patched(target, [...fitting, change])).toThrow(message);
    expect([picture(target), {}.polluted]).toEqual([before, undefined]);
  });

  test('nor does a patch fit twice', () => {
    const patch = diff(Vector.of(1), Vector.of(1, 2));
    expect(() => patched(patched(Vector.of(1), patch), patch)).toThrow(TypeError);
  });
});

test('a patch adds __proto__ as a property like any other', () => {
  const result = patched({}, [{ op: 'add', path: ['__proto__'], value: { polluted: 1 } }]);
  expect([Object.keys(result), result.polluted]).toEqual([['__proto__'], undefined]);
});
