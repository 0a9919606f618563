/** The public types of this entry point. */
import type { Kind } from '../values/kinds.js';

/** A collection that is made of nodes: any but a `Range` or a `View`. */
export interface Inspectable extends Iterable<unknown> {
  readonly [Symbol.toStringTag]: Exclude<Kind, 'Range' | 'View'>;
}

/**
 * What can be counted and drawn: a collection with nodes, a structure of your own, or `null` for an empty one. The
 * method `chopBy` is what tells a `Range` or a `View` from an object of yours.
 */
export type Version = Inspectable | Readonly<Record<string, unknown>> | (object & { readonly chopBy?: never }) | null;

/** What to draw, oldest first: versions by name, in an object, a `Map` or an array of pairs, or one collection. */
export type Versions =
  | Inspectable
  | Readonly<Record<string, Version>>
  | ReadonlyMap<string, Version>
  | readonly (readonly [name: string, version: Version])[];

/** A structure of your own with no name, unless it is a `Range` or a `View`, or names one. */
export type Unnamed<S> = S &
  ([Extract<S | S[keyof S], { readonly [Symbol.toStringTag]: 'Range' | 'View' }>] extends [never] ? object : never);

/** What counts as a node. */
export interface SharingOptions {
  /** Whether to go on into the elements, keys and values of collections, where those are objects. By default not. */
  readonly followElements?: boolean | undefined;
}

/** How much a picture shows. */
export interface PictureOptions extends SharingOptions {
  /**
   * Untouched neighbours fold into one box if they have more nodes than this between them. By default 2, but your own
   * objects are all drawn if they fit.
   */
  readonly foldAbove?: number | undefined;
  /** Trees are opened only as far as this many boxes allow. From 1 to 500, and by default 40. */
  readonly maxBoxes?: number | undefined;
  /** A node with more elements than this shows its ends and what changed. From 2 to 32, and by default 6. */
  readonly maxElements?: number | undefined;
}

/** The nodes of one version. */
export interface VersionSharing {
  /** All of them: `own + shared`. */
  readonly nodes: number;
  /** Those that no earlier version has: what it took to make this one. */
  readonly own: number;
  /** Those that an earlier version has too. */
  readonly shared: number;
}

/** The nodes of several versions. */
export interface Sharing {
  /** The nodes in memory, each counted once. */
  readonly total: number;
  /** In the order of the arguments. */
  readonly versions: readonly VersionSharing[];
}
