/** Option, Either and Try. Each row is an expression and the text of its result. */
import {
  Either,
  Failure,
  Left,
  NoSuchElementError,
  None,
  Option,
  Right,
  Some,
  Success,
  Try,
} from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { KINDS, numberOf, ofNumbers, upTo } from '../support/kinds.js';
import { counted, probe } from '../support/probes.js';
import { resultsOf, shapeOf } from '../support/shapes.js';

const never = () => expect.unreachable();
const raise = (error) => () => {
  throw error;
};
const next = (x) => x + 1;
const odd = (x) => x % 2;
const even = (x) => !odd(x);

/** Rows of a method's name, its arguments, and the text of the result for each receiver. */
function table(receivers, rows) {
  test.each(rows)('%s', (method, args, ...expected) => {
    expect(receivers.map((receiver) => String(receiver[method](...args)))).toEqual(expected);
  });
}

describe('Option', () => {
  table(
    [Some(1), None],
    [
      ['getOrElse', [0], '1', '0'],
      ['getOrElse', [() => 0], '1', '0'],
      ['orElse', [Some(2)], 'Some(1)', 'Some(2)'],
      ['orNull', [], '1', 'null'],
      ['orUndefined', [], '1', 'undefined'],
      ['fold', [() => 0, next], '2', '0'],
      ['map', [() => null], 'Some(null)', 'None'],
      ['flatMap', [(x) => Some(x + 1)], 'Some(2)', 'None'],
      ['flatMap', [() => None], 'None', 'None'],
      ['filter', [odd], 'Some(1)', 'None'],
      ['filter', [even], 'None', 'None'],
      ['filterNot', [odd], 'None', 'None'],
      ['filterNot', [even], 'Some(1)', 'None'],
      ['withFilter', [even], 'None', 'None'],
      ['exists', [odd], 'true', 'false'],
      ['forall', [even], 'false', 'true'],
      ['contains', [1], 'true', 'false'],
      ['contains', [undefined], 'false', 'false'],
      ['zip', [Some(2)], 'Some([1, 2])', 'None'],
      ['zip', [None], 'None', 'None'],
      ['toRight', ['no'], 'Right(1)', 'Left(no)'],
      ['toLeft', ['no'], 'Left(1)', 'Right(no)'],
      ['toList', [], 'List(1)', 'List()'],
      ['toVector', [], 'Vector(1)', 'Vector()'],
    ],
  );

  test('is None only for null and undefined', () => {
    expect([null, undefined, 0, '', false, NaN].map((x) => Option(x).kind)).toEqual([
      'None',
      'None',
      'Some',
      'Some',
      'Some',
      'Some',
    ]);
    expect([Some(undefined).nonEmpty, Some(undefined).isEmpty, None.nonEmpty, None.isEmpty]).toEqual([
      true,
      false,
      false,
      true,
    ]);
    expect(
      [Option.when(true, () => 1), Option.when(false, never), Some(Some(1)).flatten(), Some(None).flatten()].join(),
    ).toBe('Some(1),None,Some(1),None');
  });

  test('gives its value, iterates and serialises', () => {
    expect([Some(1).get(), [...Some(1)], [...None], Some(1).toArray()]).toEqual([1, [1], [], [1]]);
    expect(() => None.get()).toThrow(NoSuchElementError);
    expect(JSON.stringify([Some(1), None, Some(Some(new Date(0)))])).toBe('[1,null,"1970-01-01T00:00:00.000Z"]');
  });

  test('does not call a function that it holds', () => expect(Some(never).getOrElse(0)).toBe(never));
});

describe('Either', () => {
  table(
    [Right(1), Left(5)],
    [
      ['isRight', [], 'true', 'false'],
      ['isLeft', [], 'false', 'true'],
      ['fold', [(x) => -x, next], '2', '-5'],
      ['map', [next], 'Right(2)', 'Left(5)'],
      ['mapLeft', [next], 'Right(1)', 'Left(6)'],
      ['flatMap', [Left], 'Left(1)', 'Left(5)'],
      ['filterOrElse', [even, 'odd'], 'Left(odd)', 'Left(5)'],
      ['filterOrElse', [odd, never], 'Right(1)', 'Left(5)'],
      ['getOrElse', [0], '1', '0'],
      ['orElse', [() => Left(0)], 'Right(1)', 'Left(0)'],
      ['swap', [], 'Left(1)', 'Right(5)'],
      ['merge', [], '1', '5'],
      ['exists', [odd], 'true', 'false'],
      ['forall', [even], 'false', 'true'],
      ['contains', [5], 'false', 'false'],
      ['contains', [1], 'true', 'false'],
      ['toOption', [], 'Some(1)', 'None'],
      ['toTry', [], 'Success(1)', 'Failure(5)'],
    ],
  );

  test('cond and flatten', () => {
    expect(
      [
        Either.cond(true, 1, never),
        Either.cond(false, never, 2),
        Right(Left(3)).flatten(),
        Left(Right(4)).flatten(),
      ].join(),
    ).toBe('Right(1),Left(2),Left(3),Left(Right(4))');
  });
});

describe('Try', () => {
  table(
    [Success(1), Failure(5)],
    [
      ['isSuccess', [], 'true', 'false'],
      ['isFailure', [], 'false', 'true'],
      ['getOrElse', [0], '1', '0'],
      ['orElse', [() => Success(0)], 'Success(1)', 'Success(0)'],
      ['orElse', [raise(9)], 'Success(1)', 'Failure(9)'],
      ['fold', [(x) => -x, next], '2', '-5'],
      ['fold', [(x) => -x, raise(9)], '-9', '-5'],
      ['map', [next], 'Success(2)', 'Failure(5)'],
      ['map', [raise(9)], 'Failure(9)', 'Failure(5)'],
      ['flatMap', [Failure], 'Failure(1)', 'Failure(5)'],
      ['flatMap', [raise(9)], 'Failure(9)', 'Failure(5)'],
      ['filter', [odd], 'Success(1)', 'Failure(5)'],
      ['withFilter', [raise(9)], 'Failure(9)', 'Failure(5)'],
      ['recover', [next], 'Success(1)', 'Success(6)'],
      ['recover', [raise(9)], 'Success(1)', 'Failure(9)'],
      ['recoverWith', [(e) => Failure(e + 1)], 'Success(1)', 'Failure(6)'],
      ['transform', [Failure, Success], 'Failure(1)', 'Success(5)'],
      ['transform', [raise(8), raise(9)], 'Failure(8)', 'Failure(9)'],
      ['toOption', [], 'Some(1)', 'None'],
      ['toEither', [], 'Right(1)', 'Left(5)'],
    ],
  );

  test('catches whatever is thrown, and get throws it again', () => {
    expect(
      [
        Try(() => 1),
        Try(raise(undefined)),
        Success(Failure(2)).flatten(),
        Failure(3).flatten(),
        Failure(4).failed(),
      ].join(),
    ).toBe('Success(1),Failure(undefined),Failure(2),Failure(3),Success(4)');
    const error = new SyntaxError();
    expect(() => Try(raise(error)).get()).toThrow(error);
    expect(() => Success(1).forEach(raise(error))).toThrow(error);
    for (const failure of [Success(1).filter(even), Success(1).failed()])
      expect(failure.error).toBeInstanceOf(NoSuchElementError);
  });
});

describe.each([
  ['Option', Option, Some, None],
  ['Either', Either, Right, Left('no')],
  ['Try', Try, Success, Failure('no')],
])('%s', (name, Companion, good, bad) => {
  test('calls a function only for the case that needs it', () => {
    const seen = [];
    good(1).forEach((...args) => seen.push(args));
    bad.forEach((...args) => seen.push(args));
    expect(seen).toEqual([[1]]);
    expect([bad.map(never), bad.flatMap(never), good(1).orElse(never), good(1).getOrElse(never)]).toEqual([
      bad,
      bad,
      good(1),
      1,
    ]);
  });

  test('refuses a step that gives something else', () => {
    for (const method of ['map', 'flatMap', 'forEach'])
      expect(() => bad[method](7)).toThrow(new RegExp(`^${method}: .*7`));
    expect(() => good(1).flatMap(() => 7)).toThrow(/^flatMap: .*7/);
    expect(() => good(7).flatten()).toThrow(/^flatten: .*7/);
    expect(() => Companion.sequence([7])).toThrow(new RegExp(`^${name}.sequence: .*7`));
    expect(() => Companion.traverse(7, good)).toThrow(new RegExp(`^${name}.traverse: .*7`));
  });

  test.each(KINDS)('traverse keeps the kind of a %s', (kind) => {
    const xs = ofNumbers(kind, upTo(5));
    expect(shapeOf(Companion.traverse(xs, (x) => good(numberOf(x) + 1)).value)).toEqual(
      resultsOf(kind).reshaped([...xs].map((x) => numberOf(x) + 1)),
    );
  });

  test('traverse stops at the first failure, and closes its source', () => {
    const source = probe();
    const f = counted((x) => (x < 2 ? good(x) : bad));
    expect(Companion.traverse(source, f)).toBe(bad);
    expect([f.calls, source.pulled, source.closed]).toEqual([3, 3, 1]);
  });

  test('sequence gives an array for an array, of any length', () => {
    expect([
      Companion.sequence([]),
      Companion.sequence([good(1), good(2)]),
      Companion.sequence([good(1), bad]),
    ]).toEqual([good([]), good([1, 2]), bad]);
    expect(Companion.sequence(Array(1e6).fill(good(1))).value.length).toBe(1e6);
  });
});
