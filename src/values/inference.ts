/** Types that only steer the compiler's inference, so that everyday calls need no annotation. */
import type { List } from './kinds.js';
import type { Option } from './option.js';

/** What passes `filter(Boolean)`. */
export type Truthy<A> = Exclude<A, false | 0 | 0n | '' | null | undefined>;

/**
 * `Nil` or `None` as the start of a fold. Their own types could hold nothing that the fold adds, so a fold has an overload
 * for them. It also has a last one that takes its elements from `this`, since a union of collections keeps only the
 * overloads that are the same for all.
 */
export type Seed =
  | { readonly kind: 'Nil'; readonly head: never }
  | { readonly kind: 'None'; readonly [Symbol.iterator]: () => Iterator<never> };

/** A seed of type `any` is not taken for one of those. */
export type Seeding<Zero> = 0 extends 1 & Zero ? never : Zero;

/**
 * The callback's parameter is typed before its result is known. So what is there already reads as an element, which it
 * mostly is, and has a mark by which `Growth` tells it from what the callback adds.
 */
export interface Carried {
  readonly [CARRIED]: true;
}
declare const CARRIED: unique symbol;

/** The result so far of a fold from a seed, over elements `A`. */
export type Growing<Zero, A> = Zero extends { readonly kind: 'Nil' } ? List<A & Carried> : Option<A & Carried>;

/** What the callback of such a fold returns, if it adds values `B`. */
export type Growth<Zero, A, B> = Iterable<B | (A & Carried)> & Grown<Zero, unknown>;

/** The result of such a fold. */
export type Grown<Zero, B> = Zero extends { readonly kind: 'Nil' } ? List<B> : Option<B>;

/** The elements of an async iterable. */
export type Streamed<Source> = Source extends AsyncIterable<infer A> ? A : never;

/** A collection of iterables. Where their kind is generic, the compiler finds `B` by `head`, but not through two iterators. */
export type Nested<B> = { readonly head: Iterable<B> } & Iterable<Iterable<B>>;
