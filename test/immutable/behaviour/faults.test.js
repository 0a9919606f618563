/** Faults that Immutable.js has, or has had, and that we must not. */
import { describe, expect, test } from 'vitest';
import * as I from '../../../src/immutable/runtime/exports.js';

const { List, Map, OrderedMap, Range, Repeat, Seq, Set, Stack } = I;

test('no key reaches a prototype', () => {
  const evil = () => JSON.parse('{"__proto__": {"admin": true}, "constructor": {"prototype": {"admin": true}}}');
  const disguised = Map([
    [['__proto__'], { admin: true }],
    [{ toString: () => '__proto__' }, { admin: true }],
  ]);
  const results = [
    I.merge({}, evil()),
    I.mergeDeep({ a: {} }, { a: evil() }).a,
    I.mergeWith((_, next) => next, evil(), evil(), { b: 1 }),
    I.set({}, '__proto__', { admin: true }),
    I.set([], ['__proto__'], { admin: true }),
    I.set(evil(), 'b', 1),
    I.setIn({}, ['__proto__', 'admin'], true),
    I.merge({}, disguised),
    I.Record({ a: 1 })(evil()),
    ...[I.fromJS(evil()), disguised].flatMap((map) => [map.toJS(), map.toObject(), map.toJSON()]),
  ];
  for (const result of [...results, {}]) expect(result.admin).toBeUndefined();
});

describe('crafted colliding strings', () => {
  const keys = Array.from({ length: 2048 }, (_, i) =>
    i
      .toString(2)
      .padStart(11, '0')
      .replace(/./g, (bit) => (+bit ? 'Aa' : 'BB')),
  );

  test.each([Map, OrderedMap])('take n log n comparisons in a %o', (make) => {
    expect(Set(keys.map(I.hash)).size).toBe(1);
    // Each comparison of such a key unwraps it, which counts the comparisons.
    let looks = 0;
    const map = make(keys.map((key, i) => [{ valueOf: () => (looks++, key) }, i]));
    expect(keys.every((key, i) => map.get(key) === i)).toBe(true);
    expect(map.removeAll(keys).size).toBe(0);
    expect(looks).toBeLessThan(keys.length * 200);
  });

  test('are traversed, mapped and filtered like any others', () => {
    const map = Map(keys.map((key, i) => [key, i])).set('other', -1);
    expect([...map]).toEqual(map.toArray());
    expect([...map.toSeq().reverse()]).toEqual(map.toArray().reverse());
    expect(map.forEach(() => false)).toBe(1);
    expect(map.map((i) => i + 1).get(keys[9])).toBe(10);
    expect(map.filter((i) => i % 2 === 0).size).toBe(1024);
  });
});

test('a huge index takes little memory', () => {
  const nodes = new globalThis.Set();
  const visit = (value) => {
    if (Object(value) !== value || nodes.has(value)) return;
    nodes.add(value);
    Object.values(value).forEach(visit);
  };
  for (const list of [List().set(2 ** 30 - 1, 1), List([1]).setSize(987654321), List([1]).set(-(2 ** 29), 1)]) {
    nodes.clear();
    visit(list);
    expect(nodes.size).toBeLessThan(3000);
  }
  for (const index of [2 ** 30, 2 ** 53, Infinity, -Infinity])
    expect(() => List([1]).set(index, 0)).toThrow(/Invalid List size/);
  expect(() => Range(0, 2 ** 40).toList()).toThrow(/Invalid List size/);
});

test('many lazy concatenations do not overflow the stack', () => {
  let [left, right, keyed] = [Seq([0]), Seq([0]), Seq({ a: 0 })];
  for (let i = 1; i < 20000; i++) {
    left = left.concat([i]);
    right = Seq([i]).concat(right);
    keyed = keyed.concat({ [i]: i });
  }
  expect(left.join()).toBe(Range(0, 20000).join());
  expect([...right].join()).toBe(left.reverse().join());
  expect([left.last(), keyed.get('19999'), keyed.count()]).toEqual([19999, 19999, 20000]);
});

test('a cached concatenation is not run again as part of another', () => {
  const cached = Seq([1, 2].values()).concat([3]).cacheResult();
  expect([cached.toArray(), cached.concat([4]).toArray()]).toEqual([
    [1, 2, 3],
    [1, 2, 3, 4],
  ]);
});

test('lazy results are the same pushed, pulled, reversed and run again', () => {
  const seq = Seq([1, List([2, 3]), 4]);
  const results = [
    seq.concat([5], List([6])),
    seq.splice(1, 0, 7),
    seq.zip([1]),
    seq.zipAll([1]),
    seq.interleave([8, 9]),
    seq.flatten(),
    seq.entrySeq(),
    seq.toKeyedSeq().mapEntries(([, value], index) => [index, value]),
    seq.toKeyedSeq().reverse().flip(),
    Seq.Set([1]).concat([2]),
  ];
  for (const result of results) {
    const pushed = result.toKeyedSeq().toArray();
    expect([...result.entries()]).toEqual(pushed);
    expect([...result.keys()]).toEqual(pushed.map(([key]) => key));
    expect(result.toKeyedSeq().reverse().toArray()).toEqual([...pushed].reverse());
    expect(result.last()).toEqual(pushed.at(-1)[1]);
  }
  expect(results[0].indexOf(6)).toBe(4);
  expect(results[8].keySeq().first()).toBe(4);
  expect(Stack([1, 2]).zip([3]).toArray()).toEqual([[1, 3]]);
});

test('equal collections are equal, and hash alike', () => {
  expect(Seq([1, 2]).filter(Boolean).hashCode()).toBe(List([1, 2]).hashCode());
  expect(Range(0, 5, 2).equals(Range(0, 6, 2))).toBe(true);
  expect(Repeat(1, 2).equals(Repeat(1, 3))).toBe(false);
});

test('counts and positions are right', () => {
  expect(
    OrderedMap({ a: 1, b: 2, c: 3 })
      .remove('a')
      .forEach(() => {}),
  ).toBe(2);
  expect([...Seq([1]).filter(Boolean).skip(Infinity)]).toEqual([]);
  expect([Repeat(1, 0).includes(undefined), Stack([1]).get('a')]).toEqual([false, undefined]);
});
