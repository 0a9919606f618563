import type { Builder } from '../combinators/builder.js';
import { Collection } from '../combinators/collection/collection.js';
import { Pulled } from '../combinators/cursor.js';
import {
  BUILD,
  DERIVE,
  EACH,
  EQUALS,
  GATHER,
  OPEN,
  OPERAND,
  PIECE,
  POUR,
  SLICE,
  SORT,
  THROUGH,
  type Visitor,
  finite,
  gather,
  holdable,
} from '../combinators/hooks.js';
import { type SeqFactories, seqFactories } from '../combinators/seq/factories.js';
import { sortedBy } from '../combinators/sorting.js';
import { tabulated } from '../combinators/sources.js';
import { SKIP, type Skip, type Stage } from '../combinators/stage.js';
import { checkFunction, checkIterable, notByNew } from '../values/checks.js';
import { type Listed, kinds, typed } from '../values/kinds.js';
import type { Ordering } from '../values/ordering.js';
import {
  DESCRIBE,
  FAMILY,
  type Family,
  KNOWN_SIZE,
  ONE_SHOT,
  UNKNOWN,
  isOneShot,
  knownSizeOf,
} from '../values/protocol.js';
import { COPIES, LazySeq } from './lazy-seq.js';
import { Machine } from './machine.js';
import { POSITIONS, RECIPE, Recipe, type Shortcut } from './recipe.js';
import { scan, scanAll, scanFirst } from './scan.js';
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

  protected constructor(recipe: unknown) {
    super();
    if (!(recipe instanceof Recipe)) notByNew('View');
    this[RECIPE] = recipe;
  }

  /** O(1). The view of nothing. */
  static empty<A = never>(): View<A> {
    return View.of();
  }

  /** O(1). A view of the arguments. */
  static of<A = unknown, Given extends A[] = A[]>(...elements: Given): View<Listed<A, Given>>;
  static of<A>(...elements: A[]): View<A> {
    return new View(new Recipe(elements, POSITIONS, elements.length, false));
  }

  /** O(1). A view of any iterable. A view of an iterator can be traversed only once. */
  static from<A>(source: Iterable<A>): View<A> {
    if (Array.isArray(source)) return new View(new Recipe(source, POSITIONS, UNKNOWN, false));
    if (source instanceof Collection && source.view !== Collection.prototype.view) return source.view();
    return new View(new Recipe(checkIterable('View.from', source), -1, knownSizeOf(source), isOneShot(source)));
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
    return new View(new Recipe(() => source(), -1, UNKNOWN, false));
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

  [Symbol.iterator](): IterableIterator<A> {
    let current: A | Skip;
    const machine = new Machine(this[RECIPE], (element) => ((current = element), true));
    return new Pulled(
      () => (machine.run() ? current : SKIP),
      () => machine.unwind(0),
    );
  }

  /** @internal */
  [EACH](visit: Visitor<A>): boolean {
    const recipe = this[RECIPE];
    if (recipe.room >= 0) return scan(recipe, 0, visit as Visitor<unknown>) >= 0;
    const machine = new Machine(recipe, visit);
    const stopped = machine.run();
    machine.unwind(0);
    return stopped;
  }

  /** @internal */
  override get [KNOWN_SIZE](): number {
    return this[RECIPE].knownSize;
  }

  /** @internal */
  get [ONE_SHOT](): boolean {
    return this[RECIPE].oneShot;
  }

  /** @internal A view for one traversal, which knows the size of a deferred source if that does. */
  [OPEN](): View<A> {
    return this[RECIPE].deferred ? typed(View.from(this[RECIPE].open())) : this;
  }

  /** @internal */
  override [GATHER](): A[] {
    const recipe = this[RECIPE];
    if (recipe.taken) return typed(scanFirst(recipe.source as Recipe, recipe.taken));
    return typed(recipe.room >= 0 && recipe.stage ? scanAll(recipe) : gatherAny(this));
  }

  /** @internal */
  override [THROUGH]<Result>(stage: Stage): Result {
    return typed(new View(this[RECIPE].through(stage)));
  }

  /** @internal */
  override [DERIVE]<Result>(compute: () => Iterable<unknown>): Result {
    return typed(new View(this[RECIPE].derive(compute)));
  }

  /** @internal */
  override [SLICE](from: number, to: number, required = 0): View<A> {
    return new View(this[RECIPE].cut(from, to, required));
  }

  /** @internal A sort that is cut short need not sort everything. */
  override [SORT]<Key>(method: string, key: (element: A) => Key, ordering: Ordering<Key>): View<A> {
    const recipe = this[RECIPE];
    const first = (limit: number) => () =>
      typed<Iterable<A>>(
        kinds.Vector.empty()[POUR](
          sortedBy((limit < Infinity ? finite : holdable)(method, this), key, ordering, limit),
        ),
      );
    const select: Shortcut = (from, to, required) =>
      to < Infinity ? recipe.derive(first(to)).cut(from, to, required) : undefined;
    return new View(recipe.derive(first(Infinity), select));
  }

  /** @internal */
  override [OPERAND]<B>(method: string, that: Iterable<B>): Iterable<B> {
    return View.from(checkIterable(method, that));
  }

  /** @internal */
  override [COPIES](count: number): this[] {
    return this[ONE_SHOT]
      ? typed(tee(this, count).map((copy) => new View(new Recipe(copy, -1, this[KNOWN_SIZE], true))))
      : super[COPIES](count);
  }

  /** @internal */
  [BUILD](elements: unknown[]): unknown {
    return View.from(elements);
  }

  /** @internal */
  override [PIECE](elements: unknown[]): unknown {
    return kinds.Vector.from(elements);
  }

  /** @internal */
  override get [FAMILY](): Family {
    return 'view';
  }

  /** @internal */
  override [EQUALS](): boolean {
    return false;
  }

  /** @internal */
  override [DESCRIBE](): string {
    return 'View(<not computed>)';
  }
}

function gatherAny(view: View<unknown>): unknown[] {
  if (!view[RECIPE].stage) {
    // With no stage to run, a strict source can copy itself.
    const source = view[RECIPE].open();
    if (Array.isArray(source) || source instanceof kinds.Vector) return gather('toArray', source);
    view = holdable('toArray', View.from(source));
  }
  return Collection.prototype[GATHER].call(view);
}
