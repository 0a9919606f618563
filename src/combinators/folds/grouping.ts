/** Folds that keep one value for each key, and give an `OrderedMap` in the order that the keys were first seen. */
import { Collector } from '../../core/rrb/collector.js';
import { WIDTH } from '../../core/rrb/node.js';
import { type OrderedMap, kinds } from '../../values/kinds.js';
import { type Gathered, TABLED } from '../hooks.js';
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
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const { index, values } = stateFor(states, groups, i);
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
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const { index, values } = stateFor(states, groups, i);
        const element = chunk[i]!;
        const number = index.add(key(element));
        const next = value ? value(element) : element;
        values.set(number, reduce && number < values.length ? reduce(values.get(number) as V, next as V) : next);
      }
    },
    tabled,
  );

/** A group starts as an array, which costs least while it is small, and goes on in leaves. `piece` finishes it. */
export const grouping = <A>(
  method: string,
  key: Key<A>,
  value: ((element: A) => unknown) | undefined,
  piece: (elements: Gathered<unknown>) => unknown,
): Fold<A, Tabled> =>
  fold(
    method,
    HOLDS,
    newTable<Gathered<unknown>>,
    (chunk: readonly A[], states, groups) => {
      for (let i = 0; i < chunk.length; i++) {
        const { index, values } = stateFor(states, groups, i);
        const element = chunk[i]!;
        const number = index.add(key(element));
        const member = value ? value(element) : element;
        const group = number < values.length ? values.get(number) : undefined;
        if (group === undefined) values.push([member]);
        else if (!Array.isArray(group)) group.add(member);
        else if (group.push(member) === WIDTH) {
          const leaves = new Collector();
          leaves.addAll(group);
          values.set(number, leaves);
        }
      }
    },
    ({ index, values }) => tabled({ index, values: values.map((group) => piece(group)) }),
  );
