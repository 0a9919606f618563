import { checkFunction } from './checks.js';
import { equals } from './equals.js';
import { hash, hashByIdentity } from './hash.js';
import { BY_IDENTITY } from './protocol.js';
import { tieBreak, tieBreakPrimitives } from './tie-break.js';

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

const natural: Equivalence<unknown> = { equals, hash, tieBreak };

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
      tieBreak: (a, b) => tieBreak(key(a), key(b)),
    };
  },
} as const;
