/**
 * Finds the values that changed from version to version.
 *
 * A node does not record what it was copied from, and an edit may deal its values out to other nodes. So whole *units*
 * are compared: a version, or a collection or element inside one. The earlier unit that is most like a unit is taken
 * for its original, and the values in the nodes that the two do not share are lined up in order.
 */
import type { Graph, Vertex } from '../graph.js';
import type { Part } from '../parts/part.js';
import { reach } from '../support.js';
import { type Difference, differenceOf, sizeOf, surplus } from './difference.js';

/** Of the units inside versions, only so many are compared. */
const MOST_INNER_UNITS = 64;
/** Of the earlier units that share equally much, the first and so many of the latest are tried. */
const MOST_TRIED = 7;
/** The values that all comparisons may read between them, and that each may read in any case. */
const [ALL_VALUES, FEWEST_VALUES] = [1_000_000, 2000];
/** A unit with changes in more nodes than this has been rebuilt, and two of them will do as a sample. */
const MOST_PINNED = 12;
/** To have lost more values than this, beyond those gained, is to be a slice. */
const MOST_DROPPED = 4;
/** An array no longer than this may be a tuple, whose items are as good as fields. */
const FEW_ITEMS = 6;

export interface Mark {
  /** `new` in its unit; `gone` from a later version; or `old`: replaced, but the later version has it elsewhere. */
  readonly kind: 'new' | 'gone' | 'old';
  /** The version that made the change. */
  readonly by: number;
}

export interface Changes {
  /** By node, and by index into its contents. */
  readonly marks: ReadonlyMap<object, ReadonlyMap<number, Mark>>;
  /** The nodes that a picture should show, the most telling first. */
  readonly pinned: readonly object[];
}

interface Unit {
  readonly version: number;
  /** Its own reading of its topmost nodes, which tells how much of a buffer it has. */
  readonly tops: readonly Part[];
  readonly members: ReadonlySet<Vertex>;
}

interface Value {
  readonly vertex: Vertex;
  readonly index: number;
  /** The same for the same data. */
  readonly token: string;
}

/** The children in the same unit: the user's objects stay with one another, and the library's nodes too. */
const kinOf = ({ part, children, entered }: Vertex): Vertex[] =>
  part.sort === 'object' ? children.filter((child) => child.part.sort === 'object') : children.slice(entered);

function unitsOf({ handles, roots, vertices }: Graph, shown: number): Unit[] {
  const unit = (version: number, tops: readonly Part[]): Unit => {
    const starts = tops.map(({ node }) => vertices.get(node)!);
    return { version, tops, members: reach(starts, kinOf) };
  };
  const inner = new Set<Vertex>();
  for (const { part, children, entered, holders } of vertices.values()) {
    for (let i = 0; i < entered && holders & shown; i++) {
      if (part.sort !== 'object' || children[i]!.part.sort !== 'object') inner.add(children[i]!);
    }
  }
  const dullness = ({ holders, part }: Vertex) =>
    ((holders & shown) === shown ? 2 : 0) + (part.sort === 'object' ? 1 : 0);
  const chosen = [...inner].sort((a, b) => dullness(a) - dullness(b)).slice(0, MOST_INNER_UNITS);
  // The latest units are the first to be tried as originals.
  chosen.sort((a, b) => dullness(b) - dullness(a));
  const versions = [...roots.keys()].filter((version) => shown & (1 << version));
  if (versions.length + chosen.length < 2) return [];
  return [
    ...versions.map((version) =>
      unit(
        version,
        handles[version]!.roots.map(({ part }) => part),
      ),
    ),
    ...chosen.map(({ maker, part }) => unit(maker, part.sort === 'collection' ? part.children() : [part])),
  ].sort((a, b) => a.version - b.version);
}

/** The earlier units that have the most of the nodes at which this one's new nodes end. */
function relativesOf(unit: Unit, earlier: readonly Unit[], graph: Graph): { sharers: Unit[]; closest: Unit[] } {
  const isOld = (vertex: Vertex) => earlier.some(({ members }) => members.has(vertex));
  const tops = unit.tops.map(({ node }) => graph.vertices.get(node)!);
  const edge = [...reach(tops, (vertex) => (isOld(vertex) ? [] : kinOf(vertex)))].filter(isOld);
  const scores = earlier.map(({ members }) => edge.filter((vertex) => members.has(vertex)).length);
  const best = Math.max(...scores);
  // Strangers in one version are just two elements.
  const closest = earlier.filter(({ version }, i) => scores[i] === best && (best > 0 || version < unit.version));
  return {
    sharers: earlier.filter((_, i) => scores[i]! > 0),
    closest: closest.filter((_, i) => i === 0 || i >= closest.length - MOST_TRIED),
  };
}

/** Gives a reader of the values that one unit has outside the nodes of another, in order, unless they are too many. */
function readerOf(graph: Graph): (unit: Unit, other: Unit, most: number) => Value[] | undefined {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;

  return (unit, other, most) => {
    const found: Value[] = [];
    const seen = new Set<Vertex>();
    const due = unit.tops.toReversed();
    for (let part = due.pop(); part; part = due.pop()) {
      const vertex = graph.vertices.get(part.node)!;
      if (seen.has(vertex) || (other.members.has(vertex) && part.held === undefined)) continue;
      seen.add(vertex);
      const contents = [...part.contents().entries()];
      for (const [index, { label, values }] of part.reversed ? contents.reverse() : contents) {
        const isField = part.labels === 'names';
        // Every new leaf has empty fields, and the arrow to a new object shows that it is new.
        const target = part.sort === 'object' && values.length === 1 ? graph.behind(part, values[0]) : undefined;
        if (values[0] == null && (isField || (part.sort === 'object' && contents.length <= FEW_ITEMS))) continue;
        if (target?.part.sort === 'object' && (isField || !other.members.has(target))) continue;
        found.push({ vertex, index, token: `${values.map(numberOf).join()} ${isField ? label : ''}` });
      }
      if (found.length > most) return undefined;
      for (const child of kinOf(vertex).reverse()) due.push(child.part);
    }
    return found;
  };
}

const tokensOf = (values: readonly Value[]): string[] => values.map(({ token }) => token);

/** Leaves out the values that have only moved from one name or position to another. */
function unmoved(values: readonly Value[], at: readonly number[], others: readonly Value[]): Value[] {
  const changed = at.map((i) => values[i]!);
  if (!changed.some(({ vertex }) => vertex.part.labels)) return changed;
  const extra = new Set(surplus(tokensOf(values), tokensOf(others)).map((i) => values[i]!.token));
  return changed.filter(({ vertex, token }) => !vertex.part.labels || extra.has(token));
}

/** `shown` has a bit for each version that takes part. */
export function changesIn(graph: Graph, shown: number): Changes {
  const units = unitsOf(graph, shown);
  const valuesOf = readerOf(graph);
  const marks = new Map<object, Map<number, Mark>>();
  const pins: [turn: number, node: object][] = [];

  function mark(values: readonly Value[], by: number, kindOf: (vertex: Vertex) => Mark['kind']): void {
    for (const { vertex, index } of values) {
      const ofNode = marks.get(vertex.part.node) ?? new Map<number, Mark>();
      if (!ofNode.has(index)) marks.set(vertex.part.node, ofNode.set(index, { kind: kindOf(vertex), by }));
    }
    const nodes = [...new Set(values.map(({ vertex }) => vertex.part.node))];
    const isNew = values[0] && kindOf(values[0].vertex) === 'new';
    nodes
      .slice(0, nodes.length > MOST_PINNED ? 2 : undefined)
      .forEach((node, i) => pins.push([i + (isNew ? 0 : 0.5), node]));
  }

  units.forEach((unit, turn) => {
    const { sharers, closest } = relativesOf(unit, units.slice(0, turn), graph);
    const most = Math.max(FEWEST_VALUES, ALL_VALUES / units.length / closest.length);
    let best: (Difference & { original: Unit; before: Value[]; after: Value[] }) | undefined;
    for (const original of closest) {
      const after = valuesOf(unit, original, most);
      const before = after && valuesOf(original, unit, most);
      if (!after || !before) continue;
      const difference = differenceOf(tokensOf(before), tokensOf(after));
      const common = after.length - difference.added.length;
      const isAlike = sharers.length > 0 || (common > 0 && 4 * common >= Math.max(before.length, after.length));
      if (isAlike && (!best || sizeOf(difference) <= sizeOf(best))) best = { ...difference, original, before, after };
    }
    if (!best) return;
    const { original, before, after } = best;

    // What a concatenation took from its other side is not new.
    const isOtherSide = ({ members }: Unit) =>
      [...members].some((v) => unit.members.has(v) && !original.members.has(v));
    const sides = sharers.filter(isOtherSide);
    const copied = new Set(sides.flatMap((side) => tokensOf(valuesOf(side, unit, most) ?? [])));
    const isTaken = ({ vertex, token }: Value) => copied.has(token) || sides.some(({ members }) => members.has(vertex));
    const added = unmoved(after, best.added, before).filter((value) => !isTaken(value));
    const dropped = unmoved(before, best.dropped, after);
    mark(added, unit.version, () => 'new');
    if (dropped.length > added.length + MOST_DROPPED) return;
    // Which of two units in one version came first is not known.
    if (original.version === unit.version) mark(dropped, unit.version, () => 'new');
    else mark(dropped, unit.version, ({ holders }) => (holders & (1 << unit.version) ? 'old' : 'gone'));
  });
  return { marks, pinned: pins.sort(([a], [b]) => a - b).map(([, node]) => node) };
}
