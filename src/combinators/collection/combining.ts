import { pair } from '../../core/arrays.js';
import { checkFunction } from '../../values/checks.js';
import type { Holdable, Kind, OfKind, Reshaped } from '../../values/kinds.js';
import { OPERAND, THROUGH } from '../hooks.js';
import { checkAlone } from '../operands.js';
import * as stages from '../stages/all.js';
import { Transforming } from './transforming.js';

/** The operations on two collections. The other may be any iterable. */
export abstract class Combining<A, K extends Kind> extends Transforming<A, K> {
  /**
   * O(log n) for two `Vector`s or `Queue`s, O(n) for two `List`s, and node by node for two sets or maps of a kind; else
   * O(m) more. These elements and then those of one or more others. In a map, the last value for a key wins.
   *
   * @example
   * Vector.of(1).concat([2, 3]) // Vector(1, 2, 3)
   */
  abstract concat(that: Iterable<A>): OfKind<K, A>;
  abstract concat<B extends Holdable<K>>(that: Iterable<B>): OfKind<K, A | B>;

  /**
   * O(as `concat`). Scala's operator for `concat`.
   *
   * @example
   * Vector.of(1)['++']([2]) // Vector(1, 2)
   */
  '++'(that: Iterable<A>): OfKind<K, A>;
  '++'<B extends Holdable<K>>(that: Iterable<B>): OfKind<K, A | B>;
  '++'(...args: [Iterable<never>]): unknown {
    return this.concat(...args);
  }

  /**
   * O(min(n, m)). Pairs elements by position, up to the end of the shorter side.
   *
   * @example
   * List.of(1, 2, 3).zip('ab') // List([1, "a"], [2, "b"])
   */
  zip<B>(that: Iterable<B>): Reshaped<K, readonly [A, B]>;
  zip(that: Iterable<unknown>, ...more: unknown[]): unknown {
    if (more.length > 0) checkAlone('zip', [that, ...more], 'use transpose');
    return this[THROUGH](stages.zip('zip', this[OPERAND]('zip', that), pair), 'paired');
  }

  /**
   * O(max(n, m)). Pairs elements by position, and pads the shorter side.
   *
   * @example
   * List.of(1, 2).zipAll('a', 0, '-') // List([1, "a"], [2, "-"])
   */
  zipAll<B, X = A, Y = B>(that: Iterable<B>, thisFiller: X, thatFiller: Y): Reshaped<K, readonly [A | X, B | Y]> {
    return this[THROUGH](stages.zip('zipAll', this[OPERAND]('zipAll', that), pair, [thisFiller, thatFiller]), 'paired');
  }

  /**
   * O(min(n, m)). Combines elements by position, up to the end of the shorter side.
   *
   * @example
   * List.of(1, 2).zipWith([10, 20], (a, b) => a + b) // List(11, 22)
   */
  zipWith<B, C>(that: Iterable<B>, f: (element: A, other: B) => C): Reshaped<K, C> {
    return this[THROUGH](
      stages.zip('zipWith', this[OPERAND]('zipWith', that), checkFunction('zipWith', f)),
      'reshaped',
    );
  }

  /**
   * O(n). Pairs each element with its index.
   *
   * @example
   * List.of('a', 'b').zipWithIndex() // List(["a", 0], ["b", 1])
   */
  zipWithIndex(): Reshaped<K, readonly [A, number]> {
    return this[THROUGH](stages.zipWithIndex(), 'paired');
  }

  /**
   * O(n + m + size of the result). Pairs each element with each of the other's that has an equal key, in the order of
   * this side and then of that. The other side is held in memory.
   *
   * @example
   * List.of('a', 'bb').innerJoin([2, 3], (s) => s.length, (n) => n) // List(["bb", 2])
   */
  innerJoin<B, Key>(
    that: Iterable<B>,
    key: (element: A) => Key,
    thatKey: (other: B) => Key,
  ): Reshaped<K, readonly [A, B]> {
    return this[THROUGH](stages.join('innerJoin', this[OPERAND]('innerJoin', that), key, thatKey, []), 'paired');
  }

  /**
   * O(n + m + size of the result). As `innerJoin`, but an element with no match is kept, paired with `undefined`.
   *
   * @example
   * List.of('a', 'bb').leftJoin([2, 3], (s) => s.length, (n) => n) // List(["a", undefined], ["bb", 2])
   */
  leftJoin<B, Key>(
    that: Iterable<B>,
    key: (element: A) => Key,
    thatKey: (other: B) => Key,
  ): Reshaped<K, readonly [A, B | undefined]> {
    return this[THROUGH](stages.join('leftJoin', this[OPERAND]('leftJoin', that), key, thatKey, [undefined]), 'paired');
  }
}
