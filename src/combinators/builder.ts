import { type Owner, newOwner } from '../core/ownership.js';
import { eachToHold } from './hooks.js';

/** Makes a collection step by step, faster than persistent updates do. It can never alter a result it has handed out. */
export interface Builder<A, Result> {
  /**
   * O(1) for a sequence, O(log n) for a set or map. Adds an element, and returns this builder.
   *
   * @example
   * Vector.builder().add(1).add(2).result() // Vector(1, 2)
   */
  add(element: A): this;

  /**
   * O(m) times the cost of `add`. Adds each element of an iterable, and returns this builder.
   *
   * @example
   * HashSet.builder().addAll([1, 1]).result() // HashSet(1)
   */
  addAll(elements: Iterable<A>): this;

  /**
   * O(1) for a set or map, O(log n) for a `Vector` or `Queue`, O(n) for a `List`. The collection so far. The builder
   * stays usable.
   *
   * @example
   * const builder = List.builder().add(1);
   * const first = builder.result();
   * builder.add(2).result() // List(1, 2)
   * first // List(1)
   */
  result(): Result;
}

/** @internal The one builder. Each kind gives it a state, a way to add to that for an owner, and a way to finish. */
export function builder<A, State, Result>(
  state: State,
  add: (state: State, element: A, owner: Owner) => State,
  finish: (state: State) => Result,
): Builder<A, Result> {
  let owner = newOwner();
  const self: Builder<A, Result> = {
    add(element) {
      state = add(state, element, owner);
      return self;
    },
    addAll(elements) {
      eachToHold('addAll', elements, self.add);
      return self;
    },
    result() {
      owner = newOwner();
      return finish(state);
    },
  };
  return self;
}
