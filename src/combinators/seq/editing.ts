import { checkCount, checkFunction, checkIndex } from '../../values/checks.js';
import { type Holdable, type OfKind, type SeqKind, type Vector, kinds } from '../../values/kinds.js';
import { KNOWN_SIZE } from '../../values/protocol.js';
import { type Builder, builder } from '../builder.js';
import { OPERAND, SPLICE, THROUGH } from '../hooks.js';
import { checkAlone, inTurn, operandsOf } from '../operands.js';
import * as stages from '../stages/all.js';
import { Searching } from './searching.js';

/** The operations that add, replace or remove elements of a sequence by position. */
export abstract class Editing<A, K extends SeqKind> extends Searching<A, K> {
  /**
   * @internal Replaces `count` elements at an index, both clamped. A lazy sequence that turns out to have fewer than
   * `required` elements reports the index as out of range.
   */
  [SPLICE]<Result>(method: string, from: number, count: number, elements: Iterable<unknown>, required = 0): Result {
    const operand = this[OPERAND](method, elements);
    const atAnEnd = from === Infinity || from + count === 0;
    return this[THROUGH](
      atAnEnd ? stages.concat(method, operand, from === 0) : stages.splice(method, from, count, operand, required),
      'mapped',
    );
  }

  concat<B, C>(that: Iterable<B>, next: Iterable<C>, ...more: Iterable<A | B | C>[]): OfKind<K, A | B | C>;
  concat(that: Iterable<A>): OfKind<K, A>;
  concat<B extends Holdable<K>>(that: Iterable<B>): OfKind<K, A | B>;
  concat(that: Iterable<unknown>, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'concat', operandsOf([that, ...more]));
    return this[SPLICE]('concat', Infinity, 0, that);
  }

  /**
   * O(1) amortised for a `Vector` or `Queue`, O(n) for a `List`. Adds an element at the end.
   *
   * @example
   * Vector.of(1).appended(2) // Vector(1, 2)
   */
  appended(element: A): OfKind<K, A>;
  appended<B = A>(element: B): OfKind<K, A | B>;
  appended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('appended', [element, ...more], 'use appendedAll');
    return this[SPLICE]('appended', Infinity, 0, [element]);
  }

  /**
   * O(as `concat`). Adds the elements of an iterable at the end.
   *
   * @example
   * Vector.of(1).appendedAll([2, 3]) // Vector(1, 2, 3)
   */
  appendedAll(elements: Iterable<A>): OfKind<K, A>;
  appendedAll<B>(elements: Iterable<B>): OfKind<K, A | B>;
  appendedAll(elements: Iterable<unknown>, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'appendedAll', operandsOf([elements, ...more]));
    return this[SPLICE]('appendedAll', Infinity, 0, elements);
  }

  /**
   * O(1), amortised for a `Vector` or `Queue`. Adds an element at the front.
   *
   * @example
   * Vector.of(1).prepended(0) // Vector(0, 1)
   */
  prepended(element: A): OfKind<K, A>;
  prepended<B = A>(element: B): OfKind<K, A | B>;
  prepended(element: unknown, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('prepended', [element, ...more], 'use prependedAll');
    return this[SPLICE]('prepended', 0, 0, [element]);
  }

  /**
   * O(m), or O(log n) for two `Vector`s. Adds the elements of an iterable at the front.
   *
   * @example
   * List.of(3).prependedAll([1, 2]) // List(1, 2, 3)
   */
  prependedAll(elements: Iterable<A>): OfKind<K, A>;
  prependedAll<B>(elements: Iterable<B>): OfKind<K, A | B>;
  prependedAll(elements: Iterable<unknown>, ...more: unknown[]): unknown {
    if (more.length > 0) return inTurn(this, 'prependedAll', operandsOf([elements, ...more]).reverse());
    return this[SPLICE]('prependedAll', 0, 0, elements);
  }

  /**
   * O(as `appended`). Scala's operator for `appended`.
   *
   * @example
   * List.of(1)[':+'](2) // List(1, 2)
   */
  ':+'(element: A): OfKind<K, A>;
  ':+'<B = A>(element: B): OfKind<K, A | B>;
  ':+'(...args: [unknown]): unknown {
    return this.appended(...args);
  }

  /**
   * O(as `prepended`). Scala's operator for `prepended`.
   *
   * @example
   * Vector.of(1)['+:'](0) // Vector(0, 1)
   */
  '+:'(element: A): OfKind<K, A>;
  '+:'<B = A>(element: B): OfKind<K, A | B>;
  '+:'(...args: [unknown]): unknown {
    return this.prepended(...args);
  }

  /**
   * O(as `appendedAll`). Scala's operator for `appendedAll`.
   *
   * @example
   * Vector.of(1)[':++']([2]) // Vector(1, 2)
   */
  ':++'(elements: Iterable<A>): OfKind<K, A>;
  ':++'<B>(elements: Iterable<B>): OfKind<K, A | B>;
  ':++'(...args: [Iterable<unknown>]): unknown {
    return this.appendedAll(...args);
  }

  /**
   * O(as `prependedAll`). Scala's operator for `prependedAll`.
   *
   * @example
   * Vector.of(1)['++:']([0]) // Vector(0, 1)
   */
  '++:'(elements: Iterable<A>): OfKind<K, A>;
  '++:'<B>(elements: Iterable<B>): OfKind<K, A | B>;
  '++:'(...args: [Iterable<unknown>]): unknown {
    return this.prependedAll(...args);
  }

  /**
   * O(log n) for a `Vector` or `Queue`, O(index) for a `List`. Replaces an element. An index out of range gets a
   * `RangeError`, from a lazy sequence when it is traversed.
   *
   * @example
   * Vector.of('a', 'b').updated(1, 'c') // Vector("a", "c")
   */
  updated(index: number, element: A): OfKind<K, A>;
  updated<B = A>(index: number, element: B): OfKind<K, A | B>;
  updated<B = A>(index: number, element: B): OfKind<K, A | B> {
    return this[SPLICE]('updated', checkIndex('updated', index, limitOf(this)), 1, [element], index + 1);
  }

  /**
   * O(as `updated`). Replaces an element with what a function makes of it.
   *
   * @example
   * Vector.of(1, 2).updatedAt(1, (x) => x * 10) // Vector(1, 20)
   */
  updatedAt(index: number, f: (element: A) => A): OfKind<K, A>;
  updatedAt<B>(index: number, f: (element: A) => B): OfKind<K, A | B>;
  updatedAt<B>(index: number, f: (element: A) => B): OfKind<K, A | B> {
    checkFunction('updatedAt', f);
    return this.updated(checkIndex('updatedAt', index, this.size), f(this.get(index)!));
  }

  /**
   * O(log n) for a `Vector` or `Queue`, O(index) for a `List`. Adds an element at an index from 0 to the size.
   *
   * @example
   * Vector.of('a', 'c').inserted(1, 'b') // Vector("a", "b", "c")
   */
  inserted(index: number, element: A): OfKind<K, A>;
  inserted<B = A>(index: number, element: B): OfKind<K, A | B>;
  inserted<B = A>(index: number, element: B): OfKind<K, A | B> {
    return this[SPLICE]('inserted', checkIndex('inserted', index, limitOf(this) + 1), 0, [element], index);
  }

  /**
   * O(log n) for a `Vector` or `Queue`, O(index) for a `List`. Removes the element at an index, which must be in range.
   *
   * @example
   * Vector.of('a', 'b').removedAt(0) // Vector("b")
   */
  removedAt(index: number): OfKind<K, A> {
    return this[SPLICE]('removedAt', checkIndex('removedAt', index, limitOf(this)), 1, [], index + 1);
  }

  /**
   * O(log n + m) for a `Vector` or `Queue`, O(from + replaced + m) for a `List`. Replaces some elements with those of an
   * iterable. The index and the count are clamped.
   *
   * @example
   * Vector.of(1, 2, 3, 4).patch(1, [0], 2) // Vector(1, 0, 4)
   */
  patch(from: number, elements: Iterable<A>, replaced: number): OfKind<K, A>;
  patch<B>(from: number, elements: Iterable<B>, replaced: number): OfKind<K, A | B>;
  patch<B>(from: number, elements: Iterable<B>, replaced: number): OfKind<K, A | B> {
    return this[SPLICE]('patch', checkCount('patch', from), checkCount('patch', replaced), elements);
  }

  /**
   * O(max(n, size)). Adds a filler at the end until there are `size` elements.
   *
   * @example
   * List.of(1).padTo(3, 0) // List(1, 0, 0)
   */
  padTo(size: number, filler: A): OfKind<K, A>;
  padTo<B = A>(size: number, filler: B): OfKind<K, A | B>;
  padTo<B = A>(size: number, filler: B): OfKind<K, A | B> {
    return this[THROUGH](stages.padTo(size, filler), 'kept');
  }

  /**
   * O(n). Puts a separator between each two elements.
   *
   * @example
   * List.of(1, 2, 3).intersperse(0) // List(1, 0, 2, 0, 3)
   */
  intersperse(separator: A): OfKind<K, A>;
  intersperse<B = A>(separator: B): OfKind<K, A | B>;
  intersperse<B = A>(separator: B): OfKind<K, A | B> {
    return this[THROUGH](stages.intersperse(separator), 'mapped');
  }

  /**
   * O(1). A builder that starts with these elements.
   *
   * @example
   * Vector.of(1).toBuilder().add(2).result() // Vector(1, 2)
   */
  toBuilder(): Builder<A, OfKind<K, A>> {
    // Appending writes into a buffer's spare room, so it is in place already, and has no use for the owner.
    return builder<A, Vector<A>, OfKind<K, A>>(
      kinds.Vector.empty(),
      (added, element) => added.appended(element),
      (added) => this.concat(added),
    );
  }
}

/** @internal The size, as far as it can be told without a traversal. */
export const limitOf = (source: { readonly [KNOWN_SIZE]: number }): number =>
  source[KNOWN_SIZE] < 0 ? Infinity : source[KNOWN_SIZE];
