import { runInNewContext } from 'node:vm';
import * as library from 'perennial-collections';
import { decode, encode } from 'perennial-collections/codec';
import * as immutable from 'perennial-collections/immutable';
import { caseClass } from 'perennial-collections/match';
import { describe, expect, test } from 'vitest';
import { HttpError, Money, OPTIONS, Person, Point, Todo, caseless, descending, picture, viaText } from './support.js';

const { Equivalence, HashMap, HashSet, LazyList, List, None, OrderedMap, Range, Some, SortedSet, Vector, View } =
  library;

describe('a round trip keeps', () => {
  test('primitives at the root', () => {
    for (const value of [undefined, null, NaN, -0, -Infinity, 0n, -(2n ** 200n), '', 'x'.repeat(99), true])
      expect(viaText(value)).toBe(value);
  });

  test('the singletons', () => {
    expect(viaText(None)).toBe(None);
    expect(viaText(List.empty())).toBe(library.Nil);
  });

  test('equal collections apart, where they are keys by identity', () => {
    const stack = immutable.Stack([1, 2, 3]);
    const makers = [
      ...[HashMap, OrderedMap, library.SortedMap].map((Kind) => () => Kind.of([1, 1]).removed(1)),
      ...[HashSet, library.OrderedSet, SortedSet].map((Kind) => () => Kind.of(1).excl(1)),
      ...['List', 'Stack', 'Map', 'Set', 'OrderedMap', 'OrderedSet'].map(
        (kind) => () => immutable[kind]().asMutable().asImmutable(),
      ),
      () => library.PriorityQueue.empty(),
      () => Vector.of(1).tail,
      () => Range.exclusive(4, 4),
      () => stack.pop(),
      () => stack.asMutable().asImmutable(),
    ];
    const keys = new Set([stack, ...makers.flatMap((make) => [make(), make(), make()])]);
    expect([...viaText(keys)].map(picture)).toEqual([...keys].map(picture));
  });

  test('the order of properties, holes, and keys that prototypes have', () => {
    const object = JSON.parse('{"z":1,"__proto__":{"polluted":1},"constructor":2,"toString":3}');
    const copy = viaText(object);
    expect(Object.entries(copy)).toEqual(Object.entries(object));
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    expect(Object.keys(viaText(Object.assign(Array(3), { 1: undefined })))).toEqual(['1']);
  });

  test('the rules for keys', () => {
    const key = [1];
    const [names, sorted, identical, copy] = viaText([
      HashSet.from(['Ada'], caseless),
      SortedSet.empty(descending),
      HashSet.from([key, [1]], Equivalence.identity),
      key,
    ]);
    expect(names.has('ADA')).toBe(true);
    expect(sorted.incl(1).incl(2).toArray()).toEqual([2, 1]);
    expect([identical.size, identical.has(copy), identical.has([1])]).toEqual([2, true, false]);
    const native = viaText(immutable.toNative(immutable.Set([[1], [1]])));
    expect(native.size).toBe(2);
  });

  test('a key that a version has swapped for an equivalent one', () => {
    const before = HashMap.from([...Range.exclusive(0, 99).map((n) => [n, n]), ['a', 1]], caseless);
    const after = before.removed('a').updated('A', 1).removed(0).updated(-0, 0);
    expect(picture(viaText([before, after]))).toBe(picture([before, after]));
  });

  test('the longest ranges', () => {
    const most = Number.MAX_SAFE_INTEGER;
    for (const range of [Range.exclusive(0, most), Range.inclusive(most, -most, -most), Range.inclusive(5, 5)])
      expect(picture(viaText(range))).toBe(picture(range));
  });

  test('errors, with their class, stack, cause and properties', () => {
    const cause = Object.assign(new HttpError(503), { retry: true });
    const error = new AggregateError([cause, library.Try(() => List.empty().head).error], 'both', { cause });
    const copy = viaText(error);
    expect(copy).toBeInstanceOf(AggregateError);
    expect([copy.message, copy.stack, Object.keys(copy)]).toEqual(['both', error.stack, []]);
    expect(copy.errors[0]).toBe(copy.cause);
    expect(copy.cause).toBeInstanceOf(HttpError);
    expect({ ...copy.cause }).toEqual({ status: 503, retry: true });
    expect(copy.errors[1]).toBeInstanceOf(library.NoSuchElementError);
    expect(viaText(library.Try(() => Buffer.from(1)).error).code).toBe('ERR_INVALID_ARG_TYPE');
    const aborted = viaText(Object.assign(new DOMException('stopped', 'AbortError'), { job: 3 }));
    expect([aborted.name, aborted.message, aborted.code, aborted.job]).toEqual(['AbortError', 'stopped', 20, 3]);
  });

  test('typed arrays, and only the part that each one views', () => {
    const doubles = Float64Array.of(1, -0, NaN, 4);
    for (const array of [doubles.subarray(1, 3), BigInt64Array.of(-1n), Buffer.from('abc'), new Uint8Array(9999)])
      expect(viaText(array)).toStrictEqual(array);
  });

  test('instances, which have their methods again', () => {
    class Task extends Todo {
      shout() {
        return this.title.toUpperCase();
      }
    }
    const options = { classes: { ...OPTIONS.classes, Task } };
    const [point, person, money, task] = viaText(
      [new Point(1, 2), new Person('Ada'), new Money(5), new Task({ title: 'go' })],
      options,
    );
    expect([point.copy({ x: 3 }).toString(), person.greet(), money.cents, task.shout()]).toEqual([
      'Point(3, 2)',
      'Hello, Ada',
      5,
      'GO',
    ]);
  });

  test("the order of the drop-in's small maps, and a collection that is in a batch", () => {
    expect([...viaText(immutable.Map({ z: 1, a: 2, m: 3 })).keys()]).toEqual(['z', 'a', 'm']);
    immutable.List([1]).withMutations((list) => {
      const copy = viaText(list.push(2));
      list.push(3);
      expect(copy.toArray()).toEqual([1, 2]);
    });
    expect(viaText(immutable.Stack([1]), { immutable: immutable.default }).peek()).toBe(1);
  });

  test('values from another realm', () => {
    const foreign = runInNewContext('({ a: [new Date(5), new Map([[1, new Set([2])]]), Int8Array.of(1)] })');
    expect(viaText(foreign)).toStrictEqual({ a: [new Date(5), new Map([[1, new Set([2])]]), Int8Array.of(1)] });
  });
});

test('a case class keeps its fields, whatever its own constructor takes', () => {
  class Twice extends caseClass('Twice', 'x') {
    constructor(x) {
      super(2 * x);
    }
  }
  class Cached extends caseClass('Cached', 'x') {
    #cache = 7;

    cached() {
      return this.#cache;
    }
  }
  const [twice, cached] = viaText([new Twice(1), new Cached(1)], { classes: { Twice, Cached } });
  expect([twice.x, twice instanceof Twice, cached.cached()]).toEqual([2, true, 7]);
});

test.each([
  ['class{#x=1;static get(p){return p.#x}}', true],
  ['class { m() {}\n #x\n }', true],
  ['class{get#x(){}}', true],
  ['class{static#n=0;static m(){return this.#n}}', false],
  ['class { css() { return `a {\n #fff; }`; } /* #x = 1 */ }', false],
])('the private members of %s are seen: %s', (source, isPrivate) => {
  const Class = runInNewContext(`(${source})`);
  const attempt = library.Try(() => encode(new Class(), { classes: { Class } }));
  expect(attempt.isFailure()).toBe(isPrivate);
});

test('a class may be renamed, and a record may gain fields', () => {
  const saved = encode([new Point(1, 2), Todo({ title: 'a' })], OPTIONS);
  class Spot extends caseClass('Spot', 'y', 'x') {}
  const [spot, todo] = decode(saved, {
    classes: { Spot, Point: Spot, Todo: immutable.Record({ title: '', done: false, rank: 7 }) },
  });
  expect([String(spot), todo.rank]).toEqual(['Spot(2, 1)', 7]);
  expect(encode(spot, { classes: { Spot, Point: Spot } }).types[0].class).toBe('Spot');
});

test('the document shares nothing that can change with the value', () => {
  const value = { xs: [1, 2] };
  const document = encode(value);
  const text = JSON.stringify(document);
  value.xs.push(3);
  decode(document).xs.push(4);
  expect(JSON.stringify(document)).toBe(text);
});

describe('encode refuses, with the path,', () => {
  const cyclic = { list: [] };
  cyclic.list.push(Some(cyclic));
  const long = Vector.range(0, 5000);
  const inherited = Object.create({ a: 1 });

  test.each([
    ['a function', { users: Vector.of({ greet() {} }) }, 'value.users[0].greet: a function cannot'],
    ['a symbol', HashMap.of([7, List.of(1, Symbol())]), 'value[7][1]: a symbol cannot'],
    ['a symbol as a key', [{ [Symbol('s')]: 1 }], 'value[0]: the key Symbol(s)'],
    ['a bad key', OrderedMap.of([[() => 1], 1]), 'value<a key>[0]: a function'],
    ['a bad member', new Set([Symbol()]), 'value<a member>: a symbol'],
    ['a fault in a later version', [long, long.updated(4000, () => 1)], 'value[1][4000]: a function'],
    ['a View', { 'a b': View.of(1) }, 'value["a b"]: a lazy sequence'],
    ['a LazyList', Some(LazyList.continually(() => 1)), 'value.value: a lazy sequence'],
    ['an iterator', [HashMap.of([1, 2]).keys()], 'value[0]: a lazy sequence'],
    ['a Seq', [immutable.Range(0, Infinity)], 'value[0]: a lazy sequence'],
    ['a cycle', cyclic, 'value.list[0].value: the data is cyclic'],
    ['a class', { at: new Person('Ada') }, 'value.at: an instance of Person'],
    ['a case class', { at: new Point(1, 2) }, 'value.at: an instance of Point'],
    ['a record', { at: Todo() }, 'value.at: an instance of Todo'],
    ['an error class', [new HttpError(1)], 'value[0]: an instance of HttpError'],
    ['a subclass of Array', [new (class Row extends Array {})()], 'value[0]: an instance of Row'],
    ['what inherits its data', [inherited], 'value[0]: an object with a prototype of its own'],
    ['a regular expression', [/a/], 'value[0]: an instance of RegExp'],
    ['a promise', [Promise.resolve()], 'value[0]: an instance of Promise'],
    ['an ordering', [SortedSet.empty(descending)], 'value[0]: the ordering of this SortedSet has no name'],
    ['an equivalence', [HashSet.empty(caseless)], 'value[0]: the equivalence of this HashSet has no name'],
    ['a default', [HashMap.empty().withDefault(() => 0)], 'value[0]: a map with a default'],
    ['the drop-in, unasked', [immutable.List()], "value[0]: the drop-in's collections need"],
    ['a property of an array', ['a'.match(/a/)], 'value[0]: its property "index"'],
    ['a property of a typed array', [Object.assign(new Int8Array(2), { shape: 1 })], 'value[0]: its property "shape"'],
    ['a property of a Date', [Object.assign(new Date(), { zone: 1 })], 'value[0]: its property "zone"'],
  ])('%s', (_, value, message) => {
    expect(() => encode(value)).toThrow(TypeError);
    expect(() => encode(value)).toThrow(`encode: at ${message}`);
  });

  test('a registered class whose state no property shows', () => {
    class Registry extends Map {}
    for (const [Class, value] of [
      [Money, new Money(1)],
      [Registry, new Registry()],
    ])
      expect(() => encode(value, { classes: { Class } })).toThrow('register it as { class, encode, decode }');
  });
});

test.each([
  ['x', 'an object of options'],
  [{ class: {} }, 'one of the options classes'],
  [{ classes: [Point] }, 'an object of names as classes'],
  [{ classes: { Point: 1 } }, 'a class or { class, encode, decode } as classes.Point'],
  [{ orderings: { '@a': descending } }, 'does not start with @'],
  [{ equivalences: { a: descending } }, 'an Equivalence as equivalences.a'],
  [{ immutable: true }, 'the module perennial-collections/immutable'],
  [{ maxDepth: NaN }, '0 or more as maxDepth'],
])('the options %j are refused', (options, message) => {
  expect(() => encode(1, options)).toThrow(message);
});

test("encode and decode can be handed to Array's map", () => {
  expect([1n, 2n].map(encode).map(decode)).toEqual([1n, 2n]);
});
