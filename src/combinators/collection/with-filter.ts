import type { Holdable, Kind, OfKind } from '../../values/kinds.js';
import type { Action } from './folding.js';

/** A collection with a test that has not run yet. It runs just before the next step, element by element. */
export interface WithFilter<out A, out K extends Kind> {
  /** O(n). As the collection's `map`, over the elements that pass. */
  map<B extends Holdable<K>>(f: (element: A) => B): OfKind<K, B>;
  /** O(n + size of the result). As the collection's `flatMap`, over the elements that pass. */
  flatMap<B extends Holdable<K>>(f: (element: A) => Iterable<B>): OfKind<K, B>;
  /** O(n). As the collection's `forEach`, over the elements that pass. */
  forEach(action: Action<K, A>): void;
  /** O(1). Adds another test, which runs after this one. */
  withFilter<B extends A>(test: (element: A) => element is B): WithFilter<B, K>;
  withFilter(test: (element: A) => unknown): WithFilter<A, K>;
}
