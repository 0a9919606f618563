/** The library's own collections: which kind each is, and how to get at its tree. */
import { HashMap } from '../../collections/hash-map.js';
import { HashSet } from '../../collections/hash-set.js';
import { type AnyKeyed, REMAKE, ROOT, STORE, sibling } from '../../collections/keyed/keyed.js';
import { FALLBACK } from '../../collections/keyed/map.js';
import { List, Nil } from '../../collections/list.js';
import { OrderedMap } from '../../collections/ordered-map.js';
import { OrderedSet } from '../../collections/ordered-set.js';
import { ORDERING, PriorityQueue } from '../../collections/priority-queue.js';
import { Queue } from '../../collections/queue.js';
import { Range } from '../../collections/range.js';
import { SortedMap } from '../../collections/sorted-map.js';
import { SortedSet } from '../../collections/sorted-set.js';
import { TREE, WRAP } from '../../collections/tree-seq.js';
import { Vector } from '../../collections/vector.js';
import { typed } from '../../values/kinds.js';
import type { Width } from '../structures/layout.js';
import { RANGE } from './atoms.js';
import { HashedKind } from './hashed.js';
import type { Access, Kind } from './kind.js';
import { ListKind } from './lists.js';
import { OrderedKind } from './ordered.js';
import { SequenceKind } from './sequences.js';
import { PriorityQueueKind, SortedKind } from './sorted.js';

/** A class of collections. It has one kind for each of its rules. */
export interface Family {
  readonly name: string;
  readonly prototype: object;
  readonly rules?: 'orderings' | 'equivalences';
  ruleOf?(collection: never): unknown;
  kind(rule: never): Kind;
}

const single = (prototype: object, kind: Kind): Family => ({ name: kind.name, prototype, kind: () => kind });

const sequence = (empty: Vector<unknown> | Queue<unknown>): Family =>
  single(
    Object.getPrototypeOf(empty),
    new SequenceKind({
      name: empty[Symbol.toStringTag],
      width: 1,
      rule: undefined,
      tree: (collection) => typed<Vector<unknown>>(collection)[TREE],
      wrap: (tree) => empty[WRAP](tree),
    }),
  );

const LIST = new ListKind({
  name: 'List',
  width: 1,
  rule: undefined,
  empty: Nil,
  tree: typed,
  cons: (head, tail) => typed<List<unknown>>(tail).prepended(head),
  tail: (list) => typed<List<unknown>>(list).tail,
});

interface KeyedClass {
  readonly prototype: { readonly [Symbol.toStringTag]: string };
  empty(rule: never): AnyKeyed;
}

function keyed(Class: KeyedClass, width: Width, KindClass: new (access: Access<never, never>) => Kind): Family {
  const name = Class.prototype[Symbol.toStringTag];
  return {
    name,
    prototype: Class.prototype,
    rules: KindClass === SortedKind ? 'orderings' : 'equivalences',
    ruleOf: (collection: AnyKeyed) => collection[STORE].rule,
    kind(rule) {
      const empty = Class.empty(rule);
      return new KindClass({
        name,
        width,
        rule,
        tree: (collection) => typed(typed<AnyKeyed>(collection)[ROOT]),
        wrap: (tree, like) => typed<AnyKeyed>(like ?? empty)[REMAKE](tree),
        extra: (collection) => typed<HashMap<unknown, unknown>>(collection)[FALLBACK],
        // Only an empty one is ever given twice.
        twin: () => (empty instanceof PriorityQueue ? Class.empty(rule) : sibling(empty, empty[STORE])),
      });
    },
  };
}

export const FAMILIES: readonly Family[] = [
  sequence(Vector.empty()),
  sequence(Queue.empty()),
  single(List.prototype, LIST),
  single(Range.prototype, RANGE),
  keyed(HashMap, 2, HashedKind),
  keyed(HashSet, 1, HashedKind),
  keyed(OrderedMap, 2, OrderedKind),
  keyed(OrderedSet, 1, OrderedKind),
  keyed(SortedMap, 2, SortedKind),
  keyed(SortedSet, 1, SortedKind),
  {
    ...keyed(typed(PriorityQueue), 1, PriorityQueueKind),
    rules: 'orderings',
    ruleOf: (queue: PriorityQueue<unknown>) => queue[ORDERING],
  },
];
