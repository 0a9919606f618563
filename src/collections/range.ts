import { BUILD, CHUNKS, CHUNKS_BACK, type Chunks, EQUALS, SLICE, SPLICE, readAll } from '../combinators/hooks.js';
import { Seq } from '../combinators/seq/seq.js';
import { countSteps, stepped } from '../combinators/sources.js';
import { PlainIterator } from '../core/iterator.js';
import { WIDTH } from '../core/rrb/node.js';
import * as rrb from '../core/rrb/operations.js';
import { MAX_SIZE, checkInteger, checkPositive, checkSize, noElement, notByNew, refuse } from '../values/checks.js';
import { hash } from '../values/hash.js';
import { typed } from '../values/kinds.js';
import { None, type Option, Some } from '../values/option.js';
import { type Ordering, compare } from '../values/ordering.js';
import { WRAP } from './tree-seq.js';
import { Vector } from './vector.js';

const TOKEN = Symbol('token');

/** A `Vector` made from a range with more elements than this computes them when they are read. */
const MOST_AT_ONCE = 2 ** 20;

/**
 * Evenly spaced safe integers, stored as three numbers. A slice or the reverse of a range is a range, and every other
 * result is a `Vector`. Searches for a number, extremes, the sum and the mean are O(1). A `Vector` of more than a million
 * of its elements (from `toVector`, `sorted`, `grouped`, `appended`…) computes them as they are read. Only a piece too
 * long for any `Vector` stays a range.
 *
 * @example
 * Range.exclusive(0, 1e15, 5).drop(2).take(3) // Range(10, 15, 20)
 */
export class Range extends Seq<number, 'Range'> {
  /** @internal */
  declare readonly _start: number;
  /** @internal */
  declare readonly _step: number;
  /** @internal */
  declare readonly _count: number;

  private constructor(token: symbol, start: number, step: number, count: number) {
    super();
    if (token !== TOKEN) notByNew('Range');
    // What cannot be seen is made uniform, so that equal ranges have equal state, which other tools' comparers read.
    this._start = count > 0 ? start + 0 : 0;
    this._step = count > 1 ? step : 1;
    this._count = count > 0 ? count : 0;
  }

  /** O(1). The range with no elements. */
  static empty(): Range {
    return new Range(TOKEN, 0, 1, 0);
  }

  /**
   * O(1). From `start` up to, and without, `end`.
   *
   * @example
   * Range.exclusive(0, 6, 2) // Range(0, 2, 4)
   */
  static exclusive(start: number, end: number, step = 1): Range {
    return new Range(TOKEN, start, step, sizeOf('Range.exclusive', start, end, step, false));
  }

  /**
   * O(1). From `start` up to and with `end`.
   *
   * @example
   * Range.inclusive(3, 1, -1) // Range(3, 2, 1)
   */
  static inclusive(start: number, end: number, step = 1): Range {
    return new Range(TOKEN, start, step, sizeOf('Range.inclusive', start, end, step, true));
  }

  get [Symbol.toStringTag](): 'Range' {
    return 'Range';
  }

  get size(): number {
    return this._count;
  }

  override get(index: number): number | undefined {
    return checkInteger('get', index) >= 0 && index < this._count ? elementOf(this, index) : undefined;
  }

  override lastOption(): Option<number> {
    return this.isEmpty ? None : Some(elementOf(this, this._count - 1));
  }

  override contains(element: number): boolean {
    return positionOf(this, element) >= 0;
  }

  override indexOf(element: number, from = 0): number {
    const index = positionOf(this, element);
    return index >= (checkInteger('indexOf', from) < 0 ? from + this._count : from) ? index : -1;
  }

  override lastIndexOf(element: number, end = Infinity): number {
    const index = positionOf(this, element);
    return index <= (checkInteger('lastIndexOf', end) < 0 ? end + this._count : end) ? index : -1;
  }

  override indexOfSlice(slice: Iterable<number>, from = 0): number {
    checkInteger('indexOfSlice', from);
    const index = startOf('indexOfSlice', this, slice) ?? Math.max(0, from);
    return index >= from && index <= this._count ? index : -1;
  }

  override lastIndexOfSlice(slice: Iterable<number>, end = Infinity): number {
    checkInteger('lastIndexOfSlice', end);
    const index = startOf('lastIndexOfSlice', this, slice) ?? Math.min(this._count, end);
    return index >= 0 && index <= end ? index : -1;
  }

  override min(ordering?: Ordering<number>): number {
    return isNatural(ordering) && this.nonEmpty ? ascending(this).head : super.min(ordering);
  }

  override max(ordering?: Ordering<number>): number {
    return isNatural(ordering) && this.nonEmpty ? ascending(this).last : super.max(ordering);
  }

  override minOption(ordering?: Ordering<number>): Option<number> {
    return isNatural(ordering) ? ascending(this).headOption() : super.minOption(ordering);
  }

  override maxOption(ordering?: Ordering<number>): Option<number> {
    return isNatural(ordering) ? ascending(this).lastOption() : super.maxOption(ordering);
  }

  override mean(): number {
    return this.isEmpty ? noElement('mean') : (this._start + this.last) / 2;
  }

  /** The sum is exact wherever it is a safe integer, and otherwise the nearest double. */
  override sum(): number {
    const count = BigInt(this._count);
    return Number(count * BigInt(this._start) + (count * (count - 1n) * BigInt(this._step)) / 2n);
  }

  override distinct(): Vector<number> {
    return vectorOf('distinct', this);
  }

  override toVector(): Vector<number> {
    return vectorOf('toVector', this);
  }

  override sorted(ordering?: Ordering<number>): Vector<number> {
    return isNatural(ordering) ? vectorOf('sorted', ascending(this)) : super.sorted(ordering);
  }

  override grouped(size: number): Vector<Vector<number>> {
    return windows('grouped', this, size, size);
  }

  override sliding(size: number, step = 1): Vector<Vector<number>> {
    return windows('sliding', this, size, step);
  }

  override reverse(): Range {
    return new Range(TOKEN, elementOf(this, this._count - 1), -this._step, this._count);
  }

  /** No other sequence can be as long as the longest ranges, so they need not be read to be hashed. */
  override hashCode(): number {
    return this._count > MAX_SIZE ? hash([this._start, this._step, this._count]) : super.hashCode();
  }

  [Symbol.iterator](): IterableIterator<number> {
    return new RangeIterator(this._start, this._step, this._count);
  }

  /** @internal */
  [CHUNKS](): Chunks<number> {
    const step = this._step;
    let left = this._count;
    let next = this._start;
    return () => {
      if (left === 0) return undefined;
      const chunk = new Array<number>(Math.min(left, WIDTH));
      let element = next;
      for (let i = 0; i < chunk.length; i++, element += step) chunk[i] = element;
      next = element;
      left -= chunk.length;
      return chunk;
    };
  }

  /** @internal */
  [CHUNKS_BACK](): Chunks<number> {
    return this.reverse()[CHUNKS]();
  }

  /** @internal */
  [BUILD](elements: unknown[]): unknown {
    return Vector.empty()[BUILD](elements);
  }

  /** @internal */
  override [SLICE](from: number, to: number): Range {
    const count = Math.min(to, this._count) - from;
    if (count === this._count || this.isEmpty) return this;
    return count > 0 ? new Range(TOKEN, elementOf(this, from), this._step, count) : Range.empty();
  }

  /** @internal */
  override [SPLICE]<Result>(method: string, from: number, count: number, elements: Iterable<unknown>): Result {
    return vectorOf(method, this)[SPLICE](method, from, count, elements);
  }

  /** @internal Two elements fix a range, so nothing more is read of another one. */
  override [EQUALS](other: Iterable<unknown>): boolean {
    const range = other as Range;
    if (range[Symbol.toStringTag] !== 'Range') return super[EQUALS](other);
    return this.size === range.size && this.get(0) === range.get(0) && this.get(1) === range.get(1);
  }
}

const elementOf = (range: Range, index: number): number => stepped(range._start, range._step, index);

const isNatural = (ordering: unknown): boolean => ordering === undefined || ordering === compare;
const ascending = (range: Range): Range => (range._step > 0 ? range : range.reverse());

/** The index of a number, or -1. The distance to it may be too great for a double, hence bigints. */
function positionOf(range: Range, element: number): number {
  if (!Number.isSafeInteger(element)) return -1;
  const distance = element - range._start;
  const index = Number.isSafeInteger(distance)
    ? Math.round(distance / range._step) + 0
    : Number((BigInt(element) - BigInt(range._start)) / BigInt(range._step));
  return range.get(index) === element ? index : -1;
}

/** The one index at which a slice can start, since no element repeats, or -1. Nothing for an empty slice. */
function startOf(method: string, range: Range, slice: Iterable<number>): number | undefined {
  const pattern = readAll(method, slice);
  if (pattern.length === 0) return undefined;
  const index = positionOf(range, pattern[0]!);
  return index >= 0 && range.startsWith(pattern, index) ? index : -1;
}

const tabulated = <A>(size: number, at: (index: number) => A, whenRead: boolean): Vector<A> =>
  whenRead && size > WIDTH ? Vector.empty()[WRAP](rrb.computed(size, at)) : Vector.tabulate(size, at);

const vectorOf = (method: string, range: Range, whenRead = range._count > MOST_AT_ONCE): Vector<number> =>
  tabulated(checkSize(method, range._count), (index) => elementOf(range, index), whenRead);

/** A short last window counts only if it has an element that no other has. */
function windows(method: string, range: Range, size: number, step: number): Vector<Vector<number>> {
  const total = range._count;
  size = Math.min(checkPositive(method, size), total);
  step = Math.min(checkPositive(method, step), total || 1);
  const count = checkSize(method, Math.min(Math.ceil(total / step), Math.ceil((total - size) / step) + 1));
  const whenRead = count * size > MOST_AT_ONCE;
  const windowAt = (index: number): Vector<number> => {
    const window = range[SLICE](index * step, index * step + size);
    return size > MAX_SIZE ? typed(window) : vectorOf(method, window, whenRead);
  };
  return tabulated(count, windowAt, whenRead);
}

class RangeIterator extends PlainIterator<number> {
  constructor(
    private element: number,
    private readonly step: number,
    private left: number,
  ) {
    super();
  }

  next(): IteratorResult<number, undefined> {
    const { element } = this;
    const done = this.left === 0;
    if (!done) {
      this.left--;
      this.element += this.step;
    }
    return { done, value: done ? undefined : element } as IteratorResult<number, undefined>;
  }
}

function sizeOf(method: string, start: number, end: number, step: number, inclusive: boolean): number {
  const size = countSteps(method, start, end, step, inclusive);
  return Number.isSafeInteger(size) ? size : refuse(RangeError, method, 'a range of at most 2^53 - 1 elements', size);
}
