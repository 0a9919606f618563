/** Fits a node's 32 slots into a few: keeps its ends and whatever a copy changed, and merges links to one box. */
import type { Vertex } from '../graph.js';
import type { Content, Link } from '../parts/part.js';
import { textOf } from '../text.js';
import type { Box, Slot } from './box.js';

/** A longer difference is a rebuilt node, and not an edit to point out. */
const LONGEST_EDIT = 2;

export interface Edits {
  /** Slots that this node has, and its original did not. */
  readonly changed: number[];
  /** Slots that a copy of this node replaced or dropped. */
  readonly replaced: number[];
}

const same = (a: Content | undefined, b: Content | undefined): boolean =>
  !!a && !!b && a.values.every((value, i) => Object.is(value, b.values[i]));

const span = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

/** How many slots two nodes have in common at the start, and then at the end. */
function overlap(a: readonly Content[], b: readonly Content[]): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && same(a[start], b[start])) start++;
  while (start + end < most && same(a.at(-1 - end), b.at(-1 - end))) end++;
  return [start, end];
}

/** A node does not record what it was copied from. The older node that is most like it is taken for the original. */
export function editsAmong(nodes: ReadonlyMap<Vertex, readonly Content[]>): Map<Vertex, Edits> {
  const edits = new Map(Array.from(nodes.keys(), (vertex) => [vertex, { changed: [], replaced: [] } as Edits]));
  for (const [copy, after] of nodes) {
    let best: { original: Vertex; start: number; end: number } | undefined;
    for (const [original, before] of nodes) {
      if (original.maker >= copy.maker || original.part.noun !== copy.part.noun) continue;
      const [start, end] = overlap(before, after);
      const isEdit = Math.max(before.length, after.length) - start - end <= LONGEST_EDIT;
      if (isEdit && start + end >= (best ? best.start + best.end : 1)) best = { original, start, end };
    }
    if (!best) continue;
    const { original, start, end } = best;
    edits.get(copy)!.changed.push(...span(start, after.length - end));
    edits.get(original)!.replaced.push(...span(start, nodes.get(original)!.length - end));
  }
  return edits;
}

export function contentSlots(contents: readonly Content[], edits: Edits | undefined, most: number): Slot[] {
  const { changed = [], replaced = [] } = edits ?? {};
  const { length } = contents;
  const wanted = [...changed, ...replaced, 0, length - 1];
  const kept = length <= most ? span(0, length) : [...new Set(wanted)].slice(0, most).sort((a, b) => a - b);
  const gap = (from: number, to: number): Slot[] => (from < to ? [{ label: '', text: '…' }] : []);
  const slots = kept.flatMap((at, i) => {
    const { label, values } = contents[at]!;
    const slot = { label, text: values.map(textOf).join(' → '), changed: changed.includes(at) };
    return [...gap((kept[i - 1] ?? -1) + 1, at), slot];
  });
  return [...slots, ...gap((kept.at(-1) ?? -1) + 1, length)];
}

export function linkSlots(links: readonly Link[], targets: readonly Box[]): Slot[] {
  let first = 0;
  return links.flatMap(({ label, text }, i) => {
    const target = targets[i];
    if (target && target === targets[i + 1]) return [];
    const slot = { label: first === i ? label : `${links[first]!.label}–${label}`, text, target };
    first = i + 1;
    return [slot];
  });
}
