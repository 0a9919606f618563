/**
 * The driver that runs an `AsyncView`. It runs the stages that `View` does, on the frames of a `Stack`, in one loop that waits
 * only where a source or a callback gives a promise.
 *
 * An abort does not race each of those promises. It settles the one promise that the caller holds and closes the frames,
 * and the loop, if it ever wakes, finds that it has been stopped.
 */
import type { Visitor } from '../../combinators/hooks.js';
import { FILTER, MAP, PASS, SKIP } from '../../combinators/stage.js';
import { checkResult } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { adopt, guard } from './adoption.js';
import { cancel, isCancellable } from './cancellable.js';
import { type Context, Deferred, Frame, type Link, type Scope, nothing } from './frames.js';
import { discard, handOn, isOrphan } from './ownership.js';
import { LATER, readerOf } from './readers.js';
import { Recipe, listedIn, recipeOf } from './recipe.js';
import { type Failure, ignore, isThenable } from './sources.js';
import { Stack } from './stack.js';

/** A reader may run a traversal of its own, and that one another. One in this many goes on from a fresh call stack. */
const NESTING = 100;

/** @internal Hears whether a run has paused at an element. One that was stopped gives a promise of false or of its error. */
export type Settle = (result: boolean | Promise<boolean>) => void;

/** @internal */
export class Traversal {
  private readonly stack: Stack;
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
    this.stack = new Stack(this.abort, outer);
    this.stack.enter(recipe, undefined);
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
    const frame = this.stack.frames.at(-1);
    return !this.outcome && frame?.reader?.takeReady && !frame.next ? frame.reader.takeReady() : LATER;
  }

  /** The next element, or `SKIP` at the end. */
  async pull(): Promise<unknown> {
    let current: unknown;
    return (await this.run((element) => ((current = element), true))) ? current : SKIP;
  }

  /** Between runs, whether it is known that no element is left. */
  isSpent(): boolean {
    return !this.outcome && this.stack.frames.findLastIndex((frame) => !frame.isSpent()) < 0;
  }

  /** Ends the traversal, also in the middle of a run. It rejects only with an error that this very call brings about. */
  close(): Promise<unknown> {
    return this.outcome?.catch(ignore) ?? this.stop(undefined);
  }

  /** Stops waiting for sources to close, as an abort does. */
  hurry(): void {
    this.stack.patience.end();
  }

  /** An abort counts also while the traversal is closing, which a source may draw out for ever. */
  private readonly abort = (reason: unknown): void => {
    this.failure ??= [reason];
    this.hurry();
    void this.stop(this.failure);
  };

  private stop(failure: Failure): Promise<boolean> {
    if (!this.outcome) {
      this.failure = failure;
      this.outcome = this.finish();
      this.outcome.catch(ignore);
      this.settle(this.outcome);
      cancel(this.awaited);
      this.stack.interrupt(0);
    }
    return this.outcome;
  }

  private async finish(): Promise<boolean> {
    // This also puts the closing off, since an abort may come from inside the very generator that has to be closed.
    await Promise.resolve(this.closing).catch(ignore);
    await this.stack.unwind(0).catch((error) => (this.failure ??= [error]));
    if (this.failure) throw this.failure[0];
    return false;
  }

  private async loop(): Promise<void> {
    const { stack, visit } = this;
    const { frames } = stack;
    // The element under way, and the link that it has reached.
    let element: unknown = SKIP;
    let link: Link | undefined;
    try {
      if (stack.patience.depth % NESTING === NESTING - 1) await undefined;
      while (!this.outcome) {
        element = SKIP;
        const frame = frames[frames.length - 1];
        if (!frame) return this.settle(false);
        const { reader } = frame;
        if (!reader) {
          const opening = frame.source === nothing ? (this.closing = stack.drop()) : this.open(frame);
          if (opening) await opening;
          continue;
        }

        try {
          if ((element = reader.poll()) === LATER) {
            if (reader.whenReady) return reader.whenReady(this.resume);
            frame.progress = 'reading';
            const result = checkResult(await reader.read!());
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
          const closing = this.outcome ? undefined : stack.drop();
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
            if (this.outcome) break;
            if (link.resume) result = link.resume(result);
            else if (op === MAP) handOn(result);
          }
          if (this.outcome) {
            if (op === MAP) this.late(link, input, result);
            break;
          }
          if (op === MAP) guard((element = result));
          else element = op === FILTER ? (result ? input : SKIP) : link.step!(input, result);
          if (custody) link.report(input, element);
          // Everything above a link's bookmark is its input, of which it wants no more.
          if (link.done || (link.spreads && stack.isLast(link, element))) await this.leave(link, element);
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
    stack.custodyAt(link)?.take(element);
  }

  /** Closes the input of a link, whose last element waits meanwhile. */
  private leave(link: Link, last: unknown): Promise<void> {
    if (!link.spreads) this.stack.custodyAt(link.next)?.take(last);
    this.stack.interrupt(link.depth);
    return (this.closing = this.stack.unwind(link.depth));
  }

  /** Begins on a source that a stage or a function has given. */
  private spread(method: string, source: unknown, next: Link | undefined, scope?: Scope): void {
    if (this.outcome) return this.abandon(source, next);
    if (Array.isArray(source) && !isCancellable(source)) {
      this.stack.custodyAt(next)?.expectAll(source);
      return void this.stack.frames.push(new Frame(nothing, next, readerOf(source), undefined, source));
    }
    const recipe = recipeOf(method, source);
    this.stack.enter(recipe, next, source, scope);
    next?.admit?.(recipe.knownSize);
  }

  /** A function has returned after the end. */
  private late(link: Link, input: unknown, result: unknown): void {
    if (link.spreads) return this.abandon(result, link.next);
    this.stack.custodyAt(link.next)?.take(result);
    guard(result);
    if (isOrphan(result, input)) void discard([result], this.stack.patience);
  }

  /** Closes a source that has come too late. */
  private abandon(source: unknown, next: Link | undefined): void {
    adopt(source);
    cancel(source);
    this.stack.custodyAt(next)?.takeAll(listedIn(source));
    void discard([source], this.stack.patience);
  }

  /** Gives the top frame a reader, or puts what it stands for in its place. */
  private open(frame: Frame): Promise<void> | undefined {
    const source = frame.source() ?? [];
    if (this.outcome) return;
    if (!(source instanceof Recipe || source instanceof Deferred)) return void (frame.reader = readerOf(source));
    // A frame with something to release stays, as an empty one, under those that take its place.
    if (frame.release) frame.reader = readerOf([]);
    else this.stack.frames.pop();
    if (source instanceof Deferred) return this.compute(source, frame.next);
    this.stack.unfold(source, frame.next);
  }

  private async compute({ method, compute }: Deferred, next: Link | undefined): Promise<void> {
    const scope = await (this.closing = this.stack.emptyScopes(next));
    if (this.outcome) return;
    this.awaited = compute();
    if (this.outcome) cancel(this.awaited);
    const source = await this.awaited;
    this.awaited = undefined;
    this.spread(method, source, next, scope);
  }
}
