/**
 * The one table of kinds, by which shared code names and makes the concrete classes that are built on it.
 *
 * It imports types only, so it causes no cycle at run time. `wiring.ts` fills it.
 */
import type { HashMap } from '../collections/hash-map.js';
import type { HashSet } from '../collections/hash-set.js';
import type { MapMethods } from '../collections/keyed/map.js';
import type { SetMethods } from '../collections/keyed/set.js';
import type { List } from '../collections/list.js';
import type { OrderedMap } from '../collections/ordered-map.js';
import type { OrderedSet } from '../collections/ordered-set.js';
import type { PriorityQueue } from '../collections/priority-queue.js';
import type { Queue } from '../collections/queue.js';
import type { Range } from '../collections/range.js';
import type { SortedMap } from '../collections/sorted-map.js';
import type { SortedSet } from '../collections/sorted-set.js';
import type { Vector } from '../collections/vector.js';
import type { Collection } from '../combinators/collection/collection.js';
import type { Seq } from '../combinators/seq/seq.js';
import type { LazyList } from '../lazy/lazy-list.js';
import type { View } from '../lazy/view.js';
import type { Left, Right } from './either.js';
import type { ByFamily, Mark, Rebuilt, RebuiltSeq, Row, StandIn } from './generic.js';
import type { Failure, Success } from './try.js';

export type { Collection, MapMethods, PriorityQueue, Seq, SetMethods };
export type { HashMap, HashSet, List, OrderedMap, Range, Vector, View };

/** @internal */
export const kinds = {} as {
  List: typeof List;
  Vector: typeof Vector;
  Range: typeof Range;
  HashSet: typeof HashSet;
  HashMap: typeof HashMap;
  OrderedMap: typeof OrderedMap;
  View: typeof View;
  Left: typeof Left;
  Right: typeof Right;
  Success: typeof Success;
  Failure: typeof Failure;
};

/** The key of an entry. */
export type KeyOf<Entry> = Entry extends readonly [infer K, unknown] ? K : unknown;

/** The value of an entry. */
export type ValueOf<Entry> = Entry extends readonly [unknown, infer V] ? V : unknown;

/**
 * What each kind becomes when it holds elements of type `A`. The rows in lower case are no kinds: all but the first stand
 * in for results while `K` is a type parameter, as `generic.ts` explains.
 */
export interface Kinds<out K extends Kind, out A> {
  List: List<A>;
  Vector: Vector<A>;
  Queue: Queue<A>;
  Range: Vector<A>;
  View: View<A>;
  LazyList: LazyList<A>;
  HashSet: HashSet<A>;
  OrderedSet: OrderedSet<A>;
  SortedSet: SortedSet<A>;
  HashMap: HashMap<KeyOf<A>, ValueOf<A>>;
  OrderedMap: OrderedMap<KeyOf<A>, ValueOf<A>>;
  SortedMap: SortedMap<KeyOf<A>, ValueOf<A>>;
  range: Range;
  rebuilt: Mark<K, A, 'rebuilt'> &
    ByFamily<RebuiltSeq<K, A>, Rebuilt<K, A>, Rebuilt<K, A>>[K] &
    StandIn<K, A> &
    Classes<A>[K];
  part: Mark<K, A, string> & StandIn<K, A> & Classes<A>[K];
  reshaped: ByFamily<OfKind<K, A>, OfKind<K, A>, Vector<A>>[K];
}

/**
 * Where `K` is limited to a few kinds, a stand-in is also one of their classes. For a whole family such a union would be
 * slow and would hide `K` from inference, so one row in each is `unknown`, which absorbs the others.
 */
interface Classes<out A> extends Record<Absorbing, unknown>, Pick<Kinds<Kind, A>, Exclude<Kind, Absorbing>> {}
type Absorbing = 'Range' | 'HashSet' | 'HashMap';

export type SeqKind = 'List' | 'Vector' | 'Queue' | 'Range' | 'View' | 'LazyList';
export type SetKind = 'HashSet' | 'OrderedSet' | 'SortedSet';
export type MapKind = 'HashMap' | 'OrderedMap' | 'SortedMap';

/** The name of a kind of collection. */
export type Kind = SeqKind | SetKind | MapKind;

/** The collection of kind `K` with elements `A`: `OfKind<'List', number>` is `List<number>`. */
export type OfKind<K extends Kind, A> = Kinds<K, A>[Row<K, K, 'rebuilt'>];

/** What a kind can hold: a map holds only pairs. */
export type Holdable<K extends Kind> = (Record<MapKind, readonly [unknown, unknown]> &
  Record<SeqKind | SetKind, unknown>)[K];

/** An unbroken stretch of a collection. That of a `Range` is still a `Range`. */
export type Part<K extends Kind, A> = Kinds<K, A>[Row<K, K extends 'Range' ? 'range' : K, 'part'>];

/** A result whose elements need not be entries, so that a map gives a `Vector`. */
export type Reshaped<K extends Kind, A> = Kinds<K, A>[Row<K, K extends MapKind ? 'Vector' : K, 'reshaped'>];

/** A group of elements that has been gathered, so that a `View` gives a `Vector`. */
export type Piece<K extends Kind, A> = OfKind<PieceKind<K>, A>;

/** The kind of a {@link Piece}. */
export type PieceKind<K extends Kind> = PieceKinds[K];

interface PieceKinds extends Omit<{ [K in Kind]: K }, 'View'> {
  View: 'Vector';
}

/** A collection in pieces: a sequence nests its own kind, and a set or map gives a `Vector` of its kind. */
export type Pieces<K extends Kind, A> = Nestings<K, A>[Row<K, 'known', 'generic'>];

interface Nestings<out K extends Kind, out A> {
  known: K extends SeqKind ? OfKind<K, Piece<K, A>> : Vector<OfKind<K, A>>;
  generic: ByFamily<OfKind<K, Piece<K, A>>, Vector<OfKind<K, A>>, Vector<OfKind<K, A>>>[K];
}

/** The elements that `of` is given: `A` if that is stated or expected, and otherwise the union of the arguments. */
export type Listed<A, Given extends unknown[]> = unknown extends Expected<A> ? Given[number] : A;

/**
 * What the context expects of the elements. In `first(Vector.of('a'))` it expects nothing, but the compiler picks up the
 * `undefined` of `get` and the `number` of `Range`. Neither is ever needed to type an argument, so both are set aside.
 */
export type Expected<A> = [A] extends [undefined] ? unknown : [A, number] extends [number | undefined, A] ? unknown : A;

/** The kind of a collection type. */
export type KindOf<C> = C extends { readonly [Symbol.toStringTag]: infer K extends Kind } ? K : never;

/** @internal The one cast between the run-time rules for result kinds and the types above, which mirror them. */
export const typed = <Result>(value: unknown): Result => value as Result;
