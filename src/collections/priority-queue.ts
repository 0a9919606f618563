import { type Builder, builder } from '../combinators/builder.js';
import { BUILD, CHUNKS, CHUNKS_BACK, type Chunks, SLICE, THROUGH, eachToHold } from '../combinators/hooks.js';
import { checkAlone, operandsOf } from '../combinators/operands.js';
import { Paged } from '../combinators/paged.js';
import { Seq } from '../combinators/seq/seq.js';
import { positionsInOrder } from '../combinators/sorting/columns.js';
import type { Stage } from '../combinators/stage.js';
import { type Owner, newOwner } from '../core/ownership.js';
import { KEYS } from '../core/reading.js';
import { ABSENT } from '../core/rules.js';
import { slice, transform } from '../core/sorted/algebra.js';
import { checkDistinct, checkFirst, tiesWithPrevious } from '../core/sorted/keys.js';
import { EMPTY, Tree, fromSorted } from '../core/sorted/node.js';
import { select } from '../core/sorted/point.js';
import { type Ranked, putLast, withoutFirst } from '../core/sorted/ties.js';
import { chunks } from '../core/sorted/traverse.js';
import { ChunkIterator } from '../lazy/iterator-view.js';
import { checkFunction, checkInteger, noElement, notByNew } from '../values/checks.js';
import { Contents } from '../values/comparers.js';
import { blamed } from '../values/comparing.js';
import type { Truthy } from '../values/inference.js';
import { type Expected, type Listed, type View, typed } from '../values/kinds.js';
import { None, type Option, Some } from '../values/option.js';
import { type Ordering, checkOrdering, compare } from '../values/ordering.js';
import { REMAKE, ROOT } from './keyed/keyed.js';
import { Vector } from './vector.js';

/** @internal */
export const ORDERING = Symbol('ordering');

/** The keys of a sorted tree as a sequence. A stretch of it is of its own kind, and any other result a `Vector`. */
abstract class RankedSeq<A> extends Seq<A, 'Vector'> {
  declare readonly [ROOT]: Ranked<unknown>;

  get size(): number {
    return this[ROOT].size;
  }

  override get head(): A {
    return this.isEmpty ? noElement('head') : (select(this[ROOT], 0).leaf.keys[0] as A);
  }

  override getOption(index: number): Option<A> {
    if (checkInteger('getOption', index) < 0 || index >= this.size) return None;
    const { leaf, slot } = select(this[ROOT], index);
    return Some(leaf.keys[slot] as A);
  }

  [Symbol.iterator](): IterableIterator<A> {
    return new ChunkIterator(this[CHUNKS]());
  }

  [CHUNKS](): Chunks<A> {
    return chunks(this[ROOT], KEYS, 0, 1) as Chunks<A>;
  }

  [CHUNKS_BACK](): Chunks<A> {
    return chunks(this[ROOT], KEYS, this.size - 1, -1) as Chunks<A>;
  }

  [BUILD](elements: unknown[]): unknown {
    return Vector.from(elements);
  }

  /** With no origin, a stage that changes nothing gives a `Vector` too. */
  override [THROUGH]<Result>(stage: Stage): Result {
    return super[THROUGH](stage);
  }

  abstract [REMAKE](root: Ranked<unknown>): unknown;

  override [SLICE](from: number, to: number): Vector<A> {
    return typed(this.isEmpty ? this : this[REMAKE](slice(this[ROOT], from, to)));
  }
}

/** The part of the vocabulary that keeps the order, and so gives a priority queue again. */
interface SameQueue<A> {
  /** O(log n). All but the last element, or a `NoSuchElementError`. */
  readonly init: PriorityQueue<A>;
  /** O(log n). The first elements. */
  take(count: number): PriorityQueue<A>;
  /** O(log n). All but the first elements. */
  drop(count: number): PriorityQueue<A>;
  /** O(log n). The last elements. */
  takeRight(count: number): PriorityQueue<A>;
  /** O(log n). All but the last elements. */
  dropRight(count: number): PriorityQueue<A>;
  /** O(log n). The elements from one position up to another. A negative one counts from the end. */
  slice(from?: number, to?: number): PriorityQueue<A>;
  /** O(log n). `take` and `drop` together. */
  splitAt(count: number): readonly [PriorityQueue<A>, PriorityQueue<A>];
  /** O(k + log n). The first k elements, which pass a test. */
  takeWhile(test: (element: A) => unknown): PriorityQueue<A>;
  /** O(k + log n). What follows the first k elements, which pass a test. */
  dropWhile(test: (element: A) => unknown): PriorityQueue<A>;
  /** O(k + log n). `takeWhile` and `dropWhile` together, such as the jobs that are due and the rest. */
  span(test: (element: A) => unknown): readonly [PriorityQueue<A>, PriorityQueue<A>];
  /** O(1), then O(log n) for each. The queue, its tail, the tail of that, and so on. */
  tails(): View<PriorityQueue<A>>;
  /** O(1), then O(log n) for each. The queue, its `init`, the `init` of that, and so on. */
  inits(): View<PriorityQueue<A>>;
  /** O(n). Keeps the elements that fail a test. */
  filterNot(test: (element: A) => unknown): PriorityQueue<A>;
  /** O(n). Leaves out `null` and `undefined`. */
  filterNotNullish(): PriorityQueue<NonNullable<A>>;
  /** O(n). Calls a function with each element, and gives this queue. */
  tapEach(f: (element: A) => unknown): PriorityQueue<A>;
  /** O(1). Hands the queue to a function. */
  pipe<Result>(f: (queue: PriorityQueue<A>) => Result): Result;
}

/** What a priority queue declares for itself. The rest of the vocabulary gives a `Vector`. */
type Own = typeof Symbol.toStringTag | 'tail' | 'filter' | 'toBuilder' | keyof SameQueue<unknown>;

const Sequence = RankedSeq as unknown as new <A>() => Omit<Seq<A, 'Vector'>, Own> & SameQueue<A>;

/**
 * A queue that gives its least element first, and elements that tie in the order that they came. It is a sequence in
 * that order. Enqueuing, slicing and filtering give a priority queue, and the rest of the vocabulary a `Vector`.
 *
 * @example
 * const jobs = PriorityQueue.from(['bb', 'c', 'aa'], Ordering.by((job: string) => job.length));
 * jobs.enqueue('d').toArray() // ["c", "d", "bb", "aa"]
 */
export class PriorityQueue<out A> extends Sequence<A> {
  /** @internal */
  declare readonly [ROOT]: Ranked<unknown>;
  /** @internal */
  declare readonly [ORDERING]: Ordering<unknown>;
  /** @internal */
  declare readonly _contents: Contents;

  private constructor(root: unknown, ordering: unknown) {
    super();
    if (!(root instanceof Tree)) notByNew('PriorityQueue');
    this[ROOT] = root as Ranked<unknown>;
    this[ORDERING] = ordering as Ordering<unknown>;
    this._contents = new Contents(this);
  }

  /** O(1). The queue with no elements, by default under the natural ordering. */
  static empty<A = never>(ordering: Ordering<A> = compare): PriorityQueue<A> {
    return new PriorityQueue(EMPTY, checkOrdering('PriorityQueue.empty', ordering));
  }

  /** O(n log n). A queue of the arguments, under the natural ordering. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): PriorityQueue<Listed<A, Given>>;
  static of<A>(...elements: A[]): PriorityQueue<A> {
    return new PriorityQueue(rankedOf('PriorityQueue.of', elements, compare), compare);
  }

  /** O(n log n). The elements of any iterable. */
  static from<A>(source: Iterable<A>, ordering: Ordering<A> = compare): PriorityQueue<A> {
    if (source instanceof PriorityQueue && source[ORDERING] === ordering) return typed(source);
    checkOrdering('PriorityQueue.from', ordering);
    return new PriorityQueue(rankedOf('PriorityQueue.from', source, typed(ordering)), ordering);
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(ordering: Ordering<A> = compare): Builder<A, PriorityQueue<A>> {
    return PriorityQueue.empty(checkOrdering('PriorityQueue.builder', ordering)).toBuilder();
  }

  get [Symbol.toStringTag](): 'PriorityQueue' {
    return 'PriorityQueue';
  }

  /**
   * O(log n). Adds an element, after all that it ties with.
   *
   * @example
   * PriorityQueue.of(1, 3).enqueue(2) // PriorityQueue(1, 2, 3)
   */
  enqueue(element: A): PriorityQueue<A>;
  enqueue<B = A>(element: B): PriorityQueue<A | B>;
  enqueue(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('enqueue', [element, ...more], 'use enqueueAll');
    return this[REMAKE](added('enqueue', this[ROOT], element, this[ORDERING]));
  }

  /**
   * O(m log n). Adds the elements of an iterable, in turn.
   *
   * @example
   * PriorityQueue.of(2).enqueueAll([3, 1]) // PriorityQueue(1, 2, 3)
   */
  enqueueAll(elements: Iterable<A>, next: Iterable<A>, ...more: Iterable<A>[]): PriorityQueue<A>;
  enqueueAll(elements: Iterable<A>): PriorityQueue<A>;
  enqueueAll<B>(elements: Iterable<B>): PriorityQueue<A | B>;
  enqueueAll(...operands: Iterable<unknown>[]): unknown {
    const owner = newOwner();
    let root = this[ROOT];
    const add = (element: unknown) => void (root = added('enqueueAll', root, element, this[ORDERING], owner));
    for (const operand of operands.length > 1 ? operandsOf(operands) : [operands[0]])
      eachToHold('enqueueAll', operand as Iterable<unknown>, add);
    return this[REMAKE](root);
  }

  /**
   * O(log n). The first of the least elements and the rest, or a `NoSuchElementError`.
   *
   * @example
   * PriorityQueue.of(2, 1).dequeue() // [1, PriorityQueue(2)]
   */
  dequeue(): readonly [A, PriorityQueue<A>] {
    return this.isEmpty ? noElement('dequeue') : [this.head, this.tail];
  }

  /**
   * O(log n). The first of the least elements and the rest, if there is an element.
   *
   * @example
   * PriorityQueue.empty().dequeueOption() // None
   */
  dequeueOption(): Option<readonly [A, PriorityQueue<A>]> {
    return this.isEmpty ? None : Some(this.dequeue());
  }

  /**
   * O(log n). All but the head, or a `NoSuchElementError`.
   *
   * @example
   * PriorityQueue.of(2, 1).tail // PriorityQueue(2)
   */
  get tail(): PriorityQueue<A> {
    return this.isEmpty ? noElement('tail') : this[REMAKE](withoutFirst(this[ROOT]));
  }

  /**
   * O(n). Keeps the elements that pass a test, and compares none. A type guard narrows them.
   *
   * @example
   * PriorityQueue.of(3, 1, 2).filter((x) => x > 1) // PriorityQueue(2, 3)
   */
  filter(test: BooleanConstructor): PriorityQueue<Truthy<A>>;
  filter<B extends A>(test: (element: A) => element is B): PriorityQueue<B>;
  filter(test: (element: A) => unknown): PriorityQueue<A>;
  filter(test: (element: A) => unknown): PriorityQueue<A> {
    checkFunction('filter', test);
    return this[REMAKE](transform(this[ROOT], (element) => (test(element as A) ? undefined : ABSENT)));
  }

  /**
   * O(1). A builder that starts with these elements, and enqueues more.
   *
   * @example
   * PriorityQueue.of(2).toBuilder().add(1).result() // PriorityQueue(1, 2)
   */
  toBuilder(): Builder<A, PriorityQueue<A>> {
    const add = (root: Ranked<unknown>, element: A, owner: Owner) => added('add', root, element, this[ORDERING], owner);
    return builder(this[ROOT], add, (root) => this[REMAKE](root));
  }

  /** @internal */
  [REMAKE](root: Ranked<unknown>): PriorityQueue<A> {
    return root === this[ROOT] ? this : new PriorityQueue(root, this[ORDERING]);
  }
}

function added(
  method: string,
  root: Ranked<unknown>,
  element: unknown,
  ordering: Ordering<unknown>,
  owner?: Owner,
): Ranked<unknown> {
  try {
    if (root.size === 0) checkFirst(element, ordering, root.keys);
    checkDistinct(element, ordering, root.keys);
    return putLast(root, element, ordering, owner);
  } catch (error) {
    throw blamed(method, error);
  }
}

function rankedOf(method: string, source: Iterable<unknown>, ordering: Ordering<unknown>): Ranked<unknown> {
  const given = new Paged();
  eachToHold(method, source, (element) => given.push(element));
  if (given.length === 0) return EMPTY;
  try {
    const keys = Array.from(positionsInOrder(method, given, ordering), (position) => given.get(position));
    checkFirst(keys[0], ordering, keys);
    for (let i = 1; ordering !== compare && i < keys.length; i++) tiesWithPrevious(keys, i, ordering);
    return fromSorted(
      keys,
      keys.map(() => undefined),
    );
  } catch (error) {
    throw blamed(method, error);
  }
}
