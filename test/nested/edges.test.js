import { mergeWith } from 'lodash-es';
import * as P from 'perennial-collections';
import { caseClass } from 'perennial-collections/match';
import { describe, expect, test } from 'vitest';
import { KINDS, isMap, ofNumbers, upTo } from '../support/kinds.js';

const { HashMap, List, None, OrderedMap, Some, Vector, getIn, mergedDeep, removedIn, toPlain, updatedIn } = P;

class Person extends caseClass('Person', 'name', 'age', 'more') {}
class Span extends caseClass('Span', 'from', 'to') {
  check() {
    return this.from <= this.to;
  }
}
const person = new Person('Ada', 1, { tags: Vector.of('a'), x: 1 });

describe('case classes', () => {
  test('are read and changed by a path', () => {
    expect(getIn({ u: person }, ['u', 'more', 'tags', 0])).toBe('a');
    expect(getIn(person, ['copy'])).toBeUndefined();
    expect(updatedIn({ u: person }, ['u', 'age'], (n) => n + 1).u).toStrictEqual(person.copy({ age: 2 }));
    expect(removedIn(person, ['more', 'tags'])).toStrictEqual(person.copy({ more: { x: 1 } }));
    expect(updatedIn(person, ['age'], 1)).toBe(person);
  });

  test('are merged into by one copy', () => {
    const { u } = mergedDeep({ u: person }, { u: { age: 2, more: { x: 2 } } });
    expect(u).toStrictEqual(new Person('Ada', 2, { tags: Vector.of('a'), x: 2 }));
    expect(mergedDeep(new Span(1, 2), { from: 5, to: 6 })).toStrictEqual(new Span(5, 6));
    expect(mergedDeep(person, HashMap.of(['age', 3])).age).toBe(3);
    expect(mergedDeep(person, { kind: 'Person', age: 1 })).toBe(person);
    expect(() => mergedDeep(new Span(1, 2), { from: 5 })).toThrow(RangeError);
  });

  test('are replaced by another case', () => {
    for (const other of [new Span(1, 2), person.copy({ more: {} }), { kind: 'Guest' }])
      expect(mergedDeep({ u: person }, { u: other }).u).toBe(other);
  });
});

test.each([
  [() => updatedIn({ a: { b: {} } }, ['a', 'b', 'c', 'd'], 1), 'the key "c" is missing at the path ["a", "b", "c"]'],
  [() => updatedIn(HashMap.empty(), ['ada', 'home'], 1), 'the key "ada" is missing at the path ["ada"]'],
  [() => updatedIn({ a: null }, ['a', 'b'], 1), 'for the key "b", got null at the path ["a"]'],
  [() => updatedIn({ a: List.of(1) }, ['a', 3], 1), 'updatedIn: expected an index in [0, 1), got 3 at the path ["a"]'],
  [() => getIn({ a: [new Date(0)] }, ['a', 0, 'x']), 'at the path ["a", 0]'],
  [
    () => updatedIn({ u: person }, ['u', 'height'], 1),
    'updatedIn: expected a field of Person, got "height" at the path ["u"]',
  ],
  [() => removedIn(person, ['age']), 'removedIn: expected a key that Person can do without, got "age"'],
  [
    () => mergedDeep({ a: {}, u: person }, { a: { b: 1 }, u: { x: 1 } }),
    'a field of Person, got "x" at the path ["u"]',
  ],
])('%s says where it failed', (call, message) => {
  expect(call).toThrow(message);
});

test('undefined is stored like any other value, but a function that hands it back adds nothing', () => {
  const empty = {};
  expect(updatedIn(empty, ['a'], undefined)).toStrictEqual({ a: undefined });
  expect(updatedIn(HashMap.empty(), ['a'], undefined).has('a')).toBe(true);
  expect(() => updatedIn([], [0], undefined)).toThrow(RangeError);
  expect(updatedIn(empty, ['a'], (x) => x)).toBe(empty);
});

test('mergedDeep uses every operand, but not what reduce adds', () => {
  const parts = [{ a: { x: 1 } }, { a: { y: 2 } }, { a: { x: 3 }, b: 4 }];
  const all = { a: { x: 3, y: 2 }, b: 4 };
  expect([mergedDeep(...parts), parts.reduce(mergedDeep), mergedDeep(parts[0], undefined, ...parts)]).toEqual([
    all,
    all,
    all,
  ]);
  expect(mergedDeep({ a: 1 }, { b: 2 }, 1)).toEqual({ a: 1, b: 2 });
});

describe('toPlain', () => {
  test.each(KINDS)('converts a %s', (kind) => {
    const xs = ofNumbers(kind, upTo(3));
    expect(toPlain({ xs: [xs] })).toStrictEqual({ xs: [isMap(kind) ? xs.toObject() : [...xs]] });
  });

  test('converts wrappers and case classes, and leaves other instances', () => {
    const [date, error] = [new Date(0), new Error('x')];
    const plain = toPlain(List.of(Some(Vector.of(date)), None, P.Left(List.of(1)), P.Failure(error), person));
    expect(plain).toStrictEqual([
      [date],
      null,
      { kind: 'Left', value: [1] },
      { kind: 'Failure', error },
      { kind: 'Person', name: 'Ada', age: 1, more: { tags: ['a'], x: 1 } },
    ]);
    expect(plain[0][0]).toBe(date);
    expect([Vector.of(1)].map(toPlain)).toEqual([[1]]);
  });

  test('shares nothing that may be changed', () => {
    const source = { a: Vector.empty(), b: Vector.empty(), c: [] };
    const { a, b, c } = toPlain(source);
    expect([a === b, c === source.c]).toEqual([false, false]);
  });

  test('keeps __proto__ a key', () => {
    for (const source of [OrderedMap.of(['__proto__', List.of(1)]), JSON.parse('{"__proto__": [1]}')])
      expect(Object.entries(toPlain(source))).toEqual([['__proto__', [1]]]);
  });

  test('loses no key', () => {
    for (const map of [HashMap.of([[1, 2], 3]), OrderedMap.of([1, 'a'], ['1', 'b'])]) {
      expect(() => toPlain(map)).toThrow(/toPlain: .*pairs/);
      expect(toPlain(map, { maps: 'pairs' })).toEqual([...map]);
    }
  });

  test('refuses cycles, endless sources and unknown options, and goes 1,000 deep', () => {
    const cycle = [];
    cycle.push(Vector.of(cycle));
    expect(() => toPlain(cycle)).toThrow('toPlain: the data is cyclic');
    expect(() => toPlain([P.View.continually(() => 1)])).toThrow('toPlain: the source is endless');
    expect(() => toPlain(1, { maps: 'tuples' })).toThrow(TypeError);
    const deep = upTo(1000).reduce((x) => HashMap.of(['a', x]), 7);
    expect(getIn(toPlain(deep), Array(1000).fill('a'))).toBe(7);
  });
});

test('mergedDeep ignores the key or index that a callback is given', () => {
  const [a, b, both] = [{ x: 1 }, { y: 2 }, { x: 1, y: 2 }];
  for (const key of ['k', '', 7, 7n, true, Symbol(), null, [1, 2], { id: 1 }])
    expect(
      HashMap.of([key, a])
        .merged(HashMap.of([key, b]), mergedDeep)
        .get(key),
    ).toEqual(both);
  expect(
    HashMap.of([7, 1])
      .merged(HashMap.of([7, 2]), mergedDeep)
      .get(7),
  ).toBe(2);
  expect(mergeWith({ k: a }, { k: b }, mergedDeep)).toEqual({ k: both });
  expect(Array.from([b, undefined, [1]], mergedDeep.bind(null, a))).toEqual([both, a, [1]]);
});
