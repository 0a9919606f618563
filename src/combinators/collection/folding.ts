import { checkFunction } from '../../values/checks.js';
import type { Growing, Grown, Growth, Seed, Seeding } from '../../values/inference.js';
import { type KeyOf, type Kind, type MapKind, type ValueOf, typed } from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import type { ElementOf } from '../../values/wrapper.js';
import { backwards } from '../backwards.js';
import { demanded, drive } from '../folds/fold.js';
import { reducing } from '../folds/reducing.js';
import { visiting } from '../folds/searching.js';
import { terminals } from '../folds/terminals.js';
import { VISITOR } from '../hooks.js';
import { SKIP } from '../stage.js';
import { Traversable } from './traversable.js';

/** What `forEach` takes: a function of the element, or for a map, as for the native one, of the value and the key. */
export type Action<K extends Kind, A> = K extends MapKind
  ? (value: ValueOf<A>, key: KeyOf<A>) => unknown
  : (element: A) => unknown;

/** The operations that boil a collection down to one value. */
export abstract class Folding<A, K extends Kind> extends Traversable<A, K> {
  /** @internal What `forEach` was given, as a function of the element. */
  [VISITOR](action: unknown): (element: unknown) => unknown {
    return typed(action);
  }

  /**
   * O(n). Calls a function with each element. A map passes `(value, key)`.
   *
   * @example
   * const seen: number[] = [];
   * List.of(1, 2).forEach((x) => seen.push(x));
   * seen // [1, 2]
   */
  forEach(action: Action<K, A>): void {
    drive(this, visiting('forEach', this[VISITOR](checkFunction('forEach', action))));
  }

  /**
   * O(n). Combines the elements from the first to the last, starting from `zero`.
   *
   * @example
   * List.of('a', 'b').foldLeft('z', (text, x) => `(${text} ${x})`) // "((z a) b)"
   */
  foldLeft<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (result: Growing<Zero, A>, element: A) => Growth<Zero, A, B>,
  ): Grown<Zero, B>;
  foldLeft<B>(zero: B, f: (result: B, element: A) => B): B;
  foldLeft<B, Self extends Iterable<unknown> = Iterable<unknown>>(
    this: Self,
    zero: B,
    f: (result: B, element: ElementOf<Self>) => B,
  ): B;
  foldLeft<B>(zero: B, f: (result: B, element: A) => B): B {
    return drive(this, terminals.foldLeft(zero, typed(f)));
  }

  /**
   * O(n). Combines the elements from the last to the first. The function gets the element first.
   *
   * @example
   * List.of('a', 'b').foldRight('z', (x, text) => `(${x} ${text})`) // "(a (b z))"
   */
  foldRight<Zero extends Seed, B>(
    zero: Seeding<Zero>,
    f: (element: A, result: Growing<Zero, A>) => Growth<Zero, A, B>,
  ): Grown<Zero, B>;
  foldRight<B>(zero: B, f: (element: A, result: B) => B): B;
  foldRight<B, Self extends Iterable<unknown> = Iterable<unknown>>(
    this: Self,
    zero: B,
    f: (element: ElementOf<Self>, result: B) => B,
  ): B;
  foldRight<B>(zero: B, f: (element: A, result: B) => B): B {
    checkFunction('foldRight', f);
    const flipped = (result: B, element: A): B => f(element, result);
    return drive(backwards('foldRight', this), reducing('foldRight', zero, flipped, demanded));
  }

  /**
   * O(n). As `Array`'s `reduce`: starts from `initial`, or without one from the first element, which must exist.
   *
   * @example
   * List.of(1, 2, 3).reduce((a, b) => a - b) // -4
   */
  reduce(f: (result: A, element: A) => A): A;
  reduce<Zero extends Seed, B>(
    f: (result: Growing<Zero, A>, element: A) => Growth<Zero, A, B>,
    initial: Seeding<Zero>,
  ): Grown<Zero, B>;
  reduce<B>(f: (result: B, element: A) => B, initial: B): B;
  reduce(f: unknown, ...initial: A[]): unknown {
    return drive(this, terminals.reduce(typed(f), ...initial));
  }

  /**
   * O(n). As `Array`'s `reduceRight`: from the last element to the first, with the result so far as the first argument.
   *
   * @example
   * List.of(1, 2, 3).reduceRight((a, b) => a - b) // 0
   */
  reduceRight(f: (result: A, element: A) => A): A;
  reduceRight<Zero extends Seed, B>(
    f: (result: Growing<Zero, A>, element: A) => Growth<Zero, A, B>,
    initial: Seeding<Zero>,
  ): Grown<Zero, B>;
  reduceRight<B>(f: (result: B, element: A) => B, initial: B): B;
  reduceRight(step: unknown, ...initial: A[]): unknown {
    const f = step as (result: A, element: A) => A;
    const all = reducing('reduceRight', initial.length ? initial[0]! : SKIP, checkFunction('reduceRight', f), demanded);
    return drive(backwards('reduceRight', this), all);
  }

  /**
   * O(n). As `reduce` from the first element, but gives `None` if there is none.
   *
   * @example
   * List.empty<number>().reduceOption((a, b) => a + b) // None
   */
  reduceOption(f: (result: A, element: A) => A): Option<A> {
    return drive(this, terminals.reduceOption(typed(f)));
  }

  /**
   * O(n). Whether some element passes a test. It stops at the first that does.
   *
   * @example
   * List.of(1, 2).exists((x) => x > 1) // true
   */
  exists(test: (element: A) => unknown): boolean {
    return drive(this, terminals.exists(test));
  }

  /**
   * O(n). Whether every element passes a test. It stops at the first that fails.
   *
   * @example
   * List.of(1, 2).forall((x) => x > 1) // false
   */
  forall(test: (element: A) => unknown): boolean {
    return drive(this, terminals.forall(test));
  }

  /**
   * O(n). How many elements pass a test.
   *
   * @example
   * List.of(1, 2, 3).count((x) => x > 1) // 2
   */
  count(test: (element: A) => unknown): number {
    return drive(this, terminals.count(checkFunction('count', test)));
  }

  /**
   * O(n). The first element that passes a test, or `undefined`. A type guard narrows it.
   *
   * @example
   * List.of(1, 2, 3).find((x) => x > 1) // 2
   */
  find<B extends A>(test: (element: A) => element is B): B | undefined;
  find(test: (element: A) => unknown): A | undefined;
  find(test: (element: A) => unknown): A | undefined {
    return drive(this, terminals.find(test));
  }

  /**
   * O(n). The first element that passes a test, as an `Option`.
   *
   * @example
   * List.of(1, 2, 3).findOption((x) => x > 3) // None
   */
  findOption<B extends A>(test: (element: A) => element is B): Option<B>;
  findOption(test: (element: A) => unknown): Option<A>;
  findOption(test: (element: A) => unknown): Option<A> {
    return drive(this, terminals.findOption(test));
  }

  /**
   * O(n). The first `Some` that a function gives.
   *
   * @example
   * List.of(1, 2, 3).collectFirst((x) => (x > 1 ? Some(x * 10) : None)) // Some(20)
   */
  collectFirst<B = never>(f: (element: A) => Option<B>): Option<B> {
    return drive(this, terminals.collectFirst(f));
  }

  /**
   * O(n), but O(log n) for a set or map and O(1) for a `Range`. Whether there is an equal element. A map's elements are
   * its entries; `has` looks for a key.
   *
   * @example
   * List.of([1, 2]).contains([1, 2]) // true
   */
  contains(element: A): boolean {
    return drive(this, terminals.contains(element));
  }
}
