/** The ground that a layout shares out. Each box has one plot for all the steps of a program, so it never moves. */
import { type Arrow, type Box, arrowsOf } from '../picture/box.js';
import { type Frame, type Route, frameOf, middleOf } from './measure.js';

export interface Plot {
  /** The box as it is last drawn. */
  frame: Frame;
  /** Enough for it at every step. */
  width: number;
  height: number;
  /** The top left corner, which a layout sets. */
  x: number;
  y: number;
  /** Every arrow that ever leaves it, by `keyOf`. */
  readonly exits: Map<string, Exit>;
}

export interface Exit {
  readonly from: Plot;
  /** Where it leaves, from the left side. */
  readonly offset: number;
  readonly to: Plot;
  /** Whether it should span just one layer. */
  readonly isTaut: boolean;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** Where a box stands at one step. */
  place(plot: Plot, frame: Frame): Frame;
  /** The way of an arrow between two boxes that are placed. */
  route(exit: Exit, from: Frame, slot: number | undefined, to: Frame): Route;
}

export const keyOf = ({ slot, to }: Arrow): string => `${slot} ${to.id}`;

/** By the ids of the boxes, which may be those of several steps. */
export function plotsOf(boxes: readonly Box[]): Map<string, Plot> {
  const plots = new Map<string, Plot>();
  for (const box of boxes) {
    const frame = frameOf(box);
    const { width = 0, height = 0 } = plots.get(box.id) ?? {};
    const size = { width: Math.max(width, frame.width), height: Math.max(height, frame.height) };
    plots.set(box.id, { frame, ...size, x: 0, y: 0, exits: new Map() });
  }
  for (const box of boxes) {
    const from = plots.get(box.id)!;
    const frame = frameOf(box, from.width);
    for (const arrow of arrowsOf(box)) {
      const isTaut = box.role === 'node' && !!box.slots[arrow.slot!]?.isChild;
      from.exits.set(keyOf(arrow), { from, offset: middleOf(frame, arrow.slot), to: plots.get(arrow.to.id)!, isTaut });
    }
  }
  return plots;
}

export const exitsOf = ({ exits }: Plot): Exit[] => [...exits.values()];

export const isVersion = ({ frame }: Plot): boolean => frame.box.role === 'version';
