/** Decides which box each node goes into. One outline serves every step of a program, so that its boxes last. */
import type { Graph } from '../graph.js';
import { below } from '../support.js';
import type { Settings } from './arguments.js';
import { foldChains } from './chains.js';
import { foldTrees } from './folding.js';
import { type Spot, cutSentinels, spotsOf } from './spots.js';

const USUAL_FOLD = 2;
/** Lists are not bounded by `maxBoxes`, so only so many changes break up their folds, besides two for each version. */
const FEW_PINS = 6;

/** The nodes of one box: one that is `open`, a `stretch` of a chain, or a `run` of neighbours with all under them. */
export interface Group {
  readonly id: string;
  readonly role: 'open' | 'stretch' | 'run';
  readonly linear: boolean;
}

export interface Outline {
  readonly groups: ReadonlyMap<object, Group>;
  /** A bit for each version that is drawn as a list. */
  readonly lists: number;
  /** The nodes that are written into the slots that point at them. */
  readonly sentinels: ReadonlySet<object>;
}

/** A version is a list if it is made of cells, and so is every version that it shares with. */
function listsAmong({ handles }: Graph, spots: Iterable<Spot>): number {
  let trees = handles.reduce((bits, { linear }, i) => (linear ? bits : bits | (1 << i)), 0);
  const circles = new Set<number>();
  for (const { isCell, holders } of spots) {
    if (!isCell) trees |= holders;
    circles.add(holders);
  }
  for (let before; before !== trees;) {
    before = trees;
    for (const holders of circles) if (holders & trees) trees |= holders;
  }
  return ~trees;
}

export function outlineOf(
  graphs: readonly Graph[],
  { foldAbove, maxBoxes, wholeUpTo = 0 }: Settings,
  shown: number,
  pinned: readonly object[],
  opened: readonly object[],
): Outline {
  const { spots, roots } = spotsOf(graphs, shown);
  const lists = listsAmong(graphs.at(-1)!, spots.values());
  const rootsOf = (linear: boolean) => roots.filter((_, version) => !!(lists & (1 << version)) === linear).flat();
  const spotsAt = (nodes: readonly object[]) => nodes.flatMap((node) => spots.get(node) ?? []);

  const sentinels = cutSentinels(below(rootsOf(false)), roots.flat());
  const kept = new Set([...pinned.slice(0, FEW_PINS + 2 * roots.length), ...opened]);
  foldChains(roots.flat(), Math.min(foldAbove ?? USUAL_FOLD, maxBoxes), kept);
  const { open, runs } = foldTrees(rootsOf(false), {
    foldAbove: foldAbove ?? USUAL_FOLD,
    maxBoxes,
    wholeUpTo,
    wholeObjects: foldAbove === undefined,
    pinned: spotsAt(pinned),
    opened: spotsAt(opened),
  });

  const groups = new Map<object, Group>();
  let count = roots.length;
  const add = (members: readonly Spot[], role: Group['role'], linear: boolean): void => {
    const group = { id: `n${count++}`, role, linear };
    for (const { part } of members) groups.set(part.node, group);
  };
  for (const [drawn, linear] of [
    [below(rootsOf(true)), true],
    [open, false],
  ] as const) {
    for (const spot of drawn) add(spot.stretch ?? [spot], spot.stretch ? 'stretch' : 'open', linear);
  }
  for (const run of runs) add(run, 'run', false);
  return { groups, lists, sentinels };
}
