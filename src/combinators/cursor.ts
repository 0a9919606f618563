import { SKIP, type Skip } from './stage.js';

/** Pulls from an iterable. It opens it on the first pull, and closes it at most once, and only if it is unfinished. */
export class Cursor<A> {
  private iterator: Iterator<A> | undefined;
  private failure: [error: unknown] | undefined;

  constructor(private source: Iterable<A> | undefined) {}

  /** The next element, or `SKIP` at the end. */
  next(): A | Skip {
    const iterator = this.iterator ?? this.source?.[Symbol.iterator]();
    this.source = undefined;
    let result: IteratorResult<A> | undefined;
    try {
      result = (this.iterator = iterator)?.next();
    } catch (error) {
      this.failure = [error];
      throw error;
    }
    if (result && !result.done) {
      this.failure = undefined;
      return result.value;
    }
    this.iterator = undefined;
    // A generator that has thrown says from then on that it is done. That is no real end.
    if (this.failure) throw this.failure[0];
    return SKIP;
  }

  close(): void {
    const { iterator } = this;
    this.source = this.iterator = undefined;
    if (!this.failure) iterator?.return?.();
  }
}

/** An iterator over what a function gives, up to the first `SKIP`. */
export class Pulled<A> implements IterableIterator<A> {
  constructor(
    private readonly pull: () => A | Skip,
    private readonly close?: () => void,
  ) {}

  next(): IteratorResult<A, undefined> {
    const value = this.pull();
    const done = value === SKIP;
    return { done, value: done ? undefined : value } as IteratorResult<A, undefined>;
  }

  return(): IteratorResult<A, undefined> {
    this.close?.();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
