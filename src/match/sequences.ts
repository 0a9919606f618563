/** The cuts that a sequence pattern makes, alike for collections, arrays and strings. A string counts by code points. */
import { finite } from '../combinators/hooks.js';
import type { Vector } from '../values/kinds.js';
import { UNKNOWN, familyOf, knownSizeOf } from '../values/protocol.js';

/** `Vector` stands for every kind of sequence. */
export type Sequence = string | unknown[] | Vector<unknown>;

export function isSequence(value: unknown): value is Sequence {
  if (typeof value === 'string' || Array.isArray(value)) return true;
  const family = familyOf(value);
  return family === 'seq' || family === 'view';
}

/** Whether the size is known to be another, without a look at any element. */
export function cannotHaveSize(sequence: Sequence, size: number): boolean {
  const known = Array.isArray(sequence) ? sequence.length : knownSizeOf(sequence);
  return known !== UNKNOWN && known !== size;
}

/** What follows the first elements, which the caller has already seen. */
export function dropped(sequence: Sequence, count: number): Sequence {
  if (Array.isArray(sequence)) return sequence.slice(count);
  if (typeof sequence === 'string') {
    let offset = 0;
    while (count-- > 0) offset += sequence.codePointAt(offset)! > 0xffff ? 2 : 1;
    return sequence.slice(offset);
  }
  if (String(sequence[Symbol.toStringTag]) !== 'LazyList') return sequence.drop(count);
  // `drop` would make new cells, and keep the old ones alive until it ran.
  while (count-- > 0) sequence = sequence.tail;
  return sequence;
}

/** All but the last elements, and those. `count` is at least 1. */
export function splitRight(sequence: Sequence, count: number): [Sequence, Sequence] {
  if (Array.isArray(sequence)) return [sequence.slice(0, -count), sequence.slice(-count)];
  if (typeof sequence !== 'string') return [sequence.dropRight(count), finite('match', sequence).takeRight(count)];
  const end = [...sequence.slice(-2 * count)].slice(-count).join('');
  return [sequence.slice(0, sequence.length - end.length), end];
}
