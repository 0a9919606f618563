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
import { FILTER, MAP, PASS, Run, SKIP, STEP } from '../stage.js';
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
  /** The chunk in which the fold gets each element that has come through a stage. */
  private readonly one = [undefined as unknown];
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
        const leftOff = this.flow(cursor.chunk, next, cursor);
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

  /**
   * Takes each element of a chunk through the runs from `first` on. The chunk is the one that `cursor` has at hand, or
   * with no cursor an array that a stage has spread. Returns true if the frame that is being read must leave off.
   */
  private flow(chunk: readonly unknown[], first: Run | undefined, cursor?: Cursor<unknown>): boolean {
    const { collector, one } = this;
    // Most elements meet only the first runs, so a filter and a map there are kept in locals. Neither ever changes.
    const test = first?.op === FILTER ? first.call : undefined;
    const second = test ? first!.next : first;
    const f = second?.op === MAP && !second.spreads ? second.call : undefined;
    const others = f ? second!.next : second;
    let index = cursor === undefined ? 0 : cursor.index;
    let unwound = false;
    elements: while (index < chunk.length) {
      let element = chunk[index++];
      if (test !== undefined && !isTruthy(test(element))) continue;
      if (f !== undefined) element = f(element);
      for (let run = others; run !== undefined; run = run.next) {
        // This is `run.apply`, written out so that its calls are not shared with the other drivers.
        const { op, call } = run;
        if (op === FILTER) {
          if (isTruthy(call!(element))) continue;
          continue elements;
        }
        if (op === MAP) element = call!(element);
        else if (op === STEP) {
          if (cursor !== undefined) cursor.index = index;
          element = run.step!(element, call?.(element));
          if (cursor !== undefined) index = cursor.index;
          if (run.done === true) {
            // Everything above a run's bookmark is its input, of which it wants no more.
            this.unwind(run.depth);
            chunk = NOTHING;
            unwound = true;
          }
          if (typeof element === 'symbol' && element === SKIP) continue elements;
        }
        if (run.spreads !== true) continue;
        this.keepPlace(chunk, index, first, cursor);
        if (this.spread(element, run, cursor === undefined)) return true;
        continue elements;
      }
      if (collector !== undefined) collector.add(element);
      else {
        one[0] = element;
        if (this.step(one as never[], this.states as never[]) !== true) continue;
        this.keepPlace(chunk, index, first, cursor);
        return (this.paused = true);
      }
    }
    if (cursor !== undefined) cursor.index = index;
    return unwound;
  }

  /** Passes on the elements of an iterable that a run has made: at once for an array, unless that would nest, and otherwise as a frame. */
  private spread(elements: unknown, run: Run, nested: boolean): boolean {
    if (nested || !Array.isArray(elements)) {
      this.frames.push(new Frame(checkIterable(run.method, elements as Iterable<unknown>), run.next));
      return true;
    }
    if (run.next !== undefined || this.collector === undefined) return this.flow(elements, run.next);
    this.collector.addAll(elements);
    return false;
  }

  /** Keeps the place in a chunk. The rest of a spread array becomes a frame only now. */
  private keepPlace(chunk: readonly unknown[], index: number, first: Run | undefined, cursor?: Cursor<unknown>): void {
    if (cursor) cursor.index = index;
    else if (index < chunk.length) this.frames.push(new Frame(chunk.slice(index), first));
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
