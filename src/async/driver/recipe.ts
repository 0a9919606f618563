/** What an `AsyncView` holds: a description of a traversal, which runs nothing. */
import { Vector } from '../../collections/vector.js';
import type { Stage } from '../../combinators/stage.js';
import { View } from '../../lazy/view.js';
import { refuse } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { UNKNOWN, isOneShot, knownSizeOf } from '../../values/protocol.js';
import { adopt } from './adoption.js';
import { isAsync, isList, isSource, peek } from './sources.js';

/** @internal */
export const RECIPE = Symbol('recipe');

/** @internal A better way to cut than by one more stage, or nothing. */
export type Shortcut = (from: number, to: number) => Recipe | undefined;

/**
 * @internal What a stage does with its elements, which matters if they are streams on their way to a `flatten`.
 *
 * - `replaces`: it passes on something else.
 * - `keeps`: it passes on the elements themselves, all or some, now or later.
 * - `tests`: it passes on those that the caller has picked.
 */
export type Route = 'replaces' | 'keeps' | 'tests';

/** @internal What a recipe has been handed, through all of its stages and operands. */
export class Inputs {
  constructor(
    /** Any of them ends a traversal, whatever step that has reached. One may be there several times. */
    readonly signals: Vector<AbortSignal>,
    /** What a traversal has to `discard` if it never gets there. */
    readonly owned: Vector<unknown>,
    /** Whether there is a source that may not be readable twice. */
    readonly isOneShot: boolean,
  ) {}

  and(that: Inputs): Inputs {
    if (this === NO_INPUTS || that === NO_INPUTS) return this === NO_INPUTS ? that : this;
    const signals = this.signals === that.signals ? this.signals : this.signals.concat(that.signals);
    return new Inputs(signals, this.owned.concat(that.owned), this.isOneShot || that.isOneShot);
  }
}

/** @internal */
export const NO_INPUTS = new Inputs(Vector.empty(), Vector.empty(), false);

/** @internal */
export const watching = (signals: Iterable<AbortSignal>): Inputs =>
  new Inputs(Vector.from(new Set(signals)), Vector.empty(), false);

/** @internal */
export const owning = (source: unknown, isOneShot: boolean): Inputs =>
  new Inputs(Vector.empty(), Vector.of(source), isOneShot);

/** @internal Those elements of a recipe that stand in a list, and so are known before it runs. */
export type Listed = Iterable<unknown> | undefined;

/** @internal */
export const listedInBoth = (a: Listed, b: Listed): Listed => (a && b ? View.from(a).concat(b) : (a ?? b));

/** @internal */
export class Recipe {
  stage: Stage | undefined = undefined;
  route: Route = 'replaces';
  readonly shortcut: Shortcut | undefined = undefined;

  constructor(
    /** With a stage, the recipe of its input. Else a source, a `Reader`, or an `Opener` or `Deferred` that gives one. */
    readonly source: unknown,
    readonly knownSize = UNKNOWN,
    readonly inputs = NO_INPUTS,
    readonly listed: Listed = undefined,
  ) {}

  /** This recipe followed by a stage, which may read a second one. */
  through(stage: Stage, route: Route = 'replaces', operand?: Recipe): Recipe {
    const inputs = operand ? this.inputs.and(operand.inputs) : this.inputs;
    const listed = route === 'replaces' ? undefined : this.listed;
    const result = new Recipe(this, stage.size(this.knownSize), inputs, listed);
    result.stage = stage;
    result.route = route;
    return result;
  }

  with(changes: Partial<Pick<Recipe, 'inputs' | 'listed' | 'shortcut'>>): Recipe {
    return Object.assign(new Recipe(undefined), this, changes);
  }
}

/** @internal The recipe that a value is or has, if any. */
export const recipeIn = (value: unknown): Recipe | undefined =>
  value instanceof Recipe ? value : typed(peek(value, RECIPE));

/** @internal */
export const listedIn = (source: unknown): Listed => (isList(source) ? source : recipeIn(source)?.listed);

/** @internal The recipe of a view, or one that just reads any other source, which it adopts. */
export function recipeOf(method: string, source: unknown): Recipe {
  const own = recipeIn(source);
  if (own) return own;
  if (!isSource(source)) refuse(TypeError, method, 'an iterable, an async iterable or a stream', source);
  adopt(source);
  const inputs = isAsync(source) || isOneShot(source) ? owning(source, true) : NO_INPUTS;
  return new Recipe(source, knownSizeOf(typed(source)), inputs, isList(source) ? source : undefined);
}
