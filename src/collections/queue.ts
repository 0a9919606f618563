import type { Builder } from '../combinators/builder.js';
import { BUILD, holdable } from '../combinators/hooks.js';
import { checkAlone, inTurn, operandsOf } from '../combinators/operands.js';
import type { SeqFactories } from '../combinators/seq/factories.js';
import * as rrb from '../core/rrb/operations.js';
import { noElement } from '../values/checks.js';
import { None, type Option, Some } from '../values/option.js';
import { type Expected, type Listed, typed } from '../values/kinds.js';
import { strictFactories } from './strict-seq.js';
import { MAKER, type Maker, TreeSeq, WRAP, makerFor, treeOf } from './tree-seq.js';

const factories = strictFactories<'Queue'>((): Queue<unknown> => NONE);

/**
 * A first-in, first-out sequence. It is on the same tree as `Vector`, and not on two lists, so it stays cheap even when
 * one version is dequeued again and again.
 *
 * @example
 * Queue.of(1).enqueue(2).dequeue() // [1, Queue(2)]
 */
export class Queue<out A> extends TreeSeq<A, 'Queue'> {
  /** O(1). The queue with no elements. */
  static empty<A = never>(): Queue<A> {
    return NONE;
  }

  /** O(n). A queue of the arguments. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): Queue<Listed<A, Given>>;
  static of<A>(...elements: A[]): Queue<A> {
    return typed(NONE[BUILD](elements));
  }

  /** O(n), or O(1) for a `Vector` or `Queue`. The elements of any iterable. */
  static from<A>(source: Iterable<A>): Queue<A> {
    return source instanceof Queue ? source : NONE[WRAP](treeOf('Queue.from', source));
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(): Builder<A, Queue<A>> {
    return Queue.empty<A>().toBuilder();
  }

  /** O(n). `size` copies of a value, or the results of `size` calls of a function. */
  static readonly fill: SeqFactories<'Queue'>['fill'] = factories.fill;
  /** O(n). What a function gives for each index. */
  static readonly tabulate: SeqFactories<'Queue'>['tabulate'] = factories.tabulate;
  /** O(n). The integers from `start` up to, and without, `end`. */
  static readonly range: SeqFactories<'Queue'>['range'] = factories.range;
  /** O(n). `start`, `f(start)`, `f(f(start))`…, `size` of them. */
  static readonly iterate: SeqFactories<'Queue'>['iterate'] = factories.iterate;
  /** O(n). Elements from a state: `f` gives the next element and state, or `None` to end. */
  static readonly unfold: SeqFactories<'Queue'>['unfold'] = factories.unfold;
  /** O(n). The elements of several iterables, one after another. */
  static readonly concat: SeqFactories<'Queue'>['concat'] = factories.concat;

  get [Symbol.toStringTag](): 'Queue' {
    return 'Queue';
  }

  /**
   * O(1) amortised, O(log n) at worst. Adds an element at the back.
   *
   * @example
   * Queue.of(1).enqueue(2) // Queue(1, 2)
   */
  enqueue(element: A): Queue<A>;
  enqueue<B = A>(element: B): Queue<A | B>;
  enqueue(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('enqueue', [element, ...more], 'use enqueueAll');
    return this.appended(element);
  }

  /**
   * O(m + log n). Adds the elements of an iterable at the back.
   *
   * @example
   * Queue.of(1).enqueueAll([2, 3]) // Queue(1, 2, 3)
   */
  enqueueAll(elements: Iterable<A>): Queue<A>;
  enqueueAll<B>(elements: Iterable<B>): Queue<A | B>;
  enqueueAll(elements: Iterable<unknown>, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'enqueueAll', operandsOf([elements, ...more]));
    return this.appendedAll(holdable('enqueueAll', elements));
  }

  /**
   * O(1) amortised, O(log n) at worst. The front element and the rest, or a `NoSuchElementError`.
   *
   * @example
   * Queue.of(1, 2).dequeue() // [1, Queue(2)]
   */
  dequeue(): readonly [A, Queue<A>] {
    return this.isEmpty ? noElement('dequeue') : [this.head, this.tail];
  }

  /**
   * O(1) amortised, O(log n) at worst. The front element and the rest, if there is an element.
   *
   * @example
   * Queue.empty().dequeueOption() // None
   */
  dequeueOption(): Option<readonly [A, Queue<A>]> {
    return this.isEmpty ? None : Some(this.dequeue());
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }
}

const maker: Maker = makerFor(Queue.prototype);
const NONE: Queue<never> = Queue.prototype[WRAP](rrb.EMPTY);
