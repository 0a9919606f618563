/** The public types of this entry point. */
import type { Kind } from '../values/kinds.js';

/** A collection that is made of nodes: any but a `Range` or a `View`. */
export interface Inspectable extends Iterable<unknown> {
  readonly [Symbol.toStringTag]: Exclude<Kind, 'Range' | 'View'>;
}

/** What to draw, oldest first: collections by name, in an object, a `Map` or an array of pairs, or just one. */
export type Versions =
  | Inspectable
  | Readonly<Record<string, Inspectable>>
  | ReadonlyMap<string, Inspectable>
  | readonly (readonly [name: string, version: Inspectable])[];

/** How much a picture shows. */
export interface PictureOptions {
  /** Untouched neighbours fold into one box if they have more nodes than this between them. By default 2. */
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
