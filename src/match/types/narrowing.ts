/** What is known of a value that has matched a pattern, and of the names that the pattern binds. */
import type {
  Alternatives,
  At,
  Binding,
  Extraction,
  FieldsOf,
  LiteralObject,
  PartsOf,
  Primitive,
  Sequence,
  TypeTest,
  Wildcard,
} from './shapes.js';

/** The members of `T` that can match `P`. */
export type Narrowed<T, P> = P extends Wildcard
  ? T
  : P extends Binding<unknown, infer Inner>
    ? Narrowed<T, Inner>
    : P extends Alternatives<infer Patterns extends readonly unknown[]>
      ? Narrowed<T, Patterns[number]>
      : P extends TypeTest<never, infer Out, infer Fields>
        ? unknown extends Fields
          ? Refined<T, Out>
          : Fitting<Refined<T, Out>, Fields>
        : P extends Extraction<never, unknown, unknown, infer Subject>
          ? Refined<T, Subject>
          : P extends Primitive
            ? Overlap<T, P>
            : P extends RegExp
              ? Overlap<T, string>
              : P extends LiteralObject
                ? Comparable<unknown extends T ? object : T, P>
                : P extends CallableFunction | NewableFunction
                  ? never
                  : Fitting<unknown extends T ? Assumed<P> : T, P>;

type Overlap<T, Out> = T extends Out ? T : Out extends T ? Out : never;

/** As the compiler narrows by a type guard. */
type Refined<T, Out> = unknown extends Out
  ? T
  : unknown extends T
    ? Out
    : [Overlap<T, Out>] extends [never]
      ? Extract<T, object> & Extract<Out, object>
      : Overlap<T, Out>;

/** Equal objects may be of different classes, but never of different cases. */
type Comparable<T, P> = T extends { kind: infer Kind }
  ? P extends { kind: infer Other }
    ? [Kind & Other] extends [never]
      ? never
      : T
    : T
  : T extends Primitive
    ? never
    : T;

/** The most that an array pattern or an object pattern tells about an unknown value. */
type Assumed<P> = P extends readonly unknown[] ? Sequence : { [Key in keyof P]: Narrowed<unknown, P[Key]> };

type Fitting<T, P> = T extends unknown ? (false extends AllPossible<PartsOf<T, P>, FieldsOf<P>> ? never : T) : never;

type AllPossible<Parts, Fields> = [Parts] extends [never]
  ? false
  : { [Key in keyof Fields]: Key extends keyof Parts ? Possible<Parts[Key], Fields[Key]> : false }[keyof Fields];

/** Whether some `T` can match `P`. */
type Possible<T, P> = true extends Chances<T, P> ? true : false;

type Chances<T, P> = P extends Wildcard
  ? true
  : P extends Binding<unknown, infer Inner>
    ? Chances<T, Inner>
    : P extends Extraction<never, infer Out, infer Inner, infer Subject>
      ? (unknown extends Subject ? true : Inhabited<Refined<T, Subject>>) & Possible<Out, Inner>
      : Inhabited<Narrowed<T, P>>;

type Inhabited<T> = [T] extends [never] ? false : true;

/** A union with `[name, type]` for each binding, and with a message for each fault. */
type Findings<T, P> = P extends Wildcard | Primitive | RegExp | LiteralObject
  ? never
  : P extends Binding<infer Name, infer Inner>
    ? [Name, Narrowed<T, Inner>] | Findings<T, Inner>
    : P extends Alternatives<infer Patterns extends readonly unknown[]>
      ? InEach<T, Patterns[number], Findings<T, Patterns[number]>>
      : P extends TypeTest<infer In, unknown, infer Fields>
        ? Accepted<T, In> | InFields<Narrowed<T, P>, Fields>
        : P extends Extraction<infer In, infer Out, infer Inner>
          ? Accepted<T, In> | Findings<Out, Inner>
          : InFields<PartsOf<Narrowed<T, P>, P>, FieldsOf<P>>;

type InFields<Parts, Fields> = { [Key in keyof Fields]: Findings<At<Parts, Key>, Fields[Key]> }[keyof Fields];

type NameIn<Found> = Found extends [infer Name, unknown] ? Name : never;

/** A name that one alternative does not bind may be missing. */
type InEach<T, P, All> = All | (P extends unknown ? Missing<Exclude<NameIn<All>, NameIn<Findings<T, P>>>> : never);

type Missing<Name> = Name extends unknown ? [Name, undefined] : never;

type Accepted<T, In> = unknown extends In
  ? never
  : (() => T) extends () => In
    ? never
    : 'a test or extractor in this pattern does not accept every value that it would be given';

/** The record of names that a handler gets. */
export type Bound<T, P> = {
  readonly [Found in Findings<T, P> as NameIn<Found> & string]: Found extends [unknown, infer A] ? A : never;
} & {};

type Faults<T, P> = Possible<T, P> extends true ? Extract<Findings<T, P>, string> : 'this pattern can never match';

/** `P` if it makes sense for a `T`, and otherwise a message, for the compiler to show. */
export type Checked<T, P> = [Faults<T, P>] extends [never] ? P : NoInfer<{ readonly fault: Faults<T, P> }>;

/** A guard or a handler. It gets the bound names, and then the whole value. */
export type Handler<T, P, Result> = (bound: Bound<T, P>, value: Narrowed<T, P>) => Result;
