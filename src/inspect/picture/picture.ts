/** From named versions to boxes. All three formats draw what this gives. */
import { type Vertex, below, graphOf } from '../graph.js';
import type { Face, Handle } from '../parts/part.js';
import { structureOf } from '../structure.js';
import { sum } from '../support.js';
import { counted, elements, numeral, printable } from '../text.js';
import type { VersionSharing } from '../types.js';
import { namedVersions, settingsOf } from './arguments.js';
import type { Box, Picture } from './box.js';
import { foldChains } from './chains.js';
import { type Run, foldTrees } from './folding.js';
import { contentSlots, editsAmong, linkSlots } from './slots.js';

const LONGEST_NAME = 32;

type Look = Pick<Box, 'role' | 'title'> & Partial<Pick<Box, 'notes' | 'bitmaps'>>;

const versionLook = (name: string, { title }: Handle, { own, shared }: VersionSharing): Look => ({
  role: 'version',
  title: printable(name, LONGEST_NAME),
  notes: [title, `${numeral(own)} new, ${numeral(shared)} shared`],
});

function nodeLook(
  { stretch, part }: Vertex,
  { title, notes = [], bitmaps = [], unforced }: Face,
  linear: boolean,
): Look {
  if (!stretch) return { role: unforced ? 'unforced' : 'node', title, notes, bitmaps };
  const count = counted(stretch, part.noun);
  return linear
    ? { role: 'fold', title: '', notes: [count] }
    : { role: 'fold', title: count, notes: ['one child each'] };
}

function runLook(run: Run): Look {
  const { part, holders } = run[0]!;
  const hidden = [...below(run)];
  const notes = [elements(sum(run.map((vertex) => vertex.part.size)))];
  if (hidden.length > run.length) notes.push(`${numeral(sum(hidden.map(({ stretch = 1 }) => stretch)))} nodes in all`);
  // Only a picture that ran out of boxes hides a place where versions part.
  if (hidden.some((vertex) => vertex.holders !== holders)) notes.push('partly shared');
  return { role: 'fold', title: run.length > 1 ? counted(run.length, part.noun) : 'subtree', notes };
}

export function pictureOf(method: string, versions: unknown, options: unknown): Picture {
  const named = namedVersions(method, versions);
  const { foldAbove, maxBoxes, maxElements } = settingsOf(method, options);
  const handles = named.map(([, version]) => structureOf(method, version));
  const { roots, sharing } = graphOf(method, handles);

  const rootsOf = (linear: boolean) => roots.filter((_, version) => handles[version]!.linear === linear).flat();
  foldChains(roots.flat(), Math.min(foldAbove, maxBoxes));
  const cells = below(rootsOf(true));
  const { open, runs } = foldTrees(rootsOf(false), foldAbove, maxBoxes);

  const picture: Box[] = [];
  const boxOf = new Map<Vertex, Box>();
  const add = (look: Look, bits: number, linear: boolean, vertices: Run): Box => {
    const holders = [...named.keys()].filter((version) => bits & (1 << version));
    const box = { id: `n${picture.length}`, linear, holders, notes: [], bitmaps: [], slots: [], ...look };
    for (const vertex of vertices) boxOf.set(vertex, box);
    picture.push(box);
    return box;
  };
  const boxesOf = (vertices: readonly Vertex[]): Box[] => vertices.map((vertex) => boxOf.get(vertex)!);

  handles.forEach((handle, i) =>
    add(versionLook(named[i]![0], handle, sharing.versions[i]!), 1 << i, handle.linear, []),
  );
  const faces = new Map([...cells, ...open].map((vertex) => [vertex, vertex.part.face()]));
  for (const [vertex, face] of faces) {
    add(nodeLook(vertex, face, cells.has(vertex)), vertex.holders, cells.has(vertex), [vertex]);
  }
  for (const run of runs) add(runLook(run), run[0]!.holders, false, run);

  // Now that every box exists, they can point at one another.
  handles.forEach((handle, i) => {
    const links = handle.roots.flatMap(({ link }) => link ?? []);
    if (links.length > 0) picture[i]!.slots = linkSlots(links, boxesOf(roots[i]!));
    else [picture[i]!.next] = boxesOf(roots[i]!);
  });
  const edits = editsAmong(new Map(Array.from(open, (vertex) => [vertex, faces.get(vertex)!.contents ?? []])));
  for (const [vertex, { contents = [], links = [] }] of faces) {
    const box = boxOf.get(vertex)!;
    const targets = boxesOf(vertex.children);
    if (vertex.stretch) [box.next] = targets;
    else box.slots = [...contentSlots(contents, edits.get(vertex), maxElements), ...linkSlots(links, targets)];
  }
  return picture;
}
