/** `is`: the one way to name what a value was made by, and to match what it was made of. */
import { type Cons, cons } from '../collections/list.js';
import { refuse } from '../values/checks.js';
import { Left, Right } from '../values/either.js';
import { type Kind, type OfKind, type Range, typed } from '../values/kinds.js';
import { type Option, Some } from '../values/option.js';
import { familyOf, isInstance } from '../values/protocol.js';
import { Failure, Success } from '../values/try.js';
import { fieldNamesOf, isCaseOf } from './case-class.js';
import { type Bindings, groupsOf, hasRest, matches, matchesSequence, node } from './matches.js';
import { isSequence } from './sequences.js';
import type { Extraction, Sequence, TypeTest, Wildcard } from './types/shapes.js';

interface BuiltIn {
  Some: [Some<unknown>, ['value']];
  Left: [Left<unknown, unknown>, ['value']];
  Right: [Right<unknown, unknown>, ['value']];
  Success: [Success<unknown>, ['value']];
  Failure: [Failure<unknown>, ['error']];
}

type Patterns = readonly unknown[];

/** No patterns, or one for each name. */
type OnePer<Names> = readonly [] | (Patterns & { readonly length: Names[keyof Names & 'length'] });

type Zipped<Names, Ps> = Ps extends readonly []
  ? unknown
  : { [I in keyof Ps & keyof Names & `${number}` as Names[I] & string]: Ps[I] };

/** The compiler fills a generic class's `prototype` with `any`, so it is the last resort. */
type InstanceOf<Class> = Class extends { prototype: { readonly [Symbol.toStringTag]: infer K extends Kind } }
  ? K extends 'Range'
    ? Range
    : OfKind<K, K extends `${string}Map` ? readonly [unknown, unknown] : unknown>
  : Class extends ArrayConstructor
    ? readonly unknown[]
    : Class extends MapConstructor
      ? Map<unknown, unknown>
      : Class extends { prototype: { valueOf(): infer A extends string | number | boolean | bigint | symbol } }
        ? Class extends (...values: never) => A
          ? A
          : Constructed<Class>
        : Constructed<Class>;

type Constructed<Class> = Class extends abstract new (...values: infer _Values) => infer Instance
  ? Instance
  : Class[keyof Class & 'prototype'];

type Together<Ps> = Ps extends readonly [] ? Wildcard : Ps extends readonly [infer Only] ? Only : Ps;
type InOrder<Ps> = Ps extends readonly [] ? Wildcard : Ps;

type Constructor = abstract new (...values: never) => unknown;

type NamesOf<C> = C extends { prototype: { fieldNames(): infer Names } } ? Names : never;

/** To the compiler every function has a `prototype`, so one that can only be called has to be turned away. */
type OnlyClass<C> = C extends Constructor | BigIntConstructor | SymbolConstructor
  ? unknown
  : C extends (...values: never) => unknown
    ? never
    : unknown;

/**
 * O(1). Matches a value by what makes it, and its parts by the patterns that follow. With none, it only tests the value.
 *
 * The first argument is `Some`, `Left`, `Right`, `Success`, `Failure` or `cons`; a case class; a `RegExp`; an object with
 * `unapply` or `unapplySeq`; or any other class, where `String`, `Number` and the like stand for the primitives.
 *
 * @example
 * destructure(Some(List.of(1, 2)), is(Some, is(cons, $('x'), $('xs')))) // {x: 1, xs: List(2)}
 * destructure('3 pears', is(/(\d+) (\w+)/, _, $('fruit'))) // {fruit: "pears"}
 */
export function is<K extends keyof BuiltIn, const Ps extends OnePer<[0]>>(
  maker: (value: never) => { readonly kind: K },
  ...patterns: Ps
): TypeTest<unknown, BuiltIn[K][0], Zipped<BuiltIn[K][1], Ps>>;
export function is<const Ps extends OnePer<[0, 0]>>(
  maker: typeof cons,
  ...patterns: Ps
): TypeTest<unknown, Cons<unknown>, Zipped<['head', 'tail'], Ps>>;
export function is<
  C extends { prototype: { fieldNames(): Patterns } } & Constructor,
  const Ps extends OnePer<NamesOf<C>>,
>(caseClass: C, ...patterns: Ps): TypeTest<unknown, Constructed<C>, Zipped<NamesOf<C>, Ps>>;
export function is<const Ps extends Patterns>(
  regExp: RegExp,
  ...patterns: Ps
): Extraction<unknown, string[], InOrder<Ps>, string>;
export function is<In>(extractor: { unapply(value: In): boolean }): Extraction<In, unknown, Wildcard>;
export function is<In, Out, const Ps extends Patterns>(
  extractor: { unapply(value: In): Option<Out>; prototype?: object & { fieldNames?: never } },
  ...patterns: Ps
): Extraction<In, Out, Together<Ps>>;
export function is<In, Out extends Sequence, const Ps extends Patterns>(
  extractor: { unapplySeq(value: In): Option<Out> },
  ...patterns: Ps
): Extraction<In, Out, InOrder<Ps>>;
export function is<C extends { prototype: unknown }>(anyClass: C & OnlyClass<C>): TypeTest<unknown, InstanceOf<C>>;
export function is(maker: unknown, ...patterns: unknown[]): unknown {
  const names = fieldNamesOf(maker);
  if (names) return product(names, patterns, (value) => isCaseOf(typed(maker), value));
  const builtIn = BUILT_IN.get(maker);
  if (builtIn) return product(builtIn.names, patterns, builtIn.test);
  if (isInstance(maker, RegExp)) return node((value, bound) => matchesGroups(maker, patterns, value, bound));
  const extractor = typed<Extractor>(Object(maker));
  if (typeof extractor.unapply === 'function') {
    return node((value, bound) => matchesResult(patterns, extractor.unapply(value), bound));
  }
  if (typeof extractor.unapplySeq === 'function') {
    return node((value, bound) => matchesResults(patterns, extractor.unapplySeq(value), bound));
  }
  if (!extractor.prototype || !(Symbol.hasInstance in extractor)) {
    refuse(TypeError, 'is', 'a class or an extractor (for a test, use when)', maker);
  }
  return product([], patterns, (value) => isInstance(value, typed<ObjectConstructor>(maker)));
}

interface Extractor {
  unapply(value: unknown): unknown;
  unapplySeq(value: unknown): unknown;
  prototype?: unknown;
}

const ofKind = (kind: string, ...names: string[]) => ({
  names,
  test: (value: unknown) => familyOf(value) !== undefined && (value as { kind?: string }).kind === kind,
});

const ofType = (type: string) => ({ names: [], test: (value: unknown) => typeof value === type });

const BUILT_IN = new Map<unknown, { names: string[]; test: (value: unknown) => boolean }>([
  [Some, ofKind('Some', 'value')],
  [Left, ofKind('Left', 'value')],
  [Right, ofKind('Right', 'value')],
  [Success, ofKind('Success', 'value')],
  [Failure, ofKind('Failure', 'error')],
  [cons, ofKind('Cons', 'head', 'tail')],
  [String, ofType('string')],
  [Number, ofType('number')],
  [Boolean, ofType('boolean')],
  [BigInt, ofType('bigint')],
  [Symbol, ofType('symbol')],
]);

function checkArity(parts: readonly unknown[], patterns: Patterns): void {
  if (patterns.length > 0 && patterns.length !== parts.length) {
    refuse(TypeError, 'is', `${parts.length} ${parts.length === 1 ? 'pattern' : 'patterns'}`, patterns.length);
  }
}

/** A value whose parts are its properties: they are read in place, with no `Option` or tuple between. */
function product(names: readonly string[], patterns: Patterns, test: (value: unknown) => boolean): unknown {
  checkArity(names, patterns);
  return node((value, bound) => {
    if (!test(value)) return false;
    for (let i = 0; i < patterns.length; i++) {
      if (!matches(patterns[i], (value as Bindings)[names[i]!], bound)) return false;
    }
    return true;
  });
}

function matchesGroups(regExp: RegExp, patterns: Patterns, value: unknown, bound: Bindings): boolean {
  const groups = groupsOf(regExp, value);
  if (!groups) return false;
  if (!hasRest(patterns)) checkArity(groups, patterns);
  return patterns.length === 0 || matchesSequence(patterns, groups, bound);
}

const checkOption = (method: string, expected: string, result: unknown): Option<unknown> =>
  familyOf(result) === 'option' ? typed(result) : refuse(TypeError, method, expected, result);

/** As in Scala, one pattern gets the whole result, and several share out a tuple. */
function matchesResult(patterns: Patterns, result: unknown, bound: Bindings): boolean {
  if (typeof result === 'boolean') {
    if (result) checkArity([], patterns);
    return result;
  }
  return checkOption('unapply', 'a boolean or an Option', result).exists((value) => {
    if (patterns.length < 2) return patterns.length === 0 || matches(patterns[0], value, bound);
    const tuple = Array.isArray(value) ? value : [value];
    if (!hasRest(patterns)) checkArity(tuple, patterns);
    return matchesSequence(patterns, tuple, bound);
  });
}

const matchesResults = (patterns: Patterns, result: unknown, bound: Bindings): boolean =>
  checkOption('unapplySeq', 'an Option', result).exists((values) =>
    isSequence(values)
      ? patterns.length === 0 || matchesSequence(patterns, values, bound)
      : refuse(TypeError, 'unapplySeq', 'an Option of a sequence', result),
  );
