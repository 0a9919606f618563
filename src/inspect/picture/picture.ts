/** From named versions to boxes. All three formats draw what this gives. */
import { handleOf } from '../entering.js';
import { type Graph, type Vertex, graphOf } from '../graph.js';
import { file, indexes, reach } from '../support.js';
import { textOf } from '../text.js';
import { type Settings, namedVersions, settingsOf } from './arguments.js';
import type { Box, Picture, Slot } from './box.js';
import { type Changes, changesIn } from './changes.js';
import { type Look, nodeLook, runLook, stretchLook, versionLook } from './looks.js';
import { type Group, type Outline, outlineOf } from './outline.js';
import { contentSlots, linkSlots } from './slots.js';

/** Named versions, as they were at one moment. */
export interface Scene {
  readonly names: readonly string[];
  readonly graph: Graph;
  readonly settings: Settings;
}

/** What someone who explores a picture has asked for. */
export interface Requests {
  /** The numbers of the versions to leave out, from 0. */
  readonly hidden?: readonly number[];
  /** Nodes to draw as themselves. */
  readonly opened?: readonly object[];
  /** Whether to show a slot, however many that makes. */
  readonly keeps?: (node: object, label: string, index: number) => boolean;
}

/** What the pictures of all the steps have in common. */
interface Plan extends Outline, Changes, Pick<Required<Requests>, 'keeps'> {
  readonly shown: number;
}

export function sceneOf(method: string, versions: unknown, options: unknown): Scene {
  const named = namedVersions(method, versions);
  const settings = settingsOf(method, options);
  const handles = named.map(([, version]) => handleOf(method, version));
  return { names: named.map(([name]) => name), graph: graphOf(method, handles, settings.followElements), settings };
}

/** The vertices of each group, in the outline's order. A scene may lack some, or have no way to them but through a fold. */
function membersOf({ vertices, roots }: Graph, { groups, shown }: Plan): Map<Group, Vertex[]> {
  const leadsOn = ({ part }: Vertex) => (groups.get(part.node)?.role ?? 'run') !== 'run';
  const tops = roots.filter((_, version) => shown & (1 << version)).flat();
  const reached = reach(tops, (vertex) => (leadsOn(vertex) ? vertex.children : []));
  const members = new Map<Group, Vertex[]>();
  for (const [node, group] of groups) {
    const vertex = vertices.get(node);
    if (vertex && reached.has(vertex)) file(members, group, vertex);
  }
  return members;
}

function draw({ names, graph, settings }: Scene, plan: Plan): Picture {
  const { groups, sentinels, marks, shown } = plan;
  const versions = indexes(names.length).filter((version) => shown & (1 << version));
  const marksOf = ({ part }: Vertex) => [...(marks.get(part.node) ?? [])];

  /** A fold that has a change in it says so. */
  function withChange(look: Look, hidden: readonly Vertex[]): Look {
    for (const vertex of hidden) {
      const [at] = marksOf(vertex).find(([, { kind, by }]) => kind === 'new' && by < names.length) ?? [];
      const content = at === undefined ? undefined : vertex.part.contents()[at];
      if (content) return { ...look, notes: [...look.notes, `has ${content.values.map(textOf).join(' → ')}`] };
    }
    return look;
  }

  function lookOf({ role, linear }: Group, vertices: readonly Vertex[]): Look {
    if (role === 'open') return nodeLook(vertices[0]!);
    if (role === 'stretch') return withChange(stretchLook(vertices, linear), vertices);
    const isFolded = ({ part }: Vertex) => {
      const group = groups.get(part.node);
      return !sentinels.has(part.node) && (!group || group.role === 'run' || !members.has(group));
    };
    const hidden = [...reach(vertices, ({ children }) => children.filter(isFolded))];
    return withChange(runLook(vertices, hidden, shown), hidden);
  }

  const members = membersOf(graph, plan);
  const boxes = new Map<Group, Box>();
  for (const [group, vertices] of members) {
    const [{ maker, holders: bits }] = vertices as [Vertex];
    const holders = [maker, ...versions.filter((version) => version !== maker && bits & (1 << version))];
    const nodes = vertices.map(({ part }) => part.node);
    boxes.set(group, {
      bitmaps: [],
      ...lookOf(group, vertices),
      id: group.id,
      linear: group.linear,
      holders,
      nodes,
      slots: [],
    });
  }
  const boxOf = ({ part }: Vertex): Box => boxes.get(groups.get(part.node)!)!;

  function slotsOf(vertex: Vertex): Slot[] {
    const { part, children, entered } = vertex;
    const ofNode = marks.get(part.node);
    const contents = contentSlots(part.contents(), {
      named: part.labels === 'names',
      most: settings.maxElements,
      behind(value) {
        const inner = graph.behind(part, value);
        if (!inner || !(inner.holders & shown)) return undefined;
        return sentinels.has(inner.part.node) ? inner.part.face().title : boxOf(inner);
      },
      changeAt(index) {
        const mark = ofNode?.get(index);
        return mark && mark.kind !== 'old' && mark.by < names.length ? mark.kind : undefined;
      },
      wanted: marksOf(vertex)
        .sort(([, a], [, b]) => Number(b.kind === 'new') - Number(a.kind === 'new'))
        .map(([index]) => index),
      keeps: (label, index) => plan.keeps(part.node, label, index),
    });
    return [...contents, ...linkSlots(part.face().links ?? [], children.slice(entered).map(boxOf))];
  }

  // Now that every box exists, they can point at one another.
  for (const [group, vertices] of members) {
    const box = boxes.get(group)!;
    if (group.role === 'open') box.slots = slotsOf(vertices[0]!);
    const onward = group.role === 'stretch' && vertices.at(-1)!.children.find(({ part }) => !sentinels.has(part.node));
    if (onward) box.next = boxOf(onward);
  }
  const tops = versions.map((version): Box => {
    const handle = graph.handles[version]!;
    const links = handle.roots.flatMap(({ link }) => link ?? []);
    const targets = graph.roots[version]!.map(boxOf);
    return {
      ...versionLook(names[version]!, handle, graph.sharing.versions[version]!),
      id: `n${version}`,
      linear: !!(plan.lists & (1 << version)),
      holders: [version],
      bitmaps: [],
      nodes: [],
      slots: linkSlots(links, targets),
      next: links.length > 0 ? undefined : targets[0],
    };
  });
  return [...tops, ...boxes.values()];
}

/** The steps of a program, each with the versions of the one before and perhaps more. All are folded alike. */
export function picturesOf(scenes: readonly Scene[], requests: Requests = {}): Picture[] {
  const { hidden = [], opened = [], keeps = () => false } = requests;
  const { names, graph, settings } = scenes.at(-1)!;
  const shown = indexes(names.length).reduce((bits, i) => (hidden.includes(i) ? bits : bits | (1 << i)), 0);
  const changes = changesIn(graph, shown);
  const graphs = scenes.map((scene) => scene.graph);
  const plan = { ...changes, ...outlineOf(graphs, settings, shown, changes.pinned, opened), shown, keeps };
  return scenes.map((scene) => draw(scene, plan));
}

export const pictureOf = (method: string, versions: unknown, options: unknown): Picture =>
  picturesOf([sceneOf(method, versions, options)])[0]!;
