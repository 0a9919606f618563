/**
 * Who owns a source, from when, and how it is closed. `docs/async.md` states the rule under "Ownership".
 *
 * `adoption.ts` keeps a waiting source's error. A source that is being read is closed by its `Reader`. This file closes
 * those that a traversal owns and never reaches.
 */
import { each } from '../../combinators/hooks.js';
import { typed } from '../../values/kinds.js';
import { adopt, holdOutput, onceFulfilled, releaseOutput } from './adoption.js';
import { cancel } from './cancellable.js';
import type { Patience } from './patience.js';
import { begun, readerOf } from './readers.js';
import { type Listed, listedIn, recipeIn } from './recipe.js';
import { can, ignore, isObject, isOpen, isThenable } from './sources.js';

/** The sources that a caller's test has turned away, which makes them the caller's again. */
const spared = new WeakSet<object>();

/** @internal Stands, among the things that a recipe owns, for the elements that its `flatten` is going to read. */
export class ListedSources {
  constructor(readonly elements: Iterable<unknown>) {}
}

/** Whether a value is a stream, an iterator or a view of one, that nobody has read or closed. */
const isUnread = (value: object): boolean =>
  recipeIn(value)?.inputs.owned.exists((owned) => !begun.has(typed(owned))) ?? (isOpen(value) && !begun.has(value));

/**
 * @internal Closes whatever is unread among some values, in the views among them, and in what their promises give. Their
 * turn never came, so their errors are dropped. It gives a promise only if there is something to wait for.
 */
export function discard(values: Iterable<unknown>, patience: Patience): Promise<unknown> | undefined {
  const closings: Promise<unknown>[] = [];
  const close = async (source: unknown): Promise<unknown> => readerOf(source).close('idle', patience);
  const groups = [values];
  for (const group of groups) {
    each(group, (value) => {
      if (!isObject(value) || begun.has(value) || spared.has(value)) return;
      const inner = value instanceof ListedSources ? value.elements : recipeIn(value)?.inputs.owned;
      if (inner) groups.push(inner);
      else if (isThenable(value)) onceFulfilled(value, (source) => discard([source], patience));
      else if (isUnread(value)) {
        cancel(value);
        closings.push(close(value).catch(ignore));
      }
    });
  }
  return closings.length > 0 ? Promise.all(closings) : undefined;
}

/** The sources that async calls have given, and that were handed on. A later call may give the same one. */
const handedOn = new WeakSet<object>();

/** @internal */
export function handOn(result: unknown): void {
  if (isObject(result) && isOpen(result)) handedOn.add(result);
}

/**
 * @internal Whether nobody else can be taken to know of what a call gave for an element, so that dropping it would leak
 * it. What is part of the element was there before, and what can be written to, as a socket can, has another end.
 */
export function isOrphan(result: unknown, element: unknown): boolean {
  if (!isObject(result) || !isUnread(result) || handedOn.has(result) || can(result, 'write')) return false;
  return result !== element && !(isObject(element) && Object.values(element).includes(result));
}

/** Adopts an element that is going to be read as a source. */
function prepare(element: unknown): void {
  if (isThenable(element)) onceFulfilled(element, adopt);
  else adopt(element);
}

/** @internal Adopts a listed source for a new view, whose it then is even if an earlier one has spared it. */
export function claim(source: unknown): void {
  spared.delete(typed(source));
  prepare(source);
}

/**
 * @internal Belongs to a step that reads its elements as sources, during one traversal. The steps before it report here
 * each element that will not reach it, or not yet. When the step ends, it closes those that are still unread.
 */
export class Custody {
  private held: Set<object> | undefined = undefined;
  private closed = false;
  /** The element that reached the step last. The step may end before that is opened. */
  private current: unknown = undefined;

  constructor(
    private readonly patience: Patience,
    /** The custody of the elements that the step passes on, if they are sources in their turn. */
    private readonly next: Custody | undefined,
    /** True for `flatten`. What a function does with its elements is not known, until it gives one back. */
    private isActive: boolean,
    /** What the step's input is known to hold. */
    private readonly listed: Listed,
  ) {}

  /** The step has made a source of an element. */
  reached(element: unknown, source: unknown): void {
    if (!isObject(element)) return;
    this.current = element;
    this.held?.delete(element);
    if (this.isActive) return;
    this.isActive = source === element || !!recipeIn(source)?.inputs.owned.exists((owned) => owned === element);
    if (this.isActive) this.expectAll(this.listed);
    else releaseOutput(element);
  }

  /** An element has to wait. */
  expect(element: unknown): void {
    if (this.isActive) prepare(element);
    else holdOutput(element);
  }

  expectAll(elements: Listed): void {
    if (elements && this.isActive) each(elements, prepare);
  }

  /** An element is held back, cut off or dropped. */
  readonly take = (element: unknown): void => {
    if (!this.isActive || !isObject(element) || (element === this.current && this.closed)) return;
    if (isThenable(element)) return onceFulfilled(element, this.take);
    adopt(element);
    this.next?.takeAll(listedIn(element));
    if (!isUnread(element)) return;
    if (this.closed) void discard([element], this.patience);
    else (this.held ??= new Set()).add(element);
  };

  takeAll(elements: Listed): void {
    if (elements && this.isActive) each(elements, this.take);
  }

  /** A caller's test has turned an element away. */
  spare(element: unknown): void {
    if (!isObject(element) || !isUnread(element)) return;
    spared.add(element);
    releaseOutput(element);
    this.held?.delete(element);
  }

  close(): Promise<unknown> | undefined {
    this.takeAll(this.listed);
    this.held?.delete(typed(this.current));
    this.closed = true;
    return this.held && discard(this.held, this.patience);
  }
}
