/**
 * All that the codec knows of the core's nodes is in this folder, one file for each structure. None of it reaches a
 * document, which speaks only of positions and keys.
 *
 * Contents are passed around as *parts*: a flat array with `width` values for each entry. That is one for a sequence or
 * a set, and a key and its value for a map.
 */
import { type Match, eachGap, extend, matching } from '../matching.js';

export type Width = 1 | 2;

/** The same as two columns. */
export interface Entries {
  readonly keys: readonly unknown[];
  readonly values: unknown[];
}

/** How to walk a structure's nodes. */
export interface Layout<Tree = never, Node = never> {
  readonly width: Width;
  /** The nodes that hold all of a tree, in order. */
  top(tree: Tree): readonly object[];
  children(node: Node): readonly object[];
  /** What the node itself holds. */
  parts(node: Node): readonly unknown[];
  /** The number of entries in and under the node. */
  size(node: Node): number;
}

/** A tree whose entries have positions, and are all in its leaves. */
export interface Ranked<Tree = never, Node = never> extends Layout<Tree, Node> {
  /** 0 for a leaf. */
  height(node: Node): number;
  count(tree: Tree): number;
  /** The entries from one position up to another. */
  between(tree: Tree, from: number, to: number): unknown[];
}

/** A ranked tree that can be cut and joined in O(log n). Each operation throws rather than break an invariant. */
export interface Rope<Tree> {
  of(parts: unknown[]): Tree;
  slice(tree: Tree, from: number, to: number): Tree;
  concat(left: Tree, right: Tree): Tree;
  splice(tree: Tree, index: number, count: number, parts: unknown[]): Tree;
}

/** A node is only ever handed back to the layout that gave it out. */
export const asNode = (node: object): never => node as never;

export const NONE: readonly never[] = [];

/**
 * The stretches in which two trees hold identical entries. It matches the nodes of one level by identity, and opens only
 * those that are left over, so for related trees its time follows their difference, however the entries have shifted.
 * After reading `budget` nodes and entries it opens no more, and gives the matches that it has.
 */
export function align<Tree>(layout: Ranked<Tree>, before: Tree, after: Tree, budget = Infinity): Match[] {
  const { width } = layout;
  const matches: Match[] = [];

  function sizeOf(nodes: readonly object[], from: number, to: number): number {
    let size = 0;
    while (from < to) size += layout.size(asNode(nodes[from++]!));
    return size;
  }

  function matchNodes(xs: readonly object[], ys: readonly object[], atA: number, atB: number): void {
    let [i, j] = [0, 0];
    for (const { a, b, size } of [...matching(xs, ys), { a: xs.length, b: ys.length, size: 0 }]) {
      if (i < a && j < b && budget > 0) open(xs.slice(i, a), ys.slice(j, b), atA, atB);
      const common = sizeOf(xs, a, a + size);
      extend(matches, (atA += sizeOf(xs, i, a)), (atB += sizeOf(ys, j, b)), common);
      [i, j, atA, atB] = [a + size, b + size, atA + common, atB + common];
    }
  }

  function open(xs: object[], ys: object[], atA: number, atB: number): void {
    const highest = (most: number, node: object): number => Math.max(most, layout.height(asNode(node)));
    const height = ys.reduce(highest, xs.reduce(highest, 0));
    function opened<Item>(nodes: object[], inside: (node: never) => readonly Item[]): Item[] {
      const items: Item[] = [];
      for (const node of nodes) for (const item of inside(asNode(node))) items.push(item);
      budget -= items.length;
      return items;
    }
    if (height === 0) return matchEntries(opened(xs, layout.parts), opened(ys, layout.parts), atA, atB);
    const below = (node: never) => (layout.height(node) === height ? layout.children(node) : [node]);
    matchNodes(opened(xs, below), opened(ys, below), atA, atB);
  }

  function matchEntries(xs: unknown[], ys: unknown[], atA: number, atB: number): void {
    for (const { a, b, size } of matching(keysOf(xs, width), keysOf(ys, width))) {
      if (width === 1) extend(matches, atA + a, atB + b, size);
      else {
        for (let k = 0; k < size; k++)
          if (Object.is(xs[2 * (a + k) + 1], ys[2 * (b + k) + 1])) extend(matches, atA + a + k, atB + b + k, 1);
      }
    }
  }

  matchNodes(layout.top(before), layout.top(after), 0, 0);
  return matches;
}

export const keysOf = (parts: unknown[], width: Width): unknown[] =>
  width === 1 ? parts : parts.filter((_, i) => i % 2 === 0);

/** Visits each stretch in which two trees differ, with its position and its entries on both sides. */
export function eachDifference<Tree>(
  layout: Ranked<Tree>,
  before: Tree,
  after: Tree,
  visit: (fromA: number, gone: unknown[], fromB: number, come: unknown[]) => void,
): void {
  eachGap(align(layout, before, after), layout.count(before), layout.count(after), (fromA, toA, fromB, toB) =>
    visit(fromA, layout.between(before, fromA, toA), fromB, layout.between(after, fromB, toB)),
  );
}
