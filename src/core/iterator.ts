/**
 * An iterator like an array's. It has nothing to close and so no `return`, and goes on after a loop has left it. It
 * inherits from the prototype that native iterators share, which has the iterator helpers where the engine does.
 */
export abstract class PlainIterator<A> implements IterableIterator<A> {
  /** If this makes its result in a single place, the engine can leave that unallocated in a for-of loop. */
  abstract next(): IteratorResult<A, undefined>;

  [Symbol.iterator](): this {
    return this;
  }
}
Object.setPrototypeOf(PlainIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);
