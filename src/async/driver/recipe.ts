/** What an `AsyncView` holds: a description of a traversal, which runs nothing. */
import { Vector } from '../../collections/vector.js';
import type { Stage } from '../../combinators/stage.js';
import { refuse } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { UNKNOWN, isOneShot, knownSizeOf } from '../../values/protocol.js';

/** A `ReadableStream`, as either the DOM's types or Node's declare it. */
interface WebStream<A> {
  getReader(): unknown;
  pipeTo(destination: { getWriter(): { write(chunk?: A): unknown } }): unknown;
}

/** What an `AsyncView` can read. A Node stream is an async iterable. */
export type AsyncSource<A> = AsyncIterable<A> | WebStream<A> | Iterable<A | PromiseLike<A>>;

/** @internal */
export const RECIPE = Symbol('recipe');

/** @internal A better way to cut than by one more stage, or nothing. */
export type Shortcut = (from: number, to: number) => Recipe | undefined;

/** @internal */
export class Recipe {
  constructor(
    /** With a stage, the recipe of its input. Else a source, or a function that gives one or a promise of one. */
    readonly source: unknown,
    readonly stage: Stage | undefined,
    readonly knownSize: number,
    /** The signals of all its inputs. Any of them ends a traversal, whatever step that has reached. */
    readonly signals: readonly AbortSignal[],
    /** Those of its sources that may not be readable twice. */
    readonly oneShots: Vector<unknown>,
    readonly shortcut?: Shortcut,
  ) {}

  /** This recipe followed by a stage, which may read a second one. */
  through(stage: Stage, operand?: Recipe, shortcut?: Shortcut): Recipe {
    const signals = operand?.signals.length ? [...new Set([...this.signals, ...operand.signals])] : this.signals;
    const oneShots = operand ? this.oneShots.concat(operand.oneShots) : this.oneShots;
    return new Recipe(this, stage, stage.size(this.knownSize), signals, oneShots, shortcut);
  }

  /** A recipe for the source or reader that `open` makes, at each traversal, of this one. */
  derive(open: () => unknown, knownSize = UNKNOWN): Recipe {
    return new Recipe(open, undefined, knownSize, this.signals, this.oneShots);
  }

  until(signal: AbortSignal): Recipe {
    return new Recipe(this.source, this.stage, this.knownSize, [...this.signals, signal], this.oneShots);
  }
}

/** @internal Whether a value has a method. */
export const can = (value: unknown, method: PropertyKey): boolean =>
  typeof typed<Record<PropertyKey, unknown> | undefined>(value)?.[method] === 'function';

/** @internal */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

const isAsync = (source: unknown): boolean => can(source, Symbol.asyncIterator) || can(source, 'getReader');

/** @internal Whether a value can be read. A function may be, and is then not one that gives a source. */
export const isSource = (value: unknown): boolean => can(value, Symbol.iterator) || isAsync(value);

const NONE = Vector.empty();

/** @internal The recipe of a view, or one that just reads any other source. */
export function recipeOf(method: string, source: unknown): Recipe {
  if (source instanceof Recipe) return source;
  const own = typed<{ [RECIPE]?: Recipe } | undefined>(source)?.[RECIPE];
  if (own) return own;
  if (!isSource(source)) refuse(TypeError, method, 'an iterable, an async iterable or a stream', source);
  const oneShots = isAsync(source) || isOneShot(source) ? Vector.of(source) : NONE;
  return new Recipe(source, undefined, knownSizeOf(typed(source)), [], oneShots);
}
