import * as P from 'perennial-collections';
import {
  type HashMap,
  type HashSet,
  List,
  Nil,
  None,
  type Option,
  PriorityQueue,
  Some,
  cons,
} from 'perennial-collections';
import type { Either, Range, SortKey, Try, Vector, View } from 'perennial-collections';
import type { AsyncView } from 'perennial-collections/async';
import { expectTypeOf, test } from 'vitest';

interface Flight {
  origin: string;
  delay: number;
}
type Handler = (event: string) => number;

declare const numbers: Vector<number>;
declare const flights: List<Flight>;
declare const stream: AsyncView<number>;
declare const pairs: View<readonly [string, number]>;

test('Nil is a seed', () => {
  expectTypeOf(numbers.foldLeft(Nil, (xs, x) => cons(x, xs))).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.foldRight(Nil, (x, xs) => cons(`${x}`, xs))).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.foldRight(Nil, cons)).toEqualTypeOf<List<number>>();
  expectTypeOf(flights.foldLeft(Nil, (xs, f) => xs['::'](f.origin))).toEqualTypeOf<List<string>>();
  expectTypeOf(
    flights.foldLeft(Nil, (xs, f) => (xs.nonEmpty && xs.head.delay > f.delay ? xs : cons(f, xs))),
  ).toEqualTypeOf<List<Flight>>();
  expectTypeOf(numbers.foldLeft(Nil, (xs, x) => (xs.exists((y) => y === x) ? xs : xs.appended(x)))).toEqualTypeOf<
    List<number>
  >();
  expectTypeOf(numbers.reduce((xs, x) => cons(x, xs), Nil)).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.scanRight(Nil, cons)).toEqualTypeOf<Vector<List<number>>>();
  expectTypeOf(stream.foldLeft(Nil, async (xs, x) => cons(x, xs))).toEqualTypeOf<Promise<List<number>>>();
  expectTypeOf(numbers.aggregate((a) => a.foldLeft(Nil, (xs, x) => cons(x, xs)))).toEqualTypeOf<List<number>>();
  const _reversed = <A>(xs: List<A>): List<A> => xs.foldLeft(Nil, (result, x) => cons(x, result));
  const _copied = <A>(xs: Vector<A>): List<A> => xs.foldRight(Nil, cons);
  const _mapped = <A, B>(xs: List<A>, f: (x: A) => B): List<B> => xs.foldRight(Nil, (x, result) => cons(f(x), result));
  // @ts-expect-error: not a list
  numbers.foldLeft(Nil, (_, x) => x);
});

test('None is a seed', () => {
  expectTypeOf(numbers.foldLeft(None, (_, x) => Some(`${x}`))).toEqualTypeOf<Option<string>>();
  expectTypeOf(
    flights.foldLeft(None, (worst, f) => (worst.exists((w) => w.delay >= f.delay) ? worst : Some(f))),
  ).toEqualTypeOf<Option<Flight>>();
  expectTypeOf(numbers.foldLeft(None, (sum, x) => Some(sum.getOrElse(0) + x))).toEqualTypeOf<Option<number>>();
  expectTypeOf(numbers.foldLeft(None, (found, x) => found.orElse(() => Some(x)))).toEqualTypeOf<Option<number>>();
  expectTypeOf(numbers.foldLeft(None, (most, x) => most.map((m) => Math.max(m, x)).orElse(Some(x)))).toEqualTypeOf<
    Option<number>
  >();
});

test('other seeds are as they were', () => {
  expectTypeOf(numbers.foldLeft<Option<string>>(None, (s, x) => s.map((t) => t.repeat(x)))).toEqualTypeOf<
    Option<string>
  >();
  expectTypeOf(numbers.foldLeft(Nil as List<string>, (xs) => xs.map((s) => s.trim()))).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.foldLeft(Nil, (xs: List<string>, x) => cons(`${x}`, xs))).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.foldLeft(JSON.parse('0'), (sum, x) => sum + x)).toBeAny();
});

test('filter(Boolean) narrows', () => {
  type Maybe = string | null | undefined | false;
  expectTypeOf(({} as Vector<Maybe>).filter(Boolean)).toEqualTypeOf<Vector<string>>();
  expectTypeOf(({} as List<Maybe>).filter(Boolean)).toEqualTypeOf<List<string>>();
  expectTypeOf(({} as View<Maybe>).filter(Boolean)).toEqualTypeOf<View<string>>();
  expectTypeOf(({} as HashSet<Maybe>).filter(Boolean)).toEqualTypeOf<HashSet<string>>();
  expectTypeOf(({} as PriorityQueue<Maybe>).filter(Boolean)).toEqualTypeOf<PriorityQueue<string>>();
  expectTypeOf(({} as AsyncView<Maybe>).filter(Boolean)).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(({} as Option<Maybe>).filter(Boolean)).toEqualTypeOf<Option<string>>();
  expectTypeOf(({} as Range).filter(Boolean)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(({} as Vector<Maybe>).filter((x) => x !== '')).toEqualTypeOf<Vector<Maybe>>();
});

test('a comparator in sortByAll is typed by its key', () => {
  const keys: SortKey<Flight>[] = [(f) => f.delay, [(f) => f.origin, (a: string, b: string) => a.length - b.length]];
  expectTypeOf(
    flights.sortByAll([(f) => f.origin, (a, b) => a.localeCompare(b)], (f) => f.delay, [
      (f) => f.delay,
      (a, b) => b - a,
    ]),
  ).toEqualTypeOf<List<Flight>>();
  flights.sortByAll(...keys);
  flights.sortByAll(
    [(f) => f.delay, 'desc'],
    [(f) => f.origin, new Intl.Collator().compare],
    [(f) => f.delay, P.Ordering.reverse()],
  );
  stream.sortByAll([async (x) => `${x}`, (a, b) => a.localeCompare(b)]);
  const _by = <A, Key>(xs: List<A>, key: (x: A) => Key, order: P.Ordering<Key>) =>
    xs.sortByAll([key, order], [key, 'desc']);
  // @ts-expect-error: the key is a number
  flights.sortByAll([(f) => f.delay, (a: string, b: string) => a.localeCompare(b)]);
});

test('to gives native collections and a PriorityQueue', () => {
  expectTypeOf(numbers.to(Set)).toEqualTypeOf<Set<number>>();
  expectTypeOf(pairs.to(Map)).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(({} as HashMap<string, number>).to(Map)).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(stream.to(Set)).toEqualTypeOf<Promise<Set<number>>>();
  expectTypeOf(numbers.to(PriorityQueue)).toEqualTypeOf<PriorityQueue<number>>();
  // @ts-expect-error: not pairs
  numbers.to(Map);
});

test('getOrElse takes no function that it would call by mistake', () => {
  const [option, either, outcome] = [{} as Option<Handler>, {} as Either<string, Handler>, {} as Try<Handler>];
  const [handler, thunk] = [{} as Handler, () => 1];
  expectTypeOf([option.getOrElse(() => handler), either.getOrElse(() => handler)]).toEqualTypeOf<Handler[]>();
  expectTypeOf([option.getOrElseValue(handler), outcome.getOrElseValue(thunk)]).toEqualTypeOf<Handler[]>();
  expectTypeOf(option.getOrElse(null)).toEqualTypeOf<Handler | null>();
  // @ts-expect-error: it would be called
  option.getOrElse(handler);
  // @ts-expect-error: it would be called
  option.getOrElse(thunk);
  // @ts-expect-error: it would be called
  either.getOrElse(handler);
  // @ts-expect-error: it would be called
  outcome.getOrElse(handler);
  const _orElse = <A>(o: Option<A>, a: A): A => o.getOrElse(a);
});

test('the guards narrow', () => {
  const value = {} as Vector<number> | HashSet<string> | HashMap<string, number> | Option<boolean> | string;
  if (P.isSeq(value)) expectTypeOf(value).toEqualTypeOf<Vector<number>>();
  if (P.isSet(value)) expectTypeOf(value).toEqualTypeOf<HashSet<string>>();
  if (P.isMap(value)) expectTypeOf(value).toEqualTypeOf<HashMap<string, number>>();
  if (!P.isCollection(value)) expectTypeOf(value).toEqualTypeOf<Option<boolean> | string>();
  const parsed: unknown = value;
  if (P.isMap(parsed)) expectTypeOf(parsed.get('a')).toEqualTypeOf<unknown>();
});

test('a union of collections can be folded and scanned', () => {
  const xs = {} as Vector<number> | Vector<string> | List<boolean>;
  expectTypeOf(xs.foldLeft('', (text, x) => `${text}${x}`)).toEqualTypeOf<string>();
  expectTypeOf(xs.foldRight(0, (x, count) => count + +x)).toEqualTypeOf<number>();
  expectTypeOf(xs.scanLeft(0, (count) => count + 1)).toEqualTypeOf<Vector<number> | List<number>>();
  expectTypeOf(xs.scanRight(0, (_, count) => count + 1)).toEqualTypeOf<Vector<number> | List<number>>();
});
