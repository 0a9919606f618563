import { familyOf } from '../values/protocol.js';

/** The iterators that a view has begun to read. */
const begun = new WeakSet<object>();

/** @internal Opens a view's source, and refuses an iterator that has been opened before. */
export function openOnce<A>(source: Iterable<A>): Iterable<A> {
  if (Array.isArray(source) || familyOf(source) || typeof source === 'string') return source;
  const iterator = source[Symbol.iterator]();
  if (begun.has(iterator)) {
    throw new TypeError(
      'View: its source is a one-shot iterator that has already been read. Use View.defer(() => iterable) to make it anew for each traversal, or LazyList.from or toVector to keep its elements',
    );
  }
  begun.add(iterator);
  return { [Symbol.iterator]: () => iterator };
}
