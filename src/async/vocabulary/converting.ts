import { HashMap } from '../../collections/hash-map.js';
import { HashSet } from '../../collections/hash-set.js';
import { List } from '../../collections/list.js';
import { Vector } from '../../collections/vector.js';
import { checkFunction, checkPair } from '../../values/checks.js';
import { type Holdable, type Kind, type OfKind, typed } from '../../values/kinds.js';
import { DESCRIBE } from '../../values/protocol.js';
import { Printable } from '../../values/show.js';
import type { AsyncView } from '../async-view.js';
import { exhaust, gather, iterate } from '../driver/consume.js';
import { RECIPE, type Recipe, recipeOf } from '../driver/recipe.js';

/** @internal */
export const WRAP = Symbol('wrap');

/** What a callback may give where an `A` is needed. */
export type Awaitable<A> = A | PromiseLike<A>;

/** The first layer of `AsyncView`: its recipe, and the ways to take all its elements out. */
export abstract class Converting<A> extends Printable implements AsyncIterable<A> {
  /** @internal */
  declare readonly [RECIPE]: Recipe;

  /** @internal The view of another recipe. */
  abstract [WRAP]<B>(recipe: Recipe): AsyncView<B>;

  /** @internal */
  [DESCRIBE](): string {
    return 'AsyncView(<not computed>)';
  }

  /** O(1). Starts a traversal, for `for await` or `Readable.from`. */
  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    return iterate(this[RECIPE]);
  }

  /**
   * O(n). The elements in a new array.
   *
   * @example
   * await AsyncView.of(1, 2).toArray() // [1, 2]
   */
  toArray(): Promise<A[]> {
    return gather('toArray', this[RECIPE]);
  }

  /**
   * O(n). The elements as a `List`.
   *
   * @example
   * await AsyncView.of(1, 2).toList() // List(1, 2)
   */
  async toList(): Promise<List<A>> {
    return List.from(await gather<A>('toList', this[RECIPE]));
  }

  /**
   * O(n). The elements as a `Vector`.
   *
   * @example
   * await AsyncView.of(1, 2).toVector() // Vector(1, 2)
   */
  async toVector(): Promise<Vector<A>> {
    return Vector.from(await gather<A>('toVector', this[RECIPE]));
  }

  /**
   * O(n). The distinct elements as a `HashSet`. Only those are held.
   *
   * @example
   * await AsyncView.of(1, 1).toSet() // HashSet(1)
   */
  async toSet(): Promise<HashSet<A>> {
    const builder = HashSet.builder<A>();
    await exhaust('toSet', this[RECIPE], builder.add);
    return builder.result();
  }

  /**
   * O(n). Pairs as a `HashMap`. The last value for a key wins.
   *
   * @example
   * await AsyncView.of<[string, number]>(['a', 1], ['a', 2]).toMap() // HashMap("a" -> 2)
   */
  async toMap<Key, V>(this: AsyncIterable<readonly [Key, V]>): Promise<HashMap<Key, V>> {
    const builder = HashMap.builder<Key, V>();
    await exhaust('toMap', recipeOf('toMap', this), (entry: [Key, V]) => builder.add(checkPair('toMap', entry)));
    return builder.result();
  }

  /**
   * O(n). Converts by any class that has a `from`.
   *
   * @example
   * await AsyncView.of(2, 1, 2).to(SortedSet) // SortedSet(1, 2)
   */
  to(target: ArrayConstructor): Promise<A[]>;
  to<T extends Exclude<Kind, 'Range'>>(
    target: { readonly prototype: { readonly [Symbol.toStringTag]: T } } & ([A] extends [Holdable<T>]
      ? unknown
      : never),
  ): Promise<OfKind<T, A>>;
  to<Result>(target: { from(source: Iterable<A>): Result }): Promise<Awaited<Result>>;
  async to(target: object): Promise<unknown> {
    return Vector.from(await gather('to', this[RECIPE])).to(typed<ArrayConstructor>(target));
  }

  /**
   * O(n). Joins the elements' texts, with a separator and, if there are three arguments, a start and an end.
   *
   * @example
   * await AsyncView.of(1, 2).mkString('<', ';', '>') // "<1;2>"
   */
  mkString(separator?: string): Promise<string>;
  mkString(start: string, separator: string, end: string): Promise<string>;
  async mkString(...parts: (string | undefined)[]): Promise<string> {
    return Vector.from(await gather('mkString', this[RECIPE])).mkString(...typed<[string]>(parts));
  }

  /**
   * O(1). Hands the view to a function, so that a step of your own can stand in a chain.
   *
   * @example
   * await AsyncView.of(1, 2).pipe((xs) => xs.size) // 2
   */
  pipe<Result>(f: (view: AsyncView<A>) => Result): Result {
    return checkFunction('pipe', f)(typed(this));
  }
}
