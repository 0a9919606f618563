import fc from 'fast-check';
import { AsyncView } from 'perennial-collections/async';
import { expect, test } from 'vitest';
import { generated, never, probe, turn, upTo } from './support.js';

test('in any interleaving: order is kept, the limit holds, and the first error in order wins', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.integer({ min: 1, max: 4 }),
      fc.array(fc.nat(9), { maxLength: 12 }),
      async (scheduler, limit, xs) => {
        let [running, most, pulled, ahead] = [0, 0, 0, 0];
        const seen = [];
        const result = AsyncView.from(xs)
          .zipWithIndex()
          .tapEach(() => scheduler.schedule(Promise.resolve((ahead = Math.max(ahead, ++pulled - seen.length)))))
          .mapConcurrent(limit, async ([x, index]) => {
            most = Math.max(most, ++running);
            await scheduler.schedule(Promise.resolve());
            running--;
            if (x === 9) throw index;
            return index;
          })
          .forEach((index) => scheduler.schedule(Promise.resolve(seen.push(index))))
          .then(
            () => -1,
            (index) => index,
          );
        expect(await scheduler.waitFor(result)).toBe(xs.indexOf(9));
        expect(seen).toEqual(upTo(xs.includes(9) ? xs.indexOf(9) : xs.length));
        expect(most).toBeLessThanOrEqual(limit);
        expect(ahead).toBeLessThanOrEqual(limit);
        await scheduler.waitIdle();
      },
    ),
    { seed: 5, numRuns: 400 },
  ));

test('the limit is reached, and kept up', async () => {
  const finish = [];
  const result = AsyncView.from(generated(upTo(5)))
    .mapConcurrent(3, (x) => new Promise((resolve) => finish.push(() => resolve(x))))
    .toArray();
  for (const [index, started] of [3, 4, 5, 5, 5].entries()) {
    await turn();
    expect(finish).toHaveLength(started);
    finish[index]();
  }
  expect(await result).toEqual(upTo(5));
});

test('a result is handed on while the input is stalled', async () => {
  const input = probe(undefined, (i) => (i < 1 ? i : never()));
  expect(await AsyncView.from(input.source).mapConcurrent(4, async (x) => x + 1).head).toBe(1);
  expect(input.closed).toBe(1);
});

test('no call starts after one has failed, though an earlier one is still running', async () => {
  const started = [];
  const call = async (x) => (
    started.push(x),
    x === 1 ? Promise.reject(new Error('second')) : turn().then(turn).then(turn)
  );
  const result = AsyncView.from(upTo(9)).tapEach(turn).mapConcurrent(5, call).toArray();
  await expect(result).rejects.toThrow('second');
  expect(started).toEqual([0, 1]);
});

test('calls that fail after an early exit are not reported, and no more start', async () => {
  let calls = 0;
  const call = (x) => (calls++, x ? turn().then(() => Promise.reject(new Error('late'))) : x);
  expect(await AsyncView.from(upTo(9)).mapConcurrent(3, call).head).toBe(0);
  await turn().then(turn);
  expect(calls).toBe(3);
});

test('an error of the input comes after the results before it', async () => {
  const seen = [];
  const input = AsyncView.of(1, 2, null).map((x) => x.valueOf());
  await expect(input.mapConcurrent(5, (x) => turn().then(() => x)).forEach((x) => seen.push(x))).rejects.toThrow(
    TypeError,
  );
  expect(seen).toEqual([1, 2]);
});

test.each([0, -1, 1.5, NaN])('a limit of %d is refused', (limit) => {
  expect(() => AsyncView.of(1).mapConcurrent(limit, String)).toThrow(RangeError);
});
