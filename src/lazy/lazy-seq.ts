import type { Outlet, Rejected } from '../combinators/collection/transforming.js';
import { drive } from '../combinators/folds/fold.js';
import { terminals } from '../combinators/folds/terminals.js';
import { counting } from '../combinators/folds/totals.js';
import { DERIVE, FAN_OUT, SLICE, THROUGH, finite, gather } from '../combinators/hooks.js';
import { limitOf } from '../combinators/seq/editing.js';
import { Seq } from '../combinators/seq/seq.js';
import { type Callback, SKIP, type Stage } from '../combinators/stage.js';
import * as stages from '../combinators/stages/all.js';
import { checkCount, checkFunction, checkIndex, checkInteger } from '../values/checks.js';
import { type OfKind, type Part, typed } from '../values/kinds.js';
import type { Option } from '../values/option.js';
import { KNOWN_SIZE } from '../values/protocol.js';

/** @internal */
export const COPIES = Symbol('copies');

/** What `View` and `LazyList` share: the operations whose strict form would need the size, or run at once. */
export abstract class LazySeq<A, K extends 'View' | 'LazyList'> extends Seq<A, K> {
  /** @internal Sequences with these elements that can each be read, in any order. */
  [COPIES](count: number): this[] {
    return Array<this>(count).fill(this);
  }

  /** @internal The default would count the elements. */
  abstract override get [KNOWN_SIZE](): number;

  /** @internal */
  override [SLICE](from: number, to: number): Part<K, A> {
    return this[THROUGH](stages.slice(from, to));
  }

  /** @internal */
  override [FAN_OUT]<Result>(method: string, f: Callback, outlets: Outlet[]): Result {
    const results = this[THROUGH]<this>(stages.map((element) => [element, f(element)], method));
    const route = (outlet: Outlet): Stage =>
      stages.stateless(method, undefined, (both) => outlet(...(both as [unknown, never])));
    return typed(results[COPIES](outlets.length).map((copy, i) => copy[THROUGH](route(outlets[i]!))));
  }

  get size(): number {
    return drive(this, counting('size'));
  }

  override get isEmpty(): boolean {
    return this.headOption().isEmpty;
  }

  override get init(): Part<K, A> {
    return this[THROUGH](stages.holdBack('init', 1));
  }

  override lastOption(): Option<A> {
    return drive(this, terminals.lastOption());
  }

  override at(index: number): A | undefined {
    if (checkInteger('at', index) >= 0) return this.get(index);
    const last = gather('at', typed<this>(finite('at', this).takeRight(-index)));
    return last.length === -index ? last[0] : undefined;
  }

  override takeRight(count: number): Part<K, A> {
    const stage = stages.holdBack('takeRight', count);
    return this[KNOWN_SIZE] === Infinity ? this[DERIVE](() => gather('takeRight', this)) : this[THROUGH](stage);
  }

  override dropRight(count: number): Part<K, A> {
    return this[THROUGH](stages.holdBack('dropRight', count));
  }

  override slice(from = 0, to = Infinity): Part<K, A> {
    checkInteger('slice', to);
    if (checkInteger('slice', from) < 0) return this[DERIVE](() => gather('slice', this).slice(from, to));
    return to < 0 ? typed<this>(this.drop(from)).dropRight(-to) : this[SLICE](from, to);
  }

  override takeWhile<B extends A>(test: (element: A) => element is B): Part<K, B>;
  override takeWhile(test: (element: A) => unknown): Part<K, A>;
  override takeWhile(test: (element: A) => unknown): Part<K, A> {
    return this[THROUGH](stages.takeWhile(test));
  }

  override dropWhile(test: (element: A) => unknown): Part<K, A> {
    return this[THROUGH](stages.dropWhile(test));
  }

  override splitAt(count: number): readonly [Part<K, A>, Part<K, A>] {
    checkCount('splitAt', count);
    const [first, second] = this[COPIES](2);
    return [first!.take(count), second!.drop(count)];
  }

  /** Each element is tested once, for the first half. The second half of a `LazyList` then shares the cells that are left. */
  override span(test: (element: A) => unknown): readonly [Part<K, A>, Part<K, A>] {
    const prefix = this.takeWhile(checkFunction('span', test));
    return [prefix, this[THROUGH](stages.dropAlong(typed(prefix)))];
  }

  override partition<B extends A>(
    test: (element: A) => element is B,
  ): readonly [OfKind<K, B>, OfKind<K, Rejected<A, B>>];
  override partition(test: (element: A) => unknown): readonly [OfKind<K, A>, OfKind<K, A>];
  override partition(test: (element: A) => unknown): unknown {
    return this[FAN_OUT]('partition', checkFunction('partition', test), [
      (element, passed) => (passed ? element : SKIP),
      (element, passed) => (passed ? SKIP : element),
    ]);
  }

  override updatedAt(index: number, f: (element: A) => A): OfKind<K, A>;
  override updatedAt<B>(index: number, f: (element: A) => B): OfKind<K, A | B>;
  override updatedAt<B>(index: number, f: (element: A) => B): OfKind<K, A | B> {
    checkFunction('updatedAt', f);
    return this[THROUGH](stages.updatedAt(checkIndex('updatedAt', index, limitOf(this)), f));
  }

  override mapConserve(f: (element: A) => A): OfKind<K, A> {
    return this[THROUGH](stages.map(f, 'mapConserve'));
  }

  override tapEach(f: (element: A) => unknown): Part<K, A> {
    return this[THROUGH](stages.tapEach(f));
  }
}
