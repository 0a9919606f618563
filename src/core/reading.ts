/** Reading a keyed tree in *chunks*, which are arrays of neighbouring keys, values or entries. */
import { pair } from './arrays.js';

export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** What is wanted of each entry. It is no function, so that the loops that ask need make no call. */
export type Reading = typeof KEYS | typeof VALUES | typeof ENTRIES;

export const read = (reading: Reading, key: unknown, value: unknown): unknown =>
  reading === ENTRIES ? pair(key, value) : reading === KEYS ? key : value;

/** Chunks grow up to this size, so a search that ends early has read little. */
const MOST = 128;

/** Hands out `size` elements in chunks. `fill` is given each chunk, and the number of elements before it. */
export function inChunks(size: number, fill: (chunk: unknown[], before: number) => void): () => unknown[] | undefined {
  let before = 0;
  return () => {
    if (before === size) return undefined;
    const chunk = new Array<unknown>(Math.min(size - before, 3 * before + 4, MOST));
    fill(chunk, before);
    before += chunk.length;
    return chunk;
  };
}
