/**
 * For-comprehensions. Each clause is one step (`flatMap`, `withFilter` or `map`) over the scopes so far, and a scope is
 * a record of the names that have been bound.
 *
 * The scopes of a strict collection travel in a `View`. So a guard runs just before the next clause, as `withFilter`
 * promises, and a set or map is asked to hold the yielded values only, never a scope.
 */
import { checkFunction, checkIterable, refuse } from '../values/checks.js';
import type { Either, ValueIn } from '../values/either.js';
import { type Holdable, type Kind, type KindOf, type OfKind, type View, kinds, typed } from '../values/kinds.js';
import type { Option } from '../values/option.js';
import { familyOf } from '../values/protocol.js';
import type { Try } from '../values/try.js';
import { type ElementOf, checkWrapper } from '../values/wrapper.js';
import type { Collection } from './collection/collection.js';
import { BUILD, gather } from './hooks.js';

interface Wrappers<E, A> {
  Option: Option<A>;
  Either: Either<E, A>;
  Try: Try<A>;
}

type WrapperKind = keyof Wrappers<never, never>;

/** What may follow a first generator of kind `K`. */
type Later<K> = K extends WrapperKind ? Wrappers<unknown, unknown>[K] : Iterable<unknown>;

type Drawn<G> = G extends Iterable<unknown> ? ElementOf<G> : ValueIn<G, 'Right' | 'Success'>;

type Yielded<K, E, B> = K extends Kind ? OfKind<K, B> : Wrappers<E, B>[K & WrapperKind];

type Fresh<Name, S> = Name extends keyof S ? 'a name that is not bound yet' : Name;

type With<S, Name extends string, A> = { readonly [P in keyof S | Name]: P extends keyof S ? S[P] : A } & {};

type Guard<K, Test> = K extends 'Either' ? 'an Either takes no guard: use a generator with Either.cond' : Test;

/** The clauses so far: `K` is the first generator's kind, `S` has the names, and `E` is what a `Left` may hold. */
export interface Comprehension<K extends Kind | WrapperKind, S, E = never> {
  /**
   * O(1). Adds a generator, Scala's `name <- …`: any iterable after a collection, and otherwise one of the first's kind.
   *
   * @example
   * For('x', List.of(1, 2)).for('y', ({ x }) => [x, -x]).yield(({ y }) => y) // List(1, -1, 2, -2)
   */
  for<Name extends string, G extends Later<K>>(
    name: Fresh<Name, S>,
    generator: (scope: S) => G,
  ): Comprehension<K, With<S, Name, Drawn<G>>, E | ValueIn<G, 'Left'>>;

  /**
   * O(1). Adds a binding, Scala's `name = …`.
   *
   * @example
   * For('x', Some(3)).let('square', ({ x }) => x * x).yield(({ x, square }) => x + square) // Some(12)
   */
  let<Name extends string, A>(name: Fresh<Name, S>, value: (scope: S) => A): Comprehension<K, With<S, Name, A>, E>;

  /**
   * O(1). Adds a guard, which runs just before the next clause. An `Either` takes none, as it would have no `Left` to give.
   *
   * @example
   * For('x', Vector.of(1, 2, 3)).if(({ x }) => x !== 2).yield(({ x }) => x) // Vector(1, 3)
   */
  if<T extends S>(test: Guard<K, (scope: S) => scope is T>): Comprehension<K, T, E>;
  if(test: Guard<K, (scope: S) => unknown>): Comprehension<K, S, E>;

  /**
   * O(number of scopes), or O(1) if lazy. A value for each scope, in the first generator's kind. A map needs pairs.
   *
   * @example
   * For('x', SortedSet.of(-1, 1, 2)).yield(({ x }) => x * x) // SortedSet(1, 4)
   */
  yield<B extends (K extends Kind ? Holdable<K> : unknown)>(f: (scope: S) => B): Yielded<K, E, B>;

  /**
   * O(number of scopes). Calls a function with each scope: Scala's `for` with no `yield`.
   *
   * @example
   * const seen: object[] = [];
   * For('x', List.of(1, 2)).forEach((scope) => seen.push(scope));
   * seen // [{x: 1}, {x: 2}]
   */
  forEach(action: (scope: S) => unknown): void;
}

type Scope = Record<string, never>;
type Clause = (scope: Scope) => unknown;

/** A `View`, a `LazyList`, or an `Option`, `Either` or `Try`. Every step used here has the same shape on all of them. */
type Scopes = View<Scope>;

const binding =
  (name: string, scope?: Scope) =>
  (value: unknown): Scope =>
    typed({ ...scope, [name]: value });

const withName = (names: string[], name: string): string[] =>
  typeof name === 'string' && !names.includes(name) ? [...names, name] : refuse(TypeError, 'For', 'a new name', name);

/** The steps are made out here, where they cannot close over a `LazyList` and so keep its head alive. */
const defining = (name: string, f: Clause) => (scope: Scope) => binding(name, scope)(f(scope));

const drawing = (name: string, iterable: unknown) => (scope: Scope) =>
  (iterable ? kinds.View.from(checkIterable('For', scope[name]!)) : scope[name]!).map(binding(name, scope));

function comprehension(scopes: Scopes, names: string[], strict?: Collection<Scope, 'View'>): unknown {
  const family = familyOf(scopes);
  const iterable = scopes[BUILD];
  const defined = (name: string, f: Clause): Scopes => scopes.map(defining(name, checkFunction('For', f)));
  return {
    for(name: string, generator: Clause) {
      const more = withName(names, name);
      const next = defined(name, generator);
      // Checked outside `flatMap`, where a `Try` would pass the fault off as a `Failure`.
      if (!iterable) next.forEach((scope) => checkWrapper('For', typed(family), scope[name]));
      return comprehension(next.flatMap(drawing(name, iterable)), more, strict);
    },
    let(name: string, value: Clause) {
      const more = withName(names, name);
      return comprehension(defined(name, value), more, strict);
    },
    // On a lazy sequence, and on one value, `filter` is `withFilter`.
    if: (test: Clause) =>
      scopes.filter
        ? comprehension(scopes.filter(checkFunction('For', test)), names, strict)
        : refuse(TypeError, 'For', 'no guard on an Either', scopes),
    yield(f: Clause) {
      const results = scopes.map(checkFunction('For', f));
      return strict ? strict[BUILD](gather('For', results), 'mapped', 'For') : results;
    },
    forEach: (action: Clause) => scopes.forEach(action),
  };
}

/**
 * O(1). Starts a for-comprehension with its first generator, which decides the kind of the result.
 *
 * @example
 * For('x', List.of(1, 2)).for('y', () => 'ab').yield(({ x, y }) => x + y) // List("1a", "1b", "2a", "2b")
 */
export function For<
  Name extends string,
  G extends Wrappers<unknown, unknown>[WrapperKind] | (Iterable<unknown> & { readonly [Symbol.toStringTag]: Kind }),
>(
  name: Name,
  generator: G,
): Comprehension<
  KindOf<G> | { [K in WrapperKind]: G extends Wrappers<unknown, unknown>[K] ? K : never }[WrapperKind],
  With<unknown, Name, Drawn<G>>,
  ValueIn<G, 'Left'>
>;
export function For(name: string, generator: unknown): unknown {
  if (!familyOf(generator)) refuse(TypeError, 'For', 'a collection, Option, Either or Try', generator);
  const source = typed<Scopes>(generator);
  const strict = source[BUILD] && !/View|Lazy/.test(source[Symbol.toStringTag]) ? source : undefined;
  return comprehension((strict?.view() ?? source).map(binding(name)), withName([], name), strict);
}
