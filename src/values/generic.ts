/**
 * What a result is in code that is generic in the kind.
 *
 * The compiler looks for the members of `Table[K]` in the union of all the rows that `K` may name. That would lose `K` at
 * the first step of a chain. So the table in `kinds.ts` has further rows, which `Row` names until `K` is known.
 * Each holds a *stand-in*: the methods of the family, still in terms of `K`.
 */
import type {
  Collection,
  KeyOf,
  Kind,
  MapKind,
  MapMethods,
  OfKind,
  Seq,
  SeqKind,
  SetKind,
  SetMethods,
  ValueOf,
} from './kinds.js';

/** Any set. Name the kind, as a type parameter, to get it back in the results. */
export type AnySet<A, K extends SetKind = SetKind> = SetMethods<A, K>;

/** Any map. Name the kind, as a type parameter, to get it back in the results. */
export type AnyMap<Key, V, K extends MapKind = MapKind> = MapMethods<Key, V, K>;

/**
 * `Known` once `K` is, and `Until` before. An `infer` that has to wait counts as `unknown` meanwhile, and the tuples keep
 * the compiler from trying the members of `K`'s constraint instead.
 */
export type Row<K, Known, Until> = [K] extends [infer Given] ? (unknown extends Given ? Until : Known) : never;

/** A table with one row for all the kinds of each family. */
export interface ByFamily<out ForSeq, out ForSet, out ForMap>
  extends Record<SeqKind, ForSeq>, Record<SetKind, ForSet>, Record<MapKind, ForMap> {}

declare const STANDS_FOR: unique symbol;

/** No value has this. It comes first in a stand-in, so that the compiler tells other types from one without reading on. */
export interface Mark<out K, out A, out Role> {
  readonly [STANDS_FOR]: readonly [K, A, Role];
}

/** `Collection` has what remains callable when `K` spans several families. */
export type StandIn<K extends Kind, A> = ByFamily<
  Seq<A, K & SeqKind>,
  SetMethods<A, K & SetKind>,
  MapMethods<KeyOf<A>, ValueOf<A>, K & MapKind>
>[K] &
  Collection<A, K>;

/** What has been rebuilt is no `Range` any more, and so neither are its parts. */
export interface Rebuilt<out K extends Kind, out A> {
  readonly tail: OfKind<K, A>;
  readonly init: OfKind<K, A>;
  take(count: number): OfKind<K, A>;
  drop(count: number): OfKind<K, A>;
  takeRight(count: number): OfKind<K, A>;
  dropRight(count: number): OfKind<K, A>;
  slice(from?: number, to?: number): OfKind<K, A>;
  splitAt(count: number): readonly [OfKind<K, A>, OfKind<K, A>];
  takeWhile<B extends A>(test: (element: A) => element is B): OfKind<K, B>;
  takeWhile(test: (element: A) => unknown): OfKind<K, A>;
  dropWhile(test: (element: A) => unknown): OfKind<K, A>;
  span(test: (element: A) => unknown): readonly [OfKind<K, A>, OfKind<K, A>];
  tapEach(f: (element: A) => unknown): OfKind<K, A>;
}

/** The same, for what only a sequence has. */
export interface RebuiltSeq<out K extends Kind, out A> extends Rebuilt<K, A> {
  reverse(): OfKind<K, A>;
}
