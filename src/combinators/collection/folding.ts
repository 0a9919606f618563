import { checkFinite, checkFunction, noElement } from '../../values/checks.js';
import { equals } from '../../values/equals.js';
import { type KeyOf, type Kind, type MapKind, type ValueOf, typed } from '../../values/kinds.js';
import { None, type Option, Some } from '../../values/option.js';
import { KNOWN_SIZE } from '../../values/protocol.js';
import { checkWrapper } from '../../values/wrapper.js';
import { EACH, EACH_BACK, FOLD, VISITOR, finite } from '../hooks.js';
import { SKIP, type Skip } from '../stage.js';
import { Traversable } from './traversable.js';

/** What `forEach` takes: a function of the element, or for a map, as for the native one, of the value and the key. */
export type Action<K extends Kind, A> = K extends MapKind
  ? (value: ValueOf<A>, key: KeyOf<A>) => unknown
  : (element: A) => unknown;

/** The operations that boil a collection down to one value. */
export abstract class Folding<A, K extends Kind> extends Traversable<A, K> {
  /** @internal */
  [FOLD]<B>(result: B, f: (result: B, element: A) => B): B {
    this[EACH]((element) => {
      result = f(result, element);
    });
    return result;
  }

  /** @internal What `forEach` was given, as a function of the element. */
  [VISITOR](action: unknown): (element: unknown) => unknown {
    return typed(action);
  }

  /**
   * O(n). Calls a function with each element. A map passes `(value, key)`.
   *
   * @example
   * const seen = [];
   * List.of(1, 2).forEach((x) => seen.push(x));
   * seen // [1, 2]
   */
  forEach(action: Action<K, A>): void {
    const visit = this[VISITOR](checkFunction('forEach', action));
    this[EACH]((element) => void visit(element));
  }

  /**
   * O(n). Combines the elements from the first to the last, starting from `zero`.
   *
   * @example
   * List.of('a', 'b').foldLeft('z', (text, x) => `(${text} ${x})`) // "((z a) b)"
   */
  foldLeft<B>(zero: B, f: (result: B, element: A) => B): B {
    checkFinite('foldLeft', this[KNOWN_SIZE]);
    return this[FOLD](zero, checkFunction('foldLeft', f));
  }

  /**
   * O(n). Combines the elements from the last to the first. The function gets the element first.
   *
   * @example
   * List.of('a', 'b').foldRight('z', (x, text) => `(${x} ${text})`) // "(a (b z))"
   */
  foldRight<B>(zero: B, f: (element: A, result: B) => B): B {
    checkFunction('foldRight', f);
    this[EACH_BACK]('foldRight', (element) => void (zero = f(element, zero)));
    return zero;
  }

  /**
   * O(n). As `Array`'s `reduce`: starts from `initial`, or without one from the first element, which must exist.
   *
   * @example
   * List.of(1, 2, 3).reduce((a, b) => a - b) // -4
   */
  reduce(f: (result: A, element: A) => A): A;
  reduce<B>(f: (result: B, element: A) => B, initial: B): B;
  reduce(f: (result: A, element: A) => A, ...initial: A[]): A {
    const result = finite('reduce', this)[FOLD](initial.length ? initial[0]! : SKIP, seeded('reduce', f));
    return result === SKIP ? noElement('reduce') : result;
  }

  /**
   * O(n). As `Array`'s `reduceRight`: from the last element to the first, with the result so far as the first argument.
   *
   * @example
   * List.of(1, 2, 3).reduceRight((a, b) => a - b) // 0
   */
  reduceRight(f: (result: A, element: A) => A): A;
  reduceRight<B>(f: (result: B, element: A) => B, initial: B): B;
  reduceRight(f: (result: A, element: A) => A, ...initial: A[]): A {
    const step = seeded('reduceRight', f);
    let result: A | Skip = initial.length ? initial[0]! : SKIP;
    this[EACH_BACK]('reduceRight', (element) => void (result = step(result, element)));
    return result === SKIP ? noElement('reduceRight') : result;
  }

  /**
   * O(n). As `reduce` from the first element, but gives `None` if there is none.
   *
   * @example
   * List.empty().reduceOption((a, b) => a + b) // None
   */
  reduceOption(f: (result: A, element: A) => A): Option<A> {
    const result = finite('reduceOption', this)[FOLD](SKIP, seeded('reduceOption', f));
    return result === SKIP ? None : Some(result);
  }

  /**
   * O(n). Whether some element passes a test. It stops at the first that does.
   *
   * @example
   * List.of(1, 2).exists((x) => x > 1) // true
   */
  exists(test: (element: A) => unknown): boolean {
    checkFunction('exists', test);
    return this[EACH]((element) => !!test(element));
  }

  /**
   * O(n). Whether every element passes a test. It stops at the first that fails.
   *
   * @example
   * List.of(1, 2).forall((x) => x > 1) // false
   */
  forall(test: (element: A) => unknown): boolean {
    checkFunction('forall', test);
    return !this[EACH]((element) => !test(element));
  }

  /**
   * O(n). How many elements pass a test.
   *
   * @example
   * List.of(1, 2, 3).count((x) => x > 1) // 2
   */
  count(test: (element: A) => unknown): number {
    checkFunction('count', test);
    return finite('count', this)[FOLD](0, (count, element) => (test(element) ? count + 1 : count));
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
    return this.findOption(checkFunction('find', test)).orUndefined();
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
    checkFunction('findOption', test);
    let found: Option<A> = None;
    this[EACH]((element) => !!(test(element) && (found = Some(element))));
    return found;
  }

  /**
   * O(n). The first `Some` that a function gives.
   *
   * @example
   * List.of(1, 2, 3).collectFirst((x) => (x > 1 ? Some(x * 10) : None)) // Some(20)
   */
  collectFirst<B = never>(f: (element: A) => Option<B>): Option<B> {
    checkFunction('collectFirst', f);
    let found: Option<B> = None;
    this[EACH]((element) => (found = checkWrapper('collectFirst', 'option', f(element))).nonEmpty);
    return found;
  }

  /**
   * O(n), but O(log n) for a set or map and O(1) for a `Range`. Whether there is an equal element. A map's elements are
   * its entries; `has` looks for a key.
   *
   * @example
   * List.of([1, 2]).contains([1, 2]) // true
   */
  contains(element: A): boolean {
    return this[EACH]((candidate) => equals(candidate, element));
  }
}

/** A reducer that takes the first element for its start, when it is handed `SKIP`. */
function seeded<A>(method: string, f: (result: A, element: A) => A): (result: A | Skip, element: A) => A | Skip {
  checkFunction(method, f);
  return (result, element) => (result === SKIP ? element : f(result, element));
}
