import { type Either, Failure, type HashMap, type LazyList, Left, List, Nil, None } from 'perennial-collections';
import { type Option, type Range, Right, Some, Success, type Try, Vector, cons } from 'perennial-collections';
import { $, _, cases, destructure, is, match, oneOf, rest, when } from 'perennial-collections/match';
import { expectTypeOf, test } from 'vitest';

declare const list: List<number>;
declare const vector: Vector<number>;
declare const option: Option<number>;
declare const either: Either<string, number>;
declare const attempt: Try<number>;
declare const nested: Option<Either<string, number>>;
declare const anything: unknown;
declare const text: string;
declare const flag: boolean;
declare const shape: { type: 'circle'; size: number } | { type: 'label'; size: string; bold?: boolean };

const ok = () => 0;
const isString = (x: unknown): x is string => typeof x === 'string';

test('a sequence pattern binds elements, and a rest of the same kind', () => {
  const ends = [$('x'), rest($('xs'))] as const;
  expectTypeOf(destructure(list, ends)).toEqualTypeOf<Readonly<{ x: number; xs: List<number> }>>();
  expectTypeOf(destructure(vector, ends).xs).toEqualTypeOf<Vector<number>>();
  expectTypeOf(destructure(anything as LazyList<string>, ends).xs).toEqualTypeOf<LazyList<string>>();
  expectTypeOf(destructure(anything as Range, ends).xs).toEqualTypeOf<Range>();
  expectTypeOf(destructure(text, ends)).toEqualTypeOf<Readonly<{ x: string; xs: string }>>();
  expectTypeOf(destructure(list.toArray(), ends)).toEqualTypeOf<Readonly<{ x: number; xs: number[] }>>();
  expectTypeOf(destructure([text, flag], ends)).toEqualTypeOf<Readonly<{ x: string; xs: [boolean] }>>();
  expectTypeOf(destructure(list, is(cons, _, $('xs'))).xs).toEqualTypeOf<List<number>>();
  expectTypeOf(destructure(vector, [rest($('init')), $('last')])).toEqualTypeOf<
    Readonly<{ init: Vector<number>; last: number }>
  >();
  expectTypeOf(destructure([text, 0, flag], [$('a'), rest(), $('b')])).toEqualTypeOf<
    Readonly<{ a: string; b: boolean }>
  >();
  // @ts-expect-error: not bound
  void destructure(list, ends).y;
});

test('patterns nest, and narrow what they bind', () => {
  expectTypeOf(destructure(nested, is(Some, is(Left, $('e')))).e).toEqualTypeOf<string>();
  expectTypeOf(destructure(nested, is(Some, $('r', is(Right)))).r).toEqualTypeOf<Right<number, string>>();
  expectTypeOf(destructure(attempt, is(Failure, $('e'))).e).toEqualTypeOf<unknown>();
  expectTypeOf(destructure(shape, { type: 'label', size: $('size') }).size).toEqualTypeOf<string>();
  expectTypeOf(destructure(shape, { size: $('size') }).size).toEqualTypeOf<string | number>();
  expectTypeOf(destructure(shape, { size: $('size', when(isString)) }).size).toEqualTypeOf<string>();
  expectTypeOf(destructure(text, $('s', oneOf('a', 'b'))).s).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(destructure(either, oneOf(is(Left, $('x')), is(Right, $('x')))).x).toEqualTypeOf<string | number>();
  expectTypeOf(destructure(option, oneOf(is(Some, $('x')), None)).x).toEqualTypeOf<number | undefined>();
});

test('an unknown value is narrowed, and never to any', () => {
  expectTypeOf(destructure(anything, $('x', is(Number))).x).toEqualTypeOf<number>();
  expectTypeOf(destructure(anything, $('x', is(Boolean))).x).toEqualTypeOf<boolean>();
  expectTypeOf(destructure(anything, $('x', is(BigInt))).x).toEqualTypeOf<bigint>();
  expectTypeOf(destructure(anything, $('x', is(Date))).x).toEqualTypeOf<Date>();
  expectTypeOf(destructure(anything, $('x', is(Error))).x).toEqualTypeOf<Error>();
  expectTypeOf(destructure(anything, $('x', is(Set))).x).toEqualTypeOf<Set<unknown>>();
  expectTypeOf(destructure(anything, $('x', is(Vector))).x).toEqualTypeOf<Vector<unknown>>();
  expectTypeOf(destructure(anything, $('x', is(List))).x).toEqualTypeOf<List<unknown>>();
  expectTypeOf(destructure(anything, is(Some, $('x'))).x).toEqualTypeOf<unknown>();
  expectTypeOf(destructure(anything, [$('x'), _]).x).toEqualTypeOf<unknown>();
  expectTypeOf(destructure(anything, { user: { name: $('x', is(String)) } }).x).toEqualTypeOf<string>();
  expectTypeOf(destructure(vector as Vector<number> | string, $('x', is(Vector))).x).toEqualTypeOf<Vector<number>>();
});

test('extractors give their own types', () => {
  const Even = { unapply: (n: number) => n % 2 === 0 };
  const Half = { unapply: (n: number) => (n % 2 ? None : Some(n / 2)) };
  const Sized = { unapply: (s: string) => Some([s, s.length] as const) };
  const Path = { unapplySeq: (s: string) => Some(List.from(s.split('/'))) };
  expectTypeOf(destructure(list, [$('n', is(Even))]).n).toEqualTypeOf<number>();
  expectTypeOf(destructure(option, is(Some, is(Half, $('n')))).n).toEqualTypeOf<number>();
  expectTypeOf(destructure(text, is(Sized, $('s'), $('n')))).toEqualTypeOf<Readonly<{ s: string; n: number }>>();
  expectTypeOf(destructure(text, is(Path, $('a'), rest($('more'))))).toEqualTypeOf<
    Readonly<{ a: string; more: List<string> }>
  >();
  expectTypeOf(destructure(anything, $('all', is(/(a)/, $('a'))))).toEqualTypeOf<
    Readonly<{ all: string; a: string }>
  >();
  // @ts-expect-error: it takes numbers
  destructure(text, is(Half, _));
  // @ts-expect-error: it might be given a string
  destructure(shape, { size: is(Even) });
  // @ts-expect-error: it gives two values
  destructure(text, is(Sized, _, _, _));
  // @ts-expect-error: it gives no value
  is(Even, _);
  // @ts-expect-error: it has one value
  is(Some, _, _);
  // @ts-expect-error: a test goes in when
  is(isString);
});

test('a pattern that can never match does not compile', () => {
  // @ts-expect-error: not an Either
  match(option).case(is(Left, _), ok);
  // @ts-expect-error: not a string
  match(option).case(is(Some, 'a'), ok);
  // @ts-expect-error: no such type
  match(shape).case({ type: 'square' }, ok);
  // @ts-expect-error: no such field
  match(shape).case({ sise: _ }, ok);
  // @ts-expect-error: a pair
  match([text, flag]).case([_], ok);
  // @ts-expect-error: not a sequence
  match(anything as HashMap<string, number>).case([_], ok);
  // @ts-expect-error: a function is no pattern
  match(option).case(Some, ok);
});

test('the result is the union of the handlers, and the default gets what is left', () => {
  const result = match(either)
    .case(
      is(Right, $('n')),
      ({ n }) => n > 0,
      ({ n }, whole) => n + whole.value,
    )
    .case(is(Right), () => null)
    .otherwise((left) => left.value);
  expectTypeOf(result).toEqualTypeOf<number | null | string>();
  expectTypeOf(match(option).case(is(Some, 1), ok).orThrow()).toEqualTypeOf<number>();
});

test('exhaustive compiles when every case is there', () => {
  match(list)
    .case(Nil, ok)
    .case(is(cons, _, _), ok)
    .exhaustive();
  match(list).case([_], ok).case([_, _, rest()], ok).case([], ok).exhaustive();
  match(list)
    .case(Nil, ok)
    .case(is(cons, _, Nil), ok)
    .case([_, _, rest()], ok)
    .exhaustive();
  match(vector).case([rest(), _], ok).case([], ok).exhaustive();
  match(text).case([], ok).case([_, rest()], ok).exhaustive();
  match(option)
    .case(None, ok)
    .case(is(Some, $('x')), ok)
    .exhaustive();
  match(either)
    .case(oneOf(is(Left), is(Right)), ok)
    .exhaustive();
  match(attempt).case(is(Success, _), ok).case(is(Failure, _), ok).exhaustive();
  match(nested)
    .case(is(Some, is(Left)), ok)
    .case(None, ok)
    .case(is(Some, is(Right)), ok)
    .exhaustive();
  match([option, flag])
    .case([None, _], ok)
    .case([_, true], ok)
    .case([is(Some), false], ok)
    .exhaustive();
  match(shape)
    .case({ type: 'circle' }, ok)
    .case({ size: when(isString) }, ok)
    .exhaustive();
  match(shape.size).case(is(String), ok).case(is(Number), ok).exhaustive();
  match(anything).case(_, ok).exhaustive();
});

test('and not when one is missing', () => {
  match(list)
    .case(is(cons, _, _), ok)
    // @ts-expect-error: Nil
    .exhaustive();
  // @ts-expect-error: one element
  match(list).case([], ok).case([_, _, rest()], ok).exhaustive();
  // @ts-expect-error: two elements
  match(vector).case([], ok).case([_], ok).exhaustive();
  // @ts-expect-error: None
  match(option).case(is(Some, _), ok).exhaustive();
  // @ts-expect-error: other numbers
  match(option).case(None, ok).case(is(Some, 1), ok).exhaustive();
  // @ts-expect-error: other numbers
  match(option).case(None, ok).case(Some(1), ok).exhaustive();
  // @ts-expect-error: the guard may fail
  match(option).case(None, ok).case(is(Some), ok, ok).exhaustive();
  // @ts-expect-error: Left
  match(either).case(is(Right), ok).exhaustive();
  // @ts-expect-error: Failure
  match(attempt).case(is(Success), ok).exhaustive();
  match(nested)
    .case(is(Some, is(Left)), ok)
    .case(None, ok)
    // @ts-expect-error: Some(Right)
    .exhaustive();
  // @ts-expect-error: [Some, false]
  match([option, flag]).case([None, _], ok).case([_, true], ok).exhaustive();
  // @ts-expect-error: bold is optional
  match(shape).case({ type: 'circle' }, ok).case({ bold: _ }, ok).exhaustive();
  // @ts-expect-error: a variable is one string of many
  match(text).case(text, ok).exhaustive();
  // @ts-expect-error: a variable is one boolean of two
  match(flag).case(flag, ok).exhaustive();
  // @ts-expect-error: a RegExp may fail
  match(text).case(/.*/, ok).exhaustive();
  // @ts-expect-error: numbers
  match(anything).case({}, ok).case([rest()], ok).exhaustive();
});

test('generic code needs no annotation either', () => {
  const lastOf = <A>(xs: List<A>): Option<A> =>
    match(xs)
      .case(Nil, () => None)
      .case([$('only')], ({ only }) => Some(only))
      .case(is(cons, _, $('tail')), ({ tail }) => lastOf(tail))
      .exhaustive();
  const both = <A, B>(a: Option<A>, b: Vector<B>, test: (a: A) => boolean): (A | B)[] =>
    match([a, b])
      .case([is(Some, $('x', when(test))), [$('y'), rest()]], ({ x, y }) => [x, y])
      .otherwise(() => []);
  expectTypeOf(lastOf(list)).toEqualTypeOf<Option<number>>();
  expectTypeOf(both(option, vector, Boolean)).toEqualTypeOf<number[]>();
});

test('a partial function takes its input from where it is used', () => {
  const results = Vector.of(either);
  expectTypeOf(results.collect(cases((c) => c.case(is(Left, $('e')), ({ e }) => e)))).toEqualTypeOf<Vector<string>>();
  expectTypeOf(results.collectFirst(cases((c) => c.case(is(Right, $('n')), ({ n }) => n)))).toEqualTypeOf<
    Option<number>
  >();
  const lefts = cases<typeof either>().case(is(Left, $('e')), ({ e }) => e);
  expectTypeOf(results.collect(lefts.orElse(cases().case(_, () => null)))).toEqualTypeOf<Vector<string | null>>();
  // @ts-expect-error: it takes an Either
  list.collect(lefts);
});

test('enums, null and undefined are cases too', () => {
  enum Suit {
    Hearts,
    Spades,
  }
  const hearts = match(anything as Suit).case(Suit.Hearts, ok);
  hearts.case(Suit.Spades, ok).exhaustive();
  // @ts-expect-error: Spades
  hearts.exhaustive();
  const present = match(anything as string | null | undefined).case(oneOf(null, undefined), ok);
  expectTypeOf(present.otherwise((s) => s)).toEqualTypeOf<string | number>();
});
