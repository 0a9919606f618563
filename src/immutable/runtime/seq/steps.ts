/** Sources that map, filter or cut one collection. */
import { ABSENT } from '../../../core/rules.js';
import type { Collection } from '../collection/collection.js';
import { type Callback, type Pull, fill, pullFrom } from '../collection/protocol.js';
import type { Queries } from '../collection/queries.js';
import { isIndexed, isSeq } from '../values/brands.js';
import { toIndex } from '../values/indexes.js';
import { Source, sizeOf } from './source.js';

/** A step that asks a callback about each entry. */
abstract class Step extends Source {
  constructor(
    protected readonly inner: Collection,
    private readonly callback: Callback,
    private readonly context: unknown,
  ) {
    super();
  }

  protected ask(value: unknown, key: unknown): unknown {
    return this.callback.call(this.context, value, key, this.inner);
  }
}

export class Mapped extends Step {
  override size = this.inner.size;

  override get numbered(): boolean {
    return true;
  }

  pull(reverse: boolean): Pull {
    const next = pullFrom(this.inner, reverse);
    return (slot) => next(slot) && fill(slot, slot.key, this.ask(slot.value, slot.key));
  }

  override each(visit: Callback, reverse: boolean, seq: Collection): number {
    return this.inner.__iterate((value, key) => visit(this.ask(value, key), key, seq), reverse);
  }

  override get(key: unknown, notSet: unknown): unknown {
    const value = this.inner.get(key, ABSENT);
    return value === ABSENT ? notSet : this.ask(value, key);
  }

  override has(key: unknown): boolean {
    return this.inner.has(key);
  }
}

export class Filtered extends Step {
  pull(reverse: boolean): Pull {
    const next = pullFrom(this.inner, reverse);
    return (slot) => {
      while (next(slot)) if (this.ask(slot.value, slot.key)) return true;
      return false;
    };
  }

  override each(visit: Callback, reverse: boolean, seq: Collection): number {
    let count = 0;
    this.inner.__iterate((value, key) => {
      if (!this.ask(value, key)) return true;
      count++;
      return visit(value, key, seq);
    }, reverse);
    return count;
  }
}

/** A filter under which keys stay as they are, so that one can be looked up. */
export class FilteredByKey extends Filtered {
  override get(key: unknown, notSet: unknown): unknown {
    const value = this.inner.get(key, ABSENT);
    return value !== ABSENT && this.ask(value, key) ? value : notSet;
  }

  override has(key: unknown): boolean {
    return this.get(key, ABSENT) !== ABSENT;
  }
}

export class TakenWhile extends Step {
  override get reversible(): boolean {
    return false;
  }

  pull(): Pull {
    const next = pullFrom(this.inner);
    return (slot) => next(slot) && !!this.ask(slot.value, slot.key);
  }
}

export class SkippedWhile extends Step {
  override get reversible(): boolean {
    return false;
  }

  pull(): Pull {
    const next = pullFrom(this.inner);
    let skipping = true;
    return (slot) => {
      while (next(slot)) if (!(skipping &&= !!this.ask(slot.value, slot.key))) return true;
      return false;
    };
  }
}

/** At most `most` entries, after the first `start`. Without `most`, all the rest. */
class Sliced extends Source {
  constructor(
    protected readonly inner: Collection,
    protected readonly start: number,
    protected readonly most: number | undefined,
  ) {
    super();
    this.size = most === 0 ? 0 : (inner.size && most) || undefined;
  }

  override get reversible(): boolean {
    return false;
  }

  pull(): Pull {
    const { start, most = Infinity } = this;
    if (most === 0) return () => false;
    const next = pullFrom(this.inner);
    let skipped = 0;
    let taken = 0;
    return (slot) => {
      for (; skipped < start; skipped++) if (!next(slot)) return false;
      return taken++ < most && next(slot);
    };
  }

  override each(visit: Callback, _reverse: boolean, seq: Collection): number {
    const { start, most = Infinity } = this;
    let skipped = 0;
    let taken = 0;
    if (most > 0)
      this.inner.__iterate(
        (value, key) => skipped++ < start || (taken++, visit(value, key, seq) !== false && taken < most),
      );
    return taken;
  }
}

class SlicedByIndex extends Sliced {
  override get(key: unknown, notSet: unknown, seq: Queries): unknown {
    let index = toIndex(key);
    if (index < 0) index += sizeOf(seq);
    return index >= 0 && index < this.most! ? this.inner.get(index + this.start, notSet) : notSet;
  }
}

export function sliced(inner: Collection, start: number, end: number | undefined): Source {
  const most = Number.isNaN(end! - start) ? undefined : Math.max(0, end! - start);
  return new (isIndexed(inner) && isSeq(inner) && most !== undefined ? SlicedByIndex : Sliced)(inner, start, most);
}

export class Interposed extends Source {
  constructor(
    private readonly inner: Collection,
    private readonly separator: unknown,
  ) {
    super();
    this.size = inner.size && inner.size * 2 - 1;
  }

  pull(reverse: boolean): Pull {
    const next = pullFrom(this.inner, reverse);
    let count = 0;
    let waiting: unknown;
    return (slot) => {
      if (count++ === 0) return next(slot);
      if (count % 2) return fill(slot, undefined, waiting);
      if (!next(slot)) return false;
      waiting = slot.value;
      return fill(slot, undefined, this.separator);
    };
  }
}
