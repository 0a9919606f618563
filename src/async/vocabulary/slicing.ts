import * as stages from '../../combinators/stages/all.js';
import { checkCount, checkFunction, checkInteger } from '../../values/checks.js';
import type { AsyncView } from '../async-view.js';
import { holding } from '../driver/holding.js';
import { copies } from '../driver/iterators.js';
import { RECIPE, type Recipe, type Shortcut } from '../driver/recipe.js';
import { WRAP } from './converting.js';
import { Transforming } from './transforming.js';

/** The operations that keep a stretch of a view. Counts are clamped, and may be `Infinity`. */
export abstract class Slicing<A> extends Transforming<A> {
  /**
   * O(1). All but the first element. The error for an empty view comes when it is traversed.
   *
   * @example
   * await AsyncView.of(1, 2, 3).tail.toArray() // [2, 3]
   */
  get tail(): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.slice(1, Infinity, 1), 'keeps'));
  }

  /**
   * O(1). All but the last element. The error for an empty view comes when it is traversed.
   *
   * @example
   * await AsyncView.of(1, 2, 3).init.toArray() // [1, 2]
   */
  get init(): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.holdBack('init', 1), 'keeps'));
  }

  /**
   * O(1). The first `count` elements. The source is closed as soon as it has given them.
   *
   * @example
   * await AsyncView.of(1, 2, 3).take(2).toArray() // [1, 2]
   */
  take(count: number): AsyncView<A> {
    return this[WRAP](cut(this[RECIPE], 0, checkCount('take', count)));
  }

  /**
   * O(1). All but the first `count` elements.
   *
   * @example
   * await AsyncView.of(1, 2, 3).drop(2).toArray() // [3]
   */
  drop(count: number): AsyncView<A> {
    return this[WRAP](cut(this[RECIPE], checkCount('drop', count), Infinity));
  }

  /**
   * O(1). The last `count` elements. A traversal holds that many.
   *
   * @example
   * await AsyncView.of(1, 2, 3).takeRight(2).toArray() // [2, 3]
   */
  takeRight(count: number): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.holdBack('takeRight', count), 'keeps'));
  }

  /**
   * O(1). All but the last `count` elements. A traversal holds that many.
   *
   * @example
   * await AsyncView.of(1, 2, 3).dropRight(2).toArray() // [1]
   */
  dropRight(count: number): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.holdBack('dropRight', count), 'keeps'));
  }

  /**
   * O(1). As `Array`'s `slice`: negative indexes count from the end. With a negative `from`, all the elements are held.
   *
   * @example
   * await AsyncView.of(1, 2, 3, 4).slice(1, -1).toArray() // [2, 3]
   */
  slice(from = 0, to = Infinity): AsyncView<A> {
    checkInteger('slice', to);
    const input = this[RECIPE];
    if (checkInteger('slice', from) < 0)
      return this[WRAP](
        input.through(
          holding('slice', input, (held) => held.slice(from, to)),
          'keeps',
        ),
      );
    return to < 0 ? this.drop(from).dropRight(-to) : this[WRAP](cut(input, from, to));
  }

  /**
   * O(1). The elements before the first that fails a test. A type guard narrows them.
   *
   * @example
   * await AsyncView.of(1, 2, 1).takeWhile((x) => x < 2).toArray() // [1]
   */
  takeWhile<B extends A>(test: (element: A) => element is B): AsyncView<B>;
  takeWhile(test: (element: A) => unknown): AsyncView<A>;
  takeWhile(test: (element: A) => unknown): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.takeWhile(test), 'keeps'));
  }

  /**
   * O(1). The elements from the first that fails a test.
   *
   * @example
   * await AsyncView.of(1, 2, 1).dropWhile((x) => x < 2).toArray() // [2, 1]
   */
  dropWhile(test: (element: A) => unknown): AsyncView<A> {
    return this[WRAP](this[RECIPE].through(stages.dropWhile(test), 'tests'));
  }

  /**
   * O(1). The first `count` elements, and the rest. Over a stream, the two share one pass.
   *
   * @example
   * await AsyncView.of(1, 2, 3).splitAt(1)[1].toArray() // [2, 3]
   */
  splitAt(count: number): readonly [AsyncView<A>, AsyncView<A>] {
    checkCount('splitAt', count);
    const [first, second] = copies(this[RECIPE], 2);
    return [this[WRAP]<A>(first!).take(count), this[WRAP]<A>(second!).drop(count)];
  }

  /**
   * O(1). `takeWhile` and `dropWhile` together. Over a stream, the two share one pass.
   *
   * @example
   * await AsyncView.of(1, 2, 1).span((x) => x < 2)[1].toArray() // [2, 1]
   */
  span(test: (element: A) => unknown): readonly [AsyncView<A>, AsyncView<A>] {
    const marked = this[RECIPE].through(stages.marked(checkFunction('span', test)));
    const [first, second] = copies(marked, 2);
    const inPrefix = (both: [A, boolean]): boolean => both[1];
    const unmarked = (half: Recipe): AsyncView<A> => this[WRAP](half.through(stages.map((both: [A]) => both[0])));
    return [
      unmarked(first!.through(stages.takeWhile(inPrefix))),
      unmarked(second!.through(stages.dropWhile(inPrefix))),
    ];
  }
}

/** @internal A cut after an open-ended cut takes its place, so any number of `drop` calls cost one stage. */
export function cut(recipe: Recipe, from: number, to: number): Recipe {
  const merge: Shortcut = (more, end) => cut(recipe, from + more, from + end);
  const shorter = recipe.shortcut?.(from, to);
  if (shorter) return shorter;
  const sliced = recipe.through(stages.slice(from, to), 'keeps');
  return to === Infinity ? sliced.with({ shortcut: merge }) : sliced;
}
