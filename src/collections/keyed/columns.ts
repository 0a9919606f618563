/** Reading the source of a bulk build. */
import { HOLDS, drive, fold } from '../../combinators/folds/fold.js';
import { CHUNKS, gather, identity } from '../../combinators/hooks.js';
import { isPair } from '../../values/checks.js';
import { UNKNOWN, familyOf, knownSizeOf } from '../../values/protocol.js';
import { show } from '../../values/show.js';
import type { Entry } from './store.js';

/** An element of a map, unless it is no pair. */
export const asEntry = (method: string, element: unknown): Entry =>
  isPair(element) ? element : noPair(method, element);

function noPair(method: string, element: unknown): never {
  const hint = /^(map|flatMap|collect)$/.test(method) ? `; for other results, use entries().${method}` : '';
  throw new TypeError(`${method}: expected a [key, value] pair, got ${show(element)}${hint}`);
}

/** The size of a source that holds its elements. A lazy one counts as unknown, since it is not to be held whole. */
export function heldSize(source: Iterable<unknown>): number {
  if (Array.isArray(source)) return source.length;
  if (source instanceof Set || source instanceof Map) return source.size;
  return CHUNKS in Object(source) && familyOf(source) !== 'view' ? knownSizeOf(source) : UNKNOWN;
}

/** The keys and the values of a source, repeats and all, in new arrays. A set has no values. */
export function columnsOf(
  method: string,
  family: string,
  source: Iterable<unknown>,
): [keys: unknown[], values: unknown[] | undefined] {
  if (family === 'set') return [gather(method, source), undefined];
  const size = Math.max(0, heldSize(source));
  const keys = new Array<unknown>(size);
  const values = new Array<unknown>(size);
  let count = 0;
  readChunks(method, source, (chunk) => {
    const before = count;
    for (let i = 0; i < chunk.length; i++) {
      const entry = asEntry(method, chunk[i]);
      keys[before + i] = entry[0];
      values[before + i] = entry[1];
    }
    count += chunk.length;
  });
  return [keys, values];
}

/** Hands on each chunk of a source before it pulls the next, since a lazy source may reuse one pair for all. */
export function readChunks(method: string, source: Iterable<unknown>, step: (chunk: readonly unknown[]) => void): void {
  if (Array.isArray(source)) step(source);
  else
    drive(
      source,
      fold(method, HOLDS, () => undefined, step, identity),
    );
}
