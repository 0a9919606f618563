/**
 * The nodes of a document so far, and how large each would be if nothing were shared. Writing and reading keep the same
 * ledger, so a value that is past a limit is refused when it is saved, and not first when it is opened.
 */
import { type Kind, ofKind } from '../kinds/kind.js';
import { bulkOf, limitOf, pastLimit } from '../limits.js';
import { type Layout, asNode } from '../structures/layout.js';
import type { CodecOptions } from '../types.js';

export class Measure {
  /** The values in it, each as often as it occurs. */
  size = 0;
  depth = 0;
  /** What hashing it reads, which beside the size is every number of a `Range`. */
  hashed = 0;
  /** What an ordering reads at most, which is nothing inside a persistent collection. */
  ordered = 0;

  add(part: Measure): void {
    this.size += part.size;
    this.hashed += part.hashed;
    this.ordered += part.ordered;
    if (part.depth > this.depth) this.depth = part.depth;
  }

  addFlat(count: number): void {
    this.size += count;
    this.hashed += count;
    this.ordered += count;
  }
}

export class Entry extends Measure {
  index = -1;
  value: unknown = undefined;
  /** A long string has none. */
  kind: Kind | undefined = undefined;
}

/** What a type's keys add to the size of each of its nodes. */
export const sizeOfKeys = (keys: readonly string[] = []): number => keys.reduce((sum, key) => sum + 1 + bulkOf(key), 0);

export class Ledger {
  readonly entries: Entry[] = [];
  readonly maxDepth: number;
  private readonly maxSize: number;
  /** Filled only when asked, which for most documents is never while reading. */
  private readonly byValue = new Map<unknown, Entry>();
  private indexed = 0;
  private readonly byNode = new Map<Layout, Map<object, Measure>>();

  constructor(method: string, options: CodecOptions) {
    this.maxDepth = limitOf(method, options, 'maxDepth');
    this.maxSize = limitOf(method, options, 'maxSize');
  }

  find(value: object): Entry | undefined {
    for (; this.indexed < this.entries.length; this.indexed++) {
      const entry = this.entries[this.indexed]!;
      if (entry.kind) this.byValue.set(entry.value, entry);
    }
    return this.byValue.get(value);
  }

  weigh(key: unknown, ordering: boolean): number {
    const entry = this.find(key as object);
    return entry ? (ordering ? entry.ordered : entry.hashed) : 1;
  }

  addString(text: string): Entry {
    const entry = new Entry();
    entry.addFlat(1 + bulkOf(text));
    return this.enter(entry, text);
  }

  /** `entry` has summed the node's own parts. If the node is `derived` from others, its tree is measured instead. */
  add(entry: Entry, kind: Kind, value: unknown, derived: boolean): Entry {
    if (derived) {
      entry = new Entry();
      this.addTree(entry, kind.structure!.layout, kind.structure!.tree(ofKind(value)));
    }
    entry.kind = kind;
    entry.addFlat(1);
    this.checkDepth(++entry.depth);
    if (kind.structure) entry.ordered = 1;
    if (kind.name === 'Range') entry.hashed += (value as { size: number }).size;
    return this.enter(entry, value);
  }

  checkDepth(depth: number): void {
    if (depth > this.maxDepth) pastLimit(`the data is nested deeper than ${this.maxDepth} levels`, 'maxDepth');
  }

  private enter(entry: Entry, value: unknown): Entry {
    if (entry.size > this.maxSize) pastLimit(`the data expands to more than ${this.maxSize} values`, 'maxSize');
    entry.value = value;
    entry.index = this.entries.push(entry) - 1;
    return entry;
  }

  /** Each tree node is measured once. The stack is explicit, since the nodes of a list are as deep as it is long. */
  private addTree(total: Measure, layout: Layout, tree: unknown): void {
    let known = this.byNode.get(layout);
    if (!known) this.byNode.set(layout, (known = new Map()));
    const top = layout.top(ofKind(tree));
    for (const waiting = [...top]; waiting.length > 0;) {
      const node = waiting[waiting.length - 1]!;
      const measure = new Measure();
      const { length } = waiting;
      for (const child of layout.children(asNode(node))) {
        const below = known.get(child);
        if (below) measure.add(below);
        else waiting.push(child);
      }
      if (waiting.length > length) continue;
      for (const part of layout.parts(asNode(node))) {
        const entry = typeof part === 'object' && part !== null ? this.find(part) : undefined;
        if (entry) measure.add(entry);
        else measure.addFlat(1 + bulkOf(part));
      }
      known.set(waiting.pop()!, measure);
    }
    for (const node of top) total.add(known.get(node)!);
  }
}
