/**
 * Drives the folds of `combinators/folds/`, which know nothing of promises, with callbacks that may give them.
 *
 * A callback that a step calls once for every element is called *ahead* of the step, and the step finds its result ready.
 * For any other, as in `aggregate`, the step is *replayed*: it is broken off at a promise, and run again once that has
 * settled, while a log answers for the calls that have been made.
 */
import { Fold, type Found, checkReach } from '../../combinators/folds/fold.js';
import { identity } from '../../combinators/hooks.js';
import { SKIP, STEP, Stage, isSkip } from '../../combinators/stage.js';
import { checkFunction } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { UNKNOWN } from '../../values/protocol.js';
import { AsyncStage, type Link } from './frames.js';
import type { Recipe } from './recipe.js';
import { ignore, isThenable } from './sources.js';
import { Traversal } from './traversal.js';

type AnyFold = Fold<never, unknown>;
type Call = (...args: unknown[]) => unknown;

/** @internal Makes a fold, whose callbacks it has passed through a feeder. */
export type MakeFold = (feeder: Feeder) => AnyFold;

/** In the log, a call or a part that has begun and not ended. Thrown, it breaks a step off. */
const PENDING = Symbol('pending');

/** @internal Feeds one fold, during one traversal. */
export class Feeder {
  private readonly fold: AnyFold;
  private readonly states: unknown[];
  private readonly chunk: unknown[] = [undefined];
  private readonly early: Call[] = [];
  /** For the present element, the results of the early calls and then of the step's own. Only `logged` of them count. */
  private readonly log: unknown[] = [];
  private logged = 0;
  /** Where in the log the step stands. */
  private position = 0;
  private promise: unknown = undefined;

  constructor(make: MakeFold) {
    this.fold = make(this);
    this.states = [this.fold.start()];
  }

  /** For a callback that gets every element, alone. What is no function is left for the fold to refuse. */
  ahead(f: unknown): never {
    if (typeof f !== 'function') return typed(f);
    const index = this.early.push(typed(f)) - 1;
    return typed(() => this.log[index]);
  }

  /** As `ahead`, for the function of a fold that carries one running value. */
  reducer(f: unknown): never {
    if (typeof f !== 'function') return typed(f);
    return this.ahead((element: unknown) => {
      const { value } = this.states[0] as Found<unknown>;
      return isSkip(value) ? element : f(value, element);
    });
  }

  /** For any callback. */
  readonly replayed = <F>(method: string, f: F): F => {
    const call = typed<Call>(checkFunction(method, f));
    return typed((...args: unknown[]) => {
      const at = this.position++;
      if (at < this.logged) return this.log[at];
      const result = call(...args);
      if (!isThenable(result)) return (this.log[this.logged++] = result);
      this.promise = result;
      throw PENDING;
    });
  };

  /** For each of several folds that run side by side. One that has taken the element must not take it again. */
  readonly part = ({ method, reach, start, step, result }: AnyFold): AnyFold =>
    new Fold(
      method,
      reach,
      start,
      (chunk: readonly never[], states, groups) => {
        const at = this.position++;
        if (at === this.logged) this.log[this.logged++] = PENDING;
        if (this.log[at] === PENDING) {
          this.log[at] = step(chunk, states, groups);
          this.position = this.logged = at + 1;
        }
        return this.log[at];
      },
      result,
    );

  /** Makes a link feed the fold, and be done when the fold is. */
  attach(link: Link): void {
    link.call = (element) => ((this.chunk[0] = element), (this.logged = 0), this.proceed());
    link.resume = (value) => ((this.log[this.logged++] = value), this.proceed());
    link.step = (_, isDone) => ((link.done = isDone === true), SKIP);
    link.admit = (size) => this.admit(size);
  }

  admit(size: number): void {
    checkReach(this.fold, size);
  }

  result<Result>(): Result {
    return typed(this.fold.result(this.states[0], this.fold.method));
  }

  /** Goes on with the present element. Gives what the step gives, or the promise that has to be waited for first. */
  private proceed(): unknown {
    const { early, chunk } = this;
    while (this.logged < early.length) {
      const call = early[this.logged]!;
      const result = call(chunk[0]);
      if (isThenable(result)) return result;
      this.log[this.logged++] = result;
    }
    this.position = early.length;
    try {
      return this.fold.step(typed(chunk), this.states);
    } catch (error) {
      if (error === PENDING) return this.promise;
      throw error;
    }
  }
}

const feeding = (prepare: (link: Link) => void, size: Stage['size']): Stage =>
  new AsyncStage(new Stage('fold', STEP, undefined, undefined, size), prepare);

/** @internal Runs a terminal. A bad argument, or a source known to be too large, is refused before a traversal begins. */
export async function folded<Result>(input: Recipe, make: MakeFold): Promise<Result> {
  const feeder = new Feeder(make);
  feeder.admit(input.knownSize);
  await new Traversal(input.through(feeding((link) => feeder.attach(link), identity))).run(ignore);
  return feeder.result();
}

/** @internal A stage that passes on the array or recipe that a fold makes of all its input. */
export const refolding = (input: Recipe, make: MakeFold, size = UNKNOWN): Stage =>
  feeding(
    (link) => {
      const feeder = new Feeder(make);
      feeder.admit(input.knownSize);
      feeder.attach(link);
      link.end = () => feeder.result();
    },
    () => size,
  );

/** @internal As `folded`, for a fold whose one callback gets every element. */
export const foldedBy = <Result>(input: Recipe, make: (f: never) => AnyFold, f: unknown): Promise<Result> =>
  folded(input, (feeder) => make(feeder.ahead(f)));
