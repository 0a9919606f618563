import { CHUNKS, type Chunks, NOTHING } from '../combinators/hooks.js';
import { Recipe } from '../combinators/traversal/recipe.js';
import { PlainIterator } from '../core/iterator.js';
import { View } from './view.js';

/**
 * A `View` that is also an iterator, so that it serves where the native `Map`'s `keys()` would. It can be traversed any
 * number of times until `next` is called. After that there is one position, and a traversal goes on from there.
 */
export interface IteratorView<out A> extends View<A> {
  /** O(1) amortised. The next element. */
  next(): IteratorResult<A, undefined>;
}

/** @internal Like the iterator of a native `Set`, it has nothing to close, so it goes on after a loop has left it. */
export class ChunkIterator<A> extends PlainIterator<A> {
  private chunk: readonly A[] = NOTHING;
  private index = 0;

  constructor(private readonly chunks: Chunks<A>) {
    super();
  }

  next(): IteratorResult<A, undefined> {
    if (this.index === this.chunk.length) {
      this.chunk = this.chunks() ?? NOTHING;
      this.index = 0;
    }
    // With a single place that makes the result, the engine can leave it unallocated in a for-of loop.
    const done = this.chunk === NOTHING;
    return { done, value: done ? undefined : this.chunk[this.index++] } as IteratorResult<A, undefined>;
  }
}

class Resumable<A> extends View<A> {
  /** The one position if there is one yet, or if `begin` is set. Otherwise a new iterator. */
  readonly #iterator: (begin: boolean) => ChunkIterator<A>;

  constructor(open: () => Chunks<A>) {
    let begun: ChunkIterator<A> | undefined;
    const whole = { [CHUNKS]: open, [Symbol.iterator]: () => new ChunkIterator(open()) };
    super(new Recipe(() => begun ?? whole));
    this.#iterator = (begin) => begun ?? (begin ? (begun = new ChunkIterator(open())) : new ChunkIterator(open()));
  }

  next(): IteratorResult<A, undefined> {
    return this.#iterator(true).next();
  }

  override [Symbol.iterator](): IterableIterator<A> {
    return this.#iterator(false);
  }
}

/** @internal */
export const iteratorView = <A>(open: () => Chunks<unknown>): IteratorView<A> => new Resumable(open as () => Chunks<A>);
