/**
 * Finds what a collection shares with those that are already in the document.
 *
 * Shared nodes show *which* earlier collections are its relatives. The document then says how it differs from the
 * nearest of them, by positions or keys, and so holds nothing of the nodes themselves.
 */
import { type Layout, type Ranked, align, asNode } from '../structures/layout.js';
import { Run, SELF } from './format.js';

/** A collection that has nodes in the register. */
export class Source<Tree = unknown> {
  /** Its place in the document, which it gets once all that it holds has been written. */
  index = SELF;
  /** Whether a collection inside it has turned out to share its nodes. Planning it again then makes it shorter. */
  overtaken = false;

  constructor(readonly tree: Tree) {}
}

/** Where a node was first seen, and the last source that was found to share it. */
export interface Place {
  readonly first: Source;
  readonly offset: number;
  last: Source;
}

/** The nodes that have been seen, in collections that can be made from one another. */
export class Register {
  private readonly places = new Map<object, Place>();

  /** Where `source` can take the node from, if anywhere. */
  find(node: object, source: Source): Place | undefined {
    const place = this.places.get(node);
    if (!place || place.first.index !== SELF || place.first === source) return place;
    place.first.overtaken = true;
    return undefined;
  }

  add(node: object, source: Source, offset: number): void {
    this.places.set(node, { first: source, offset, last: source });
  }
}

export class Sharing {
  private readonly registers = new Map<unknown, Register>();

  of(family: unknown): Register {
    let register = this.registers.get(family);
    if (!register) this.registers.set(family, (register = new Register()));
    return register;
  }
}

/** A collection of up to this many entries is written whole, since it has hardly a node to share. */
export const SMALL = 32;

/** `size` entries from position `at`: a node that was seen at `place`, or else a new leaf. */
interface Stretch {
  readonly at: number;
  readonly size: number;
  readonly node: object;
  readonly place: Place | undefined;
}

export interface Survey<Tree> {
  readonly source: Source<Tree>;
  /** The earlier collections that are likely to be nearest. */
  readonly relatives: Source<Tree>[];
  /** For a ranked tree, these cover it in order. */
  readonly stretches: Stretch[];
}

/**
 * Registers a tree's new nodes, and reads no node that has been seen before.
 *
 * Two relatives are worth a try. The latest source to have *made* one of the shared nodes is the nearest ancestor, also
 * where versions branch. The latest to have *used* one is the version before, also if this has overwritten all it made.
 */
export function survey<Tree>(register: Register, layout: Layout<Tree>, tree: Tree): Survey<Tree> {
  const source = new Source(tree);
  const stretches: Stretch[] = [];
  let maker: Source = source;
  let user: Source = source;
  let at = 0;
  function visit(node: object): void {
    const place = register.find(node, source);
    if (place) {
      if (place.first.index > maker.index) maker = place.first;
      if (place.last.index > user.index) user = place.last;
      place.last = source;
    } else {
      register.add(node, source, at);
      const children = layout.children(asNode(node));
      if (children.length > 0) return children.forEach(visit);
    }
    const size = layout.size(asNode(node));
    stretches.push({ at, size, node, place });
    at += size;
  }
  layout.top(tree).forEach(visit);
  const relatives = [...new Set([user, maker])].filter((relative) => relative !== source) as Source<Tree>[];
  return { source, relatives, stretches };
}

export const shortest = <A>(options: A[], length: (option: A) => number): A =>
  options.reduce((best, option) => (length(option) < length(best) ? option : best));

/** A run takes about as much room as this many entries. */
const RUN_LENGTH = 4;

/** The parts of a ranked tree, with runs for all that it shares. */
export function withRuns<Tree>(layout: Ranked<Tree>, { source, relatives, stretches }: Survey<Tree>): unknown[] {
  const { width } = layout;
  const size = layout.count(source.tree);

  function against(base: Source<Tree> | undefined): unknown[] {
    const parts: unknown[] = [];
    function addRun(node: number, from: number, to: number): void {
      const last = parts[parts.length - 1];
      if (last instanceof Run && last.node === node && last.to === from) last.to = to;
      else parts.push(new Run(node, from, to));
    }
    // What the base lacks comes from wherever its node was first seen, or else is written out.
    let next = 0;
    function fill(from: number, to: number): void {
      while (from < to) {
        while (stretches[next]!.at + stretches[next]!.size <= from) next++;
        const { at, size, node, place } = stretches[next]!;
        const [start, end] = [from - at, Math.min(to - at, size)];
        if (place) addRun(place.first.index, place.offset + start, place.offset + end);
        else for (const part of layout.parts(asNode(node)).slice(start * width, end * width)) parts.push(part);
        from = at + end;
      }
    }
    let done = 0;
    // The budget lets it open all that is new, and much more, but not a huge stretch that comes from a third tree.
    for (const match of base ? align(layout, base.tree, source.tree, 256 * stretches.length) : []) {
      if (match.size < RUN_LENGTH) continue;
      fill(done, match.b);
      addRun(base!.index, match.a, match.a + match.size);
      done = match.b + match.size;
    }
    fill(done, size);
    return parts;
  }

  return shortest((relatives.length ? relatives : [undefined]).map(against), (parts) =>
    parts.reduce((sum: number, part) => sum + (part instanceof Run ? RUN_LENGTH : 1), 0),
  );
}
