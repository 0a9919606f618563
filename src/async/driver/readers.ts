/** Arrays, iterators, Node streams and web streams behind one interface. */
import { SKIP } from '../../combinators/stage.js';
import { typed } from '../../values/kinds.js';
import { familyOf } from '../../values/protocol.js';
import { can } from './recipe.js';

/** @internal Stands for "no element yet". */
export const LATER: unique symbol = Symbol('later');

/** @internal Where a reader stands: between reads, in the middle of one, or past its end or an error of its own. */
export type Progress = 'idle' | 'reading' | 'finished';

/** @internal */
export abstract class Reader {
  /** The next element if it is at hand, `SKIP` at the end, or else `LATER`. This is what saves promises. */
  poll(): unknown {
    return LATER;
  }

  /** Called after `poll` has said `LATER`. */
  read?(): PromiseLike<{ done?: boolean; value?: unknown }>;

  /** Called once, however the reading ends. It may give a promise. */
  abstract close(progress: Progress): unknown;
}

/** @internal */
export const ignore = (): void => {};

class ArrayReader extends Reader {
  private index = 0;

  constructor(private readonly array: readonly unknown[]) {
    super();
    // A promise may reject before its turn, or its turn may never come. Awaiting it still throws.
    for (let i = 0; i < array.length; i++) {
      const element = array[i];
      if (element instanceof Promise) element.catch(ignore);
    }
  }

  override poll(): unknown {
    return this.index < this.array.length ? this.array[this.index++] : SKIP;
  }

  close(): void {}
}

class SyncReader extends Reader {
  constructor(private readonly iterator: Iterator<unknown>) {
    super();
  }

  override poll(): unknown {
    const result = this.iterator.next();
    return result.done ? SKIP : result.value;
  }

  close(progress: Progress): void {
    if (progress !== 'finished') this.iterator.return?.();
  }
}

class AsyncReader extends Reader {
  constructor(private readonly iterator: AsyncIterator<unknown>) {
    super();
  }

  override read(): Promise<IteratorResult<unknown>> {
    return this.iterator.next();
  }

  close(progress: Progress): unknown {
    if (progress === 'finished') return;
    const closing = this.iterator.return?.();
    if (progress === 'idle') return closing;
    // A generator puts `return` in line behind the read, which may never end. So it is waited for just one turn.
    return Promise.race([closing, new Promise((resolve) => setTimeout(resolve))]);
  }
}

interface NodeStream extends AsyncIterable<unknown> {
  readonly destroyed: boolean;
  read(): unknown;
  destroy(): unknown;
  on(event: 'error', listener: () => void): unknown;
}

const isNodeStream = (source: unknown): source is NodeStream =>
  can(source, Symbol.asyncIterator) && can(source, 'read') && can(source, 'destroy') && can(source, 'on');

const listenedTo = new WeakSet<object>();

/** @internal A Node stream that fails with nobody listening ends the process. This leaves its error to whoever reads it. */
export function putOffErrors(source: unknown): void {
  if (!isNodeStream(source) || listenedTo.has(source)) return;
  listenedTo.add(source);
  source.on('error', ignore);
}

/** Takes what the stream has buffered directly. Its own iterator does the waiting, and reports its end and its errors. */
class NodeReader extends AsyncReader {
  private listening = false;

  constructor(private readonly stream: NodeStream) {
    super(stream[Symbol.asyncIterator]());
  }

  override poll(): unknown {
    const chunk = this.listening && !this.stream.destroyed ? this.stream.read() : null;
    return chunk === null ? LATER : chunk;
  }

  override read(): Promise<IteratorResult<unknown>> {
    this.listening = true;
    return super.read();
  }

  override close(progress: Progress): unknown {
    if (this.listening && progress !== 'reading') return super.close(progress);
    // An iterator that is waiting, or has not begun, would leave the stream open.
    putOffErrors(this.stream);
    this.stream.destroy();
    return undefined;
  }
}

/** Not every browser can iterate a web stream, and only a reader can cancel one in the middle of a read. */
class WebReader extends Reader {
  constructor(private readonly reader: ReadableStreamDefaultReader<unknown>) {
    super();
  }

  override read(): Promise<ReadableStreamReadResult<unknown>> {
    return this.reader.read();
  }

  close(progress: Progress): unknown {
    const closing = progress === 'finished' ? undefined : this.reader.cancel();
    this.reader.releaseLock();
    return closing;
  }
}

/** The iterators and streams that a traversal has begun to read. */
const begun = new WeakSet<object>();

function once<S extends object>(source: S): S {
  if (begun.has(source)) {
    throw new TypeError(
      'AsyncView: its source is a stream or a one-shot iterator that has already been read. Use AsyncView.defer(() => source) to make it anew for each traversal, or toVector to keep its elements',
    );
  }
  begun.add(source);
  return source;
}

/** @internal Opens a source that `recipeOf` has accepted. */
export function readerOf(source: unknown): Reader {
  if (Array.isArray(source)) return new ArrayReader(source);

  if (familyOf(source)) return new SyncReader(typed<Iterable<unknown>>(source)[Symbol.iterator]());
  if (can(source, 'getReader')) return new WebReader(once(typed<ReadableStream<unknown>>(source)).getReader());
  if (isNodeStream(source)) return new NodeReader(once(source));
  const reader = can(source, Symbol.asyncIterator)
    ? new AsyncReader(once(typed<AsyncIterable<unknown>>(source)[Symbol.asyncIterator]()))
    : new SyncReader(once(typed<Iterable<unknown>>(source)[Symbol.iterator]()));
  // An iterator need not hand out itself, and `discard` must still know that it has been reached.
  if (can(source, 'next')) begun.add(typed(source));
  return reader;
}

/** @internal Closes a stream or an iterator that a traversal ended without reaching. It may give a promise. */
export function discard(source: unknown): unknown {
  const isOpen = can(source, 'next') || can(source, 'getReader') || isNodeStream(source);
  return isOpen && !begun.has(typed(source)) ? readerOf(source).close('idle') : undefined;
}
