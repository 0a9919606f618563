/** What `List`, `Vector` and `Queue` share: they hold their elements, and are often short. */
import { HOLDS, drive, fold } from '../combinators/folds/fold.js';
import { BUILD, CHUNKS, type Chunks, GATHER, POUR, identity } from '../combinators/hooks.js';
import { type SeqFactories, seqFactories } from '../combinators/seq/factories.js';
import { Seq } from '../combinators/seq/seq.js';
import { countSteps, stepped } from '../combinators/sources.js';
import { Collector } from '../core/rrb/collector.js';
import { WIDTH } from '../core/rrb/node.js';
import { evaluate } from '../values/by-name.js';
import { checkCount, checkFunction, checkIterable, checkSize } from '../values/checks.js';
import type { Truthy } from '../values/inference.js';
import { type OfKind, typed } from '../values/kinds.js';
import { knownSizeOf } from '../values/protocol.js';

/** @internal */
export const SOME = Symbol('some');

type StrictKind = 'List' | 'Vector' | 'Queue';

/**
 * A sequence that holds its elements. Programs call the methods below on short ones so often that setting up
 * a traversal would cost more than the work, so here they are plain loops.
 */
export abstract class StrictSeq<A, K extends StrictKind> extends Seq<A, K> {
  /** @internal */
  abstract [CHUNKS](): Chunks<A>;

  /** @internal Whether the test gives what is wanted, as a boolean, for any element. */
  abstract [SOME](test: (element: A) => unknown, wanted: boolean): boolean;

  override exists(test: (element: A) => unknown): boolean {
    return this[SOME](checkFunction('exists', test), true);
  }

  override forall(test: (element: A) => unknown): boolean {
    return !this[SOME](checkFunction('forall', test), false);
  }

  override map<B>(f: (element: A) => B): OfKind<K, B> {
    checkFunction('map', f);
    if (this.size > WIDTH) return super.map(typed(f));
    const elements: unknown[] = this[GATHER]();
    for (let i = 0; i < elements.length; i++) elements[i] = f(elements[i] as A);
    return typed(this[BUILD](elements));
  }

  override filter(test: BooleanConstructor): OfKind<K, Truthy<A>>;
  override filter<B extends A>(test: (element: A) => element is B): OfKind<K, B>;
  override filter(test: (element: A) => unknown): OfKind<K, A>;
  override filter(test: (element: A) => unknown): OfKind<K, A> {
    checkFunction('filter', test);
    if (this.size > WIDTH) return super.filter(test);
    const elements = this[GATHER]();
    let kept = 0;
    for (let i = 0; i < elements.length; i++) if (test(elements[i]!)) elements[kept++] = elements[i]!;
    return typed(kept === elements.length ? this : this[BUILD](elements.slice(0, kept)));
  }

  override flatMap<B>(f: (element: A) => Iterable<B>): OfKind<K, B> {
    checkFunction('flatMap', f);
    const results = new Collector<B>();
    for (let chunks = this[CHUNKS](), chunk; (chunk = chunks());)
      for (let i = 0; i < chunk.length; i++) pour('flatMap', f(chunk[i]!), results);
    return typed(this[POUR](results));
  }
}

/** @internal Adds the elements of any iterable to a collector, and gives the collector. */
export function pour<A>(method: string, source: Iterable<A>, into: Collector<A>): Collector<A> {
  const isArray = Array.isArray(source);
  const size = isArray ? source.length : knownSizeOf(checkIterable(method, source));
  if (size === 0) return into;
  checkSize(method, into.size + size);
  if (isArray) into.addAll(source);
  else if (size <= WIDTH && source instanceof StrictSeq) into.addAll(source[GATHER]());
  else drain(method, source, into);
  return into;
}

const addChunk = <A>(chunk: readonly A[], states: readonly Collector<A>[]): void => states[0]!.addAll(chunk);

const drain = <A>(method: string, source: Iterable<A>, into: Collector<A>): unknown =>
  drive(
    source,
    fold(method, HOLDS, () => into, addChunk<A>, identity),
  );

/** @internal The factories of a kind. Those that compute each element from its index do so straight into leaves. */
export function strictFactories<K extends StrictKind>(empty: () => StrictSeq<unknown, K>): SeqFactories<K> {
  function tabulate<Result>(method: string, size: number, f: (index: number) => unknown): Result {
    size = checkSize(method, checkCount(method, size));
    const elements = new Collector();
    for (let i = 0; i < size; i++) elements.add(f(i));
    return typed(empty()[POUR](elements));
  }
  return {
    ...seqFactories<K>((method, source) => empty()[POUR](pour(method, source, new Collector()))),
    tabulate: (size, f) => tabulate('tabulate', size, checkFunction('tabulate', f)),
    fill: (size, value) => tabulate('fill', size, () => evaluate(value)),
    range: (start, end, step = 1) =>
      tabulate('range', countSteps('range', start, end, step, false), (index) => stepped(start, step, index)),
  };
}

/**
 * @internal A constructor for a class's instances that runs `initialise` alone. A collection has a dozen superclasses, each
 * with an empty constructor, and to call them all costs as much as the rest of an `appended`.
 */
export function directly<Instance, Args extends unknown[]>(
  prototype: Instance,
  initialise: (this: { -readonly [Key in keyof Instance]: Instance[Key] }, ...args: Args) => void,
): new (...args: Args) => Instance {
  return typed(Object.assign(initialise, { prototype }));
}
