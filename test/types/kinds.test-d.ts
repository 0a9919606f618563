import type { HashMap, HashSet, LazyList, List, OrderedMap, OrderedSet, Queue, Range } from 'perennial-collections';
import { None, Some, type SortedMap, type SortedSet, type Vector, type View } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

type Entry = readonly [string, number];

declare const list: List<number>;
declare const vector: Vector<number>;
declare const queue: Queue<number>;
declare const range: Range;
declare const colours: Vector<'red' | 'green'>;
declare const view: View<number>;
declare const lazy: LazyList<number>;
declare const hashSet: HashSet<number>;
declare const orderedSet: OrderedSet<number>;
declare const sortedSet: SortedSet<number>;
declare const hashMap: HashMap<string, number>;
declare const orderedMap: OrderedMap<string, number>;
declare const sortedMap: SortedMap<string, number>;

test('map keeps the kind', () => {
  expectTypeOf(list.map(String)).toEqualTypeOf<List<string>>();
  expectTypeOf(vector.map(String)).toEqualTypeOf<Vector<string>>();
  expectTypeOf(queue.map(String)).toEqualTypeOf<Queue<string>>();
  expectTypeOf(view.map(String)).toEqualTypeOf<View<string>>();
  expectTypeOf(lazy.map(String)).toEqualTypeOf<LazyList<string>>();
  expectTypeOf(hashSet.map(String)).toEqualTypeOf<HashSet<string>>();
  expectTypeOf(orderedSet.map(String)).toEqualTypeOf<OrderedSet<string>>();
  expectTypeOf(sortedSet.map(String)).toEqualTypeOf<SortedSet<string>>();
  expectTypeOf(hashMap.map(([k, v]) => [v, k])).toEqualTypeOf<HashMap<number, string>>();
  expectTypeOf(orderedMap.map(([k, v]) => [v, k])).toEqualTypeOf<OrderedMap<number, string>>();
  expectTypeOf(sortedMap.map(([k, v]) => [v, k])).toEqualTypeOf<SortedMap<number, string>>();
});

test('so do the other transformations', () => {
  expectTypeOf(list.flatMap((x) => [`${x}`])).toEqualTypeOf<List<string>>();
  expectTypeOf(list.flatMap((x) => (x ? Some(`${x}`) : None))).toEqualTypeOf<List<string>>();
  expectTypeOf(vector.flatMap((x) => (x ? list : []))).toEqualTypeOf<Vector<number>>();
  expectTypeOf(queue.collect((x) => (x ? Some(`${x}`) : None))).toEqualTypeOf<Queue<string>>();
  expectTypeOf(lazy.withFilter((x) => x > 0).map(String)).toEqualTypeOf<LazyList<string>>();
  expectTypeOf(list.scanLeft('', (text, x) => text + x)).toEqualTypeOf<List<string>>();
  expectTypeOf(hashSet.zipWithIndex()).toEqualTypeOf<HashSet<readonly [number, number]>>();
  expectTypeOf(view.zip(['a'])).toEqualTypeOf<View<readonly [number, string]>>();
  expectTypeOf(list.tail).toEqualTypeOf<List<number>>();
  expectTypeOf(
    list
      .sortBy((x) => -x)
      .distinct()
      .reverse(),
  ).toEqualTypeOf<List<number>>();
  expectTypeOf(sortedSet.span((x) => x > 0)).toEqualTypeOf<readonly [SortedSet<number>, SortedSet<number>]>();
  expectTypeOf(sortedMap.filter(([, v]) => v > 0).take(1)).toEqualTypeOf<SortedMap<string, number>>();
  expectTypeOf(orderedMap.mapValues(String)).toEqualTypeOf<OrderedMap<string, string>>();
  expectTypeOf(list.pipe((xs) => xs)).toEqualTypeOf<List<number>>();
});

test('a result that cannot be of its kind is a Vector', () => {
  expectTypeOf(range.map(String)).toEqualTypeOf<Vector<string>>();
  expectTypeOf(range.filter((x) => x > 0)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(range.drop(1).take(2).reverse().tail).toEqualTypeOf<Range>();
  expectTypeOf(hashMap.zipWithIndex()).toEqualTypeOf<Vector<readonly [Entry, number]>>();
  expectTypeOf(hashMap.unzip()).toEqualTypeOf<readonly [Vector<string>, Vector<number>]>();
});

test('pieces nest the kind', () => {
  expectTypeOf(list.grouped(2)).toEqualTypeOf<List<List<number>>>();
  expectTypeOf(lazy.sliding(2)).toEqualTypeOf<LazyList<LazyList<number>>>();
  expectTypeOf(view.chopBy((x) => x)).toEqualTypeOf<View<Vector<number>>>();
  expectTypeOf(range.grouped(2)).toEqualTypeOf<Vector<Vector<number>>>();
  expectTypeOf(sortedSet.grouped(2)).toEqualTypeOf<Vector<SortedSet<number>>>();
  expectTypeOf(hashMap.grouped(2)).toEqualTypeOf<Vector<HashMap<string, number>>>();
  expectTypeOf(list.tails()).toEqualTypeOf<View<List<number>>>();
  expectTypeOf(view.inits()).toEqualTypeOf<View<Vector<number>>>();
  expectTypeOf(vector.combinations(2)).toEqualTypeOf<View<Vector<number>>>();
  expectTypeOf(queue.permutations()).toEqualTypeOf<View<Queue<number>>>();
  expectTypeOf(hashSet.subsets()).toEqualTypeOf<View<HashSet<number>>>();
  expectTypeOf(list.grouped(2).transpose()).toEqualTypeOf<List<List<number>>>();
});

test('groups are an OrderedMap with keys of their own type', () => {
  expectTypeOf(list.groupBy((x) => x > 0)).toEqualTypeOf<OrderedMap<boolean, List<number>>>();
  expectTypeOf(list.groupBy((x) => (x % 2 ? 'odd' : 'even'))).toEqualTypeOf<OrderedMap<'odd' | 'even', List<number>>>();
  expectTypeOf(view.groupBy(String)).toEqualTypeOf<OrderedMap<string, Vector<number>>>();
  expectTypeOf(hashSet.groupMap(String, (x) => x > 0)).toEqualTypeOf<OrderedMap<string, HashSet<boolean>>>();
  expectTypeOf(
    hashMap.groupMap(
      ([, v]) => v,
      ([k]) => k,
    ),
  ).toEqualTypeOf<OrderedMap<number, Vector<string>>>();
  expectTypeOf(view.groupMapReduce(String, (x) => x, Math.max)).toEqualTypeOf<OrderedMap<string, number>>();
  expectTypeOf(
    view.groupMapReduce(
      String,
      () => 1,
      (a, b) => a + b,
    ),
  ).toEqualTypeOf<OrderedMap<string, number>>();
  expectTypeOf(list.countBy(String)).toEqualTypeOf<OrderedMap<string, number>>();
  expectTypeOf(list.keyBy(String)).toEqualTypeOf<OrderedMap<string, number>>();
});

test("JavaScript's meaning wins where it has the name", () => {
  expectTypeOf(vector.get(0)).toEqualTypeOf<number | undefined>();
  expectTypeOf(list.at(-1)).toEqualTypeOf<number | undefined>();
  expectTypeOf(list.reduce((a, b) => a + b)).toEqualTypeOf<number>();
  expectTypeOf(list.reduce((a, b) => a + b, 0)).toEqualTypeOf<number>();
  expectTypeOf(list.reduce((text, x) => text + x, '')).toEqualTypeOf<string>();
  expectTypeOf(list.reduceRight((text, x) => text + x.toFixed(), '')).toEqualTypeOf<string>();
  expectTypeOf(list.foldRight('', (x, text) => text + x.toFixed())).toEqualTypeOf<string>();
  hashMap.forEach((value, key) => expectTypeOf([key, value] as const).toEqualTypeOf<Entry>());
  // @ts-expect-error: a callback gets no index
  list.map((x: number, index: number) => x + index);
  // @ts-expect-error: size is read-only
  list.size = 0;
});

test('every kind is covariant', () => {
  type Wide = number | string;
  expectTypeOf(list).toExtend<List<Wide>>();
  expectTypeOf(vector).toExtend<Vector<Wide>>();
  expectTypeOf(queue).toExtend<Queue<Wide>>();
  expectTypeOf(view).toExtend<View<Wide>>();
  expectTypeOf(lazy).toExtend<LazyList<Wide>>();
  expectTypeOf(hashSet).toExtend<HashSet<Wide>>();
  expectTypeOf(orderedSet).toExtend<OrderedSet<Wide>>();
  expectTypeOf(sortedSet).toExtend<SortedSet<Wide>>();
  expectTypeOf(hashMap).toExtend<HashMap<Wide, Wide>>();
  expectTypeOf(orderedMap).toExtend<OrderedMap<Wide, Wide>>();
  expectTypeOf(sortedMap).toExtend<SortedMap<Wide, Wide>>();
  expectTypeOf<List<Wide>>().not.toExtend<List<number>>();
  expectTypeOf<Vector<Wide>>().not.toExtend<Vector<number>>();
  expectTypeOf<HashMap<string, Wide>>().not.toExtend<HashMap<string, number>>();
});

test('one kind does not pass for another', () => {
  expectTypeOf(queue).not.toExtend<Vector<number>>();
  expectTypeOf(lazy).not.toExtend<View<number>>();
  expectTypeOf(orderedSet).not.toExtend<HashSet<number>>();
  expectTypeOf(orderedMap).not.toExtend<HashMap<string, number>>();
});

test('adding widens', () => {
  const text: string = 'a';
  expectTypeOf(vector.appended(text)).toEqualTypeOf<Vector<number | string>>();
  expectTypeOf(vector.appended(1)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(list['::'](text)).toEqualTypeOf<List<number | string>>();
  expectTypeOf(list[':::']([text])).toEqualTypeOf<List<number | string>>();
  expectTypeOf(list.updated(0, null)).toEqualTypeOf<List<number | null>>();
  expectTypeOf(range.concat([text])).toEqualTypeOf<Vector<number | string>>();
  expectTypeOf(queue.enqueue(text).dequeue()).toEqualTypeOf<readonly [number | string, Queue<number | string>]>();
  expectTypeOf(hashSet.incl(text)).toEqualTypeOf<HashSet<number | string>>();
  expectTypeOf(sortedSet['|']([text])).toEqualTypeOf<SortedSet<number | string>>();
  expectTypeOf(hashMap.updated('a', 1)).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(hashMap.updated(1, text)).toEqualTypeOf<HashMap<string | number, string | number>>();
  expectTypeOf(hashMap.concat([['a', true]])).toEqualTypeOf<HashMap<string, number | boolean>>();
  expectTypeOf(hashMap['+'](['a', 1])).toEqualTypeOf<HashMap<string, number>>();
});

test('adding one of its own members does not widen a union of literals', () => {
  expectTypeOf(colours.appended('red')).toEqualTypeOf<Vector<'red' | 'green'>>();
  expectTypeOf(colours.updated(0, 'red')).toEqualTypeOf<Vector<'red' | 'green'>>();
  expectTypeOf(colours.concat(['red'])).toEqualTypeOf<Vector<'red' | 'green'>>();
  expectTypeOf(colours.toList()['::']('red')).toEqualTypeOf<List<'red' | 'green'>>();
  expectTypeOf(colours.toSet().incl('red')).toEqualTypeOf<HashSet<'red' | 'green'>>();
  expectTypeOf(colours.keyBy((c) => c).updated('red', 'green')).toEqualTypeOf<
    OrderedMap<'red' | 'green', 'red' | 'green'>
  >();
  expectTypeOf(colours.keyBy(String).getOrElse('a', 'green')).toEqualTypeOf<'red' | 'green'>();
  expectTypeOf(colours.headOption().getOrElse('red')).toEqualTypeOf<'red' | 'green'>();
  expectTypeOf(list.zipWithIndex().appended([1, 2])).toEqualTypeOf<List<readonly [number, number]>>();
});
