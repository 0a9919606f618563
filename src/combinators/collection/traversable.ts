import { Collector } from '../../core/rrb/collector.js';
import { checkFunction, checkPair, checkSize, noElement, refuse } from '../../values/checks.js';
import { hashCollection } from '../../values/hash.js';
import {
  type HashMap,
  type HashSet,
  type Holdable,
  type Kind,
  type List,
  type OfKind,
  type Part,
  type PriorityQueue,
  type Vector,
  type View,
  kinds,
  typed,
} from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import { DESCRIBE, FAMILY, type Family, JEST_PROPERTIES, KNOWN_SIZE, familyOf } from '../../values/protocol.js';
import { Printable, type Show, described, textsIn } from '../../values/show.js';
import { backwards } from '../backwards.js';
import type { ObjectOf } from '../folds/aggregator.js';
import { demanded, drive } from '../folds/fold.js';
import { asArray, gathering } from '../folds/gathering.js';
import { first } from '../folds/searching.js';
import { terminals } from '../folds/terminals.js';
import { BUILD, EQUALS, GATHER, type Origin, POUR, finite, gather, holdable } from '../hooks.js';

/** The first layer of every collection: its hooks, its ends, conversion and equality. */
export abstract class Traversable<A, K extends Kind> extends Printable implements Iterable<A> {
  /** The name of the kind. */
  abstract get [Symbol.toStringTag](): K;

  /** O(1). Iterates over the elements. */
  abstract [Symbol.iterator](): IterableIterator<A>;

  /** O(1), but O(n) for a `View` or `LazyList`. The number of elements. */
  abstract get size(): number;

  /** @internal A collection of this kind. It may keep the array. */
  abstract [BUILD](elements: unknown[], origin?: Origin, method?: string): unknown;

  /** @internal */
  abstract get [FAMILY](): Family;

  /** @internal Compares with another collection of the same family. */
  abstract [EQUALS](other: Traversable<unknown, Kind>): boolean;

  /** @internal */
  get [KNOWN_SIZE](): number {
    return this.size;
  }

  /** @internal */
  [GATHER](): A[] {
    return drive(this, gathering('toArray', asArray));
  }

  /** @internal As `BUILD`, from a collector. */
  [POUR](elements: Collector<unknown>, origin?: Origin, method?: string): unknown {
    return this[BUILD](elements.toArray(), origin, method);
  }

  /** @internal Jest would otherwise call every getter, `head` too. It asks prototypes as well, and cannot copy cells. */
  get [JEST_PROPERTIES](): PropertyKey[] {
    return Object.hasOwn(this, 'constructor') || this[Symbol.toStringTag].endsWith('List') ? [] : Reflect.ownKeys(this);
  }

  /** @internal */
  [DESCRIBE](show: Show): string {
    return described(this, show);
  }

  /**
   * O(1). Whether there is no element.
   *
   * @example
   * Vector.empty().isEmpty // true
   */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * O(1). Whether there is an element.
   *
   * @example
   * Vector.of(1).nonEmpty // true
   */
  get nonEmpty(): boolean {
    return !this.isEmpty;
  }

  /**
   * O(1), or O(log n) in a tree. The first element, or a `NoSuchElementError`.
   *
   * @example
   * List.of(1, 2).head // 1
   */
  get head(): A {
    return drive(this, first('head', demanded));
  }

  /**
   * O(1), or O(log n) in a tree. The first element, if there is one.
   *
   * @example
   * List.empty().headOption() // None
   */
  headOption(): Option<A> {
    return drive(this, terminals.headOption());
  }

  /**
   * O(log n), but O(n) for a `List`, a lazy sequence or a hash collection. The last element, or a `NoSuchElementError`.
   *
   * @example
   * Vector.of(1, 2).last // 2
   */
  get last(): A {
    return finite('last', this)
      .lastOption()
      .getOrElse(() => noElement('last'));
  }

  /**
   * O(log n), but O(n) for a `List`, a lazy sequence or a hash collection. The last element, if there is one.
   *
   * @example
   * Vector.of(1, 2).lastOption() // Some(2)
   */
  lastOption(): Option<A> {
    return drive(backwards('lastOption', this), terminals.headOption());
  }

  /**
   * O(1). A lazy `View` of the elements, in which a chain of steps runs as one pass.
   *
   * @example
   * Vector.of(1, 2, 3).view().map((x) => x * 10).take(2).toArray() // [10, 20]
   */
  view(): View<A> {
    return kinds.View.from(this);
  }

  /**
   * O(n). Converts to a native `Set` or `Map`, or by any class that has a `from`.
   *
   * @example
   * List.of(2, 1, 2).to(SortedSet) // SortedSet(1, 2)
   */
  to(target: ArrayConstructor): A[];
  to<T extends Exclude<Kind, 'Range'>>(
    target: { readonly prototype: { readonly [Symbol.toStringTag]: T } } & ([A] extends [Holdable<T>]
      ? unknown
      : never),
  ): OfKind<T, A>;
  to(target: SetConstructor): Set<A>;
  to<Key, V>(this: Iterable<readonly [Key, V]>, target: MapConstructor): Map<Key, V>;
  to(target: { readonly prototype: { readonly [Symbol.toStringTag]: 'PriorityQueue' } }): PriorityQueue<A>;
  to<Result>(target: { from(source: Iterable<A>): Result }): Result;
  to(target: object): unknown {
    const { from, prototype } = (target ?? {}) as { from?: unknown; prototype?: { [Symbol.toStringTag]?: string } };
    if (target === Array) return gather('to', this);
    if (typeof from === 'function') return from.call(target, Array.isArray(prototype) ? holdable('to', this) : this);
    const tag = prototype?.[Symbol.toStringTag];
    if (tag !== 'Set' && tag !== 'Map') refuse(TypeError, 'to', 'a class with a from method', target);
    const elements = gather('to', this);
    if (tag === 'Map') for (const element of elements) checkPair('to', element);
    return new (target as SetConstructor)(elements);
  }

  /**
   * O(n). The elements in a new array, which is the caller's to change.
   *
   * @example
   * List.of(1, 2).toArray() // [1, 2]
   */
  toArray(): A[] {
    checkSize('toArray', this[KNOWN_SIZE]);
    return this[GATHER]();
  }

  /**
   * O(n), or O(1) for a `List`. The elements as a `List`.
   *
   * @example
   * Vector.of(1, 2).toList() // List(1, 2)
   */
  toList(): List<A> {
    return kinds.List.from(holdable('toList', this));
  }

  /**
   * O(n), or O(1) for a `Vector` or `Queue`. The elements as a `Vector`.
   *
   * @example
   * List.of(1, 2).toVector() // Vector(1, 2)
   */
  toVector(): Vector<A> {
    return kinds.Vector.from(holdable('toVector', this));
  }

  /**
   * O(n). The distinct elements as a `HashSet`.
   *
   * @example
   * List.of(1, 1).toSet() // HashSet(1)
   */
  toSet(): HashSet<A> {
    return kinds.HashSet.from(holdable('toSet', this));
  }

  /**
   * O(n). Pairs as a `HashMap`. The last value for a key wins.
   *
   * @example
   * List.of<[string, number]>(['a', 1], ['a', 2]).toMap() // HashMap("a" -> 2)
   */
  toMap<Key, V>(this: Iterable<readonly [Key, V]>): HashMap<Key, V> {
    return typed(kinds.HashMap.empty()[BUILD](this, 'mapped', 'toMap'));
  }

  /**
   * O(n). Pairs as a plain object, in which the last value for a key wins. A key that is no string, number or symbol, or
   * two different ones that make one property, get a `TypeError`.
   *
   * @example
   * Vector.of<[string, number]>(['a', 1], ['b', 2]).toObject() // {a: 1, b: 2}
   */
  toObject<Key extends PropertyKey, V>(this: Iterable<readonly [Key, V]>): ObjectOf<Key, V> {
    return drive(this, terminals.toObject());
  }

  /**
   * O(n). The elements in an array, for `JSON.stringify`. A map gives pairs, so `from` reads any kind back.
   *
   * @example
   * JSON.stringify(OrderedMap.of([1, Vector.of(2)])) // "[[1,[2]]]"
   */
  toJSON(): A[] {
    return gather('toJSON', this);
  }

  /**
   * O(n). Joins the elements' texts, with a separator and, if there are three arguments, a start and an end. A map's entry reads `key -> value`.
   *
   * @example
   * List.of(1, 2).mkString(', ') // "1, 2"
   * List.of(1, 2).mkString('<', ';', '>') // "<1;2>"
   */
  mkString(separator?: string): string;
  mkString(start: string, separator: string, end: string): string;
  mkString(first = '', separator?: string, end = ''): string {
    const texts = gather('mkString', this).map(textsIn(this));
    return separator === undefined ? texts.join(first) : first + texts.join(separator) + end;
  }

  /**
   * O(1). Hands the collection to a function, so that a step of your own can stand in a chain.
   *
   * @example
   * List.of(1, 2).pipe((xs) => xs.size) // 2
   */
  pipe<Result>(f: (collection: Part<K, A>) => Result): Result {
    return checkFunction('pipe', f)(typed(this));
  }

  /**
   * O(n), less what the two share. Sequences equal sequences, sets equal sets and maps equal maps, across kinds, when
   * their elements are equal. A `View` equals only itself.
   *
   * @example
   * List.of(1, 2).equals(Range.inclusive(1, 2)) // true
   */
  equals(other: unknown): boolean {
    return this === other || (familyOf(other) === this[FAMILY] && this[EQUALS](typed(other)));
  }

  /**
   * O(n) the first time. A hash that agrees with `equals`.
   *
   * @example
   * List.of(1, 2).hashCode() === Vector.of(1, 2).hashCode() // true
   */
  hashCode(): number {
    return hashCollection(this);
  }
}
