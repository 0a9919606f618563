import type { Builder } from '../combinators/builder.js';
import { BUILD, CHUNKS, type Chunks, GATHER, POUR, SLICE, SPLICE, readAll } from '../combinators/hooks.js';
import { checkAlone, inTurn, operandsOf } from '../combinators/operands.js';
import type { SeqFactories } from '../combinators/seq/factories.js';
import { type Cell, HEAD, LENGTH, TAIL } from '../core/cons.js';
import { PlainIterator } from '../core/iterator.js';
import type { Collector } from '../core/rrb/collector.js';
import { checkFunction, checkSize, noElement, notByNew, refuse } from '../values/checks.js';
import { Contents } from '../values/comparers.js';
import type { Growing, Grown, Growth, Seed, Seeding } from '../values/inference.js';
import { type Expected, type Listed, typed } from '../values/kinds.js';
import { familyOf } from '../values/protocol.js';
import type { ElementOf } from '../values/wrapper.js';
import { SOME, StrictSeq, directly, strictFactories } from './strict-seq.js';

/**
 * A singly linked list: `Nil`, or a `Cons` of an element and another list. `kind` tells the two apart.
 *
 * The front is O(1), and lists share their tails. Anything at the back copies the whole list.
 */
export type List<A> = Cons<A> | Nil<A>;

/** A {@link List} with at least one element. */
export interface Cons<out A> extends ListMethods<A> {
  readonly kind: 'Cons';
  readonly isEmpty: false;
  readonly nonEmpty: true;
}

/** The empty {@link List}. */
export interface Nil<out A = never> extends ListMethods<A> {
  readonly kind: 'Nil';
  readonly isEmpty: true;
  readonly nonEmpty: false;
}

/**
 * A list shows its head and its tail under string keys, so that other tools' comparers can tell lists apart at no cost in
 * memory. They follow such keys by recursion, so once in `RUN` cells the tail is behind a link, which they do not follow.
 */
const RUN = 32;

class Link<A> extends Contents {
  declare readonly [TAIL]: ListMethods<A>;

  constructor(tail: ListMethods<A>) {
    super(tail);
    this[TAIL] = tail;
  }
}
Link.prototype.constructor = Set;

/** The methods of {@link List}. A list is its own first cell. */
export class ListMethods<out A> extends StrictSeq<A, 'List'> {
  /** @internal */
  declare readonly _head: A;
  /** @internal */
  declare readonly _tail: ListMethods<A> | Link<A>;
  /** @internal */
  declare readonly [LENGTH]: number;

  /** @internal */
  constructor() {
    super();
    notByNew('List');
  }

  /** @internal */
  get [HEAD](): A {
    return this._head;
  }

  /** @internal */
  get [TAIL](): ListMethods<A> {
    return typed(this[LENGTH] % RUN ? this._tail : this._tail?.[TAIL]);
  }

  get [Symbol.toStringTag](): 'List' {
    return 'List';
  }

  /** O(1). `'Nil'` for the empty list, and otherwise `'Cons'`. */
  get kind(): 'Cons' | 'Nil' {
    return this[LENGTH] ? 'Cons' : 'Nil';
  }

  get size(): number {
    return this[LENGTH];
  }

  override get head(): A {
    return this[LENGTH] ? this[HEAD] : noElement('head');
  }

  override get tail(): List<A> {
    return this[LENGTH] ? typed(this[TAIL]) : noElement('tail');
  }

  /**
   * O(1). Adds an element at the front, and shares this list as the tail.
   *
   * @example
   * List.of(1)['::'](0) // List(0, 1)
   */
  '::'(element: A): List<A>;
  '::'<B = A>(element: B): List<A | B>;
  '::'(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('::', [element, ...more], 'use :::');
    return this.prepended(element);
  }

  /**
   * O(m). Copies another list in front of this one, which is shared. As in Scala, the argument comes first.
   *
   * @example
   * List.of(3)[':::'](List.of(1, 2)) // List(1, 2, 3)
   */
  ':::'(prefix: Iterable<A>): List<A>;
  ':::'<B>(prefix: Iterable<B>): List<A | B>;
  ':::'(prefix: Iterable<unknown>, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, ':::', operandsOf([prefix, ...more]).reverse());
    return this[SPLICE](':::', 0, 0, prefix);
  }

  override prepended(element: A): List<A>;
  override prepended<B = A>(element: B): List<A | B>;
  override prepended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('prepended', [element, ...more], 'use prependedAll');
    return onto(element, this);
  }

  /** The cells after the last change are shared. */
  override mapConserve(f: (element: A) => A): List<A> {
    checkFunction('mapConserve', f);
    let changed = 0;
    const results = this[GATHER]().map((element, index) => {
      const result = f(element);
      if (!Object.is(result, element)) changed = index + 1;
      return result;
    });
    return linked(results.slice(0, changed), after(this, changed));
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
    return foldCells(this, zero, checkFunction('foldLeft', f));
  }

  /** @internal */
  [SOME](test: (element: A) => unknown, wanted: boolean): boolean {
    return someCell(this, test, wanted);
  }

  [Symbol.iterator](): IterableIterator<A> {
    return new CellIterator(this);
  }

  /** @internal */
  [CHUNKS](): Chunks<A> {
    return chunksOf(this);
  }

  /** @internal */
  override [GATHER](): A[] {
    return firstOf(this, this[LENGTH]);
  }

  /** @internal */
  [BUILD](elements: unknown[]): unknown {
    return linked(elements, Nil);
  }

  /** @internal */
  override [POUR](elements: Collector<unknown>): unknown {
    if (elements.size <= RUN) return linked(elements.toArray(), Nil);
    return elements.toLeaves().reduceRight((list: List<unknown>, leaf) => linked(leaf, list), Nil);
  }

  /** @internal A cut that reaches the end shares the suffix. */
  override [SLICE](from: number, to: number): List<A> {
    const rest = after(this, from);
    return to >= from + rest[LENGTH] ? typed(rest) : linked(firstOf(rest, to - from), Nil);
  }

  /** @internal Copies only what comes before the suffix that stays. */
  override [SPLICE]<Result>(method: string, from: number, count: number, elements: Iterable<unknown>): Result {
    const start = after(this, from);
    const suffix = after(start, count);
    // A list that goes last is shared too.
    const shared = suffix[LENGTH] === 0 && elements instanceof ListMethods ? elements : undefined;
    const added = shared ? [] : readAll(method, elements);
    const size = shared?.size ?? added.length;
    checkSize(method, this[LENGTH] - start[LENGTH] + size + suffix[LENGTH]);
    const same =
      size === start[LENGTH] - suffix[LENGTH] &&
      (size === 0 || (method === 'updated' && Object.is(added[0], start[HEAD])));
    return typed(same ? this : linked(firstOf(this, from), shared ?? linked(added, suffix)));
  }
}

function foldCells<A, B>(cell: Cell<A>, result: B, f: (result: B, element: A) => B): B {
  for (; cell[LENGTH] > 0; cell = cell[TAIL]) result = f(result, cell[HEAD]);
  return result;
}

function someCell<A>(cell: Cell<A>, test: (element: A) => unknown, wanted: boolean): boolean {
  for (; cell[LENGTH] > 0; cell = cell[TAIL]) if (!test(cell[HEAD]) !== wanted) return true;
  return false;
}

/** The most that is read ahead, so that a search which ends at once costs O(1). */
const CHUNK = 16;

const chunksOf =
  <A>(cell: Cell<A>): Chunks<A> =>
  () => {
    if (cell[LENGTH] === 0) return undefined;
    const chunk = new Array<A>(Math.min(cell[LENGTH], CHUNK));
    cell = copied(cell, chunk);
    return chunk;
  };

/** Fills an array from the cells, and gives the cell that comes next. */
function copied<A>(cell: Cell<A>, into: A[]): Cell<A> {
  for (let i = 0; i < into.length; i++, cell = cell[TAIL]) into[i] = cell[HEAD];
  return cell;
}

class CellIterator<A> extends PlainIterator<A> {
  #cell: Cell<A>;

  constructor(cell: Cell<A>) {
    super();
    this.#cell = cell;
  }

  next(): IteratorResult<A, undefined> {
    const cell = this.#cell;
    const done = cell[LENGTH] === 0;
    if (!done) this.#cell = cell[TAIL];
    return { done, value: cell[HEAD] } as IteratorResult<A, undefined>;
  }
}

function after<A>(list: ListMethods<A>, count: number): ListMethods<A> {
  if (count >= list[LENGTH]) return Nil;
  while (count-- > 0) list = list[TAIL];
  return list;
}

function firstOf<A>(cell: Cell<A>, count: number): A[] {
  const elements = new Array<A>(Math.max(0, Math.min(count, cell[LENGTH])));
  copied(cell, elements);
  return elements;
}

function linked<A>(elements: readonly A[], list: ListMethods<A>): List<A> {
  for (let i = elements.length - 1; i >= 0; i--) list = onto(elements[i]!, list);
  return typed(list);
}

const NewCell = directly<ListMethods<unknown>, [unknown, unknown, number]>(
  ListMethods.prototype,
  function (head, tail, length) {
    this._head = head;
    this._tail = typed(tail);
    this[LENGTH] = length;
  },
);

function onto<A>(head: A, tail: ListMethods<A>): ListMethods<A> {
  const length = tail[LENGTH] + 1;
  return typed(new NewCell(head, length % RUN ? tail : new Link(tail), length));
}

/** The empty {@link List}. */
export const Nil: Nil = typed(new NewCell(undefined, undefined, 0));

/**
 * O(1). The list of an element followed by another list, which it shares.
 *
 * @example
 * cons(1, cons(2, Nil)) // List(1, 2)
 */
export function cons<A, B = never>(head: A, tail: List<B>): List<A | B> {
  // A list from another copy of the library is a list too.
  const isList =
    tail instanceof ListMethods || (familyOf(tail) === 'seq' && Object(tail)[Symbol.toStringTag] === 'List');
  return isList ? tail.prepended(head) : refuse(TypeError, 'cons', 'a List as the tail', tail);
}

/** The ways to make a {@link List}. */
export interface ListCompanion extends SeqFactories<'List'> {
  /** O(1). `Nil`. */
  empty: <A = never>() => List<A>;
  /** O(n). A list of the arguments. */
  of: <A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given) => List<Listed<A, Given>>;
  /** O(n), or O(1) for a `List`. The elements of any iterable. */
  from: <A>(source: Iterable<A>) => List<A>;
  /** O(1). A builder that starts empty. */
  builder: <A>() => Builder<A, List<A>>;
  /** What `to` tells the kind by. */
  readonly prototype: List<unknown>;
  /** O(1). Makes `instanceof List` work. */
  [Symbol.hasInstance](value: unknown): value is List<unknown>;
}

export const List: ListCompanion = {
  ...strictFactories<'List'>(() => Nil),
  empty: () => Nil,
  of: (...elements) => typed(linked(elements, Nil)),
  from: (source) => (source instanceof ListMethods ? typed(source) : linked(readAll('List.from', source), Nil)),
  builder: <A>() => List.empty<A>().toBuilder(),
  prototype: typed(ListMethods.prototype),
  [Symbol.hasInstance]: (value): value is List<unknown> => value instanceof ListMethods,
};
