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
import { Seq } from '../combinators/seq/seq.js';
import type { Collector } from '../core/rrb/collector.js';
import * as rrb from '../core/rrb/operations.js';
import { checkFunction, checkIndex, checkInteger, checkSize, noElement, notByNew } from '../values/checks.js';
import { equals } from '../values/equals.js';
import { type OfKind, type Part, typed } from '../values/kinds.js';

/** @internal */
export const TREE = Symbol('tree');
/** @internal */
export const WRAP = Symbol('wrap');

/** A sequence on an RRB tree: all that `Vector` and `Queue` do differently from the defaults. */
export abstract class TreeSeq<A, K extends 'Vector' | 'Queue'> extends Seq<A, K> {
  /** @internal */
  declare readonly [TREE]: rrb.Rrb<A>;

  protected constructor(tree: rrb.Rrb<A>) {
    super();
    if (!(tree instanceof rrb.Rrb)) notByNew(this[Symbol.toStringTag]);
    this[TREE] = tree;
  }

  /** @internal A sequence of this kind on a tree, which is this one if the tree is. */
  abstract [WRAP]<Result>(tree: rrb.Rrb<unknown>): Result;

  get size(): number {
    return this[TREE].size;
  }

  override get head(): A {
    return this.size ? rrb.get(this[TREE], 0) : noElement('head');
  }

  override get last(): A {
    return this.size ? rrb.get(this[TREE], this.size - 1) : noElement('last');
  }

  override get(index: number): A | undefined {
    const tree = this[TREE];
    if (typeof index === 'number' && (index | 0) === index && index >= 0 && index < tree.size)
      return rrb.get(tree, index);
    checkInteger('get', index);
    return undefined;
  }

  override updated(index: number, element: A): OfKind<K, A>;
  override updated<B = A>(index: number, element: B): OfKind<K, A | B>;
  override updated<B = A>(index: number, element: B): OfKind<K, A | B> {
    const tree = this[TREE];
    return this[WRAP](rrb.update<A | B>(tree, checkIndex('updated', index, tree.size), element));
  }

  override appended(element: A): OfKind<K, A>;
  override appended<B = A>(element: B): OfKind<K, A | B>;
  override appended<B = A>(element: B): OfKind<K, A | B> {
    return this[WRAP](rrb.append<A | B>(this[TREE], element));
  }

  override prepended(element: A): OfKind<K, A>;
  override prepended<B = A>(element: B): OfKind<K, A | B>;
  override prepended<B = A>(element: B): OfKind<K, A | B> {
    return this[WRAP](rrb.prepend<A | B>(this[TREE], element));
  }

  override map<B>(f: (element: A) => B): OfKind<K, B> {
    return this[WRAP](rrb.map(this[TREE], checkFunction('map', f)));
  }

  override filter<B extends A>(test: (element: A) => element is B): OfKind<K, B>;
  override filter(test: (element: A) => unknown): OfKind<K, A>;
  override filter(test: (element: A) => unknown): OfKind<K, A> {
    return this[WRAP](rrb.filter(this[TREE], checkFunction('filter', test)));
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
    return rrb.toArray(this[TREE]);
  }

  /** @internal */
  [BUILD](elements: unknown[]): unknown {
    return this[WRAP](rrb.fromArray(elements));
  }

  /** @internal */
  override [POUR](elements: Collector<unknown>): unknown {
    return this[WRAP](elements.toTree());
  }

  /** @internal */
  override [SLICE](from: number, to: number): Part<K, A> {
    return this[WRAP](
      from === 0 && to >= this.size ? this[TREE] : rrb.slice(this[TREE], from, Math.min(to, this.size)),
    );
  }

  /** @internal */
  override [SPLICE]<Result>(method: string, from: number, count: number, elements: Iterable<unknown>): Result {
    const tree = this[TREE];
    const added = treeOf(method, elements);
    const start = Math.min(from, tree.size);
    const end = Math.min(start + count, tree.size);
    checkSize(method, tree.size - (end - start) + added.size);
    return start === end && added.size === 0 ? typed(this) : this[WRAP](rrb.splice(tree, start, end, added));
  }

  /** @internal */
  override [EQUALS](other: Iterable<unknown>): boolean {
    return other instanceof TreeSeq ? rrb.equal(this[TREE], other[TREE], equals) : super[EQUALS](other);
  }
}

/** @internal The elements of any iterable as a tree, which is shared if it is one already. */
export const treeOf = <A>(method: string, source: Iterable<A>): rrb.Rrb<A> =>
  source instanceof TreeSeq ? source[TREE] : rrb.fromArray(readAll(method, source));
