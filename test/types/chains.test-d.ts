import {
  HashMap,
  HashSet,
  LazyList,
  List,
  Queue,
  Range,
  SortedMap,
  SortedSet,
  Vector,
  View,
} from 'perennial-collections';
import type {
  AnyMap,
  AnySet,
  Collection,
  Kind,
  MapKind,
  OfKind,
  Option,
  OrderedMap,
  Part,
} from 'perennial-collections';
import type { Seq, SeqKind, SetKind } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

declare const list: List<number>;
declare const vector: Vector<number>;
declare const view: View<number>;
declare const range: Range;
declare const set: SortedSet<number>;
declare const map: SortedMap<string, number>;

test('a chain on any sequence gives the caller’s kind back', () => {
  const shown = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.filter((x) => x !== null).map(String);
  const rotated = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.drop(1).concat(xs.take(1));
  const long = <A, K extends SeqKind>(xs: Seq<A, K>) =>
    xs.tail
      .zipWithIndex()
      .filter(([, i]) => i > 0)
      .map(([x]) => x)
      .reverse()
      .sorted()
      .appended(xs.head)
      .flatMap((x) => [x, x])
      .distinct()
      .scanLeft(0, (n) => n + 1)
      .take(3)
      .init.updated(0, 1);
  expectTypeOf(shown(list)).toEqualTypeOf<List<string>>();
  expectTypeOf(shown(range)).toEqualTypeOf<Vector<string>>();
  expectTypeOf(rotated(list)).toEqualTypeOf<List<number>>();
  expectTypeOf(rotated(view)).toEqualTypeOf<View<number>>();
  expectTypeOf(rotated(range)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(long(vector)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(long(range)).toEqualTypeOf<Vector<number>>();
});

test('a part of a Range is a Range only until it has been rebuilt', () => {
  const middle = <A, K extends SeqKind>(xs: Seq<A, K>): Part<K, A> => xs.drop(1).dropRight(1).reverse();
  const some = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.distinct().drop(1).splitAt(1)[0];
  expectTypeOf(middle(range)).toEqualTypeOf<Range>();
  expectTypeOf(middle(list)).toEqualTypeOf<List<number>>();
  expectTypeOf(some(range)).toEqualTypeOf<Vector<number>>();
});

test('results can be annotated, passed on and recursed on', () => {
  const first = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.head;
  const pairs = <A, K extends SeqKind>(xs: Seq<A, K>): OfKind<K, readonly [A, A]> => xs.zip(xs.tail);
  const second = <A, K extends SeqKind>(xs: Seq<A, K>): A => first(xs.distinct().drop(1));
  function quicksort<K extends SeqKind>(xs: Seq<number, K>): OfKind<K, number> {
    if (xs.isEmpty) return xs.sorted();
    const [less, more] = xs.tail.partition((x) => x < xs.head);
    return quicksort(less).appended(xs.head).concat(quicksort(more));
  }
  function skipped<A, K extends SeqKind>(xs: Seq<A, K>): Option<A> {
    while (xs.size > 3) xs = xs.drop(2);
    return xs.headOption();
  }
  expectTypeOf(pairs(list)).toEqualTypeOf<List<readonly [number, number]>>();
  expectTypeOf(second(list)).toEqualTypeOf<number>();
  expectTypeOf(quicksort(vector)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(skipped(view)).toEqualTypeOf<Option<number>>();
  // @ts-expect-error: the elements are not numbers
  const _wrong = <A, K extends SeqKind>(xs: Seq<A, K>): OfKind<K, number> => xs.distinct().map(String);
  // @ts-expect-error: the kind need not be Vector
  const _other = <A, K extends SeqKind>(xs: Seq<A, K>): Vector<A> => xs.distinct();
});

test('pieces and groups keep the kind', () => {
  const sums = <K extends SeqKind>(xs: Seq<number, K>) =>
    xs.grouped(2).map((group) => group.filter((x) => x > 0).sum());
  const groups = <A, K extends SeqKind>(xs: Seq<A, K>) =>
    xs.groupBy(String).mapValues((group) => group.distinct().map(String));
  const heads = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.tails().map((rest) => rest.take(1).map(String));
  const again = <A, K extends SeqKind>(xs: Seq<A, K>) =>
    xs
      .sliding(2)
      .flatMap((window) => window)
      .take(1);
  expectTypeOf(sums(list)).toEqualTypeOf<List<number>>();
  expectTypeOf(groups(list)).toEqualTypeOf<OrderedMap<string, List<string>>>();
  expectTypeOf(groups(view)).toEqualTypeOf<OrderedMap<string, Vector<string>>>();
  expectTypeOf(heads(list)).toEqualTypeOf<View<List<string>>>();
  expectTypeOf(again(list)).toEqualTypeOf<List<number>>();
});

test('a chain on any set, map or collection gives the caller’s kind back', () => {
  const grown = <A, K extends SetKind>(xs: AnySet<A, K>, x: A) =>
    xs
      .incl(x)
      .filter(() => true)
      .union([x])
      .take(2)
      .map(String);
  const counts = <Key, K extends MapKind>(m: AnyMap<Key, number, K>, key: Key) =>
    m
      .updated(key, 1)
      .filter(([, n]) => n > 0)
      .removed(key)
      .take(2)
      .mapValues((n) => n.toFixed());
  const read = <Key, V, K extends MapKind>(m: AnyMap<Key, V, K>, key: Key): V | undefined =>
    m.removed(key).tail.get(key);
  const kept = <A, K extends Kind>(xs: Collection<A, K>) =>
    xs
      .filter(() => true)
      .drop(1)
      .concat(xs)
      .filterNot(() => false);
  expectTypeOf(grown(set, 1)).toEqualTypeOf<SortedSet<string>>();
  expectTypeOf(counts(map, 'a')).toEqualTypeOf<SortedMap<string, string>>();
  expectTypeOf(read(map, 'a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(kept(list)).toEqualTypeOf<List<number>>();
  expectTypeOf(kept(map)).toEqualTypeOf<SortedMap<string, number>>();
});

test('any map and any set need no kind', () => {
  const total = (m: AnyMap<string, number>) => m.filterKeys(Boolean).updated('a', 1).values().sum();
  const has = (xs: AnySet<number>) => xs.incl(1).has(2);
  expectTypeOf([total(map), total(HashMap.of(['a', 1]))]).toEqualTypeOf<number[]>();
  expectTypeOf([has(set), has(HashSet.of(1))]).toEqualTypeOf<boolean[]>();
  // @ts-expect-error: not a set
  has(list);
});

test('a factory call can be the argument of a generic function', () => {
  const first = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.head;
  const ofVector = <A>(xs: Vector<A>) => xs.head;
  const ofIterable = <A>(xs: Iterable<A>) => [...xs];
  const ofAny = <A>(xs: Collection<A, Kind>) => xs.head;
  const ofSeq = <A>(xs: Seq<A, SeqKind>) => xs.head;
  const ofList = <A>(xs: List<A>) => xs.head;
  expectTypeOf(first(Vector.of(1))).toEqualTypeOf<number>();
  expectTypeOf(first(List.of(1, 2))).toEqualTypeOf<number>();
  expectTypeOf(first(LazyList.of('a'))).toEqualTypeOf<string>();
  expectTypeOf(ofVector(Vector.of(1))).toEqualTypeOf<number>();
  expectTypeOf(ofVector(Vector.of(1, 'a'))).toEqualTypeOf<number | string>();
  expectTypeOf(ofList(List.of(1))).toEqualTypeOf<number>();
  expectTypeOf(ofIterable(Queue.of(1))).toEqualTypeOf<number[]>();
  expectTypeOf(ofAny(HashSet.of(1))).toEqualTypeOf<number>();
  expectTypeOf(ofSeq(Vector.of('a'))).toEqualTypeOf<string>();
  expectTypeOf(ofSeq(Vector.of(1))).toEqualTypeOf<number>();
  expectTypeOf(Vector.of<number | undefined>(1)).toEqualTypeOf<Vector<number | undefined>>();
  const _digits: Vector<1 | 2> = Vector.of(1);
  // @ts-expect-error: not a number
  const _numbers: Vector<number> = Vector.of('a');
  // @ts-expect-error: not a number
  Vector.of<number>('a');
  expectTypeOf(ofAny(View.of(1))).toEqualTypeOf<number>();
});
