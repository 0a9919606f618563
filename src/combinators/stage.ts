/**
 * A stage is a streaming operation as data: what to do with each element, and at the start and the end.
 *
 * Each is written once (see `stages/`), and run by whichever driver the receiver has: `traversal/` for a strict
 * collection or a `View`, and others for `LazyList` and `AsyncView`. A driver, and not the stage, calls the user's function.
 * That is what lets one driver fuse calls, another put them off, and a third await them.
 */
import { UNKNOWN } from '../values/protocol.js';

/** Stands for "no element". */
export const SKIP: unique symbol = Symbol('skip');
export type Skip = typeof SKIP;
export const isSkip = (value: unknown): value is Skip => value === SKIP;

// What a stage does with an element `x`.
/** Passes on `call(x)`. */
export const MAP = 0;
/** Passes on `x` if `call(x)` is truthy. */
export const FILTER = 1;
/** Passes on `step(x, call?.(x))`, unless that is `SKIP`. */
export const STEP = 2;
/** Passes on `x`. */
export const PASS = 3;

/** Stages do not track element types: the signatures of the public methods do. */
export type Callback = (element: never) => unknown;

/** Of most stages it is only known that they never reach the end of an endless input. */
const unknownOrEndless = (input: number): number => (input === Infinity ? input : UNKNOWN);

export class Stage {
  constructor(
    /** The public method, for error messages. */
    readonly method: string,
    readonly op: number,
    readonly call?: Callback,
    /** Sets up the state of one traversal. */
    readonly start?: (run: Run, operand: Iterable<unknown>) => void,
    /** The known size of the output, given that of the input. */
    readonly size = unknownOrEndless,
    /** Whether what it passes on are iterables, whose elements go on in their place. */
    readonly spreads = false,
    /** A second input. No closure holds it, so a `LazyList` can let go of what it has walked. */
    readonly operand?: Iterable<unknown>,
  ) {}
}

/** A stage during one traversal. */
export class Run {
  readonly method: string;
  /** A step may change it to `PASS`, once it has nothing left to do. */
  op: number;
  spreads: boolean;
  call: ((element: unknown) => unknown) | undefined;
  step: ((element: unknown, result: unknown) => unknown) | undefined = undefined;
  /**
   * While the stage reads straight from a source, the elements that come next: those of `chunk` from `index` on. A step
   * that needs no callback for them may use several up at once, by moving `index`.
   */
  ahead: { readonly chunk: readonly unknown[]; index: number } | undefined = undefined;
  /** Elements to pass on before the input is touched. */
  first: Iterable<unknown> | undefined = undefined;
  /** Gives elements to pass on after the input has ended. It is not called if the stage is `done`. */
  end: (() => Iterable<unknown> | undefined) | undefined = undefined;
  /** Releases the operand. Calling it again does nothing. */
  close: (() => void) | undefined = undefined;
  /** Set when the stage wants no more input. */
  done = false;
  /** For a driver that chains runs: the one downstream, and the driver's own bookmark. */
  next: Run | undefined = undefined;
  depth = 0;

  constructor({ method, op, call, spreads, start, operand }: Stage) {
    this.method = method;
    this.op = op;
    this.spreads = spreads;
    this.call = call as Run['call'];
    start?.(this, operand!);
  }

  /** What to pass on for an element, or `SKIP`. */
  apply(element: unknown): unknown {
    const { op, call } = this;
    if (op === PASS) return element;
    const result = call?.(element);
    return op === MAP ? result : op === FILTER ? (result ? element : SKIP) : this.step!(element, result);
  }
}
