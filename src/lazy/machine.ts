/**
 * The driver that runs a `View`: one loop that takes each element through every stage before it touches the next.
 *
 * What is left to do is a stack of frames. A frame is a source of elements and the run that they go to next. `flatMap`
 * pushes a frame for each iterable it makes, and a stage with something to say at the end has a frame waiting under its
 * input. A view among the sources is not run by a second machine but unfolded into this one. So nothing recurses, however
 * long or nested a chain is, and the loop can pause after any element, which is all that an iterator needs.
 */
import { Cursor } from '../combinators/cursor.js';
import type { Visitor } from '../combinators/hooks.js';
import { FILTER, MAP, PASS, Run, SKIP, STEP, type Stage } from '../combinators/stage.js';
import { checkIterable } from '../values/checks.js';
import { familyOf } from '../values/protocol.js';

export const SOURCE = Symbol('source');
export const STAGE = Symbol('stage');

/** A view, as the machine reads it: a stage over another view, or else just a source or a function that gives one. */
export interface Recipe extends Iterable<unknown> {
  readonly [SOURCE]: Iterable<unknown> | (() => Iterable<unknown>);
  readonly [STAGE]: Stage | undefined;
}

const NOTHING: readonly unknown[] = [];

class Frame {
  /** An open frame reads an array by index, or else pulls from a cursor. */
  array: readonly unknown[] | undefined = undefined;
  index = 0;
  cursor: Cursor<unknown> | undefined = undefined;

  constructor(
    /** Dropped once the frame is open, so that a `LazyList` is not held by its head. */
    public source: Iterable<unknown> | undefined,
    public next: Run | undefined,
    /** The run whose `end` gives this frame's source. */
    readonly ending?: Run,
  ) {}
}

/** The iterators that a view has begun to read. */
const begun = new WeakSet<object>();

/** Opens a view's source, and refuses an iterator that has been opened before. */
function openOnce(source: Iterable<unknown>): Iterable<unknown> {
  const iterator = source[Symbol.iterator]();
  if (begun.has(iterator)) {
    throw new TypeError(
      'View: its source is a one-shot iterator that has already been read. Use View.defer(() => iterable) to make it anew for each traversal, or LazyList.from or toVector to keep its elements',
    );
  }
  begun.add(iterator);
  return { [Symbol.iterator]: () => iterator };
}

export class Machine {
  private readonly frames: Frame[];

  constructor(view: Recipe) {
    this.frames = [new Frame(view, undefined)];
  }

  /** Hands on elements until `visit` returns true, and tells whether it did. It can then be run again, or closed. */
  run(visit: Visitor<never>): boolean {
    const { frames } = this;
    try {
      while (frames.length > 0) {
        const frame = frames[frames.length - 1]!;
        if (!frame.array && !frame.cursor) this.open(frame);
        else if (this.pump(frame, visit as Visitor<unknown>)) return true;
      }
      return false;
    } catch (error) {
      try {
        this.unwind(0);
      } catch {
        // As in a for-of loop, the first error is the one that counts.
      }
      throw error;
    }
  }

  /** Reads the top frame until it ends, the stack changes, or `visit` returns true. */
  private pump(frame: Frame, visit: Visitor<unknown>): boolean {
    const { array, cursor, next: first } = frame;
    for (;;) {
      let element = array ? (frame.index < array.length ? array[frame.index++] : SKIP) : cursor!.next();
      if (element === SKIP) break;
      let unwound = false;
      for (let run = first; run !== undefined; run = run.next) {
        const { op, call } = run;
        if (op === MAP) element = call!(element);
        else if (op === FILTER) element = call!(element) ? element : SKIP;
        else if (op === STEP) {
          element = run.step!(element, call?.(element));
          // Everything above a run's bookmark is its input, of which it wants no more.
          if (run.done) this.unwind(run.depth);
          unwound ||= run.done;
        }
        if (element === SKIP) break;
        if (run.spreads) {
          this.frames.push(new Frame(checkIterable(run.method, element as Iterable<unknown>), run.next));
          return false;
        }
      }
      if (element !== SKIP && visit(element) === true) return true;
      if (unwound) return false;
    }
    this.frames.pop();
    frame.ending?.close?.();
    return false;
  }

  private open(frame: Frame): void {
    const { source = frame.ending!.end?.() ?? NOTHING } = frame;
    frame.source = undefined;
    if (Array.isArray(source)) frame.array = source;
    else if ((source as Recipe)[SOURCE] === undefined) frame.cursor = new Cursor(source);
    else {
      // The view's frames take this one's place, unless this one has an operand to close after them.
      if (frame.ending?.close) frame.array = NOTHING;
      else this.frames.pop();
      this.unfold(source as Recipe, frame.next);
    }
  }

  /** Starts a view's stages from the last to the first, so that the frames to be read soonest end up on top. */
  private unfold(view: Recipe, next: Run | undefined): void {
    const { frames } = this;
    for (let stage; (stage = view[STAGE]);) {
      const run = new Run(stage);
      if (run.done) return;
      view = view[SOURCE] as Recipe;
      run.next = next;
      run.depth = frames.length;
      if (run.end || run.close) frames.push(new Frame(undefined, next, run));
      // Elements bypass a stage that only passes them on, which keeps a long chain of `concat` linear.
      if (run.op !== PASS) next = run;
      if (run.first) {
        frames.push(new Frame(view, next), new Frame(run.first, run.next));
        return;
      }
    }
    const given = view[SOURCE];
    const source = typeof given === 'function' ? checkIterable('View.defer', given()) : given;
    frames.push(new Frame(Array.isArray(source) || familyOf(source) ? source : openOnce(source), next));
  }

  /** Drops frames down to a depth, and closes what they have open. All are closed even if one throws. */
  unwind(depth: number): void {
    let failure: [unknown] | undefined;
    while (this.frames.length > depth) {
      const { cursor, ending } = this.frames.pop()!;
      try {
        cursor?.close();
        ending?.close?.();
      } catch (error) {
        failure ??= [error];
      }
    }
    if (failure) throw failure[0];
  }
}
