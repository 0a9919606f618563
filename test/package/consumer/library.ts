// A library built on the package. Its types are inferred, so the compiler must be able to name each in a declaration.
import {
  type Collection,
  Either,
  Equivalence,
  For,
  HashMap,
  HashSet,
  type Kind,
  LazyList,
  List,
  Nil,
  None,
  Option,
  OrderedMap,
  Ordering,
  Queue,
  Range,
  Right,
  type Seq,
  type SeqKind,
  Some,
  SortedMap,
  SortedSet,
  Try,
  Vector,
  View,
  cons,
  getIn,
  mergedDeep,
  updatedIn,
} from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import { decode, diff, encode, inverted, patched } from 'perennial-collections/codec';
import Immutable, { Map, Record, fromJS, toNative } from 'perennial-collections/immutable';
import { sharing, toSvg, validate } from 'perennial-collections/inspect';
import { $, _, caseClass, cases, destructure, is, match, oneOf, rest, when } from 'perennial-collections/match';

export const vector = Vector.of(1, 2, 3);
export const sequences = [
  cons(1, Nil),
  Nil,
  List.of('a').grouped(2),
  Queue.of(1).dequeue(),
  Range.inclusive(1, 3).take(1),
] as const;
export const lazy = [
  View.from(vector).sliding(2),
  LazyList.iterate(1, (x) => x + 1),
  vector.withFilter(Boolean),
] as const;
export const map = HashMap.fromObject({ a: 1 });
export const keyed = [
  map.keys(),
  map.withDefault(() => 0),
  map.changesTo(map),
  HashSet.of(1).changesTo([2]),
  vector.groupBy(String),
] as const;
export const builders = [
  Vector.builder<number>(),
  OrderedMap.builder<string, number>(),
  SortedSet.of(1).toBuilder(),
] as const;
export const rules = [Ordering.by((text: string) => text.length).reverse(), Equivalence.identity] as const;
export const wrappers = [Option(1), Some(1), None, Right(1), Try(() => 1), Either.traverse(vector, Right)] as const;
export const comprehension = For('x', vector).let('y', ({ x }) => `${x}`);
export const nested = [
  getIn({ map }, ['map', 'a']),
  updatedIn({ vector }, ['vector', 0], 1),
  mergedDeep({ a: 1 }, { b: 2 }),
] as const;
export const companions = { List, Vector, SortedMap, Option, Either, Try, Ordering, fill: Vector.fill };

export const firstTwo = <A, K extends Kind>(xs: Collection<A, K>) => xs.take(2);
export const numbered = <A, K extends Kind>(xs: Collection<A, K>) => xs.zipWithIndex();
export const byText = <A, K extends Kind>(xs: Collection<A, K>) => xs.groupBy(String);
export const inPairs = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.grouped(2);
export const suffixes = <A, K extends SeqKind>(xs: Seq<A, K>) => xs.tails();
export const withEntry = <K, V>(entries: SortedMap<K, V>, key: K, value: V) => entries.updated(key, value);
export function splitOffStrings<A>(xs: Vector<A | string>) {
  return xs.partition((x): x is string => typeof x === 'string');
}
export const narrowed = (xs: List<number>) => (xs.kind === 'Cons' ? xs : undefined);

export const stream = AsyncView.from(vector).map(async (x) => `${x}`);
export const counts = stream.countBy((text) => text.length);

export class Person extends caseClass('Person', 'name', 'age')<[string, number]> {}
export const older = new Person('Ann', 30).copy({ age: 31 });
export const patterns = [
  _,
  $('x'),
  rest($('xs')),
  oneOf(1, 2),
  is(Some, $('x')),
  is(Person, _, $('age')),
  is(String),
  when(Boolean),
] as const;
export const partial = cases<number>().case(oneOf(1, 2), () => 'few');
export const unfinished = match(Option(1)).case(is(Some, $('x')), ({ x }) => x);
export const parts = destructure(List.of(1, 2), [$('x'), rest($('xs'))]);

export const inspected = [sharing(vector, vector), toSvg({ vector }), validate(vector)] as const;

export const Point = Record({ x: 0, y: 0 });
export const dropIn = [Point(), Map({ a: 1 }), fromJS({ xs: [1] }), toNative(Immutable.List([1]))] as const;

export const saved = encode({ vector });
export const patch = diff(vector, vector);
export const restored = [decode(saved), patched(vector, inverted(patch))] as const;

// The types are not `any`.
// @ts-expect-error Strings have no sum.
Vector.of('a').sum();
// @ts-expect-error The elements are strings.
stream.map((text) => text.toFixed());
// @ts-expect-error There is no such field.
Point().get('z');
// @ts-expect-error `None` is not covered.
unfinished.exhaustive();
// @ts-expect-error An array is no collection.
validate([]);
