import { SKIP } from '../../combinators/stage.js';
import { LATER, Reader } from './readers.js';
import type { Failure } from './sources.js';
import type { Settle, Traversal } from './traversal.js';

/** @internal The outcome of some work. It is stored, and never left in a promise that nobody may come to read. */
export class Slot {
  state: 'running' | 'returned' | 'threw' = 'running';
  value: unknown = undefined;
  next: Slot | undefined = undefined;

  constructor(
    /** What the work began from. */
    public origin?: unknown,
  ) {}
}

/**
 * @internal A reader that works beside its consumer, and hands over through a queue of slots. The end or an error takes a
 * slot like any element. It works only as far as the consumer asks, which is the back-pressure.
 */
export abstract class Outbox extends Reader {
  /** Set by an error, and when the traversal ends: no more work starts. */
  protected ended = false;
  /** The slot before the first of the queue. */
  private taken = new Slot();
  private last = this.taken;
  private wake: (() => void) | undefined = undefined;

  /** The consumer wants an element, and so is done with the slot that it took last, if that is given. */
  protected abstract request(done: Slot | undefined): void;

  /** The consumer has taken a slot. */
  protected delivered?(slot: Slot): void;

  override poll(): unknown {
    let slot: Slot | undefined = this.taken;
    const done = slot.state === 'running' ? undefined : slot;
    slot.state = 'running';
    this.request(done);
    slot.origin = slot.value = undefined;
    if ((slot = slot.next) === undefined || slot.state === 'running') return LATER;
    // A dead slot in the old generation would otherwise keep all later ones alive through each minor collection.
    this.taken.next = undefined;
    this.taken = slot;
    this.delivered?.(slot);
    if (slot.state === 'threw') throw slot.value;
    return slot.value;
  }

  override whenReady(resume: () => void): void {
    this.wake = resume;
  }

  override isSpent(): boolean {
    return this.taken.next?.value === SKIP;
  }

  override interrupt(): void {
    this.ended = true;
  }

  protected get isEmpty(): boolean {
    return this.taken === this.last;
  }

  /** The slots that the consumer has not taken. */
  protected *untaken(): Iterable<Slot> {
    for (let slot = this.taken.next; slot; slot = slot.next) yield slot;
  }

  protected enqueue(slot = new Slot()): Slot {
    return (this.last = this.last.next = slot);
  }

  /**
   * Gives a slot that is in the queue its outcome. The consumer goes on in a later microtask, unless `isAlone` says that
   * no traversal is on the call stack.
   */
  protected fulfil(slot: Slot, state: 'returned' | 'threw', value: unknown, isAlone = false): void {
    slot.state = state;
    slot.value = value;
    this.ended ||= state === 'threw';
    const { wake } = this;
    if (!wake || slot !== this.taken.next) return;
    this.wake = undefined;
    if (isAlone) wake();
    else void Promise.resolve().then(wake);
  }

  protected readonly fail = (error: unknown): void => this.fulfil(this.enqueue(), 'threw', error);

  protected end(): void {
    this.ended = true;
    this.fulfil(this.enqueue(), 'returned', SKIP);
  }
}

/** @internal An outbox that starts a piece of work for each element of its input, whenever it has room for one. */
export abstract class Pool extends Outbox {
  /** How many pieces of work are under way. */
  protected running = 0;
  private reading = false;
  private exhausted = false;
  private failure: Failure = undefined;

  constructor(protected readonly input: Traversal) {
    super();
  }

  protected abstract hasRoom(): boolean;

  /** Called also after the end, with an element that was on its way. */
  protected abstract start(element: unknown): void;

  /** Reads on beside the consumer, so a result is handed over when it is ready even if the input has stalled. */
  protected fill(): void {
    if (this.ended || this.reading) return;
    if (this.exhausted) {
      if (this.running > 0) return;
      return this.failure ? this.fail(this.failure[0]) : this.end();
    }
    if (!this.hasRoom()) return;
    this.reading = true;
    for (let element; (element = this.input.poll()) !== LATER;)
      if (this.visit(element)) return void (this.reading = false);
    this.input.start(this.visit, this.paused);
  }

  override isSpent(): boolean {
    return super.isSpent() || (this.isEmpty && this.running === 0 && !this.reading && this.input.isSpent());
  }

  private readonly visit = (element: unknown): boolean => (this.start(element), this.ended || !this.hasRoom());

  private readonly paused: Settle = (hasMore) => {
    if (typeof hasMore !== 'boolean') return void hasMore.then(this.paused, (error) => this.inputFailed(error));
    if (!hasMore) return this.exhaust(undefined);
    this.reading = false;
    this.fill();
  };

  protected inputFailed(error: unknown): void {
    this.fail(error);
  }

  /** Ends, or fails, once the work under way is done. */
  protected exhaust(failure: Failure): void {
    this.reading = false;
    this.exhausted = true;
    this.failure = failure;
    this.fill();
  }
}
