import { SOURCE } from '../seq/source.js';
import { FlippedView } from '../seq/views.js';
import { KEYED } from '../values/brands.js';
import { Collection, derive } from './collection.js';
import { type Callback, REIFY } from './protocol.js';

/** A collection whose keys mean something, and which iterates as `[key, value]` pairs. */
export abstract class KeyedCollection extends Collection {
  get [KEYED](): boolean {
    return true;
  }

  static {
    this.prototype[Symbol.iterator] = this.prototype.entries;
  }

  flip(): Collection {
    return this[SOURCE]?.flip?.() ?? derive(this, new FlippedView(this));
  }

  mapKeys(mapper: Callback, context?: unknown): Collection {
    const flipped = flip(this.toSeq()).map((key, value) => mapper.call(context, key, value, this));
    return this[REIFY](flip(flipped));
  }

  mapEntries(mapper: Callback, context?: unknown): Collection {
    const pairs = this.entrySeq().map((entry, index) => mapper.call(context, entry, index, this));
    return this[REIFY](pairs.fromEntrySeq());
  }
}

const flip = (keyed: Collection): Collection => (keyed as KeyedCollection).flip();
