import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import * as P from 'perennial-collections';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bundle } from '../support/bundle.js';

const { HashMap, HashSet, List, Vector, getIn, mergedDeep, removedIn, updatedIn } = P;

/** Plain data with its arrays and objects turned, in rotation, into each kind of container. */
function dressed(plain, library, turn = 0) {
  if (typeof plain !== 'object') return plain;
  const inner = (value, i) => dressed(value, library, turn + i + 1);
  if (Array.isArray(plain)) {
    const kind = [Array, library.Vector, library.List, library.Queue, library.LazyList][turn % 5];
    return Object.freeze(kind.from(plain.map(inner)));
  }
  const entries = Object.entries(plain).map(([key, value], i) => [key, inner(value, i)]);
  const kind = [undefined, library.HashMap, library.OrderedMap, library.SortedMap][turn % 4];
  return Object.freeze(kind ? kind.from(entries) : Object.fromEntries(entries));
}

function undressed(data) {
  if (typeof data !== 'object') return data;
  if (Symbol.iterator in data && !data.mapValues) return Array.from(data, undressed);
  return Object.fromEntries(Object.entries(data.toObject?.() ?? data).map(([key, value]) => [key, undressed(value)]));
}

const pathsOf = (plain) =>
  typeof plain !== 'object'
    ? []
    : Object.entries(plain).flatMap(([name, value]) => {
        const key = Array.isArray(plain) ? Number(name) : name;
        return [[key], ...pathsOf(value).map((rest) => [key, ...rest])];
      });

/** The model: changes a deep copy in place. */
function mutated(plain, path, change) {
  const copy = structuredClone(plain);
  change(
    path.slice(0, -1).reduce((parent, key) => parent[key], copy),
    path.at(-1),
  );
  return copy;
}

const { branch: trees } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, fc.nat(9), tie('branch'), tie('branch')),
  branch: fc.oneof(
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('tree'), { noNullPrototype: true }),
  ),
}));

function agreesWithModel(library) {
  const property = fc.property(trees, fc.nat(19), (plain, turn) => {
    const data = dressed(plain, library, turn);
    const paths = pathsOf(plain);
    for (const path of paths.slice(0, 12)) {
      expect(undressed(getIn(data, path))).toEqual(path.reduce((parent, key) => parent[key], plain));
      expect(updatedIn(data, path, (value) => value)).toBe(data);

      const updated = updatedIn(data, path, -1);
      expect(undressed(updated)).toEqual(mutated(plain, path, (parent, key) => (parent[key] = -1)));
      for (const other of paths) {
        const [before, after] = [getIn(data, other), getIn(updated, other)];
        if (other.some((key, i) => i < path.length && key !== path[i])) expect(after).toBe(before);
        else if (other.length < path.length) expect(after.constructor).toBe(before.constructor);
      }

      const remove = (parent, key) => (Array.isArray(parent) ? parent.splice(key, 1) : delete parent[key]);
      expect(undressed(removedIn(data, path))).toEqual(mutated(plain, path, remove));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 30 });
}

describe('paths', () => {
  test('agree with a model, share what they do not touch, and keep each kind', () => agreesWithModel(P));

  test('go through collections from another copy of the library', async () => {
    const { file, remove } = bundle(new URL('../../src/index.ts', import.meta.url));
    onTestFinished(remove);
    const other = await import(/* @vite-ignore */ pathToFileURL(file).href);
    expect(other.Vector).not.toBe(Vector);
    agreesWithModel(other);
    expect(mergedDeep(other.HashMap.of(['a', { x: 1 }]), HashMap.of(['a', { y: 2 }])).get('a')).toEqual({ x: 1, y: 2 });
  });

  test('take any key of a map or set, and symbols', () => {
    const symbol = Symbol();
    const data = { [symbol]: HashMap.of([['SFO', 'JFK'], HashSet.of([1], [2])]) };
    const path = [symbol, ['SFO', 'JFK'], [1]];
    expect(getIn(data, path)).toEqual([1]);
    expect(getIn(removedIn(data, path), path.slice(0, 2))).toEqual(HashSet.of([2]));
    expect(getIn(updatedIn(data, [...path, 0], 3), path.slice(0, 2))).toEqual(HashSet.of([3], [2]));
  });

  test.each([
    [['x', 'y']],
    [['nil', 'y']],
    [['text', 'length']],
    [['list', 5]],
    [['array', -1]],
    [['map', 'k', 'y']],
    [['toString']],
  ])('%j finds nothing, and removes nothing', (path) => {
    const data = {
      nil: null,
      text: 'abc',
      list: List.of(1),
      array: [1],
      map: HashMap.empty().withDefault(() => ({ y: 1 })),
    };
    expect(getIn(data, path)).toBeUndefined();
    expect(removedIn(data, path)).toBe(data);
  });

  test('tell a key that holds undefined from none, and NaN from a change', () => {
    expect(removedIn({ a: undefined }, ['a'])).toStrictEqual({});
    expect(removedIn(HashMap.of(['a', undefined]), ['a']).size).toBe(0);
    const data = { a: NaN };
    expect(updatedIn(data, ['a'], NaN)).toBe(data);
  });

  test('add a last key, and with no key change the whole', () => {
    expect(updatedIn({ a: {} }, ['a', 'b'], (n = 0) => n + 1)).toEqual({ a: { b: 1 } });
    expect(updatedIn(1, [], (n) => n + 1)).toBe(2);
  });

  test.each([
    [() => getIn({}, 'a.b'), TypeError, 'getIn: expected an array of keys, got "a.b"'],
    [() => removedIn({}, []), TypeError, 'removedIn: expected an array of keys, got []'],
    [() => getIn([1], ['length']), TypeError, 'getIn: expected a number, got "length"'],
    [() => getIn(Vector.of(1), [0.5]), RangeError, 'getIn: expected an integer, got 0.5'],
    [
      () => getIn(new Map(), ['a']),
      TypeError,
      'getIn: expected a collection, array or plain object for the key "a", got [object Map]',
    ],
    [() => updatedIn({}, [undefined], 1), TypeError, 'updatedIn: expected a property name, got undefined'],
    [
      () => updatedIn({}, ['a', 'b'], 1),
      TypeError,
      'updatedIn: expected a collection, array or plain object for the key "b", got undefined',
    ],
    [() => updatedIn([1], [1], 2), RangeError, 'updatedIn: expected an index in [0, 1), got 1'],
    [() => updatedIn(Vector.of(1), [1], 2), RangeError, 'expected an index in [0, 1), got 1'],
  ])('%s is refused', (call, Kind, message) => {
    expect(call).toThrow(Kind);
    expect(call).toThrow(message);
  });
});

describe('mergedDeep', () => {
  const isRecord = (value) => typeof value === 'object' && !Array.isArray(value);
  const model = (a, b) =>
    isRecord(a) && isRecord(b)
      ? { ...a, ...Object.fromEntries(Object.entries(b).map(([key, value]) => [key, model(a[key], value)])) }
      : b;

  test('agrees with a model through any mix of containers, and changes nothing the second time', () => {
    const property = fc.property(trees, trees, fc.nat(19), fc.nat(19), (a, b, turnA, turnB) => {
      const [data, other] = [dressed(a, P, turnA), dressed(b, P, turnB)];
      const merged = mergedDeep(data, other);
      expect(undressed(merged)).toEqual(model(a, b));
      expect(mergedDeep(merged, other)).toBe(merged);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  test('shares untouched branches, keeps the kind, skips undefined and takes null', () => {
    const data = { kept: { a: 1 }, map: P.SortedMap.of(['a', 1]), n: 1, m: 1 };
    const added = { b: 1 };
    const merged = mergedDeep(data, { kept: { a: 1 }, map: { b: 2 }, n: undefined, m: null, added });
    expect(merged.kept).toBe(data.kept);
    expect(merged.added).toBe(added);
    expect([String(merged.map), merged.n, merged.m]).toEqual(['SortedMap(a -> 1, b -> 2)', 1, null]);
  });

  test('refuses a key that a plain object cannot hold', () => {
    expect(() => mergedDeep({}, HashMap.of([[1, 2], 3]))).toThrow('mergedDeep: expected a property name, got [1, 2]');
  });
});

describe('prototypes', () => {
  const parsed = () => JSON.parse('{"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}');

  test.each([
    ['a last key', () => updatedIn({}, ['__proto__'], { polluted: 1 })],
    ['an own key on the way', () => updatedIn(parsed(), ['__proto__', 'polluted'], 2)],
    ['a copy', () => removedIn(parsed(), ['constructor'])],
    ['a merge', () => mergedDeep({}, parsed())],
    ['a merge into an own key', () => mergedDeep(JSON.parse('{"__proto__": {}}'), parsed())],
  ])('__proto__ as %s is an ordinary property', (_, make) => {
    const result = make();
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(result.polluted).toBeUndefined();
    expect(getIn(result, ['__proto__', 'polluted'])).toBeGreaterThan(0);
  });

  test('no path leads to one', () => {
    expect(getIn({}, ['__proto__'])).toBeUndefined();
    expect(() => updatedIn({}, ['__proto__', 'polluted'], 1)).toThrow(TypeError);
    expect(() => updatedIn({}, ['constructor', 'prototype', 'polluted'], 1)).toThrow(TypeError);
    expect(() => updatedIn([], ['__proto__', 'polluted'], 1)).toThrow(TypeError);
    expect([{}.polluted, [].polluted]).toEqual([undefined, undefined]);
  });

  test('an object without one stays so', () => {
    expect(Object.getPrototypeOf(updatedIn(Object.create(null), ['a'], 1))).toBeNull();
    expect(Object.getPrototypeOf(mergedDeep(Object.create(null), { a: 1 }))).toBeNull();
  });
});

describe('depth', () => {
  const path = (depth) => Array(depth).fill('a');
  const nest = (depth, leaf) =>
    path(depth).reduce((inner, key, i) => (i % 2 ? { a: inner } : HashMap.of([key, inner])), leaf);
  const cycle = () => {
    const data = {};
    return (data.a = data);
  };

  test('1,000 levels work, and more get a RangeError', () => {
    expect(getIn(updatedIn(nest(1000, 1), path(1000), 2), path(1000))).toBe(2);
    expect(getIn(mergedDeep(nest(1000, 1), nest(1000, 2)), path(1000))).toBe(2);
    expect(() => updatedIn(nest(1001, 1), path(1001), 2)).toThrow(
      new RangeError('updatedIn: the data is nested deeper than 1000 levels'),
    );
    expect(() => mergedDeep(nest(1001, 1), nest(1001, 2))).toThrow(RangeError);
  });

  test('merging two cycles gets a TypeError, and the next call is none the worse', () => {
    expect(() => mergedDeep(cycle(), cycle())).toThrow(new TypeError('mergedDeep: the data is cyclic'));
    expect(mergedDeep({ a: {} }, { a: { b: 1 } })).toEqual({ a: { b: 1 } });
  });
});
