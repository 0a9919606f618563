/** The one place that knows which structure is behind which kind of collection. */
import { HashStore } from '../collections/keyed/hash-store.js';
import { Keyed, ROOT, STORE } from '../collections/keyed/keyed.js';
import { OrderedStore } from '../collections/keyed/ordered-store.js';
import { SortedStore } from '../collections/keyed/sorted-store.js';
import type { Store } from '../collections/keyed/store.js';
import { ListMethods } from '../collections/list.js';
import { ORDERING, PriorityQueue } from '../collections/priority-queue.js';
import { TREE, TreeSeq } from '../collections/tree-seq.js';
import { checkChamp } from '../core/champ/check.js';
import { checkCells } from '../core/cons.js';
import { invariant } from '../core/invariant.js';
import { checkOrdered } from '../core/ordered/check.js';
import type { Stamped } from '../core/ordered/table.js';
import { checkRrb } from '../core/rrb/check.js';
import { checkSorted } from '../core/sorted/check.js';
import type { Cell } from '../lazy/cell.js';
import { CELL, LazyList } from '../lazy/lazy-list.js';
import { refuse } from '../values/checks.js';
import { familyOf } from '../values/protocol.js';
import { consParts, lazyParts } from './parts/cells.js';
import { TriePart } from './parts/champ.js';
import { type Handle, POINTER, type Part, type ReadEntry } from './parts/part.js';
import { rrbRoots } from './parts/rrb.js';
import { SortedPart } from './parts/sorted.js';
import { numeral } from './text.js';

export interface Structure extends Handle {
  /** Throws unless the nodes keep their invariants. */
  check(): void;
}

type AnyKeyed = Keyed<unknown, unknown, 'HashMap'>;

/** The store tells the type of the root. */
const rootIn = <Root>(_store: Store<Root>, collection: AnyKeyed): Root => collection[ROOT] as Root;

const titleOf = (collection: { [Symbol.toStringTag]: string; size: number }): string =>
  `${collection[Symbol.toStringTag]} of ${numeral(collection.size)}`;

const list = (title: string, first: Part[], check: () => void): Structure => ({
  title,
  linear: true,
  roots: first.map((part) => ({ part })),
  check,
});

/** Follows the cells that are forced already. They may form a ring. */
function checkLazyCells(first: Cell): void {
  const seen = new Set<Cell>();
  for (let cell: Cell | undefined = first; cell && !seen.has(cell); cell = cell.tail) {
    seen.add(cell);
    invariant(!cell.work || !cell.tail, 'an unforced cell has no tail');
    invariant(!!cell.work || !cell.sides, 'a forced cell has let go of what it was computed from');
  }
}

function keyedStructure(collection: AnyKeyed): Structure | undefined {
  const store = collection[STORE];
  const read: ReadEntry<unknown> = familyOf(collection) === 'map' ? (key, value) => [key, value] : (key) => [key];
  const tree = (roots: Handle['roots'], check: () => void): Structure => ({
    title: titleOf(collection),
    linear: false,
    roots: collection.isEmpty ? [] : roots,
    check,
  });
  if (store instanceof HashStore) {
    const root = rootIn(store, collection);
    return tree([{ part: new TriePart(root, read) }], () => checkChamp(root, store.rule));
  }
  if (store instanceof SortedStore) {
    const root = rootIn(store, collection);
    const part = new SortedPart(root, (key, value) => [read(key, value)]);
    return tree([{ part }], () => checkSorted(root, store.rule));
  }
  if (store instanceof OrderedStore) {
    const table = rootIn(store, collection);
    const readRecord = ({ key, value }: Stamped<unknown, unknown>) => read(key, value);
    const part = new TriePart(table.byKey, (_, record) => readRecord(record), true);
    const roots = [{ part, link: { label: 'by key', text: POINTER } }, ...rrbRoots(table.inOrder, readRecord)];
    return tree(roots, () => checkOrdered(table, store.rule));
  }
  return undefined;
}

export function findStructure(value: unknown): Structure | undefined {
  if (value instanceof ListMethods) return list(titleOf(value), consParts(value), () => checkCells(value));
  if (value instanceof LazyList) return list('LazyList', lazyParts(value[CELL]), () => checkLazyCells(value[CELL]));
  if (value instanceof TreeSeq) {
    const roots = rrbRoots(value[TREE], (element) => [element]);
    return { title: titleOf(value), linear: false, roots, check: () => checkRrb(value[TREE]) };
  }
  if (value instanceof PriorityQueue) {
    const roots = value.isEmpty ? [] : [{ part: new SortedPart(value[ROOT], (element) => [[element]]) }];
    return {
      title: titleOf(value),
      linear: false,
      roots,
      check: () => checkSorted(value[ROOT], value[ORDERING], true),
    };
  }
  return value instanceof Keyed ? keyedStructure(value) : undefined;
}

/** Says why a value cannot be read. `wanted` is what would do instead, if it does not even look like a collection. */
export function expectation(value: unknown, wanted: string): string {
  const family = familyOf(value);
  if (family === 'view') return 'a collection with nodes (a View stores nothing)';
  if (family !== 'seq' && family !== 'set' && family !== 'map') return wanted;
  return Object(value)[Symbol.toStringTag] === 'Range'
    ? 'a collection with nodes (a Range is three numbers)'
    : 'a collection from this copy of the library (load both with import, or both with require)';
}

export const structureOf = (method: string, value: unknown): Structure =>
  findStructure(value) ??
  refuse(TypeError, method, expectation(value, 'a List, Vector, Queue, PriorityQueue, LazyList, set or map'), value);
