import {
  BUILD,
  CHUNKS,
  CHUNKS_BACK,
  type Chunks,
  EQUALS,
  GATHER,
  POUR,
  SLICE,
  SPLICE,
  readAll,
} from '../combinators/hooks.js';
import { checkAlone } from '../combinators/operands.js';
import { Collector } from '../core/rrb/collector.js';
import { type Branch, EMPTY_ROOT, NO_ELEMENTS, WIDTH } from '../core/rrb/node.js';
import * as rrb from '../core/rrb/operations.js';
import { MAX_SIZE, checkFunction, checkIndex, checkInteger, checkSize, noElement, notByNew } from '../values/checks.js';
import { Contents } from '../values/comparers.js';
import { equals } from '../values/equals.js';
import type { Growing, Grown, Growth, Seed, Seeding, Truthy } from '../values/inference.js';
import { type OfKind, type Part, typed } from '../values/kinds.js';
import { familyOf } from '../values/protocol.js';
import type { ElementOf } from '../values/wrapper.js';
import { SOME, StrictSeq, directly, pour } from './strict-seq.js';

/** @internal */
export const TREE = Symbol('tree');
/** @internal */
export const WRAP = Symbol('wrap');
/** @internal */
export const MAKER = Symbol('maker');

const FRONT = Symbol('front');
const FRONT_SIZE = Symbol('frontSize');
const ROOT = Symbol('root');
const BACK = Symbol('back');
const BACK_SIZE = Symbol('backSize');
const COUNTS = Symbol('counts');

/** @internal Makes a sequence of one kind from the five parts of a tree. */
export type Maker = new (...parts: ConstructorParameters<typeof rrb.Rrb<unknown>>) => unknown;

/**
 * A sequence on an RRB tree: all that `Vector` and `Queue` do differently from the defaults.
 *
 * It holds the five parts of its tree itself. What touches only a buffer works on those, and makes no `Rrb`.
 */
export abstract class TreeSeq<A, K extends 'Vector' | 'Queue'> extends StrictSeq<A, K> {
  /** @internal */
  declare readonly [FRONT]: readonly A[];
  /** @internal */
  declare readonly [ROOT]: Branch<A>;
  /** @internal */
  declare readonly [BACK]: readonly A[];
  /** @internal The counts of both buffers, a byte each. The time of an `appended` is mostly that of its allocation. */
  declare readonly [COUNTS]: number;
  /** @internal */
  declare readonly _contents: Contents;

  protected constructor() {
    super();
    notByNew(this[Symbol.toStringTag]);
  }

  /** @internal */
  abstract get [MAKER](): Maker;

  /** @internal */
  get [FRONT_SIZE](): number {
    return this[COUNTS] >> 8;
  }

  /** @internal */
  get [BACK_SIZE](): number {
    return this[COUNTS] & 0xff;
  }

  /** @internal */
  get [TREE](): rrb.Rrb<A> {
    return new rrb.Rrb(this[FRONT], this[FRONT_SIZE], this[ROOT], this[BACK], this[BACK_SIZE]);
  }

  /** @internal A sequence of this kind on a tree. */
  [WRAP]<Result>({ front, frontSize, root, back, backSize }: rrb.Rrb<unknown>): Result {
    return typed(new this[MAKER](front, frontSize, root, back, backSize));
  }

  get size(): number {
    return this[FRONT_SIZE] + this[ROOT].size + this[BACK_SIZE];
  }

  override get head(): A {
    return this.size ? elementOf(this, 0) : noElement('head');
  }

  override get last(): A {
    return this.size ? elementOf(this, this.size - 1) : noElement('last');
  }

  override get tail(): Part<K, A> {
    const frontSize = this[FRONT_SIZE];
    if (frontSize === 0) return this.size ? this[SLICE](1, Infinity) : noElement('tail');
    return typed(new this[MAKER](this[FRONT], frontSize - 1, this[ROOT], this[BACK], this[BACK_SIZE]));
  }

  override get init(): Part<K, A> {
    const backSize = this[BACK_SIZE];
    if (backSize === 0) return this.size ? this[SLICE](0, this.size - 1) : noElement('init');
    return typed(new this[MAKER](this[FRONT], this[FRONT_SIZE], this[ROOT], this[BACK], backSize - 1));
  }

  override get(index: number): A | undefined {
    if (typeof index === 'number' && (index | 0) === index && index >= 0 && index < this.size)
      return elementOf(this, index);
    checkInteger('get', index);
    return undefined;
  }

  override updated(index: number, element: A): OfKind<K, A>;
  override updated<B = A>(index: number, element: B): OfKind<K, A | B>;
  override updated<B = A>(index: number, element: B): OfKind<K, A | B> {
    const tree = this[TREE];
    return changed(this, tree, rrb.update<A | B>(tree, checkIndex('updated', index, tree.size), element));
  }

  override appended(element: A): OfKind<K, A>;
  override appended<B = A>(element: B): OfKind<K, A | B>;
  override appended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('appended', [element, ...more], 'use appendedAll');
    const count = this[BACK_SIZE];
    if (count === WIDTH || this.size === MAX_SIZE) return this[WRAP](rrb.append(this[TREE], element));
    return new this[MAKER](
      this[FRONT],
      this[FRONT_SIZE],
      this[ROOT],
      rrb.extended(this[BACK], count, element),
      count + 1,
    );
  }

  override prepended(element: A): OfKind<K, A>;
  override prepended<B = A>(element: B): OfKind<K, A | B>;
  override prepended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('prepended', [element, ...more], 'use prependedAll');
    const count = this[FRONT_SIZE];
    if (count === WIDTH || this.size === MAX_SIZE) return this[WRAP](rrb.prepend(this[TREE], element));
    return new this[MAKER](
      rrb.extended(this[FRONT], count, element),
      count + 1,
      this[ROOT],
      this[BACK],
      this[BACK_SIZE],
    );
  }

  override map<B>(f: (element: A) => B): OfKind<K, B> {
    return this.size > WIDTH ? this[WRAP](rrb.map(this[TREE], checkFunction('map', f))) : super.map(f);
  }

  override filter(test: BooleanConstructor): OfKind<K, Truthy<A>>;
  override filter<B extends A>(test: (element: A) => element is B): OfKind<K, B>;
  override filter(test: (element: A) => unknown): OfKind<K, A>;
  override filter(test: (element: A) => unknown): OfKind<K, A> {
    if (this.size <= WIDTH) return super.filter(test);
    const tree = this[TREE];
    return changed(this, tree, rrb.filter(tree, checkFunction('filter', test)));
  }

  /** Leaves and branches in which nothing changes are shared. */
  override mapConserve(f: (element: A) => A): OfKind<K, A> {
    const tree = this[TREE];
    return changed(this, tree, rrb.map(tree, checkFunction('mapConserve', f), true));
  }

  override foldLeft<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (result: Growing<Zero, A>, element: A) => Growth<Zero, A, B>,
  ): Grown<Zero, B>;
  override foldLeft<B>(zero: B, f: (result: B, element: A) => B): B;
  override foldLeft<B, Self extends Iterable<unknown> = Iterable<unknown>>(
    this: Self,
    zero: B,
    f: (result: B, element: ElementOf<Self>) => B,
  ): B;
  override foldLeft<B>(zero: B, f: (result: B, element: A) => B): B {
    return rrb.fold(this[TREE], zero, checkFunction('foldLeft', f));
  }

  /** @internal */
  [SOME](test: (element: A) => unknown, wanted: boolean): boolean {
    return rrb.some(this[TREE], test, wanted);
  }

  [Symbol.iterator](): IterableIterator<A> {
    return new rrb.RrbIterator(this[TREE]);
  }

  /** @internal */
  [CHUNKS](): Chunks<A> {
    return rrb.chunks(this[TREE]);
  }

  /** @internal */
  [CHUNKS_BACK](): Chunks<A> {
    return rrb.chunksBack(this[TREE]);
  }

  /** @internal */
  override [GATHER](): A[] {
    return this.size === this[BACK_SIZE] ? this[BACK].slice(0, this[BACK_SIZE]) : rrb.toArray(this[TREE]);
  }

  /** @internal A short array becomes the back buffer as it is. */
  [BUILD](elements: unknown[]): unknown {
    return elements.length > WIDTH
      ? this[WRAP](rrb.fromArray(elements))
      : new this[MAKER](NO_ELEMENTS, 0, EMPTY_ROOT, elements, elements.length);
  }

  /** @internal */
  override [POUR](elements: Collector<unknown>): unknown {
    return elements.size > WIDTH ? this[WRAP](elements.toTree()) : this[BUILD](elements.toArray().slice());
  }

  /** @internal */
  override [SLICE](from: number, to: number): Part<K, A> {
    const tree = this[TREE];
    return from === 0 && to >= tree.size
      ? typed(this)
      : changed(this, tree, rrb.slice(tree, from, Math.min(to, tree.size)));
  }

  /** @internal */
  override [SPLICE]<Result>(method: string, from: number, count: number, elements: Iterable<unknown>): Result {
    const tree = this[TREE];
    const added = treeOf(method, elements);
    const start = Math.min(from, tree.size);
    const end = Math.min(start + count, tree.size);
    checkSize(method, tree.size - (end - start) + added.size);
    const same = added.size === end - start && (start === end || (added.size === tree.size && elements === this));
    return same ? typed(this) : this[WRAP](rrb.splice(tree, start, end, added));
  }

  /** @internal */
  override [EQUALS](other: Iterable<unknown>): boolean {
    return other instanceof TreeSeq ? rrb.equal(this[TREE], other[TREE], equals) : super[EQUALS](other);
  }
}

type AnyTreeSeq<A> = TreeSeq<A, 'Vector' | 'Queue'>;

/** @internal */
export const makerFor = (prototype: AnyTreeSeq<unknown>): Maker =>
  directly(
    prototype,
    function (
      front: readonly unknown[],
      frontSize: number,
      root: Branch<unknown>,
      back: readonly unknown[],
      backSize: number,
    ) {
      this[FRONT] = front;

      this[ROOT] = root;
      this[BACK] = back;
      this[COUNTS] = (frontSize << 8) | backSize;
      this._contents = new Contents(this);
    },
  );

function elementOf<A>(sequence: AnyTreeSeq<A>, index: number): A {
  const root = sequence[ROOT];
  index -= sequence[FRONT_SIZE];
  if (index < 0) return sequence[FRONT][-1 - index]!;
  return index < root.size ? rrb.getBelow(root, index) : sequence[BACK][index - root.size]!;
}

/** The sequence itself if an operation gave its tree back. */
const changed = <Result>(sequence: AnyTreeSeq<unknown>, before: rrb.Rrb<unknown>, after: rrb.Rrb<unknown>): Result =>
  after === before || after.size + before.size === 0 ? typed(sequence) : sequence[WRAP](after);

/** @internal The elements of any iterable as a tree, which is shared if it is one already. */
export function treeOf<A>(method: string, source: Iterable<A>): rrb.Rrb<A> {
  if (source instanceof TreeSeq) return source[TREE];
  return Array.isArray(source) || !familyOf(source)
    ? rrb.fromArray(readAll(method, source))
    : pour(method, source, new Collector<A>()).toTree();
}
