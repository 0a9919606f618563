/**
 * Exhaustiveness, by subtraction: each case takes its pattern from the values that are left, until none are.
 *
 * A record escapes a pattern if any one field does, so `(A × B) − (a × b)` is `(A − a) × B` or `A × (B − b)`. Whatever
 * cannot be known to match, such as an extractor or a number, takes nothing away.
 */
import type {
  Alternatives,
  Binding,
  Extraction,
  FieldsOf,
  LiteralObject,
  PartsOf,
  Primitive,
  TypeTest,
  Wildcard,
} from './shapes.js';

/** The values of type `Whole` that no case has matched yet: those with parts as in `Parts`. */
export interface Unmatched<Whole, Parts> {
  readonly unmatched: Whole;
  readonly where: Parts;
}

export type WholeOf<Left> = Left extends Unmatched<infer Whole, unknown> ? Whole : Left;

type KnownOf<Left> = Left extends Unmatched<unknown, infer Parts> ? Parts : unknown;

/** What is left of `Left` once `P` has had its turn. */
export type Remaining<Left, P> = P extends Wildcard
  ? never
  : P extends Binding<unknown, infer Inner>
    ? Remaining<Left, Inner>
    : P extends Alternatives<infer Patterns>
      ? AfterAll<Left, Patterns>
      : P extends TypeTest<never, infer Out, infer Fields>
        ? AfterTest<Left, Out, Fields>
        : P extends Extraction<never, unknown, unknown> | RegExp
          ? Left
          : P extends Primitive
            ? Exclude<Left, Single<P>>
            : P extends LiteralObject
              ? AfterTest<Left, P extends { kind: infer Kind extends 'Nil' | 'None' } ? { kind: Kind } : never, unknown>
              : AfterShape<Left, P>;

/** A literal type, as opposed to one such as `string` that has many values. */
type Single<P> = P extends PropertyKey
  ? Record<never, never> extends Record<P, 0>
    ? never
    : P
  : bigint extends P
    ? never
    : P;

type AfterAll<Left, Patterns> = Patterns extends readonly [infer First, ...infer Others]
  ? AfterAll<Remaining<Left, First>, Others>
  : Left;

type AfterTest<Left, Out, Fields> = Left extends unknown
  ? WholeOf<Left> extends Out
    ? AfterFields<Left, WholeOf<Left>, Fields>
    : Left
  : never;

type AfterShape<Left, P> = Left extends unknown
  ? [PartsOf<WholeOf<Left>, P>] extends [never]
    ? Left
    : AfterFields<Left, PartsOf<WholeOf<Left>, P>, FieldsOf<P>>
  : never;

type AfterFields<Left, Parts, Fields> =
  Parts extends Record<keyof Fields, unknown>
    ? Escapes<
        Left,
        { [Key in keyof Fields]: Key extends keyof KnownOf<Left> ? KnownOf<Left>[Key] : Parts[Key] },
        Fields
      >
    : Left;

/** If the pattern takes nothing from one field, it takes nothing at all. Stopping there keeps the union small. */
type Escapes<Left, Before extends Record<keyof Fields, unknown>, Fields> = true extends {
  [Key in keyof Fields]: Untouched<Before[Key], Remaining<Before[Key], Fields[Key]>>;
}[keyof Fields]
  ? Left
  : { [Key in keyof Fields]: Through<Left, Key, Remaining<Before[Key], Fields[Key]>> }[keyof Fields];

type Untouched<Before, After> = [After] extends [never] ? false : (() => Before) extends () => After ? true : false;

type Through<Left, Key extends PropertyKey, After> = [After] extends [never]
  ? never
  : Unmatched<
      WholeOf<Left>,
      { [K in keyof KnownOf<Left> | Key]: K extends Key ? After : KnownOf<Left>[K & keyof KnownOf<Left>] }
    >;
