/** Histories of every kind of collection, in which each version is one edit from another. */
import * as library from 'perennial-collections';
import { decode } from 'perennial-collections/codec';
import * as immutable from 'perennial-collections/immutable';
import { sharing, validate } from 'perennial-collections/inspect';
import { upTo } from '../support/kinds.js';
import { OPTIONS, textOf } from './support.js';
import { generator } from './values.js';

const { List, PriorityQueue, Vector, cons } = library;

const SEQUENCE_EDITS = {
  updates: (xs, at, i) => xs.updated(at % xs.size, -i),
  'updates of one place': (xs, _, i) => xs.updated(777, -i),
  insertions: (xs, at, i) => xs.inserted(at, -i),
  typing: (xs, _, i) => xs.inserted(777 + i, -i),
  removals: (xs, at) => xs.removedAt(at % xs.size),
  'a sliding window': (xs, _, i) => xs.tail.appended(-i),
};
const MAP_EDITS = {
  updates: (map, at, i) => map.updated(at, -i),
  additions: (map, _, i) => map.updated(-i, i),
  removals: (map, at) => map.removed(at),
  'removals of neighbours': (map, _, i) => map.removed(777 + i),
};
const SET_EDITS = { 'additions and removals': (set, at, i) => (i % 2 ? set.excl(at) : set.incl(-i)) };

export function casesOf(size) {
  const numbers = upTo(size);
  const pairs = numbers.map((n) => [n, n]);
  return [
    ['Vector', Vector.from(numbers), SEQUENCE_EDITS],
    ['Queue', library.Queue.from(numbers), { dequeues: (queue, at) => queue.dequeue()[1].enqueue(at) }],
    ['List', List.from(numbers), { 'edits at the front': (xs, at) => (at % 3 ? cons(at, xs) : xs.tail) }],
    ['PriorityQueue', PriorityQueue.from(numbers), { jobs: (queue, at) => (at % 2 ? queue.enqueue(at) : queue.tail) }],
    ...['HashMap', 'OrderedMap', 'SortedMap'].map((kind) => [kind, library[kind].from(pairs), MAP_EDITS]),
    ...['HashSet', 'OrderedSet', 'SortedSet'].map((kind) => [kind, library[kind].from(numbers), SET_EDITS]),
    ['the drop-in List', immutable.List(numbers), { edits: (xs, at) => (at % 2 ? xs.set(at, 0) : xs.insert(at, 0)) }],
    ...['Map', 'OrderedMap'].map((kind) => [
      `the drop-in ${kind}`,
      immutable[kind](pairs),
      { edits: (map, at) => (at % 2 ? map.set(at, 0) : map.remove(at)) },
    ]),
    ...['Set', 'OrderedSet'].map((kind) => [
      `the drop-in ${kind}`,
      immutable[kind](numbers),
      { edits: (set, at) => set.remove(at) },
    ]),
  ].flatMap(([kind, first, edits]) => Object.entries(edits).map(([name, edit]) => [kind, name, first, edit]));
}

export const ORDERS = ['oldest first', 'newest first', 'branching', 'shuffled'];

const native = (collection) => (immutable.isCollection(collection) ? immutable.toNative(collection) : collection);
export const nodesOf = (versions) => sharing(...versions.map(native)).total;

/** The history's text as a multiple of one version's, its decoded nodes as a multiple of its own, and whether it is right. */
export function roundTrip(first, edit, count, order) {
  const { below, pick, shuffled } = generator(1);
  const made = [first];
  for (let i = 1; i < count; i++)
    made.push(edit(order === 'branching' ? pick(made) : made.at(-1), below(first.size), i));
  const versions = order === 'newest first' ? made.reverse() : order === 'shuffled' ? shuffled(made) : made;
  // Counting nodes reads each version whole.
  const some = (all) => all.filter((_, i) => i % Math.ceil(count / 10) === 0);
  const text = textOf(versions);
  const copies = decode(JSON.parse(text), OPTIONS);
  return {
    text: text.length / textOf(first).length,
    nodes: nodesOf(some(copies)) / nodesOf(some(versions)),
    right: [count / 2, count - 1].every(
      (i) =>
        validate(native(copies[i]))
          .view()
          .zip(native(versions[i]))
          .forall(([a, b]) => library.equals(a, b)) && copies[i].size === versions[i].size,
    ),
  };
}
