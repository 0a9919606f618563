import type { Builder } from '../combinators/builder.js';
import { BUILD } from '../combinators/hooks.js';
import type { SeqFactories } from '../combinators/seq/factories.js';
import * as rrb from '../core/rrb/operations.js';
import { type Expected, type Listed, typed } from '../values/kinds.js';
import { strictFactories } from './strict-seq.js';
import { MAKER, type Maker, TreeSeq, WRAP, makerFor, treeOf } from './tree-seq.js';

const factories = strictFactories<'Vector'>((): Vector<unknown> => NONE);

/**
 * The sequence to use unless there is a reason for another: O(1) at both ends, and O(log n) to read, replace, insert,
 * slice and concatenate.
 *
 * @example
 * Vector.of(1, 2).appended(3).updated(0, 0) // Vector(0, 2, 3)
 */
export class Vector<out A> extends TreeSeq<A, 'Vector'> {
  /** O(1). The vector with no elements. */
  static empty<A = never>(): Vector<A> {
    return NONE;
  }

  /** O(n). A vector of the arguments. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): Vector<Listed<A, Given>>;
  static of<A>(...elements: A[]): Vector<A> {
    return typed(NONE[BUILD](elements));
  }

  /** O(n), or O(1) for a `Vector` or `Queue`. The elements of any iterable. */
  static from<A>(source: Iterable<A>): Vector<A> {
    return source instanceof Vector ? source : NONE[WRAP](treeOf('Vector.from', source));
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(): Builder<A, Vector<A>> {
    return Vector.empty<A>().toBuilder();
  }

  /** O(n). `size` copies of a value, or the results of `size` calls of a function. */
  static readonly fill: SeqFactories<'Vector'>['fill'] = factories.fill;
  /** O(n). What a function gives for each index. */
  static readonly tabulate: SeqFactories<'Vector'>['tabulate'] = factories.tabulate;
  /** O(n). The integers from `start` up to, and without, `end`. */
  static readonly range: SeqFactories<'Vector'>['range'] = factories.range;
  /** O(n). `start`, `f(start)`, `f(f(start))`…, `size` of them. */
  static readonly iterate: SeqFactories<'Vector'>['iterate'] = factories.iterate;
  /** O(n). Elements from a state: `f` gives the next element and state, or `None` to end. */
  static readonly unfold: SeqFactories<'Vector'>['unfold'] = factories.unfold;
  /** O(n). The elements of several iterables, one after another. */
  static readonly concat: SeqFactories<'Vector'>['concat'] = factories.concat;

  get [Symbol.toStringTag](): 'Vector' {
    return 'Vector';
  }

  /** @internal */
  get [MAKER](): Maker {
    return maker;
  }
}

const maker: Maker = makerFor(Vector.prototype);
const NONE: Vector<never> = Vector.prototype[WRAP](rrb.EMPTY);
