/** The first half of the rule in `ownership.ts`: a source that fails before its turn must not end the process. */
import { each } from '../../combinators/hooks.js';
import { familyOf, knownSizeOf } from '../../values/protocol.js';
import { type Failure, type NodeStream, can, ignore, isList, isNodeStream, isObject, isReadline } from './sources.js';

/** @internal The Node streams that are listened to, each with its first error, which its reader will throw. */
export const earlyFailures = new WeakMap<object, Failure>();

/** @internal A `readline` interface gives its lines and its end to nobody, unless it has an iterator already. */
export const earlyIterators = new WeakMap<object, AsyncIterator<unknown>>();

/** As `can`, but by a fixed name, which is faster: every element is asked this. */
function mayEmit(value: Record<PropertyKey, unknown>): boolean {
  try {
    return typeof value['on'] === 'function';
  } catch {
    return false;
  }
}

/** @internal Keeps the error of a stream, which would end the process if nobody listened. Other values cost one look-up. */
export function guard(value: unknown): void {
  if (!isObject(value) || !mayEmit(value) || earlyFailures.has(value)) return;
  if (!isNodeStream(value) && !isReadline(value)) return;
  earlyFailures.set(value, undefined);
  value.on('error', (error) => earlyFailures.set(value, earlyFailures.get(value) ?? [error]));
}

/**
 * @internal Calls `f` with the value of a promise of any realm, and marks its rejection as handled. Awaiting it still
 * throws. Any other thenable is left alone, since its `then` may be what starts its work.
 */
export function onceFulfilled(thenable: unknown, f: (value: unknown) => unknown): void {
  try {
    void Promise.prototype.then.call(thenable, f, ignore);
  } catch {
    // It is no promise.
  }
}

function adoptElement(element: unknown): void {
  if (!isObject(element)) return;
  if (typeof element['then'] === 'function') onceFulfilled(element, guard);
  else guard(element);
}

/** The long collections that have been looked through. They cannot change, so a second view of one costs O(1). */
const adopted = new WeakSet<object>();
const LONG = 32;

/** @internal Makes a value that is going to be read as a source safe to leave waiting. */
export function adopt(source: unknown): void {
  if (isList(source)) {
    if (adopted.has(source)) return;
    if (familyOf(source) && knownSizeOf(source) > LONG) adopted.add(source);
    return void each(source, adoptElement);
  }
  guard(source);
  holdOutput(source);
  if (isReadline(source) && !earlyIterators.has(source)) earlyIterators.set(source, source[Symbol.asyncIterator]());
}

const isSocket = (source: unknown): source is NodeStream => isNodeStream(source) && can(source, 'ref');

/** @internal Node throws away a child process's output when it exits, unless somebody is waiting to read that. */
export function holdOutput(source: unknown): void {
  if (!isSocket(source) || source.readableFlowing !== null) return;
  source.on('readable', ignore);
  source.on('newListener', yieldToOthers);
}

function yieldToOthers(this: unknown, event: unknown): void {
  if (event === 'data') releaseOutput(this);
}

/** @internal Lets a stream flow again, for whoever reads it in the view's place. */
export function releaseOutput(source: unknown): void {
  if (!isSocket(source)) return;
  source.removeListener('newListener', yieldToOthers);
  source.removeListener('readable', ignore);
}
