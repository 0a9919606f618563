/** How a lazy sequence of any flavour reads its source, and caches it. */
import { type Callback, type Pull, fill } from '../collection/protocol.js';
import { isIndexed, isSeq } from '../values/brands.js';
import { checkBounded } from '../values/indexes.js';
import { ColumnSource } from './origins.js';
import type { Seq } from './seq.js';
import { SOURCE, type Source, cached, sizeOf } from './source.js';

/** Kept beside the sequences, so that a frozen one can be cached too. */
const caches = new WeakMap<Source, Source>();

export const cacheOf = (source: Source): Source | undefined => (source.stored ? undefined : caches.get(source));

export function cache<S extends Seq>(seq: S): S {
  const source = seq[SOURCE];
  if (source.stored || cacheOf(source)) return seq;
  const { viewed } = source;
  if (viewed && isSeq(viewed)) Reflect.set(seq, 'size', cached(viewed).size);
  else {
    checkBounded(seq.size);
    const keys: unknown[] = [];
    const values: unknown[] = [];
    seq.__iterate((value, key) => keys.push(key) + values.push(value));
    caches.set(source, new ColumnSource(keys, values));
    Reflect.set(seq, 'size', keys.length);
  }
  return seq;
}

function sourceFor(seq: Seq, reverse: boolean): Source {
  const source = seq[SOURCE];
  if (reverse && !source.reversible) cache(seq);
  return cacheOf(source) ?? source;
}

export function push(seq: Seq, visit: Callback, reverse = false): number {
  const source = sourceFor(seq, reverse);
  if (source.numbered || !isIndexed(seq)) return source.each(visit, reverse, seq);
  let index = reverse ? sizeOf(seq) : -1;
  return source.each((value) => visit(value, reverse ? --index : ++index, seq), reverse, seq);
}

export function pull(seq: Seq, reverse = false): Pull {
  const source = sourceFor(seq, reverse);
  if (source.numbered || !isIndexed(seq)) return source.pull(reverse, seq);
  let index = reverse ? sizeOf(seq) : -1;
  const next = source.pull(reverse, seq);
  return (slot) => next(slot) && fill(slot, reverse ? --index : ++index, slot.value);
}
