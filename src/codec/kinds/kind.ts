/** A *kind* is all that the codec does with one sort of value: it writes, reads, compares and edits it. */
import type { Absent } from '../../core/rules.js';
import type { Body, Edit, Plan, Type } from '../document/format.js';
import type { Sharing } from '../document/sharing.js';
import type { Meter } from '../limits.js';
import type { Layout, Width } from '../structures/layout.js';

export interface Kind<V = never> {
  /** Its name in a document. */
  readonly name: string;
  /** The ordering or equivalence, or the class, for a kind that a document must know one of by name. */
  readonly rule?: unknown;
  readonly prototype?: object;
  /** The parts of one entry: 2 if the entries are `[key, value]` pairs. */
  readonly width: Width;
  /** What its nodes may have beside values. `raw` parts are JSON primitives, which are taken as they are. */
  readonly takes?: 'runs' | 'edit' | 'holes' | 'hidden' | 'raw';
  /** The tree of a persistent collection. */
  readonly structure?: { readonly layout: Layout; tree(value: V): unknown };

  count(value: V): number;
  entries(value: V): Iterable<unknown>;
  /** Only for a kind whose entries have no order. It gives the key's value, and for a set anything but `ABSENT`. */
  find?(value: V, key: unknown): unknown | Absent;
  /** What a value has beside its entries, which no patch can change. */
  extra?(value: V): unknown;
  /** Another object with the same contents, for a kind whose reader can give one object for two nodes. */
  twin?(value: V): unknown;
  /** Pays for the keys of a node that is being written, what reading it is going to take at least. */
  foresee?(plan: Plan, meter: Meter): void;

  write(value: V, sharing: Sharing): Plan;
  /** Checks the type, once for all of its nodes. */
  reader(type: Type, reading: Reading): (body: Body) => unknown;

  /** A kind has both or neither. Without them its values are replaced whole. */
  compare?(before: V, after: V, report: Report): void;
  open?(value: V, meter: Meter): Draft;
}

/** A value is only ever handed to the kind that it was found to have. */
export const ofKind = (value: unknown): never => value as never;

/** What a reader may ask of the document. */
export interface Reading {
  readonly meter: Meter;
  /** The kind and the form of every node, also of those still to be read. */
  readonly outlines: readonly ({ readonly kind: Kind; readonly size: number; readonly edit?: Edit } | undefined)[];
  /** The value of an earlier node, which must be of a kind that is `wanted`. */
  earlier<V>(index: number, wanted: (kind: Kind) => boolean): { kind: Kind; value: V };
}

/** Takes the differences between two values of a kind, in the order in which a patch applies them. */
export interface Report {
  same(before: unknown, after: unknown): boolean;
  /** The two values at a step, which may differ. */
  pair(step: unknown, before: unknown, after: unknown): void;
  entry(op: 'add' | 'remove', step: unknown, value: unknown, index?: number): void;
  /** The elements at an index of a sequence of `size` give way to others. Those that `stay` may change inside. */
  stretch(index: number, before: unknown[], after: unknown[], size: number, stay?: boolean): void;
}

/** A copy of a value that is being edited. The caller checks that each edit fits. */
export interface Draft {
  /** A set gives the member. */
  get(step: unknown): unknown | Absent;
  set?(step: unknown, value: unknown): void;
  close(): unknown;
  readonly keyed?: {
    keys(): Iterable<unknown>;
    /** The very key that is there, for one that the rule takes for it. Only where the two may differ. */
    held?(key: unknown): unknown;
    /** Only if the entries keep their order of insertion. */
    readonly order?: { size(): number; keyAt(index: number): unknown };
    add(key: unknown, value: unknown, index: number): void;
    remove(key: unknown, index: number | undefined): void;
  };
  readonly indexed?: {
    size(): number;
    splice(index: number, count: number, added: unknown[]): void;
  };
}

/** How a kind gets at the tree of its collections. The drop-in's have the same trees as the native ones. */
export interface Access<Tree, Rule = undefined> {
  readonly name: string;
  readonly width: Width;
  readonly rule: Rule;
  tree(collection: Sized): Tree;
  /** A collection on a tree, with all else as in `like`. */
  wrap(tree: Tree, like?: Sized): Sized;
  /** What a set stores beside a member. */
  mark?(member: unknown): unknown;
  /** A map's default. */
  extra?(collection: Sized): unknown;
  twin?(collection: Sized): unknown;
}

export type Sized = Iterable<unknown> & { readonly size: number };

/** What the kinds of all persistent collections share. */
export abstract class CollectionKind<Tree, Rule = undefined> {
  readonly name: string;
  readonly width: Width;
  readonly rule: Rule;
  readonly structure: { readonly layout: Layout; tree(value: Sized): Tree };

  constructor(
    protected readonly access: Access<Tree, Rule>,
    layout: Layout,
  ) {
    this.name = access.name;
    this.width = access.width;
    this.rule = access.rule;
    this.structure = { layout, tree: access.tree };
  }

  count(collection: Sized): number {
    return collection.size;
  }

  entries(collection: Sized): Iterable<unknown> {
    return collection;
  }

  extra(collection: Sized): unknown {
    return this.access.extra?.(collection);
  }

  twin(collection: Sized): unknown {
    return this.access.twin?.(collection) ?? collection;
  }
}

/** Whether a step is a position among so many. */
export const isIndex = (step: unknown, size: number): step is number =>
  Number.isInteger(step) && (step as number) >= 0 && (step as number) < size;

/** Copying or comparing an element is this much of a step, beside hashing one. */
export const LIGHT_STEP = 1 / 16;
