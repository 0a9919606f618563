import { UNKNOWN } from '../values/protocol.js';
import { Recipe } from './recipe.js';
import { View } from './view.js';

/**
 * A `View` that is also an iterator, so that it serves where the native `Map`'s `keys()` would. It can be traversed any
 * number of times until `next` is called. After that there is one position, and a traversal goes on from there.
 */
export interface IteratorView<out A> extends View<A> {
  /** O(1) amortised. The next element. */
  next(): IteratorResult<A, undefined>;
}

class Resumable<A> extends View<A> {
  readonly #next: () => IteratorResult<A, undefined>;

  constructor(start: () => IterableIterator<A>) {
    let begun: IterableIterator<A> | undefined;
    super(new Recipe(() => begun ?? start(), -1, UNKNOWN, false));
    this.#next = () => (begun ??= start()).next();
  }

  next(): IteratorResult<A, undefined> {
    return this.#next();
  }
}

/** @internal */
export const iteratorView = <A>(start: () => IterableIterator<A>): IteratorView<A> => new Resumable(start);
