/**
 * The two sequences that are worked out, not stored. Either may be endless.
 *
 * Serialisers copy their own fields, and read them back by the names that Immutable.js gives them. So each has just
 * those fields, and its source is an accessor over them.
 */
import type { Collection } from '../collection/collection.js';
import { type Callback, type Pull, pullIndexes } from '../collection/protocol.js';
import { asNumber, coversAll, endOf, startOf } from '../values/indexes.js';
import { is } from '../values/is.js';
import { RandomAccess } from './origins.js';
import { IndexedSeq } from './seq.js';
import { SOURCE } from './source.js';

abstract class Formula extends RandomAccess {
  override get printable(): boolean {
    return false;
  }
}

class Steps extends Formula {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly step: number,
  ) {
    super();
    this.size = Math.max(0, Math.ceil((end - start) / step - 1) + 1);
  }

  at(index: number): number {
    return this.start + index * this.step;
  }

  /** Adds the step up as it goes. With a fractional step, that rounds as Immutable.js does. */
  override pull(reverse: boolean): Pull {
    let next = reverse ? this.at(this.size - 1) : this.start;
    return pullIndexes(this.size, reverse, () => {
      const value = next;
      next += reverse ? -this.step : this.step;
      return value;
    });
  }
}

export class Range extends IndexedSeq {
  declare size: number;
  declare [SOURCE]: Steps;
  declare _start: number;
  declare _end: number;
  declare _step: number;

  static {
    Object.defineProperty(this.prototype, SOURCE, {
      get(this: Range) {
        return new Steps(this._start, this._end, this._step);
      },
      set(this: Range, { start, end, step }: Steps) {
        this._start = start;
        this._end = end;
        this._step = step;
      },
    });
  }

  // These two are the commonest uses of a range, and make no source.
  override get(key: unknown, notSet?: unknown): unknown {
    return typeof key === 'number' && key >= 0 && key < this.size
      ? this._start + key * this._step
      : super.get(key, notSet);
  }

  override __iterate(visit: Callback, reverse?: boolean): number {
    if (reverse) return super.__iterate(visit, reverse);
    let count = 0;
    for (let value = this._start; count < this.size; value += this._step)
      if (visit(value, count++, this) === false) break;
    return count;
  }

  override toString(): string {
    const { start, end, step } = this[SOURCE];
    return this.size === 0 ? 'Range []' : `Range [ ${start}...${end}${step === 1 ? '' : ` by ${step}`} ]`;
  }

  override indexOf(value: unknown): number {
    const { start, step } = this[SOURCE];
    const index = (asNumber(value) - start) / step;
    return Number.isInteger(index) && index >= 0 && index < this.size ? Math.abs(index) : -1;
  }

  override lastIndexOf(value: unknown): number {
    return this.indexOf(value);
  }

  override includes(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override slice(begin?: number, end?: number): Collection {
    if (coversAll(begin, end, this.size)) return this;
    const from = startOf(begin, this.size);
    const to = endOf(end, this.size);
    const steps = this[SOURCE];
    const bound = (index: number): number => asNumber(this.get(index, steps.end));
    return to <= from ? NO_STEPS : range(bound(from), bound(to), steps.step);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Range)) return super.equals(other);
    return this.size === other.size && this.get(0) === other.get(0) && this.get(1) === other.get(1);
  }
}

const NO_STEPS = new Range(new Steps(0, 0, 1));

export function range(start?: number, end?: number, step = 1): Range {
  if (step === 0) throw new Error('Cannot step a Range by 0');
  if (start === undefined) throw new Error('You must define a start value when using Range');
  if (end === undefined) throw new Error('You must define an end value when using Range');
  const steps = new Steps(start, end, end < start ? -Math.abs(step) : Math.abs(step));
  return steps.size === 0 ? NO_STEPS : new Range(steps);
}

class Copies extends Formula {
  constructor(
    readonly value: unknown,
    size: number,
  ) {
    super();
    this.size = size;
  }

  at(): unknown {
    return this.value;
  }
}

export class Repeat extends IndexedSeq {
  declare size: number;
  declare [SOURCE]: Copies;
  declare _value: unknown;

  static {
    Object.defineProperty(this.prototype, SOURCE, {
      get(this: Repeat) {
        return new Copies(this._value, this.size);
      },
      set(this: Repeat, { value }: Copies) {
        this._value = value;
      },
    });
  }

  override toString(): string {
    return this.size === 0 ? 'Repeat []' : `Repeat [ ${this._value} ${this.size} times ]`;
  }

  override includes(value: unknown): boolean {
    return this.size > 0 && is(this._value, value);
  }

  override indexOf(value: unknown): number {
    return this.includes(value) ? 0 : -1;
  }

  override lastIndexOf(value: unknown): number {
    return this.includes(value) ? this.size - 1 : -1;
  }

  override slice(begin?: number, end?: number): Collection {
    const { size } = this;
    return coversAll(begin, end, size) ? this : repeat(this._value, endOf(end, size) - startOf(begin, size));
  }

  override reverse(): this {
    return this;
  }

  override equals(other: unknown): boolean {
    return other instanceof Repeat ? this.size === other.size && is(this.first(), other.first()) : super.equals(other);
  }
}

const NO_COPIES = new Repeat(new Copies(undefined, 0));

export function repeat(value: unknown, times = Infinity): Repeat {
  return times > 0 ? new Repeat(new Copies(value, times)) : NO_COPIES;
}
