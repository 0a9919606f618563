import { Vector } from '../../collections/vector.js';
import type { Aggregated, Aggregates, Aggregator } from '../../combinators/folds/aggregator.js';
import { terminals, terminalsWith } from '../../combinators/folds/terminals.js';
import * as stages from '../../combinators/stages/all.js';
import { checkNumber, checkPositive, refuse } from '../../values/checks.js';
import { type OrderedMap, typed } from '../../values/kinds.js';
import type { AsyncView } from '../async-view.js';
import { batched } from '../driver/batching.js';
import { folded, foldedBy } from '../driver/folds.js';
import { RECIPE } from '../driver/recipe.js';
import type { Awaitable } from '../driver/sources.js';
import { WRAP } from './converting.js';
import { Locating } from './locating.js';

/** A timer that is set for longer goes off at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The operations that make groups: of neighbours, lazily, and by key, in one pass. */
export abstract class Grouping<A> extends Locating<A> {
  /**
   * O(1). Cuts the elements into pieces of one size, of which the last may be shorter.
   *
   * @example
   * await AsyncView.of(1, 2, 3).grouped(2).toArray() // [Vector(1, 2), Vector(3)]
   */
  grouped(size: number): AsyncView<Vector<A>> {
    return this[WRAP](this[RECIPE].through(stages.sliding('grouped', size, size, Vector.from)));
  }

  /**
   * O(1). Cuts the elements into batches, each of which ends when it has `size` elements or `ms` milliseconds after
   * its first. None is empty, and an error comes after the batch that it cuts short.
   *
   * @example
   * await AsyncView.of(1, 2, 3).groupedWithin(2, 60_000).toArray() // [Vector(1, 2), Vector(3)]
   */
  groupedWithin(size: number, ms: number): AsyncView<Vector<A>> {
    checkPositive('groupedWithin', size);
    if (!(checkNumber('groupedWithin', ms) >= 0 && (ms <= LONGEST_DELAY || ms === Infinity)))
      refuse(RangeError, 'groupedWithin', `from 0 to ${LONGEST_DELAY} milliseconds, or Infinity`, ms);
    return this[WRAP](batched(this[RECIPE], size, ms));
  }

  /**
   * O(1). Windows of one size, each `step` further on. A last, shorter one has what no other has shown.
   *
   * @example
   * await AsyncView.of(1, 2, 3).sliding(2).toArray() // [Vector(1, 2), Vector(2, 3)]
   */
  sliding(size: number, step = 1): AsyncView<Vector<A>> {
    return this[WRAP](this[RECIPE].through(stages.sliding('sliding', size, step, Vector.from)));
  }

  /**
   * O(1). Cuts the elements into runs of neighbours that have equal keys, and holds one run at a time.
   *
   * @example
   * await AsyncView.of(1, 1, 2).chopBy((x) => x).toArray() // [Vector(1, 1), Vector(2)]
   */
  chopBy(key: (element: A) => unknown): AsyncView<Vector<A>> {
    return this[WRAP](this[RECIPE].through(stages.chopBy(key, Vector.from)));
  }

  /**
   * O(n). Groups the elements by a key, in the order that the keys are first seen.
   *
   * @example
   * await AsyncView.of(1, 2, 3).groupBy((x) => x % 2) // OrderedMap(1 -> Vector(1, 3), 0 -> Vector(2))
   */
  groupBy<Key>(key: (element: A) => Key): Promise<OrderedMap<Awaited<Key>, Vector<A>>> {
    return foldedBy(this[RECIPE], terminals.groupBy, key);
  }

  /**
   * O(n). Groups a value from each element by a key.
   *
   * @example
   * await AsyncView.of(1, 3).groupMap((x) => x % 2, (x) => x * 10) // OrderedMap(1 -> Vector(10, 30))
   */
  groupMap<Key, B>(
    key: (element: A) => Key,
    value: (element: A) => B,
  ): Promise<OrderedMap<Awaited<Key>, Vector<Awaited<B>>>> {
    return folded(this[RECIPE], (feeder) => terminals.groupMap(feeder.ahead(key), feeder.ahead(value)));
  }

  /**
   * O(n). Reduces a value from each element by key, and holds one result for each key.
   *
   * @example
   * await AsyncView.of(1, 2, 3).groupMapReduce((x) => x % 2, (x) => x * 10, Math.max) // OrderedMap(1 -> 30, 0 -> 20)
   */
  groupMapReduce<Key, B>(
    key: (element: A) => Key,
    value: (element: A) => Awaitable<B>,
    reduce: (result: B, value: B) => Awaitable<B>,
  ): Promise<OrderedMap<Awaited<Key>, B>> {
    return folded(this[RECIPE], (feeder) =>
      terminals.groupMapReduce(
        feeder.ahead(key),
        feeder.ahead(value),
        typed(feeder.replayed('groupMapReduce', reduce)),
      ),
    );
  }

  /**
   * O(n). Counts the elements by a key.
   *
   * @example
   * await AsyncView.of('a', 'bb', 'c').countBy((s) => s.length) // OrderedMap(1 -> 2, 2 -> 1)
   */
  countBy<Key>(key: (element: A) => Key): Promise<OrderedMap<Awaited<Key>, number>> {
    return foldedBy(this[RECIPE], terminals.countBy, key);
  }

  /**
   * O(n). Indexes the elements by a key. The last element with a key wins.
   *
   * @example
   * await AsyncView.of('a', 'bb', 'c').keyBy((s) => s.length) // OrderedMap(1 -> "c", 2 -> "bb")
   */
  keyBy<Key>(key: (element: A) => Key): Promise<OrderedMap<Awaited<Key>, A>> {
    return foldedBy(this[RECIPE], terminals.keyBy, key);
  }

  /**
   * O(n). Indexes a value from each element by a key. The last value for a key wins.
   *
   * @example
   * await AsyncView.of('a', 'bb').keyMap((s) => s, async (s) => s.length) // OrderedMap("a" -> 1, "bb" -> 2)
   */
  keyMap<Key, B>(key: (element: A) => Key, value: (element: A) => B): Promise<OrderedMap<Awaited<Key>, Awaited<B>>> {
    return folded(this[RECIPE], (feeder) => terminals.keyMap(feeder.ahead(key), feeder.ahead(value)));
  }

  /**
   * O(n). Computes several results in one pass. The function says which, with the members of an `Aggregator`, whose
   * callbacks may be async.
   *
   * @example
   * await AsyncView.of(1, 2, 6).aggregate((a) => ({ count: a.count(), mean: a.meanBy(async (x) => x) })) // {count: 3, mean: 3}
   */
  aggregate<Shape extends Aggregates>(describe: (a: Aggregator<A, true>) => Shape): Promise<Aggregated<Shape>> {
    return folded(this[RECIPE], ({ replayed, part }) => terminalsWith(replayed, part).aggregate(describe));
  }

  /**
   * O(n). As `aggregate` for each key, in one pass that holds the aggregates and not the groups.
   *
   * @example
   * await AsyncView.of(1, 2, 3).aggregateBy((x) => x % 2, (a) => [a.count(), a.sum()]) // OrderedMap(1 -> [2, 4], 0 -> [1, 2])
   */
  aggregateBy<Key, Shape extends Aggregates>(
    key: (element: A) => Key,
    describe: (a: Aggregator<A, true>) => Shape,
  ): Promise<OrderedMap<Awaited<Key>, Aggregated<Shape>>> {
    return folded(this[RECIPE], (feeder) =>
      terminalsWith(feeder.replayed, feeder.part).aggregateBy(feeder.ahead(key), describe),
    );
  }
}
