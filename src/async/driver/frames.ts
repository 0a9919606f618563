/** The parts of a running traversal. */
import { Run, SKIP, Stage } from '../../combinators/stage.js';
import { type Custody, discard } from './ownership.js';
import type { Patience } from './patience.js';
import type { Progress, Reader } from './readers.js';
import type { Listed, Recipe, Route } from './recipe.js';
import { watch } from './signals.js';

/** @internal What a step with a traversal of its own needs to know of the one that it runs in. */
export interface Context {
  readonly patience: Patience;
  /** The custody of the elements that it gives. */
  readonly custody: Custody | undefined;
}

/** @internal The source of a step that reads its input by a traversal of its own. */
export class Opener {
  constructor(readonly open: (context: Context) => Reader | Recipe) {}
}

/** @internal The source that a caller's function gives, or gives a promise of. */
export class Deferred {
  constructor(
    readonly method: string,
    readonly compute: () => unknown,
  ) {}
}

/** @internal A stage that only this driver runs. `prepare` is to it what `start` is to any other. */
export class AsyncStage extends Stage {
  constructor(
    { method, op, call, size, spreads }: Stage,
    readonly prepare: (link: Link, context: Context) => void,
  ) {
    super(method, op, call, undefined, size, spreads);
  }
}

/** @internal A stage during one traversal, as a link in the chain that elements go down. */
export class Link extends Run {
  declare next: Link | undefined;
  declare close: (() => unknown) | undefined;
  /** The custody of the elements that come in. */
  custody: Custody | undefined;
  /** Goes on with a call that gave a promise, once that has settled. It may give another. */
  resume: ((value: unknown) => unknown) | undefined = undefined;
  /** Refuses a source, by its known size, that turns up during the traversal. */
  admit: ((size: number) => void) | undefined = undefined;

  constructor(
    stage: Stage,
    readonly route: Route,
    context: Context,
  ) {
    super(stage);
    this.custody = route === 'replaces' ? undefined : context.custody;
    if (stage instanceof AsyncStage) stage.prepare(this, context);
  }

  /** Tells the custody what has become of an element. */
  report(input: unknown, output: unknown): void {
    const custody = this.custody!;
    if (this.route === 'replaces') custody.reached(input, output);
    else if (output === SKIP && this.route === 'tests') custody.spare(input);
    else if (output !== input) custody.take(input);
  }
}

/** @internal */
export const nothing = (): undefined => undefined;

/** @internal Something to read. The frames of a traversal form a stack, whose top is being read. */
export class Frame {
  progress: Progress = 'idle';

  constructor(
    /** Gives what to read, when the frame's turn comes: a recipe, a source, or nothing. */
    readonly source: () => unknown,
    /** The link that its elements go to. */
    readonly next: Link | undefined,
    public reader: Reader | undefined = undefined,
    /** Called when the frame is dropped, after the reader is closed. It may give a promise. */
    readonly release: (() => unknown) | undefined = undefined,
    /** The array that it reads, whose elements go to their custody if the frame is dropped before its end. */
    readonly listed: Listed = undefined,
  ) {}

  isSpent(): boolean {
    return this.reader ? !!this.reader.isSpent?.() : this.source === nothing;
  }

  /** Whether it can be dropped before its turn, with nothing lost. */
  isOver(): boolean {
    return this.reader ? !!this.reader.isOver?.() : this.source === nothing;
  }
}

/**
 * @internal The lowest frame of a recipe, which outlasts all its stages. It listens to the recipe's signals, and in the
 * end closes the sources that were never reached.
 */
export class Scope extends Frame {
  /** What a function gave, if the recipe is made of that, so that its call can be cancelled. */
  origin: unknown = undefined;
  private recipe: Recipe | undefined = undefined;
  private readonly watched = new Map<AbortSignal, () => void>();

  constructor(
    next: Link | undefined,
    private readonly context: Context,
  ) {
    super(nothing, next, undefined, () => this.shed()?.then(() => this.unwatch()) ?? this.unwatch());
  }

  private unwatch(): void {
    for (const unwatch of this.watched.values()) unwatch();
  }

  override isOver(): boolean {
    return false;
  }

  /** Takes over the signals of a scope that lay right on top of it. */
  absorb(upper: Scope): void {
    for (const [signal, unwatch] of upper.watched) {
      if (this.watched.has(signal)) unwatch();
      else this.watched.set(signal, unwatch);
    }
  }

  own(recipe: Recipe, origin: unknown): void {
    this.recipe = recipe;
    this.origin = origin;
  }

  watch(onAbort: (reason: unknown) => void): void {
    const { signals } = this.recipe!.inputs;
    if (signals.isEmpty) return;
    for (const signal of signals) if (!this.watched.has(signal)) this.watched.set(signal, watch(signal, onAbort));
  }

  /** Closes what it owns, and goes on listening. */
  shed(): Promise<unknown> | undefined {
    const { recipe, context } = this;
    this.recipe = this.origin = undefined;
    context.custody?.takeAll(recipe?.listed);
    return recipe && discard(recipe.inputs.owned, context.patience);
  }
}
