import { checkFunction } from '../../values/checks.js';
import {
  type Kind,
  type OrderedMap,
  type Piece,
  type PieceKind,
  type Pieces,
  type Reshaped,
  typed,
} from '../../values/kinds.js';
import type { Aggregated, Aggregates, Aggregator } from '../folds/aggregator.js';
import { drive } from '../folds/fold.js';
import { grouping } from '../folds/grouping.js';
import { terminals } from '../folds/terminals.js';
import { BUILD, type Gathered, type Origin, PIECE, THROUGH, built } from '../hooks.js';
import * as stages from '../stages/all.js';
import { Slicing } from './slicing.js';

/**
 * The vocabulary that every kind shares: `A` is the type of the elements and `K` the name of the kind.
 *
 * It is built up in layers, one file each: `Traversable`, `Folding`, `Measuring`, `Transforming`, `Combining`,
 * `Slicing`, and here the operations that make groups.
 */
export abstract class Collection<A, K extends Kind> extends Slicing<A, K> {
  /** @internal One group of a result. It may keep the array. */
  [PIECE](elements: unknown[]): unknown {
    return this[BUILD](elements, 'kept');
  }

  /**
   * O(n). Cuts the elements into pieces of one size, of which the last may be shorter.
   *
   * @example
   * List.of(1, 2, 3).grouped(2) // List(List(1, 2), List(3))
   */
  grouped(size: number): Pieces<K, A> {
    return this[THROUGH](stages.sliding('grouped', size, size, pieceOf(this)), 'nested');
  }

  /**
   * O(n · size / step). Windows of one size, each `step` further on. A last, shorter one has what no other has shown.
   *
   * @example
   * List.of(1, 2, 3).sliding(2) // List(List(1, 2), List(2, 3))
   */
  sliding(size: number, step = 1): Pieces<K, A> {
    return this[THROUGH](stages.sliding('sliding', size, step, pieceOf(this)), 'nested');
  }

  /**
   * O(n). Cuts the elements into runs of neighbours that have equal keys. A lazy sequence holds one run at a time.
   *
   * @example
   * List.of(1, 1, 2, 1).chopBy((x) => x) // List(List(1, 1), List(2), List(1))
   */
  chopBy(key: (element: A) => unknown): Pieces<K, A> {
    return this[THROUGH](stages.chopBy(key, pieceOf(this)), 'nested');
  }

  /**
   * O(n). Groups the elements by a key, in the order that the keys are first seen.
   *
   * @example
   * List.of(1, 2, 3).groupBy((x) => x % 2) // OrderedMap(1 -> List(1, 3), 0 -> List(2))
   */
  groupBy<Key>(key: (element: A) => Key): OrderedMap<Key, Piece<K, A>> {
    return drive(this, grouping('groupBy', checkFunction('groupBy', key), undefined, pieceOf(this)));
  }

  /**
   * O(n). Groups a value from each element by a key.
   *
   * @example
   * List.of(1, 2, 3).groupMap((x) => x % 2, (x) => x * 10) // OrderedMap(1 -> List(10, 30), 0 -> List(20))
   */
  groupMap<Key, B>(key: (element: A) => Key, value: (element: A) => B): OrderedMap<Key, Reshaped<PieceKind<K>, B>> {
    const piece = pieceOf(this, 'reshaped');
    return drive(this, grouping('groupMap', checkFunction('groupMap', key), checkFunction('groupMap', value), piece));
  }

  /**
   * O(n). Reduces a value from each element by key, in one pass that holds one result for each key.
   *
   * @example
   * List.of(1, 2, 3).groupMapReduce((x) => x % 2, (x) => x * 10, Math.max) // OrderedMap(1 -> 30, 0 -> 20)
   */
  groupMapReduce<Key, B>(
    key: (element: A) => Key,
    value: (element: A) => B,
    reduce: (result: B, value: B) => B,
  ): OrderedMap<Key, B> {
    return drive(this, terminals.groupMapReduce(key, value, typed(reduce)));
  }

  /**
   * O(n). Counts the elements by a key.
   *
   * @example
   * List.of('a', 'bb', 'c').countBy((s) => s.length) // OrderedMap(1 -> 2, 2 -> 1)
   */
  countBy<Key>(key: (element: A) => Key): OrderedMap<Key, number> {
    return drive(this, terminals.countBy(key));
  }

  /**
   * O(n). Indexes the elements by a key. The last element with a key wins.
   *
   * @example
   * List.of('a', 'bb', 'c').keyBy((s) => s.length) // OrderedMap(1 -> "c", 2 -> "bb")
   */
  keyBy<Key>(key: (element: A) => Key): OrderedMap<Key, A> {
    return drive(this, terminals.keyBy(key));
  }

  /**
   * O(n). Indexes a value from each element by a key. The last value for a key wins.
   *
   * @example
   * List.of('a', 'bb').keyMap((s) => s, (s) => s.length) // OrderedMap("a" -> 1, "bb" -> 2)
   */
  keyMap<Key, B>(key: (element: A) => Key, value: (element: A) => B): OrderedMap<Key, B> {
    return drive(this, terminals.keyMap(key, value));
  }

  /**
   * O(n). Computes several results in one pass. The function says which, with the members of an {@link Aggregator}.
   *
   * @example
   * List.of(1, 2, 6).aggregate((a) => ({ count: a.count(), mean: a.mean(), most: a.max() })) // {count: 3, mean: 3, most: 6}
   */
  aggregate<Shape extends Aggregates>(describe: (a: Aggregator<A>) => Shape): Aggregated<Shape> {
    return drive(this, terminals.aggregate(describe));
  }

  /**
   * O(n). As `aggregate` for each key, in one pass that holds the aggregates and not the groups.
   *
   * @example
   * List.of(1, 2, 3).aggregateBy((x) => x % 2, (a) => [a.count(), a.sum()]) // OrderedMap(1 -> [2, 4], 0 -> [1, 2])
   */
  aggregateBy<Key, Shape extends Aggregates>(
    key: (element: A) => Key,
    describe: (a: Aggregator<A>) => Shape,
  ): OrderedMap<Key, Aggregated<Shape>> {
    return drive(this, terminals.aggregateBy(key, describe));
  }
}

/** Makes pieces by way of an empty collection, so that a stage does not keep the head of a `LazyList` alive. */
function pieceOf<A, K extends Kind>(
  source: Collection<A, K>,
  origin: Origin = 'kept',
): (elements: Gathered<unknown>) => unknown {
  const empty = typed<Collection<A, K>>(source[PIECE]([]));
  return (elements) => built(empty, elements, origin);
}
