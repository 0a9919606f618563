/**
 * Lays out lists, left to right. Each version has a row for the cells that it made. A box stands one column before the
 * box that it points at, so arrows run only in the gaps between columns, and cross no box.
 */
import { type Frame, HEIGHT, type Route, at, loop } from './measure.js';
import { type Layout, type Plot, exitsOf, isVersion } from './plots.js';

const COLUMN_GAP = 30;
const ROW_HEIGHT = 80;
/** How far below the top of its row the arrows run. */
const AXIS = 34;

const nextOf = (plot: Plot): Plot | undefined => exitsOf(plot).at(-1)?.to;

/** Lists that meet are numbered together, from 0 at their leftmost box. A box is in the row of the first to reach it. */
function gridOf(versions: readonly Plot[]): Map<Plot, { row: number; column: number }> {
  const places = new Map<Plot, { row: number; column: number; group: { first: number } }>();
  versions.forEach((version, row) => {
    const own = new Set<Plot>();
    let plot: Plot | undefined = version;
    for (; plot && !places.has(plot) && !own.has(plot); plot = nextOf(plot)) own.add(plot);
    const { column, group } = (plot && places.get(plot)) ?? { column: own.size, group: { first: 0 } };
    group.first = Math.min(group.first, column - own.size);
    [...own].forEach((member, i) => places.set(member, { row, column: column - own.size + i, group }));
  });
  return new Map(Array.from(places, ([plot, { row, column, group }]) => [plot, { row, column: column - group.first }]));
}

/** The height of a box's arrows, from its top. */
const axisOf = ({ box, height }: Frame): number => (box.role === 'version' ? AXIS : height - HEIGHT.slot / 2);

function route(from: Frame, to: Frame, gapStart: number): Route {
  const [x, y] = [from.x + from.width, from.y + axisOf(from)];
  const tip = { x: to.x, y: to.y + axisOf(to) };
  const bend = (gapStart + tip.x - 6) / 2;
  const path = `M${at(x, y)}L${at(gapStart, y)}C${at(bend + 4, y)} ${at(bend - 8, tip.y)} ${at(tip.x - 6, tip.y)}`;
  return { from: from.box, path, tip, heading: 'right' };
}

export function layOutLists(plots: readonly Plot[]): Layout {
  const versions = plots.filter(isVersion);
  const grid = gridOf(versions);
  const widths: number[] = [];
  for (const [{ width }, { column }] of grid) widths[column] = Math.max(widths[column] ?? 0, width);
  const lefts = [0];
  for (const width of widths) lefts.push(lefts.at(-1)! + width + COLUMN_GAP);

  return {
    width: lefts.at(-1)! - COLUMN_GAP,
    height: versions.length * ROW_HEIGHT - 18,
    place(plot, frame) {
      const { row, column } = grid.get(plot)!;
      return { ...frame, x: lefts[column]!, y: row * ROW_HEIGHT + AXIS - axisOf(frame) };
    },
    // A list may be a ring, whose last arrow goes back under its row.
    route: (exit, from, slot, to) =>
      to.x <= from.x ? loop(from, slot, to) : route(from, to, lefts[grid.get(exit.from)!.column + 1]! - COLUMN_GAP),
  };
}
