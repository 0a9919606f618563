import { Readable } from 'node:stream';

export const turn = () => new Promise((resolve) => setTimeout(resolve));

export const never = () => new Promise(() => {});

export const upTo = (count) => Array.from({ length: count }, (_, index) => index);

export async function* generated(elements) {
  yield* elements;
}

/** A function that gives the same results in promises, after a number of ticks that varies. */
export function slowed(f) {
  let calls = 0;
  return async (...args) => {
    for (let ticks = calls++ % 3; ticks > 0; ticks--) await undefined;
    return f(...args);
  };
}

/** Each makes a source that takes its elements from `next`, and reports to `close`. `undefined` ends it. */
const sources = {
  'an iterator': (next, close) => ({
    next: () => resultOf(next()),
    return: () => (close(), { done: true }),
    [Symbol.iterator]() {
      return this;
    },
  }),
  'an async iterator': (next, close) => ({
    next: async () => resultOf(await next()),
    return: async () => (close(), { done: true }),
    [Symbol.asyncIterator]() {
      return this;
    },
  }),
  'a Node stream': (next, close) =>
    new Readable({
      objectMode: true,
      highWaterMark: 1,
      async read() {
        try {
          this.push((await next()) ?? null);
        } catch (error) {
          this.destroy(error);
        }
      },
      destroy: (error, done) => (close(), done(error)),
    }),
  'a web stream': (next, close) =>
    new ReadableStream(
      {
        async pull(controller) {
          const value = await next();
          if (value === undefined) controller.close();
          else controller.enqueue(value);
        },
        cancel: close,
      },
      { highWaterMark: 0 },
    ),
};

const resultOf = (value) => ({ done: value === undefined, value });

export const sourceKinds = Object.keys(sources);

/** A source of `at(0)`, `at(1)`…, which counts how often it is read and closed. */
export function probe(kind = 'an async iterator', at = (index) => index) {
  const counts = { pulled: 0, closed: 0 };
  const source = sources[kind](
    () => at(counts.pulled++),
    () => void counts.closed++,
  );
  return Object.assign(counts, { source });
}
