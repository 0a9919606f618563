/** Sorts the boxes of trees into layers, so that every arrow goes down, except one that closes a cycle. */
import { file } from '../support.js';
import { type Exit, type Plot, exitsOf, isVersion } from './plots.js';

/** A place in a layer: a box, or a gap kept free for an arrow that passes through. */
export interface Place {
  readonly plot: Plot | undefined;
  readonly layer: number;
  readonly width: number;
  /** The left side. */
  x: number;
  readonly above: Hop[];
  readonly beneath: Hop[];
}

/** The part of an arrow between two neighbouring layers. */
export interface Hop {
  /** The box that the whole arrow leaves. */
  readonly source: Plot;
  readonly upper: Place;
  /** Where it leaves the upper place, from the left side of that. */
  readonly offset: number;
  readonly lower: Place;
}

export interface Layers {
  readonly layers: Place[][];
  /** From the top down, also for an arrow that goes up. An arrow from a box to itself has none. */
  readonly hopsOf: ReadonlyMap<Exit, Hop[]>;
}

/** An arrow that goes up is laid out as if it went down, to near the corner of its target. */
const CORNER = 6;
/** Each round of levelling moves parents down by one generation. */
const MOST_ROUNDS = 32;

/** The arrows that lead back to a box on the way to them. Without these there is no cycle. */
function backwardAmong(plots: readonly Plot[]): Set<Exit> {
  const backward = new Set<Exit>();
  const onPath = new Map<Plot, boolean>();
  const visit = (plot: Plot): void => {
    if (onPath.has(plot)) return;
    onPath.set(plot, true);
    for (const exit of exitsOf(plot)) {
      if (onPath.get(exit.to)) backward.add(exit);
      else visit(exit.to);
    }
    onPath.set(plot, false);
  };
  [...plots.filter(isVersion), ...plots].forEach(visit);
  return backward;
}

/** Versions are on top. Trees that share nodes hang together, so that their leaves are level even if their roots are not. */
function depthsOf(plots: readonly Plot[], arrows: readonly Exit[]): Map<Plot, number> {
  const depths = new Map(plots.map((plot) => [plot, isVersion(plot) ? 0 : 1]));
  const dropOf = ({ from, to }: Exit): number => depths.get(to)! - depths.get(from)!;
  for (let round = 0; ; round++) {
    for (let rising; (rising = arrows.find((arrow) => dropOf(arrow) < 1));) {
      depths.set(rising.to, depths.get(rising.from)! + 1);
    }
    const slack = arrows.filter((arrow) => arrow.isTaut && dropOf(arrow) > 1);
    if (slack.length === 0 || round === MOST_ROUNDS) return depths;
    for (const { from, to } of slack) depths.set(from, Math.max(depths.get(from)!, depths.get(to)! - 1));
  }
}

export function layersOf(plots: readonly Plot[]): Layers {
  const backward = backwardAmong(plots);
  const exits = plots.flatMap(exitsOf);
  const depths = depthsOf(
    plots,
    exits.filter((exit) => !backward.has(exit)),
  );
  const levels = [...new Set(depths.values())].sort((a, b) => a - b);
  const layers: Place[][] = levels.map(() => []);
  const add = (layer: number, plot?: Plot): Place => {
    const place = { plot, layer, width: plot?.width ?? 2, x: 0, above: [], beneath: [] };
    layers[layer]!.push(place);
    return place;
  };
  const places = new Map(plots.map((plot) => [plot, add(levels.indexOf(depths.get(plot)!), plot)]));

  const hopsOf = new Map<Exit, Hop[]>();
  for (const exit of exits) {
    const [top, bottom, offset] = backward.has(exit) ? [exit.to, exit.from, CORNER] : [exit.from, exit.to, exit.offset];
    const end = places.get(bottom)!;
    for (let upper = places.get(top)!; upper !== end;) {
      const lower = upper.layer + 1 === end.layer ? end : add(upper.layer + 1);
      const hop = { source: exit.from, upper, offset: upper.plot ? offset : 1, lower };
      upper.beneath.push(hop);
      lower.above.push(hop);
      file(hopsOf, exit, hop);
      upper = lower;
    }
  }
  return { layers, hopsOf };
}
