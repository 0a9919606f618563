import { Vector } from '../../collections/vector.js';
import { UNKNOWN } from '../../values/protocol.js';
import { Opener } from './frames.js';
import { Outbox } from './outbox.js';
import { Recipe } from './recipe.js';
import { Traversal } from './traversal.js';

/** @internal The recipe of `groupedWithin`. */
export const batched = (input: Recipe, size: number, ms: number): Recipe =>
  new Recipe(
    new Opener(({ patience }) => new Batcher(new Traversal(input, { patience, custody: undefined }), size, ms)),
    input.knownSize === Infinity ? Infinity : UNKNOWN,
    input.inputs,
  );

/** Reads while the consumer waits. A read that outlasts its batch's time goes on, and its element begins the next. */
class Batcher extends Outbox {
  private batch: unknown[] = [];
  private deadline = Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private reading = false;
  private wanted = false;

  constructor(
    private readonly input: Traversal,
    private readonly size: number,
    private readonly ms: number,
  ) {
    super();
  }

  protected request(): void {
    this.wanted = this.isEmpty;
    if (this.reading || this.ended || !this.wanted) return;
    this.reading = true;
    this.input.run(this.add).then(
      (hasMore) => {
        this.reading = false;
        if (hasMore) return this.wanted ? this.request() : undefined;
        this.flush();
        this.end();
      },
      (error) => (this.flush(), this.fail(error)),
    );
  }

  private readonly add = (element: unknown): boolean => {
    if (this.ended) return true;
    // A source that never waits for an event gives the timer no chance.
    if (this.batch.length > 0 && performance.now() > this.deadline) this.flush();
    if (this.batch.push(element) >= this.size) this.flush();
    else if (this.batch.length === 1 && this.ms < Infinity) {
      this.timer = setTimeout(this.flush, this.ms);
      // A timer takes a millisecond at least, so with less a batch is still all that is at hand.
      this.deadline = performance.now() + Math.max(this.ms, 1);
    }
    return !this.wanted;
  };

  private readonly flush = (): void => {
    clearTimeout(this.timer);
    if (this.batch.length === 0) return;
    this.wanted = false;
    this.fulfil(this.enqueue(), 'returned', Vector.from(this.batch));
    this.batch = [];
  };

  close(): Promise<unknown> {
    this.interrupt();
    clearTimeout(this.timer);
    return this.input.close();
  }
}
