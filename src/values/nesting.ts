/**
 * Recursion into nested data. It is bounded, so that it ends with a clear error and never with a stack overflow, and it
 * does not work a part out again each time that it meets it, so that shared parts do not take exponential time.
 *
 * A *walk* is an outermost call of `descend` with all the calls inside it. Its state is shared, because the recursion
 * also passes through users' `equals` and `hashCode` methods.
 */

const MOST_NESTING = 1000;

/** The first levels are only counted. A cycle shows itself by reaching the limit, so shallow data never pays for one. */
const UNRECORDED = 8;

/** A part that takes less work than this is worked out again, so small data never pays for a table. */
const WORTH_REMEMBERING = 500;

type Table<V> = Map<unknown, V>;

/** The value at each level past the unrecorded ones. */
const path: unknown[] = [];

/** The steps that a stack overflow is cutting short, innermost first. */
const interrupted: (() => unknown)[] = [];

const walk = {
  depth: 0,
  open: false,
  /** About how many values the walk has read. */
  work: 0,
  /** By the step and its two arguments. They last only as long as the walk, since arrays and records may change. */
  results: undefined as Table<Table<Table<unknown>>> | undefined,
};

/** Goes one level down. Use: `enter(method, value); try { … } finally { leave(); }` */
export function enter(method: string, value: unknown): void {
  if (walk.depth >= UNRECORDED) record(method, value);
  walk.depth++;
}

export function leave(): void {
  if (--walk.depth === 0 && path.length > 0) path.length = 0;
}

function record(method: string, value: unknown): void {
  if (walk.depth >= MOST_NESTING) {
    throw new Set(path).size < path.length
      ? new TypeError(`${method}: the data is cyclic`)
      : new RangeError(`${method}: the data is nested deeper than ${MOST_NESTING} levels`);
  }
  path[walk.depth - UNRECORDED] = value;
}

/** Whether a tuple can be read without `descend`, as most keys can: it is short, holds no object, and is near the top. */
export function isFlat(tuple: readonly unknown[]): boolean {
  if (tuple.length > 16 || walk.depth >= UNRECORDED) return false;
  for (let i = 0; i < tuple.length; i++) if (typeof tuple[i] === 'object') return false;
  return true;
}

/** A step tells how many values it is about to read. */
export function spend(work: number): void {
  if (walk.open) walk.work += Math.min(work, WORTH_REMEMBERING);
}

/** Gives `step(a, b)`, one level down. */
export function descend<A, B, Result>(method: string, step: (a: A, b: B) => Result, a: A, b: B): Result {
  const known = walk.results && recall(step, a, b);
  if (known !== undefined) return known as Result;
  const { depth, open, work } = walk;
  enter(method, a);
  walk.open = true;
  try {
    const result = step(a, b);
    if (open && ++walk.work - work > WORTH_REMEMBERING) remember(step, a, b, result);
    return result;
  } catch (error) {
    if (!isOverflow(error)) throw error;
    interrupted.push(retry(depth + 1, step, a, b));
    if (open) throw error;
    return resume(error) as Result;
  } finally {
    // An inner step makes no call here, as there may be no stack left for one.
    walk.depth = open ? depth : depth + 1;
    if (!open) {
      leave();
      end();
    }
  }
}

const recall = (step: unknown, a: unknown, b: unknown): unknown => walk.results!.get(step)?.get(a)?.get(b);

const within = <V>(table: Table<Table<V>>, key: unknown): Table<V> =>
  table.get(key) ?? table.set(key, new Map()).get(key)!;

function remember(step: unknown, a: unknown, b: unknown, result: unknown): unknown {
  within(within((walk.results ??= new Map()), step), a).set(b, result);
  return result;
}

const isOverflow = (error: unknown): boolean =>
  error instanceof Error && (error.name === 'InternalError' || error.message.startsWith('Maximum call stack'));

const retry =
  <A, B>(depth: number, step: (a: A, b: B) => unknown, a: A, b: B) =>
  () => {
    walk.depth = depth;
    return remember(step, a, b, step(a, b));
  };

/**
 * A level can take any amount of stack: a set finds its elements through a trie, and a user's method may do anything. So
 * the stack may end before the limit does. The steps that it cut short are then run again from here, the innermost
 * first, and each finds the result of the one before remembered.
 */
function resume(overflow: unknown): unknown {
  const waiting = interrupted.splice(0).reverse();
  let result;
  for (let overflows = 0; waiting.length > 0;) {
    try {
      result = waiting.at(-1)!();
      waiting.pop();
    } catch (error) {
      const inner = interrupted.splice(0).reverse();
      if (!isOverflow(error)) throw error;
      // With no step inside it to start from, or none that helps, the recursion is not that of the data.
      if (inner.length === 0 || ++overflows > MOST_NESTING) throw overflow;
      waiting.push(...inner);
    }
  }
  return result;
}

function end(): void {
  walk.open = false;
  walk.work = 0;
  walk.results = undefined;
}

export const isWalking = (): boolean => walk.open;

/** Runs code that a walk sets off but that is no part of it, as a lazy cell's is. Such code may change what it compares. */
export function apart<A, Result>(run: (argument: A) => Result, argument: A): Result {
  const { open, work, results } = walk;
  end();
  try {
    return run(argument);
  } finally {
    Object.assign(walk, { open, work, results });
  }
}
