import type * as P from 'perennial-collections';
import type { Collection, HashMap, HashSet, Kind, List, OfKind, Option, Range, Seq } from 'perennial-collections';
import type { SeqKind, Vector } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

declare const list: List<number>;
declare const vector: Vector<number>;
declare const range: Range;
declare const set: HashSet<number>;
declare const map: HashMap<string, number>;

test('a function can take any collection', () => {
  const total = (xs: Collection<number, Kind>) => xs.filter((x) => x > 0).size + xs.sum();
  const size = <K extends Kind>(xs: Collection<unknown, K>) => xs.size;
  const first = <A>(xs: Seq<A, SeqKind>) => xs.getOption(0);
  expectTypeOf([total(list), total(range), total(set), size(map)]).toEqualTypeOf<number[]>();
  expectTypeOf(first(list)).toEqualTypeOf<Option<number>>();
  // @ts-expect-error: entries are not numbers
  total(map);
  // @ts-expect-error: not a sequence
  first(set);
});

test('a function can keep the kind of its argument', () => {
  const kept = <A, K extends Kind>(xs: Collection<A, K>): OfKind<K, A> => xs.filter(Boolean);
  const shown = <A, K extends SeqKind>(xs: Seq<A, K>): OfKind<K, string> => xs.map(String);
  expectTypeOf(kept(list)).toEqualTypeOf<List<number>>();
  expectTypeOf(kept(set)).toEqualTypeOf<HashSet<number>>();
  expectTypeOf(kept(map)).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(shown(list)).toEqualTypeOf<List<string>>();
  expectTypeOf(shown(range)).toEqualTypeOf<Vector<string>>();
});

test('where the kind is one of a few, a result is one of their classes', () => {
  const _mapped = <A, K extends 'List' | 'Vector'>(xs: Seq<A, K>): List<A> | Vector<A> => xs.map((x) => x);
  const _taken = <A, K extends 'List' | 'Vector'>(xs: Seq<A, K>): List<A> | Vector<A> => xs.take(1);
  const _chained = <A, K extends 'List' | 'Vector'>(xs: Seq<A, K>): OfKind<K, A> => xs.drop(1).concat(xs).sorted();
  const _next = <K extends 'Queue'>(xs: Seq<number, K>) => xs.map((x) => x).dequeue();
  const _from = <K extends 'SortedSet'>(xs: OfKind<K, number>) => xs.rangeFrom(1);
});

test('a function can be generic in the elements', () => {
  const twice = <A>(xs: List<A>): List<A> => xs.flatMap((x) => [x, x]).concat(xs.tail);
  const pieces = <A>(xs: Vector<A>): Vector<Vector<A>> => xs.sorted().grouped(2);
  const invert = <K, V>(m: HashMap<K, V>): HashMap<V, K> => m.map(([k, v]) => [v, k]);
  const put = <K, V>(m: HashMap<K, V>, k: K, v: V): HashMap<K, V> => m.updated(k, v).removed(k).filter(Boolean).tail;
  const each = <K, V>(m: HashMap<K, V>, f: (value: V, key: K) => void) => m.forEach(f);
  const unique = <A>(xs: Vector<A>, to: typeof HashSet): HashSet<A> => xs.to(to);
  const orElse = <A>(option: Option<A>, fallback: A): A => option.getOrElse(() => fallback);
  expectTypeOf(twice(list)).toEqualTypeOf<List<number>>();
  expectTypeOf(pieces(vector)).toEqualTypeOf<Vector<Vector<number>>>();
  expectTypeOf(invert(put(map, 'a', 1))).toEqualTypeOf<HashMap<number, string>>();
  expectTypeOf([each, unique, orElse]).items.toBeFunction();
});

test('a union of kinds can be used', () => {
  const some = list as List<number> | Vector<number>;
  expectTypeOf(some.map(String)).toEqualTypeOf<List<string> | Vector<string>>();
  expectTypeOf(some.filter((x) => x > 0)).toEqualTypeOf<List<number> | Vector<number>>();
  expectTypeOf(some.foldLeft(0, (a, b) => a + b)).toEqualTypeOf<number>();
});

type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether a type, its elements, or its parameters and result, are `any`, three levels down. */
type Leaks<T, Depth extends unknown[] = []> =
  IsAny<T> extends true
    ? true
    : Depth['length'] extends 3
      ? false
      : T extends (...parameters: infer Parameters) => infer Result
        ? Leaks<Parameters[number], [...Depth, 0]> | Leaks<Result, [...Depth, 0]>
        : T extends Iterable<infer A>
          ? Leaks<A, [...Depth, 0]>
          : false;

/** The compiler itself gives a generic class a `prototype` of `any` elements, and an error class inherits some. */
type Leaking<T> = T extends unknown
  ? { [Name in keyof T]-?: true extends Leaks<T[Name]> ? Name : never }[Exclude<
      keyof T,
      'prototype' | keyof ErrorConstructor
    >]
  : never;

test('no public member leaks any', () => {
  expectTypeOf<Leaking<{ parse: typeof JSON.parse; fine: string }>>().toEqualTypeOf<'parse'>();
  expectTypeOf<Leaking<OfKind<Kind, readonly [string, number]> | Range>>().toBeNever();
  expectTypeOf<Leaking<Option<number> | P.Either<string, number> | P.Try<number>>>().toBeNever();
  expectTypeOf<Leaking<typeof P | (typeof P)[keyof typeof P]>>().toBeNever();
});

test('pieces of a generic kind are flattened and transposed', () => {
  const rejoined = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.grouped(2).flatten();
  const _suffixes = <A, K extends SeqKind>(xs: Seq<A, K>): A[] => xs.tails().flatten().toArray();
  const _column = <A, K extends SeqKind>(xs: Seq<A, K>): A[] => xs.grouped(2).transpose().head.toArray();
  expectTypeOf(rejoined({} as List<number>)).toEqualTypeOf<List<number>>();
});
