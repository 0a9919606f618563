import { Failure, HashMap, HashSet, Left, List, Nil, None, Right, Some, Success } from 'perennial-collections';
import { Vector, cons } from 'perennial-collections';
import * as entry from 'perennial-collections/match';
import { describe, expect, it, vi } from 'vitest';

const { $, _, MatchError, cases, destructure, is, match, oneOf, rest, when } = entry;

const never = () => expect.unreachable();
const bound = (value, pattern) =>
  match(value)
    .case(pattern, (names) => names)
    .otherwise(() => undefined);

it('exports only what is documented', () => {
  expect(Object.keys(entry).sort().join(' ')).toBe(
    '$ MatchError _ caseClass cases destructure is match oneOf rest when',
  );
});

describe('match', () => {
  it('runs the first case that matches and passes its guard, and looks at no later one', () => {
    const result = match(5)
      .case(4, never, never)
      .case($('n'), ({ n }) => n > 5, never)
      .case(
        $('n'),
        (_, n) => n === 5,
        ({ n }, value) => n + value,
      )
      .case(when(never), never)
      .otherwise(never);
    expect(result).toBe(10);
  });

  it('keeps a result of undefined, and no names from a case that failed', () => {
    expect(
      match(1)
        .case(1, () => undefined)
        .otherwise(never),
    ).toBeUndefined();
    expect(
      match([1, 2])
        .case([$('a'), 0], never)
        .case([_, $('b')], (names) => names)
        .orThrow(),
    ).toEqual({ b: 2 });
  });

  it.each(['exhaustive', 'orThrow'])('%s throws a MatchError that shows the value', (ending) => {
    const value = List.of('a');
    const run = () => match(value).case(Nil, never)[ending]();
    expect(run).toThrow(MatchError);
    expect(run).toThrow(
      expect.objectContaining({ name: 'MatchError', message: 'match: no pattern matches List("a")', value }),
    );
  });

  it('destructures or throws', () => {
    expect(destructure(List.of(1, 2), is(cons, $('x'), $('xs')))).toEqual({ x: 1, xs: List.of(2) });
    expect(() => destructure(Nil, is(cons))).toThrow('destructure: no pattern matches List()');
  });
});

describe('patterns', () => {
  const symbol = Symbol();
  const error = new Error('no');

  it.each([
    [undefined, _, {}],
    [NaN, NaN, {}],
    [-0, 0, {}],
    [1n, 1n, {}],
    [null, null, {}],
    [new Date(1), new Date(1), {}],
    [Vector.of(1), List.of(1), {}],
    [HashSet.of(1, 2), HashSet.of(2, 1), {}],
    [Some([1]), Some([1]), {}],
    [None, None, {}],
    [[1, 2], $('all', [$('a'), _]), { all: [1, 2], a: 1 }],
    [2, oneOf(1, 2), {}],
    [[1, 2], oneOf([$('a'), 0], [_, $('b')]), { b: 2 }],
    [error, is(Error), {}],
    [List.of(1), is(List), {}],
    [HashMap.empty(), is(HashMap), {}],
    [['a', 1, true, 1n, symbol], [is(String), is(Number), is(Boolean), is(BigInt), is(Symbol)], {}],
    [3, when((n) => n % 2), {}],
    [{ a: { b: 1, c: 2 }, d: 3 }, { a: { b: $('b') } }, { b: 1 }],
    [{ [symbol]: 1 }, { [symbol]: $('s') }, { s: 1 }],
    [Vector.of(7), { size: 1, head: $('h') }, { h: 7 }],
    [Some(Left(1)), is(Some, is(Left, $('x'))), { x: 1 }],
    [Some(undefined), is(Some, undefined), {}],
    [Right(Success(1)), is(Right, is(Success, $('x'))), { x: 1 }],
    [Failure(error), is(Failure, $('e', { message: 'no' })), { e: error }],
  ])('matches %o', (value, pattern, names) => {
    expect(bound(value, pattern)).toEqual(names);
  });

  it.each([
    ['1', 1],
    [null, undefined],
    [1, $('x', undefined)],
    [3, oneOf(1, 2)],
    [3, oneOf()],
    [error, is(TypeError)],
    [error, new Error('no')],
    ['1', is(Number)],
    [{}, { a: _ }],
    [{}, { [symbol]: _ }],
    [null, {}],
    ['abc', { length: 3 }],
    [{ id: 1 }, { id: 1, equals: () => false, hashCode: () => 0 }],
    [None, is(Some)],
    [null, is(Some, _)],
    [{ kind: 'Some', value: 1 }, is(Some, _)],
    [Right(1), is(Left, _)],
    [Right(1), is(Success, _)],
    [Nil, is(cons, _, _)],
    [Vector.of(1), is(cons, _, _)],
  ])('does not match %o', (value, pattern) => {
    expect(bound(value, pattern)).toBeUndefined();
  });

  it('binds any name', () => {
    const names = bound([1, 2], [$('__proto__'), $('constructor')]);
    expect(Object.entries(names).flat()).toEqual(['__proto__', 1, 'constructor', 2]);
  });
});

describe('extractors', () => {
  const Even = { unapply: (n) => n % 2 === 0 };
  const Half = { unapply: (n) => (n % 2 ? None : Some(n / 2)) };
  const Email = {
    separator: '@',
    unapply(text) {
      return Some(text.split(this.separator)).filter((parts) => parts.length === 2);
    },
  };
  const Path = { unapplySeq: (text) => (text.startsWith('/') ? Some(List.from(text.split('/')).tail) : None) };

  it('take a boolean, a value or a tuple from unapply', () => {
    expect([2, 3].map((n) => bound(n, is(Even)))).toEqual([{}, undefined]);
    expect([12, 6].map((n) => bound(n, is(Half, is(Half, $('n')))))).toEqual([{ n: 3 }, undefined]);
    expect(bound('a@b', is(Email, $('user'), $('host')))).toEqual({ user: 'a', host: 'b' });
    expect(bound('a@b', is(Email, $('both')))).toEqual({ both: ['a', 'b'] });
    expect(['a@b', 'a'].map((text) => bound(text, is(Email)))).toEqual([{}, undefined]);
  });

  it('find the first three segments of a path by unapplySeq', () => {
    const three = is(Path, $('a'), $('b'), $('c'), rest());
    expect(bound('/usr/local/lib/node', three)).toEqual({ a: 'usr', b: 'local', c: 'lib' });
    expect(['/usr/local', 'a/b/c/d'].map((path) => bound(path, three))).toEqual([undefined, undefined]);
    expect(bound('/a/b', is(Path, _))).toBeUndefined();
    expect(bound('/a/b', is(Path, _, rest($('more'))))).toEqual({ more: List.of('b') });
  });

  it('find the count and the fruit by a RegExp, which must match the whole string', () => {
    const order = is(/(\d+) (\w+)/, $('count'), $('fruit'));
    expect(bound('100 Bananas', order)).toEqual({ count: '100', fruit: 'Bananas' });
    for (const other of ['100 Bananas!', 'x100 Bananas', '100 Bananas\n', ['100 Bananas']]) {
      expect(bound(other, order)).toBeUndefined();
    }
  });

  it('anchor a RegExp whatever its flags, and leave its state alone', () => {
    const global = /(a)|(ab)/giu;
    global.lastIndex = 1;
    for (let i = 0; i < 2; i++) expect(bound('AB', is(global, undefined, $('x')))).toEqual({ x: 'AB' });
    expect(global.lastIndex).toBe(1);
    expect(['a', 'a\nb', 'b\na'].map((text) => bound(text, /^a$/m))).toEqual([{}, undefined, undefined]);
    expect(bound('abc', is(/(.)(.)(.)/, 'a', rest($('others'))))).toEqual({ others: ['b', 'c'] });
  });

  it.each([
    [() => bound(2, is(Even, _)), 'is: expected 0 patterns, got 1'],
    [() => bound('a@b', is(Email, _, _, _)), 'is: expected 2 patterns, got 3'],
    [() => bound('a', is(/(a)/, _, _)), 'is: expected 1 pattern, got 2'],
    [() => is(Some, _, _), 'is: expected 1 pattern, got 2'],
    [() => is(Error, _), 'is: expected 0 patterns, got 1'],
    [() => is(null), 'is: expected a class or an extractor (for a test, use when), got null'],
    [() => is(never), 'is: expected a class or an extractor (for a test, use when), got [function never]'],
    [() => bound(1, is({ unapply: () => 1 })), 'unapply: expected a boolean or an Option, got 1'],
    [() => bound(1, is({ unapplySeq: () => [] })), 'unapplySeq: expected an Option, got []'],
    [() => bound(1, is({ unapplySeq: Some })), 'unapplySeq: expected an Option of a sequence, got Some(1)'],
  ])('are refused when misused %#', (run, message) => {
    expect(run).toThrow(new TypeError(message));
  });
});

describe('partial functions', () => {
  class Animal {}
  class Dog extends Animal {}

  it('collect one subclass from a mixed list', () => {
    const [animal, dog] = [new Animal(), new Dog()];
    const dogs = List.of(animal, dog, 'dog').collect(cases((c) => c.case($('dog', is(Dog)), ({ dog }) => dog)));
    expect(dogs.size).toBe(1);
    expect(dogs.head).toBe(dog);
  });

  it('test each element once', () => {
    const test = vi.fn((n) => n > 1);
    const large = cases().case(when(test), (_, n) => n * 10);
    expect(List.of(1, 2, 3).collect(large)).toEqual(List.of(20, 30));
    expect(List.of(1, 2, 3).collectFirst(cases().orElse(large))).toEqual(Some(20));
    expect(test.mock.calls.flat()).toEqual([1, 2, 3, 1, 2]);
  });

  it('say where they are defined without running a handler', () => {
    const f = cases()
      .case($('n'), ({ n }) => n > 1, never)
      .orElse(cases().case(0, never));
    expect([0, 1, 2].map(f.isDefinedAt)).toEqual([true, false, true]);
  });

  it('try cases in order, and are not changed by being extended', () => {
    const one = cases().case(1, () => undefined);
    const all = one.orElse(cases().case(_, () => 'other')).case(2, never);
    expect([one(1), one(2), all(1), all(2)]).toEqual([Some(undefined), None, Some(undefined), Some('other')]);
  });
});

it.each([
  [() => match(1).case(2), 'case: expected a function, got undefined'],
  [() => match(1).case(2, never, 'x'), 'case: expected a function, got "x"'],
  [() => cases().case(2, true, never), 'case: expected a function, got true'],
  [() => match(1).otherwise(0), 'otherwise: expected a function, got 0'],
  [() => cases(1), 'cases: expected a function, got 1'],
  [() => cases(() => 1), 'cases: expected a partial function, got 1'],
  [() => cases().orElse(never), 'orElse: expected a partial function, got [function never]'],
  [() => when(1), 'when: expected a function, got 1'],
  [() => $(1), '$: expected a name, got 1'],
  [() => bound([1, 1], [$('x'), $('x')]), '$: expected a name that the pattern binds only once, got "x"'],
  [() => bound(1, Error), 'match: expected a pattern (for a function, use is or when), got [function Error]'],
  [() => bound(1, rest()), 'rest: expected to stand once, directly in a sequence pattern, got 1'],
  [() => bound([], [rest(), rest()]), 'rest: expected to stand once, directly in a sequence pattern, got []'],
])('refuses bad input %#', (run, message) => {
  expect(run).toThrow(new TypeError(message));
});
