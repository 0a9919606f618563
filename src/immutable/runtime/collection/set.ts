import { SOURCE } from '../seq/source.js';
import { Collection } from './collection.js';

/** A collection in which each value is its own key. */
export abstract class SetCollection extends Collection {
  override get(value: unknown, notSet?: unknown): unknown {
    const source = this[SOURCE];
    if (source?.get) return source.get(value, notSet, this);
    return this.has(value) ? value : notSet;
  }

  override has(value: unknown): boolean {
    return this[SOURCE]?.has?.(value) ?? super.includes(value);
  }

  override includes(value: unknown): boolean {
    return this[SOURCE]?.includes?.(value) ?? this.has(value);
  }

  static {
    this.prototype.keys = this.prototype.values;
  }

  override keySeq(): Collection {
    return this.valueSeq();
  }
}
