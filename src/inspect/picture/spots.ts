/** The graph that folding works on, and may rewire: the nodes of the shown versions, at all the moments that are drawn. */
import type { Graph } from '../graph.js';
import type { Part } from '../parts/part.js';

export interface Spot {
  /** The latest reading of the node. */
  part: Part;
  /** The shown versions that have it, a bit each. */
  holders: number;
  children: Spot[];
  /** Whether it has been a cell of a plain list throughout. */
  isCell: boolean;
  /** Set on a spot that stands for a whole stretch of a chain: all of its spots. */
  stretch?: readonly Spot[];
}

export function spotsOf(graphs: readonly Graph[], shown: number): { spots: Map<object, Spot>; roots: Spot[][] } {
  const spots = new Map<object, Spot>();
  const spotOf = ({ part }: { part: Part }): Spot => {
    let spot = spots.get(part.node);
    if (!spot) spots.set(part.node, (spot = { part, holders: 0, children: [], isCell: true }));
    return spot;
  };
  const joined = (latest: Spot[], earlier: readonly Spot[] = []): Spot[] => {
    if (earlier.every((spot, i) => spot === latest[i])) return latest;
    return [...new Set([...latest, ...earlier])];
  };

  const roots: Spot[][] = [];
  for (const graph of graphs) {
    graph.roots.forEach((tops, i) => (roots[i] = shown & (1 << i) ? joined(tops.map(spotOf), roots[i]) : []));
    for (const vertex of graph.vertices.values()) {
      if (!(vertex.holders & shown)) continue;
      const { part, holders, children, entered } = vertex;
      const spot = spotOf(vertex);
      spot.part = part;
      spot.holders |= holders & shown;
      spot.children = joined(children.filter((child) => child.holders & shown).map(spotOf), spot.children);
      spot.isCell &&= !!part.isCell && spot.children.length <= 1 && (part.sort === 'object' || entered === 0);
    }
  }
  return { spots, roots };
}

/** Cuts off, and gives, the objects with no fields that many slots point at, such as the one empty tree under every leaf. */
export function cutSentinels(spots: Iterable<Spot>, roots: readonly Spot[]): Set<object> {
  const arrows = new Map<Spot, number>();
  const parents: Spot[] = [];
  for (const spot of spots) {
    const bare = spot.children.filter(({ part }) => part.sort === 'object' && part.contents().length === 0);
    for (const child of bare) arrows.set(child, (arrows.get(child) ?? 0) + 1);
    if (bare.length > 0) parents.push(spot);
  }
  const many = [...arrows].filter(([spot, count]) => count > (roots.includes(spot) ? 1 : 2));
  const sentinels = new Set(many.map(([{ part }]) => part.node));
  for (const parent of parents) parent.children = parent.children.filter(({ part }) => !sentinels.has(part.node));
  return sentinels;
}
