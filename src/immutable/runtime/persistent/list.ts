import * as rrb from '../../../core/rrb/operations.js';
import { type Collection, describe } from '../collection/collection.js';
import { hashedApart } from '../collection/equality.js';
import { IndexedCollection, SPLICE, positionIn } from '../collection/indexed.js';
import { type Callback, HASH, PULL, type Pull, REIFY, type Reducer } from '../collection/protocol.js';
import { mergeDeepIn, mergeIn } from '../functional/merge.js';
import { removeIn, setIn, updateIn, updateMethod } from '../functional/update.js';
import { toIndexed } from '../seq/coerce.js';
import { LIST } from '../values/brands.js';
import { checkBounded, coversAll, endOf, startOf } from '../values/indexes.js';
import { is } from '../values/is.js';
import { iteratorMethodOf } from '../values/plain.js';
import { BATCH, type Batch, COPY, alter, asImmutable, asMutable, release, wasAltered, withMutations } from './batch.js';
import {
  type Tree,
  TreeIterator,
  appended,
  blanks,
  checkListSize,
  detached,
  joined,
  prepended,
  pullTree,
  tidied,
  visitTree,
} from './list-tree.js';

const TREE = '_tree';

/** A list's tree, safe to keep. */
export function treeOf(list: List): Tree {
  release(list);
  return list[TREE];
}

function treeFrom(values: unknown): Tree {
  if (values instanceof List) return treeOf(values);
  // A subclass of Array would pass its class on to the leaves.
  if (Array.isArray(values) && values.constructor === Array) {
    checkListSize(values.length);
    return rrb.fromArray(values);
  }
  const collection = toIndexed(values);
  checkBounded(collection.size);
  checkListSize(collection.size ?? 0);
  return collection.size === 0 ? rrb.EMPTY : rrb.fromArray(collection.toArray());
}

export const toList = (values?: unknown): List => (values instanceof List ? values : new List(treeFrom(values)));

function withTree(list: List, tree: Tree): List {
  if (tree === list[TREE]) return list;
  if (!list[BATCH]) return new List(tidied(tree));
  list[TREE] = tidied(tree);
  list.size = tree.size;
  return alter(list);
}

/** An indexed collection on an RRB tree. A gap holds `undefined`. */
export class List extends IndexedCollection {
  declare size: number;
  declare [TREE]: Tree;
  declare [BATCH]: Batch | undefined;

  constructor(tree: Tree) {
    super();
    this.size = tree.size;
    this[TREE] = tree;
    this[BATCH] = undefined;
    this[HASH] = undefined;
  }

  get [LIST](): boolean {
    return true;
  }

  [COPY](): List {
    return new List(this[TREE]);
  }

  override [REIFY](result: Collection): List {
    return toList(result);
  }

  __iterate(visit: Callback, reverse?: boolean): number {
    return visitTree(treeOf(this), visit, reverse, this);
  }

  [PULL](reverse?: boolean): Pull {
    return pullTree(treeOf(this), reverse);
  }

  override values(): IterableIterator<unknown> {
    return new TreeIterator(treeOf(this));
  }

  static {
    this.prototype[Symbol.iterator] = this.prototype.values;
  }

  override toString(): string {
    return describe('List', this);
  }

  override toArray(): unknown[] {
    return rrb.toArray(this[TREE]);
  }

  override equals(other: unknown): boolean {
    return other instanceof List
      ? !hashedApart(this, other) && rrb.equal(this[TREE], other[TREE], is)
      : super.equals(other);
  }

  override get(key: unknown, notSet?: unknown): unknown {
    const index = typeof key === 'number' && key >= 0 ? key : positionIn(this, key);
    return index >= 0 && index < this.size ? rrb.get(this[TREE], index | 0) : notSet;
  }

  set(key: unknown, value: unknown): List {
    const tree = this[TREE];
    const index = Math.trunc(positionIn(this, key));
    if (index !== index) return this;
    if (index >= 0 && index < tree.size) return withTree(this, rrb.update(tree, index | 0, value, this[BATCH]?.owner));
    checkListSize(index < 0 ? tree.size - index : index + 1);
    if (index < 0) return withTree(this, prepended(joined(blanks(-1 - index), tree), value));
    return withTree(this, appended(joined(tree, blanks(index - tree.size)), value));
  }

  remove(key: unknown): List {
    const index = Math.floor(positionIn(this, key));
    return index >= 0 && index < this.size ? this[SPLICE](index, index + 1, []) : this;
  }

  delete(key: unknown): List {
    return this.remove(key);
  }

  insert(index: number, value: unknown): List {
    const start = startOf(index, this.size);
    return this[SPLICE](start, start, [value]);
  }

  override [SPLICE](start: number, end: number | undefined, values: unknown[]): List {
    const { size } = this;
    const stop = endOf(end, size);
    if (start === stop && values.length === 0) return this;
    checkListSize(size - (stop - start) + values.length);
    return withTree(this, rrb.splice(detached(treeOf(this)), start, stop, rrb.fromArray(values)));
  }

  clear(): List {
    return this.size ? withTree(this, rrb.EMPTY) : this;
  }

  push(...values: unknown[]): List {
    let tree = this[TREE];
    checkListSize(tree.size + values.length);
    for (let i = 0; i < values.length; i++) tree = appended(tree, values[i]);
    return withTree(this, tree);
  }

  unshift(...values: unknown[]): List {
    let tree = this[TREE];
    checkListSize(tree.size + values.length);
    for (let i = values.length - 1; i >= 0; i--) tree = prepended(tree, values[i]);
    return withTree(this, tree);
  }

  pop(): List {
    return this.slice(0, -1);
  }

  shift(): List {
    return this.slice(1);
  }

  override slice(begin?: number, end?: number): List {
    const { size } = this;
    if (size === 0 || coversAll(begin, end, size)) return this;
    return withTree(this, rrb.slice(this[TREE], startOf(begin, size), endOf(end, size)));
  }

  setSize(size = this.size): List {
    if (Number.isFinite(+size)) checkListSize(size);
    const wanted = size < -this.size ? 0 : size | 0;
    return wanted > this.size ? withTree(this, joined(this[TREE], blanks(wanted - this.size))) : this.slice(0, wanted);
  }

  override concat(...others: unknown[]): List {
    let tree = treeOf(this);
    for (const other of others) {
      tree = joined(tree, treeFrom(typeof other !== 'string' && iteratorMethodOf(other) ? other : [other]));
    }
    const only = this.size === 0 && !this[BATCH] && tree.size > 0;
    return (
      (only && others.find((other): other is List => other instanceof List && other[TREE] === tree)) ||
      withTree(this, tree)
    );
  }

  merge(...others: unknown[]): List {
    return this.concat(...others);
  }

  override map(mapper: Callback, context?: unknown): List {
    let index = 0;
    let changed = false;
    const tree = rrb.map(treeOf(this), (value) => {
      const mapped = mapper.call(context, value, index++, this);
      changed ||= mapped !== value;
      return mapped;
    });
    return changed ? withTree(this, tree) : this;
  }

  override filter(predicate: Callback, context?: unknown): List {
    const tree = treeOf(this);
    const kept: unknown[] = [];
    for (let index = 0; index < tree.size;) {
      const chunk = rrb.chunkAt(tree, index);
      for (let i = 0; i < chunk.length; i++) if (predicate.call(context, chunk[i], index++, this)) kept.push(chunk[i]);
    }
    return new List(rrb.fromArray(kept));
  }

  override reduce(reducer: Reducer, ...start: [initial?: unknown, context?: unknown]): unknown {
    const tree = treeOf(this);
    const context = start[1];
    let result = start[0];
    for (let index = 0; index < tree.size;) {
      const chunk = rrb.chunkAt(tree, index);
      let i = 0;
      if (index === 0 && start.length === 0) result = chunk[i++];
      for (; i < chunk.length; i++) result = reducer.call(context, result, chunk[i], index + i, this);
      index += chunk.length;
    }
    return result;
  }

  override reverse(): List {
    return new List(rrb.fromArray(this.toArray().reverse()));
  }

  shuffle(random: () => number = Math.random): List {
    const values = this.toArray();
    for (let left = values.length; left > 0;) {
      const pick = Math.floor(random() * left--);
      [values[pick], values[left]] = [values[left], values[pick]];
    }
    const same = values.every((value, index) => value === this.get(index));
    return same ? this : withTree(this, rrb.fromArray(values));
  }

  override update(...args: unknown[]): unknown {
    return updateMethod(this, args);
  }

  setIn(path: unknown, value: unknown): unknown {
    return setIn(this, path, value);
  }

  updateIn(path: unknown, notSet: unknown, updater?: unknown): unknown {
    return updateIn(this, path, notSet, updater);
  }

  removeIn(path: unknown): unknown {
    return removeIn(this, path);
  }

  deleteIn(path: unknown): unknown {
    return removeIn(this, path);
  }

  mergeIn(path: unknown, ...sources: unknown[]): unknown {
    return mergeIn(this, path, sources);
  }

  mergeDeepIn(path: unknown, ...sources: unknown[]): unknown {
    return mergeDeepIn(this, path, sources);
  }

  withMutations(change: (mutable: List) => unknown): List {
    return withMutations<List>(this, change);
  }

  asMutable(): List {
    return asMutable<List>(this);
  }

  asImmutable(): List {
    return asImmutable<List>(this);
  }

  wasAltered(): boolean {
    return wasAltered(this);
  }

  '@@transducer/init'(): List {
    return this.asMutable();
  }

  '@@transducer/step'(result: List, value: unknown): List {
    return result.push(value);
  }

  '@@transducer/result'(result: List): List {
    return result.asImmutable();
  }
}
