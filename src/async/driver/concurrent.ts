import { SKIP } from '../../combinators/stage.js';
import { LATER, Reader, ignore } from './readers.js';
import { type Recipe, isThenable } from './recipe.js';
import { Traversal } from './traversal.js';

/** The place of one call in the order. Its outcome is stored, and never left in a promise that nobody may come to read. */
interface Slot {
  state: 'running' | 'returned' | 'threw';
  value: unknown;
  next: Slot | undefined;
}

/**
 * @internal The reader behind `mapConcurrent`: a window of at most `limit` calls whose results have not been taken.
 *
 * The window is filled only when a result is asked for, which is the back-pressure. Filling goes on beside the waiting,
 * so a result is handed on when it is ready even if the input has stalled. The input's end or error takes a slot too.
 */
export class ConcurrentReader extends Reader {
  private readonly input: Traversal;
  /** The slot before the first of the window. */
  private taken: Slot = { state: 'returned', value: undefined, next: undefined };
  private last = this.taken;
  /** How many more calls may start. A result that is taken makes room only when the next is asked for. */
  private room: number;
  private freed = 0;
  private filling = false;
  /** Set by the input's end, by any error, and by `close`: no more calls start. */
  private ended = false;
  private wake: () => void = ignore;

  constructor(
    input: Recipe,
    limit: number,
    private readonly f: (element: unknown) => unknown,
  ) {
    super();
    this.room = limit;
    this.input = new Traversal(input);
  }

  override poll(): unknown {
    this.room += this.freed;
    this.freed = 0;
    if (!this.filling && !this.ended && this.room > 0) void this.fill();
    return this.isReady() ? this.take() : LATER;
  }

  override async read(): Promise<{ value: unknown }> {
    while (!this.isReady()) await new Promise<void>((resolve) => (this.wake = resolve));
    return { value: this.take() };
  }

  close(): Promise<unknown> {
    this.ended = true;
    return this.input.close();
  }

  private isReady(): boolean {
    return (this.taken.next?.state ?? 'running') !== 'running';
  }

  private take(): unknown {
    const slot = (this.taken = this.taken.next!);
    this.freed++;
    if (slot.state === 'threw') throw slot.value;
    return slot.value;
  }

  private async fill(): Promise<void> {
    this.filling = true;
    try {
      // Room may be made between a pause of the input and the moment that this function hears of it.
      while (!this.ended && this.room > 0) {
        if (await this.input.run(this.start)) continue;
        this.ended = true;
        this.finish(this.add(), 'returned', SKIP);
      }
    } catch (error) {
      this.finish(this.add(), 'threw', error);
    }
    this.filling = false;
  }

  /** Starts a call, and tells whether the input should pause. */
  private readonly start = (element: unknown): boolean => {
    if (this.ended) return true;
    const { f } = this;
    const result = f(element);
    const slot = this.add();
    if (!isThenable(result)) this.finish(slot, 'returned', result);
    else {
      Promise.resolve(result).then(
        (value) => this.finish(slot, 'returned', value),
        (error) => this.finish(slot, 'threw', error),
      );
    }
    return this.room <= 0;
  };

  private add(): Slot {
    this.room--;
    return (this.last = this.last.next = { state: 'running', value: undefined, next: undefined });
  }

  private finish(slot: Slot, state: Slot['state'], value: unknown): void {
    slot.state = state;
    slot.value = value;
    this.ended ||= state === 'threw';
    if (slot === this.taken.next) this.wake();
  }
}
