import { Either, Failure, type HashMap, Left, List, None, Option, Right, Some } from 'perennial-collections';
import { Success, Try, type Vector } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

declare const flag: boolean;
declare const list: List<number>;
declare const ages: HashMap<string, number>;
declare const option: Option<number>;
declare const either: Either<string, number>;
declare const attempt: Try<number>;

test('a switch on kind narrows, and is checked for exhaustiveness', () => {
  const content = (x: List<number> | Option<number> | Either<string, number> | Try<number>): number => {
    switch (x.kind) {
      case 'Cons':
        return x.head + content(x.tail);
      case 'Some':
      case 'Right':
      case 'Success':
        return x.value;
      case 'Left':
        return x.value.length;
      case 'Failure':
        expectTypeOf(x.error).toBeUnknown();
        return 0;
      case 'Nil':
      case 'None':
        return 0;
    }
  };
  // @ts-expect-error: Nil is missing
  const first = (xs: List<number>): number => {
    switch (xs.kind) {
      case 'Cons':
        return xs.head;
    }
  };
  expectTypeOf(content(list) + first(list)).toEqualTypeOf<number>();
  // @ts-expect-error: it may be None
  void option.value;
  // @ts-expect-error: it may be a Failure
  void attempt.value;
});

test('the tests narrow too', () => {
  if (option.nonEmpty) expectTypeOf(option.value).toEqualTypeOf<number>();
  if (list.isEmpty) expectTypeOf(list['::'](1)).toEqualTypeOf<List<number>>();
  if (either.isLeft()) expectTypeOf(either.value).toEqualTypeOf<string>();
  else expectTypeOf(either.value).toEqualTypeOf<number>();
  if (attempt.isSuccess()) expectTypeOf(attempt.value).toEqualTypeOf<number>();
});

test('a ternary of the cases has the methods of the whole', () => {
  expectTypeOf((flag ? Some(1) : None).map(String)).toEqualTypeOf<Option<string>>();
  expectTypeOf((flag ? Some(1) : None).getOrElse(0)).toEqualTypeOf<number>();
  expectTypeOf((flag ? Right(1) : Left('no')).map((x) => x > 0)).toEqualTypeOf<Either<string, boolean>>();
  expectTypeOf(
    (flag ? Right(1) : Left('no')).fold(
      (e) => e.length,
      (x) => x,
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf((flag ? Success(1) : Failure('no')).map(String)).toEqualTypeOf<Try<string>>();
  expectTypeOf(option.flatMap((x) => (x ? Some(`${x}`) : None))).toEqualTypeOf<Option<string>>();
  expectTypeOf(either.flatMap((x) => (x ? Right(`${x}`) : Left(x)))).toEqualTypeOf<Either<string | number, string>>();
  expectTypeOf(either.flatMap((x) => (x > 1 ? Right(x) : x ? Left(true) : Left(x)))).toEqualTypeOf<
    Either<string | boolean | number, number>
  >();
  expectTypeOf(attempt.flatMap((x) => (x ? Success(`${x}`) : Failure(x)))).toEqualTypeOf<Try<string>>();
});

test('one case alone has them too', () => {
  expectTypeOf(Some(1).map(String)).toEqualTypeOf<Option<string>>();
  expectTypeOf(Right(1).map(String)).toEqualTypeOf<Either<never, string>>();
  expectTypeOf(Left('no').map(String)).toEqualTypeOf<Either<string, string>>();
  expectTypeOf(Left('no').mapLeft((e) => e.length)).toEqualTypeOf<Either<number, never>>();
  expectTypeOf(Right(1).swap()).toEqualTypeOf<Either<number, never>>();
  expectTypeOf(Right(1).flatMap(() => either)).toEqualTypeOf<Either<string, number>>();
  expectTypeOf(None.orElse(option)).toEqualTypeOf<Option<number>>();
  expectTypeOf(Failure('no').orElse(attempt)).toEqualTypeOf<Try<number>>();
});

test('they are covariant', () => {
  expectTypeOf(option).toExtend<Option<number | string>>();
  expectTypeOf(either).toExtend<Either<unknown, number | null>>();
  expectTypeOf(attempt).toExtend<Try<unknown>>();
  expectTypeOf(option).not.toExtend<Option<string>>();
  expectTypeOf(either).not.toExtend<Either<number, string>>();
});

test('fallbacks widen, and may be thunks', () => {
  expectTypeOf(Option(ages.get('a'))).toEqualTypeOf<Option<number>>();
  expectTypeOf(Option.when(flag, () => 1)).toEqualTypeOf<Option<number>>();
  expectTypeOf(option.getOrElse(null)).toEqualTypeOf<number | null>();
  expectTypeOf(option.getOrElse(() => flag)).toEqualTypeOf<number | boolean>();
  expectTypeOf(
    option.getOrElse(() => {
      throw new Error('missing');
    }),
  ).toEqualTypeOf<number>();
  expectTypeOf(option.fold(() => 'none', String)).toEqualTypeOf<string>();
  expectTypeOf(option.orElse(() => Some('a'))).toEqualTypeOf<Option<number | string>>();
  expectTypeOf(option.toRight(() => new Error('missing'))).toEqualTypeOf<Either<Error, number>>();
  expectTypeOf(either.orElse(() => Left(flag))).toEqualTypeOf<Either<boolean, number>>();
  expectTypeOf(either.filterOrElse((x) => x > 0, flag)).toEqualTypeOf<Either<string | boolean, number>>();
  expectTypeOf(attempt.recover(() => null)).toEqualTypeOf<Try<number | null>>();
  expectTypeOf(attempt.toEither()).toEqualTypeOf<Either<unknown, number>>();
  expectTypeOf(Some(option).flatten()).toEqualTypeOf<Option<number>>();
  expectTypeOf(Right(either).flatten()).toEqualTypeOf<Either<string, number>>();
  // @ts-expect-error: not nested
  option.flatten();
  // @ts-expect-error: not an Option
  option.flatMap(() => list);
  // @ts-expect-error: it could never be there
  option.contains('a');
  // @ts-expect-error: it could never be there
  either.contains('a');
});

test('traverse and sequence keep the kind of the source', () => {
  expectTypeOf(Option.traverse(list, (x) => (x ? Some(`${x}`) : None))).toEqualTypeOf<Option<List<string>>>();
  expectTypeOf(Option.traverse([1], Option)).toEqualTypeOf<Option<number[]>>();
  expectTypeOf(Option.traverse(ages, ([, age]) => Some(age))).toEqualTypeOf<Option<Vector<number>>>();
  expectTypeOf(Option.sequence(List.of(option, None))).toEqualTypeOf<Option<List<number>>>();
  expectTypeOf(Either.traverse(list, (x) => (x ? Right(x) : Left(`${x}`)))).toEqualTypeOf<
    Either<string, List<number>>
  >();
  expectTypeOf(Either.sequence([Right(1), Left('no')])).toEqualTypeOf<Either<string, number[]>>();
  expectTypeOf(Try.traverse(list.toVector(), (x) => Try(() => `${x}`))).toEqualTypeOf<Try<Vector<string>>>();
  expectTypeOf(Try.sequence(new Set([attempt]))).toEqualTypeOf<Try<number[]>>();
  // @ts-expect-error: not Options
  Option.sequence([either]);
});
