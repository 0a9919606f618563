/** One way to read the nodes of every structure. A part wraps a real node, and tells what is in it and under it. */

/** What a kind of node is called: one, and several. */
export type Noun = readonly [one: string, many: string];

/** A slot that holds data: an element, or a key and its value. */
export interface Content {
  readonly label: string;
  readonly values: readonly unknown[];
}

/** A slot that holds a child. Neighbours that are drawn as one take the text of the last. */
export interface Link {
  readonly label: string;
  readonly text: string;
}

/** What a picture shows of a node, besides its contents. */
export interface Face {
  readonly title: string;
  readonly notes?: readonly string[];
  /** Shown digit under digit. */
  readonly bitmaps?: readonly string[];
  /** One for each child. A link past the last child leads nowhere, and marks an end. */
  readonly links?: readonly Link[];
  /** A lazy cell that has not been computed. */
  readonly unforced?: boolean;
}

export interface Part {
  /** The real node. Two versions share a part when this is the same object. */
  readonly node: object;
  readonly noun: Noun;
  /** The number of elements in the node and under it. A cell counts only its own, and an object has no such number. */
  readonly size: number | undefined;
  /**
   * Set unless it is a node of this library. An `object` is the user's own, and what it holds is always entered. A
   * `collection` is a handle inside another structure: it is drawn, and not counted.
   */
  readonly sort?: 'object' | 'collection';
  /** What its labels are. A value under a `name` or a `position` has not changed by moving to another node. */
  readonly labels?: 'names' | 'positions' | undefined;
  /** Whether it can stand in a row, as the cell of a list. */
  readonly isCell?: boolean;
  /** Set on a buffer: how many of its slots belong to the collection that this part was reached from. */
  readonly held?: number | undefined;
  /** Whether its last slot has its first element. */
  readonly reversed?: boolean;
  /** Whether another node has the same elements, and leads into them. */
  readonly isIndex?: boolean;
  /** Set if a long chain of such nodes says nothing new: how many to draw before and after the fold. */
  readonly chain?: readonly [before: number, after: number];
  contents(): readonly Content[];
  children(): Part[];
  face(): Face;
}

/** A collection object itself, which is no node: the ways from it into its nodes. */
export interface Handle {
  readonly title: string;
  /** Whether its nodes may form a list, and not a tree. */
  readonly linear: boolean;
  readonly roots: readonly { readonly part: Part; readonly link?: Link }[];
}

/** Gives the data of a slot: `[element]` or `[key, value]`. */
export type Read<Stored> = (stored: Stored) => readonly unknown[];
export type ReadEntry<V> = (key: unknown, value: V) => readonly unknown[];

/** The text of a slot that is only a pointer. */
export const POINTER = '•';
