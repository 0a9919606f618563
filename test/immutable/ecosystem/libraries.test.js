import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { bundle } from './bundle.js';

const require = createRequire(import.meta.url);
const program = `
  exports.I = require('immutable');
  exports.combineReducers = require('redux-immutable').combineReducers;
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
