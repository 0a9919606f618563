/** `mapConcurrent` and `mapUnordered`. */
import { guard } from './adoption.js';
import { cancel, isCancellable } from './cancellable.js';
import { type Context, Opener } from './frames.js';
import { Pool, Slot } from './outbox.js';
import { discard, handOn, isOrphan } from './ownership.js';
import { Recipe } from './recipe.js';
import { isThenable } from './sources.js';
import { Traversal } from './traversal.js';

/** @internal */
export interface Calls {
  readonly f: (element: unknown) => unknown;
  /** The most calls that run at once. */
  readonly limit: number;
  /** The most elements that have been read, and whose results the consumer is not done with. */
  readonly readAhead: number;
  /** Whether a call takes its place in the queue when it starts, and not when it finishes. */
  readonly ordered: boolean;
}

/** @internal */
export const concurrent = (input: Recipe, calls: Calls): Recipe =>
  new Recipe(new Opener((context) => new CallPool(input, calls, context)), input.knownSize, input.inputs);

class CallPool extends Pool {
  private ahead = 0;
  private closed = false;
  /** What the cancellable calls gave, as long as their results are not taken. */
  private readonly cancellable = new Map<Slot, unknown>();

  constructor(
    input: Recipe,
    private readonly calls: Calls,
    private readonly context: Context,
  ) {
    super(new Traversal(input, { patience: context.patience, custody: undefined }));
  }

  protected request(done: Slot | undefined): void {
    if (done) this.ahead--;
    this.fill();
  }

  protected override delivered(slot: Slot): void {
    if (this.cancellable.size > 0) this.cancellable.delete(slot);
    handOn(slot.value);
  }

  /** The input was only read ahead, so its error has its turn after the calls that are running. */
  protected override inputFailed(error: unknown): void {
    this.exhaust([error]);
  }

  protected hasRoom(): boolean {
    return this.running < this.calls.limit && this.ahead < this.calls.readAhead;
  }

  protected start(element: unknown): void {
    if (this.ended) return;
    const { f, ordered } = this.calls;
    const slot = new Slot(element);
    if (ordered) this.enqueue(slot);
    this.ahead++;
    this.running++;
    try {
      const result = f(element);
      if (isCancellable(result)) this.cancellable.set(slot, result);
      if (!isThenable(result)) return this.finish(slot, 'returned', result);
      Promise.resolve(result).then(
        (value) => this.finish(slot, 'returned', value, true),
        (error) => this.finish(slot, 'threw', error, true),
      );
    } catch (error) {
      this.finish(slot, 'threw', error);
    }
  }

  private finish(slot: Slot, state: 'returned' | 'threw', value: unknown, isAlone = false): void {
    this.running--;
    guard(value);
    this.context.custody?.expect(value);
    const { closed } = this;
    this.fulfil(this.calls.ordered ? slot : this.enqueue(slot), state, value, isAlone);
    if (closed) void this.abandon([slot]);
    else this.fill();
  }

  override interrupt(): void {
    super.interrupt();
    this.cancellable.forEach(cancel);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.interrupt();
    await this.abandon(this.untaken());
    await this.input.close();
  }

  /** Closes the streams that calls have opened, and that will not be handed on. */
  private abandon(slots: Iterable<Slot>): unknown {
    const { custody, patience } = this.context;
    const results = [...slots].filter(({ state }) => state === 'returned');
    for (const { value } of results) custody?.take(value);
    return discard(
      results.filter(({ value, origin }) => isOrphan(value, origin)).map(({ value }) => value),
      patience,
    );
  }
}
