import fc from 'fast-check';
import * as P from 'perennial-collections';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';

const { Either, Failure, For, HashMap, HashSet, LazyList, Left, List, None, NoSuchElementError, Ordering } = P;
const { Range, Right, Some, SortedSet, Success, Try, Vector, View } = P;

const never = () => expect.unreachable();

describe('over collections', () => {
  const integers = fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 6 });

  it.each(['List', 'Vector', 'Queue', 'View', 'LazyList', 'HashSet', 'OrderedSet', 'SortedSet'])(
    'agrees with the translation by hand on a %s',
    (kind) => {
      const property = fc.property(integers, integers, (first, second) => {
        const [xs, ys] = [P[kind].from(first), List.from(second)];
        const result = For('x', xs)
          .if(({ x }) => x !== 0)
          .for('y', () => ys)
          .let('sum', ({ x, y }) => x + y)
          .if(({ sum }) => sum % 2)
          .yield(({ x, sum }) => x * sum);
        const byHand = xs
          .withFilter((x) => x !== 0)
          .flatMap((x) => ys.withFilter((y) => (x + y) % 2).map((y) => x * (x + y)));
        expect(result[Symbol.toStringTag]).toBe(kind);
        expect(result.toArray()).toEqual(byHand.toArray());
      });
      fc.assert(property, { seed: 1 });
    },
  );

  it('gives a Vector for a Range', () => {
    expect(String(For('x', Range.inclusive(1, 3)).yield(({ x }) => -x))).toBe('Vector(-1, -2, -3)');
  });

  it.each(['HashMap', 'OrderedMap', 'SortedMap'])('goes from entries to entries on a %s', (kind) => {
    const clauses = For('entry', P[kind].of(['a', [1, 2]], ['b', [3]])).for('n', ({ entry }) => entry[1]);
    const inverse = clauses.yield(({ entry, n }) => [n, entry[0]]);
    expect(inverse[Symbol.toStringTag]).toBe(kind);
    expect(inverse.toObject()).toEqual({ 1: 'a', 2: 'a', 3: 'b' });
    expect(() => clauses.yield(({ n }) => n)).toThrow(/^For: expected a \[key, value\] pair, got \d/);
  });

  it('neither merges nor orders the scopes of a set', () => {
    const seen = [];
    const result = For('x', SortedSet.from([1, 2], Ordering.reverse()))
      .for('y', () => [0, 0])
      .let('unordered', () => ({}))
      .yield(({ x }) => (seen.push(x), x));
    expect(seen).toEqual([2, 2, 1, 1]);
    expect(String(result)).toBe('SortedSet(1, 2)');
  });

  it('only iterates a later set, map, Option, string or generator', () => {
    const result = For('a', List.of(0))
      .for('b', () => SortedSet.of(1, 2))
      .for('c', () => HashMap.of(['k', 'v']))
      .for('d', () => Some(1))
      .for('e', () => 'x')
      .for('f', function* () {
        yield 1;
      })
      .yield(({ c }) => ({ key: c[0] }));
    expect(String(result)).toBe('List({key: k}, {key: k})');
  });

  it.each(['forEach', 'yield'])('runs a guard just before the next step of %s, as withFilter does', (ending) => {
    let found = false;
    const seen = [];
    const odd = For('x', List.range(1, 10)).if(({ x }) => x % 2 === 1 && !found);
    odd[ending](({ x }) => (x === 5 ? (found = true) : seen.push(x)));
    expect(seen).toEqual([1, 3]);
  });

  it('can be branched and run again', () => {
    const base = For('x', HashSet.of(1));
    const [a, b] = [base.let('y', () => 'a'), base.let('y', () => 'b')];
    expect([a, b, a].map((clauses) => clauses.yield(({ y }) => y).head)).toEqual(['a', 'b', 'a']);
  });

  it('takes any string for a name', () => {
    const { head } = For('__proto__', List.of(1))
      .let('constructor', () => 2)
      .yield(Object.entries);
    expect(head.flat()).toEqual(['__proto__', 1, 'constructor', 2]);
  });
});

describe.each([LazyList, View])('lazily, over a %o', (Kind) => {
  it('runs nothing until it is read', () => {
    const result = For('x', Kind.continually(never)).for('y', never).let('z', never).if(never).yield(never);
    expect(result).toBeInstanceOf(Kind);
  });

  it('finds Pythagorean triples among endless candidates, and looks no further than it must', () => {
    let last;
    const triples = For('c', Kind.range(1, Infinity))
      .for('b', ({ c }) => Range.exclusive(1, (last = c)))
      .for('a', ({ b }) => Range.exclusive(1, b))
      .if(({ a, b, c }) => a * a + b * b === c * c)
      .yield(({ a, b, c }) => `${a} ${b} ${c}`);
    expect(triples.take(3).toArray()).toEqual(['3 4 5', '6 8 10', '5 12 13']);
    expect(last).toBe(13);
  });

  it('takes an endless later generator', () => {
    const result = For('x', Kind.of(10))
      .for('y', () => View.range(0, Infinity))
      .yield(({ x, y }) => x + y);
    expect(result.take(2).toArray()).toEqual([10, 11]);
  });
});

it('lets go of the walked prefix of a LazyList', async () => {
  setFlagsFromString('--expose-gc');
  let first;
  const start = () =>
    For(
      'x',
      LazyList.tabulate(Infinity, (i) => (i ? {} : (first = new WeakRef({})).deref())),
    )
      .for('y', () => [1])
      .let('z', () => 2)
      .if(() => true)
      .yield(({ z }) => z);
  const open = () => start()[Symbol.iterator]();
  const cursor = open();
  for (let i = 0; i < 10; i++) cursor.next();
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect(first.deref()).toBeUndefined();
  expect(cursor.next().value).toBe(2);
});

describe('over one value', () => {
  const error = new Error('no');

  it.each([
    [Some, None],
    [Right, Left('no')],
    [Success, Failure(error)],
  ])('goes on through %o, and stops at the first failure', (good, bad) => {
    const sum = For('x', good(1))
      .for('y', ({ x }) => good(x + 1))
      .let('z', ({ y }) => y * 10);
    expect(sum.yield(({ x, y, z }) => x + y + z)).toEqual(good(23));
    const stopped = sum.for('w', () => bad).for('v', never);
    expect(stopped.yield(never)).toBe(bad);
    expect(For('x', bad).let('y', never).yield(never)).toBe(bad);
  });

  it('turns a failed guard into None or a Failure', () => {
    const guarded = (source) => For('x', source).if(({ x }) => x > 1);
    expect(guarded(Some(2)).yield(({ x }) => x)).toEqual(Some(2));
    expect(guarded(Some(1)).yield(never)).toBe(None);
    expect(guarded(Success(1)).yield(never).error).toBeInstanceOf(NoSuchElementError);
  });

  it('catches what any clause of a Try throws', () => {
    const fail = () => Failure(error).get();
    const start = For(
      'x',
      Try(() => 1),
    );
    for (const clauses of [start.for('y', fail), start.let('y', fail), start.if(fail), start]) {
      expect(clauses.yield(fail).error).toBe(error);
    }
  });

  it('has Either.cond in place of a guard', () => {
    const checked = For('x', Right(1)).for('_', ({ x }) => Either.cond(x > 1, x, 'too small'));
    expect(checked.yield(never)).toEqual(Left('too small'));
  });
});

it.each([
  [() => For('x', Right(1)).if(() => true), 'no guard on an Either, got Right({x: 1})'],
  [() => For('x', Left(1)).if(() => true), 'no guard on an Either, got Left(1)'],
  [() => For('x', Some(1)).for('y', () => List.of(1)), 'an Option, got List(1)'],
  [() => For('x', Right(1)).for('y', () => Some(1)), 'an Either, got Some(1)'],
  [() => For('x', Success(1)).for('y', () => Right(1)), 'a Try, got Right(1)'],
  [() => For('x', Vector.of(1)).for('y', Right).yield(never), 'an iterable, got Right({x: 1})'],
  [() => For('x', Some(1)).for('x', never), 'a new name, got "x"'],
  [() => For('x', None).let('y', never).let('y', never), 'a new name, got "y"'],
  [() => For(1, None), 'a new name, got 1'],
  [() => For('x', [1]), 'a collection, Option, Either or Try, got [1]'],
  [() => For('x', null), 'a collection, Option, Either or Try, got null'],
  [() => For('x', None).for('y', Some(1)), 'a function, got Some(1)'],
  [() => For('x', None).let('y', 1), 'a function, got 1'],
  [() => For('x', None).if(true), 'a function, got true'],
  [() => For('x', None).yield(), 'a function, got undefined'],
])('refuses bad input %#', (run, message) => {
  expect(run).toThrow(new TypeError(`For: expected ${message}`));
});
