/**
 * The hooks that shared operations are written over. They are symbols, so no user can come to depend on them.
 *
 * A kind must supply an iterator and `BUILD`, and a strict one `CHUNKS`. The others have defaults over those, and a kind overrides them where its
 * structure wins or where it is lazy.
 */
import type { Collector } from '../core/rrb/collector.js';
import { checkFinite, checkIterable, checkSize } from '../values/checks.js';
import { BUILD, knownSizeOf } from '../values/protocol.js';

export { BUILD };
export const EACH = Symbol('each');
export const CHUNKS = Symbol('chunks');
export const CHUNKS_BACK = Symbol('chunksBack');
export const TABLED = Symbol('tabled');
export const POUR = Symbol('pour');
export const GATHER = Symbol('gather');
export const OPEN = Symbol('open');
export const THROUGH = Symbol('through');
export const DERIVE = Symbol('derive');
export const FAN_OUT = Symbol('fanOut');
export const OPERAND = Symbol('operand');
export const PIECE = Symbol('piece');
export const SLICE = Symbol('slice');
export const SPLICE = Symbol('splice');
export const EQUALS = Symbol('equals');
export const VISITOR = Symbol('visitor');

/**
 * Where the elements of a result come from, which decides what a set or map makes of them. A sequence does not care.
 *
 * - `kept`: some of its own, in order. The result keeps the equivalence or ordering.
 * - `mapped`: new ones that it can hold. For a map they must be pairs.
 * - `reshaped`: new ones of any shape. A map gives a `Vector`.
 * - `paired`: pairs of one of its own and something else. As `reshaped`, but a sorted set keeps its order.
 * - `nested`: pieces of itself. A set or a map gives a `Vector`.
 */
export type Origin = 'kept' | 'mapped' | 'reshaped' | 'paired' | 'nested';

/** Returning `true` stops the traversal. */
export type Visitor<A> = (element: A) => unknown;

/**
 * What the `CHUNKS` hook gives. Each call gives the next *chunk*, an array of neighbouring elements, and at the end
 * nothing. The caller only reads a chunk, and is done with it by the next call, so it may be a leaf or a reused buffer.
 */
export type Chunks<A> = () => readonly A[] | undefined;

export const NOTHING: readonly never[] = [];

/** Any iterable, with the hooks that it may have. */
export interface Hooked<A> extends Iterable<A> {
  [CHUNKS]?(): Chunks<A>;
  /** As `CHUNKS`, with the elements from the last to the first, also within a chunk. */
  [CHUNKS_BACK]?(): Chunks<A>;
  [EACH]?(visit: Visitor<A>): boolean;
  [GATHER]?(): A[];
  [OPEN]?(): Iterable<A>;
}

/** Traverses any iterable by the fastest way it has, and tells whether `visit` stopped it. */
export function each<A>(source: Hooked<A>, visit: Visitor<A>): boolean {
  if (Array.isArray(source)) return eachOf(source, visit);
  const chunks = source[CHUNKS]?.();
  if (chunks) {
    for (let chunk; (chunk = chunks());) if (eachOf(chunk, visit)) return true;
    return false;
  }
  if (source[EACH]) return source[EACH](visit);
  for (const element of source) if (visit(element) === true) return true;
  return false;
}

function eachOf<A>(chunk: readonly A[], visit: Visitor<A>): boolean {
  for (let i = 0; i < chunk.length; i++) if (visit(chunk[i]!) === true) return true;
  return false;
}

/** The iterable itself, unless it is none or is known to have no end. */
export function finite<I extends Iterable<unknown>>(method: string, source: I): I {
  checkFinite(method, knownSizeOf(checkIterable(method, source)));
  return source;
}

/** The iterable itself, unless it is none or is known to be more than a collection can hold. */
export function holdable<I extends Iterable<unknown>>(method: string, source: I): I {
  checkSize(method, Array.isArray(source) ? source.length : knownSizeOf(checkIterable(method, source)));
  return source;
}

/** Traverses a source whose elements are all to be held. A deferred one is opened first, since only then is its size known. */
export const eachToHold = <A>(method: string, source: Hooked<A>, visit: Visitor<A>): boolean =>
  each(holdable(method, holdable(method, source)[OPEN]?.() ?? source), visit);

/** The elements of any iterable, in a new array. */
export const gather = <A>(method: string, source: Hooked<A>): A[] =>
  holdable(method, source)[GATHER]?.() ?? [...source];

/** As `gather`, for a caller that only reads: a plain array is not copied, unless it may have holes. */
export const readAll = <A>(method: string, source: Iterable<A>): readonly A[] =>
  Array.isArray(source) && source.constructor === Array && !holdable(method, source).includes(undefined)
    ? source
    : gather(method, source);

/** Elements that are ready to become a collection, which may keep them. */
export type Gathered<A> = A[] | Collector<A>;

interface Model {
  [BUILD](elements: unknown[], origin?: Origin): unknown;
  [POUR](elements: Collector<unknown>, origin?: Origin): unknown;
}

/** A collection of the model's kind. */
export const built = (model: Model, elements: Gathered<unknown>, origin?: Origin): unknown =>
  Array.isArray(elements) ? model[BUILD](elements, origin) : model[POUR](elements, origin);

export const identity = <A>(value: A): A => value;
