/** Tells the kinds of source apart, by their methods and tags, so that those of another realm count too. */
import { typed } from '../../values/kinds.js';
import { FAMILY, familyOf } from '../../values/protocol.js';

/** A `ReadableStream`, as either the DOM's types or Node's declare it. */
interface WebStream<A> {
  getReader(): unknown;
  pipeTo(destination: { getWriter(): { write(chunk?: A): unknown } }): unknown;
}

/** What an `AsyncView` can read. A Node stream is an async iterable. */
export type AsyncSource<A> = AsyncIterable<A> | WebStream<A> | Iterable<A | PromiseLike<A>>;

/** What a callback may give where an `A` is needed. */
export type Awaitable<A> = A | PromiseLike<A>;

/** `AbortSignal`, named so that the declarations compile with neither the DOM's types nor Node's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : never;

/** @internal An error, boxed because `undefined` can be thrown too. */
export type Failure = [error: unknown] | undefined;

interface Emitter extends AsyncIterable<unknown> {
  on(event: string, listener: (error: unknown) => void): unknown;
}

/** @internal */
export interface NodeStream extends Emitter {
  readonly destroyed: boolean;
  read(): unknown;
  destroy(): unknown;
  readonly readableFlowing?: boolean | null;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
}

/** @internal */
export const ignore = (): void => {};

/** @internal */
export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null;

/** @internal A property of any value. An element may refuse to be asked, as a proxy that catches misspelt names does. */
export function peek(value: unknown, key: PropertyKey): unknown {
  try {
    return typed<Record<PropertyKey, unknown> | undefined>(value)?.[key];
  } catch {
    return undefined;
  }
}

/** @internal Whether a value has a method. */
export const can = (value: unknown, method: PropertyKey): boolean => typeof peek(value, method) === 'function';

/** @internal */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

/** @internal */
export const isAsync = (source: unknown): boolean => can(source, Symbol.asyncIterator) || can(source, 'getReader');

/** @internal Whether a value can be read. A function may be, and is then not one that gives a source. */
export const isSource = (value: unknown): boolean => can(value, Symbol.iterator) || isAsync(value);

const emits = (source: unknown): boolean => can(source, 'on') && can(source, Symbol.asyncIterator);

/** @internal */
export const isNodeStream = (source: unknown): source is NodeStream =>
  emits(source) && can(source, 'read') && can(source, 'destroy');

/** @internal */
export const isReadline = (source: unknown): source is Emitter => emits(source) && can(source, 'getPrompt');

/** @internal Whether a source is open before anyone reads it, as a stream or an iterator is, and so has to be closed. */
export const isOpen = (source: unknown): boolean =>
  can(source, 'getReader') ||
  isNodeStream(source) ||
  isReadline(source) ||
  (can(source, 'next') && isSource(source) && !familyOf(source));

/** @internal */
export const tagOf = (value: unknown): unknown => (isObject(value) ? peek(value, Symbol.toStringTag) : undefined);

const LISTS = new Set<unknown>('Set Vector List Queue PriorityQueue HashSet OrderedSet SortedSet'.split(' '));

/** The collections of the drop-in, like those of Immutable.js itself, have brands and no tags. */
const isDropInList = (source: unknown): boolean =>
  isObject(source) &&
  '@@__IMMUTABLE_ITERABLE__@@' in source &&
  ['LIST', 'STACK', 'SET'].some((brand) => `@@__IMMUTABLE_${brand}__@@` in source);

/** @internal A *list* holds its elements in memory, so they can be looked at ahead of their turn with no effect. */
export const isList = (source: unknown): source is Iterable<unknown> =>
  Array.isArray(source) || LISTS.has(tagOf(source)) || peek(source, FAMILY) === 'option' || isDropInList(source);

/** @internal Whether a source is what `values()` gives on a collection of ours, which runs no callback and cannot change. */
export const isListIterator = (source: unknown): boolean => familyOf(source) === 'view' && can(source, 'next');

let webIteratorPrototype: unknown;

/** @internal Whether an iterator is what a web stream's `values()` gives. Node 20 has no tag for it, but a prototype. */
export function isWebIterator(iterator: object): boolean {
  const tag = tagOf(iterator);
  if (tag !== undefined || !globalThis.ReadableStream?.prototype[Symbol.asyncIterator])
    return tag === 'ReadableStream AsyncIterator';
  webIteratorPrototype ??= Object.getPrototypeOf(new ReadableStream()[Symbol.asyncIterator]());
  return Object.getPrototypeOf(iterator) === webIteratorPrototype;
}
