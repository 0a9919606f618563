import { None, Some, Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { KEYED, LAZY_SEQS, MAPS, OPEN_SEQS, SETS, classOf, elementFor, upTo } from '../support/kinds.js';
import { counted } from '../support/probes.js';
import { agree, shape, shapeOf } from '../support/shapes.js';

describe.each([...OPEN_SEQS, ...KEYED])('%s', (kind) => {
  const Kind = classOf(kind);
  const elements = (numbers) => numbers.map((number) => elementFor(kind, number));
  const holds = (xs, expected) => agree(shapeOf(xs), shape(kind, expected), expected);

  test('empty, of and from', () => {
    holds(Kind.empty(), []);
    holds(Kind.of(), []);
    for (const numbers of [[], [5], [3, 1, 3], upTo(32), upTo(33), upTo(1057).reverse()]) {
      const xs = elements(numbers);
      holds(Kind.of(...xs), xs);
      for (const source of [xs, xs.values(), Vector.from(xs), Kind.from(xs)]) holds(Kind.from(source), xs);
    }
    expect(Kind.empty()).toBeInstanceOf(Kind);
  });

  test('from reads back toJSON', () => {
    const xs = elements([3, 1, 2]);
    holds(Kind.from(JSON.parse(JSON.stringify(Kind.from(xs)))), xs);
  });

  test('a builder adds, chains, and starts from a collection', () => {
    const [a, b, c] = elements([3, 1, 2]);
    holds(Kind.builder().result(), []);
    holds(Kind.builder().add(a).addAll([b, c, a]).result(), [a, b, c, a]);
    holds(
      Kind.of(a)
        .toBuilder()
        .addAll(new Set([b, c]))
        .result(),
      [a, b, c],
    );
  });
});

describe.each([...OPEN_SEQS, ...SETS])('%s', (kind) => {
  const Kind = classOf(kind);

  test('from reads a string by code point, and a typed array', () => {
    expect(shapeOf(Kind.from('a😀'))).toEqual(shapeOf(Kind.of('a', '😀')));
    expect(shapeOf(Kind.from(Uint8Array.of(2, 1)))).toEqual(shape(kind, [2, 1]));
  });

  test('from reads the holes of an array as undefined', () => {
    for (const size of [1, 3, 40]) {
      const xs = Kind.from(Array(size));
      const expected = Array(SETS.includes(kind) ? 1 : size).fill(undefined);
      expect(xs.toArray()).toStrictEqual(expected);
      expect(xs.mkString()).toBe('undefined'.repeat(expected.length));
    }
  });
});

describe.each(OPEN_SEQS)('%s', (kind) => {
  const Kind = classOf(kind);
  const next = () => {
    let n = 0;
    return () => n++;
  };

  test.each([
    ['fill with a value', () => Kind.fill(3, 7), [7, 7, 7]],
    ['fill with a function', () => Kind.fill(3, next()), [0, 1, 2]],
    ['fill with a negative size', () => Kind.fill(-1, 7), []],
    ['tabulate', () => Kind.tabulate(3, (...args) => args), [[0], [1], [2]]],
    ['range', () => Kind.range(2, 5), [2, 3, 4]],
    ['range with a step', () => Kind.range(5, -2, -3), [5, 2, -1]],
    ['range the wrong way', () => Kind.range(5, 2), []],
    ['iterate', () => Kind.iterate(1, 4, (x) => 2 * x), [1, 2, 4, 8]],
    ['iterate nothing', () => Kind.iterate(1, 0, (x) => 2 * x), []],
    ['unfold', () => Kind.unfold(3, (n) => (n ? Some([-n, n - 1]) : None)), [-3, -2, -1]],
    ['concat', () => Kind.concat([1], Vector.of(2), None, Some(3), [4].values()), [1, 2, 3, 4]],
    ['concat of nothing', () => Kind.concat(), []],
  ])('%s', (_, create, expected) => expect(shapeOf(create())).toEqual(shape(kind, expected)));

  test('iterate does not compute past its last element', () => {
    const f = counted((x) => x + 1);
    Kind.iterate(0, 4, f).toArray();
    expect(f.calls).toBe(3);
  });

  if (LAZY_SEQS.includes(kind)) {
    test('endless factories', () => {
      for (const xs of [
        Kind.continually(next()),
        Kind.iterate(0, (x) => x + 1),
        Kind.range(0, Infinity),
        Kind.defer(() => upTo(9)),
      ]) {
        expect(shapeOf(xs.take(3))).toEqual(shape(kind, [0, 1, 2]));
      }
    });
  }
});

test.each(MAPS)('%s.fromObject reads own enumerable properties', (kind) => {
  const source = Object.create({ inherited: 0 }, { hidden: { value: 0 }, a: { value: 1, enumerable: true } });
  expect(shapeOf(classOf(kind).fromObject(source))).toEqual(shape(kind, [['a', 1]]));
  for (const bad of [null, 3, new Map(), []]) expect(() => classOf(kind).fromObject(bad)).toThrow(/fromObject/);
});
