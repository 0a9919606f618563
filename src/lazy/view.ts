import type { Builder } from '../combinators/builder.js';
import type { Outlet } from '../combinators/collection/transforming.js';
import { Pulled } from '../combinators/cursor.js';
import { drive } from '../combinators/folds/fold.js';
import { asArray, gathering, readable } from '../combinators/folds/gathering.js';
import { finding, wasFound } from '../combinators/folds/searching.js';
import {
  BUILD,
  CHUNKS,
  DERIVE,
  EACH,
  EQUALS,
  FAN_OUT,
  GATHER,
  NOTHING,
  OPEN,
  OPERAND,
  PIECE,
  SLICE,
  THROUGH,
  type Visitor,
  gather,
} from '../combinators/hooks.js';
import { type SeqFactories, seqFactories } from '../combinators/seq/factories.js';
import { tabulated } from '../combinators/sources.js';
import { type Callback, SKIP, type Stage } from '../combinators/stage.js';
import * as stages from '../combinators/stages/all.js';
import { RECIPE, Recipe } from '../combinators/traversal/recipe.js';
import { Traversal } from '../combinators/traversal/traversal.js';
import type { Collector } from '../core/rrb/collector.js';
import { checkFunction, checkIterable, notByNew } from '../values/checks.js';
import { Contents } from '../values/comparers.js';
import { type Expected, type Listed, kinds, typed } from '../values/kinds.js';
import type { Nested } from '../values/inference.js';
import { FAMILY, type Family, KNOWN_SIZE, ONE_SHOT, UNKNOWN, isOneShot, knownSizeOf } from '../values/protocol.js';
import { COPIES, LazySeq } from './lazy-seq.js';
import { openOnce } from './once.js';
import { tee } from './tee.js';

const factories = seqFactories<'View'>((_, source): unknown => View.from(source));

/**
 * A recipe over any iterable. Building one runs nothing. Each traversal runs it anew, takes each element through all the
 * stages in one pass, and pulls no more than it needs. It stores nothing, so it sees later changes to its source.
 *
 * @example
 * View.range(1, Infinity).map((x) => x * x).filter((x) => x % 2 === 1).take(3).toArray() // [1, 9, 25]
 */
export class View<out A> extends LazySeq<A, 'View'> {
  /** @internal */
  declare readonly [RECIPE]: Recipe;
  /** @internal */
  declare readonly _contents: Contents;

  protected constructor(recipe: unknown) {
    super();
    if (!(recipe instanceof Recipe)) notByNew('View');
    this[RECIPE] = recipe;
    this._contents = new Contents(this);
  }

  /** O(1). The view of nothing. */
  static empty<A = never>(): View<A> {
    return View.of();
  }

  /** O(1). A view of the arguments. */
  static of<A = unknown, Given extends Expected<A>[] = A[]>(...elements: Given): View<Listed<A, Given>>;
  static of<A>(...elements: A[]): View<A> {
    return new View(new Recipe(elements, elements.length));
  }

  /** O(1). A view of any iterable. A view of an iterator can be traversed only once. */
  static from<A>(source: Iterable<A>): View<A> {
    if (Array.isArray(source)) return new View(new Recipe(source));
    if (source instanceof View) return source;
    checkIterable('View.from', source);
    return new View(new Recipe(() => openOnce(source), knownSizeOf(source), isOneShot(source)));
  }

  /**
   * O(1). A view that asks a function for its source at each traversal, so that it can run a generator many times.
   *
   * @example
   * const view = View.defer(function* () { yield 1; });
   * [view.toArray(), view.toArray()] // [[1], [1]]
   */
  static defer<A>(source: () => Iterable<A>): View<A> {
    checkFunction('View.defer', source);
    return new View(new Recipe(() => openOnce(checkIterable('View.defer', source()))));
  }

  /**
   * O(1). The results of calling a function again and again, without end.
   *
   * @example
   * View.continually(() => 'x').take(2).toArray() // ["x", "x"]
   */
  static continually<A>(next: () => A): View<A> {
    checkFunction('continually', next);
    return View.from(tabulated('continually', Infinity, () => next()));
  }

  /** O(1). A builder that starts empty. */
  static builder<A>(): Builder<A, View<A>> {
    return View.empty<A>().toBuilder();
  }

  /** O(1). `size` copies of a value, or the results of `size` calls of a function. */
  static readonly fill: SeqFactories<'View'>['fill'] = factories.fill;
  /** O(1). What a function gives for each index. */
  static readonly tabulate: SeqFactories<'View'>['tabulate'] = factories.tabulate;
  /** O(1). The integers from `start` up to, and without, `end`, which may be `Infinity`. */
  static readonly range: SeqFactories<'View'>['range'] = factories.range;
  /** O(1). `start`, `f(start)`, `f(f(start))`…, without end unless a size is given. */
  static readonly iterate: SeqFactories<'View'>['iterate'] = factories.iterate;
  /** O(1). Elements from a state: `f` gives the next element and state, or `None` to end. */
  static readonly unfold: SeqFactories<'View'>['unfold'] = factories.unfold;
  /** O(1). The elements of several iterables, one after another. */
  static readonly concat: SeqFactories<'View'>['concat'] = factories.concat;

  get [Symbol.toStringTag](): 'View' {
    return 'View';
  }

  /** The error for an empty view comes when it is traversed. */
  override get tail(): View<A> {
    return this[SLICE](1, Infinity, 1);
  }

  override view(): View<A> {
    return this;
  }

  /** Unlike what `flatMap` gives, an element may be an iterator that an earlier traversal has read. */
  override flatten<B>(this: Nested<B>): View<B> {
    const opened = (inner: Iterable<B>) => openOnce(checkIterable('flatten', inner));
    return typed<View<unknown>>(this)[THROUGH](stages.flatMap(opened, 'flatten'));
  }

  /** Over a one-shot source, both halves read one stream of elements and their test results. */
  override span(test: (element: A) => unknown): readonly [View<A>, View<A>] {
    checkFunction('span', test);
    if (!this[ONE_SHOT]) return [this.takeWhile(test), this.dropWhile(test)];
    const [first, second] = this[THROUGH]<View<[A, boolean]>>(stages.marked(test))[COPIES](2);
    const passed = (marked: [A, boolean]) => marked[1];
    return typed([first!.takeWhile(passed), second!.dropWhile(passed)].map((half) => half.map((marked) => marked[0])));
  }

  [Symbol.iterator](): IterableIterator<A> {
    let chunk: readonly A[] = NOTHING;
    let index = 0;
    const traversal = new Traversal(this[RECIPE], (next) => ((chunk = next), (index = 0), true));
    return new Pulled(
      () => {
        if (index < chunk.length) return chunk[index++]!;
        chunk = NOTHING;
        return traversal.run() ? chunk[index++]! : SKIP;
      },
      () => ((chunk = NOTHING), traversal.unwind(0)),
    );
  }

  /** @internal */
  [EACH](visit: Visitor<A>): boolean {
    return drive(
      this,
      finding('', (element: A) => visit(element) === true, true, wasFound),
    );
  }

  /** @internal */
  override get [KNOWN_SIZE](): number {
    return this[RECIPE].knownSize;
  }

  /** @internal */
  get [ONE_SHOT](): boolean {
    return this[RECIPE].oneShot;
  }

  /** @internal The source for one traversal. That of a deferred view may know its size, where the view cannot. */
  [OPEN](): Iterable<A> {
    const { source, stage } = this[RECIPE];
    return stage ? this : typed(typeof source === 'function' ? source(Infinity) : source);
  }

  /** @internal With no stage to run, an array or a `Vector` can copy itself. */
  override [GATHER](): A[] {
    const source = this[OPEN]();
    return Array.isArray(source) || source instanceof kinds.Vector
      ? gather('toArray', source)
      : drive(source, gathering('toArray', asArray));
  }

  /** @internal Where the source can be read again, each result does so. */
  override [FAN_OUT]<Result>(method: string, f: Callback, outlets: Outlet[]): Result {
    if (this[ONE_SHOT]) return super[FAN_OUT](method, f, outlets);
    return typed(outlets.map((outlet) => this[THROUGH](stages.stateless(method, f, typed(outlet)))));
  }

  /** @internal */
  override [THROUGH]<Result>(stage: Stage): Result {
    return typed(new View(this[RECIPE].through(stage)));
  }

  /** @internal */
  override [DERIVE]<Result>(compute: (wanted: number) => Iterable<unknown> | Collector<unknown>): Result {
    return typed(new View(new Recipe((wanted) => readable(compute(wanted)), UNKNOWN, this[ONE_SHOT])));
  }

  /** @internal A cut after an open-ended cut takes its place, so any number of `drop` and `tail` calls cost one stage. */
  override [SLICE](from: number, to: number, required = 0): View<A> {
    const recipe = this[RECIPE];
    const { stage: last } = recipe;
    if (!(last instanceof stages.Cut && last.from < Infinity && last.to === Infinity))
      return new View(recipe.through(stages.slice(from, to, required)));
    required = Math.max(last.required, required && last.from + required);
    return new View((recipe.source as Recipe).through(stages.slice(last.from + from, last.from + to, required)));
  }

  /** @internal An iterator is wrapped, so that a second traversal is noticed. */
  override [OPERAND]<B>(method: string, that: Iterable<B>): Iterable<B> {
    return Array.isArray(that) || CHUNKS in Object(that) ? that : View.from(checkIterable(method, that));
  }

  /** @internal */
  override [COPIES](count: number): this[] {
    return this[ONE_SHOT]
      ? typed(tee(this, count).map((copy) => new View(new Recipe(() => openOnce(copy), this[KNOWN_SIZE], true))))
      : super[COPIES](count);
  }

  /** @internal */
  [BUILD](elements: unknown[]): unknown {
    return View.from(elements);
  }

  /** @internal */
  override [PIECE](elements: unknown[]): unknown {
    return kinds.Vector.empty()[BUILD](elements);
  }

  /** @internal */
  override get [FAMILY](): Family {
    return 'view';
  }

  /** @internal */
  override [EQUALS](): boolean {
    return false;
  }
}
