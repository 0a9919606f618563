import { PASS } from '../../combinators/stage.js';
import { typed } from '../../values/kinds.js';
import { cancel, isCancellable } from './cancellable.js';
import { type Context, Deferred, Frame, Link, Opener, Scope, nothing } from './frames.js';
import type { Custody } from './ownership.js';
import { Patience } from './patience.js';
import { readerOf } from './readers.js';
import { NO_INPUTS, Recipe, recipeIn } from './recipe.js';
import type { Failure } from './sources.js';

/**
 * @internal All that a traversal has still to read or to close, as frames with the soonest on top. A recipe is turned into
 * frames only when its turn comes, so no depth of nesting reaches the call stack.
 */
export class Stack {
  readonly frames: Frame[] = [];
  readonly patience: Patience;
  /** The custody of the elements that the traversal gives. */
  private readonly custody: Custody | undefined;

  constructor(
    private readonly onAbort: (reason: unknown) => void,
    outer: Context | undefined,
  ) {
    this.patience = new Patience(outer?.patience);
    this.custody = outer?.custody;
  }

  custodyAt(next: Link | undefined): Custody | undefined {
    return next ? next.custody : this.custody;
  }

  /** Begins on a recipe that is no part of one already begun, in a scope of its own unless it is given one. */
  enter(recipe: Recipe, next: Link | undefined, origin?: unknown, scope?: Scope): void {
    const { frames, patience } = this;
    const custody = this.custodyAt(next);
    if (!scope && (recipe.inputs !== NO_INPUTS || (custody && recipe.listed) || isCancellable(origin)))
      frames.push((scope = new Scope(next, { patience, custody })));
    scope?.own(recipe, origin);
    custody?.expectAll(recipe.listed);
    frames.push(new Frame(() => (scope?.watch(this.onAbort), recipe), next));
  }

  /** Starts the stages from the last to the first, so that the frames to be read soonest end up on top. */
  unfold(recipe: Recipe, next: Link | undefined): void {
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
    if (source instanceof Opener) source = source.open({ patience, custody: this.custodyAt(next) });
    const isReady = !(source instanceof Recipe || source instanceof Deferred);
    frames.push(isReady ? new Frame(nothing, next, readerOf(source)) : new Frame(() => source, next));
  }

  /**
   * Where a deferred source is all that is left of some scopes, makes one empty scope of them, for it to take over. So a
   * recursion runs in constant memory.
   */
  async emptyScopes(next: Link | undefined): Promise<Scope | undefined> {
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

  /** Whether a link has made a view of the last of its input. It can then be left first, as a tail call leaves its caller. */
  isLast({ depth }: Link, source: unknown): boolean {
    const { frames } = this;
    let top = frames.length;
    while (top > depth && frames[top - 1]!.isOver()) top--;
    return top === depth && recipeIn(source) !== undefined;
  }

  /** Stops at once the work that frames from a depth on do ahead, since closing them one by one may take a while. */
  interrupt(depth: number): void {
    for (let i = depth; i < this.frames.length; i++) {
      const frame = this.frames[i]!;
      frame.reader?.interrupt?.();
      if (frame instanceof Scope) cancel(frame.origin);
    }
  }

  /** Drops the top frame. It gives a promise only if there is something to wait for. */
  drop(): unknown {
    const { reader, progress, release, listed, next } = this.frames.pop()!;
    if (progress !== 'finished') this.custodyAt(next)?.takeAll(listed);
    if (!release || !reader) return release ? release() : reader?.close(progress, this.patience);
    return (async () => reader.close(progress, this.patience))().finally(release);
  }

  /** Drops frames down to a depth. All are closed even if one throws, and the first error is the one that counts. */
  async unwind(depth: number): Promise<void> {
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
