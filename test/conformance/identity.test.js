/** No change, same object; and the methods whose results no array model gives. */
import { List, Nil, Range, SortedSet, Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import {
  KINDS,
  MAPS,
  SEQS,
  SETS,
  STRICT,
  STRICT_SEQS,
  classOf,
  elementFor,
  isMap,
  kindOf,
  make,
  numberOf,
  ofNumbers,
  upTo,
} from '../support/kinds.js';
import { seeded } from '../support/random.js';
import { order, resultsOf, shapeOf } from '../support/shapes.js';

const SIZES = [0, 1, 9, 33, 1100];

describe('no change, same object', () => {
  const unchanging = (kinds, edits) =>
    describe.each(kinds)('%s', (kind) => {
      test.each(Object.entries(edits))('%s', (_, edit) => {
        for (const size of SIZES) {
          const emptied = ofNumbers(kind, upTo(size)).filter(() => false);
          for (const xs of [ofNumbers(kind, upTo(size)), emptied])
            expect(edit(xs, kind) === xs, `size ${xs.size}`).toBe(true);
        }
      });
    });

  unchanging(STRICT, {
    'take all': (xs) => xs.take(xs.size),
    'take Infinity': (xs) => xs.take(Infinity),
    'drop 0': (xs) => xs.drop(0),
    'drop -1': (xs) => xs.drop(-1),
  });

  // Whatever is not a cut of a Range is a Vector.
  unchanging(
    STRICT.filter((kind) => kind !== 'Range'),
    {
      filter: (xs) => xs.filter(() => true),
      filterNot: (xs) => xs.filterNot(() => false),
      'concat an empty array': (xs) => xs.concat([]),
      'concat an empty one of its kind': (xs, kind) => xs.concat(classOf(kind).empty()),
      'concat an empty iterator': (xs) => xs.concat([].values()),
    },
  );

  unchanging(STRICT_SEQS, {
    updated: (xs) => upTo(xs.size).reduce((ys, i) => ys.updated(i, i), xs),
    'updated with NaN': (xs) => {
      const ys = xs.appended(NaN);
      return ys.updated(xs.size, NaN) === ys && xs;
    },
  });

  unchanging(SETS, {
    incl: (xs) => upTo(xs.size).reduce((ys, i) => ys.incl(i), xs),
    excl: (xs) => xs.excl(-1),
    'concat itself': (xs) => xs.concat(xs),
    'concat a copy': (xs, kind) => xs.concat(make(kind, [...xs].reverse())),
    'concat a subset': (xs) => xs.concat(xs.filter((x) => x % 3)),
    'diff nothing': (xs) => xs.diff(xs.take(0)),
  });

  unchanging(MAPS, {
    updated: (xs) => upTo(xs.size).reduce((ys, i) => ys.updated(i, i * 10), xs),
    removed: (xs) => xs.removed(-1),
    'concat a copy': (xs, kind) => xs.concat(make(kind, [...xs].reverse())),
    'concat its entries': (xs) => xs.concat([...xs]),
  });

  test.each(MAPS)('the key set of a %s', (kind) => {
    const keys = ofNumbers(kind, upTo(40)).keySet();
    expect([keys.incl(7), keys['+'](7), keys.concat([7]), keys.union(keys)].map((xs) => xs === keys)).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });
});

describe.each(KINDS)('%s', (kind) => {
  const xs = ofNumbers(kind, upTo(10));
  const as = resultsOf(kind);

  test('withFilter gives what filter gives', () => {
    const kept = xs.withFilter((x) => numberOf(x) % 2).withFilter((x) => numberOf(x) > 3);
    const expected = [...xs].filter((x) => [5, 7, 9].includes(numberOf(x)));
    expect(shapeOf(kept.map((x) => x))).toEqual(as.same(expected));
    expect(shapeOf(kept.flatMap((x) => [x, x]))).toEqual(as.same(expected.flatMap((x) => [x, x])));
    const seen = [];
    kept.forEach((...args) => seen.push(args));
    expect(seen).toEqual(expected.map((x) => (isMap(kind) ? x.toReversed() : [x])));
  });

  test.each(['map', 'flatMap', 'forEach'])('withFilter tests each element just before %s takes it', (method) => {
    const log = [];
    const guarded = xs.withFilter(() => log.push('test'));
    expect(log).toEqual([]);
    const element = elementFor(kind, 1);
    guarded[method](() => (log.push('step'), method === 'map' ? element : [element]))?.toArray();
    expect(log).toEqual(upTo(10).flatMap(() => ['test', 'step']));
  });

  test('to converts by any class with a from', () => {
    expect(xs.to(Array)).toEqual([...xs]);
    for (const target of KINDS.filter((other) => other !== 'Range' && (isMap(kind) || !isMap(other)))) {
      expect(shapeOf(xs.to(classOf(target)))).toEqual(resultsOf(target).same([...xs]));
    }
  });

  test('pipe hands over the receiver', () => expect(xs.pipe((...args) => args)[0]).toBe(xs));

  test('sample draws without replacement', () => {
    for (const [count, size] of [
      [-1, 0],
      [0, 0],
      [3, 3],
      [10, 10],
      [Infinity, 10],
    ]) {
      const sample = xs.sample(count, seeded(1));
      const numbers = [...sample].map(numberOf);
      expect(kindOf(sample)).toBe(kind === 'Range' ? 'Vector' : kind);
      expect([numbers.length, new Set(numbers.filter((n) => n >= 0 && n < 10)).size]).toEqual([size, size]);
    }
  });

  test('sample can draw every element, and refuses a number outside [0, 1)', () => {
    expect(
      upTo(10)
        .map((i) => xs.sample(1, () => (i + 0.5) / 10).head)
        .sort(order),
    ).toEqual([...xs].sort(order));
    for (const bad of [1, -0.1, NaN]) expect(() => [...xs.sample(1, () => bad)]).toThrow(RangeError);
  });

  if (SEQS.includes(kind)) {
    test('shuffle maps the six draws for three elements to the six orders', () => {
      const draws = [0.1, 0.5, 0.9].flatMap((a) => [0.2, 0.7].map((b) => [a, b, 0]));
      const orders = draws.map((numbers) =>
        xs
          .take(3)
          .shuffle(() => numbers.shift())
          .mkString(),
      );
      expect(orders.sort()).toEqual(['012', '021', '102', '120', '201', '210']);
      expect(xs.shuffle().sorted().toArray()).toEqual(upTo(10));
    });
  }
});

test('filter runs at once, and withFilter sees the side effects of the next step', () => {
  const recorded = (method) => {
    const seen = [];
    let found = false;
    const odd = List.range(1, 10)[method]((x) => x % 2 === 1 && !found);
    odd.forEach((x) => (x === 5 ? (found = true) : seen.push(x)));
    return seen;
  };
  expect(recorded('filter')).toEqual([1, 3, 7, 9]);
  expect(recorded('withFilter')).toEqual([1, 3]);
});

test('toString shows the contents, bounded in length', () => {
  expect(String(Vector.of(1, 'a', List.of([2, 3]), Nil))).toBe('Vector(1, a, List([2, 3]), List())');
  expect(String(SortedSet.of(2, 1).zipWithIndex().toMap().take(0).updated('a', 1))).toBe('HashMap(a -> 1)');
  const cyclic = [];
  cyclic.push(cyclic, cyclic, cyclic, cyclic);
  const large = [
    Range.exclusive(0, 1e15),
    Vector.fill(500, 'x'.repeat(1e5)),
    Vector.of(cyclic),
    ...KINDS.map((kind) => ofNumbers(kind, upTo(5000))),
  ];
  for (const xs of large) expect(String(xs).length).toBeLessThan(20_000);
});
