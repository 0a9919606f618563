/**
 * The one synchronous driver of stages, for a `View` and for a strict collection alike. It takes each element through
 * every stage and into a fold before it touches the next, so callbacks run in the order that a hand-written loop gives.
 *
 * What is left to do is a stack of *frames*. A frame is a source of elements and the run that they go to next. `flatMap`
 * pushes a frame for each iterable it makes, and a stage with something to say at the end has a frame waiting under its
 * input. A view among the sources is not run by a second traversal but unfolded into this one. So nothing recurses, however
 * long or nested a chain is, and the loop can pause after any element, which is all that an iterator needs.
 *
 * `unfold` plans the frames, and `flow` is the tight loop.
 */
import { Collector } from '../../core/rrb/collector.js';
import { checkIterable, checkSize } from '../../values/checks.js';
import { knownSizeOf } from '../../values/protocol.js';
import { Cursor } from '../cursor.js';
import { NOTHING } from '../hooks.js';
import { FILTER, MAP, PASS, Run, STEP, isSkip } from '../stage.js';
import { Cut } from '../stages/slicing.js';
import { Recipe, recipeOf } from './recipe.js';

/** The step of a fold, as `folds/fold.ts` describes it. */
type Step = (chunk: readonly never[], states: readonly never[]) => unknown;

/** An engine asks whether a value is any of the falsy ones in turn, so `true` is quicker to find by name. */
const isTruthy = (value: unknown): boolean => value === true || !!value;

class Frame {
  /** It takes the source over, so that a `LazyList` is not held by its head. */
  cursor: Cursor<unknown> | undefined = undefined;

  constructor(
    public source: Recipe | Iterable<unknown> | undefined,
    readonly next: Run | undefined,
    /** The run whose `end` gives this frame's source. */
    readonly ending?: Run,
  ) {}
}

export class Traversal {
  private readonly frames: Frame[];
  private paused = false;
  /** A fold that only gathers has one of these for its state, and `flow` adds to that directly. */
  private readonly collector: Collector<unknown> | undefined;

  constructor(
    recipe: Recipe,
    private readonly step: Step,
    private readonly states: readonly unknown[] = NOTHING,
    private readonly method = '',
  ) {
    this.frames = [new Frame(recipe, undefined)];
    this.collector = states[0] instanceof Collector ? states[0] : undefined;
  }

  /** Hands on elements until the step returns true, and tells whether it did. It can then be run again, or unwound. */
  run(): boolean {
    const { frames } = this;
    this.paused = false;
    try {
      while (frames.length > 0 && !this.paused) {
        const frame = frames[frames.length - 1]!;
        if (frame.cursor) this.read(frame, frame.cursor);
        else this.open(frame);
      }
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

  private open(frame: Frame): void {
    const { next, ending } = frame;
    const source = frame.source ?? ending!.end?.() ?? NOTHING;
    const recipe = source instanceof Recipe ? source : recipeOf(source);
    if (this.collector && !next)
      checkSize(this.method, this.collector.size + (recipe?.knownSize ?? knownSizeOf(source as Iterable<unknown>)));
    frame.source = undefined;
    // A view's frames take this one's place, unless this one has an operand to close after them.
    if (recipe && !ending?.close) this.frames.pop();
    else frame.cursor = new Cursor(recipe ? NOTHING : (source as Iterable<unknown>));
    if (recipe) this.unfold(recipe, next);
  }

  /** Starts a recipe's stages from the last to the first, so that the frames to be read soonest end up on top. */
  private unfold(recipe: Recipe['source'], next: Run | undefined): void {
    const { frames } = this;
    // How many elements the stages so far can use. A sort that is told so need not sort everything.
    let wanted = Infinity;
    while (recipe instanceof Recipe) {
      const { stage } = recipe;
      recipe = recipe.source;
      if (!stage) continue;
      const run = new Run(stage);
      if (run.done) return void frames.push(new Frame(run.first ?? NOTHING, next));
      if (stage instanceof Cut) wanted = Math.min(stage.to, stage.from + wanted);
      else if (run.op !== MAP || run.spreads) wanted = Infinity;
      run.next = next;
      run.depth = frames.length;
      if (run.end || run.close) frames.push(new Frame(undefined, next, run));
      // Elements bypass a stage that only passes them on, which keeps a long chain of `concat` linear.
      if (run.op !== PASS) next = run;
      if (run.first) return void frames.push(new Frame(recipe as Recipe, next), new Frame(run.first, run.next));
    }
    frames.push(new Frame(typeof recipe === 'function' ? recipe(wanted) : recipe, next));
  }

  /** Reads the top frame to its end and drops it, unless it has to leave off, for a pause or for another frame. */
  private read(frame: Frame, cursor: Cursor<unknown>): void {
    const { next } = frame;
    while (cursor.ready()) {
      if (next) {
        next.ahead = cursor;
        const leftOff = this.flow(cursor, next);
        next.ahead = undefined;
        if (leftOff) return;
      } else {
        // With no stage in between, the fold gets a whole chunk.
        const { chunk } = cursor;
        cursor.chunk = NOTHING;
        if ((this.paused = this.step(chunk as never[], this.states as never[]) === true)) return;
      }
    }
    this.frames.pop();
    frame.ending?.close?.();
  }

  /** Takes each element at hand through the runs from `first` on. Returns true if its frame must leave off. */
  private flow(cursor: Cursor<unknown>, first: Run): boolean {
    const { frames, collector, step, states } = this;
    const { chunk } = cursor;
    const one = [undefined as unknown];
    // Most elements meet only the first runs, so a filter and a map there are kept in locals. Neither ever changes.
    const test = first.op === FILTER ? first.call : undefined;
    const second = test ? first.next : first;
    const f = second?.op === MAP && !second.spreads ? second.call : undefined;
    const others = f ? second!.next : second;
    // An array that a stage spreads is read right here. It becomes a frame only if the loop has to leave off in it.
    let inner: readonly unknown[] = NOTHING;
    let innerIndex = 0;
    let afterInner: Run | undefined;
    let unwound = false;
    let element: unknown;
    let run: Run | undefined;
    for (;;) {
      if (innerIndex < inner.length) {
        element = inner[innerIndex++];
        run = afterInner;
      } else if (cursor.index < chunk.length && !unwound) {
        element = chunk[cursor.index++];
        if (test !== undefined && !isTruthy(test(element))) continue;
        if (f !== undefined) element = f(element);
        run = others;
      } else return unwound;
      for (; run !== undefined; run = run.next) {
        // This is `run.apply`, written out so that its calls are not shared with the other drivers.
        const { op, call } = run;
        if (op === MAP) element = call!(element);
        else if (op === FILTER) {
          if (isTruthy(call!(element))) continue;
          break;
        } else if (op === STEP) {
          element = run.step!(element, call?.(element));
          if (run.done) {
            // Everything above a run's bookmark is its input, of which it wants no more.
            this.unwind(run.depth);
            inner = NOTHING;
            unwound = true;
          }
          if (isSkip(element)) break;
        }
        if (run.spreads) break;
      }
      if (run === undefined) {
        if (collector !== undefined) collector.add(element);
        else {
          one[0] = element;
          if ((this.paused = step(one as never[], states as never[]) === true)) break;
        }
      } else if (run.spreads && !isSkip(element)) {
        if (innerIndex < inner.length || !Array.isArray(element)) break;
        if ((afterInner = run.next) === undefined && collector !== undefined) collector.addAll(element);
        else {
          inner = element;
          innerIndex = 0;
        }
      }
    }
    if (innerIndex < inner.length) frames.push(new Frame(inner.slice(innerIndex), afterInner));
    if (run) frames.push(new Frame(checkIterable(run.method, element as Iterable<unknown>), run.next));
    return true;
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
