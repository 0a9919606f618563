/** The words on a box. */
import { type Vertex, isCounted } from '../graph.js';
import type { Handle, Noun } from '../parts/part.js';
import { sum } from '../support.js';
import { LONGEST_NAME, counted, elements, numeral, printable } from '../text.js';
import type { VersionSharing } from '../types.js';
import type { Box } from './box.js';

const NODE: Noun = ['node', 'nodes'];

export type Look = Pick<Box, 'role' | 'title' | 'notes'> & Partial<Pick<Box, 'bitmaps' | 'ownTitle'>>;

export const versionLook = (name: string, { title, roots }: Handle, { own, shared }: VersionSharing): Look => ({
  role: 'version',
  title: printable(name, LONGEST_NAME),
  ownTitle: roots[0]?.part.sort === 'object',
  notes: [title, `${numeral(own)} new, ${numeral(shared)} shared`],
});

export function nodeLook(vertex: Vertex): Look {
  const { title, notes = [], bitmaps = [], unforced } = vertex.part.face();
  const ownTitle = vertex.part.sort === 'object';
  return { ownTitle, role: unforced ? 'unforced' : isCounted(vertex) ? 'node' : 'collection', title, notes, bitmaps };
}

function countOf(vertices: readonly Vertex[]): string {
  const { noun } = vertices[0]!.part;
  return counted(vertices.length, vertices.every(({ part }) => part.noun === noun) ? noun : NODE);
}

export const stretchLook = (stretch: readonly Vertex[], linear: boolean): Look =>
  linear
    ? { role: 'fold', title: '', notes: [countOf(stretch)] }
    : { role: 'fold', title: countOf(stretch), notes: ['one child each'] };

/** `hidden` is the run and all that is folded under it. */
export function runLook(run: readonly Vertex[], hidden: readonly Vertex[], shown: number): Look {
  const [{ part, holders }] = run as [Vertex];
  const hasSize = run.every((vertex) => vertex.part.size !== undefined && !vertex.part.isCell);
  const notes = hasSize ? [elements(sum(run.map((vertex) => vertex.part.size!)))] : [];
  if (hidden.length > run.length) notes.push(`${counted(hidden.filter(isCounted).length, NODE)} in all`);
  // Only a picture that ran out of boxes hides a place where versions part.
  if (hidden.some((vertex) => (vertex.holders ^ holders) & shown)) notes.push('partly shared');
  const title = part.sort === 'collection' ? part.face().title : part.isCell && !part.sort ? 'list' : 'subtree';
  return { role: 'fold', title: run.length > 1 ? countOf(run) : title, notes };
}
