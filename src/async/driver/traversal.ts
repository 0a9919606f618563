/**
 * The driver that runs an `AsyncView`. It runs the stages that `View` does, on a stack of frames, in one loop that waits
 * only where a source or a callback gives a promise.
 *
 * An abort does not race each of those promises. It settles the one promise that the caller holds and closes the frames,
 * and the loop, if it ever wakes, finds that it has been stopped.
 */
import type { Visitor } from '../../combinators/hooks.js';
import { FILTER, MAP, PASS, SKIP } from '../../combinators/stage.js';
import { typed } from '../../values/kinds.js';
import { adopt, guard } from './adoption.js';
import { cancel, isCancellable } from './cancellable.js';
import { type Context, Deferred, Frame, Link, Opener, Scope, nothing } from './frames.js';
import { type Custody, discard } from './ownership.js';
import { Patience } from './patience.js';
import { LATER, readerOf } from './readers.js';
import { NO_INPUTS, Recipe, listedIn, recipeIn, recipeOf } from './recipe.js';
import { type Failure, ignore, isThenable } from './sources.js';

/** A reader may run a traversal of its own, and that one another. One in this many goes on from a fresh call stack. */
const NESTING = 100;

/** @internal Hears whether a run has paused at an element. One that was stopped gives a promise of false or of its error. */
export type Settle = (result: boolean | Promise<boolean>) => void;

/** @internal */
export class Traversal {
  private readonly frames: Frame[] = [];
  private readonly patience: Patience;
  /** The custody of the elements that it gives. */
  private readonly custody: Custody | undefined;
  /** The callback's promise that the loop waits for. */
  private awaited: unknown = undefined;
  /** The closing that the loop waits for, or waited for last. */
  private closing: unknown = undefined;
  private failure: Failure = undefined;
  /** Set once the traversal is stopped: false, or its error, when everything is closed. */
  private outcome: Promise<boolean> | undefined = undefined;
  private visit: Visitor<unknown> = ignore;
  private onSettled: Settle | undefined = undefined;

  /** Touches no source or signal. One that runs inside another is given that one's context. */
  constructor(recipe: Recipe, outer?: Context) {
    this.patience = new Patience(outer?.patience);
    this.custody = outer?.custody;
    this.enter(recipe, undefined);
  }

  /** Hands on elements until `visit` returns true, and tells whether it did. It can then be run again, or closed. */
  run(visit: Visitor<never>): Promise<boolean> {
    return new Promise((resolve) => this.start(visit, resolve));
  }

  /** As `run`, without a promise. `onSettled` is called once, and maybe before this returns. */
  start(visit: Visitor<never>, onSettled: Settle): void {
    if (this.outcome) return onSettled(this.outcome);
    this.onSettled = onSettled;
    this.visit = typed(visit);
    void this.loop();
  }

  private readonly resume = (): void => void this.loop();

  private settle(result: boolean | Promise<boolean>): void {
    const { onSettled } = this;
    this.onSettled = undefined;
    onSettled?.(result);
  }

  /** Between runs, the next element if it stands in an array and has no step to go through, or else `LATER`. */
  poll(): unknown {
    const frame = this.frames[this.frames.length - 1];
    return !this.outcome && frame?.reader?.takeReady && !frame.next ? frame.reader.takeReady() : LATER;
  }

  /** The next element, or `SKIP` at the end. */
  async pull(): Promise<unknown> {
    let current: unknown;
    return (await this.run((element) => ((current = element), true))) ? current : SKIP;
  }

  /** Between runs, whether it is known that no element is left. */
  isSpent(): boolean {
    return !this.outcome && this.frames.findLastIndex((frame) => !frame.isSpent()) < 0;
  }

  /** Ends the traversal, also in the middle of a run. It rejects only with an error that this very call brings about. */
  close(): Promise<unknown> {
    return this.outcome?.catch(ignore) ?? this.stop(undefined);
  }

  /** An abort counts also while the traversal is closing, which a source may draw out for ever. */
  private readonly abort = (reason: unknown): void => {
    this.failure ??= [reason];
    this.patience.end();
    void this.stop(this.failure);
  };

  private stop(failure: Failure): Promise<boolean> {
    if (!this.outcome) {
      this.failure = failure;
      this.outcome = this.finish();
      this.outcome.catch(ignore);
      this.settle(this.outcome);
      cancel(this.awaited);
      this.interrupt(0);
    }
    return this.outcome;
  }

  private async finish(): Promise<boolean> {
    // This also puts the closing off, since an abort may come from inside the very generator that has to be closed.
    await Promise.resolve(this.closing).catch(ignore);
    await this.unwind(0).catch((error) => (this.failure ??= [error]));
    if (this.failure) throw this.failure[0];
    return false;
  }

  private async loop(): Promise<void> {
    const { frames, visit } = this;
    // The element under way, and the link that it has reached.
    let element: unknown = SKIP;
    let link: Link | undefined;
    try {
      if (this.patience.depth % NESTING === NESTING - 1) await undefined;
      while (!this.outcome) {
        element = SKIP;
        const frame = frames[frames.length - 1];
        if (!frame) return this.settle(false);
        const { reader } = frame;
        if (!reader) {
          const opening = frame.source === nothing ? (this.closing = this.drop()) : this.open(frame);
          if (opening) await opening;
          continue;
        }

        try {
          if ((element = reader.poll()) === LATER) {
            if (reader.whenReady) return reader.whenReady(this.resume);
            frame.progress = 'reading';
            const result = await reader.read!();
            frame.progress = 'idle';
            element = result.done ? SKIP : result.value;
          }
        } catch (error) {
          frame.progress = 'finished';
          throw error;
        }
        link = frame.next;
        if (isThenable(element)) {
          element = await (this.awaited = element);
          this.awaited = undefined;
        }
        if (element === SKIP) {
          frame.progress = 'finished';
          const closing = this.outcome ? undefined : this.drop();
          if (closing) await (this.closing = closing);
          continue;
        }
        guard(element);

        for (; link !== undefined && element !== SKIP && !this.outcome; link = link.next) {
          const { op, call, custody } = link;
          if (op === PASS) continue;
          const input = element;
          let result = call?.(input);
          while (isThenable(result)) {
            // Should the call never return, the element still has to be closed.
            custody?.take(input);
            if (this.outcome) cancel(result);
            result = await (this.awaited = result);
            this.awaited = undefined;
            if (link.resume && !this.outcome) result = link.resume(result);
          }
          if (this.outcome) {
            if (op === MAP) this.late(link, input, result);
            break;
          }
          if (op === MAP) guard((element = result));
          else element = op === FILTER ? (result ? input : SKIP) : link.step!(input, result);
          if (custody) link.report(input, element);
          // Everything above a link's bookmark is its input, of which it wants no more.
          if (link.done || (link.spreads && this.isLast(link, element))) await this.leave(link, element);
          if (link.spreads && element !== SKIP) {
            this.spread(link.method, element, link.next);
            element = SKIP;
          }
        }
        if (element !== SKIP && !this.outcome && visit(element) === true) return this.settle(true);
        if (!this.outcome) element = SKIP;
      }
    } catch (error) {
      void this.stop([error]);
    }
    this.custodyAt(link)?.take(element);
  }

  private custodyAt(next: Link | undefined): Custody | undefined {
    return next ? next.custody : this.custody;
  }

  /** Whether a link has made a view of the last of its input. It can then be left first, as a tail call leaves its caller. */
  private isLast({ depth }: Link, source: unknown): boolean {
    const { frames } = this;
    let top = frames.length;
    while (top > depth && frames[top - 1]!.isOver()) top--;
    return top === depth && recipeIn(source) !== undefined;
  }

  /** Closes the input of a link, whose last element waits meanwhile. */
  private leave(link: Link, last: unknown): Promise<void> {
    if (!link.spreads) this.custodyAt(link.next)?.take(last);
    this.interrupt(link.depth);
    return (this.closing = this.unwind(link.depth));
  }

  /** Begins on a source that a stage or a function has given. */
  private spread(method: string, source: unknown, next: Link | undefined, scope?: Scope): void {
    if (this.outcome) return this.abandon(source, next);
    if (Array.isArray(source)) {
      this.custodyAt(next)?.expectAll(source);
      return void this.frames.push(new Frame(nothing, next, readerOf(source), undefined, source));
    }
    const recipe = recipeOf(method, source);
    this.enter(recipe, next, source, scope);
    next?.admit?.(recipe.knownSize);
  }

  /** A function has returned after the end. An element that it merely gave back is no more ours than before. */
  private late(link: Link, input: unknown, result: unknown): void {
    if (link.spreads) return this.abandon(result, link.next);
    this.custodyAt(link.next)?.take(result);
    guard(result);
    if (result !== input) void discard([result], this.patience);
  }

  /** Closes a source that has come too late. */
  private abandon(source: unknown, next: Link | undefined): void {
    adopt(source);
    this.custodyAt(next)?.takeAll(listedIn(source));
    void discard([source], this.patience);
  }

  /** Begins on a recipe that is no part of one already begun, in a scope of its own unless it is given one. */
  private enter(recipe: Recipe, next: Link | undefined, origin?: unknown, scope?: Scope): void {
    const { frames, patience } = this;
    const custody = this.custodyAt(next);
    if (!scope && (recipe.inputs !== NO_INPUTS || (custody && recipe.listed) || isCancellable(origin)))
      frames.push((scope = new Scope(next, { patience, custody })));
    scope?.own(recipe, origin);
    custody?.expectAll(recipe.listed);
    frames.push(new Frame(() => (scope?.watch(this.abort), recipe), next));
  }

  /** Gives the top frame a reader, or puts the frames of a recipe in its place. */
  private open(frame: Frame): Promise<void> | undefined {
    const source = frame.source() ?? [];
    if (this.outcome) return;
    if (!(source instanceof Recipe)) return void (frame.reader = readerOf(source));
    // A frame with something to release stays, as an empty one, under those that take its place.
    if (frame.release) frame.reader = readerOf([]);
    else this.frames.pop();
    return this.unfold(source, frame.next);
  }

  /** Starts the stages from the last to the first, so that the frames to be read soonest end up on top. */
  private unfold(recipe: Recipe, next: Link | undefined): Promise<void> | undefined {
    const { frames, patience } = this;
    while (recipe.stage) {
      const link = new Link(recipe.stage, recipe.route, { patience, custody: this.custodyAt(next) });
      if (link.done) return void frames.push(new Frame(() => link.first, next));
      const input = (recipe = typed<Recipe>(recipe.source));
      link.next = next;
      link.depth = frames.length;
      if (link.end || link.close) frames.push(new Frame(link.end ?? nothing, next, undefined, link.close));
      // Elements bypass a stage that only passes them on, which keeps a long chain of `concat` linear.
      if (link.op !== PASS) next = link;
      if (link.first) return void frames.push(new Frame(() => input, next), new Frame(() => link.first, link.next));
    }
    let { source } = recipe;
    if (source instanceof Deferred) return this.compute(source, next);
    if (source instanceof Opener) source = source.open({ patience, custody: this.custodyAt(next) });
    frames.push(source instanceof Recipe ? new Frame(() => source, next) : new Frame(nothing, next, readerOf(source)));
  }

  private async compute({ method, compute }: Deferred, next: Link | undefined): Promise<void> {
    const scope = await (this.closing = this.emptyScopes(next));
    if (this.outcome) return;
    this.awaited = compute();
    if (this.outcome) cancel(this.awaited);
    const source = await this.awaited;
    this.awaited = undefined;
    this.spread(method, source, next, scope);
  }

  /**
   * Where a deferred source is all that is left of some scopes, makes one empty scope of them, for it to take over. So a
   * recursion runs in constant memory.
   */
  private async emptyScopes(next: Link | undefined): Promise<Scope | undefined> {
    const { frames } = this;
    const scopeAt = (index: number): Scope | undefined => {
      const frame = frames.at(index);
      return frame instanceof Scope && frame.next === next ? frame : undefined;
    };
    for (let top; (top = scopeAt(-1)); frames.pop()) {
      await top.shed();
      const below = scopeAt(-2);
      if (!below) return top;
      below.absorb(top);
    }
    return undefined;
  }

  /** Stops at once the work that frames from a depth on do ahead, since closing them one by one may take a while. */
  private interrupt(depth: number): void {
    for (let i = depth; i < this.frames.length; i++) {
      const frame = this.frames[i]!;
      frame.reader?.interrupt?.();
      if (frame instanceof Scope) cancel(frame.origin);
    }
  }

  /** Drops the top frame. It gives a promise only if there is something to wait for. */
  private drop(): unknown {
    const { reader, progress, release, listed, next } = this.frames.pop()!;
    if (progress !== 'finished') this.custodyAt(next)?.takeAll(listed);
    if (!release || !reader) return release ? release() : reader?.close(progress, this.patience);
    return (async () => reader.close(progress, this.patience))().finally(release);
  }

  /** Drops frames down to a depth. All are closed even if one throws, and the first error is the one that counts. */
  private async unwind(depth: number): Promise<void> {
    let failure: Failure;
    while (this.frames.length > depth) {
      try {
        const closing = this.drop();
        if (closing) await closing;
      } catch (error) {
        failure ??= [error];
      }
    }
    if (failure) throw failure[0];
  }
}
