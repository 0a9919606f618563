import { type Builder, HashMap, HashSet, LazyList, List, Nil, None, OrderedMap, Queue } from 'perennial-collections';
import { Range, Some, SortedMap, SortedSet, Vector, View, cons } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

declare const numbers: Vector<number>;
declare const rows: Vector<number[]>;
declare const pairs: List<readonly [string, number]>;

test('factories infer their elements', () => {
  expectTypeOf(cons(1, cons(2, Nil))).toEqualTypeOf<List<number>>();
  expectTypeOf(Nil['::'](1)).toEqualTypeOf<List<number>>();
  expectTypeOf(List.empty()).toEqualTypeOf<List<never>>();
  expectTypeOf(Vector.empty().appended(1)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(HashMap.empty().updated('a', 1)).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(HashSet.empty().incl('a')).toEqualTypeOf<HashSet<string>>();
  expectTypeOf(View.from('abc')).toEqualTypeOf<View<string>>();
  expectTypeOf(List.fill(2, 'a')).toEqualTypeOf<List<string>>();
  expectTypeOf(Vector.fill(2, Math.random)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(Queue.tabulate(2, String)).toEqualTypeOf<Queue<string>>();
  expectTypeOf(LazyList.iterate(1, (x) => x * 2)).toEqualTypeOf<LazyList<number>>();
  expectTypeOf(List.iterate(1, 5, (x) => x * 2)).toEqualTypeOf<List<number>>();
  expectTypeOf(List.unfold(1, (n) => (n < 9 ? Some([`${n}`, n + 1]) : None))).toEqualTypeOf<List<string>>();
  expectTypeOf(Vector.concat([1], List.of('a'))).toEqualTypeOf<Vector<number | string>>();
  expectTypeOf(LazyList.cons(() => 1, LazyList.empty)).toEqualTypeOf<LazyList<number>>();
  // @ts-expect-error: a strict sequence needs a size
  List.iterate(1, (x: number) => x);
  // @ts-expect-error: not iterable
  Vector.from(1);
  // @ts-expect-error: there is no public constructor
  new Vector();
});

test('an empty collection fits any element type', () => {
  expectTypeOf(Nil).toExtend<List<string>>();
  expectTypeOf(HashMap.empty()).toExtend<HashMap<string, number>>();
  expectTypeOf(numbers.foldLeft(List.empty<string>(), (xs, x) => xs['::'](`${x}`))).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.foldLeft<List<number>>(Nil, (xs, x) => cons(x, xs))).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.foldLeft(HashMap.empty<number, string>(), (m, x) => m.updated(x, 'a'))).toEqualTypeOf<
    HashMap<number, string>
  >();
});

test('factories can be passed unbound', () => {
  expectTypeOf(rows.map(List.from)).toEqualTypeOf<Vector<List<number>>>();
  expectTypeOf(rows.map(Vector.from)).toEqualTypeOf<Vector<Vector<number>>>();
  expectTypeOf(rows.map(HashSet.from)).toEqualTypeOf<Vector<HashSet<number>>>();
  expectTypeOf(numbers.map(Queue.of)).toEqualTypeOf<Vector<Queue<number>>>();
  expectTypeOf(numbers.pipe(SortedSet.from)).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(pairs.pipe(OrderedMap.from)).toEqualTypeOf<OrderedMap<string, number>>();
  expectTypeOf(numbers.map(Some)).toEqualTypeOf<Vector<Some<number>>>();
});

test('to converts by class', () => {
  expectTypeOf(numbers.to(List)).toEqualTypeOf<List<number>>();
  expectTypeOf(pairs.to(Vector)).toEqualTypeOf<Vector<readonly [string, number]>>();
  expectTypeOf(numbers.to(LazyList)).toEqualTypeOf<LazyList<number>>();
  expectTypeOf(numbers.to(View)).toEqualTypeOf<View<number>>();
  expectTypeOf(numbers.to(SortedSet)).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(numbers.to(Array)).toEqualTypeOf<number[]>();
  expectTypeOf(pairs.to(SortedMap)).toEqualTypeOf<SortedMap<string, number>>();
  expectTypeOf(numbers.to({ from: (xs: Iterable<number>) => new Set(xs) })).toEqualTypeOf<Set<number>>();
  // @ts-expect-error: not pairs
  numbers.to(HashMap);
  // @ts-expect-error: a Range has no from
  numbers.to(Range);
});

test('a builder is a type of its own', () => {
  expectTypeOf(List.builder<number>().add(1).addAll([2]).result()).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.toBuilder()).toEqualTypeOf<Builder<number, Vector<number>>>();
  expectTypeOf(HashMap.builder<string, number>().add(['a', 1]).result()).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(SortedSet.of(1).toBuilder().result()).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(numbers.toBuilder()).not.toExtend<Vector<number>>();
  // @ts-expect-error: a builder does not widen
  numbers.toBuilder().add('a');
});

test('instanceof keeps the elements of a union, and makes up none', () => {
  const either = numbers as Vector<number> | List<string>;
  if (either instanceof Vector) expectTypeOf(either).toEqualTypeOf<Vector<number>>();
  if (either instanceof List) expectTypeOf(either).toEqualTypeOf<List<string>>();
  const anything: unknown = numbers;
  if (anything instanceof List) expectTypeOf(anything.head).toBeUnknown();
});

test('of takes arguments of different types, as an array literal does', () => {
  expectTypeOf(List.of(1, 'a')).toEqualTypeOf<List<number | string>>();
  expectTypeOf(Vector.of(Some(1), None).flatten()).toEqualTypeOf<Vector<number>>();
  expectTypeOf(HashSet.of(1, 'a')).toEqualTypeOf<HashSet<number | string>>();
  expectTypeOf(List.of<string | number>(1)).toEqualTypeOf<List<string | number>>();
  expectTypeOf(Vector.of()).toEqualTypeOf<Vector<never>>();
  expectTypeOf(Vector.of(...[1, 2])).toEqualTypeOf<Vector<number>>();
  const literals: Vector<'a' | 'b'> = Vector.of('a');
  const tuples: List<readonly [string, number]> = List.of(['a', 1]);
  const functions: List<(x: number) => number> = List.of((x) => x + 1);
  expectTypeOf([literals.size, tuples.size, functions.size]).toEqualTypeOf<number[]>();
  // @ts-expect-error: not a number
  Vector.of<number>('a');
});
