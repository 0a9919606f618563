/**
 * Bounds recursion into nested data, so that it ends with a clear error and never with a stack overflow.
 *
 * The path is shared state because the recursion also passes through users' `equals` and `hashCode` methods.
 * Use: `enter(method, value); try { … } finally { leave(); }`
 */

const MOST_NESTING = 1000;

const path: unknown[] = [];

export function enter(method: string, value: unknown): void {
  if (path.length >= MOST_NESTING) {
    // A cycle shows itself by reaching the limit, so shallow data never pays for looking for one.
    throw path.includes(value)
      ? new TypeError(`${method}: the data is cyclic`)
      : new RangeError(`${method}: the data is nested deeper than ${MOST_NESTING} levels`);
  }
  path.push(value);
}

export function leave(): void {
  path.pop();
}
