/** The nodes of several versions as one graph, in which a shared node is one vertex. */
import { nodeOf, partOf } from './entering.js';
import type { Handle, Part } from './parts/part.js';
import { numeral } from './text.js';
import type { Sharing } from './types.js';

/** A vertex takes a few hundred bytes. Past this many, an error is better than running out of memory. */
const MOST_NODES = 3_000_000;

/** One bit for each in `holders`. */
export const MOST_DRAWN_VERSIONS = 32;

export interface Vertex {
  /** Of a buffer, the part that holds the most. */
  part: Part;
  /** The first version that has it. */
  readonly maker: number;
  /** The versions that have it, a bit each. Only pictures read this. */
  holders: number;
  /** The last version whose walk came by. */
  visitor: number;
  /** First what its contents lead into, and then the children of its part. */
  children: Vertex[];
  /** How many of the children are of the first sort. */
  entered: number;
}

export interface Graph {
  readonly handles: readonly Handle[];
  /** For each version, the vertices of its handle's roots. */
  readonly roots: readonly Vertex[][];
  readonly sharing: Sharing;
  /** By their nodes. */
  readonly vertices: ReadonlyMap<object, Vertex>;
  /** The vertex that a value among a part's contents leads into, if any. */
  behind(part: Part, value: unknown): Vertex | undefined;
}

export const isCounted = ({ part }: { part: Part }): boolean => part.sort !== 'collection';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Reads each node once, and then passes it once for each version that has it. Nothing recurses. */
export function graphOf(method: string, handles: readonly Handle[], followElements: boolean): Graph {
  const vertices = new Map<object, Vertex>();
  const enters = (part: Part): boolean => part.sort === 'object' || (followElements && !part.isIndex);
  let version = 0;

  function vertexOf(part: Part): Vertex {
    let vertex = vertices.get(part.node);
    if (!vertex) {
      vertices.set(part.node, (vertex = { part, maker: version, holders: 0, visitor: -1, children: [], entered: 0 }));
    }
    if (vertices.size > MOST_NODES) {
      throw new RangeError(`${method}: the versions have more than ${numeral(MOST_NODES)} nodes; inspect a slice`);
    }
    return vertex;
  }

  function enter(part: Part): Vertex[] {
    if (!enters(part)) return [];
    const objects = part.contents().flatMap(({ values }) => values.filter(isObject));
    return objects.flatMap((value) => {
      const known = vertices.get(nodeOf(value));
      const inner = known ? undefined : partOf(value);
      return known ?? (inner ? vertexOf(inner) : []);
    });
  }

  /** Collections that share a buffer may hold different amounts of it, so the way into its elements is from each of them. */
  function enterBuffers(parts: readonly Part[]): Vertex[] {
    return parts.flatMap((part) => {
      if (part.held === undefined) return [];
      const [buffer, inner] = [vertexOf(part), enter(part)];
      if (part.held >= buffer.part.held!) Object.assign(buffer, { part, children: inner, entered: inner.length });
      return inner;
    });
  }

  const roots: Vertex[][] = [];
  const versions = handles.map((handle, index) => {
    version = index;
    const tops = handle.roots.map(({ part }) => part);
    roots.push(tops.map(vertexOf));
    const due = [...roots[version]!, ...enterBuffers(tops)];
    let [own, shared] = [0, 0];
    for (let vertex = due.pop(); vertex; vertex = due.pop()) {
      if (vertex.visitor === version) continue;
      vertex.visitor = version;
      vertex.holders |= 1 << version;
      const { part, maker } = vertex;
      if (!isCounted(vertex)) due.push(...enterBuffers(part.children()));
      else if (maker === version) own++;
      else shared++;
      if (part.held !== undefined) continue;
      if (maker === version) {
        const inner = enter(part);
        vertex.entered = inner.length;
        vertex.children = inner.concat(part.children().map(vertexOf));
      }
      for (const child of vertex.children) due.push(child);
    }
    return { nodes: own + shared, own, shared };
  });

  const total = versions.reduce((count, { own }) => count + own, 0);
  const behind = (part: Part, value: unknown) =>
    isObject(value) && enters(part) ? vertices.get(nodeOf(value)) : undefined;
  return { handles, roots, sharing: { total, versions }, vertices, behind };
}
