/** A picture, before it has a format or a layout: boxes, whose slots may point at other boxes. */

export interface Slot {
  /** An index or a position, in small print. */
  readonly label: string;
  readonly text: string;
  /** Whether the label is the name of a field, which no format can do without. */
  readonly named?: boolean;
  /** Its value is `new` in its version, or `gone` from a later one. */
  readonly change?: 'new' | 'gone' | undefined;
  /** It leads to the next level of one of the library's trees. */
  readonly isChild?: boolean;
  /** It stands for slots that are left out. */
  readonly gap?: boolean;
  readonly target?: Box | undefined;
}

export interface Box {
  /** The same in every step of a program. */
  readonly id: string;
  readonly role: 'version' | 'collection' | 'node' | 'unforced' | 'fold';
  /** Whether it is part of a list, and not of a tree. */
  readonly linear: boolean;
  /** The versions that have it, in order. The first one made it. */
  readonly holders: readonly number[];
  readonly title: string;
  /** Whether the title, or a version's first note, is the name of the user's own class or tag. */
  readonly ownTitle?: boolean;
  readonly notes: readonly string[];
  readonly bitmaps: readonly string[];
  /** The node that it shows, or the topmost nodes that it folds. */
  readonly nodes: readonly object[];
  slots: readonly Slot[];
  /** An arrow from the box as a whole. */
  next?: Box | undefined;
}

/** The versions come first. */
export type Picture = readonly Box[];

export interface Arrow {
  readonly from: Box;
  /** The index of the slot that it leaves from, if any. */
  readonly slot: number | undefined;
  readonly to: Box;
}

export const makerOf = (box: Box): number => box.holders[0]!;

export const arrowsOf = (from: Box): Arrow[] =>
  from.next
    ? [{ from, slot: undefined, to: from.next }]
    : from.slots.flatMap(({ target }, slot) => (target ? [{ from, slot, to: target }] : []));
