/** Arrays, iterators, Node streams and web streams behind one interface. */
import { SKIP } from '../../combinators/stage.js';
import { checkResult } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { familyOf } from '../../values/protocol.js';
import { adopt, earlyFailures, earlyIterators, guard } from './adoption.js';
import { type Patience, briefly } from './patience.js';
import { type NodeStream, can, isListIterator, isNodeStream, isOpen, isThenable, isWebIterator } from './sources.js';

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

  /** In the place of `read`: calls back when `poll` has something. */
  whenReady?(resume: () => void): void;

  /** The next element if it is known to be no promise and not the end. Else it reads nothing, and gives `LATER`. */
  takeReady?(): unknown;

  /** Whether it is known, without reading, that no element is left. */
  isSpent?(): boolean;

  /** Whether it is spent for good, which an array that can still grow is not. */
  isOver?(): boolean;

  /** Stops the work that it does ahead of the consumer. `close` follows, but may have to wait for other sources. */
  interrupt?(): void;

  /** Called once, however the reading ends. It may give a promise. */
  abstract close(progress: Progress, patience: Patience): unknown;
}

class ArrayReader extends Reader {
  private index = 0;

  constructor(private readonly array: readonly unknown[]) {
    super();
    // It may have been filled after the view was made.
    adopt(array);
  }

  override poll(): unknown {
    return this.index < this.array.length ? this.array[this.index++] : SKIP;
  }

  override takeReady(): unknown {
    return this.isSpent() || isThenable(this.array[this.index]) ? LATER : this.array[this.index++];
  }

  override isSpent(): boolean {
    return this.index >= this.array.length;
  }

  override isOver(): boolean {
    return this.isSpent() && Object.isFrozen(this.array);
  }

  close(): void {}
}

class SyncReader extends Reader {
  constructor(private readonly iterator: Iterator<unknown>) {
    super();
  }

  override poll(): unknown {
    const result = checkResult(this.iterator.next());
    return result.done ? SKIP : result.value;
  }

  close(progress: Progress): void {
    if (progress !== 'finished') this.iterator.return?.();
  }
}

/**
 * Reads what `values()` gives. That cannot be looked at without being used up, so only at its first promise or stream is
 * the rest taken out and adopted.
 */
class ListIteratorReader extends SyncReader {
  private rest: ArrayReader | undefined = undefined;

  override poll(): unknown {
    if (this.rest) return this.rest.poll();
    const element = super.poll();
    if (!isThenable(element) && !isNodeStream(element)) return element;
    const rest: unknown[] = [];
    for (let next; (next = super.poll()) !== SKIP;) rest.push(next);
    this.rest = new ArrayReader(rest);
    return element;
  }
}

/** @internal On an iterator whose `return` closes a traversal, a method that makes that one stop waiting for its sources. */
export const HURRY = Symbol('hurry');

class AsyncReader extends Reader {
  constructor(private readonly iterator: AsyncIterator<unknown> & { [HURRY]?: () => void }) {
    super();
  }

  override read(): Promise<IteratorResult<unknown>> {
    return this.iterator.next();
  }

  close(progress: Progress, patience: Patience): unknown {
    if (progress === 'finished') return;
    const closing = this.iterator.return?.();
    const hurry = this.iterator[HURRY];
    if (hurry) return patience.wait(closing)!.then(() => (hurry(), closing));
    // A generator puts `return` in line behind the read, which may never end. For a web stream, see `WebReader`.
    return progress === 'reading' || isWebIterator(this.iterator) ? briefly(closing) : patience.wait(closing);
  }
}

/** Takes what the stream has buffered directly. Its own iterator does the waiting, and reports its end and its errors. */
class NodeReader extends AsyncReader {
  private listening = false;

  constructor(private readonly stream: NodeStream) {
    super(stream[Symbol.asyncIterator]());
    guard(stream);
  }

  override poll(): unknown {
    const chunk = this.listening && !this.stream.destroyed ? this.stream.read() : null;
    return chunk === null ? LATER : chunk;
  }

  override read(): Promise<IteratorResult<unknown>> {
    // A stream that only emits its error does not remember it.
    const failure = !this.listening && earlyFailures.get(this.stream);
    if (failure) throw failure[0];
    this.listening = true;
    return super.read();
  }

  override close(progress: Progress, patience: Patience): unknown {
    const { stream } = this;
    if (isServerRequest(stream)) return destroyRequest(stream);
    if (this.listening && progress !== 'reading') return super.close(progress, patience);
    // An iterator that is waiting, or has not begun, would leave the stream open.
    return void stream.destroy();
  }
}

type Request = NodeStream & { method?: unknown; httpVersionMajor?: number; socket?: unknown };

const isServerRequest = (stream: Request): boolean =>
  typeof stream.method === 'string' && stream.httpVersionMajor === 1;

/** A request would take its socket with it, which the response still needs. Node's own iterator spares it too. */
function destroyRequest(request: Request): void {
  const { socket } = request;
  request.socket = null;
  request.destroy();
  request.socket = socket;
}

/** Not every browser can iterate a web stream, and only a reader can cancel one in the middle of a read. */
class WebReader extends Reader {
  constructor(private readonly reader: ReadableStreamDefaultReader<unknown>) {
    super();
  }

  override read(): Promise<ReadableStreamReadResult<unknown>> {
    return this.reader.read();
  }

  /** On a branch of `tee()`, `cancel` waits for the other branch. On a stream that has failed, it gives that error. */
  close(progress: Progress): unknown {
    const closing = progress === 'finished' ? undefined : briefly(this.reader.cancel());
    this.reader.releaseLock();
    return closing;
  }
}

/** @internal The iterators and streams that a traversal has begun to read, or has closed. */
export const begun = new WeakSet<object>();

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
  if (source instanceof Reader) return source;
  if (familyOf(source)) {
    const iterator = typed<Iterable<unknown>>(source)[Symbol.iterator]();
    return isListIterator(source) ? new ListIteratorReader(iterator) : new SyncReader(iterator);
  }
  if (can(source, 'getReader')) return new WebReader(once(typed<ReadableStream<unknown>>(source)).getReader());
  if (isNodeStream(source)) return new NodeReader(once(source));
  const early = earlyIterators.get(typed(source));
  const reader = can(source, Symbol.asyncIterator)
    ? new AsyncReader(once(early ?? typed<AsyncIterable<unknown>>(source)[Symbol.asyncIterator]()))
    : new SyncReader(once(typed<Iterable<unknown>>(source)[Symbol.iterator]()));
  // An iterator need not hand out itself, and `discard` must still know that it has been reached.
  if (isOpen(source)) begun.add(typed(source));
  return reader;
}
