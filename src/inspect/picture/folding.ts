/**
 * Chooses which tree nodes a picture *opens*, that is draws as themselves. Every other child of an open node is in a
 * *run*: neighbours that are drawn as one box, with everything under them.
 *
 * What matters most is what changed, and where versions part. So the paths to the pinned nodes are opened first, and
 * then those to each node that has two parents.
 */
import { below, file, reach } from '../support.js';
import type { Spot } from './spots.js';

/** A tree of this many nodes that shares none is drawn whole. */
const SMALL_TREE = 6;
/** Once this many paths have not fitted, no more are tried. */
const MOST_MISSES = 20;
/** The top of a large structure of objects is opened until the picture has this many boxes. */
const ENOUGH_BOXES = 20;
/** An object with no more children than this has an arrow for each of its fields. */
const FEW_FIELDS = 6;

export type Run = readonly Spot[];

export interface Wishes {
  readonly foldAbove: number;
  readonly maxBoxes: number;
  readonly wholeUpTo: number;
  /** Whether a structure of objects is drawn whole if it fits. */
  readonly wholeObjects: boolean;
  /** To open if there is room, the most wanted first. */
  readonly pinned: readonly Spot[];
  /** To open in any case. */
  readonly opened: readonly Spot[];
}

const rowsUnder = ({ part, children }: Spot): Run[] =>
  part.labels === 'names' && children.length <= FEW_FIELDS ? children.map((child) => [child]) : [children];

/** Two closed spots are in one run if the same versions hold them, and they are side by side wherever either is. */
function runsOf(roots: readonly Spot[], open: ReadonlySet<Spot>): Run[] {
  const previous = new Map<Spot, Spot | undefined>();
  const next = new Map<Spot, Spot | undefined>();
  const agree = (sides: typeof next, spot: Spot, neighbour: Spot | undefined) =>
    sides.set(spot, sides.has(spot) && sides.get(spot) !== neighbour ? undefined : neighbour);

  for (const row of [...roots.map((root) => [root]), ...[...open].flatMap(rowsUnder)]) {
    row.forEach((spot, i) => {
      if (open.has(spot)) return;
      agree(previous, spot, row[i - 1]);
      agree(next, spot, row[i + 1]);
    });
  }
  const joined = (a: Spot | undefined, b: Spot | undefined): boolean =>
    !!a && !!b && next.get(a) === b && previous.get(b) === a && a.holders === b.holders;

  return [...next.keys()]
    .filter((spot) => !joined(previous.get(spot), spot))
    .map((first) => [...reach([first], (spot) => (joined(spot, next.get(spot)) ? [next.get(spot)!] : []))]);
}

const isUnshared = ({ holders }: Spot): boolean => (holders & (holders - 1)) === 0;

export function foldTrees(roots: readonly Spot[], wishes: Wishes): { open: ReadonlySet<Spot>; runs: Run[] } {
  const { foldAbove, maxBoxes } = wishes;
  const all = below(roots);
  // The spots are nearest first, so the first parent of each is on a shortest path to it.
  const parents = new Map<Spot, Spot[]>();
  for (const spot of all) for (const child of new Set(spot.children)) file(parents, child, spot);
  let open = new Set<Spot>();
  let runs = runsOf(roots, open);

  const isThere = (spot: Spot): boolean => all.has(spot);
  const pathTo = (spot: Spot): Spot[] => [
    ...reach([spot], (lower) => (roots.includes(lower) ? [] : parents.get(lower)!.slice(0, 1))),
  ];

  /** Opens all of the spots, or none if the picture would grow too large. */
  function tryOpening(spots: Iterable<Spot>, limit = maxBoxes): boolean {
    const wider = new Set([...open, ...spots]);
    if (wider.size === open.size) return true;
    const most = Math.max(limit, open.size + runs.length);
    if (wider.size > most) return false;
    const rest = runsOf(roots, wider);
    if (wider.size + rest.length > most) return false;
    [open, runs] = [wider, rest];
    return true;
  }

  function tryEach(spots: Iterable<Spot>, wanted: (spot: Spot) => Iterable<Spot>, limit?: number): void {
    let misses = 0;
    for (const spot of spots) if (!tryOpening(wanted(spot), limit) && ++misses === MOST_MISSES) return;
  }

  function openWhereVersionsPart(): void {
    const closedParents = (spot: Spot) => parents.get(spot)?.filter((parent) => !open.has(parent)) ?? [];
    const meetings = [...parents.keys()].filter((spot) => parents.get(spot)!.length > 1 || roots.includes(spot));
    tryEach(meetings, (spot) => reach(closedParents(spot), closedParents, maxBoxes));
  }

  /** One path down shows what the rest is like. */
  function openSample(top: Spot | undefined): void {
    for (let spot = top; spot && !spot.part.sort && !open.has(spot) && tryOpening([spot]); spot = spot.children[0]) {
      if (openIfSmall([spot], SMALL_TREE)) return;
    }
  }

  function openIfSmall(run: Run, most: number): boolean {
    const under = below(run, most);
    return under.size <= Math.max(1, most) && tryOpening(under);
  }

  if (all.size <= wishes.wholeUpTo) tryOpening(all);
  // No one path stands for the rest of the user's own structure, so that is opened whole, or else from the top.
  const own = [...all].some(({ part }) => part.sort) ? [...all].filter(({ part }) => part.sort || part.isCell) : [];
  if (wishes.wholeObjects && own.length <= maxBoxes) tryOpening(own.flatMap(pathTo));
  tryEach(wishes.pinned.filter(isThere), pathTo);
  openWhereVersionsPart();
  tryEach(own.filter(isUnshared), pathTo, Math.min(maxBoxes, ENOUGH_BOXES));
  for (const [first, second] of runs) if (!second && isUnshared(first!)) openSample(first);
  for (const run of runs) openIfSmall(run, foldAbove);
  // A box for one leaf may as well be the leaf.
  for (const run of runs) openIfSmall(run, 1);

  const opened = wishes.opened.filter(isThere);
  tryOpening(opened.flatMap(pathTo), Infinity);
  if (opened.length > 0) tryOpening(runs.filter((run) => below(run, 1).size === 1).flat(), Infinity);
  return { open, runs };
}
