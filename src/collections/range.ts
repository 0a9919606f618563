import { BUILD, CHUNKS, CHUNKS_BACK, type Chunks, EQUALS, SLICE, SPLICE, holdable } from '../combinators/hooks.js';
import { Seq } from '../combinators/seq/seq.js';
import { countSteps, stepped, tabulated } from '../combinators/sources.js';
import { MAX_SIZE, notByNew, refuse } from '../values/checks.js';
import { hash } from '../values/hash.js';
import type { Option } from '../values/option.js';
import { Vector } from './vector.js';

const START = Symbol('start');
const STEP = Symbol('step');
const COUNT = Symbol('count');

/**
 * Evenly spaced safe integers, stored as three numbers. A slice or the reverse of a range is a range, and every other
 * result is a `Vector`.
 *
 * @example
 * Range.exclusive(0, 1e15, 5).drop(2).take(3) // Range(10, 15, 20)
 */
export class Range extends Seq<number, 'Range'> {
  /** @internal */
  declare readonly [START]: number;
  /** @internal */
  declare readonly [STEP]: number;
  /** @internal */
  declare readonly [COUNT]: number;

  private constructor(token: symbol, start: number, step: number, count: number) {
    super();
    if (token !== START) notByNew('Range');
    // What cannot be seen is made uniform, so that equal ranges have equal state.
    this[START] = count > 0 ? start + 0 : 0;
    this[STEP] = count > 1 ? step : 1;
    this[COUNT] = count > 0 ? count : 0;
  }

  /** O(1). The range with no elements. */
  static empty(): Range {
    return new Range(START, 0, 1, 0);
  }

  /**
   * O(1). From `start` up to, and without, `end`.
   *
   * @example
   * Range.exclusive(0, 6, 2) // Range(0, 2, 4)
   */
  static exclusive(start: number, end: number, step = 1): Range {
    return new Range(START, start, step, sizeOf('Range.exclusive', start, end, step, false));
  }

  /**
   * O(1). From `start` up to and with `end`.
   *
   * @example
   * Range.inclusive(3, 1, -1) // Range(3, 2, 1)
   */
  static inclusive(start: number, end: number, step = 1): Range {
    return new Range(START, start, step, sizeOf('Range.inclusive', start, end, step, true));
  }

  get [Symbol.toStringTag](): 'Range' {
    return 'Range';
  }

  get size(): number {
    return this[COUNT];
  }

  override lastOption(): Option<number> {
    return this.reverse().headOption();
  }

  override contains(element: number): boolean {
    if (!Number.isSafeInteger(element)) return false;
    const index = Number((BigInt(element) - BigInt(this[START])) / BigInt(this[STEP]));
    return this.get(index) === element;
  }

  /** The sum is exact wherever it is a safe integer, and otherwise the nearest double. */
  override sum(): number {
    const count = BigInt(this[COUNT]);
    return Number(count * BigInt(this[START]) + (count * (count - 1n) * BigInt(this[STEP])) / 2n);
  }

  override distinct(): Vector<number> {
    return Vector.from(holdable('distinct', this));
  }

  override reverse(): Range {
    return new Range(START, elementOf(this, this[COUNT] - 1), -this[STEP], this[COUNT]);
  }

  /** No other sequence can be as long as the longest ranges, so they need not be read to be hashed. */
  override hashCode(): number {
    return this[COUNT] > MAX_SIZE ? hash([this[START], this[STEP], this[COUNT]]) : super.hashCode();
  }

  [Symbol.iterator](): IterableIterator<number> {
    return tabulated('Range', this[COUNT], (index) => elementOf(this, index))[
      Symbol.iterator
    ]() as IterableIterator<number>;
  }

  /** @internal */
  [CHUNKS](): Chunks<number> {
    const step = this[STEP];
    let left = this[COUNT];
    let next = this[START];
    return () => {
      if (left === 0) return undefined;
      const chunk = new Array<number>(Math.min(left, 32));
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
    return Vector.from(elements);
  }

  /** @internal */
  override [SLICE](from: number, to: number): Range {
    const count = Math.min(to, this[COUNT]) - from;
    if (count === this[COUNT] || this.isEmpty) return this;
    return count > 0 ? new Range(START, elementOf(this, from), this[STEP], count) : Range.empty();
  }

  /** @internal */
  override [SPLICE]<Result>(method: string, from: number, count: number, elements: Iterable<unknown>): Result {
    return Vector.from(holdable(method, this))[SPLICE](method, from, count, elements);
  }

  /** @internal Two elements fix a range, so nothing more is read of another one. */
  override [EQUALS](other: Iterable<unknown>): boolean {
    const range = other as Range;
    if (range[Symbol.toStringTag] !== 'Range') return super[EQUALS](other);
    return this.size === range.size && this.get(0) === range.get(0) && this.get(1) === range.get(1);
  }
}

const elementOf = (range: Range, index: number): number => stepped(range[START], range[STEP], index);

function sizeOf(method: string, start: number, end: number, step: number, inclusive: boolean): number {
  const size = countSteps(method, start, end, step, inclusive);
  return Number.isSafeInteger(size) ? size : refuse(RangeError, method, 'a range of at most 2^53 - 1 elements', size);
}
