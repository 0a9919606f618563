import { each } from '../../combinators/hooks.js';
import { checkFunction } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { type Signal, isAsync, isList, isObject, isOpen, isThenable, tagOf } from './sources.js';

/**
 * The controller of each call, by the promise or source that the call gave. So the driver calls a cancellable function
 * like any other, and needs only to hand `cancel` what it has stopped waiting for.
 */
const controllers = new WeakMap<object, AbortController>();

/** Whether work may still be going on behind a value, or may start when it is read. */
const isLive = (value: unknown): boolean =>
  isObject(value) &&
  (isThenable(value) || isAsync(value) || isOpen(value) || tagOf(value) === 'View' || tagOf(value) === 'LazyList');

/** A list of plain values is the end of its call's work, and one of them may still need the signal, as a response does. */
const holdsLive = (value: unknown): boolean => isList(value) && each(value, isLive);

/**
 * O(1). Gives each call of an `AsyncView`'s callback a signal of its own, before the other arguments. The signal aborts
 * if the traversal ends, or leaves that step, before it has taken the call's result or read to its end the source that
 * the call gave.
 *
 * @example
 * const signals: AbortSignal[] = [];
 * const lookUp = cancellable((signal, id: number) => (signals.push(signal), id > 1 ? id : new Promise<number>(() => {})));
 * await AsyncView.of(1, 2).mapUnordered(2, lookUp).head // 2
 * signals.map((signal) => signal.aborted) // [true, false]
 */
export function cancellable<Args extends unknown[], Result>(
  f: (signal: Signal, ...args: Args) => Result,
): (...args: Args) => Result {
  checkFunction('cancellable', f);
  return (...args) => {
    const controller = new AbortController();
    const marked = (value: unknown): unknown => {
      if (isLive(value) || holdsLive(value)) controllers.set(typed(value), controller);
      return value;
    };
    const result = f(controller.signal, ...args);
    return typed(marked(isThenable(result) ? Promise.resolve(result).then(marked) : result));
  };
}

/** @internal */
export const isCancellable = (result: unknown): boolean => controllers.has(typed(result));

/** @internal Aborts the signal of the call that gave a promise or a source, if it has one. */
export const cancel = (result: unknown): void => controllers.get(typed(result))?.abort();
