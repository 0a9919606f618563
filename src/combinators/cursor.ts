import { PlainIterator } from '../core/iterator.js';
import { checkResult } from '../values/checks.js';
import { CHUNKS, type Chunks, type Hooked, NOTHING } from './hooks.js';
import { SKIP, type Skip } from './stage.js';

/**
 * Pulls from any iterable, a chunk at a time. An array is one chunk, a strict collection hands out its own, and any other
 * source gives chunks of one element, so that nothing is pulled before it is needed.
 *
 * It opens the source on the first pull, and closes it at most once, and only if it is unfinished.
 */
export class Cursor<A> {
  /** The elements at hand are those of `chunk` from `index` on. A tight loop may read them, and move `index` itself. */
  chunk: readonly A[] = NOTHING;
  index = 0;

  private chunks: Chunks<A> | undefined = undefined;
  private iterator: Iterator<A> | undefined = undefined;
  private failure: [error: unknown] | undefined = undefined;

  constructor(private source: Hooked<A> | undefined) {}

  /** The next element, or `SKIP` at the end. */
  next(): A | Skip {
    return this.ready() ? this.chunk[this.index++]! : SKIP;
  }

  /** Whether there is an element at hand, after pulling if need be. */
  ready(): boolean {
    while (this.index >= this.chunk.length) {
      const chunk = this.source ? this.open(this.source) : this.iterator ? this.pull(this.iterator) : this.chunks?.();
      this.chunk = chunk ?? NOTHING;
      this.index = 0;
      if (chunk) continue;
      this.chunks = this.iterator = undefined;
      // A generator that has thrown says from then on that it is done. That is no real end.
      if (this.failure) throw this.failure[0];
      return false;
    }
    return true;
  }

  private open(source: Hooked<A>): readonly A[] {
    const isArray = Array.isArray(source);
    if (!isArray && !(this.chunks = source[CHUNKS]?.())) this.iterator = source[Symbol.iterator]();
    this.source = undefined;
    return isArray ? source : NOTHING;
  }

  private pull(iterator: Iterator<A>): readonly A[] | undefined {
    try {
      const result = checkResult(iterator.next());
      if (result.done) return undefined;
      this.failure = undefined;
      return [result.value];
    } catch (error) {
      this.failure = [error];
      throw error;
    }
  }

  close(): void {
    const { iterator } = this;
    this.source = this.chunks = this.iterator = undefined;
    this.chunk = NOTHING;
    if (!this.failure) iterator?.return?.();
  }
}

/** An iterator over what a function gives, up to the first `SKIP`. */
export class Pulled<A> extends PlainIterator<A> implements IterableIterator<A> {
  constructor(
    private readonly pull: () => A | Skip,
    private readonly close?: () => void,
  ) {
    super();
  }

  next(): IteratorResult<A, undefined> {
    const value = this.pull();
    const done = value === SKIP;
    return { done, value: done ? undefined : value } as IteratorResult<A, undefined>;
  }

  return(value?: undefined): IteratorResult<A, undefined> {
    this.close?.();
    return { done: true, value };
  }
}
