// Things that applications do with Immutable.js. Each takes a package and gives an observation.
import { holds, samples } from './samples.js';

export const habits = {
  'coercion to a string': (I) =>
    samples(I).map((value) => [`${value}`, value + '', Object.prototype.toString.call(value)]),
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
