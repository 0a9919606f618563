/** What a `View` holds: a description of a traversal, which runs nothing. `scan.ts` and `machine.ts` run it. */
import { FILTER, type Stage } from '../combinators/stage.js';
import { slice } from '../combinators/stages/slicing.js';
import { checkIterable } from '../values/checks.js';
import { typed } from '../values/kinds.js';
import { UNKNOWN } from '../values/protocol.js';
import { BLOCK } from './scan.js';

/** @internal */
export const RECIPE = Symbol('recipe');

/** @internal The most maps and filters that `scan` takes. */
export const POSITIONS = 4;

/** @internal A better way to cut than by one more stage, or nothing. `required` is as for the `slice` stage. */
export type Shortcut = (from: number, to: number, required: number) => Recipe | undefined;

/** @internal */
export class Recipe {
  constructor(
    /** With a stage, the recipe of its input. Else a source, or a function that gives one. */
    readonly source: Recipe | Iterable<unknown> | (() => Iterable<unknown>),
    /** For an array under a few maps and filters, how many more of those `scan` could take. Otherwise negative. */
    readonly room: number,
    readonly knownSize: number,
    /** Whether an iterator is among its sources. */
    readonly oneShot: boolean,
    readonly stage?: Stage,
    readonly shortcut?: Shortcut,
    /** If its stage only takes the first so many elements of a recipe that `scan` can run, how many. */
    readonly taken?: number,
  ) {}

  /** This recipe followed by a stage. */
  through(stage: Stage, shortcut?: Shortcut, taken?: number): Recipe {
    const { room, knownSize } = this;
    // Over a plain array there is nothing to work out, which for a short one would take as long as the traversal.
    const scanned = room > 0 && stage.op <= FILTER && !stage.spreads;
    if (scanned && knownSize === UNKNOWN) return new Recipe(this, room - 1, UNKNOWN, false, stage);
    const oneShot = this.oneShot || !!recipeOf(stage.operand)?.oneShot;
    return new Recipe(this, scanned ? room - 1 : -1, stage.size(knownSize), oneShot, stage, shortcut, taken);
  }

  /** A cut after an open-ended cut takes its place, so any number of `drop` and `tail` calls cost one stage. */
  cut(from: number, to: number, required: number): Recipe {
    const merge: Shortcut = (more, end, needed) =>
      this.cut(from + more, from + end, Math.max(required, needed && from + needed));
    const taken = from === 0 && this.room >= 0 && to <= BLOCK ? to : undefined;
    return (
      this.shortcut?.(from, to, required) ??
      this.through(slice(from, to, required), from < to && to === Infinity ? merge : undefined, taken)
    );
  }

  /** A recipe for what `compute` makes, at each traversal, of this one. */
  derive(compute: () => Iterable<unknown>, shortcut?: Shortcut): Recipe {
    return new Recipe(compute, -1, UNKNOWN, this.oneShot, undefined, shortcut);
  }

  /** Whether a function gives its source. A function that is iterable, such as a class may be, is a source itself. */
  get deferred(): boolean {
    return typeof this.source === 'function' && !(Symbol.iterator in this.source);
  }

  /** The source of a recipe that has no stage. */
  open(): Iterable<unknown> {
    const { source } = this;
    return typed(this.deferred ? checkIterable('View.defer', typed<() => Iterable<unknown>>(source)()) : source);
  }
}

/** @internal The recipe of a view, and nothing for any other value. */
export const recipeOf = (value: unknown): Recipe | undefined => (value as { [RECIPE]?: Recipe } | undefined)?.[RECIPE];
