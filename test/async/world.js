/** The surroundings of one case of the model test: a clock that only the test moves, and sources that keep a record. */
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { Vector } from 'perennial-collections';

export class Injected extends Error {}

export const SOURCE_KINDS = 'array promises vector iterator async generator node web tee'.split(' ');

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

export class World {
  now = 0;
  events = [];
  /** Each asserts something of one source or call, once everything is over. */
  checks = [];
  /** What others do once the traversal has settled. */
  afterwards = [];
  /** How many waits there are that will never end. */
  stalls = 0;

  /** A delay of 0 takes a microtask, and `Infinity` for ever. */
  sleep(delay) {
    if (delay === 0) return Promise.resolve();
    if (delay === Infinity) this.stalls++;
    return new Promise((wake) => delay < Infinity && this.events.push({ at: this.now + delay, wake }));
  }

  /** Moves the clock from event to event, until none is left. */
  async run() {
    for (await nextTurn(); this.events.length > 0; await nextTurn()) {
      this.now = Math.min(...this.events.map(({ at }) => at));
      const due = this.events.filter(({ at }) => at === this.now);
      this.events = this.events.filter(({ at }) => at > this.now);
      for (const { wake } of due) wake();
    }
  }

  /** Gives `values`, each after a delay, and then ends or fails. A stream may also fail `early`, with nobody reading. */
  source({ kind, values, delays, fails, early, closing }) {
    const error = new Injected(kind);
    const record = { reads: 0, closed: 0, ended: false };
    const next = (index = record.reads++) => {
      if (index < values.length) return { done: false, value: values[index] };
      record.ended = true;
      if (fails) throw error;
      return { done: true };
    };
    const nextLater = () => {
      const index = record.reads++;
      return this.sleep(delays[index % delays.length]).then(() => next(index));
    };
    const closedOnce = () =>
      assert(record.closed === 1 || (record.ended && record.closed === 0), `${kind} closed ${record.closed} times`);
    const failEarly = (fail) =>
      early && fails && values.length === 0 && this.sleep(1).then(() => ((record.ended = true), fail(error)));
    const mayRead = () => record.closed > 0 && this.checks.push(() => assert.fail(`${kind} read after it was closed`));

    if (kind === 'array') return fails ? [...values, Promise.reject(error)] : values;
    if (kind === 'promises' || kind === 'vector') {
      const promises = Array.from({ length: values.length + (fails ? 1 : 0) }, () =>
        nextLater().then(({ value }) => value),
      );
      return kind === 'vector' ? Vector.from(promises) : promises;
    }
    if (kind === 'generator') return this.generator(nextLater, closing);
    this.checks.push(closedOnce);
    if (kind === 'iterator' || kind === 'async') {
      const close = () => (
        record.closed++,
        kind === 'async' ? this.sleep(closing).then(() => ({ done: true })) : { done: true }
      );
      const iterator = { next: () => (mayRead(), kind === 'async' ? nextLater() : next()), return: close };
      return Object.assign(iterator, { [kind === 'async' ? Symbol.asyncIterator : Symbol.iterator]: () => iterator });
    }
    if (kind === 'node') {
      const stream = new Readable({
        objectMode: true,
        // With no buffer, an error does not overtake the elements before it.
        highWaterMark: 0,
        read: () =>
          void nextLater().then(
            ({ done, value }) => stream.push(done ? null : value),
            (thrown) => stream.destroy(thrown),
          ),
        destroy: (thrown, done) => (record.closed++, done(thrown)),
      });
      failEarly((thrown) => stream.destroy(thrown));
      this.checks.push(() => assert(stream.destroyed, 'a Node stream is left open'));
      return stream;
    }
    const stream = new ReadableStream(
      {
        start: (controller) => void failEarly((thrown) => controller.error(thrown)),
        pull: (controller) =>
          nextLater().then(({ done, value }) => (done ? controller.close() : controller.enqueue(value))),
        cancel: () => (record.closed++, kind === 'tee' ? undefined : this.sleep(closing < Infinity ? closing : 1e6)),
      },
      { highWaterMark: 0 },
    );
    const [branch, other] = kind === 'tee' ? stream.tee() : [stream];
    // The other consumer lets go only long after the traversal should have settled.
    if (other) this.afterwards.push(() => other.cancel().catch(() => {}));
    this.checks.push(() => assert(!branch.locked, 'a web stream is left locked'));
    return branch;
  }

  /** A generator that is stuck in a read cannot be closed. Any other must have ended. */
  generator(nextLater, closing) {
    let [state, over] = ['new', false];
    const sleep = () => this.sleep(closing);
    const generator = (async function* () {
      try {
        for (;;) {
          state = over ? 'begun' : 'reading';
          const { done, value } = await nextLater();
          if (done) return;
          state = 'waiting';
          yield value;
        }
      } finally {
        state = 'closed';
        await sleep();
      }
    })();
    this.checks.push(() => {
      // One that was closed before it began does not begin now.
      over = true;
      if (state === 'new') generator.next().catch(() => {});
      assert(state !== 'begun' && state !== 'waiting', 'a generator is left open');
    });
    return generator;
  }
}
