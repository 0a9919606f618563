/** What a `View` holds: a source and the stages after it. It runs nothing, and `traversal.ts` runs it. */
import { UNKNOWN } from '../../values/protocol.js';
import type { Stage } from '../stage.js';

/** @internal */
export const RECIPE = Symbol('recipe');

/** @internal Gives the source for one traversal, which will read at most `wanted` elements of it. */
export type Opener = (wanted: number) => Iterable<unknown>;

/** @internal */
export class Recipe {
  constructor(
    /** The input of the stage, or with no stage the elements themselves. */
    readonly source: Recipe | Opener | Iterable<unknown>,
    readonly knownSize = UNKNOWN,
    /** Whether an iterator is among its sources, so that it can be run only once. */
    readonly oneShot = false,
    readonly stage?: Stage,
  ) {}

  /** This recipe followed by a stage. */
  through(stage: Stage): Recipe {
    const oneShot = this.oneShot || (!!stage.operand && !!recipeOf(stage.operand)?.oneShot);
    return new Recipe(this, stage.size(this.knownSize), oneShot, stage);
  }
}

/** @internal The recipe of a view, and nothing for any other value. */
export const recipeOf = (value: object): Recipe | undefined => (value as { [RECIPE]?: Recipe })[RECIPE];
