/**
 * Lays out lists, left to right. Each version has a row for the cells that it made. A box stands one column before the
 * box that it points at, so arrows run only in the gaps between columns, and cross no box.
 */
import { type Box, arrowsOf, makerOf } from '../picture/box.js';
import { type Frame, HEIGHT, type Layout, type Route, at, frameOf, middleOf } from './measure.js';

const COLUMN_GAP = 30;
const ROW_HEIGHT = 80;
/** How far below the top of its row the arrows run. */
const AXIS = 34;
const RING_DEPTH = 24;

const nextOf = (box: Box): Box | undefined => arrowsOf(box)[0]?.to;

/** Lists that meet are numbered together, from 0 at their leftmost box. */
function columnsOf(versions: readonly Box[]): Map<Box, number> {
  const places = new Map<Box, { column: number; group: { first: number } }>();
  for (const version of versions) {
    const row = new Set<Box>();
    let box: Box | undefined = version;
    for (; box && !places.has(box) && !row.has(box); box = nextOf(box)) row.add(box);
    const { column, group } = (box && places.get(box)) ?? { column: row.size, group: { first: 0 } };
    group.first = Math.min(group.first, column - row.size);
    [...row].forEach((member, i) => places.set(member, { column: column - row.size + i, group }));
  }
  return new Map(Array.from(places, ([box, { column, group }]) => [box, column - group.first]));
}

/** The height of a box's arrows, from its top. */
const axisOf = ({ box, height }: Frame): number => (box.role === 'version' ? AXIS : height - HEIGHT.slot / 2);

function route(from: Frame, to: Frame, gapStart: number): Route {
  const [x, y] = [from.x + from.width, from.y + axisOf(from)];
  if (to.x <= from.x) {
    // A lazy list may be a ring, whose last arrow goes back under its row.
    const start = from.x + middleOf(from, arrowsOf(from.box)[0]!.slot);
    const tip = { x: to.x + 10, y: to.y + to.height };
    const low = tip.y + RING_DEPTH;
    const path = `M${at(start, from.y + from.height)}C${at(start, low)} ${at(tip.x, low)} ${at(tip.x, tip.y + 6)}`;
    return { from: from.box, path, tip, heading: 'up' };
  }
  const tip = { x: to.x, y: to.y + axisOf(to) };
  const bend = (gapStart + tip.x - 6) / 2;
  const path = `M${at(x, y)}L${at(gapStart, y)}C${at(bend + 4, y)} ${at(bend - 8, tip.y)} ${at(tip.x - 6, tip.y)}`;
  return { from: from.box, path, tip, heading: 'right' };
}

export function layOutLists(boxes: readonly Box[]): Layout {
  const versions = boxes.filter((box) => box.role === 'version');
  const columns = columnsOf(versions);
  const frames = new Map(boxes.map((box) => [box, frameOf(box)]));

  const widths: number[] = [];
  for (const [box, column] of columns) widths[column] = Math.max(widths[column] ?? 0, frames.get(box)!.width);
  const lefts = [0];
  for (const width of widths) lefts.push(lefts.at(-1)! + width + COLUMN_GAP);

  for (const [box, frame] of frames) {
    const column = columns.get(box)!;
    frame.x = lefts[column]!;
    frame.y = versions.findIndex((version) => makerOf(version) === makerOf(box)) * ROW_HEIGHT + AXIS - axisOf(frame);
  }
  const routes = boxes
    .flatMap(arrowsOf)
    .map(({ from, to }) => route(frames.get(from)!, frames.get(to)!, lefts[columns.get(from)! + 1]! - COLUMN_GAP));
  return {
    frames: [...frames.values()],
    routes,
    width: lefts.at(-1)! - COLUMN_GAP,
    height: versions.length * ROW_HEIGHT - 18,
  };
}
