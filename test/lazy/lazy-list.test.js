import { LazyList } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { Planned, counted, failingOnce, probe } from '../support/probes.js';

const id = (x) => x;

test('each cell is computed once, whoever reads it', () => {
  const source = probe(5);
  const f = counted((x) => x * 10);
  const xs = LazyList.from(source).map(f);
  expect([xs.get(2), [...xs], xs.tail.sum(), xs.size, xs.reverse().head]).toEqual([
    20,
    [0, 10, 20, 30, 40],
    100,
    5,
    40,
  ]);
  expect([source.opened, source.pulled, f.calls]).toEqual([1, 5, 5]);
});

test('cons puts off its head, and its tail for longer', () => {
  const [head, tail] = [counted(() => 1), counted(() => LazyList.empty())];
  const xs = LazyList.cons(head, tail);
  const calls = () => [head.calls, tail.calls];
  expect(calls()).toEqual([0, 0]);
  expect([xs.head, xs.head, calls()]).toEqual([1, 1, [1, 0]]);
  const rest = xs.tail;
  expect(calls()).toEqual([1, 0]);
  expect([rest.isEmpty, xs.tail.isEmpty, calls()]).toEqual([true, true, [1, 1]]);
});

test('toString shows what has been forced, and force forces the rest', () => {
  const xs = LazyList.range(0, 3);
  expect(String(xs)).toBe('LazyList(<not computed>)');
  xs.get(1);
  expect(String(xs)).toBe('LazyList(0, 1, <not computed>)');
  expect(xs.force()).toBe(xs);
  expect(String(xs)).toBe('LazyList(0, 1, 2)');
});

test('a traversal that stops early leaves the source open', () => {
  const xs = LazyList.from(
    (function* () {
      yield* upTo(5);
    })(),
  );
  const [first] = xs;
  expect([first, [...xs.take(2)], [...xs.view().take(3)], [...xs]]).toEqual([0, [0, 1], [0, 1, 2], upTo(5)]);
});

test('tails walks an endless list', () => {
  expect([
    ...LazyList.range(0, Infinity)
      .tails()
      .take(3)
      .map((xs) => xs.head),
  ]).toEqual([0, 1, 2]);
});

describe('referring to itself', () => {
  test('Fibonacci, with one addition for each number', () => {
    const add = counted((a, b) => a + b);
    const fibs = LazyList.cons(
      () => 0n,
      () =>
        LazyList.cons(
          () => 1n,
          () => fibs.zipWith(fibs.tail, add),
        ),
    );
    expect([fibs.get(100), add.calls]).toEqual([354224848179261915075n, 99]);
    expect(fibs.get(20_000) % 10n).toBe(5n);
  });

  test('primes, each tested by the primes before it', () => {
    const isPrime = (n) => primes.takeWhile((p) => p * p <= n).forall((p) => n % p);
    const primes = LazyList.cons(
      () => 2,
      () => LazyList.range(3, Infinity).filter(isPrime),
    );
    expect(primes.get(999)).toBe(7919);
  });

  test('a sieve of nested filters', () => {
    const sieve = (xs) =>
      LazyList.cons(
        () => xs.head,
        () => sieve(xs.tail.filter((n) => n % xs.head)),
      );
    expect(sieve(LazyList.range(2, Infinity)).get(499)).toBe(3571);
  });

  test('by map, scanLeft and concat', () => {
    const naturals = LazyList.cons(
      () => 0,
      () => naturals.map((n) => n + 1),
    );
    const powers = LazyList.defer(() => powers.scanLeft(1, (a, b) => a + b));
    const cycle = LazyList.of(1, 2).concat(LazyList.defer(() => cycle));
    expect([naturals.get(100_000), powers.get(10), cycle.get(100_001)]).toEqual([100_000, 1024, 2]);
    expect(String(cycle).length).toBeLessThan(1000);
  });

  test.each([
    [
      'its head',
      (self) =>
        LazyList.cons(
          () => self().head,
          () => [],
        ),
    ],
    ['itself', (self) => LazyList.defer(self)],
    ['a map of itself', (self) => LazyList.defer(() => self().map(id))],
    ['itself and more', (self) => LazyList.defer(self).concat([1])],
    ['a concatenation that starts with itself', (self) => LazyList.defer(() => self().concat([1]))],
    [
      'its own tail',
      (self) =>
        LazyList.cons(
          () => 1,
          () => self().tail,
        ),
    ],
    [
      'a filter that passes nothing',
      (self) =>
        LazyList.cons(
          () => 1,
          () => self().filter((x) => x > 1),
        ),
    ],
    [
      'its own size',
      (self) =>
        LazyList.cons(
          () => 1,
          () => [self().size],
        ),
    ],
  ])('a list that needs %s gets a clear error, each time', (_, define) => {
    const xs = define(() => xs);
    for (let i = 0; i < 2; i++) expect(() => xs.take(3).toArray()).toThrow(/LazyList.*itself/);
  });
});

describe('after an error', () => {
  test('a generator that has thrown does not pass for a shorter list', () => {
    const xs = LazyList.from(
      (function* () {
        yield 1;
        throw new Planned();
      })(),
    );
    for (let i = 0; i < 2; i++) expect(() => xs.toArray()).toThrow(Planned);
    expect(xs.head).toBe(1);
  });

  test.each([
    ['concat', (xs) => LazyList.of(9).concat(xs), [9, 0, 1, 2]],
    ['flatMap', (xs) => LazyList.of(9).flatMap(() => xs), [0, 1, 2]],
    ['patch', (xs) => LazyList.of(8, 9).patch(1, xs, 0), [8, 0, 1, 2, 9]],
    [
      'zip',
      (xs) => LazyList.of(7, 8, 9).zip(xs),
      [
        [7, 0],
        [8, 1],
        [9, 2],
      ],
    ],
    [
      'zipAll',
      (xs) => LazyList.of(9).zipAll(xs, -1, -1),
      [
        [9, 0],
        [-1, 1],
        [-1, 2],
      ],
    ],
    ['diff', (xs) => LazyList.of(0, 2, 9).diff(xs), [9]],
  ])('the operand of %s is tried again', (_, combine, expected) => {
    const xs = combine(LazyList.tabulate(3, failingOnce(id, 2)));
    expect(() => xs.toArray()).toThrow(Planned);
    expect(xs.toArray()).toEqual(expected);
  });
});
