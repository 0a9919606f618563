/** Unordered calls, reading ahead, merging, batches, recovery and cancelling. `model.js` runs them in random chains. */
import { LazyList, None, Some, Vector, View } from 'perennial-collections';
import { AsyncView, cancellable } from 'perennial-collections/async';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { never, probe, upTo } from './support.js';

const { from, of, defer, merge } = AsyncView;
const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const after = (ms, value = ms) => new Promise((resolve) => setTimeout(resolve, ms, value));

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

/** Each element with the time at which it came, and an error likewise. */
async function timeline(view, pace = 0) {
  const seen = [];
  const note = (element) => seen.push([Date.now(), element instanceof Vector ? element.toArray() : element]);
  const done = view.forEach((element) => (note(element), pace && after(pace))).catch(note);
  await vi.runAllTimersAsync();
  await done;
  return Object.fromEntries(seen.map(([time]) => [time, seen.filter(([at]) => at === time).map(([, x]) => x)]));
}

/** Gives each time, at that time. */
async function* at(...times) {
  for (const time of times) yield await after(time - Date.now(), time);
}

describe('concurrent calls', () => {
  const times = [50, 10, 11, 12, 13];

  test('mapUnordered keeps every slot busy', async () => {
    expect(await timeline(from(times).mapUnordered(2, after))).toEqual({
      10: [10],
      21: [11],
      33: [12],
      46: [13],
      50: [50],
    });
  });

  test('mapConcurrent waits behind a slow call, unless it may read ahead', async () => {
    expect(await timeline(from(times).mapConcurrent(2, after))).toEqual({ 50: [50, 10], 61: [11], 62: [12], 74: [13] });
    vi.setSystemTime(0);
    expect(await timeline(from(times).mapConcurrent(2, after, { readAhead: 5 }))).toEqual({ 50: times });
  });

  test('an error of mapUnordered’s input comes after the calls that are running', async () => {
    expect(await timeline(of(20, 10).concat(defer(fail)).mapUnordered(3, after))).toEqual({ 10: [10], 20: [20, boom] });
  });

  test('an error in mapUnordered does not wait for a slow call', async () => {
    expect(await timeline(of(50, 10, 20).mapUnordered(3, (ms) => after(ms).then(ms === 20 ? fail : Number)))).toEqual({
      10: [10],
      20: [boom],
    });
  });

  test.each([
    ['mapUnordered', undefined, 3],
    ['mapUnordered', { readAhead: 7 }, 7],
    ['mapConcurrent', { readAhead: 7 }, 7],
  ])('%s with %j reads %d elements for a consumer that has stalled', async (method, options, count) => {
    const input = probe();
    const view = from(input.source)[method](3, () => after(1), options);
    void view.forEach(never);
    await vi.runAllTimersAsync();
    expect(input.pulled).toBe(count);
  });

  test.each(['mapConcurrent', 'mapUnordered', 'flatMapConcurrent'])('%s passes the element alone', async (method) => {
    const view = of('a')[method](2, (...args) => args);
    expect((await view.toArray()).flat()).toEqual(['a']);
  });

  test.each([
    ['mapUnordered', [0, String], RangeError],
    ['mapUnordered', [2, 'f'], TypeError],
    ['mapUnordered', [2, String, 8], TypeError],
    ['mapConcurrent', [2, String, { readahead: 8 }], TypeError],
    ['mapConcurrent', [2, String, { readAhead: 1 }], RangeError],
    ['mapConcurrent', [2, String, { readAhead: 2.5 }], RangeError],
    ['flatMapConcurrent', [NaN, String], RangeError],
    ['flatMapConcurrent', [2], TypeError],
    ['groupedWithin', [0, 1], RangeError],
    ['groupedWithin', [1], TypeError],
    ['groupedWithin', [1, -1], RangeError],
    ['groupedWithin', [1, NaN], RangeError],
    ['groupedWithin', [1, 2 ** 31], RangeError],
    ['recoverWith', [[]], TypeError],
  ])('%s refuses %j', (method, args, Kind) => {
    expect(() => of(1)[method](...args)).toThrow(Kind);
    expect(() => of(1)[method](...args)).toThrow(`${method}: expected`);
  });

  test('what is no source is named', async () => {
    expect(() => merge([], 7)).toThrow('AsyncView.merge: expected an iterable');
    await expect(of(1).flatMapConcurrent(2, Number).size).rejects.toThrow('flatMapConcurrent: expected an iterable');
    await expect(
      of(1)
        .map(fail)
        .recoverWith(() => 7).size,
    ).rejects.toThrow('recoverWith: expected an iterable');
  });
});

describe('several sources at once', () => {
  test('each may have a signal of its own, however many they are', async () => {
    const controllers = upTo(20_000).map(() => new AbortController());
    const views = controllers.map(({ signal }) => from([never()], { signal }));
    const results = [merge(...views).size, views.reduce((all, view) => all.concat(view)).size];
    controllers[12_345].abort(boom);
    for (const result of await Promise.allSettled(results)) expect(result.reason).toBe(boom);
  }, 15_000);

  test('merge gives elements as they arrive', async () => {
    expect(await timeline(merge(at(10, 30), at(20), []))).toEqual({ 10: [10], 20: [20], 30: [30] });
    expect(await merge().toArray()).toEqual([]);
  });

  test('no source starves another, or is read more than one element ahead', async () => {
    const [left, right] = [probe('an iterator', () => 'l'), probe('an iterator', () => 'r')];
    expect(await merge(left.source, right.source).take(6).mkString()).toBe('lrlrlr');
    expect(left.pulled + right.pulled).toBeLessThanOrEqual(8);
  });

  test('flatMapConcurrent opens the next source when one has ended', async () => {
    const view = of(30, 10, 5).flatMapConcurrent(2, (ms) => of(ms, ms).map(after));
    expect(await timeline(view)).toEqual({ 10: [10], 20: [10], 25: [5], 30: [30, 5], 60: [30] });
  });

  test('steps that run traversals of their own nest to any depth', async () => {
    const steps = [(view) => merge(view), (view) => view.mapUnordered(1, Number), (view) => view.recoverWith(fail)];
    for (const step of steps)
      expect(
        await upTo(3000)
          .reduce(step, from(upTo(9)))
          .take(3)
          .toArray(),
      ).toEqual([0, 1, 2]);
  });
});

describe('groupedWithin', () => {
  test('ends a batch when it is full, or some time after its first element, and gives no empty one', async () => {
    expect(await timeline(from(at(5, 6, 7, 8, 17, 100, 101)).groupedWithin(3, 10))).toEqual({
      7: [[5, 6, 7]],
      18: [[8, 17]],
      101: [[100, 101]],
    });
  });

  test('gives what it has before an error', async () => {
    expect(await timeline(from(at(1, 2)).concat(defer(fail)).groupedWithin(3, 10))).toEqual({ 2: [[1, 2], boom] });
  });

  test('holds a slow consumer’s source back', async () => {
    const input = probe();
    void from(input.source).groupedWithin(4, 10).forEach(never);
    await vi.runAllTimersAsync();
    expect(input.pulled).toBe(4);
  });

  test('loses no element that comes while the consumer is busy', async () => {
    expect(await timeline(from(at(1, 15, 16, 17)).groupedWithin(9, 10), 50)).toEqual({
      11: [[1]],
      61: [[15]],
      111: [[16, 17]],
    });
  });

  test('keeps time also with a source that never waits', async () => {
    const busy = from(upTo(5)).tapEach(() => vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 6));
    expect(
      await busy
        .groupedWithin(9, 10)
        .map((batch) => batch.size)
        .toArray(),
    ).toEqual([2, 2, 1]);
    vi.restoreAllMocks();
  });

  test('leaves no timer behind', async () => {
    const controller = new AbortController();
    const result = from([1, never()], { signal: controller.signal }).groupedWithin(2, 1000).size;
    await vi.advanceTimersByTimeAsync(1);
    expect(vi.getTimerCount()).toBe(1);
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('recoverWith', () => {
  test('closes the failed view’s sources, and then goes on with another', async () => {
    const input = probe();
    const view = from(input.source).map((x) => (x < 2 ? x : fail()));
    expect(await view.recoverWith(async (error) => [error, input.closed]).toArray()).toEqual([0, 1, boom, 1]);
  });

  test('is not called without an error, for a later step’s, or for an abort', async () => {
    const handler = vi.fn(() => []);
    expect(await of(1).recoverWith(handler).toArray()).toEqual([1]);
    await expect(of(1).recoverWith(handler).map(fail).size).rejects.toBe(boom);
    const controller = new AbortController();
    const aborted = from([1], { signal: controller.signal }).map(() => controller.abort(boom));
    await expect(aborted.recoverWith(handler).size).rejects.toBe(boom);
    expect(handler).not.toHaveBeenCalled();
  });

  test('catches the abort of a view that a function has made', async () => {
    const attempt = defer(() => from([never()], { signal: AbortSignal.abort(boom) }));
    expect(await attempt.recoverWith((error) => [error]).toArray()).toEqual([boom]);
  });
});

describe('cancellable', () => {
  const signals = [];
  beforeEach(() => void (signals.length = 0));
  const watched = (f) => cancellable((signal, ...args) => (signals.push(signal), f(...args)));
  const aborted = () => signals.map((signal) => signal.aborted);

  test.each(['mapConcurrent', 'mapUnordered'])('aborts the calls of %s whose results are not taken', async (method) => {
    await of(0, 1, 2)[method](
      3,
      watched(async (x) => (x < 2 ? x : never())),
    ).head;
    expect(aborted()).toEqual([false, true, true]);
  });

  test('aborts them when their step is left, though the traversal goes on', async () => {
    const calls = of(0, 1).mapConcurrent(
      2,
      watched(async (x) => x && never()),
    );
    expect(await calls.take(1).concat(defer(aborted)).toArray()).toEqual([0, false, true]);
  });

  test.each([
    ['map', (view, f) => view.map(f).size],
    ['forEach', (view, f) => view.forEach(f)],
    ['foldLeft', (view, f) => view.foldLeft(0, f)],
    ['sortBy', (view, f) => view.sortBy(f).size],
    ['zipWith', (view, f) => view.zipWith([1], f).size],
    ['aggregate', (view, f) => view.aggregate((a) => [a.sumBy(f)])],
    ['flatMapConcurrent', (view, f) => view.flatMapConcurrent(2, f).size],
    ['defer', (view, f) => view.concat(defer(f)).size],
    ['unfold', (view, f) => view.concat(AsyncView.unfold(0, f)).size],
    ['continually', (view, f) => view.concat(AsyncView.continually(f).take(1)).size],
    ['recoverWith', (view, f) => view.map(fail).recoverWith(f).size],
  ])('passes an abort on to a call of %s', async (_, traverse) => {
    const controller = new AbortController();
    const result = traverse(from([1], { signal: controller.signal }), watched(never));
    await vi.runAllTimersAsync();
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    expect(aborted()).toEqual([true]);
  });

  test('lets a generator that is stuck in a read come to its finally', async () => {
    const closed = [];
    const events = cancellable(async function* (signal, x) {
      try {
        yield x;
        if (x > 0) await new Promise((_, reject) => signal.addEventListener('abort', reject));
      } finally {
        closed.push([x, signal.aborted]);
      }
    });
    await timeline(
      of(0, 1)
        .flatMapConcurrent(2, events)
        .pipe((view) => merge(view, at(5)))
        .take(3),
    );
    expect(closed).toEqual([
      [0, false],
      [1, true],
    ]);
  });

  describe.each([
    ['flatMap', (f) => of(1).flatMap(f)],
    ['an async flatMap', (f) => of(1).flatMap(async () => f())],
    ['flatMapConcurrent', (f) => of(1).flatMapConcurrent(2, f)],
    ['flatten', (f) => of(1).map(f).flatten()],
    ['defer', defer],
    ['recoverWith', (f) => defer(fail).recoverWith(f)],
  ])('a collection that is given to %s', (_, viewOf) => {
    test.each([Array, Vector, View, LazyList])('is cancelled if some of its promises are left (%#)', async (Kind) => {
      const view = viewOf(watched(() => Kind.from([Promise.resolve(1), Promise.resolve(2)])));
      expect([await view.head, await view.sum()]).toEqual([1, 3]);
      expect(aborted()).toEqual([true, false]);
    });

    test('is left alone if it holds only plain values', async () => {
      await viewOf(watched(() => [1, 2])).head;
      expect(aborted()).toEqual([false]);
    });
  });

  test('aborts nothing on completion', async () => {
    const next = watched(async (n) => (n < 2 ? Some([n, n + 1]) : None));
    expect(
      await AsyncView.unfold(0, next)
        .mapUnordered(
          2,
          watched(async (x) => x),
        )
        .flatMap(watched(of)).size,
    ).toBe(2);
    expect(new Set(aborted())).toEqual(new Set([false]));
  });
});
