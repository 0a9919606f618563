/**
 * A stage is a streaming operation as data: what to do with each element, and at the start and the end.
 *
 * Each is written once (see `stages/`), and run by whichever driver the receiver has: `drain`, below, for a strict
 * collection, and others for `View`, `LazyList` and `AsyncView`. A driver, and not the stage, calls the user's function.
 * That is what lets one driver fuse calls, another put them off, and a third await them.
 */
import { Collector } from '../core/rrb/collector.js';
import { checkIterable, checkSize } from '../values/checks.js';
import { UNKNOWN, knownSizeOf } from '../values/protocol.js';
import { each } from './hooks.js';

/** Stands for "no element". */
export const SKIP: unique symbol = Symbol('skip');
export type Skip = typeof SKIP;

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

/** The driver for strict collections: runs a stage over a whole source at once. */
export function drain(source: Iterable<unknown>, stage: Stage): Collector<unknown> {
  const { method } = stage;
  checkSize(method, stage.size(knownSizeOf(source)));
  const output = new Collector();
  const emit = (element: unknown): unknown => output.add(element);
  const emitAll = (elements: Iterable<unknown>): void => {
    checkSize(method, output.size + knownSizeOf(checkIterable(method, elements)));
    each(elements, emit);
  };
  const run = new Run(stage);
  try {
    emitAll(run.first ?? []);
    if (!run.done) {
      each(source, (element) => {
        const { spreads } = run;
        const result = run.apply(element);
        if (result !== SKIP) (spreads ? emitAll : emit)(result as Iterable<unknown>);
        return run.done;
      });
    }
    if (!run.done) emitAll(run.end?.() ?? []);
    return output;
  } finally {
    run.close?.();
  }
}
