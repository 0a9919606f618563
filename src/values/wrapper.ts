/** What `Option`, `Either` and `Try` share. Each is a `kind` and at most one value, so each is equal and printed alike. */
import { checkIterable, refuse } from './checks.js';
import { equals } from './equals.js';
import { hash, mix } from './hash.js';
import { type KindOf, type Reshaped, typed } from './kinds.js';
import { BUILD, DESCRIBE, FAMILY, type Family, INSPECT, PARTS, SHOWN, familyOf } from './protocol.js';
import { Printable, type Show, described } from './show.js';

export abstract class Wrapper extends Printable {
  abstract readonly kind: string;

  /** @internal */
  abstract get [FAMILY](): Family;

  /** The same as `kind`. */
  get [Symbol.toStringTag](): string {
    return this.kind;
  }

  /**
   * O(size of the contents). Whether the other is of the same case and holds an equal value.
   *
   * @example
   * Some([1, 2]).equals(Some([1, 2])) // true
   */
  equals(other: unknown): boolean {
    return (
      familyOf(other) === this[FAMILY] &&
      (other as Wrapper).kind === this.kind &&
      equals(contentOf(this), contentOf(other))
    );
  }

  /**
   * O(size of the contents). A hash that agrees with `equals`.
   *
   * @example
   * Some([1]).hashCode() === Some([1]).hashCode() // true
   */
  hashCode(): number {
    return mix(hash(this.kind), hash(contentOf(this)));
  }

  /** @internal */
  get [PARTS](): unknown[] {
    return [this.kind, contentOf(this)];
  }

  /** @internal */
  override [SHOWN](): unknown[] {
    return [contentOf(this)];
  }

  /** @internal */
  override [DESCRIBE](show: Show): string {
    return this.kind === 'None' ? 'None' : described(this, show);
  }

  /** @internal */
  override [INSPECT](...context: Parameters<Printable[typeof INSPECT]>): string {
    return this.kind === 'None' ? 'None' : super[INSPECT](...context);
  }
}

function contentOf(wrapper: unknown): unknown {
  const { kind, value, error } = wrapper as { kind: string; value?: unknown; error?: unknown };
  return kind === 'Failure' ? error : value;
}

const EXPECTED = { option: 'an Option', either: 'an Either', try: 'a Try' };

/** @internal */
export const checkWrapper = <W>(method: string, family: keyof typeof EXPECTED, value: W): W =>
  familyOf(value) === family ? value : refuse(TypeError, method, EXPECTED[family], value);

/** The results of `traverse`: in the kind of the source if that is a collection, and otherwise in an array. */
export type Traversed<Source, B> = [KindOf<Source>] extends [never] ? B[] : Reshaped<KindOf<Source>, B>;

/** The elements of an iterable. */
export type ElementOf<Source> = Source extends Iterable<infer A> ? A : never;

/** @internal The loop behind every `traverse` and `sequence`. The first result that is not like `wrap`'s ends it. */
export function traverse<Result>(
  method: string,
  family: keyof typeof EXPECTED,
  wrap: (results: unknown) => Wrapper,
  source: Iterable<unknown>,
  f: (element: never) => unknown = (element) => element,
): Result {
  const { kind } = wrap(undefined);
  const results: unknown[] = [];
  for (const element of checkIterable(method, source)) {
    const result = checkWrapper(method, family, f(element as never)) as Wrapper;
    if (result.kind !== kind) return typed(result);
    results.push(contentOf(result));
  }
  return typed(wrap((source as { [BUILD]?(elements: unknown[]): unknown })[BUILD]?.(results) ?? results));
}
