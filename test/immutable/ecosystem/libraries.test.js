import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { methodsOf } from '../behaviour/surface.js';
import { bundle } from './bundle.js';
import { holds } from './samples.js';

const require = createRequire(import.meta.url);
const program = `
  exports.I = require('immutable');
  exports.combineReducers = require('redux-immutable').combineReducers;
  exports.serialize = require('@redux-devtools/serialize').immutable;
  exports.extendable = require('extendable-immutable');
  exports.transit = require('transit-immutable-js');`;
const aliased = bundle('aliased', program);
const ours = require(aliased.path);
const peer = require(bundle('unaliased', program, { alias: {} }).path);
const { legacy_createStore: createStore } = require('@reduxjs/toolkit');

test('the alias leaves nothing of Immutable.js in the bundle', () => {
  expect(aliased.files.filter((file) => file.includes('node_modules/immutable/'))).toEqual([]);
  expect(aliased.files.some((file) => file.includes('node_modules/redux-immutable/'))).toBe(true);
});

describe('redux-immutable', () => {
  const { I, combineReducers } = ours;
  const reducers = {
    count: (count = 0, { type }) => (type === 'add' ? count + 1 : count),
    todos: (todos = I.List(), { type, text }) => (type === 'add' ? todos.push(I.Map({ text })) : todos),
  };

  test.each([
    ['Map', undefined],
    ['OrderedMap', I.OrderedMap],
    ['Record', I.Record({ count: undefined, todos: undefined })],
  ])('runs a store whose state is a %s', (kind, initial) => {
    const store = createStore(combineReducers(reducers, initial));
    store.dispatch({ type: 'add', text: 'write' });
    const state = store.getState();
    expect(I[`is${kind}`](state)).toBe(true);
    expect(state.toJS()).toEqual({ count: 1, todos: [{ text: 'write' }] });
    store.dispatch({ type: 'nothing' });
    expect(store.getState()).toBe(state);
  });

  test('refuses a reducer that returns undefined', () => {
    expect(() => combineReducers({ lost: () => undefined })(I.Map(), { type: 'x' })).toThrow(
      '"lost" returned undefined',
    );
  });
});

describe('transit-immutable-js', () => {
  function sample({ I, transit }) {
    const Point = I.Record({ x: 0, y: 0 }, 'Point');
    const Line = I.Record({ from: Point(), to: Point() }, 'Line');
    const state = I.Map({
      list: I.List([1, null, I.Stack(['a', 'b'])]),
      sets: I.List([I.Set([1, 2]), I.OrderedSet([2, 1])]),
      ordered: I.OrderedMap([
        [I.List([1]), 'z'],
        ['a', new Date(0)],
      ]),
      large: I.Range(0, 50)
        .toKeyedSeq()
        .mapKeys((n) => `key ${n}`)
        .toMap(),
      line: Line({ to: Point({ x: 3 }) }),
    });
    return { state, codec: transit.withRecords([Point, Line]) };
  }

  test('writes the same text, and reads it back to the same kinds', () => {
    const [mine, theirs] = [sample(ours), sample(peer)];
    const text = theirs.codec.toJSON(theirs.state);
    expect(mine.codec.toJSON(mine.state)).toBe(text);
    const read = mine.codec.fromJSON(text);
    expect(ours.I.is(read, mine.state)).toBe(true);
    expect(String(read)).toBe(String(theirs.codec.fromJSON(text)));
  });

  test('filters, and writes an unregistered record or a seq as a map', () => {
    const write = ({ I, transit }) =>
      transit
        .withFilter((_, key) => key !== 'secret')
        .toJSON(I.Map({ secret: 1, record: I.Record({ a: 1, secret: 2 })(), seq: I.Seq({ b: 2 }) }));
    expect(write(ours)).toBe(write(peer));
    expect(write(ours)).not.toContain('secret');
  });
});

test('@redux-devtools/serialize writes the same text, and reads back every kind', () => {
  const roundTrip = ({ I, serialize }) => {
    const Point = I.Record({ x: 0 }, 'Point');
    const { stringify, parse } = serialize(I, [Point]);
    const formulas = [I.Range(1, 9, 2), I.Range(0, Infinity), I.Repeat(I.List([1]), 3), I.Repeat('a', 1)];
    const text = stringify([...formulas, Point({ x: 1 }), I.fromJS({ a: [1] }), I.OrderedSet([2, 1]), I.Seq([1])]);
    return [text, parse(text).map(String)];
  };
  expect(roundTrip(ours)).toEqual(roundTrip(peer));
  expect(roundTrip(ours)[1][0]).toBe('Range [ 1...9 by 2 ]');
});

describe.each(['List', 'Map', 'OrderedMap', 'Set', 'OrderedSet', 'Stack'])('a %s from extendable-immutable', (kind) => {
  const subclassIn = ({ extendable }) => class extends extendable[kind] {};
  const contents = Object.freeze(kind.endsWith('Map') ? { a: 1, b: 2, c: 3 } : [1, 2, 3]);

  test('keeps its class through the same methods, and gives what a plain one gives', () => {
    const call = (receiver, [method, args]) => receiver[method](...args);
    const [Theirs, Ours] = [peer, ours].map(subclassIn);
    const calls = methodsOf(peer.I[kind]())
      .filter((method) => method !== 'shuffle')
      .flatMap((method) => [[], [1], ['a'], [1, 2], [(x) => x], [contents]].map((args) => [method, args]))
      .filter((each) => holds(() => expect(call(new Theirs(contents), each)).toBeInstanceOf(Theirs)));
    expect(calls.length).toBeGreaterThan(50);
    for (const each of calls) {
      const result = call(new Ours(contents), each);
      expect([result instanceof Ours, ...result], String(each)).toEqual([true, ...call(peer.I[kind](contents), each)]);
    }
  });

  test('keeps its class inside a batch, and is not changed by it', () => {
    const Sub = subclassIn(ours);
    const before = new Sub(contents);
    const after = before.withMutations((batch) => {
      expect(batch).toBeInstanceOf(Sub);
      (batch.push ?? batch.add ?? batch.set).call(batch, 'z', ...(kind.endsWith('Map') ? [4] : []));
    });
    expect([after instanceof Sub, after.size, before.size, [...before].length]).toEqual([true, 4, 3, 3]);
  });
});

test('`instanceof` accepts the collections of a second copy, and keeps subclasses apart', () => {
  const other = require(bundle('second', "exports.I = require('immutable');").path).I;
  const { I } = ours;
  class Subclass extends I.Map {}
  const kinds = [I.Collection, I.Record, I.Seq, I.Range, I.Map, I.OrderedMap, I.List, I.Seq.Keyed, Subclass];
  const accepted = (value) => kinds.filter((kind) => value instanceof kind).map((kind) => kind.name);
  expect(accepted(other.Record({ a: 1 })())).toEqual(['Record']);
  expect(accepted(other.Range(0, 1))).toEqual(['Collection', 'Seq', 'Range']);
  expect(accepted(other.OrderedMap())).toEqual(['Collection', 'Map', 'OrderedMap']);
  expect([null, 1, Object.create(null), I.Record.prototype].flatMap(accepted)).toEqual([]);
});
