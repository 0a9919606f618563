/** The sources that a chain of lazy operations starts from. */
import type { Collection } from '../collection/collection.js';
import { type Callback, type Pull, fill, pullIndexes } from '../collection/protocol.js';
import { propertiesOf } from '../values/brands.js';
import { toIndex } from '../values/indexes.js';
import { asKey, iteratorMethodOf, ownKeys } from '../values/plain.js';
import { Source } from './source.js';

abstract class Stored extends Source {
  override get stored(): boolean {
    return true;
  }
}

/** A source that can give the value at any index. */
export abstract class RandomAccess extends Stored {
  declare size: number;

  abstract at(index: number): unknown;

  override get numbered(): boolean {
    return true;
  }

  pull(reverse: boolean): Pull {
    return pullIndexes(this.size, reverse, (index) => this.at(index));
  }

  override get(key: unknown, notSet: unknown): unknown {
    const index = toIndex(key);
    return this.has(index) ? this.at(index < 0 ? index + this.size : index) : notSet;
  }

  override has(key: unknown): boolean {
    const index = toIndex(key);
    return index >= -this.size && (index < this.size || this.size === Infinity);
  }
}

export class ArraySource extends RandomAccess {
  constructor(private readonly values: ArrayLike<unknown>) {
    super();
    this.size = values.length;
  }

  at(index: number): unknown {
    return this.values[index];
  }

  override each(visit: Callback, reverse: boolean, seq: Collection): number {
    const { values } = this;
    const { length } = values;
    let count = 0;
    while (count < length) {
      const index = reverse ? length - ++count : count++;
      if (visit(values[index], index, seq) === false) break;
    }
    return count;
  }
}

/** Keys and values side by side: a cached or a sorted result. */
export class ColumnSource extends Stored {
  constructor(
    private readonly keys: readonly unknown[],
    private readonly values: readonly unknown[],
  ) {
    super();
    this.size = keys.length;
  }

  pull(reverse: boolean): Pull {
    const { keys, values } = this;
    let count = 0;
    return (slot) => {
      if (count === keys.length) return false;
      const index = reverse ? keys.length - ++count : count++;
      return fill(slot, keys[index], values[index]);
    };
  }
}

export class ObjectSource extends Stored {
  private readonly keys: PropertyKey[];

  constructor(private readonly object: object) {
    super();
    this.keys = ownKeys(object);
    this.size = this.keys.length;
  }

  override get ordered(): boolean {
    return true;
  }

  pull(reverse: boolean): Pull {
    const next = pullIndexes(this.keys.length, reverse, (index) => this.keys[index]);
    return (slot) => next(slot) && fill(slot, slot.value, propertiesOf(this.object)[asKey(slot.value)]);
  }

  override each(visit: Callback, reverse: boolean, seq: Collection): number {
    if (reverse) return super.each(visit, reverse, seq);
    let count = 0;
    for (const key of this.keys) {
      count++;
      if (visit(propertiesOf(this.object)[key], key, seq) === false) break;
    }
    return count;
  }

  override get(key: unknown, notSet: unknown): unknown {
    return this.has(key) ? propertiesOf(this.object)[asKey(key)] : notSet;
  }

  override has(key: unknown): boolean {
    return Object.hasOwn(this.object, asKey(key));
  }
}

export class IterableSource extends Source {
  constructor(private readonly iterable: unknown) {
    super();
    const { length, size } = iterable as { length?: number; size?: number };
    this.size = length || size;
  }

  override get printable(): boolean {
    return true;
  }

  override get reversible(): boolean {
    return false;
  }

  pull(): Pull {
    const iterator = iteratorMethodOf(this.iterable)!.call(this.iterable);
    if (typeof iterator?.next !== 'function') return () => false;
    return (slot) => {
      const step = iterator.next();
      return !step.done && fill(slot, undefined, step.value);
    };
  }
}
