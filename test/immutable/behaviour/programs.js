/** Small programs about corners that random calls do not reach. Each takes a package, and must do the same with both. */
import { letters } from './inputs.js';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

class Id {
  constructor(id, note) {
    Object.assign(this, { id, note });
  }
  equals = (other) => other.id === this.id;
  hashCode = () => this.id;
}

export const PROGRAMS = {
  'hashes of primitives': (I) =>
    [
      null,
      undefined,
      true,
      false,
      NaN,
      Infinity,
      -Infinity,
      0,
      -0,
      0.5,
      -1.5,
      2 ** 30,
      2 ** 31,
      2 ** 32 + 5,
      -(2 ** 31),
      1e300,
      -1e300,
      1e-9,
      Math.PI,
      '',
      'é😀',
      'long'.repeat(40),
      10n,
      new Date(5e12),
      Object('a'),
      Object(false),
      { valueOf: () => null },
      { hashCode: () => 2 ** 31 + 7 },
      { hashCode: () => 1.5 },
    ].map(I.hash),
  'hashes by identity': (I) =>
    [{}, [], () => 1, Symbol('s'), Object.freeze({}), Object.create(null)].map(
      (value) => I.hash(value) === I.hash(value),
    ),
  'symbols with one description': (I) => I.hash(Symbol('s')) === I.hash(Symbol('s')),
  is: (I) => {
    const values = [
      0,
      -0,
      NaN,
      '',
      '0',
      null,
      undefined,
      false,
      5,
      new Date(5),
      new Date(5),
      new Date(NaN),
      Object(0),
      Object('0'),
      {},
      Object.create(null),
      new Id(1),
      new Id(1),
      { valueOf: () => I.List() },
      I.List(),
      I.Seq(),
      I.Stack(),
      I.Map(),
      I.OrderedMap(),
      I.Set(),
      I.Record({})(),
      I.Range(0, 0),
    ];
    return values.map((a) => values.map((b) => +I.is(a, b)).join(''));
  },
  'an equal key takes the place of the old one': (I) =>
    [3, 20].flatMap((size) => {
      const ids = upTo(size).map((id) => new Id(id, 'old'));
      const fresh = new Id(1, 'new');
      const maps = [I.Map, I.OrderedMap].map((make) => make(ids.map((id) => [id, 0])));
      const sets = [I.Set, I.OrderedSet].map((make) => make(ids));
      return [
        ...maps.flatMap((map) => [
          map.set(fresh, 1),
          map.set(fresh, 0),
          map.merge(map.remove(fresh).set(fresh, 1)),
          map,
        ]),
        ...sets.flatMap((set) => [set.add(fresh), set.union(set.remove(fresh).add(fresh)), set]),
      ].map((collection) =>
        collection
          .keySeq()
          .map((key) => key.note)
          .join(),
      );
    }),
  'odd keys': (I) =>
    [8, 30].map((size) => {
      const keys = [NaN, 2.5, null, undefined, Symbol.iterator, new Date(77), 10n, I.Map({ a: 1 })];
      const map = I.Map([...keys, ...upTo(size - 8).map((i) => i + 1000)].map((key, i) => [key, i]));
      return [map.size, ...[...keys, 77, new Date(77), I.Map({ a: 1 }), '10'].map((key) => map.get(key))];
    }),
  'a large map that shrinks': (I) =>
    I.Map(upTo(40).map((i) => [`k${i}`, i]))
      .removeAll(upTo(35).map((i) => `k${i}`))
      .set('a', 1),
  'ten thousand keys, in order': (I) => I.Set(upTo(10000).map((i) => `key ${i * 7919}`)).join(),
  'empty collections are one object': (I) =>
    ['Map', 'OrderedMap', 'Set', 'OrderedSet', 'Stack', 'Seq'].map((name) => I[name]() === I[name]()),
  'an emptied map is that object': (I) => [
    I.Map({ a: 1 }).remove('a') === I.Map(),
    I.Map({ a: 1 }).withMutations((map) => map.clear()) === I.Map(),
    I.Set([1]).clear() === I.Set(),
  ],
  constructors: (I) =>
    ['List', 'Map', 'OrderedMap', 'Set', 'OrderedSet', 'Stack'].map((name) => {
      const made = new I[name]([[1, 2]]);
      return [
        made,
        made.constructor === I[name],
        I[name].name,
        I[name](made) === made,
        ...['Collection', 'Seq', 'List', 'Map', 'Set'].map((other) => made instanceof I[other]),
      ];
    }),
  'classes of sequences': (I) =>
    [I.Seq([]), I.Seq({}), I.Seq.Set(), new I.Range(0, 1), new I.Repeat(1)].map((seq) =>
      [I.Collection, I.Seq, I.Seq.Keyed, I.Seq.Indexed, I.Seq.Set, I.Range, I.Repeat].map(
        (kind) => seq instanceof kind,
      ),
    ),
  statics: (I) => [
    I.List.of(1, 2),
    I.Stack.of(1, 2),
    I.Set.of(1, 1),
    I.OrderedSet.of(2, 1),
    I.OrderedMap.of([1, 2]),
    I.Seq.Indexed.of(1),
    I.Seq.Set.of(1),
    I.Set.fromKeys({ a: 1 }),
    I.OrderedSet.fromKeys(I.Map({ b: 1, a: 1 })),
    I.Set.union([[1], [2], I.Set([3])]),
    I.Set.intersect([
      [1, 2],
      [2, 3],
    ]),
    I.Set.union([]),
    I.Set.intersect([]),
    I.OrderedSet.union([[2], [1]]),
    I.PairSorting,
  ],
  'strings in a union': (I) => [
    I.Set([1]).union('ab'),
    I.Set().union('ab'),
    I.Set().union('ab', 'c'),
    I.Set(['a']).intersect('ab'),
  ],
  'what concat spreads': (I) =>
    I.List([1]).concat('ab', { a: 1 }, new Set([2]), I.Map({ k: 3 }), null, [[4]], I.Record({ r: 1 })()),
  'concat gives its operand': (I) => [I.List([1])].map((list) => I.List().concat([], list) === list),
  'fractional and odd indexes': (I) => {
    const list = I.List([1, 2, 3]);
    return [1.5, -1.5, NaN, -0, '01', '2', '', null, undefined, true, [1]].map((index) => [
      list.get(index),
      list.has(index),
      list.set(index, 0),
      list.slice(index),
      list.slice(0, index),
    ]);
  },
  'odd sizes': (I) => [undefined, NaN, 1.5, '2', Infinity, null].map((size) => I.List([1, 2, 3]).setSize(size)),
  'sparse lists': (I) => {
    const list = I.List([1]).set(1e9, 'far');
    return [
      list.size,
      list.get(5e8),
      list.has(5e8),
      list.last(),
      list.slice(-2),
      list.set(7e8, 1).get(7e8),
      I.List(Array(3)).map(() => 1),
      I.fromJS(Array(2)),
    ];
  },
  'fractional steps': (I) => [
    I.Range(0, 1, 0.1),
    I.Range(0, 1, 0.1).reverse(),
    I.Range(0, 1, 0.1).get(7),
    I.Range(1, 9).includes('3'),
  ],
  'endless sequences': (I) =>
    [I.Range(1, Infinity), I.Range(0, -Infinity, 2), I.Repeat('a')].map((seq) => [
      String(seq),
      seq.size,
      seq.get(1e9),
      seq.has(1e9),
      seq.hashCode(),
      seq.skip(5).take(2),
      seq.map(String).filter(Boolean).skip(2).take(2),
      seq.takeWhile((_, i) => i < 2),
      seq.zip([1, 2]),
      seq.interpose(0).take(3),
      seq.flatMap((x) => [x, x]).take(3),
      seq.slice(3).size,
      seq.find((_, i) => i === 3),
      seq.first(),
      seq.keySeq().take(1),
      seq.isEmpty(),
      I.List([1]).zip(seq),
      I.Seq([1]).concat(seq).take(3).toArray(),
    ]),
  'the end of an endless range': (I) => [
    I.Range(0, Infinity).last(),
    String(I.Range(0, Infinity).slice(-2)),
    I.Range(0, Infinity).indexOf(1e6),
  ],
  'the default order': (I) =>
    [[3, undefined, 1, null, 2], ['b', 'a', 'B'], [1, NaN, 3], [1, undefined, 3], []]
      .map((values) => I.List(values))
      .map((list) => [
        list.sort(),
        list.min(),
        list.max(),
        list.sortBy(String),
        list.sort(() => I.PairSorting.LeftThenRight),
      ]),
  cacheResult: (I) => {
    let calls = 0;
    const seq = I.Seq([1, 2, 3]).filter(() => ++calls);
    return [seq.size, seq.cacheResult() === seq, seq.size, seq.toArray(), seq.reverse().toArray(), calls];
  },
  'a generator runs once': (I) => {
    const seq = I.Seq(letters());
    return [
      seq.take(1).toArray(),
      seq.toArray(),
      seq.toArray(),
      I.Seq(letters()).cacheResult().last(),
      I.Seq(letters()).reverse().toArray(),
    ];
  },
  iterators: (I) =>
    [I.List([1]), I.Map({ a: 1 }), I.Set([1]), I.Stack([1]), I.Seq([1])].map((collection) => {
      const iterator = collection[Symbol.iterator]();
      return [
        String(iterator),
        iterator[Symbol.iterator]() === iterator,
        iterator instanceof I.Collection.Iterator,
        ...upTo(3)
          .map(() => iterator.next())
          .map(({ value, done }) => [value, done]),
        collection[Symbol.iterator] === collection.entries,
        collection[Symbol.iterator] === collection.values,
      ];
    }),
  text: (I) =>
    String(I.List([1, 'a"', {}, [1], null, undefined, Symbol('x'), Object.create(null), I.Map([[I.Set([1]), 'b']])])),
  JSON: (I) => JSON.stringify(I.fromJS({ a: [1, { b: new Set([2]) }] }).set('r', I.Record({ c: I.Range(0, 2) })())),
  'toJS inside plain data': (I) =>
    I.List([{ a: [I.Map({ b: 1 })] }, new Date(0), new Set([I.List()]), { length: 0 }]).toJS(),
  batches: (I) =>
    [
      I.List([1]),
      I.Map({ a: 1 }),
      I.OrderedMap({ a: 1 }),
      I.Set([1]),
      I.OrderedSet([1]),
      I.Stack([1]),
      I.Record({ a: 1 })({ a: 2 }),
    ].map((before) => {
      const batch = before.asMutable();
      const seen = [
        batch !== before,
        batch.asMutable() === batch,
        batch.wasAltered(),
        batch.hashCode(),
        batch.withMutations((inner) => inner.clear()) === batch,
        batch.wasAltered(),
      ];
      const after = batch.asImmutable();
      return [
        ...seen,
        before,
        after,
        after.wasAltered(),
        before.withMutations(() => {}) === before,
        before.asImmutable() === before,
      ];
    }),
  transducers: (I) =>
    [I.List([[0, 0]]), I.Map({ a: 1 }), I.OrderedMap(), I.Set(), I.OrderedSet(), I.Stack()].map((target) => {
      const filled = [
        [1, 2],
        [3, 4],
      ].reduce((result, item) => target['@@transducer/step'](result, item), target['@@transducer/init']());
      return [target['@@transducer/result'](filled), target];
    }),
  'a reviver': (I) => {
    const data = { a: [1, { b: [] }], c: new Map([['d', {}]]) };
    const seen = [];
    const result = I.fromJS(data, function (key, seq, path) {
      seen.push([key, path, Object.keys(this)]);
      return I.isKeyed(seq) ? seq.toOrderedMap() : seq.toStack();
    });
    return [result, seen, I.fromJS([[]], (...args) => [args.length, args[2], args[1].toArray()])];
  },
  'objects of one shape': (I) =>
    I.fromJS(
      upTo(6).map((row) =>
        Object.fromEntries(upTo(12).map((i) => [`${row % 3 ? 'k' : 'j'}${i}`, i === row ? [row] : i % 2 || row])),
      ),
    ),
  'an object with a get method': (I) => I.get({ a: 1, get: (key) => `${key}!` }, 'a'),
  'unsafe keys': (I) => {
    const data = JSON.parse('{"__proto__": {"admin": true}, "constructor": {"prototype": {"admin": true}}, "a": 1}');
    return [
      I.merge({}, data),
      I.mergeDeep({}, data),
      I.set({}, '__proto__', {}),
      I.set(data, 'a', 2),
      I.Map(data),
      I.Map(data).toJS(),
      I.Map(data).toObject(),
      I.setIn({}, ['constructor', 'prototype', 'admin'], true),
    ];
  },
  'a record type': (I) => {
    const Point = I.Record({ x: 0, y: 0, size: 9 }, 'Point');
    const point = Point({ x: 1, z: 2 });
    return [
      point,
      point.x,
      point.size,
      Point(point) === point,
      new Point(I.Map({ y: 2 })),
      Point([['x', 3]]),
      point instanceof Point,
      point instanceof I.Record,
      Point.displayName,
      Point.name,
      point.has('toString'),
      point.get('z', 'none'),
      point.set('x', undefined),
      point.equals(I.Record({ size: 9, y: 0, x: 1 })()),
      point.equals(point.toSeq()),
      String(I.Record({})()),
      point.withMutations((batch) => (batch.y = 5)),
      [...point],
      I.Record.getDescriptiveName(I.Record({})()),
    ];
  },
  'a record class': (I) => {
    let constructed = 0;
    class Person extends I.Record({ first: '', last: '' }) {
      constructor(first) {
        super({ first });
        constructed++;
      }
      get full() {
        return `${this.first} ${this.last}`;
      }
    }
    const person = new Person('A').set('last', 'B').merge({ first: 'C' });
    return [person.full, person instanceof Person, person.clear() instanceof Person, String(person), constructed];
  },
  'a record subclass without class syntax': (I) => {
    const Base = I.Record({ a: 1 });
    function Child(values) {
      Base.call(this, values);
    }
    Child.prototype = Object.create(Base.prototype, { constructor: { value: Child } });
    return new Child({ a: 2 }).update('a', (a) => a + 1);
  },
  'a field named like a method': (I) => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    const record = I.Record({ get: 1, toString: 2, a: 3 }, 'Odd')();
    console.warn = warn;
    return [warnings, record.get('get'), record.a];
  },
};
