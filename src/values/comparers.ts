/**
 * What other tools compare. A collection keeps its state under symbols, which most comparers skip, so that they would call
 * any two equal. It cannot simply show its nodes: equal collections differ in shape, and Redux Toolkit would take a write
 * into a buffer's spare room for a mutation. docs/other-tools.md has what each tool then answers.
 */
import { equals } from './equals.js';
import { defineOwn, familyOf, isOneShot, knownSizeOf } from './protocol.js';

/** The most elements that a comparer is given of a source that does not know its size, and so may have no end. */
const MOST_UNSIZED = 1_000_000;

/**
 * @internal The value of a collection's one string key, `_contents`.
 *
 * - A shallow comparer sees a different object for each collection.
 * - A walk over string keys, such as a check for mutation, sees nothing in it.
 * - A deep comparer sees a `Set` with one member, the array of the elements, which is made only then. A `Set` is the one
 *   kind of object that they all read by its methods rather than by its keys.
 */
export class Contents {
  readonly #collection: Iterable<unknown>;

  constructor(collection: Iterable<unknown>) {
    this.#collection = collection;
  }

  get size(): number {
    return 1;
  }

  /** Vitest asks this first. Were it to compare the elements again itself, each level of nesting would double its work. */
  has(member: unknown): boolean {
    return attempt(() => equals(memberFor(this.#collection), member));
  }

  forEach(visit: (member: unknown, key: unknown) => void): void {
    for (const member of this) visit(member, member);
  }

  keys(): Iterator<unknown> {
    return this[Symbol.iterator]();
  }

  values(): Iterator<unknown> {
    return this.keys();
  }

  *[Symbol.iterator](): Generator<unknown> {
    // Jest reports a mismatch from a copy, which has no private field.
    if (#collection in this) yield memberFor(this.#collection);
  }
}
Object.assign(Object.setPrototypeOf(Contents.prototype, Set.prototype) as object, { constructor: Set });

/** The family and then the elements, or what equals nothing if reading them would use them up or might never end. */
function memberFor(collection: Iterable<unknown>): unknown {
  const size = knownSizeOf(collection);
  if (size === Infinity || isOneShot(collection)) return Symbol();
  const elements: unknown[] = [familyOf(collection)];
  for (const element of collection) if (elements.push(element) > MOST_UNSIZED && size < 0) return Symbol();
  return elements;
}

/** Values that cannot be compared, such as cyclic ones, are not known to be equal. */
function attempt(comparison: () => boolean): boolean {
  try {
    return comparison();
  } catch {
    return false;
  }
}

/** How often a `valueOf` has been read since one was called. */
let reads = 0;

/** The first of two values that a comparer may be unwrapping. It is let go when the running code ends. */
let first: object | undefined;
let release: Promise<unknown> | undefined;

/**
 * @internal What `valueOf` gives: the value itself, except to a comparer.
 *
 * `fast-deep-equal` and its relatives read no key of an object that has its own `toString`. They compare the two texts,
 * which are cut short, or if there is a `valueOf` they test `a.valueOf() === b.valueOf()`. To make that test exact, the
 * second call gives `a` if that can stand for `b`. A comparer is known by looking at `valueOf` before its first call, and
 * not before its second.
 */
export function representative(value: object): object {
  const previous = first;
  const probed = reads > 1;
  reads = 0;
  first = probed ? value : undefined;
  if (probed) release ??= Promise.resolve().then(() => (first = release = undefined));
  return !probed && previous && attempt(() => standsFor(previous, value)) ? previous : value;
}

/** @internal Counts the reads of a prototype's `valueOf`, which can still be assigned over. */
export function watchValueOf(prototype: object): void {
  const method: unknown = Reflect.get(prototype, 'valueOf');
  Object.defineProperty(prototype, 'valueOf', {
    get: () => (reads++, method),
    set(this: object, value: unknown) {
      defineOwn(this, 'valueOf', value);
    },
  });
}

/** Of one kind, equal, and in one order. The texts tell the kinds of what is nested, and whether `equals` would force any. */
function standsFor(a: object, b: object): boolean {
  const text = a.constructor === b.constructor && String(a as unknown);
  if (text !== String(b as unknown) || text.includes('<not computed>') || !equals(a, b)) return false;
  return !('has' in a) || equals([...(a as Set<unknown>)], [...(b as Set<unknown>)]);
}
