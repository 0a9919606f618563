/** Folding along a chain: the long middle of a list, or the empty levels of a trie above a collision. */
import { type Vertex, below } from '../graph.js';

/** Rewires the graph so that each long stretch, which nothing enters or leaves on the way, is one vertex. */
export function foldChains(roots: readonly Vertex[], foldAbove: number): void {
  const entered = new Set(roots);
  const entrances = new Set(roots);
  for (const vertex of below(roots)) {
    for (const child of vertex.children) (entered.has(child) ? entrances : entered).add(child);
  }
  const isLink = (vertex: Vertex): boolean => vertex.children.length === 1 && vertex.part.chain !== undefined;

  const starts = new Set(roots);
  for (const start of starts) {
    const links = [start];
    let last = start;
    for (let next; (next = last.children[0]) && isLink(last) && isLink(next) && !entrances.has(next);) {
      links.push((last = next));
    }
    for (const child of last.children) starts.add(child);

    // A node where a version comes in is always drawn.
    const [before, after] = start.part.chain ?? [0, 0];
    const from = Math.max(entrances.has(start) ? 1 : 0, before);
    const stretch = links.length - from - after;
    if (stretch > Math.max(1, foldAbove)) {
      Object.assign(links[from]!, { stretch, children: links[from + stretch - 1]!.children });
    }
  }
}
