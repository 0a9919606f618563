import { type Aggregator, type HashSet, type Option, type OrderedMap, Vector } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

interface Flight {
  origin: string;
  delay: number;
  gate: string | null;
}
declare const flights: Vector<Flight>;

test('a report is inferred with no annotation', () => {
  const report = flights.aggregateBy(
    (f) => f.origin,
    (a) => ({ flights: a.count(), delay: a.meanBy((f) => f.delay), worst: a.maxBy((f) => f.delay) }),
  );
  expectTypeOf(report).toEqualTypeOf<OrderedMap<string, { flights: number; delay: number; worst: Flight }>>();
});

test('shapes nest, and steps change the element', () => {
  const report = flights.aggregate((a) => ({
    pair: [a.size, a.headOption()],
    gates: a
      .map((f) => f.gate)
      .filter(Boolean)
      .toSet(),
    byGate: a.aggregateBy(
      (f) => f.gate,
      (b) => b.map((f) => f.delay).quantile(0.5),
    ),
  }));
  expectTypeOf(report).toEqualTypeOf<{
    pair: [number, Option<Flight>];
    gates: HashSet<string>;
    byGate: OrderedMap<string | null, number>;
  }>();
});

test('a description can be written once, for any element', () => {
  const ends = <A>(a: Aggregator<A>) => ({ first: a.head, last: a.last });
  expectTypeOf(Vector.of('a').aggregate(ends)).toEqualTypeOf<{ first: string; last: string }>();
  const firstOf = <A>(xs: Vector<A>): A => xs.aggregate(ends).first;
  expectTypeOf(firstOf(Vector.of(1))).toEqualTypeOf<number>();
});

test('what would fail does not compile', () => {
  // @ts-expect-error flights are no numbers
  flights.aggregate((a) => a.sum());
  // @ts-expect-error the method is not called
  flights.aggregate((a) => ({ n: a.count }));
  // @ts-expect-error only an AsyncView awaits
  flights.aggregate((a) => a.sumBy(async (f) => f.delay));
});

test('the new conversions infer', () => {
  expectTypeOf(
    flights.keyMap(
      (f) => f.origin,
      (f) => f.delay,
    ),
  ).toEqualTypeOf<OrderedMap<string, number>>();
  expectTypeOf(
    flights
      .map((f) => f.origin)
      .zipWithIndex()
      .toObject(),
  ).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(Vector.of(1).concat(['a'], [true], [2])).toEqualTypeOf<Vector<number | string | boolean>>();
  expectTypeOf(Vector.of(1).updatedAt(0, String)).toEqualTypeOf<Vector<number | string>>();
});
