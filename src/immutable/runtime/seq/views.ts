/** Sources that show the entries of one collection in another way, and call nothing of the user's. */
import type { Collection } from '../collection/collection.js';
import { type Callback, type Pull, fill, pullFrom } from '../collection/protocol.js';
import { isCollection, isIndexed, propertiesOf } from '../values/brands.js';
import { asNumber } from '../values/indexes.js';
import { Source, sizeOf } from './source.js';

export abstract class View extends Source {
  constructor(readonly inner: Collection) {
    super();
    this.size = inner.size;
  }

  override get viewed(): Collection {
    return this.inner;
  }

  pull(reverse: boolean): Pull {
    return pullFrom(this.inner, reverse);
  }
}

/** The same entries, as a keyed sequence. */
export class KeyedView extends View {
  override get ordered(): boolean {
    return true;
  }

  override each(visit: Callback, reverse: boolean, seq: Collection): number {
    return this.inner.__iterate((value, key) => visit(value, key, seq), reverse);
  }

  override get(key: unknown, notSet: unknown): unknown {
    return this.inner.get(key, notSet);
  }

  override has(key: unknown): boolean {
    return this.inner.has(key);
  }

  override valueSeq(): Collection | undefined {
    return this.inner.valueSeq();
  }
}

/** The values, as an indexed sequence. */
export class IndexedView extends View {
  override each(visit: Callback, reverse: boolean, seq: Collection): number {
    return this.inner.__iterate((value, key) => visit(value, key, seq), reverse);
  }

  override includes(value: unknown): boolean {
    return this.inner.includes(value);
  }
}

/** The values, each as its own key. */
export class SetView extends View {
  override pull(reverse: boolean): Pull {
    const next = super.pull(reverse);
    return (slot) => next(slot) && fill(slot, slot.value, slot.value);
  }

  override has(key: unknown): boolean {
    return this.inner.includes(key);
  }
}

/** Values that are pairs, as entries. A missing pair is skipped. */
export class PairsView extends View {
  override pull(reverse: boolean): Pull {
    const next = super.pull(reverse);
    return (slot) => {
      while (next(slot)) {
        const pair = slot.value;
        if (!pair) continue;
        if (Object(pair) !== pair) throw new TypeError(`Expected [K, V] tuple: ${pair}`);
        return isCollection(pair)
          ? fill(slot, pair.get(0), pair.get(1))
          : fill(slot, propertiesOf(pair)[0], propertiesOf(pair)[1]);
      }
      return false;
    };
  }
}

export class FlippedView extends View {
  override get printable(): boolean {
    return false;
  }

  override pull(reverse: boolean): Pull {
    const next = super.pull(reverse);
    return (slot) => next(slot) && fill(slot, slot.value, slot.key);
  }

  override flip(): Collection {
    return this.inner;
  }

  override has(key: unknown): boolean {
    return this.inner.includes(key);
  }

  override includes(value: unknown): boolean {
    return this.inner.has(value);
  }
}

export class ReversedView extends View {
  override get printable(): boolean {
    return false;
  }

  override get numbered(): boolean {
    return true;
  }

  override pull(reverse: boolean): Pull {
    const { inner } = this;
    if (!isIndexed(inner)) return pullFrom(inner, !reverse);
    let index = reverse ? sizeOf(inner) : -1;
    const next = pullFrom(inner, !reverse);
    return (slot) => next(slot) && fill(slot, reverse ? --index : ++index, slot.value);
  }

  private keyInside(key: unknown): unknown {
    return isIndexed(this.inner) ? -1 - asNumber(key) : key;
  }

  override get(key: unknown, notSet: unknown): unknown {
    return this.inner.get(this.keyInside(key), notSet);
  }

  override has(key: unknown): boolean {
    return this.inner.has(this.keyInside(key));
  }

  override includes(value: unknown): boolean {
    return this.inner.includes(value);
  }

  override reverse(): Collection {
    return this.inner;
  }
}

/** The entries as `[key, value]` values. */
export class EntriesView extends IndexedView {
  constructor(private readonly entries: Collection) {
    super(entries.toSeq().map((value, key) => [key, value]));
  }

  override fromEntrySeq(): Collection {
    return this.entries.toSeq();
  }
}

/** A collection from Immutable.js, or from another copy of this package. */
export class ForeignView extends KeyedView {
  constructor(
    inner: Collection,
    private readonly inOrder: boolean,
  ) {
    super(inner);
  }

  override get ordered(): boolean {
    return this.inOrder;
  }

  override includes(value: unknown): boolean {
    return this.inner.includes(value);
  }

  override valueSeq(): undefined {
    return undefined;
  }
}
