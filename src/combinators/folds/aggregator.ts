/** The public types of `aggregate` and `aggregateBy`. `terminals.ts` makes the values. */
import type { Growing, Grown, Growth, Seed, Seeding, Truthy } from '../../values/inference.js';
import type { HashSet, List, OrderedMap, Vector } from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import type { Ordering } from '../../values/ordering.js';

declare const RESULT: unique symbol;

/** A result that is yet to be computed. An {@link Aggregator} makes these. */
export interface Aggregate<out Result> {
  /** Never present: it ties the aggregate to its type. */
  readonly [RESULT]: Result;
}

/** What the function given to `aggregate` returns: one aggregate, or an object or array of them, to any depth. */
export type Aggregates =
  Aggregate<unknown> | readonly [] | readonly Aggregates[] | { readonly [name: string]: Aggregates };

/** The same shape, with each aggregate's result in its place. */
export type Aggregated<Shape> = Aggregates extends Shape
  ? unknown
  : Shape extends Aggregate<infer Result>
    ? Result
    : { -readonly [Name in keyof Shape]: Aggregated<Shape[Name]> };

/** What a callback may return for a `B`, which on an `AsyncView` is also a promise. */
type Given<B, Async> = Async extends true ? B | PromiseLike<B> : B;
/** What becomes of a callback's result. */
type Taken<B, Async> = Async extends true ? Awaited<B> : B;

/** What `toObject` makes of pairs. It cannot promise a property for each member of a union of keys. */
export type ObjectOf<Key extends PropertyKey, V> = string extends Key ? Record<Key, V> : Partial<Record<Key, V>>;

/**
 * The `a` of `aggregate` and `aggregateBy`. Its members have the names and rules of a collection's, so `a.max()` over no
 * elements is a `NoSuchElementError`, but each only describes its result. All of them are then computed in one pass.
 * Each takes O(1) memory for each group, unless it says what it holds. `Async` is true on an `AsyncView`, which awaits
 * what the callbacks return.
 *
 * Each callback sees its elements once and in order. One may see a few hundred before the next sees any.
 */
export interface Aggregator<out A, in out Async extends boolean = false> {
  /** O(1). The same aggregates, over the elements that pass a test. A type guard or `Boolean` narrows them. */
  filter(test: BooleanConstructor): Aggregator<Truthy<A>, Async>;
  filter<B extends A>(test: (element: A) => element is B): Aggregator<B, Async>;
  filter(test: (element: A) => unknown): Aggregator<A, Async>;
  /** O(1). The same aggregates, over what a function makes of each element. Each aggregate calls it anew. */
  map<B>(f: (element: A) => B): Aggregator<Taken<B, Async>, Async>;

  /** O(n). The number of elements. */
  readonly size: Aggregate<number>;
  /** O(n). The number of elements, or of those that pass a test. */
  count(test?: (element: A) => unknown): Aggregate<number>;
  /** O(1). The first element. */
  readonly head: Aggregate<A>;
  /** O(1). The first element, if there is one. */
  headOption(): Aggregate<Option<A>>;
  /** O(n). The last element. */
  readonly last: Aggregate<A>;
  /** O(n). The last element, if there is one. */
  lastOption(): Aggregate<Option<A>>;

  /** O(n). Combines the elements in order. Every group starts from the same `zero`, so `f` must not change that. */
  foldLeft<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (result: Growing<Zero, A>, element: A) => Given<Growth<Zero, A, B>, Async>,
  ): Aggregate<Grown<Zero, B>>;
  foldLeft<B>(zero: B, f: (result: B, element: A) => Given<B, Async>): Aggregate<B>;
  /** O(n). As `foldLeft`, from `initial`, or without one from the first element. */
  reduce(f: (result: A, element: A) => Given<A, Async>): Aggregate<A>;
  reduce<Zero extends Seed, B>(
    f: (result: Growing<Zero, A>, element: A) => Given<Growth<Zero, A, B>, Async>,
    initial: Seeding<Zero>,
  ): Aggregate<Grown<Zero, B>>;
  reduce<B>(f: (result: B, element: A) => Given<B, Async>, initial: B): Aggregate<B>;
  /** O(n). As `reduce` from the first element, if there is one. */
  reduceOption(f: (result: A, element: A) => Given<A, Async>): Aggregate<Option<A>>;

  /** O(n). Whether some element passes a test. */
  exists(test: (element: A) => unknown): Aggregate<boolean>;
  /** O(n). Whether every element passes a test. */
  forall(test: (element: A) => unknown): Aggregate<boolean>;
  /** O(n). The first element that passes a test, or `undefined`. */
  find<B extends A>(test: (element: A) => element is B): Aggregate<B | undefined>;
  find(test: (element: A) => unknown): Aggregate<A | undefined>;
  /** O(n). The first element that passes a test, as an `Option`. */
  findOption<B extends A>(test: (element: A) => element is B): Aggregate<Option<B>>;
  findOption(test: (element: A) => unknown): Aggregate<Option<A>>;
  /** O(n). The first `Some` that a function gives. */
  collectFirst<B = never>(f: (element: A) => Given<Option<B>, Async>): Aggregate<Option<B>>;
  /** O(n). Whether there is an equal element. */
  contains(element: A): Aggregate<boolean>;

  /** O(n). Adds up numbers. */
  sum(this: Over<number>): Aggregate<number>;
  /** O(n). Adds up a number from each element. */
  sumBy(f: (element: A) => Given<number, Async>): Aggregate<number>;
  /** O(n). Adds up bigints. */
  sumBigInt(this: Over<bigint>): Aggregate<bigint>;
  /** O(n). Adds up a bigint from each element. */
  sumBigIntBy(f: (element: A) => Given<bigint, Async>): Aggregate<bigint>;
  /** O(n). The arithmetic mean of numbers. */
  mean(this: Over<number>): Aggregate<number>;
  /** O(n). The mean of a number from each element. */
  meanBy(f: (element: A) => Given<number, Async>): Aggregate<number>;
  /** O(n). Multiplies numbers. */
  product(this: Over<number>): Aggregate<number>;
  /** O(n). The population variance of numbers: their mean squared distance from their mean. */
  variance(this: Over<number>): Aggregate<number>;
  /** O(n). The population variance of a number from each element. */
  varianceBy(f: (element: A) => Given<number, Async>): Aggregate<number>;
  /** O(n). The variance of a sample of numbers, which divides by n − 1. That of a single number is `NaN`. */
  sampleVariance(this: Over<number>): Aggregate<number>;
  /** O(n). The sample variance of a number from each element. */
  sampleVarianceBy(f: (element: A) => Given<number, Async>): Aggregate<number>;
  /**
   * O(n log n), and holds every number. The exact quantile at a fraction from 0 to 1, so 0.5 is the median. Between two
   * numbers it interpolates linearly. One `NaN` makes it `NaN`.
   */
  quantile(this: Over<number>, fraction: number): Aggregate<number>;
  /** O(n log n), and holds every number. As `quantile`, of a number from each element. */
  quantileBy(fraction: number, f: (element: A) => Given<number, Async>): Aggregate<number>;

  /** O(n). The first of the least elements. */
  min(ordering?: Ordering<A>): Aggregate<A>;
  /** O(n). The first of the least elements, if there is one. */
  minOption(ordering?: Ordering<A>): Aggregate<Option<A>>;
  /** O(n). The first element with the least key. */
  minBy<Key>(key: (element: A) => Key, ordering?: Ordering<Taken<Key, Async>>): Aggregate<A>;
  /** O(n). The first element with the least key, if there is one. */
  minByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Taken<Key, Async>>): Aggregate<Option<A>>;
  /** O(n). The first of the greatest elements. */
  max(ordering?: Ordering<A>): Aggregate<A>;
  /** O(n). The first of the greatest elements, if there is one. */
  maxOption(ordering?: Ordering<A>): Aggregate<Option<A>>;
  /** O(n). The first element with the greatest key. */
  maxBy<Key>(key: (element: A) => Key, ordering?: Ordering<Taken<Key, Async>>): Aggregate<A>;
  /** O(n). The first element with the greatest key, if there is one. */
  maxByOption<Key>(key: (element: A) => Key, ordering?: Ordering<Taken<Key, Async>>): Aggregate<Option<A>>;
  /** O(n log count), and holds O(count) elements. The greatest `count` elements, greatest first, ties in their order. */
  top(count: number, ordering?: Ordering<A>): Aggregate<Vector<A>>;
  /** O(n log count), and holds O(count) elements. As `top`, by a key. */
  topBy<Key>(count: number, key: (element: A) => Key, ordering?: Ordering<Taken<Key, Async>>): Aggregate<Vector<A>>;

  /** O(n), and holds every element. The elements in an array. */
  toArray(): Aggregate<A[]>;
  /** O(n), and holds every element. The elements as a `List`. */
  toList(): Aggregate<List<A>>;
  /** O(n), and holds every element. The elements as a `Vector`. */
  toVector(): Aggregate<Vector<A>>;
  /** O(n), and holds the distinct elements. Those as a `HashSet`. */
  toSet(): Aggregate<HashSet<A>>;
  /** O(n), and holds a value for each key. Pairs as a plain object. */
  toObject<Key extends PropertyKey, V>(this: Over<readonly [Key, V]>): Aggregate<ObjectOf<Key, V>>;

  /** O(n), and holds a count for each key. Counts the elements by a key. */
  countBy<Key>(key: (element: A) => Key): Aggregate<OrderedMap<Taken<Key, Async>, number>>;
  /** O(n), and holds an element for each key. Indexes the elements by a key, and the last wins. */
  keyBy<Key>(key: (element: A) => Key): Aggregate<OrderedMap<Taken<Key, Async>, A>>;
  /** O(n), and holds a value for each key. Indexes a value from each element by a key, and the last wins. */
  keyMap<Key, B>(
    key: (element: A) => Key,
    value: (element: A) => B,
  ): Aggregate<OrderedMap<Taken<Key, Async>, Taken<B, Async>>>;
  /** O(n), and holds every element. Groups the elements by a key. */
  groupBy<Key>(key: (element: A) => Key): Aggregate<OrderedMap<Taken<Key, Async>, Vector<A>>>;
  /** O(n), and holds every value. Groups a value from each element by a key. */
  groupMap<Key, B>(
    key: (element: A) => Key,
    value: (element: A) => B,
  ): Aggregate<OrderedMap<Taken<Key, Async>, Vector<Taken<B, Async>>>>;
  /** O(n), and holds a result for each key. Reduces a value from each element by key. */
  groupMapReduce<Key, B>(
    key: (element: A) => Key,
    value: (element: A) => Given<B, Async>,
    reduce: (result: B, value: B) => Given<B, Async>,
  ): Aggregate<OrderedMap<Taken<Key, Async>, B>>;

  /** O(n). Several aggregates as one, so that a `filter` or `map` before them runs once for all. */
  aggregate<Shape extends Aggregates>(describe: (a: Aggregator<A, Async>) => Shape): Aggregate<Aggregated<Shape>>;
  /** O(n), and holds the aggregates for each key. Aggregates within smaller groups. */
  aggregateBy<Key, Shape extends Aggregates>(
    key: (element: A) => Key,
    describe: (a: Aggregator<A, Async>) => Shape,
  ): Aggregate<OrderedMap<Taken<Key, Async>, Aggregated<Shape>>>;
}

/** An aggregator whose elements are of a type. */
interface Over<A> {
  readonly head: Aggregate<A>;
}
