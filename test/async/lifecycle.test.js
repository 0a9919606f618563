/** Back-pressure, closing and aborting. Vitest fails the run on any unhandled rejection. */
import { getEventListeners } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { View } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import { describe, expect, test } from 'vitest';
import { generated, never, probe, sourceKinds, turn, upTo } from './support.js';

const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const failAtTwo = (x) => (x === 2 ? fail() : x);

const earlyExits = {
  take: (view) => view.take(3).toArray(),
  'take(0)': (view) => view.take(0).toArray(),
  takeWhile: (view) => view.takeWhile(async (x) => x < 3).toArray(),
  head: (view) => view.head,
  find: (view) => view.find(async (x) => x === 2),
  'the left of zip': (view) => view.zip([1, 2]).toArray(),
  'the right of zip': (view) => AsyncView.of(1, 2).zip(view).toArray(),
  'the rest of zipAll': (view) => AsyncView.of(1).zipAll(view, 0, 0).take(3).toArray(),
  'an operand that is never reached': (view) => AsyncView.of(1, 2).concat(view).head,
  'an inner source': (view) =>
    AsyncView.of(1)
      .flatMap(() => view)
      .take(2)
      .toArray(),
  'a deferred source': (view) => AsyncView.defer(async () => view).head,
  mapConcurrent: (view) =>
    view
      .mapConcurrent(3, async (x) => x)
      .take(2)
      .toArray(),
  'both halves of partition': (view) => Promise.all(view.partition((x) => x % 2).map((half) => half.head)),
  sameElements: (view) => view.sameElements([0, 5]),
  async break(view) {
    for await (const x of view) if (x === 2) break;
  },
  'return before next': (view) => view[Symbol.asyncIterator]().return(),
};

const failures = {
  'a callback that throws': (view) => view.map(failAtTwo).toArray(),
  'a callback that rejects': (view) => view.filter(async (x) => failAtTwo(x)).toArray(),
  'a terminal’s callback': (view) => view.groupMapReduce(() => 0, failAtTwo, Math.max),
  'a concurrent call': (view) => view.mapConcurrent(4, async (x) => (x >= 2 ? fail() : x)).toArray(),
  'a step after mapConcurrent': (view) => view.mapConcurrent(2, async (x) => x).forEach(failAtTwo),
  'an inner source': (view) => view.flatMap(() => [Promise.reject(boom)]).toArray(),
  'the other side of zip': (view) => view.zip(AsyncView.of(1, 2).map(failAtTwo)).toArray(),
  'the other side of a join': (view) => view.innerJoin([1], (x) => x, fail).toArray(),
};

describe.each(sourceKinds)('%s', (kind) => {
  test.each(Object.keys(earlyExits))('is closed once by %s', async (exit) => {
    const input = probe(kind);
    await earlyExits[exit](AsyncView.from(input.source));
    expect(input.closed).toBe(1);
    await turn();
    expect(input.closed).toBe(1);
  });

  test.each(Object.keys(failures))('is closed once after an error in %s', async (failure) => {
    const input = probe(kind);
    await expect(failures[failure](AsyncView.from(input.source))).rejects.toBe(boom);
    expect(input.closed).toBe(1);
  });

  test('is read to its end, and only once', async () => {
    const view = AsyncView.from(probe(kind, (i) => (i < 40 ? i : undefined)).source);
    expect(await view.toArray()).toEqual(upTo(40));
    await expect(view.toArray()).rejects.toThrow(/already been read. Use AsyncView.defer/);
  });

  test('has its own error passed on', async () => {
    await expect(AsyncView.from(probe(kind, failAtTwo).source).toArray()).rejects.toBe(boom);
  });

  test('is not read ahead of a slow consumer', async () => {
    const input = probe(kind);
    const view = AsyncView.from(input.source)
      .map(async (x) => x)
      .sliding(2);
    const iterator = view[Symbol.asyncIterator]();
    await turn();
    expect(input.pulled).toBe(0);
    await iterator.next();
    await turn();
    // A Node stream keeps its own buffer filled.
    expect(input.pulled).toBe(kind === 'a Node stream' ? 3 : 2);
    await iterator.return();
  });

  const stalls = {
    'a read': (source, options) => AsyncView.from(source, options).toArray(),
    'a callback': (source, options) => AsyncView.from(source, options).map(never).toArray(),
    'concurrent calls': (source, options) => AsyncView.from(source, options).mapConcurrent(5, never).toArray(),
    'a step after the source is done with': (source, options) =>
      AsyncView.from(source, options).take(1).sorted().forEach(never),
    'an operand': (source, options) => AsyncView.of(1, 2, 3).zip(AsyncView.from(source, options)).toArray(),
    'the other side of a join': (source, options) => AsyncView.from([1], options).diff(source).toArray(),
    'the right of zip': (source, options) => AsyncView.from([1, 2, 3], options).zip(source).toArray(),
    'an outer view': (source, options) => AsyncView.from(AsyncView.from(source).sorted(), options).toArray(),
  };

  test.each(Object.keys(stalls))('is closed once by an abort during %s', async (stall) => {
    const input = probe(kind, (i) => (i < 2 ? i : never()));
    const controller = new AbortController();
    const result = stalls[stall](input.source, { signal: controller.signal });
    await turn();
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    expect(input.closed).toBe(1);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('is closed unread by a signal that is aborted already', async () => {
    const input = probe(kind);
    await expect(AsyncView.from(input.source, { signal: AbortSignal.abort() }).toArray()).rejects.toHaveProperty(
      'name',
      'AbortError',
    );
    expect(input).toMatchObject({ pulled: 0, closed: 1 });
  });
});

describe('closing', () => {
  test('an iterator that has ended or thrown is not closed', async () => {
    const [ended, thrown] = [probe(undefined, () => undefined), probe(undefined, fail)];
    await AsyncView.from(ended.source).toArray();
    await expect(AsyncView.from(thrown.source).toArray()).rejects.toBe(boom);
    expect([ended.closed, thrown.closed]).toEqual([0, 0]);
  });

  test('is waited for, and its error counts unless there was an earlier one', async () => {
    async function* source() {
      try {
        yield* [1, 2];
      } finally {
        await turn().then(fail);
      }
    }
    const view = AsyncView.defer(source);
    await expect(view.head).rejects.toBe(boom);
    await expect(view.take(1).toArray()).rejects.toBe(boom);
    await expect(view.map((x) => x.y.z).toArray()).rejects.toThrow(TypeError);
  });

  test('goes from the inner source to the outer', async () => {
    const closed = [];
    async function* named(name) {
      try {
        yield* [1, 2];
      } finally {
        closed.push(name);
      }
    }
    await AsyncView.from(named('outer')).flatMap(() => named('inner')).head;
    expect(closed).toEqual(['inner', 'outer']);
  });

  test('leaves a web stream unlocked', async () => {
    const [left, ended] = [probe('a web stream'), probe('a web stream', () => undefined)];
    await AsyncView.from(left.source).head;
    await AsyncView.from(ended.source).size;
    expect([left.source.locked, ended.source.locked]).toEqual([false, false]);
  });

  test('a missing file rejects, and is no uncaught error if it is never read', async () => {
    const missing = () => AsyncView.from(createReadStream(new URL('missing', import.meta.url)));
    await expect(missing().toArray()).rejects.toHaveProperty('code', 'ENOENT');
    expect(await missing().take(0).toArray()).toEqual([]);
    await turn();
  });

  test('a stream that is destroyed half-way is not taken for complete', async () => {
    const stream = Readable.from(upTo(100));
    const result = AsyncView.from(stream).forEach((x) => x === 3 && stream.destroy());
    await expect(result).rejects.toHaveProperty('code', 'ERR_STREAM_PREMATURE_CLOSE');
  });

  test('the parts of a View over an iterator share one pass', async () => {
    const [odd, even] = AsyncView.from(View.from(upTo(4).values())).partition((x) => x % 2);
    expect([await even.toArray(), await odd.toArray()]).toEqual([
      [0, 2],
      [1, 3],
    ]);
  });
});

describe('a signal', () => {
  test('stops a synchronous pipeline from inside its own generator', async () => {
    const controller = new AbortController();
    const events = [];
    function* source() {
      try {
        yield 1;
        controller.abort(boom);
        yield* [2, 3];
      } finally {
        events.push('closed');
      }
    }
    await expect(AsyncView.from(source(), { signal: controller.signal }).forEach((x) => events.push(x))).rejects.toBe(
      boom,
    );
    expect(events).toEqual([1, 'closed']);
  });

  test('does not wait for a generator that is stuck', async () => {
    const view = AsyncView.from(generated([never()]), { signal: AbortSignal.timeout(1) });
    await expect(view.toArray()).rejects.toHaveProperty('name', 'TimeoutError');
  });

  test('closes the source while the consumer is busy, and fails the next read', async () => {
    const [input, controller] = [probe(), new AbortController()];
    const iterator = AsyncView.from(input.source, { signal: controller.signal })[Symbol.asyncIterator]();
    await iterator.next();
    controller.abort(boom);
    await turn();
    expect(input.closed).toBe(1);
    await expect(iterator.next()).rejects.toBe(boom);
    expect(await iterator.next()).toEqual({ done: true, value: undefined });
  });

  test.each([
    ['defer', (open, options) => AsyncView.defer(open, options)],
    ['flatMap', (open, options) => AsyncView.from([1], options).flatMap(open)],
  ])('closes a source that %s opens too late', async (_, make) => {
    const [stream, controller] = [new PassThrough(), new AbortController()];
    const open = async () => (controller.abort(boom), await turn(), stream);
    await expect(make(open, { signal: controller.signal }).toArray()).rejects.toBe(boom);
    await turn().then(turn);
    expect(stream.destroyed).toBe(true);
  });

  test('has one listener for many traversals, and none after them', async () => {
    const { signal } = new AbortController();
    const all = upTo(20).map(() => AsyncView.from([1], { signal }).forEach(turn));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.all(all);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('the iterator', () => {
  test('answers overlapping calls in order', async () => {
    const iterator = AsyncView.of(1, 2).tapEach(turn)[Symbol.asyncIterator]();
    const results = await Promise.all(upTo(4).map(() => iterator.next()));
    expect(results.map((result) => result.value)).toEqual([1, 2, undefined, undefined]);
  });

  test('can be ended during a read', async () => {
    const stream = new PassThrough();
    const iterator = AsyncView.from(stream)[Symbol.asyncIterator]();
    const pending = iterator.next();
    await iterator.return();
    expect([(await pending).done, stream.destroyed]).toEqual([true, true]);
  });

  test('feeds a Node stream', async () => {
    expect(await Readable.from(AsyncView.of(1, 2).map(async (x) => -x)).toArray()).toEqual([-1, -2]);
  });
});

describe('a source that fails before its turn', () => {
  const failure = new Error('early');
  const slowly = (x) =>
    turn()
      .then(turn)
      .then(() => x);

  test.each(['concat', 'zip', 'diff'])('is reported in its turn, as the operand of %s', async (method) => {
    const stream = new PassThrough();
    const first = AsyncView.defer(() => slowly([1]));
    const result = first[method](stream).toArray();
    stream.destroy(failure);
    await expect(result).rejects.toBe(failure);
  });

  test('is reported in its turn, as a promise in an array', async () => {
    const seen = [];
    await expect(AsyncView.of(slowly(1), Promise.reject(failure)).forEach((x) => seen.push(x))).rejects.toBe(failure);
    expect(seen).toEqual([1]);
    const twice = AsyncView.of(1).flatMap(() => [Promise.reject(failure), Promise.reject(new Error('second'))]);
    await expect(twice.toArray()).rejects.toBe(failure);
  });

  test('is dropped if its turn never comes', async () => {
    expect(
      await AsyncView.of(
        1,
        turn().then(() => Promise.reject(failure)),
      ).head,
    ).toBe(1);
    await slowly();
  });
});
