import type { Builder } from '../combinators/builder.js';
import { Pulled } from '../combinators/cursor.js';
import { BUILD, CHUNKS, type Chunks, POUR, SLICE, SPLICE, gather, readAll } from '../combinators/hooks.js';
import { type SeqFactories, seqFactories } from '../combinators/seq/factories.js';
import { Seq } from '../combinators/seq/seq.js';
import { SKIP } from '../combinators/stage.js';
import { type Cell, HEAD, LENGTH, TAIL } from '../core/cons.js';
import type { Collector } from '../core/rrb/collector.js';
import { checkSize, noElement, refuse } from '../values/checks.js';
import { type Listed, typed } from '../values/kinds.js';
import { familyOf } from '../values/protocol.js';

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

/** The methods of {@link List}. A list is its own first cell. */
export class ListMethods<out A> extends Seq<A, 'List'> {
  /** @internal */
  declare readonly [HEAD]: A;
  /** @internal */
  declare readonly [TAIL]: ListMethods<A>;
  /** @internal */
  declare readonly [LENGTH]: number;

  /** @internal */
  constructor(head: A, tail: ListMethods<A>, length: number) {
    super();
    this[HEAD] = head;
    this[TAIL] = tail;
    this[LENGTH] = length;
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
  '::'<B = A>(element: B): List<A | B> {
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
  ':::'<B>(prefix: Iterable<B>): List<A | B> {
    return this[SPLICE](':::', 0, 0, prefix);
  }

  override prepended(element: A): List<A>;
  override prepended<B = A>(element: B): List<A | B>;
  override prepended<B = A>(element: B): List<A | B> {
    return typed(new ListMethods<A | B>(element, this, this[LENGTH] + 1));
  }

  [Symbol.iterator](): IterableIterator<A> {
    return iterateCells(this);
  }

  /** @internal */
  [CHUNKS](): Chunks<A> {
    return chunksOf(this);
  }

  /** @internal */
  [BUILD](elements: unknown[]): unknown {
    return linked(elements, Nil);
  }

  /** @internal */
  override [POUR](elements: Collector<unknown>): unknown {
    return elements.toLeaves().reduceRight((list: List<unknown>, leaf) => linked(leaf, list), Nil);
  }

  /** @internal A cut that reaches the end shares the suffix. */
  override [SLICE](from: number, to: number): List<A> {
    const rest = after(this, from);
    return to - from >= rest[LENGTH] ? typed(rest) : linked(firstOf(rest, to - from), Nil);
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

/** The most that is read ahead, so that a search which ends at once costs O(1). */
const CHUNK = 16;

const chunksOf =
  <A>(cell: Cell<A>): Chunks<A> =>
  () => {
    if (cell[LENGTH] === 0) return undefined;
    const chunk = new Array<A>(Math.min(cell[LENGTH], CHUNK));
    let at = cell;
    for (let i = 0; i < chunk.length; i++, at = at[TAIL]) chunk[i] = at[HEAD];
    cell = at;
    return chunk;
  };

const iterateCells = <A>(cell: Cell<A>): IterableIterator<A> =>
  new Pulled(() => {
    if (cell[LENGTH] === 0) return SKIP;
    const element = cell[HEAD];
    cell = cell[TAIL];
    return element;
  });

function after<A>(list: ListMethods<A>, count: number): ListMethods<A> {
  if (count >= list[LENGTH]) return Nil;
  while (count-- > 0) list = list[TAIL];
  return list;
}

function firstOf<A>(cell: Cell<A>, count: number): A[] {
  const elements: A[] = [];
  for (; elements.length < count && cell[LENGTH] > 0; cell = cell[TAIL]) elements.push(cell[HEAD]);
  return elements;
}

function linked<A>(elements: readonly A[], list: ListMethods<A>): List<A> {
  for (let i = elements.length - 1; i >= 0; i--) list = new ListMethods(elements[i]!, list, list[LENGTH] + 1);
  return typed(list);
}

/** The empty {@link List}. */
export const Nil: Nil = typed(new ListMethods(undefined, typed(undefined), 0));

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
  of: <A = unknown, Given extends A[] = A[]>(...elements: Given) => List<Listed<A, Given>>;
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
  ...seqFactories<'List'>((method, source) => linked(gather(method, source), Nil)),
  empty: () => Nil,
  of: (...elements) => typed(linked(elements, Nil)),
  from: (source) => (source instanceof ListMethods ? typed(source) : linked(readAll('List.from', source), Nil)),
  builder: <A>() => List.empty<A>().toBuilder(),
  prototype: typed(ListMethods.prototype),
  [Symbol.hasInstance]: (value): value is List<unknown> => value instanceof ListMethods,
};
