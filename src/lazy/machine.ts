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
import { FILTER, MAP, PASS, Run, SKIP, STEP } from '../combinators/stage.js';
import { checkIterable } from '../values/checks.js';
import { kinds } from '../values/kinds.js';
import { familyOf } from '../values/protocol.js';
import { Recipe, recipeOf } from './recipe.js';
import { scan } from './scan.js';

/** The longest array for which a frame of its own would cost more than it saves. */
const SHORT = 32;
const NOTHING: readonly unknown[] = [];

class Frame {
  /** How far an array has been read. */
  index = 0;
  /** What reads any other source. */
  cursor: Cursor<unknown> | undefined = undefined;

  constructor(
    /** A cursor takes it over, so that a `LazyList` is not held by its head. */
    public source: Recipe | Iterable<unknown> | undefined,
    readonly next: Run | undefined,
    /** The run whose `end` gives this frame's source. */
    readonly ending?: Run,
  ) {}
}

/** The iterators that a view has begun to read. */
const begun = new WeakSet<object>();

/** Opens a view's source, and refuses an iterator that has been opened before. */
function openOnce(source: Iterable<unknown>): Iterable<unknown> {
  if (Array.isArray(source) || familyOf(source) || typeof source === 'string') return source;
  const iterator = source[Symbol.iterator]();
  if (begun.has(iterator)) {
    throw new TypeError(
      'View: its source is a one-shot iterator that has already been read. Use View.defer(() => iterable) to make it anew for each traversal, or LazyList.from or toVector to keep its elements',
    );
  }
  begun.add(iterator);
  return { [Symbol.iterator]: () => iterator };
}

/** What `flatMap` gives is made anew for each traversal, but what `flatten` meets may be an iterator that it has read before. */
const opened = (method: string, inner: Iterable<unknown>): Iterable<unknown> =>
  method === 'flatten' ? openOnce(checkIterable(method, inner)) : checkIterable(method, inner);

export class Machine {
  private readonly frames: Frame[];
  private paused = false;

  constructor(
    recipe: Recipe,
    private readonly visit: Visitor<never>,
  ) {
    this.frames = [new Frame(recipe, undefined)];
  }

  /** Hands on elements until `visit` returns true, and tells whether it did. It can then be run again, or unwound. */
  run(): boolean {
    const { frames } = this;
    this.paused = false;
    try {
      while (frames.length > 0 && !this.paused) this.read(frames[frames.length - 1]!);
      return this.paused;
    } catch (error) {
      try {
        this.unwind(0);
      } catch {
        // As in a for-of loop, the first error is the one that counts.
      }
      throw error;
    }
  }

  /** Reads the top frame to its end, and drops it. Returns true if it had to leave off, for a pause or another frame. */
  private read(frame: Frame): boolean {
    const { next } = frame;
    let source = frame.cursor ? undefined : (frame.source ??= frame.ending!.end?.() ?? NOTHING);
    const recipe = source instanceof Recipe ? source : recipeOf(source);
    if (Array.isArray(source)) {
      while (frame.index < source.length) if (this.feed(source[frame.index++], next)) return true;
    } else if (!recipe) {
      const cursor = (frame.cursor ??= new Cursor(source as Iterable<unknown>));
      frame.source = source = undefined;
      for (let element; (element = cursor.next()) !== SKIP;) if (this.feed(element, next)) return true;
    } else if (recipe.room >= 0) {
      frame.index = scan(recipe, frame.index, (element) => this.feed(element, next));
      if (frame.index >= 0) return true;
    } else {
      // The view's frames take this one's place, unless this one has an operand to close after them.
      if (frame.ending?.close) frame.source = NOTHING;
      else this.frames.pop();
      this.unfold(recipe, next);
      return true;
    }
    this.frames.pop();
    frame.ending?.close?.();
    return false;
  }

  /** Takes one element through the runs from this one on. Returns true if the frame that it came from must leave off. */
  private feed(element: unknown, run: Run | undefined): boolean {
    const { frames, visit } = this;
    // A short array from `flatMap` is read right here. It becomes a frame only if this call has to leave off in it.
    let short = NOTHING;
    let index = 0;
    let afterShort: Run | undefined;
    let unwound = false;
    for (;;) {
      for (; run !== undefined; run = run.next) {
        // This is `run.apply`, written out so that its calls are not shared with the other drivers.
        const { op, call } = run;
        if (op === MAP) element = call!(element);
        else if (op === FILTER) element = call!(element) ? element : SKIP;
        else if (op === STEP) element = run.step!(element, call?.(element));
        if (run.done) {
          // Everything above a run's bookmark is its input, of which it wants no more.
          this.unwind(run.depth);
          short = NOTHING;
          unwound = true;
        }
        if (element === SKIP || run.spreads) break;
      }
      if (run === undefined) {
        if (visit(element as never) === true) {
          this.paused = true;
          break;
        }
      } else if (element !== SKIP) {
        if (index < short.length || !Array.isArray(element) || element.length > SHORT) break;
        short = element;
        index = 0;
        afterShort = run.next;
      }
      if (index >= short.length) return unwound;
      element = short[index++];
      run = afterShort;
    }
    if (index < short.length) frames.push(new Frame(short.slice(index), afterShort));
    if (run) frames.push(new Frame(opened(run.method, element as Iterable<unknown>), run.next));
    return true;
  }

  /** Starts a view's stages from the last to the first, so that the frames to be read soonest end up on top. */
  private unfold(recipe: Recipe, next: Run | undefined): void {
    const { frames } = this;
    for (let stage; recipe.room < 0 && (stage = recipe.stage);) {
      const run = new Run(stage);
      if (run.done) return void frames.push(new Frame(run.first ?? NOTHING, next));
      recipe = recipe.source as Recipe;
      run.next = next;
      run.depth = frames.length;
      if (run.end || run.close) frames.push(new Frame(undefined, next, run));
      // Elements bypass a stage that only passes them on, which keeps a long chain of `concat` linear.
      if (run.op !== PASS) next = run;
      if (run.first) {
        frames.push(new Frame(recipe, next), new Frame(run.first, run.next));
        return;
      }
    }
    if (recipe.stage) return void frames.push(new Frame(recipe, next));
    const source = recipe.open();
    frames.push(new Frame(recipe.deferred ? kinds.View.from(source) : openOnce(source), next));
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
