import type { Equivalence } from '../values/equivalence.js';
import type { Ordering } from '../values/ordering.js';

/** What `encode` gives: plain data that survives `JSON.stringify` and `structuredClone`. */
export interface Encoded {
  readonly format: 'perennial';
  readonly version: number;
  readonly types: readonly unknown[];
  readonly nodes: readonly unknown[];
  readonly root: unknown;
}

/** How to save the instances of a class whose own properties do not tell all, such as one with private fields. */
export interface ClassCodec<Instance = unknown, Saved = unknown> {
  readonly class: abstract new (...parameters: never) => Instance;
  /** O(1) calls for each instance. Gives any value that can be encoded. */
  encode(instance: Instance): Saved;
  /** O(1) calls for each instance. What it is given comes from the document, so check it. */
  decode(saved: Saved): Instance;
}

/** The names under which a document knows your classes and rules, and the limits. Give both sides the same names. */
export interface CodecOptions {
  /** Case classes, `Record` types, error classes and other classes. */
  readonly classes?: { readonly [name: string]: (abstract new (...parameters: never) => unknown) | ClassCodec };
  /** The orderings of sorted collections and priority queues, other than `Ordering.natural`. */
  readonly orderings?: { readonly [name: string]: Ordering<never> };
  /** The equivalences of maps and sets, other than `Equivalence.natural` and `Equivalence.identity`. */
  readonly equivalences?: { readonly [name: string]: Equivalence<never> };
  /** The module `perennial-collections/immutable`, which lets a document hold its collections. */
  readonly immutable?: object;
  /** The most levels of nesting in a document. By default 1,000. */
  readonly maxDepth?: number;
  /** The most values in a document, counting a shared one wherever it occurs. By default 10^11. */
  readonly maxSize?: number;
  /** The most steps spent on shared keys and copies, beyond what the input's length allows. By default 10^7. */
  readonly maxWork?: number;
}

/** One step of a patch. Its `path` leads from the root through properties, keys, members and indexes. */
export type Change =
  | { readonly op: 'replace'; readonly path: readonly unknown[]; readonly before: unknown; readonly after: unknown }
  | {
      readonly op: 'add' | 'remove';
      readonly path: readonly unknown[];
      readonly value: unknown;
      /** The entry's position, in a map or set that keeps its order of insertion. */
      readonly index?: number;
    }
  | {
      readonly op: 'splice';
      /** Leads to the sequence. */
      readonly path: readonly unknown[];
      readonly index: number;
      readonly removed: readonly unknown[];
      readonly added: readonly unknown[];
      /** The size of the sequence before this change. */
      readonly size?: number;
    };

/** Changes that apply one after another. */
export type Patch = readonly Change[];
