import { Vector } from '../../collections/vector.js';
import { tabled } from '../../combinators/collection/collection.js';
import { identity } from '../../combinators/hooks.js';
import { KeyIndex } from '../../combinators/key-index.js';
import type { Callback } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { checkFunction } from '../../values/checks.js';
import type { OrderedMap } from '../../values/kinds.js';
import type { AsyncView } from '../async-view.js';
import { exhaust, withResult } from '../driver/consume.js';
import { RECIPE, type Recipe } from '../driver/recipe.js';
import { type Awaitable, WRAP } from './converting.js';
import { Searching } from './searching.js';

/** The operations that make groups: of neighbours, lazily, and by key, in one pass. */
export abstract class Grouping<A> extends Searching<A> {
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
    return grouping('groupBy', this[RECIPE], key, identity);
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
    return grouping('groupMap', this[RECIPE], key, value);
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
    return reducing<Awaited<Key>, B, B>('groupMapReduce', this[RECIPE], key, value, identity, reduce);
  }

  /**
   * O(n). Counts the elements by a key.
   *
   * @example
   * await AsyncView.of('a', 'bb', 'c').countBy((s) => s.length) // OrderedMap(1 -> 2, 2 -> 1)
   */
  countBy<Key>(key: (element: A) => Key): Promise<OrderedMap<Awaited<Key>, number>> {
    return reducing(
      'countBy',
      this[RECIPE],
      key,
      () => 1,
      identity<number>,
      (count) => count + 1,
    );
  }

  /**
   * O(n). Indexes the elements by a key. The last element with a key wins.
   *
   * @example
   * await AsyncView.of('a', 'bb', 'c').keyBy((s) => s.length) // OrderedMap(1 -> "c", 2 -> "bb")
   */
  keyBy<Key>(key: (element: A) => Key): Promise<OrderedMap<Awaited<Key>, A>> {
    return reducing('keyBy', this[RECIPE], key, identity, identity<A>, (_, element) => element);
  }
}

async function reducing<Key, V, B>(
  method: string,
  recipe: Recipe,
  key: Callback,
  value: Callback,
  begin: (value: V) => B,
  reduce: (result: B, value: V) => Awaitable<B>,
): Promise<OrderedMap<Key, B>> {
  checkFunction(method, reduce);
  const index = new KeyIndex<Key>();
  const results: B[] = [];
  // An element passes all the stages before the next enters, so one variable can carry the number of its key.
  let i = 0;
  const steps = withResult(method, recipe, key, (element, found: Key) => ((i = index.add(found)), element))
    .through(stages.map(value, method))
    .through(stages.map((next: V) => (i < results.length ? reduce(results[i]!, next) : begin(next))));
  await exhaust(method, steps, (result: B) => (results[i] = result));
  return tabled(index, results);
}

async function grouping<Key, V>(
  method: string,
  recipe: Recipe,
  key: Callback,
  value: Callback,
): Promise<OrderedMap<Key, Vector<V>>> {
  const add = (group: V[], next: V): V[] => (group.push(next), group);
  return (await reducing<Key, V, V[]>(method, recipe, key, value, (first) => [first], add)).mapValues(Vector.from);
}
