import { MAX_SIZE, checkFunction } from './checks.js';
import { equals } from './equals.js';
import { hash, hashByIdentity } from './hash.js';
import { BY_IDENTITY, PARTS, familyOf, isDate, isPlainObject, isValueObject, knownSizeOf } from './protocol.js';

/** Decides which keys of a hash collection are the same. Keys that are the same must have the same hash. */
export interface Equivalence<in A> {
  readonly equals: (a: A, b: A) => boolean;
  readonly hash: (value: A) => number;
  /**
   * Optional. Orders keys whose hashes collide, which keeps any number of them O(log n). It must give 0 for keys that
   * are the same, and may give 0 for others.
   */
  readonly tieBreak?: (a: A, b: A) => number;
}

/** @internal Orders primitives by their text, and ties all objects. */
export function tieBreakPrimitives(a: unknown, b: unknown): number {
  const x = Object(a) === a ? '' : String(a);
  const y = Object(b) === b ? '' : String(b);
  return x < y ? -1 : x > y ? 1 : 0;
}

/** The part of a key that can be ordered without calling users' code: equal keys have the same outline. */
function outline(key: unknown): string {
  if (Object(key) !== key) return String(key);
  if (Array.isArray(key)) return `[${Array.from(key, outline).join()}]`;
  if (isDate(key)) return String(key.getTime());
  const { [PARTS]: named } = key as { [PARTS]?: unknown[] };
  if (named) return outline(named);
  const family = familyOf(key);
  if (family && family !== 'view' && knownSizeOf(key as Iterable<unknown>) <= MAX_SIZE) {
    const parts = Array.from(
      Symbol.iterator in Object(key) ? (key as Iterable<unknown>) : Object.values(key as object),
      outline,
    );
    return String(family === 'seq' ? parts : parts.sort());
  }
  if (!isPlainObject(key) || isValueObject(key)) return '';
  return outline(
    Object.keys(key)
      .sort()
      .map((name) => [name, key[name]]),
  );
}

const natural: Equivalence<unknown> = {
  equals,
  hash,
  tieBreak: (a, b) => tieBreakPrimitives(outline(a), outline(b)),
};

const identity: Equivalence<unknown> = {
  equals: (a, b) => a === b || (a !== a && b !== b),
  hash: hashByIdentity,
  tieBreak: tieBreakPrimitives,
};
// Not enumerable, so that an equivalence made by spreading this one does not pass for it.
Object.defineProperty(identity, BY_IDENTITY, { value: true });

/** The ready-made equivalences. */
export const Equivalence = {
  /** The default: {@link equals} and {@link hash}. */
  natural,

  /** As the native `Map` and `Set` compare: objects by identity, primitives by SameValueZero. */
  identity,

  /**
   * O(1). Holds two values the same when their keys are equal.
   *
   * @example
   * HashSet.from(['a', 'A'], Equivalence.by((s) => s.toLowerCase())).size // 1
   */
  by<A>(key: (value: A) => unknown): Equivalence<A> {
    checkFunction('Equivalence.by', key);
    return {
      equals: (a, b) => equals(key(a), key(b)),
      hash: (value) => hash(key(value)),
      tieBreak: (a, b) => natural.tieBreak!(key(a), key(b)),
    };
  },
} as const;
