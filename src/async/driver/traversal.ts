/**
 * The driver that runs an `AsyncView`. It runs the stages that `View` does, on a stack of frames like that of
 * `lazy/machine.ts`, in one loop that waits only where a source or a callback gives a promise.
 *
 * An abort does not race each of those promises. It settles the one promise that the caller holds and closes the frames,
 * and the loop, if it ever wakes, finds that it has been stopped.
 */
import type { Visitor } from '../../combinators/hooks.js';
import { FILTER, MAP, PASS, Run, SKIP } from '../../combinators/stage.js';
import { typed } from '../../values/kinds.js';
import { LATER, type Progress, Reader, discard, ignore, putOffErrors, readerOf } from './readers.js';
import { Recipe, isSource, isThenable, recipeOf } from './recipe.js';
import { watch } from './signals.js';

type Failure = [error: unknown] | undefined;

class Frame {
  reader: Reader | undefined = undefined;
  progress: Progress = 'idle';

  constructor(
    /** Gives what to read, when the frame's turn comes: a recipe, a source, or nothing. */
    readonly source: () => unknown,
    /** The run that its elements go to. */
    readonly next: Run | undefined,
    /** Called when the frame is dropped. It may give a promise. */
    readonly release?: () => unknown,
  ) {}
}

const nothing = (): undefined => undefined;

/** @internal */
export class Traversal {
  private readonly frames: Frame[] = [];
  /** Set once the traversal is stopped: false, or its error, when everything is closed. */
  private outcome: Promise<boolean> | undefined = undefined;
  private settle: (result: boolean | Promise<boolean>) => void = ignore;

  /** Touches no source or signal. */
  constructor(recipe: Recipe) {
    this.enter(recipe, undefined);
  }

  /** Hands on elements until `visit` returns true, and tells whether it did. It can then be run again, or closed. */
  run(visit: Visitor<never>): Promise<boolean> {
    return (
      this.outcome ??
      new Promise((resolve) => {
        this.settle = resolve;
        void this.loop(typed(visit));
      })
    );
  }

  /** The next element, or `SKIP` at the end. */
  async pull(): Promise<unknown> {
    let current: unknown;
    return (await this.run((element) => ((current = element), true))) ? current : SKIP;
  }

  /** Ends the traversal, also in the middle of a run. It rejects only with an error that this very call brings about. */
  close(): Promise<unknown> {
    return this.outcome?.catch(ignore) ?? this.stop(undefined);
  }

  private stop(failure: Failure): Promise<boolean> {
    if (!this.outcome) {
      // Closing is put off, because an abort may come from inside the very generator that has to be closed.
      this.outcome = Promise.resolve().then(() => this.unwind(0, failure));
      this.outcome.catch(ignore);
      this.settle(this.outcome);
    }
    return this.outcome;
  }

  private async loop(visit: Visitor<unknown>): Promise<void> {
    const { frames } = this;
    try {
      while (!this.outcome) {
        const frame = frames[frames.length - 1];
        if (!frame) return this.settle(false);
        const { reader } = frame;
        if (!reader) {
          const opening = this.open(frame);
          if (opening) await opening;
          continue;
        }

        let element: unknown;
        try {
          if ((element = reader.poll()) === LATER) {
            frame.progress = 'reading';
            const result = await reader.read!();
            frame.progress = 'idle';
            element = result.done ? SKIP : result.value;
          }
        } catch (error) {
          frame.progress = 'finished';
          throw error;
        }
        if (isThenable(element)) element = await element;
        if (element === SKIP) {
          frame.progress = 'finished';
          const closing = this.outcome ? undefined : this.drop();
          if (closing) await closing;
          continue;
        }

        for (let run = frame.next; run !== undefined && element !== SKIP && !this.outcome; run = run.next) {
          const { op, call } = run;
          if (op === PASS) continue;
          let result = call?.(element);
          if (isThenable(result)) result = await result;
          element = op === MAP ? result : op === FILTER ? (result ? element : SKIP) : run.step!(element, result);
          // Everything above a run's bookmark is its input, of which it wants no more.
          if (run.done && !this.outcome) await this.unwind(run.depth, undefined);
          if (run.spreads && element !== SKIP) {
            this.enter(recipeOf(run.method, element), run.next);
            element = SKIP;
          }
        }
        if (element !== SKIP && !this.outcome && visit(element) === true) return this.settle(true);
      }
    } catch (error) {
      void this.stop([error]);
    }
    // A callback that outlived the traversal may have opened one more source.
    await this.outcome!.catch(ignore);
    await this.unwind(0, undefined).catch(ignore);
  }

  /**
   * Begins on a recipe that is no part of one already begun. The lowest frame outlasts all its stages: it listens to the
   * recipe's signals, and in the end closes the sources that were never reached.
   */
  private enter(recipe: Recipe, next: Run | undefined): void {
    const { signals, oneShots } = recipe;
    let unwatch: (() => void)[] = [];
    const start = (): Recipe => {
      if (oneShots.nonEmpty) oneShots.forEach(putOffErrors);
      unwatch = signals.map((signal) => watch(signal, (reason) => void this.stop([reason])));
      return recipe;
    };
    const release = (): Promise<unknown> => {
      for (const stop of unwatch) stop();
      return Promise.all(oneShots.toArray().map(async (source) => discard(source)));
    };
    if (signals.length > 0 || oneShots.nonEmpty) this.frames.push(new Frame(nothing, next, release));
    this.frames.push(new Frame(start, next));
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
  private unfold(recipe: Recipe, next: Run | undefined): Promise<void> | undefined {
    const { frames } = this;
    while (recipe.stage) {
      const run = new Run(recipe.stage);
      if (run.done) return void frames.push(new Frame(() => run.first, next));
      const input = (recipe = typed<Recipe>(recipe.source));
      run.next = next;
      run.depth = frames.length;
      if (run.end || run.close) frames.push(new Frame(() => run.end?.(), next, run.close));
      // Elements bypass a stage that only passes them on, which keeps a long chain of `concat` linear.
      if (run.op !== PASS) next = run;
      if (run.first) return void frames.push(new Frame(() => input, next), new Frame(() => run.first, run.next));
    }
    const { source } = recipe;
    if (typeof source === 'function' && !isSource(source)) return this.compute(typed(source), next);
    const frame = new Frame(nothing, next);
    frame.reader = readerOf(source);
    frames.push(frame);
  }

  private async compute(deferred: () => unknown, next: Run | undefined): Promise<void> {
    // A reader may have a traversal of its own, and that one another. Each starts on a fresh call stack.
    await undefined;
    if (this.outcome) return;
    const source = await deferred();
    if (!(source instanceof Reader)) return this.enter(recipeOf('AsyncView.defer', source), next);
    this.frames.push(Object.assign(new Frame(nothing, next), { reader: source }));
  }

  /** Drops the top frame. It gives a promise only if there is something to wait for. */
  private drop(): unknown {
    const { reader, progress, release } = this.frames.pop()!;
    if (!release) return reader?.close(progress);
    return (async () => reader?.close(progress))().finally(release);
  }

  /** Drops frames down to a depth. All are closed even if one throws, and the first error is the one that counts. */
  private async unwind(depth: number, failure: Failure): Promise<boolean> {
    while (this.frames.length > depth) {
      try {
        await this.drop();
      } catch (error) {
        failure ??= [error];
      }
    }
    if (failure) throw failure[0];
    return false;
  }
}
