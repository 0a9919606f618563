/** The factories that every kind of sequence has, written once over its `from`. */
import { type ByName, evaluate } from '../../values/by-name.js';
import { type OfKind, type SeqKind, typed } from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import type { ElementOf } from '../../values/wrapper.js';
import { withoutSource } from '../operands.js';
import { iterated, ranged, tabulated, unfolded } from '../sources.js';
import type { Seq } from './seq.js';

export interface SeqFactories<K extends SeqKind> {
  /**
   * O(n). `size` copies of a value, or the results of `size` calls of a function.
   *
   * @example
   * List.fill(3, 'x') // List("x", "x", "x")
   */
  fill: <A>(size: number, value: ByName<A>) => OfKind<K, A>;

  /**
   * O(n). What a function gives for each index.
   *
   * @example
   * List.tabulate(3, (i) => i * i) // List(0, 1, 4)
   */
  tabulate: <A>(size: number, f: (index: number) => A) => OfKind<K, A>;

  /**
   * O(n). The integers from `start` up to, and without, `end`.
   *
   * @example
   * List.range(0, 6, 2) // List(0, 2, 4)
   */
  range: (start: number, end: number, step?: number) => OfKind<K, number>;

  /**
   * O(n). `start`, `f(start)`, `f(f(start))`…, `size` of them. A lazy sequence may leave the size out, and is then endless.
   *
   * @example
   * List.iterate(1, 4, (x) => x * 2) // List(1, 2, 4, 8)
   */
  iterate: K extends 'View' | 'LazyList'
    ? {
        <A>(start: A, f: (previous: A) => A): OfKind<K, A>;
        <A>(start: A, size: number, f: (previous: A) => A): OfKind<K, A>;
      }
    : <A>(start: A, size: number, f: (previous: A) => A) => OfKind<K, A>;

  /**
   * O(n). Elements from a state: `f` gives the next element and state, or `None` to end.
   *
   * @example
   * List.unfold(3, (n) => (n > 0 ? Some([n, n - 1]) : None)) // List(3, 2, 1)
   */
  unfold: <A, S>(seed: S, f: (state: S) => Option<readonly [A, S]>) => OfKind<K, A>;

  /**
   * O(total size). The elements of several iterables, one after another.
   *
   * @example
   * List.concat([1], Vector.of(2), Some(3)) // List(1, 2, 3)
   */
  concat: <S extends readonly Iterable<unknown>[]>(...sources: S) => OfKind<K, ElementOf<S[number]>>;
}

type Step = (previous: unknown) => unknown;

/** @internal */
export function seqFactories<K extends SeqKind>(
  from: (method: string, source: Iterable<unknown>) => unknown,
): SeqFactories<K> {
  return typed({
    fill: (size: number, value: unknown) =>
      from(
        'fill',
        tabulated('fill', size, () => evaluate(value)),
      ),
    tabulate: (size: number, f: (index: number) => unknown) => from('tabulate', tabulated('tabulate', size, f)),
    range: (start: number, end: number, step?: number) => from('range', ranged(start, end, step)),
    iterate: (start: unknown, size: number | Step, f: Step) =>
      from('iterate', typeof size === 'function' ? iterated(start, Infinity, size) : iterated(start, size, f)),
    unfold: (seed: unknown, f: (state: unknown) => Option<[unknown, unknown]>) => from('unfold', unfolded(seed, f)),
    concat: (...sources: Iterable<unknown>[]) =>
      (withoutSource(sources) as typeof sources).reduce(
        (result: Seq<unknown, 'Vector'>, source) => result.concat(source),
        typed<Seq<unknown, 'Vector'>>(from('concat', [])),
      ),
  });
}
