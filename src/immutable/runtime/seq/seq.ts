/** The three flavours of lazy sequence. Each is the base class of its flavour, over a source. */
import { IndexedCollection } from '../collection/indexed.js';
import { KeyedCollection } from '../collection/keyed.js';
import { type Callback, PULL, type Pull } from '../collection/protocol.js';
import { SetCollection } from '../collection/set.js';
import { ORDERED, SEQ } from '../values/brands.js';
import { cache, pull, push } from './reading.js';
import { SOURCE, type Source } from './source.js';

export type Seq = KeyedSeq | IndexedSeq | SetSeq;

export class KeyedSeq extends KeyedCollection {
  declare [SOURCE]: Source;

  constructor(source: Source) {
    super();
    this[SOURCE] = source;
    this.size = source.size;
  }

  get [SEQ](): boolean {
    return true;
  }

  /** Test runners read this to decide whether to list the entries. */
  get _iter(): boolean {
    return this[SOURCE].printable;
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return push(this, visit, reverse);
  }

  [PULL](reverse?: boolean): Pull {
    return pull(this, reverse);
  }

  cacheResult(): this {
    return cache(this);
  }

  get [ORDERED](): boolean {
    return this[SOURCE].ordered;
  }
}

export class IndexedSeq extends IndexedCollection {
  declare [SOURCE]: Source;

  constructor(source: Source) {
    super();
    this[SOURCE] = source;
    this.size = source.size;
  }

  get [SEQ](): boolean {
    return true;
  }

  get _iter(): boolean {
    return this[SOURCE].printable;
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return push(this, visit, reverse);
  }

  [PULL](reverse?: boolean): Pull {
    return pull(this, reverse);
  }

  cacheResult(): this {
    return cache(this);
  }
}

export class SetSeq extends SetCollection {
  declare [SOURCE]: Source;

  constructor(source: Source) {
    super();
    this[SOURCE] = source;
    this.size = source.size;
  }

  get [SEQ](): boolean {
    return true;
  }

  get _iter(): boolean {
    return this[SOURCE].printable;
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return push(this, visit, reverse);
  }

  [PULL](reverse?: boolean): Pull {
    return pull(this, reverse);
  }

  cacheResult(): this {
    return cache(this);
  }
}
