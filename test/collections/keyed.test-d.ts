import {
  HashMap,
  HashSet,
  type IteratorView,
  OrderedMap,
  Ordering,
  PriorityQueue,
  SortedSet,
  Vector,
} from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

type Handler = (event: string) => void;
declare const handler: Handler;
declare const handlers: HashMap<string, Handler>;
declare const action: () => void;
declare const actions: OrderedMap<string, () => void>;

test('getOrElse refuses a function that it would call by mistake', () => {
  // @ts-expect-error It would call the handler.
  handlers.getOrElse('a', handler);
  // @ts-expect-error It would call the handler.
  handlers.getOrElse('a', () => {});
  // @ts-expect-error It would call the handler.
  handlers.getOrElse('a', (event: string) => void event);
  // @ts-expect-error It would call the action.
  actions.getOrElse('a', action);
  // @ts-expect-error It would call the function.
  HashMap.of(['floor', Math.floor]).getOrElse('a', Math.ceil);
});

test('getOrElse on a map of functions takes a wrapped function, or what is no function', () => {
  expectTypeOf(handlers.getOrElse('a', () => handler)).toEqualTypeOf<Handler>();
  expectTypeOf(actions.getOrElse('a', () => action)).toEqualTypeOf<() => void>();
  expectTypeOf(handlers.getOrElse('a', null)).toEqualTypeOf<Handler | null>();
  expectTypeOf(handlers.getOrElse('a', () => null)).toEqualTypeOf<Handler | null>();
  expectTypeOf(handlers.getOrElse('a', undefined)).toEqualTypeOf<Handler | undefined>();
  expectTypeOf(HashMap.empty<string, number | Handler>().getOrElse('a', 0)).toEqualTypeOf<number | Handler>();
  expectTypeOf(handlers.getOrElseValue('a', handler)).toEqualTypeOf<Handler>();
  expectTypeOf(handlers.getOrElseValue('a', null)).toEqualTypeOf<Handler | null>();
});

test('getOrElse infers as ever on other maps, also in generic code', () => {
  const lists = HashMap.empty<string, number[]>();
  expectTypeOf(lists.getOrElse('a', [])).toEqualTypeOf<number[]>();
  expectTypeOf(lists.getOrElse('a', () => [])).toEqualTypeOf<number[]>();
  expectTypeOf(lists.getOrElse('a', null)).toEqualTypeOf<number[] | null>();
  expectTypeOf(lists.getOrElse<string>('a', 'none')).toEqualTypeOf<number[] | string>();
  expectTypeOf(lists.withDefault(() => [1]).getOrElse('a', [])).toEqualTypeOf<number[]>();
  expectTypeOf(HashMap.empty<string, unknown>().getOrElse('a', 1)).toEqualTypeOf<unknown>();
  const plain = <K, V>(map: HashMap<K, V>, key: K, value: V): V => map.getOrElse(key, value);
  const lazy = <K, V>(map: HashMap<K, V>, key: K, make: () => V): V => map.getOrElse(key, make);
  const wider = <V, W>(map: HashMap<string, V>, value: W): V | W => map.getOrElse('a', value);
  const wrapped = <T>(map: HashMap<string, () => T>, make: () => T): (() => T) => map.getOrElse('a', () => make);
  expectTypeOf([plain(lists, 'a', []), lazy(lists, 'a', () => []), wider(lists, [1])]).toEqualTypeOf<number[][]>();
  expectTypeOf(wrapped(HashMap.of(['a', action]), action)).toEqualTypeOf<() => void>();
});

test('sets have keys, and take several operands', () => {
  const set = HashSet.of(1);
  expectTypeOf(set.keys()).toEqualTypeOf<IteratorView<number>>();
  expectTypeOf(set.union(['a'], [true])).toEqualTypeOf<HashSet<number | string | boolean>>();
  expectTypeOf(set.symmetricDiff(['a'])).toEqualTypeOf<HashSet<number | string>>();
  expectTypeOf(SortedSet.of(1).intersect([1], [2])).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf([[1], [2]].map(set.diff.bind(set))).toEqualTypeOf<HashSet<number>[]>();
});

test('a priority queue keeps its kind where it keeps its order, and otherwise gives a Vector', () => {
  const jobs = PriorityQueue.empty(Ordering.by((job: { due: number }) => job.due)).enqueue({ due: 1 });
  expectTypeOf(jobs).toEqualTypeOf<PriorityQueue<{ due: number }>>();
  expectTypeOf(jobs.dequeue()).toEqualTypeOf<readonly [{ due: number }, typeof jobs]>();
  expectTypeOf(jobs.filter((job) => job.due > 0).tail).toEqualTypeOf<typeof jobs>();
  expectTypeOf(jobs.map((job) => job.due)).toEqualTypeOf<Vector<number>>();
  expectTypeOf(jobs.span((job) => job.due < 2)[1].take(1)).toEqualTypeOf<typeof jobs>();
  expectTypeOf(PriorityQueue.of(1).sum()).toEqualTypeOf<number>();
  expectTypeOf(PriorityQueue.of(1)).toExtend<PriorityQueue<number | string>>();
});
