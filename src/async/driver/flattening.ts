/** The steps that read elements as sources: one after another, or several at once. */
import { each, identity } from '../../combinators/hooks.js';
import type { Callback, Stage } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { View } from '../../lazy/view.js';
import { UNKNOWN } from '../../values/protocol.js';
import { AsyncStage, type Context, Opener } from './frames.js';
import { Pool, Slot } from './outbox.js';
import { Custody, ListedSources, claim } from './ownership.js';
import { NO_INPUTS, Recipe, listedIn, listedInBoth, owning, recipeIn } from './recipe.js';
import { isAsync, isOpen } from './sources.js';
import { type Settle, Traversal } from './traversal.js';

/** @internal */
export function flatMapped(method: string, input: Recipe, f: Callback): Recipe {
  const stage = new AsyncStage(stages.flatMap(f, method), (link, { patience, custody: next }) => {
    const custody = (link.custody = new Custody(patience, next, f === identity, input.listed));
    link.close = () => custody.close();
  });
  return input.through(stage);
}

/** @internal The sources that stand in a list are the view's from now on, even if it never gets to this step. */
export function flattened(input: Recipe): Recipe {
  const flat = flatMapped('flatten', input, identity);
  const { listed } = input;
  if (!listed) return flat;
  let isOneShot = false;
  each(listed, (source) => {
    claim(source);
    isOneShot ||= recipeIn(source)?.inputs.isOneShot ?? (isAsync(source) || isOpen(source));
  });
  return flat.with({
    inputs: flat.inputs.and(owning(new ListedSources(listed), isOneShot)),
    listed: View.from(listed).flatMap((source) => listedIn(source) ?? []),
  });
}

/** @internal */
export function interleaved(method: string, input: Recipe, limit: number, f: Callback): Recipe {
  const stage = stages.flatMap(f, method);
  const open = (context: Context): LanePool => {
    const sources = new Custody(context.patience, context.custody, f === identity, input.listed);
    return new LanePool(input, limit, stage, sources, context);
  };
  return new Recipe(new Opener(open), input.knownSize === Infinity ? Infinity : UNKNOWN, input.inputs);
}

/** @internal */
export function merged(method: string, sources: readonly Recipe[]): Recipe {
  const sizes = sources.map(({ knownSize }) => knownSize);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return new Recipe(
    interleaved(method, new Recipe(sources), Infinity, identity).source,
    total === Infinity || !sizes.includes(UNKNOWN) ? total : UNKNOWN,
    sources.reduce((all, { inputs }) => all.and(inputs), NO_INPUTS),
    sources.map(({ listed }) => listed).reduce(listedInBoth, undefined),
  );
}

/**
 * Reads each source in a *lane*, a traversal of `of(element).flatMap(f)`. A lane that has given an element waits until
 * the consumer is done with it, and then joins the queue at the back. So no source can starve another.
 */
class LanePool extends Pool {
  private readonly lanes = new Set<Traversal>();
  private readonly stage: AsyncStage;
  private closings: Promise<PromiseSettledResult<unknown>[]> | undefined = undefined;

  constructor(
    input: Recipe,
    private readonly limit: number,
    flatMap: Stage,
    private readonly sources: Custody,
    private readonly context: Context,
  ) {
    super(new Traversal(input, { patience: context.patience, custody: sources }));
    this.stage = new AsyncStage(flatMap, (link) => (link.custody = sources));
  }

  protected request(done: Slot | undefined): void {
    if (done && !this.ended) (done.origin as () => void)();
    this.fill();
  }

  protected hasRoom(): boolean {
    return this.running < this.limit;
  }

  protected start(element: unknown): void {
    if (this.ended) return this.sources.take(element);
    const lane = new Traversal(new Recipe([element]).through(this.stage), this.context);
    const visit = (value: unknown): boolean => {
      this.context.custody?.expect(value);
      this.fulfil(this.enqueue(new Slot(advance)), 'returned', value);
      return true;
    };
    const paused: Settle = (hasMore) => {
      if (typeof hasMore !== 'boolean') return void hasMore.then(paused, this.fail);
      if (hasMore) return;
      this.lanes.delete(lane);
      this.running--;
      this.fill();
    };
    const advance = (): void => lane.start(visit, paused);
    this.lanes.add(lane);
    this.running++;
    advance();
  }

  override interrupt(): void {
    super.interrupt();
    // Each goes on from a fresh call stack, since a lane may have lanes of its own to any depth.
    this.closings ??= Promise.allSettled(Array.from(this.lanes, async (lane) => (await undefined, lane.close())));
  }

  /** The lanes close side by side, and then the input. */
  async close(): Promise<void> {
    this.interrupt();
    const outcomes = [...(await this.closings!), ...(await Promise.allSettled([this.input.close()]))];
    for (const { state, value } of this.untaken()) if (state === 'returned') this.context.custody?.take(value);
    await this.sources.close();
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }
}
