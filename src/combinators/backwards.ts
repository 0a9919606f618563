import { typed } from '../values/kinds.js';
import { KNOWN_SIZE, knownSizeOf } from '../values/protocol.js';
import { CHUNKS, CHUNKS_BACK, type Chunks, type Hooked, OPEN, gather, holdable } from './hooks.js';

/** An array is reversed in blocks that double up to this size, so that a search that ends early has copied little. */
const BLOCK = 1024;

/** The elements from the last to the first, for one traversal. A source that can only be read forwards is gathered first. */
export function backwards<A>(method: string, source: Hooked<A>): Hooked<A> {
  const opened: Hooked<A> = source[OPEN] ? holdable(method, source)[OPEN]!() : source;
  const array = opened[CHUNKS_BACK] ? undefined : Array.isArray(opened) ? opened : gather(method, opened);
  const chunks = array ? blocksBack(array) : opened[CHUNKS_BACK]!();
  return typed({ [CHUNKS]: () => chunks, [KNOWN_SIZE]: array?.length ?? knownSizeOf(opened) });
}

function blocksBack<A>(elements: readonly A[]): Chunks<A> {
  let end = elements.length;
  let size = 8;
  return () => {
    if (end === 0) return undefined;
    const start = Math.max(0, end - (size = Math.min(2 * size, BLOCK)));
    const block = elements.slice(start, end).reverse();
    end = start;
    return block;
  };
}
