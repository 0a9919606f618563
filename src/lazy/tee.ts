import { Cursor, Pulled } from '../combinators/cursor.js';
import { SKIP, type Skip } from '../combinators/stage.js';

interface Link<A> {
  readonly element: A | Skip;
  next?: Link<A>;
}

/**
 * Several iterators over one pass of a source. An element is kept only until the slowest has read it, and the source is
 * closed when the last of them is.
 */
export function tee<A>(source: Iterable<A>, count: number): IterableIterator<A>[] {
  const cursor = new Cursor(source);
  let open = count;
  const reader = (last: Link<A> | undefined): IterableIterator<A> => {
    const close = (): void => {
      if (last && --open === 0) cursor.close();
      last = undefined;
    };
    return new Pulled(() => (last ? (last = last.next ??= { element: cursor.next() }).element : SKIP), close);
  };
  return Array<Link<A>>(count).fill({ element: SKIP }).map(reader);
}
