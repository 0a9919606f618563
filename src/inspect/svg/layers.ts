/** Sorts the boxes of trees into layers, so that every arrow goes down. */
import { type Arrow, type Box, arrowsOf } from '../picture/box.js';
import { file } from '../support.js';
import { type Frame, frameOf, middleOf } from './measure.js';

/** A place in a layer: a box, or a gap kept free for an arrow that passes through. */
export interface Place {
  readonly frame: Frame | undefined;
  readonly layer: number;
  readonly width: number;
  /** The left side. */
  x: number;
  readonly above: Hop[];
  readonly beneath: Hop[];
}

/** The part of an arrow between two neighbouring layers. */
export interface Hop {
  readonly upper: Place;
  /** Where it leaves the upper place, from the left side of that. */
  readonly offset: number;
  readonly lower: Place;
}

export interface Layers {
  readonly layers: Place[][];
  readonly hopsOf: ReadonlyMap<Arrow, Hop[]>;
}

/** Versions are on top. Trees that share nodes hang together, so that their leaves are level even if their roots are not. */
function depthsOf(boxes: readonly Box[], arrows: readonly Arrow[]): Map<Box, number> {
  const neighbours = new Map<Box, [Box, number][]>();
  for (const { from, to } of arrows.filter((arrow) => arrow.from.role !== 'version')) {
    file(neighbours, from, [to, 1]);
    file(neighbours, to, [from, -1]);
  }
  const depths = new Map<Box, number>();
  for (const first of boxes) {
    if (depths.has(first)) continue;
    const group = new Map([[first, 0]]);
    for (const [box, depth] of group) {
      for (const [other, step] of neighbours.get(box) ?? []) if (!group.has(other)) group.set(other, depth + step);
    }
    const shift = (first.role === 'version' ? 0 : 1) - Math.min(...group.values());
    for (const [box, depth] of group) depths.set(box, depth + shift);
  }
  // A folded chain can make one way to a node shorter than another.
  for (let rising; (rising = arrows.find(({ from, to }) => depths.get(to)! <= depths.get(from)!));) {
    depths.set(rising.to, depths.get(rising.from)! + 1);
  }
  return depths;
}

export function layersOf(boxes: readonly Box[]): Layers {
  const arrows = boxes.flatMap(arrowsOf);
  const depths = depthsOf(boxes, arrows);
  const layers: Place[][] = [];
  const add = (layer: number, frame?: Frame): Place => {
    const place = { frame, layer, width: frame?.width ?? 2, x: 0, above: [], beneath: [] };
    (layers[layer] ??= []).push(place);
    return place;
  };
  const places = new Map(boxes.map((box) => [box, add(depths.get(box)!, frameOf(box))]));

  const hopsOf = new Map<Arrow, Hop[]>();
  for (const arrow of arrows) {
    const end = places.get(arrow.to)!;
    for (let upper = places.get(arrow.from)!; upper !== end;) {
      const lower = upper.layer + 1 === end.layer ? end : add(upper.layer + 1);
      const hop = { upper, offset: upper.frame ? middleOf(upper.frame, arrow.slot) : 1, lower };
      upper.beneath.push(hop);
      lower.above.push(hop);
      file(hopsOf, arrow, hop);
      upper = lower;
    }
  }
  return { layers, hopsOf };
}
