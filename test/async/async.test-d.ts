import type { Readable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import {
  type HashMap,
  Left,
  List,
  Nil,
  None,
  type Option,
  type OrderedMap,
  Right,
  Some,
  type Vector,
} from 'perennial-collections';
import { AsyncView, cancellable } from 'perennial-collections/async';
import { expectTypeOf, test } from 'vitest';

declare const numbers: AsyncView<number>;
declare const mixed: AsyncView<string | number | null>;
declare const web: ReadableStream<Uint8Array>;
declare const nodeWeb: NodeWebStream<string>;
declare const node: Readable;
declare const generator: AsyncGenerator<string>;
const isString = (x: unknown): x is string => typeof x === 'string';

test('sources give their element type', () => {
  expectTypeOf(AsyncView.from([1])).toEqualTypeOf<AsyncView<number>>();
  expectTypeOf(AsyncView.from(List.of(Promise.resolve(1)))).toEqualTypeOf<AsyncView<number>>();
  expectTypeOf(AsyncView.of(1, Promise.resolve(2))).toEqualTypeOf<AsyncView<number>>();
  expectTypeOf(AsyncView.from(web)).toEqualTypeOf<AsyncView<Uint8Array>>();
  expectTypeOf(AsyncView.from(nodeWeb)).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(AsyncView.from<string>(node)).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(AsyncView.from(generator, { signal: AbortSignal.abort() })).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(AsyncView.defer(async () => generator)).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(AsyncView.unfold(1, async (n) => (n ? Some([`${n}`, n - 1] as const) : None))).toExtend<
    AsyncView<string>
  >();
  // @ts-expect-error A promise of a source needs defer.
  AsyncView.from(Promise.resolve([1]));
});

test('what a callback gives is awaited', () => {
  expectTypeOf(numbers.map(async (x) => x.toFixed())).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(numbers.mapConcurrent(2, async (x) => x > 0)).toEqualTypeOf<AsyncView<boolean>>();
  expectTypeOf(numbers.flatMap(async (x) => [x.toFixed()])).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(numbers.flatMap(() => generator)).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(numbers.collect(async (x) => (x ? Some(x.toFixed()) : None))).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(numbers.foldLeft('', async (text, x) => text + x)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(numbers.groupBy(async (x) => x > 0)).toEqualTypeOf<Promise<OrderedMap<boolean, Vector<number>>>>();
  expectTypeOf(numbers.groupMapReduce(String, async (x) => x, Math.max)).toEqualTypeOf<
    Promise<OrderedMap<string, number>>
  >();
  expectTypeOf(numbers.partitionMap(async (x) => (x ? Left(x.toFixed()) : Right(x)))).toEqualTypeOf<
    readonly [AsyncView<string>, AsyncView<number>]
  >();
  // @ts-expect-error An ordering cannot be async.
  numbers.sorted(async (a, b) => a - b);
});

test('guards narrow, and additions widen', () => {
  expectTypeOf(mixed.filter(isString)).toEqualTypeOf<AsyncView<string>>();
  expectTypeOf(mixed.filterNot(isString).filterNotNullish()).toEqualTypeOf<AsyncView<number>>();
  expectTypeOf(mixed.findOption(isString)).toEqualTypeOf<Promise<Option<string>>>();
  expectTypeOf(numbers.concat(generator)).toEqualTypeOf<AsyncView<string | number>>();
  expectTypeOf(numbers).toExtend<typeof mixed>();
  expectTypeOf(mixed).not.toExtend<typeof numbers>();
});

test('pieces, pairs and fitting elements', () => {
  expectTypeOf(numbers.grouped(2)).toEqualTypeOf<AsyncView<Vector<number>>>();
  expectTypeOf(numbers.grouped(2).flatten()).toEqualTypeOf<AsyncView<number>>();
  expectTypeOf(numbers.zip(generator).toMap()).toEqualTypeOf<Promise<HashMap<number, string>>>();
  expectTypeOf(numbers.leftJoin(generator, String, async (s) => s)).toEqualTypeOf<
    AsyncView<readonly [number, string | undefined]>
  >();
  expectTypeOf(numbers.to(List)).toEqualTypeOf<Promise<List<number>>>();
  // @ts-expect-error Not numbers.
  mixed.sum();
  // @ts-expect-error Not sources.
  numbers.flatten();
  // @ts-expect-error Not pairs.
  numbers.toMap();
});

test('concurrent steps, merging and recovery', () => {
  expectTypeOf(numbers.mapUnordered(2, async (x) => x > 0, { readAhead: 4 })).toEqualTypeOf<AsyncView<boolean>>();
  expectTypeOf(numbers.flatMapConcurrent(2, async () => web)).toEqualTypeOf<AsyncView<Uint8Array>>();
  expectTypeOf(numbers.groupedWithin(2, 10)).toEqualTypeOf<AsyncView<Vector<number>>>();
  expectTypeOf(AsyncView.merge(numbers, generator, [Promise.resolve(true)])).toEqualTypeOf<
    AsyncView<number | string | boolean>
  >();
  expectTypeOf(AsyncView.merge(...[web, web].map((one) => one))).toEqualTypeOf<AsyncView<Uint8Array>>();
  expectTypeOf(numbers.recoverWith(() => generator)).toEqualTypeOf<AsyncView<number | string>>();
  expectTypeOf(numbers.recoverWith(() => [])).toEqualTypeOf<AsyncView<number>>();
  expectTypeOf(
    numbers.recoverWith((error) => {
      throw error;
    }),
  ).toEqualTypeOf<AsyncView<number>>();
  expectTypeOf(numbers.concat(generator, [true])).toEqualTypeOf<AsyncView<number | string | boolean>>();
});

test('a cancellable callback needs no annotation', () => {
  const fetched = numbers.mapConcurrent(
    2,
    cancellable((signal, id) => fetch(id.toFixed(), { signal })),
  );
  expectTypeOf(fetched).toEqualTypeOf<AsyncView<Response>>();
  expectTypeOf(
    numbers.foldLeft(
      '',
      cancellable(async (signal, text, x) => text + x.toFixed() + signal.aborted),
    ),
  ).toEqualTypeOf<Promise<string>>();
  expectTypeOf(AsyncView.defer(cancellable(async (signal) => [signal.aborted]))).toEqualTypeOf<AsyncView<boolean>>();
});

test('aggregates are awaited', () => {
  const report = numbers.aggregateBy(
    async (x) => x > 0,
    (a) => ({ count: a.count(), texts: a.map(async (x) => x.toFixed()).toVector() }),
  );
  expectTypeOf(report).toEqualTypeOf<Promise<OrderedMap<boolean, { count: number; texts: Vector<string> }>>>();
  expectTypeOf(numbers.keyMap(String, async (x) => x > 0)).toEqualTypeOf<Promise<OrderedMap<string, boolean>>>();
});

test('seeds, Boolean, sort keys and native targets', () => {
  expectTypeOf(numbers.foldLeft(Nil, async (list, x) => list.prepended(x))).toEqualTypeOf<Promise<List<number>>>();
  expectTypeOf(mixed.filter(Boolean)).toEqualTypeOf<AsyncView<string | number>>();
  expectTypeOf(numbers.sortByAll([async (x) => x.toFixed(), (a, b) => a.localeCompare(b)])).toEqualTypeOf<
    AsyncView<number>
  >();
  expectTypeOf(numbers.to(Set)).toEqualTypeOf<Promise<Set<number>>>();
  expectTypeOf(numbers.zip(generator).to(Map)).toEqualTypeOf<Promise<Map<number, string>>>();
});

test('a union of views can be folded and scanned', () => {
  const xs = {} as AsyncView<number> | AsyncView<string>;
  expectTypeOf(xs.foldLeft('', (text, x) => text + x)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(xs.scanRight(0, (x, sum) => sum + +x)).toEqualTypeOf<AsyncView<number>>();
});
