import { HashMap, LazyList, List, Range, SortedSet, Vector, View } from 'perennial-collections';
import { type Sharing, sharing, toDot, toMermaid, toSvg, validate } from 'perennial-collections/inspect';
import { expectTypeOf, test } from 'vitest';

test('every kind with nodes is accepted', () => {
  const [list, map] = [List.of(1), HashMap.of(['a', 1])];
  expectTypeOf(sharing(list, map, LazyList.of(''), SortedSet.of(1))).toEqualTypeOf<Sharing>();
  expectTypeOf(toSvg({ list, map }, { maxBoxes: 10 })).toBeString();
  expectTypeOf(toDot([['list', list]])).toBeString();
  expectTypeOf(toMermaid(new Map([['map', map]]))).toBeString();
  expectTypeOf(validate(Vector.of(1))).toEqualTypeOf<Vector<number>>();
});

test('so are objects, arrays, instances and null', () => {
  interface Tree {
    key: number;
    left: Tree | null;
  }
  const tree: Tree = { key: 1, left: null };
  expectTypeOf(sharing(tree, { key: 2, left: tree }, [tree], new Map(), null)).toEqualTypeOf<Sharing>();
  expectTypeOf(sharing(List.of(tree), { followElements: true })).toEqualTypeOf<Sharing>();
  expectTypeOf(toSvg({ tree, empty: null }, { followElements: true })).toBeString();
  expectTypeOf(toSvg(tree)).toBeString();
});

test('nothing else is', () => {
  // @ts-expect-error A Range has no nodes.
  sharing(Range.exclusive(0, 1));
  // @ts-expect-error Nor has a View.
  toSvg({ view: View.of(1) });
  // @ts-expect-error Nor has a number.
  sharing(1);
  // @ts-expect-error A native Set has no invariants to check.
  validate(new Set());
  // @ts-expect-error There is no such option.
  toSvg(List.of(1), { boxes: 1 });
});
