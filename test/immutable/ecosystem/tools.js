// Things that other libraries do with collections. Each takes a package and gives an observation.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { holds, samples } from './samples.js';

const require = createRequire(import.meta.url);
const _ = require('lodash');
const { produce } = require('immer');
const { shallowEqual } = require('react-redux');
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
  'fast-deep-equal': comparing(require('fast-deep-equal')),
  'remeda isDeepEqual': comparing(require('remeda').isDeepEqual),
  'react-redux shallowEqual tells unequal ones apart': (I) => comparing(shallowEqual)(I).map(([, unequal]) => unequal),
  'comparers see a difference deep in a large collection': (I) =>
    ['toList', 'toMap', 'toOrderedMap', 'toSet', 'toOrderedSet', 'toStack'].map((to) => {
      const [a, b] = [-1, -2].map((n) => I.Range(0, 300).toList().set(250, n)[to]());
      const loose = (x, y) => holds(() => assert.deepEqual(x, y));
      const comparers = [_.isEqual, shallowEqual, require('fast-deep-equal'), require('remeda').isDeepEqual, loose];
      return comparers.map((same) => same(a, b));
    }),
  'for…in finds the methods': (I) =>
    samples(I).map((value) =>
      _.functionsIn(value)
        .filter((name) => !name.startsWith('_'))
        .sort(),
    ),
  'the own fields of a Range and a Repeat': (I) =>
    [I.Range(1, 9, 2), I.Range(0, -Infinity), I.Range(0, 9).skip(3), I.Repeat('a', 2), I.Repeat(1)].map(Object.entries),
  'util.inspect obeys the hook of an element': (I) =>
    samples(I, { secret: 'hunter2', [inspect.custom]: () => 'hidden' })
      .slice(0, -1)
      .map((value) => /hidden|hunter2/.exec(inspect(value, { depth: 9 }))[0]),
  'an iterator goes on after a loop leaves it': (I) =>
    [I.List, I.OrderedSet, I.Stack, I.Seq].map((kind) => {
      const iterator = kind([1, 2, 3]).values();
      const [first] = iterator;
      return [first, [...iterator], iterator.next()];
    }),
  'known hashes tell collections apart with no comparison of elements': (I) =>
    [I.List, I.Stack, I.OrderedSet, (values) => I.Map(values.entries())].map((kind) => {
      let comparisons = 0;
      const element = () => ({ hashCode: () => 1, equals: () => ++comparisons > 0 });
      const [a, b] = [1, 2].map((n) => kind([element(), n]));
      return [I.hash(a) === I.hash(b), a.equals(b), comparisons];
    }),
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
