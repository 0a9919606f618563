// Things that other libraries do with collections. Each takes a package and gives an observation.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { holds, samples } from './samples.js';

const require = createRequire(import.meta.url);
const _ = require('lodash');
const { produce } = require('immer');
const { reactive } = require('vue');
const transducers = require('transducers-js');

/** How a comparer treats equal collections and unequal ones. */
const comparing = (same) => (I) => {
  const Type = I.Record({ a: 0 });
  const [values, equal, unequal] = [1, 1, 2].map((n) => samples(I, n, Type));
  return values.map((value, i) => [same(value, equal[i]), same(value, unequal[i])]);
};

function deepFreeze(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

export const tools = {
  'assert.deepEqual': comparing((a, b) => holds(() => assert.deepEqual(a, b))),
  'assert.deepStrictEqual': comparing((a, b) => holds(() => assert.deepStrictEqual(a, b))),
  'lodash isEqual': comparing(_.isEqual),
  'lodash isMatch': comparing((a, b) => _.isMatch({ value: a }, { value: b })),
  'lodash cloneDeep': (I) => _.cloneDeep(samples(I)).map(String),
  'lodash cloneDeep, then updates': (I) => {
    const copy = _.cloneDeep({
      list: I.Range(0, 100).toList(),
      map: I.Range(0, 100).toMap(),
      stack: I.Stack([1]),
      none: I.List(),
    });
    return [
      copy.list.push(1).unshift(2).count(),
      copy.map.delete(5).set(200, 1).count(),
      copy.stack.pop().push(2),
      copy.none.push(1),
    ];
  },
  'lodash isEmpty': (I) => samples(I).map(_.isEmpty),
  'JSON.stringify': (I) => JSON.stringify(samples(I)),
  'util.inspect shows the contents': (I) => samples(I, 77).map((value) => inspect(value, { depth: 9 }).includes('77')),
  'frozen state': (I) => {
    const state = deepFreeze(I.fromJS({ list: [1, 2], map: { a: 1 } }).set('big', I.Range(0, 100).toList()));
    return state
      .update('list', (list) => list.push(3).unshift(0))
      .setIn(['map', 'b'], 2)
      .update('big', (list) => list.push(1).takeLast(2));
  },
  'inside Immer state': (I) =>
    produce({ list: I.List([1]) }, (draft) => void (draft.list = draft.list.push(2))).list.push(3),
  'inside Vue state': (I) => {
    const state = reactive({
      list: I.Range(0, 40).toList(),
      map: I.Range(0, 40).toMap(),
      set: I.Set([1]),
      stack: I.Stack([1]),
      ordered: I.OrderedMap({ a: 1 }),
      record: I.Record({ a: 1 })(),
    });
    return [
      state.list.push(1).shift().toArray(),
      state.map.delete(3).set(50, 1).toJS(),
      state.set.add(2),
      state.stack.pop().push(3),
      [...state.stack],
      state.ordered.set('b', 2).delete('a'),
      state.record.set('a', 2).a,
    ];
  },
  'data from another realm': (I) =>
    I.fromJS(vm.runInNewContext('({ a: [1, { b: new Map([[1, 2]]) }], c: new Set([1]) })')),
  'a transducer into each kind': (I) =>
    [I.List(), I.Set(), I.OrderedSet(), I.Stack(), I.Map()].map((empty) =>
      transducers.transduce(
        transducers.map((n) => [n, n]),
        empty,
        I.List([1, 2]),
      ),
    ),
  'the checks of React for keyed children': (I) =>
    samples(I).map((value) => [value[Symbol.iterator] === value.entries, value[Symbol.iterator] === value.values]),
  'the brands that other libraries read': (I) =>
    samples(I).map((value) =>
      'ITERABLE KEYED INDEXED ORDERED SEQ LIST MAP SET STACK RECORD'
        .split(' ')
        .map((name) => value[`@@__IMMUTABLE_${name}__@@`]),
    ),
};
