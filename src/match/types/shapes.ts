/**
 * Patterns as the compiler sees them. The properties here are never present: they only carry types.
 *
 * Every pattern that looks inside a value comes down to a record of patterns, held against a record of the value's
 * parts. So the files beside this one treat objects, tuples, sequences, `Some` and case classes by one rule.
 *
 * All of them ask about the pattern before they ask about the value. The compiler cannot answer a question about a type
 * parameter, and this way a `List<A>` is taken apart without one about `A`.
 */
import type { Seq } from '../../combinators/seq/seq.js';
import type { SeqKind } from '../../values/kinds.js';
import type { ValueObject } from '../../values/protocol.js';

declare const SHAPE: unique symbol;

/** The pattern `_`. */
export interface Wildcard {
  readonly [SHAPE]: 'wildcard';
}

/** A pattern from `$`. */
export interface Binding<Name, Inner> {
  readonly [SHAPE]: { name: Name; inner: Inner };
}

/** A pattern from `oneOf`. */
export interface Alternatives<Patterns> {
  readonly [SHAPE]: { alternatives: Patterns };
}

/** A pattern from `rest`. */
export interface Rest<Inner> {
  readonly [SHAPE]: { rest: Inner };
}

/** A pattern that is given an `In`, passes exactly the values of type `Out`, and goes on to their `Fields`. */
export interface TypeTest<In, Out, Fields = unknown> {
  readonly [SHAPE]: { accepts: (value: In) => void; passes: Out; fields: Fields };
}

/** A pattern that is given an `In`, may get an `Out` from it if it is a `Subject`, and holds `Inner` against that. */
export interface Extraction<In, Out, Inner, Subject = unknown> {
  readonly [SHAPE]: { accepts: (value: In) => void; gives: Out; against: Inner; subject: Subject };
}

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** An object that stands for itself in a pattern. */
export type LiteralObject = ValueObject | Date;

/** What an array pattern can match. */
export type Sequence = string | readonly unknown[] | Seq<unknown, SeqKind>;

/** The record of patterns that an array pattern or an object pattern comes down to. */
export type FieldsOf<P> = P extends readonly []
  ? { isEmpty: true }
  : P extends readonly [Rest<infer Inner>]
    ? { whole: Inner }
    : P extends readonly [Rest<infer Inner>, ...infer Middle, infer Last]
      ? { isEmpty: false; init: [Rest<Inner>, ...Middle]; last: Last }
      : P extends readonly [infer Head, ...infer Tail]
        ? { isEmpty: false; head: Head; tail: Tail }
        : P extends readonly unknown[]
          ? { whole: Extraction<unknown, unknown, Wildcard> }
          : P;

/** The record that `FieldsOf<P>` is held against, or `never` if `P` cannot look inside a `T`. */
export type PartsOf<T, P> = P extends readonly unknown[] ? Ends<T> : T extends object ? T : never;

interface Split<Whole, IsEmpty, Head, Tail, Init = Tail, Last = Head> {
  whole: Whole;
  isEmpty: IsEmpty;
  head: Head;
  tail: Tail;
  init: Init;
  last: Last;
}

type Ends<T> = T extends string
  ? Split<T, boolean, string, string>
  : T extends readonly unknown[]
    ? ArrayEnds<T>
    : T extends { readonly [Symbol.toStringTag]: SeqKind; isEmpty: infer IsEmpty; head: infer A; tail: infer Tail }
      ? Split<T, IsEmpty, A, Tail>
      : never;

type ArrayEnds<T extends readonly unknown[]> = T extends readonly []
  ? Split<T, true, never, never>
  : Split<
      T,
      [] extends T ? boolean : false,
      T extends readonly [infer Head, ...unknown[]] ? Head : T[number],
      T extends readonly [unknown, ...infer Tail] ? Tail : T[number][],
      T extends readonly [...infer Init, unknown] ? Init : T[number][],
      T extends readonly [...unknown[], infer Last] ? Last : T[number]
    >;

export type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
