// Things that applications and their test suites do with Immutable.js. Each takes a package and gives an observation.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import vm from 'node:vm';

const require = createRequire(import.meta.url);
const _ = require('lodash');
const { produce } = require('immer');
const { reactive } = require('vue');
const transducers = require('transducers-js');

const holds = (check) => {
  try {
    check();
    return true;
  } catch {
    return false;
  }
};

const samples = (I, n = 1, Type = I.Record({ a: 0 })) => [
  I.List([n]),
  I.Map({ a: n }),
  I.OrderedMap({ a: n }),
  I.Set([n]),
  I.OrderedSet([n]),
  I.Stack([n]),
  Type({ a: n }),
  I.Seq([n]),
  I.Range(0, n),
];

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

export const habits = {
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
  'coercion to a string': (I) =>
    samples(I).map((value) => [`${value}`, value + '', Object.prototype.toString.call(value)]),
  'util.inspect shows the contents': (I) => samples(I, 77).map((value) => inspect(value, { depth: 9 }).includes('77')),
  'constructor names and instanceof': (I) =>
    samples(I).map((value) => [
      I.isSeq(value) || value.constructor.name,
      ['Collection', 'Seq', 'List', 'Map', 'OrderedMap', 'Set', 'OrderedSet', 'Stack', 'Record'].filter(
        (name) => value instanceof I[name],
      ),
    ]),
  'rebuilding through the constructor': (I) =>
    samples(I)
      .slice(0, 7)
      .map((value) => value.constructor(value.toJS())),
  'empty singletons': (I) =>
    ['List', 'Map', 'OrderedMap', 'Set', 'OrderedSet', 'Stack', 'Seq'].map((name) => [
      I[name]() === I[name](),
      I[name]([]) === I[name](),
    ]),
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
  'a method added to Collection.prototype': (I) => {
    I.Collection.prototype.second = function () {
      return this.skip(1).first();
    };
    try {
      return [I.List([1, 2]).second(), I.Map({ a: 1, b: 2 }).second(), I.Range(0, 3).second()];
    } finally {
      delete I.Collection.prototype.second;
    }
  },
  'a method added to Seq.prototype': (I) => {
    I.Seq.prototype.mark = 1;
    try {
      return [I.Seq([1]).mark, I.Seq({}).mark, I.List().mark];
    } finally {
      delete I.Seq.prototype.mark;
    }
  },
  'factories as callbacks': (I) => [I.List, I.Set, I.Map, I.Seq, I.OrderedMap].map((make) => [[['a', 1]]].map(make)),
  'fromJS as a callback': (I) => [[{ a: 1 }].map(I.fromJS), I.List([{ a: 1 }]).map(I.fromJS)],
  'a reviver that makes records and ordered maps': (I) => {
    const User = I.Record({ id: 0, tags: I.List() }, 'User');
    return I.fromJS({ users: [{ id: 1, tags: ['a'] }], '': { b: [1] } }, function (key, value, path) {
      if (path[0] === 'users' && path.length === 2) return User(value);
      return I.isKeyed(value) ? value.toOrderedMap().set('at', path.join('/')) : value.toList();
    });
  },
  'a record class with a constructor, an override and a field': (I) => {
    class Todo extends I.Record({ title: '', tags: I.Set() }) {
      cache = 1;
      constructor({ tags, ...rest } = {}) {
        super({ ...rest, tags: I.Set(tags) });
      }
      set(key, value) {
        return super.set(key, typeof value === 'string' ? value.trim() : value);
      }
    }
    const todo = new Todo({ tags: ['a'] });
    const changed = [
      todo.merge({ title: ' a ' }),
      todo.update('title', () => ' b '),
      todo.setIn(['title'], ' c '),
      todo.clear(),
    ];
    return [todo.cache, changed, changed.map((each) => [each instanceof Todo, each.cache])];
  },
  'a record class that overrides get': (I) => {
    class Loud extends I.Record({ text: 'a' }) {
      get(key) {
        return super.get(key).toUpperCase();
      }
    }
    return [new Loud().text, new Loud().toJS(), String(new Loud())];
  },
  'a record class compiled to ES5': (I) => {
    const Base = I.Record({ a: 1 });
    function Child(values) {
      return Base.call(this, values) || this;
    }
    function Silent(values) {
      Base.call(this, values);
    }
    for (const Class of [Child, Silent])
      Class.prototype = Object.create(Base.prototype, { constructor: { value: Class } });
    return [new Child({ a: 2 }).set('a', 3), new Silent({ a: 2 }), new Child(Base()) instanceof Child];
  },
  'a record with fields named like its internals': (I) => {
    const record = I.Record({
      size: 1,
      length: 2,
      name: 3,
      _tree: 4,
      _fields: 5,
      _hash: 6,
      _batch: 7,
      keys: 8,
      values: 9,
    })();
    return [
      record.size,
      record.length,
      record.name,
      record._fields,
      record._hash,
      record._batch,
      record.set('size', 0).toJS(),
      record.hashCode(),
    ];
  },
  'destructuring a record': (I) => {
    const { a, b = 5 } = I.Record({ a: 1, b: undefined })();
    return [a, b, Object.fromEntries(I.Record({ a: 1 })())];
  },
  'assigning to a record': (I) => {
    const record = I.Record({ a: 1 })();
    return [record.withMutations((draft) => void (draft.a = 2)), holds(() => (record.a = 3)), record];
  },
  'a record that is unchanged': (I) => {
    const record = I.Record({ a: 1, b: I.List() })({ a: 2 });
    return [
      record.set('a', 2),
      record.merge({ a: 2 }),
      record.delete('b'),
      record.mergeDeep({}),
      record.set('z', 1),
    ].map((next) => next === record);
  },
  'a reducer that changes nothing': (I) => {
    const state = I.fromJS({ user: { name: 'a', roles: [] }, ids: [1, 2] }).set('seen', I.Set([1]));
    return [
      state.mergeDeep({ user: { name: 'a' } }),
      state.merge({}),
      state.update('ids', (ids) => ids.concat([])),
      state.deleteIn(['no', 'such']),
      state.update('ids', (ids) => ids.map((id) => id)),
      state.update('ids', (ids) => ids.filter(Boolean)),
      state.update('ids', (ids) => ids.slice()),
      state.update('seen', (seen) => seen.union([1])),
      state.update('seen', (seen) => seen.subtract([2])),
      state.update('seen', (seen) => seen.map((n) => n)),
      state.update('seen', (seen) => seen.intersect([1, 2])),
      state.map((value) => value),
      state.filter(() => true),
      state.withMutations((draft) => draft.set('ids', draft.get('ids'))),
      state.update('ids', (ids) => ids.push()),
      state.update('ids', (ids) => ids.splice(0, 0)),
      state.update('ids', (ids) => ids.setSize(2)),
      state.deleteAll(['z']),
    ].map((next) => next === state);
  },
  'dates and moments as keys': (I) => {
    const moment = (n) => ({ valueOf: () => n });
    return [
      I.Map([[new Date(5), 'a']]).get(new Date(5)),
      I.Set([moment(1), moment(1), 1]).size,
      I.is(new Date(NaN), new Date(NaN)),
      I.List([new Date(1)]).includes(1),
    ];
  },
  'ids from a URL as indexes': (I) => {
    const list = I.List(['a', 'b', 'c']);
    return ['1', '-1', '01', '', 'length', 1.5, null, undefined, true, NaN].map((key) => [
      list.get(key),
      list.has(key),
      list.set(key, 'x'),
      list.delete(key),
      list.getIn([key]),
    ]);
  },
  'a queue in a mutable list': (I) => {
    const queue = I.List([1]).asMutable();
    const seen = [];
    while (queue.size && seen.length < 200) {
      const next = queue.first();
      queue.shift().push(next * 2, next + 1);
      seen.push(next);
    }
    return [seen, queue.asImmutable().hashCode()];
  },
  'deleting from a mutable map while walking it': (I) =>
    I.Range(0, 20)
      .toMap()
      .withMutations((map) =>
        map
          .keySeq()
          .toArray()
          .forEach((key) => key % 2 && map.delete(key)),
      ),
  'an eviction cache': (I) => {
    let cache = I.OrderedMap();
    for (let i = 0; i < 500; i++) {
      const key = (i * i) % 61;
      cache = cache.delete(key).set(key, i);
      if (cache.size > 20) cache = cache.rest();
    }
    return [cache, cache.last(), cache.reverse().keySeq().first(), cache.hashCode()];
  },
  'a report': (I) =>
    I.Range(0, 300)
      .map((n) => I.Map({ team: `team ${n % 23}`, score: (n * 37) % 101 }))
      .toList()
      .groupBy((row) => row.get('team'))
      .map((rows) => rows.maxBy((row) => row.get('score')).get('score'))
      .sortBy((score) => -score)
      .take(10)
      .entrySeq()
      .map(([team, score], i) => `${i} ${team} ${score}`)
      .join('\n'),
  'sorting mixed and missing values': (I) => [
    I.List([3, undefined, null, 1, NaN, 2]).sort(),
    I.List(['b', 'a', 'C']).sort((a, b) => a > b),
    I.List([undefined, 1]).min(),
  ],
  'a generator as a source': (I) => {
    const log = [];
    const seq = I.Seq(
      (function* () {
        for (let i = 0; i < 9; i++) yield log.push(i);
      })(),
    );
    return [seq.take(2).toArray(), seq.take(3).toArray(), log.length, seq.size, seq.count(), seq.size];
  },
  'sources that are not arrays': (I) => [
    I.List('ab'),
    I.List(new Uint8Array(2)),
    I.List({ length: 1, 0: 'a' }),
    I.Map(new Map([[1, 2]])),
    I.Map(new URLSearchParams('a=1')),
    I.Seq(new Set([1])),
    I.Seq(new Map([[1, 2]]).keys()),
    I.Map({ length: 0 }),
    I.fromJS({ length: 2 }),
    I.fromJS(new Uint8Array(1)),
    I.Map({ [Symbol.for('s')]: 1 }),
  ],
  iterators: (I) =>
    samples(I).map((value) => {
      const iterator = value[Symbol.iterator]();
      return [iterator.next(), iterator.next(), iterator.next(), iterator[Symbol.iterator]() === iterator];
    }),
  'the checks of React for keyed children': (I) =>
    samples(I).map((value) => [value[Symbol.iterator] === value.entries, value[Symbol.iterator] === value.values]),
  aliases: (I) => [
    I.List.prototype.delete === I.List.prototype.remove,
    I.Map.prototype.contains === I.Map.prototype.includes,
  ],
  'the brands that other libraries read': (I) =>
    samples(I).map((value) =>
      'ITERABLE KEYED INDEXED ORDERED SEQ LIST MAP SET STACK RECORD'
        .split(' ')
        .map((name) => value[`@@__IMMUTABLE_${name}__@@`]),
    ),
  'an array concatenated with a list': (I) => [
    [0].concat(I.List([1])),
    Array.from(I.Map({ a: 1 })),
    new Set(I.List([1])),
    [I.List([1])].flat(),
  ],
  mistakes: (I) =>
    [
      () => I.List(1),
      () => I.Map([1]),
      () => I.Map('a'),
      () => I.Range(0, 1, 0),
      () => I.Range(0, Infinity).toList(),
      () => I.Map({ a: 1 }).setIn(['a', 'b'], 1),
      () => I.Map().getIn('a'),
      () => I.Set({}),
      () => I.Record({})(1),
      () => I.Map().merge(1),
      () => I.List().reduce((a) => a),
      () => I.Map().merge(null, undefined),
    ].map((mistake) => {
      try {
        return mistake();
      } catch (error) {
        return String(error);
      }
    }),
};
