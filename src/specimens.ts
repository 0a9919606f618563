import { terminals } from './combinators/folds/terminals.js';
import { View } from './lazy/view.js';

/**
 * @internal One object of each class that a traversal makes and then drops: a paused view, and some folds under way.
 *
 * V8 forgets the shape of a class at any full collection that finds no instance of it, and with it all the code that it
 * has optimised for that shape. Between two traversals there is none, so each next one could start cold.
 */
export function specimens(): unknown[] {
  const view = View.of(0, 0, 0).take(2);
  const paused = view[Symbol.iterator]();
  paused.next();
  const folds = [terminals.sum(), terminals.max(), terminals.toArray(), terminals.top(1), terminals.countBy(Number)];
  const underWay = folds.map((fold) => {
    const states = [fold.start()];
    // A fraction, as a field that has held one has another shape.
    fold.step([0.5 as never], states);
    return [states, fold.result(states[0], fold.method)];
  });
  return [view, paused, folds, underWay];
}
