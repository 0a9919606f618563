import type { Builder } from '../combinators/builder.js';
import { BUILD, DERIVE, EACH, OPERAND, THROUGH, type Visitor, finite, gather } from '../combinators/hooks.js';
import { checkAlone } from '../combinators/operands.js';
import { type SeqFactories, seqFactories } from '../combinators/seq/factories.js';
import { PASS, Run, type Stage } from '../combinators/stage.js';
import { PlainIterator } from '../core/iterator.js';
import { Collector } from '../core/rrb/collector.js';
import { checkCount, checkFunction, checkIterable, noElement, notByNew } from '../values/checks.js';
import { Contents } from '../values/comparers.js';
import { type Expected, type Listed, typed } from '../values/kinds.js';
import { KNOWN_SIZE, SHOWN, UNKNOWN, knownSizeOf } from '../values/protocol.js';
import { NOT_COMPUTED } from '../values/show.js';
import { Cell, END, consed, deferred, force, joined, pulled, through } from './cell.js';
import { LazySeq } from './lazy-seq.js';

/** @internal */
export const CELL = Symbol('cell');
const SERIAL = Symbol('serial');
let serial = 0;

const factories = seqFactories<'LazyList'>((_, source): unknown => LazyList.from(source));

/**
 * A list whose cells are computed when they are first needed, once, and then kept. It may be endless, and may refer to
 * itself. Building one forces nothing; `head`, `tail` and `isEmpty` force the first cell.
 *
 * Whoever holds a list keeps all its forced cells alive, and a method holds its receiver while it runs. To walk a long
 * list in constant memory, keep no reference to its head: use `for…of`, or fold `View.defer(() => makeList())`.
 *
 * @example
 * const fibs: LazyList<number> =
 *   LazyList.cons(() => 0, () => LazyList.cons(() => 1, () => fibs.zipWith(fibs.tail, (a, b) => a + b)));
 * fibs.take(7).force() // LazyList(0, 1, 1, 2, 3, 5, 8)
 */
export class LazyList<out A> extends LazySeq<A, 'LazyList'> {
  /** Cells change when they are forced. Behind a private field, freezing the list cannot reach them. */
  readonly #cell: Cell;
  readonly #knownSize: number;
  /** @internal Matchers that compare properties cannot see the cells. This keeps them from calling all lists equal. */
  declare readonly [SERIAL]: number;
  /** @internal */
  declare readonly _contents: Contents;

  private constructor(cell: Cell, knownSize: number) {
    super();
    if (!(cell instanceof Cell)) notByNew('LazyList');
    this.#cell = cell;
    this.#knownSize = knownSize;
    this[SERIAL] = serial++;
    this._contents = new Contents(this);
    cell.list ??= this;
  }

  /** O(1). The lazy list with no elements. */
  static empty<A = never>(): LazyList<A> {
    return new LazyList(END, 0);
  }

  /** O(n). A lazy list of the arguments, all forced. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): LazyList<Listed<A, Given>>;
  static of<A>(...elements: A[]): LazyList<A> {
    return typed(LazyList.prototype[BUILD](elements));
  }

  /** O(1). The elements of any iterable, each pulled once, when it is needed. An array is copied first, in O(n). */
  static from<A>(source: Iterable<A>): LazyList<A> {
    if (source instanceof LazyList) return source;
    if (Array.isArray(source)) return new LazyList(pulled(gather('LazyList.from', source)), source.length);
    return new LazyList(pulled(checkIterable('LazyList.from', source)), knownSizeOf(source));
  }

  /**
   * O(1). An element followed by a list, each computed when it is first needed.
   *
   * @example
   * const ones: LazyList<number> = LazyList.cons(() => 1, () => ones);
   * ones.take(3).toArray() // [1, 1, 1]
   */
  static cons<A>(head: () => A, tail: () => Iterable<A>): LazyList<A> {
    checkFunction('LazyList.cons', head);
    checkFunction('LazyList.cons', tail);
    const rest = deferred(() => cellsOf(checkIterable('LazyList.cons', tail())));
    return new LazyList(new Cell((cell) => cell.settle(head(), rest)), UNKNOWN);
  }

  /**
   * O(1). The elements of an iterable that is itself computed when it is first needed.
   *
   * @example
   * LazyList.of(1).concat(LazyList.defer(() => [2])).toArray() // [1, 2]
   */
  static defer<A>(source: () => Iterable<A>): LazyList<A> {
    checkFunction('LazyList.defer', source);
    return new LazyList(
      deferred(() => cellsOf(checkIterable('LazyList.defer', source()))),
      UNKNOWN,
    );
  }

  /**
   * O(1). The results of calling a function again and again, without end.
   *
   * @example
   * LazyList.continually(() => 'x').take(2).toArray() // ["x", "x"]
   */
  static continually<A>(next: () => A): LazyList<A> {
    checkFunction('continually', next);
    return LazyList.tabulate(Infinity, () => next());
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(): Builder<A, LazyList<A>> {
    return LazyList.empty<A>().toBuilder();
  }

  /** O(1). `size` copies of a value, or the results of `size` calls of a function. */
  static readonly fill: SeqFactories<'LazyList'>['fill'] = factories.fill;
  /** O(1). What a function gives for each index. */
  static readonly tabulate: SeqFactories<'LazyList'>['tabulate'] = factories.tabulate;
  /** O(1). The integers from `start` up to, and without, `end`, which may be `Infinity`. */
  static readonly range: SeqFactories<'LazyList'>['range'] = factories.range;
  /** O(1). `start`, `f(start)`, `f(f(start))`…, without end unless a size is given. */
  static readonly iterate: SeqFactories<'LazyList'>['iterate'] = factories.iterate;
  /** O(1). Elements from a state: `f` gives the next element and state, or `None` to end. */
  static readonly unfold: SeqFactories<'LazyList'>['unfold'] = factories.unfold;
  /** O(1). The elements of several iterables, one after another. */
  static readonly concat: SeqFactories<'LazyList'>['concat'] = factories.concat;

  get [Symbol.toStringTag](): 'LazyList' {
    return 'LazyList';
  }

  override get head(): A {
    const { head, tail } = force(this.#cell);
    return tail ? (head as A) : noElement('head');
  }

  override get tail(): LazyList<A> {
    const tail = force(this.#cell).tail ?? noElement('tail');
    return typed(tail.list ?? new LazyList(tail, Math.max(UNKNOWN, this[KNOWN_SIZE] - 1)));
  }

  /**
   * O(n). Computes every cell, and gives the same list.
   *
   * @example
   * LazyList.range(0, 3).force() // LazyList(0, 1, 2)
   */
  force(): LazyList<A> {
    finite('force', this)[EACH](() => false);
    return this;
  }

  override prepended(element: A): LazyList<A>;
  override prepended<B = A>(element: B): LazyList<A | B>;
  override prepended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('prepended', [element, ...more], 'use prependedAll');
    const size = this[KNOWN_SIZE];
    return new LazyList(consed(element, this.#cell), size < 0 ? size : size + 1);
  }

  /** By way of `concat`, which shares the rest of this list, and holds nothing that has been walked. */
  override patch(from: number, elements: Iterable<A>, replaced: number): LazyList<A>;
  override patch<B>(from: number, elements: Iterable<B>, replaced: number): LazyList<A | B>;
  override patch<B>(from: number, elements: Iterable<B>, replaced: number): LazyList<A | B> {
    const rest = this.drop(checkCount('patch', from) + checkCount('patch', replaced));
    return this.take(from).concat(checkIterable('patch', elements)).concat(rest);
  }

  [Symbol.iterator](): IterableIterator<A> {
    return new CellIterator(this.#cell);
  }

  /** @internal */
  get [CELL](): Cell {
    return this.#cell;
  }

  /** @internal */
  override get [KNOWN_SIZE](): number {
    return this.#knownSize;
  }

  /** @internal */
  [EACH](visit: Visitor<A>): boolean {
    for (let cell = this.#cell; force(cell).tail; cell = cell.tail!) if (visit(cell.head as A) === true) return true;
    return false;
  }

  /** @internal */
  [BUILD](elements: unknown[]): unknown {
    return new LazyList(
      elements.reduceRight((tail: Cell, head) => consed(head, tail), END),
      elements.length,
    );
  }

  /** @internal The only stage that passes its input on from the start is a concatenation, which has its own cells. */
  override [THROUGH]<Result>(stage: Stage): Result {
    const cell = this.#cell;
    const size = stage.size(this[KNOWN_SIZE]);
    if (stage.op !== PASS) return typed(new LazyList(through(cell, stage, cellsOf), size));
    const other = cellsOf(stage.operand!);
    return typed(new LazyList(new Run(stage).first ? joined(other, cell) : joined(cell, other), size));
  }

  /** @internal */
  override [DERIVE]<Result>(compute: () => Iterable<unknown> | Collector<unknown>): Result {
    return typed(
      LazyList.defer(() => {
        const elements = compute();
        return elements instanceof Collector ? elements.toArray() : elements;
      }),
    );
  }

  /** @internal */
  override [OPERAND]<B>(method: string, that: Iterable<B>): Iterable<B> {
    return LazyList.from(checkIterable(method, that));
  }

  /** @internal */
  override *[SHOWN](): Iterable<unknown> {
    let cell = this.#cell;
    for (; !cell.work && cell.tail; cell = cell.tail) yield cell.head;
    if (cell.work) yield NOT_COMPUTED;
  }
}

const cellsOf = (source: Iterable<unknown>): Cell => LazyList.from(source)[CELL];

/** It holds only the cell that is next. */
class CellIterator<A> extends PlainIterator<A> {
  #cell: Cell;

  constructor(cell: Cell) {
    super();
    this.#cell = cell;
  }

  next(): IteratorResult<A, undefined> {
    const { head, tail } = force(this.#cell);
    if (tail) this.#cell = tail;
    return { done: !tail, value: head } as IteratorResult<A, undefined>;
  }
}
