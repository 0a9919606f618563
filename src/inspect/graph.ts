/** The nodes of several versions as one graph, in which a shared node is one vertex. */
import type { Handle, Part } from './parts/part.js';
import { reach } from './support.js';
import { numeral } from './text.js';
import type { Sharing } from './types.js';

/** A vertex takes a few hundred bytes. Past this many, an error is better than running out of memory. */
const MOST_NODES = 3_000_000;

/** One bit for each in `holders`. */
export const MOST_DRAWN_VERSIONS = 32;

export interface Vertex {
  readonly part: Part;
  /** The first version that has it. */
  readonly maker: number;
  /** The versions that have it, a bit each. Only pictures read this. */
  holders: number;
  /** The last version whose walk came by. */
  visitor: number;
  children: Vertex[];
  /** Set on a vertex that stands for a whole stretch of a chain: the number of its nodes. */
  stretch?: number;
}

export interface Graph {
  /** For each version, the vertices of its handle's roots. */
  readonly roots: readonly Vertex[][];
  readonly sharing: Sharing;
}

/** Reads each node once, and then passes it once for each version that has it. Nothing recurses. */
export function graphOf(method: string, handles: readonly Handle[]): Graph {
  const vertices = new Map<object, Vertex>();
  const roots: Vertex[][] = [];

  const versions = handles.map((handle, version) => {
    const vertexOf = (part: Part): Vertex => {
      let vertex = vertices.get(part.node);
      if (!vertex) vertices.set(part.node, (vertex = { part, maker: version, holders: 0, visitor: -1, children: [] }));
      if (vertices.size > MOST_NODES) {
        throw new RangeError(`${method}: the versions have more than ${numeral(MOST_NODES)} nodes; inspect a slice`);
      }
      return vertex;
    };
    const before = vertices.size;
    const due = handle.roots.map(({ part }) => vertexOf(part));
    roots.push(due.slice());
    let nodes = 0;
    for (let vertex = due.pop(); vertex; vertex = due.pop()) {
      if (vertex.visitor === version) continue;
      vertex.visitor = version;
      vertex.holders |= 1 << version;
      nodes++;
      if (vertex.maker === version) vertex.children = vertex.part.children().map(vertexOf);
      for (const child of vertex.children) due.push(child);
    }
    const own = vertices.size - before;
    return { nodes, own, shared: nodes - own };
  });

  return { roots, sharing: { total: vertices.size, versions } };
}

/** The vertices and all under them. It gives up soon after it has more than `most`. */
export const below = (tops: Iterable<Vertex>, most?: number): Set<Vertex> =>
  reach(tops, (vertex) => vertex.children, most);
