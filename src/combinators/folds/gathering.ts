/** Folds that keep the elements. */
import { Collector } from '../../core/rrb/collector.js';
import { checkPair, refuse } from '../../values/checks.js';
import { type Vector, kinds, typed } from '../../values/kinds.js';
import { defineOwn } from '../../values/protocol.js';
import type { Builder } from '../builder.js';
import { POUR } from '../hooks.js';
import { KeyIndex } from '../key-index.js';
import { type Fold, type Groups, HOLDS, fold, stateFor } from './fold.js';

const newCollector = <A>(): Collector<A> => new Collector();

function collect<A>(chunk: readonly A[], states: readonly Collector<A>[], groups: Groups): void {
  if (!groups) states[0]!.addAll(chunk);
  else for (let i = 0; i < chunk.length; i++) states[groups[i]!]!.add(chunk[i]!);
}

export const gathering = <A, Result>(method: string, finish: (elements: Collector<A>) => Result): Fold<A, Result> =>
  fold(method, HOLDS, newCollector<A>, collect, finish);

export const asArray = <A>(elements: Collector<A>): A[] => elements.toArray();
export const asVector = <A>(elements: Collector<A>): Vector<A> => typed(kinds.Vector.empty()[POUR](elements));

export const readable = <A>(elements: Iterable<A> | Collector<A>): Iterable<A> =>
  elements instanceof Collector ? asVector(elements) : elements;

/** The elements that pass a test, and those that fail it. */
export const splitting = <A>(method: string, test: (element: A) => unknown): Fold<A, Collector<A>[]> =>
  fold(
    method,
    HOLDS,
    () => [new Collector<A>(), new Collector<A>()],
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const element = chunk[i]!;
        stateFor(states, groups, i)[test(element) ? 0 : 1]!.add(element);
      }
    },
    (halves) => halves,
  );

/** Adds each element to a builder as it comes, so a set holds no more than the distinct ones. */
export const building = <A, Result>(method: string, start: () => Builder<A, Result>): Fold<A, Result> =>
  fold(
    method,
    HOLDS,
    start,
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) stateFor(states, groups, i).add(chunk[i]!);
    },
    (builder) => builder.result(),
  );

/** Pairs as the properties of a plain object. The last value for a key wins, but `1` and `'1'` are not one key. */
export const objectOf = (method: string): Fold<readonly [unknown, unknown], object> =>
  fold(
    method,
    HOLDS,
    () => ({ object: {} as Record<PropertyKey, unknown>, numbers: new KeyIndex<unknown>() }),
    (chunk: readonly (readonly [unknown, unknown])[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const { object, numbers } = stateFor(states, groups, i);
        const { 0: key, 1: value } = checkPair(method, chunk[i]!);
        const isNumber = typeof key === 'number';
        if (!isNumber && typeof key !== 'string' && typeof key !== 'symbol')
          refuse(TypeError, method, 'a string, number or symbol key', key);
        if (!(key in object)) object[key] = value;
        else {
          const cameFromNumber = typeof key !== 'symbol' && `${+key}` === `${key}` && numbers.find(+key) >= 0;
          if (cameFromNumber !== isNumber && Object.hasOwn(object, key))
            refuse(TypeError, method, 'keys that differ as properties', key);
          // An assignment would meet the setter of `__proto__`.
          defineOwn(object, key, value);
        }
        if (isNumber) numbers.add(key);
      }
    },
    (state) => state.object,
  );
