/**
 * A *fold* is a terminal operation as data: how to start, a step, and how to finish. Each is written once, and driven by
 * whatever has the elements: `drive`, below, for a strict or lazy collection, and `AsyncView` for a stream.
 *
 * A step takes a *chunk*, an array of one or more neighbouring elements, so that the tight loop is in the fold itself. Its elements
 * all go to the first of `states`, unless `aggregateBy` is folding many groups at once. Then `groups` has, for each element,
 * the index of its state. A step that needs no more elements returns true, and ignores any that still come.
 *
 * A step calls its callbacks for an element before it changes a state. So an async driver can break a step off at a
 * promise, and repeat it once that has settled.
 */
import { MAX_SIZE, checkFinite, checkSize, noElement } from '../../values/checks.js';
import { None, type Option, Some } from '../../values/option.js';
import { knownSizeOf } from '../../values/protocol.js';
import { CHUNKS, type Hooked, OPEN } from '../hooks.js';
import { type Skip, isSkip } from '../stage.js';
import { Recipe, recipeOf } from '../traversal/recipe.js';
import { Traversal } from '../traversal/traversal.js';

// What a fold needs of its source, which decides the sources that are refused before they are read.
/** It may stop early, so any source will do. */
export const SEARCHES = 0;
/** It reads to the end, so the source must have one. */
export const READS = 1;
/** It holds the elements, so a collection must be able to. */
export const HOLDS = 2;

export type Groups = readonly number[] | undefined;

export class Fold<A, Result, State = unknown> {
  constructor(
    /** The public method, for error messages. */
    readonly method: string,
    readonly reach: number,
    readonly start: () => State,
    readonly step: (chunk: readonly A[], states: readonly State[], groups?: Groups) => unknown,
    readonly result: (state: State, method: string) => Result,
  ) {}
}

/** Makes a fold, and hides the type of its state. */
export const fold = <A, Result, State>(...parts: ConstructorParameters<typeof Fold<A, Result, State>>) =>
  new Fold(parts[0], parts[1], parts[2], parts[3], parts[4]) as Fold<A, Result>;

/** The state that the element at an index of the chunk goes to. */
export const stateFor = <State>(states: readonly State[], groups: Groups, index: number): State =>
  states[groups === undefined ? 0 : groups[index]!]!;

/** For a loop that keeps a state in locals: up to which index the elements from this one on are known to share it. */
export const endFor = (groups: Groups, index: number): number => (groups === undefined ? MAX_SIZE : index + 1);

/** Refuses a source of a known size that a fold could not get through. */
export function checkReach({ method, reach }: Pick<Fold<never, unknown>, 'method' | 'reach'>, size: number): void {
  if (reach === HOLDS) checkSize(method, size);
  else if (reach === READS) checkFinite(method, size);
}

/** The state of a fold that may end with no element, and the three ways to report that. */
export interface Found<A> {
  value: A | Skip;
}
export type Report<A, Result> = (state: Found<A>, method: string) => Result;
export const demanded = <A>({ value }: Found<A>, method: string): A => (isSkip(value) ? noElement(method) : value);
export const optional = <A>({ value }: Found<A>): Option<A> => (isSkip(value) ? None : Some(value));
export const orUndefined = <A>({ value }: Found<A>): A | undefined => (isSkip(value) ? undefined : value);

/**
 * Runs a fold over any iterable or recipe, by the fastest way that it has. The signature of the public method says what
 * the elements and the result are.
 */
export function drive<Result>(source: Hooked<unknown> | Recipe, terminal: Fold<never, unknown>): Result {
  const { method, reach, step } = terminal;
  if (reach !== SEARCHES && !(source instanceof Recipe)) {
    checkReach(terminal, knownSizeOf(source));
    // Only once a deferred source is open is its size known.
    if (reach === HOLDS && source[OPEN]) checkReach(terminal, knownSizeOf((source = source[OPEN]())));
  }
  const states = [terminal.start()];
  const chunks = (source as Hooked<never>)[CHUNKS]?.();
  if (chunks) for (let chunk; (chunk = chunks()) && (chunk.length === 0 || step(chunk, states) !== true););
  else {
    const recipe = source instanceof Recipe ? source : (recipeOf(source) ?? new Recipe(source));
    const traversal = new Traversal(recipe, step, states, method);
    if (traversal.run()) traversal.unwind(0);
  }
  return terminal.result(states[0], method) as Result;
}
