import { HashMap } from '../../collections/hash-map.js';
import type { HashSet } from '../../collections/hash-set.js';
import type { List } from '../../collections/list.js';
import type { Vector } from '../../collections/vector.js';
import type { ObjectOf } from '../../combinators/folds/aggregator.js';
import { mapped } from '../../combinators/folds/combined.js';
import { asVector, building, gathering } from '../../combinators/folds/gathering.js';
import { terminals } from '../../combinators/folds/terminals.js';
import { checkFunction, checkPair } from '../../values/checks.js';
import { type Holdable, type Kind, type OfKind, type PriorityQueue, typed } from '../../values/kinds.js';
import { DESCRIBE } from '../../values/protocol.js';
import { Printable } from '../../values/show.js';
import type { AsyncView } from '../async-view.js';
import { folded } from '../driver/folds.js';
import { iterate } from '../driver/iterators.js';
import { RECIPE, type Recipe, recipeOf } from '../driver/recipe.js';
import { Traversal } from '../driver/traversal.js';

/** @internal */
export const WRAP = Symbol('wrap');

let serial = 0;

/** The first layer of `AsyncView`: its recipe, and the ways to take all its elements out. */
export abstract class Converting<A> extends Printable implements AsyncIterable<A> {
  /** @internal */
  declare readonly [RECIPE]: Recipe;

  /** @internal Other tools' comparers cannot wait for the elements. This keeps them from calling two views equal. */
  readonly _serial = serial++;

  /** @internal Without it, some comparers would compare the text. */
  override valueOf(): this {
    return this;
  }

  /** @internal The view of another recipe. */
  abstract [WRAP]<B>(recipe: Recipe): AsyncView<B>;

  /** @internal */
  [DESCRIBE](): string {
    return 'AsyncView(<not computed>)';
  }

  /** O(1). Starts a traversal, for `for await` or `Readable.from`. */
  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    return iterate(new Traversal(this[RECIPE]));
  }

  /**
   * O(n). The elements in a new array.
   *
   * @example
   * await AsyncView.of(1, 2).toArray() // [1, 2]
   */
  toArray(): Promise<A[]> {
    return folded(this[RECIPE], terminals.toArray);
  }

  /**
   * O(n). The elements as a `List`.
   *
   * @example
   * await AsyncView.of(1, 2).toList() // List(1, 2)
   */
  toList(): Promise<List<A>> {
    return folded(this[RECIPE], terminals.toList);
  }

  /**
   * O(n). The elements as a `Vector`.
   *
   * @example
   * await AsyncView.of(1, 2).toVector() // Vector(1, 2)
   */
  toVector(): Promise<Vector<A>> {
    return folded(this[RECIPE], terminals.toVector);
  }

  /**
   * O(n). The distinct elements as a `HashSet`. Only those are held.
   *
   * @example
   * await AsyncView.of(1, 1).toSet() // HashSet(1)
   */
  toSet(): Promise<HashSet<A>> {
    return folded(this[RECIPE], terminals.toSet);
  }

  /**
   * O(n). Pairs as a `HashMap`. The last value for a key wins.
   *
   * @example
   * await AsyncView.of<[string, number]>(['a', 1], ['a', 2]).toMap() // HashMap("a" -> 2)
   */
  async toMap<Key, V>(this: AsyncIterable<readonly [Key, V]>): Promise<HashMap<Key, V>> {
    const pairs = (entry: readonly [Key, V]) => checkPair('toMap', entry);
    return folded(recipeOf('toMap', this), () =>
      mapped(
        pairs,
        building('toMap', () => HashMap.builder<Key, V>()),
      ),
    );
  }

  /**
   * O(n). Pairs as a plain object, in which the last value for a key wins.
   *
   * @example
   * await AsyncView.of<[string, number]>(['a', 1], ['b', 2]).toObject() // {a: 1, b: 2}
   */
  async toObject<Key extends PropertyKey, V>(this: AsyncIterable<readonly [Key, V]>): Promise<ObjectOf<Key, V>> {
    return folded(recipeOf('toObject', this), terminals.toObject);
  }

  /**
   * O(n). Converts to a native `Set` or `Map`, or by any class that has a `from`.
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
  to(target: SetConstructor): Promise<Set<A>>;
  to<Key, V>(this: AsyncIterable<readonly [Key, V]>, target: MapConstructor): Promise<Map<Key, V>>;
  to(target: { readonly prototype: { readonly [Symbol.toStringTag]: 'PriorityQueue' } }): Promise<PriorityQueue<A>>;
  to<Result>(target: { from(source: Iterable<A>): Result }): Promise<Awaited<Result>>;
  async to(target: object): Promise<unknown> {
    return (await vectorOf('to', this[RECIPE])).to(typed<ArrayConstructor>(target));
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
    return (await vectorOf('mkString', this[RECIPE])).mkString(...typed<[string]>(parts));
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

/** @internal All the elements, for a method that has to hold them. */
export const vectorOf = <A>(method: string, recipe: Recipe): Promise<Vector<A>> =>
  folded(recipe, () => gathering(method, asVector));
