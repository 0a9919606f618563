/** The size of a box. There is no font to ask, so text that comes from the user is set in a fixed-width one. */
import { badgesOf } from '../formats/palette.js';
import { sum } from '../support.js';
import type { Box } from '../picture/box.js';

export const FONT = { name: 14, title: 12, note: 11, bitmap: 9, label: 9, slot: 13, badge: 10 } as const;
export const HEIGHT = { heading: 22, note: 14, bitmap: 11, label: 10, slot: 24 } as const;
export const PADDING = 7;
export const BADGE_STEP = 17;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A box with its measures. `x` and `y` are its top left corner. */
export interface Frame {
  readonly box: Box;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Where the row of slots starts, from the top. */
  readonly slotsTop: number;
  /** The sides of the slots, from the left: one more than there are slots. */
  readonly cuts: readonly number[];
}

/** An arrow as drawn: SVG path data up to its tip, and the way that the tip points. */
export interface Route {
  readonly from: Box;
  readonly path: string;
  readonly tip: Point;
  readonly heading: 'down' | 'right' | 'up';
}

/** East Asian scripts and emoji take two columns. */
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\u{10000}-\u{3ffff}\p{Emoji_Presentation}]/gu;

/** A column of a fixed-width font is 0.6 em. Our own words, in a proportional font, are no wider on average. */
const textWidth = (text: string, size: number, em = 0.61): number =>
  Math.ceil(text.replace(WIDE, '..').length * size * em);

/** Whether a note has the user's words in it. */
export const isQuoting = ({ role, ownTitle, notes }: Box, note: string): boolean =>
  note.startsWith('has ') || (role === 'version' && !!ownTitle && note === notes[0]);

export const mean = (numbers: readonly number[]): number => sum(numbers) / numbers.length;

export const round = (n: number): number => Math.round(n * 10) / 10;

export const at = (x: number, y: number): string => `${round(x)} ${round(y)}`;

export function frameOf(box: Box, leastWidth = 0): Frame {
  const { role, title, notes, bitmaps, slots } = box;
  const slotWidths = slots.map(
    ({ label, text }) =>
      Math.max(textWidth(text, FONT.slot), textWidth(label, FONT.label), 12) + (text === '…' ? 6 : 12),
  );
  const needed = sum(slotWidths);
  const titleWidth = textWidth(
    title,
    role === 'version' ? FONT.name : FONT.title,
    role === 'version' || box.ownTitle ? 0.61 : 0.58,
  );
  const lines = [
    titleWidth + badgesOf(box).length * BADGE_STEP + (title ? 4 : -4),
    ...notes.map((note) => textWidth(note, FONT.note, isQuoting(box, note) ? 0.61 : 0.53)),
    ...bitmaps.map((bitmap) => textWidth(bitmap, FONT.bitmap)),
  ];
  const width = Math.max(leastWidth, needed, Math.max(...lines) + 2 * PADDING);

  const cuts = [0];
  for (const slotWidth of slotWidths) cuts.push(cuts.at(-1)! + (slotWidth * width) / needed);
  const textHeight = notes.length * HEIGHT.note + bitmaps.length * HEIGHT.bitmap;
  const slotsTop = HEIGHT.heading + textHeight + (textHeight ? 5 : 0) + (role === 'version' ? 3 : 0);
  const slotsHeight = slots.length ? HEIGHT.slot + (slots.some(({ label }) => label) ? HEIGHT.label : 0) : 0;
  return { box, x: 0, y: 0, width, height: slotsTop + slotsHeight, slotsTop, cuts };
}

/** The middle of a slot, or of the whole box, from its left side. */
export const middleOf = ({ cuts, width }: Frame, slot: number | undefined): number =>
  slot === undefined ? width / 2 : (cuts[slot]! + cuts[slot + 1]!) / 2;

const LOOP_DEPTH = 24;

/** An arrow that goes back, from under a slot to under a box of the same row. */
export function loop(from: Frame, slot: number | undefined, to: Frame): Route {
  const start = from.x + middleOf(from, slot);
  const tip = { x: to.x + (start > to.x + 30 ? 10 : to.width - 6), y: to.y + to.height };
  const low = tip.y + LOOP_DEPTH;
  const path = `M${at(start, from.y + from.height)}C${at(start, low)} ${at(tip.x, low)} ${at(tip.x, tip.y + 6)}`;
  return { from: from.box, path, tip, heading: 'up' };
}
