/** A picture, before it has a format or a layout: boxes, whose slots may point at other boxes. */

export interface Slot {
  /** An index or a position, in small print. */
  readonly label: string;
  readonly text: string;
  /** It differs from the node that this one was copied from. */
  readonly changed?: boolean;
  readonly target?: Box | undefined;
}

export interface Box {
  readonly id: string;
  readonly role: 'version' | 'node' | 'unforced' | 'fold';
  /** Whether it is part of a list, and not of a tree. */
  readonly linear: boolean;
  /** The versions that have it, in order. The first one made it. */
  readonly holders: readonly number[];
  readonly title: string;
  readonly notes: readonly string[];
  readonly bitmaps: readonly string[];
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
