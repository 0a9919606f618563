import { terminals } from '../combinators/folds/terminals.js';
import { AsyncView } from './async-view.js';
import { Feeder } from './driver/folds.js';
import { Traversal } from './driver/traversal.js';

/**
 * @internal Keeps one small traversal paused for good, with an object of each of the driver's busiest classes.
 *
 * V8 forgets the shape of a class at any full collection that finds no instance of it, and with it all the code that it
 * has optimised for that shape. Between two requests a server has none, so each next one would start cold.
 */
export function keepSpecimen(): void {
  const zeros = { [Symbol.asyncIterator]: () => ({ next: async () => ({ done: false, value: 0 }) }) };
  const view = AsyncView.from(zeros)
    .flatMap((zero) => [zero])
    .flatMapConcurrent(1, (zero) => [zero].values())
    .mapUnordered(1, Number);
  const iterator = view[Symbol.asyncIterator]();
  void iterator.next();
  Object.assign(Traversal, { specimen: [iterator, new Feeder(terminals.toArray)] });
}
