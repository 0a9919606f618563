/** Folds that keep one value for each key, and give an `OrderedMap` in the order that the keys were first seen. */
import { type OrderedMap, kinds } from '../../values/kinds.js';
import { TABLED } from '../hooks.js';
import { KeyIndex } from '../key-index.js';
import { Paged } from '../paged.js';
import { type Fold, HOLDS, READS, fold, stateFor } from './fold.js';

/** The keys so far, and each one's value at its number. */
export interface Table<V> {
  readonly index: KeyIndex<unknown>;
  readonly values: Paged<V>;
}

type Key<A> = (element: A) => unknown;
type Tabled = OrderedMap<unknown, unknown>;

export const newTable = <V>(): Table<V> => ({ index: new KeyIndex(), values: new Paged() });

export const tabled = ({ index, values }: Table<unknown>): Tabled => kinds.OrderedMap.empty()[TABLED](index, values);

export const tallying = <A>(method: string, key: Key<A>): Fold<A, Tabled> =>
  fold(
    method,
    READS,
    newTable<number>,
    (chunk: readonly A[], states) => {
      for (let i = 0; i < chunk.length; i++) {
        const { index, values } = stateFor(states, i);
        const number = index.add(key(chunk[i]!));
        values.set(number, number < values.length ? values.get(number) + 1 : 1);
      }
    },
    tabled,
  );

/** With no `value`, it keeps the element itself. With no `reduce`, the last value for a key wins. */
export const keying = <A, V>(
  method: string,
  key: Key<A>,
  value?: (element: A) => V,
  reduce?: (result: V, value: V) => V,
): Fold<A, Tabled> =>
  fold(
    method,
    READS,
    newTable<unknown>,
    (chunk: readonly A[], states) => {
      for (let i = 0; i < chunk.length; i++) {
        const { index, values } = stateFor(states, i);
        const element = chunk[i]!;
        const number = index.add(key(element));
        const next = value ? value(element) : element;
        values.set(number, reduce && number < values.length ? reduce(values.get(number) as V, next as V) : next);
      }
    },
    tabled,
  );

/** `piece` makes a group of an array, which it may keep. */
export const grouping = <A>(
  method: string,
  key: Key<A>,
  value: ((element: A) => unknown) | undefined,
  piece: (elements: unknown[]) => unknown,
): Fold<A, Tabled> =>
  fold(
    method,
    HOLDS,
    newTable<unknown[]>,
    (chunk: readonly A[], states) => {
      for (let i = 0; i < chunk.length; i++) {
        const { index, values } = stateFor(states, i);
        const element = chunk[i]!;
        const number = index.add(key(element));
        const member = value ? value(element) : element;
        if (number === values.length) values.push([member]);
        else {
          // A store stays inline where `push` would not, once it has met both numbers and objects.
          const group = values.get(number);
          group[group.length] = member;
        }
      }
    },
    ({ index, values }) => tabled({ index, values: values.map((group) => piece(group)) }),
  );
