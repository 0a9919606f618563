import { type Either, For, HashMap, HashSet, LazyList, Left, List, None, type Option } from 'perennial-collections';
import { Range, Right, Some, SortedSet, Try, Vector, View } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

const xs = List.of(1, 2);
declare const parsed: Either<'syntax', number>;

test('the result has the kind of the first generator', () => {
  const text = ({ x }: { x: number }) => `${x}`;
  expectTypeOf(For('x', xs).yield(text)).toEqualTypeOf<List<string>>();
  expectTypeOf(For('x', Range.inclusive(1, 2)).yield(text)).toEqualTypeOf<Vector<string>>();
  expectTypeOf(For('x', LazyList.of(1)).yield(text)).toEqualTypeOf<LazyList<string>>();
  expectTypeOf(For('x', View.of(1)).yield(text)).toEqualTypeOf<View<string>>();
  expectTypeOf(For('x', SortedSet.of(1)).yield(text)).toEqualTypeOf<SortedSet<string>>();
  expectTypeOf(For('x', Some(1)).yield(text)).toEqualTypeOf<Option<string>>();
  expectTypeOf(For('x', Try(Math.random)).yield(text)).toEqualTypeOf<Try<string>>();
  expectTypeOf(For('x', parsed).yield(text)).toEqualTypeOf<Either<'syntax', string>>();
  const swapped = For('e', HashMap.of(['a', 1])).yield(({ e }) => [e[1], e[0]]);
  expectTypeOf(swapped).toEqualTypeOf<HashMap<number, string>>();
});

test('later clauses see earlier names', () => {
  For('x', Vector.of(1))
    .for('y', ({ x }) => HashSet.of(x.toFixed()))
    .let('z', ({ y }) => y.length > 0)
    .if(({ z }) => z)
    .for('w', ({ x }) => (x ? Some([x]) : None))
    .forEach((scope) => {
      expectTypeOf(scope).toEqualTypeOf<Readonly<{ x: number; y: string; z: boolean; w: number[] }>>();
    });
  // @ts-expect-error: y is not bound yet
  For('x', xs).for('y', ({ y }) => [y]);
});

test('a type guard narrows the scope', () => {
  const strings = For('x', List.of<string | number>(1)).if((s): s is { x: string } => typeof s.x === 'string');
  expectTypeOf(strings.yield(({ x }) => x)).toEqualTypeOf<List<string>>();
});

test('the types of Left accumulate', () => {
  const result = For('x', parsed)
    .for('y', ({ x }) => (x ? Right(1 / x) : Left('zero' as const)))
    .for('z', () => Right('fine'))
    .yield(({ y, z }) => z.repeat(y));
  expectTypeOf(result).toEqualTypeOf<Either<'syntax' | 'zero', string>>();
});

test('what Scala refuses does not compile', () => {
  // @ts-expect-error: a guard on an Either
  For('x', parsed).if(() => true);
  // @ts-expect-error: a List after an Option
  For('x', Some(1)).for('y', () => xs);
  // @ts-expect-error: an Option after an Either
  For('x', parsed).for('y', () => Some(1));
  // @ts-expect-error: an Either after a List
  For('x', xs).for('y', () => parsed);
  // @ts-expect-error: a repeated name
  For('x', xs).for('x', () => xs);
  // @ts-expect-error: a repeated name
  For('x', xs).let('x', () => 1);
  // @ts-expect-error: a map holds pairs
  For('e', HashMap.of(['a', 1])).yield(() => 1);
  // @ts-expect-error: an array has no kind
  For('x', [1]);
});

test('generic code needs no annotation', () => {
  const twice = <E, A>(result: Either<E, A>): Either<E, [A, A]> =>
    For('x', result)
      .for('y', () => result)
      .yield(({ x, y }) => [x, y]);
  expectTypeOf(twice(parsed)).toEqualTypeOf<Either<'syntax', [number, number]>>();
});
