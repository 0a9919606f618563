import { type Cell, END, HEAD, LENGTH, TAIL } from '../../../core/cons.js';
import { type Collection, describe } from '../collection/collection.js';
import { IndexedCollection, positionIn } from '../collection/indexed.js';
import { type Callback, HASH, PULL, type Pull, REIFY, drain, fill, pullIndexes } from '../collection/protocol.js';
import { toIndexed } from '../seq/coerce.js';
import { STACK } from '../values/brands.js';
import { checkBounded, coversAll, endOf, startOf } from '../values/indexes.js';
import { BATCH, type Batch, COPY, alter, asImmutable, asMutable, wasAltered, withMutations } from './batch.js';

export const TOP = '_top';

/** A cons cell with its contents under string keys, where every test matcher sees them. */
class Link implements Cell<unknown> {
  constructor(
    private readonly value: unknown,
    private readonly next: Cell<unknown>,
    private readonly length = next[LENGTH] + 1,
  ) {}

  get [HEAD](): unknown {
    return this.value;
  }

  get [TAIL](): Cell<unknown> {
    return this.next;
  }

  get [LENGTH](): number {
    return this.length;
  }
}

function withTop(stack: Stack, top: Cell<unknown>): Stack {
  if (top === stack[TOP]) return stack;
  if (!stack[BATCH]) return top[LENGTH] ? new Stack(top) : EMPTY_STACK;
  stack[TOP] = top;
  stack.size = top[LENGTH];
  return alter(stack);
}

function under(top: Cell<unknown>, count: number): Cell<unknown> {
  for (; count >= 1; count--) top = top[TAIL];
  return top;
}

function onto(top: Cell<unknown>, values: unknown[]): Cell<unknown> {
  for (let i = values.length - 1; i >= 0; i--) top = new Link(values[i], top);
  return top;
}

/** An indexed collection on cons cells, with O(1) changes at its front. */
export class Stack extends IndexedCollection {
  declare size: number;
  declare [TOP]: Cell<unknown>;
  declare [BATCH]: Batch | undefined;

  constructor(top: Cell<unknown>) {
    super();
    this.size = top[LENGTH];
    this[TOP] = top;
    this[BATCH] = undefined;
    this[HASH] = undefined;
  }

  get [STACK](): boolean {
    return true;
  }

  [COPY](): Stack {
    return new Stack(this[TOP]);
  }

  override [REIFY](result: Collection): Stack {
    return toStack(result);
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return drain(this[PULL](reverse), visit, this);
  }

  [PULL](reverse?: boolean): Pull {
    if (reverse) {
      const values = this.toArray();
      return pullIndexes(values.length, true, (index) => values[index]);
    }
    let rest = this[TOP];
    let index = 0;
    return (slot) => {
      if (rest[LENGTH] === 0) return false;
      const value = rest[HEAD];
      rest = rest[TAIL];
      return fill(slot, index++, value);
    };
  }

  override toString(): string {
    return describe('Stack', this);
  }

  override get(key: unknown, notSet?: unknown): unknown {
    const index = positionIn(this, key);
    return index >= 0 && index < this.size ? under(this[TOP], index)[HEAD] : notSet;
  }

  peek(): unknown {
    return this.get(0);
  }

  push(...values: unknown[]): Stack {
    return withTop(this, onto(this[TOP], values));
  }

  unshift(...values: unknown[]): Stack {
    return this.push(...values);
  }

  pushAll(values: unknown): Stack {
    if (this.size === 0 && values instanceof Stack && values.size > 0 && !this[BATCH]) return values;
    const collection = toIndexed(values);
    checkBounded(collection.size);
    let top = this[TOP];
    if (collection.size !== 0) collection.__iterate((value) => (top = new Link(value, top)), true);
    return withTop(this, top);
  }

  unshiftAll(values: unknown): Stack {
    return this.pushAll(values);
  }

  pop(): Stack {
    return this.size ? withTop(this, this[TOP][TAIL]) : this;
  }

  shift(): Stack {
    return this.pop();
  }

  clear(): Stack {
    return this.size ? withTop(this, END) : this;
  }

  /** A slice that runs to the end shares its cells. */
  override slice(begin?: number, end?: number): Collection {
    const { size } = this;
    if (coversAll(begin, end, size)) return this;
    return endOf(end, size) === size ? withTop(this, under(this[TOP], startOf(begin, size))) : super.slice(begin, end);
  }

  withMutations(change: (mutable: Stack) => unknown): Stack {
    return withMutations<Stack>(this, change);
  }

  asMutable(): Stack {
    return asMutable<Stack>(this);
  }

  asImmutable(): Stack {
    return asImmutable<Stack>(this).size ? this : EMPTY_STACK;
  }

  wasAltered(): boolean {
    return wasAltered(this);
  }

  '@@transducer/init'(): Stack {
    return this.asMutable();
  }

  '@@transducer/step'(result: Stack, value: unknown): Stack {
    return result.unshift(value);
  }

  '@@transducer/result'(result: Stack): Stack {
    return result.asImmutable();
  }
}

const EMPTY_STACK = new Stack(END);

export const stackOver = (top: Cell<unknown>): Stack => withTop(EMPTY_STACK, top);

export const toStack = (values?: unknown): Stack => (values instanceof Stack ? values : EMPTY_STACK.pushAll(values));
