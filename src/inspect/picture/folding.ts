/**
 * Chooses which tree nodes a picture *opens*, that is draws as themselves. Every other child of an open node is in a
 * *run*: neighbours that are drawn as one box, with everything under them.
 *
 * What matters most is where versions part. So the paths to each node that has two parents are opened first.
 */
import { type Vertex, below } from '../graph.js';
import { file, reach } from '../support.js';

/** A tree of this many nodes that shares none is drawn whole. */
const SMALL_TREE = 6;
/** Once this many paths have not fitted, no more are tried. */
const MOST_MISSES = 20;

export type Run = readonly Vertex[];

/** Two closed vertices are in one run if the same versions hold them, and they are side by side wherever either is. */
function runsOf(roots: readonly Vertex[], open: ReadonlySet<Vertex>): Run[] {
  const previous = new Map<Vertex, Vertex | undefined>();
  const next = new Map<Vertex, Vertex | undefined>();
  const agree = (sides: typeof next, vertex: Vertex, neighbour: Vertex | undefined) =>
    sides.set(vertex, sides.has(vertex) && sides.get(vertex) !== neighbour ? undefined : neighbour);

  for (const row of [...roots.map((root) => [root]), ...Array.from(open, (vertex) => vertex.children)]) {
    row.forEach((vertex, i) => {
      if (open.has(vertex)) return;
      agree(previous, vertex, row[i - 1]);
      agree(next, vertex, row[i + 1]);
    });
  }
  const joined = (a: Vertex | undefined, b: Vertex | undefined): boolean =>
    !!a && !!b && next.get(a) === b && previous.get(b) === a && a.holders === b.holders;

  return [...next.keys()]
    .filter((vertex) => !joined(previous.get(vertex), vertex))
    .map((first) => [...reach([first], (vertex) => (joined(vertex, next.get(vertex)) ? [next.get(vertex)!] : []))]);
}

export function foldTrees(
  roots: readonly Vertex[],
  foldAbove: number,
  maxBoxes: number,
): { open: ReadonlySet<Vertex>; runs: Run[] } {
  let open = new Set<Vertex>();
  let runs = runsOf(roots, open);

  /** Opens all of the vertices, or none if the picture would grow too large. */
  function tryOpening(vertices: Iterable<Vertex>): boolean {
    const wider = new Set([...open, ...vertices]);
    const most = Math.max(maxBoxes, open.size + runs.length);
    if (wider.size > most) return false;
    const rest = runsOf(roots, wider);
    if (wider.size + rest.length > most) return false;
    [open, runs] = [wider, rest];
    return true;
  }

  function openWhereVersionsPart(): void {
    const parents = new Map<Vertex, Vertex[]>();
    for (const vertex of below(roots)) for (const child of new Set(vertex.children)) file(parents, child, vertex);
    const closedParents = (vertex: Vertex) => parents.get(vertex)?.filter((parent) => !open.has(parent)) ?? [];
    let misses = 0;
    for (const [vertex, { length }] of parents) {
      if (length === 1 && !roots.includes(vertex)) continue;
      const paths = reach(closedParents(vertex), closedParents, maxBoxes);
      if (paths.size > 0 && !tryOpening(paths) && ++misses === MOST_MISSES) return;
    }
  }

  /** One path down shows what the rest is like. */
  function openSample(top: Vertex | undefined): void {
    for (let vertex = top; vertex && tryOpening([vertex]); vertex = vertex.children[0]) {
      if (openIfSmall([vertex], SMALL_TREE)) return;
    }
  }

  function openIfSmall(run: Run, most: number): boolean {
    const all = below(run, most);
    return all.size <= Math.max(1, most) && tryOpening(all);
  }

  openWhereVersionsPart();
  for (const [first, second] of runs) if (!second && first!.holders === 1 << first!.maker) openSample(first);
  for (const run of runs) openIfSmall(run, foldAbove);
  // A box for one leaf may as well be the leaf.
  for (const run of runs) openIfSmall(run, 1);
  return { open, runs };
}
