import { Equivalence, HashMap, HashSet, Left, List, None, type Option, Ordering } from 'perennial-collections';
import { Right, Some, SortedMap, SortedSet, Vector, View } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

interface Person {
  name: string;
  age: number;
}

declare const mixed: List<string | number>;
declare const people: Vector<Person>;
declare const ages: HashMap<string, number>;

const isString = (x: unknown): x is string => typeof x === 'string';

test('a type guard narrows', () => {
  expectTypeOf(mixed.filter(isString)).toEqualTypeOf<List<string>>();
  expectTypeOf(mixed.filterNot(isString)).toEqualTypeOf<List<number>>();
  expectTypeOf(mixed.find(isString)).toEqualTypeOf<string | undefined>();
  expectTypeOf(mixed.findLast(isString)).toEqualTypeOf<string | undefined>();
  expectTypeOf(mixed.findOption(isString)).toEqualTypeOf<Option<string>>();
  expectTypeOf(mixed.takeWhile(isString)).toEqualTypeOf<List<string>>();
  expectTypeOf(mixed.partition(isString)).toEqualTypeOf<readonly [List<string>, List<number>]>();
  expectTypeOf(mixed.withFilter(isString).map((s) => s.length)).toEqualTypeOf<List<number>>();
  expectTypeOf(mixed.toSet().filter(isString)).toEqualTypeOf<HashSet<string>>();
  expectTypeOf(mixed.view().partition(isString)).toEqualTypeOf<readonly [View<string>, View<number>]>();
  expectTypeOf(
    mixed
      .countBy((x) => x)
      .filterKeys(isString)
      .keySet().head,
  ).toEqualTypeOf<string>();
  expectTypeOf(mixed.headOption().filter(isString)).toEqualTypeOf<Option<string>>();
  expectTypeOf(mixed.headOption().withFilter(isString)).toEqualTypeOf<Option<string>>();
  expectTypeOf(List.of(1, null, undefined).filterNotNullish()).toEqualTypeOf<List<number>>();
});

test('some methods compile only on fitting elements', () => {
  expectTypeOf(List.of(1).sum()).toEqualTypeOf<number>();
  expectTypeOf(List.of([1], [2]).flatten()).toEqualTypeOf<List<number>>();
  expectTypeOf(Vector.of(Some(1), None).flatten()).toEqualTypeOf<Vector<number>>();
  expectTypeOf(people.map((p) => (p.age ? Some(p.name) : None)).flatten()).toEqualTypeOf<Vector<string>>();
  expectTypeOf(people.zipWithIndex().unzip()).toEqualTypeOf<readonly [Vector<Person>, Vector<number>]>();
  expectTypeOf(people.map((p) => [p.name, p.age] as const).toMap()).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(people.map((p) => [p.name, p.age, p] as const).unzip3()[2]).toEqualTypeOf<Vector<Person>>();
  // @ts-expect-error: not all numbers
  mixed.sum();
  // @ts-expect-error: not numbers
  people.product();
  // @ts-expect-error: not iterables
  List.of(1).flatten();
  // @ts-expect-error: not iterables
  List.of(1).transpose();
  // @ts-expect-error: not pairs
  List.of(1).unzip();
  // @ts-expect-error: not triples
  people.zipWithIndex().unzip3();
  // @ts-expect-error: not pairs
  List.of([1, 2, 3]).toMap();
  // @ts-expect-error: not property keys
  people.countBy((p) => p).toObject();
  // @ts-expect-error: not an Option
  List.of(1).collect((x) => x);
  // @ts-expect-error: it could never be there
  List.of(1).contains('a');
});

test('a map goes from entry to entry', () => {
  expectTypeOf(HashMap.of(['a', 1], ['b', 2])).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(HashMap.from(people.map((p) => [p.name, p.age]))).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(SortedMap.from(new Map<string, number>())).toEqualTypeOf<SortedMap<string, number>>();
  expectTypeOf(HashMap.fromObject({ a: 1, b: 2 })).toEqualTypeOf<HashMap<'a' | 'b', number>>();
  expectTypeOf(HashMap.fromObject({} as Record<string, number>)).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(ages.head).toEqualTypeOf<readonly [string, number]>();
  expectTypeOf(ages.flatMap(([k, v]) => [[v, k]])).toEqualTypeOf<HashMap<number, string>>();
  expectTypeOf(ages.collect(([k, v]) => (v ? Some([v, k]) : None))).toEqualTypeOf<HashMap<number, string>>();
  expectTypeOf(ages.transform((k, v) => k.repeat(v))).toEqualTypeOf<HashMap<string, string>>();
  expectTypeOf(ages.updatedWith('a', (n) => Some(n.getOrElse(0) + 1))).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(ages.updatedWith('a', () => None)).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(ages.merged(ages, (a, b) => a + b)).toEqualTypeOf<HashMap<string, number>>();
  expectTypeOf(ages.changesTo(ages).updated.get('a')).toEqualTypeOf<readonly [number, number] | undefined>();
  expectTypeOf(ages.values().map(String)).toEqualTypeOf<View<string>>();
  expectTypeOf(ages.toObject()).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(new Map(ages)).toEqualTypeOf<Map<string, number>>();
  // @ts-expect-error: not an entry
  ages.map(([, v]) => v);
  // @ts-expect-error: not an entry
  ages.concat([1]);
  // @ts-expect-error: not a key
  ages.get(1);
});

test('withDefault takes undefined out of get, for as long as the default is kept', () => {
  const counts = ages.withDefault(() => 0);
  expectTypeOf(counts.get('a')).toEqualTypeOf<number>();
  expectTypeOf(counts.updated('a', 1).removed('b').get('a')).toEqualTypeOf<number>();
  expectTypeOf(counts.mapValues(String).get('a')).toEqualTypeOf<string | undefined>();
  expectTypeOf(ages.withDefault(() => null).get('a')).toEqualTypeOf<number | null>();
  expectTypeOf(counts.map(([k, v]) => [v, k])).toEqualTypeOf<HashMap<number, string>>();
  expectTypeOf(counts).toExtend<HashMap<string, number>>();
});

test('partitionMap splits the types too', () => {
  expectTypeOf(mixed.partitionMap((x) => (isString(x) ? Left(x) : Right(x)))).toEqualTypeOf<
    readonly [List<string>, List<number>]
  >();
  expectTypeOf(ages.partitionMap(([k, v]) => (v ? Left(k) : Right(v)))).toEqualTypeOf<
    readonly [Vector<string>, Vector<number>]
  >();
});

test('an ordering or equivalence takes its type from where it is used', () => {
  expectTypeOf(people.sorted(Ordering.by((p) => p.age))).toEqualTypeOf<Vector<Person>>();
  expectTypeOf(people.max(Ordering.reverse(Ordering.by((p) => p.age)))).toEqualTypeOf<Person>();
  expectTypeOf(
    people.sorted(
      Ordering.by((p: Person) => p.age)
        .reverse()
        .orElseBy((p) => p.name),
    ),
  ).toEqualTypeOf<Vector<Person>>();
  expectTypeOf(people.sortBy((p) => p.age, Ordering.reverse())).toEqualTypeOf<Vector<Person>>();
  expectTypeOf(
    people.sortBy(
      (p) => p.name,
      (a, b) => a.localeCompare(b),
    ),
  ).toEqualTypeOf<Vector<Person>>();
  expectTypeOf(
    SortedSet.from(
      people,
      Ordering.by((p) => p.age),
    ),
  ).toEqualTypeOf<SortedSet<Person>>();
  expectTypeOf(SortedSet.from([1], Ordering.natural.reverse())).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(SortedSet.empty(Ordering.by((p: Person) => p.age))).toEqualTypeOf<SortedSet<Person>>();
  expectTypeOf(
    SortedMap.from(
      ages,
      Ordering.by((k) => k.length),
    ),
  ).toEqualTypeOf<SortedMap<string, number>>();
  expectTypeOf(
    HashSet.from(
      people,
      Equivalence.by((p) => p.name),
    ),
  ).toEqualTypeOf<HashSet<Person>>();
  expectTypeOf(HashSet.from(people, Equivalence.identity)).toEqualTypeOf<HashSet<Person>>();
  // @ts-expect-error: an ordering of something else
  people.sorted((a: number, b: number) => a - b);
  // @ts-expect-error: not a comparator
  people.sorted((a, b) => a.age < b.age);
});
