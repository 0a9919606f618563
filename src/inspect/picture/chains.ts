/** Folding along a chain: the long middle of a list, or the empty levels of a trie above a collision. */
import { below } from '../support.js';
import type { Spot } from './spots.js';

/** Rewires the graph so that each long stretch, which nothing enters or leaves and nothing is pinned in, is one spot. */
export function foldChains(roots: readonly Spot[], foldAbove: number, pinned: ReadonlySet<object>): void {
  const entered = new Set(roots);
  const entrances = new Set(roots);
  for (const spot of below(roots)) {
    for (const child of spot.children) (entered.has(child) ? entrances : entered).add(child);
  }
  const isLink = (spot: Spot): boolean => spot.children.length === 1 && spot.part.chain !== undefined;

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
    const end = links.length - after;
    for (let from = Math.max(entrances.has(start) ? 1 : 0, before), to = from; from < end; from = ++to) {
      while (to < end && !pinned.has(links[to]!.part.node)) to++;
      if (to - from <= Math.max(1, foldAbove)) continue;
      Object.assign(links[from]!, { stretch: links.slice(from, to), children: links[to - 1]!.children });
    }
  }
}
