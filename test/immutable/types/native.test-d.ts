import * as Native from 'perennial-collections';
import {
  List,
  Map,
  OrderedMap,
  OrderedSet,
  Range,
  Set,
  Stack,
  fromNative,
  toNative,
} from 'perennial-collections/immutable';
import { expectTypeOf, test } from 'vitest';

const pairs: [string, number][] = [['a', 1]];

test('toNative gives the matching kind', () => {
  toNative(List([1])) satisfies Native.Vector<number>;
  toNative(Stack([1])) satisfies Native.List<number>;
  toNative(Map(pairs)) satisfies Native.HashMap<string, number>;
  toNative(Map({ a: 1 })) satisfies Native.HashMap<'a', number>;
  toNative(OrderedMap(pairs)) satisfies Native.OrderedMap<string, number>;
  toNative(Map(pairs).sort()) satisfies Native.OrderedMap<string, number>;
  toNative(Set([1])) satisfies Native.HashSet<number>;
  toNative(OrderedSet([1])) satisfies Native.OrderedSet<number>;
  void (<K, V>(map: Map<K, V>): Native.HashMap<K, V> => toNative(map));
  // @ts-expect-error A HashMap is no OrderedMap.
  toNative(Map(pairs)) satisfies Native.OrderedMap<string, number>;
  // @ts-expect-error A Seq has no native twin.
  toNative(Range(0, 1));
});

test('fromNative gives the matching kind', () => {
  expectTypeOf(fromNative(Native.Vector.of(1)).setSize(1).first()).toEqualTypeOf<number | undefined>();
  expectTypeOf(fromNative(Native.List.of(1)).peek()).toEqualTypeOf<number | undefined>();
  fromNative(Native.HashMap.from(pairs)) satisfies Map<string, number>;
  fromNative(Native.OrderedMap.from(pairs)) satisfies OrderedMap<string, number>;
  fromNative(Native.HashSet.of(1)) satisfies Set<number>;
  fromNative(Native.OrderedSet.of(1)) satisfies OrderedSet<number>;
  // @ts-expect-error A HashSet has no order.
  fromNative(Native.HashSet.of(1)) satisfies OrderedSet<number>;
  // @ts-expect-error A Queue has no twin here.
  fromNative(Native.Queue.of(1));
});
