/** Seeded values of every kind, and seeded edits of them. */
import * as library from 'perennial-collections';
import * as immutable from 'perennial-collections/immutable';
import { upTo } from '../support/kinds.js';
import { seeded } from '../support/random.js';
import { HttpError, Money, Person, Point, Todo, byFirst, caseless, colliding, descending } from './support.js';

const { Equivalence, Failure, HashMap, HashSet, Left, List, None, OrderedMap, OrderedSet, PriorityQueue } = library;
const { Queue, Range, Right, Some, SortedMap, SortedSet, Success, Vector } = library;

const PRIMITIVES = [
  null,
  undefined,
  NaN,
  -0,
  0,
  Infinity,
  -Infinity,
  true,
  false,
  1.5,
  '',
  'a',
  '\ud800',
  2n ** 70n,
  -3n,
];
const NAMES = ['a', 'b', 'c', '0', '__proto__', 'constructor', 'toString', 'length'];

/** An error's stack is long, and no part of what these values test. */
const brief = (error) => Object.assign(error, { stack: 'at here' });

export function generator(seed) {
  const random = seeded(seed);
  const below = (bound) => Math.floor(random() * bound);
  const pick = (choices) => choices[below(choices.length)];
  const primitive = () => (below(3) ? below(50) : below(9) ? pick(PRIMITIVES) : 'long '.repeat(14 + below(2)));
  const key = () => (below(6) ? below(3000) : below(2) ? `${pick(['k', 'K'])}${below(40)}` : [below(9), below(9)]);
  const flatKey = () => (below(6) ? below(3000) : `k${below(40)}`);
  const made = [];

  function value(depth = 3) {
    if (depth === 0 || below(8) === 0) return primitive();
    if (made.length > 0 && below(12) === 0) return pick(made.filter(([, its]) => its <= depth).concat([[1]]))[0];
    const one = () => value(depth - 1);
    const few = (make = one) => upTo(below(4)).map(() => make());
    // Some collections have several levels of nodes, and those hold mostly primitives.
    const size = pick([0, 1, 2, 3, 5, 9, 40, depth > 1 ? 150 : 7, depth > 2 ? 1200 : 33]);
    const element = () => (below(size) < 2 ? one() : primitive());
    const elements = (make = element) => upTo(size).map(() => make());
    const entries = (make = key) => elements(() => [make(), element()]);
    const equivalence = () => pick([undefined, undefined, caseless, size < 200 ? colliding : undefined]);
    const ordering = () => pick([undefined, descending]);
    const result = pick([
      () => Vector.from(elements()),
      () => Vector.from(elements()),
      () => Queue.from(elements()),
      () => List.from(elements()),
      () => elements(),
      () => HashMap.from(entries(), equivalence()),
      () => HashMap.from(entries(flatKey), Equivalence.identity),
      () => HashSet.from(elements(key), equivalence()),
      () => HashMap.from(entries()).keySet(),
      () => OrderedMap.from(entries(), equivalence()),
      () => OrderedSet.from(elements(key), equivalence()),
      () => SortedMap.from(entries(), ordering()),
      () => SortedSet.from(elements(key), ordering()),
      () =>
        PriorityQueue.from(
          entries(() => below(9)),
          byFirst,
        ),
      () => pick([HashMap, OrderedMap, SortedMap]).from(few(() => [pick(NAMES), one()])),
      () => Range.exclusive(below(9) - 4, below(40), 1 + below(3)),
      () => new Map(entries(flatKey)),
      () => new Set(elements(flatKey)),
      () => Object.fromEntries(few(() => [pick(NAMES), one()])),
      () => ({ id: below(9), state: one(), other: one() }),
      () => Object.assign(Object.create(null), { a: one() }),
      () => pick([Some, Left, Right, Success, Failure, () => None])(one()),
      () => new Date(below(9) ? below(1e12) : NaN),
      () => pick([Uint8Array, Int16Array, Float64Array]).from(few(() => below(300))),
      () => brief(below(2) ? new RangeError('far', { cause: one() }) : new HttpError(below(600))),
      () => new Point(one(), one()),
      () => (below(2) ? new Person(one()) : new Money(below(99))),
      () => Todo({ title: one() }),
      () => pick([immutable.List, immutable.Stack])(elements()),
      () => pick([immutable.Map, immutable.OrderedMap])(entries(flatKey)),
      () => pick([immutable.Set, immutable.OrderedSet])(elements(flatKey)),
    ])();
    made.push([result, depth]);
    return result;
  }

  /** A version that is one edit away, as a program would make it. */
  function edited(old, depth = 3) {
    const fresh = () => (below(3) ? primitive() : value(Math.min(1, depth)));
    if (Object(old) !== old || depth === 0) return fresh();
    const inside = (part) => edited(part, depth - 1);
    const tag = old[Symbol.toStringTag];
    const size = Symbol.iterator in old ? (old.size ?? old.length) : 0;
    const at = below(size);
    const one = (...edits) => pick(size ? edits : edits.slice(0, 1))();
    if (immutable.isRecord(old)) return old.update('title', inside);
    if (immutable.isCollection(old)) {
      const some = () => [...old.keys()][at];
      if (immutable.isStack(old))
        return one(
          () => old.push(fresh()),
          () => old.pop(),
        );
      if (immutable.isSet(old))
        return one(
          () => old.add(flatKey()),
          () => old.remove(some()),
        );
      if (immutable.isList(old))
        return one(
          () => old.insert(at, fresh()),
          () => old.remove(at),
          () => old.update(at, inside),
        );
      return one(
        () => old.set(flatKey(), fresh()),
        () => old.remove(some()),
        () => old.update(some(), inside),
      );
    }
    if (tag === 'PriorityQueue')
      return one(
        () => old.enqueue([below(9), fresh()]),
        () => old.dequeue()[1],
      );
    if (/^(Vector|Queue|List)$/.test(tag)) {
      return one(
        () => old.appended(fresh()),
        () => old.prepended(fresh()),
        () => old.inserted(at, fresh()),
        () => old.removedAt(at),
        () => old.updated(at, inside(old.get(at))),
        () => old.updated(at, inside(old.get(at))),
        () => old.patch(at, upTo(below(70)), below(70)),
        () => old.slice(below(9), size - below(9)),
        () => old.drop(at).concat(old.take(at)),
        () => (size < 999 ? old.concat(old) : old.tail),
      );
    }
    if (/^(Hash|Ordered|Sorted)/.test(tag)) {
      const isMap = tag.endsWith('Map');
      const element = old.toArray()[at];
      const known = isMap ? element?.[0] : element;
      return one(
        () => old['+'](isMap ? [flatKey(), fresh()] : flatKey()),
        () => old['-'](known),
        () => old['-'](known)['+'](element),
        () => (isMap ? old.updated(known, inside(element[1])) : old.tail),
        () => (below(3) ? old.drop(below(20)) : old.filter(() => below(30))),
      );
    }
    if (Array.isArray(old))
      return one(
        () => old.toSpliced(at, below(3), fresh()),
        () => old.with(at, inside(old[at])),
        () => old.toReversed(),
      );
    if (old instanceof Map || old instanceof Set) {
      const added = old instanceof Map ? [flatKey(), fresh()] : flatKey();
      return new old.constructor(
        one(
          () => [...old].toSpliced(at, below(2), added),
          () => [...old].reverse(),
        ),
      );
    }
    if (old instanceof Point) return old.copy({ x: inside(old.x) });
    if (tag === 'Some') return old.map(inside);
    if (Object.getPrototypeOf(old) !== Object.prototype) return fresh();
    const name = pick([...Object.keys(old), 'new']);
    const { [name]: part, ...rest } = old;
    return below(5) ? { ...old, [name]: inside(part) } : rest;
  }

  /** Versions that mostly follow one another, and now and then branch from an old one. */
  function history(count, depth = 3) {
    const versions = [value(depth)];
    while (versions.length < count) versions.push(edited(below(4) ? versions.at(-1) : pick(versions), depth));
    return versions;
  }

  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);

  return { below, pick, value, edited, history, shuffled };
}
