import { type HashMap, type HashSet, type List, type Range, type SortedMap, type Vector } from 'perennial-collections';
import { getIn, mergedDeep, removedIn, updatedIn } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

interface User {
  readonly name: string;
  nick?: string;
  tags: Vector<string>;
  boss?: User;
}

interface State {
  users: HashMap<number, User>;
  routes: SortedMap<[string, string], List<{ delay: number }>>;
  seen: HashSet<string>;
  point: readonly [number, string];
  rows: { id: number }[];
  counts: Record<string, number>;
  shape: { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
  settings: { theme: 'light' | 'dark'; size: number; onChange: () => void };
  owner: User | null;
  range: Range;
  at: Date;
  native: Map<string, number>;
}

declare const state: State;
declare const index: number;
declare const field: 'theme' | 'size';
declare const parsed: unknown;
declare const dynamic: string[];

test('getIn has undefined in its type just where a step may find nothing', () => {
  expectTypeOf(getIn(state, [])).toEqualTypeOf<State>();
  expectTypeOf(getIn(state, ['settings', 'size'])).toEqualTypeOf<number>();
  expectTypeOf(getIn(state, ['settings', field])).toEqualTypeOf<'light' | 'dark' | number>();
  expectTypeOf(getIn(state, ['point', 1])).toEqualTypeOf<string>();
  expectTypeOf(getIn(state, ['users', 7, 'tags', index])).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(state, ['routes', ['SFO', 'JFK'], 0, 'delay'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, ['rows', 0, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, ['counts', 'a'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, ['shape', 'radius'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, ['owner', 'boss', 'boss', 'boss', 'boss', 'name'])).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(parsed, dynamic)).toEqualTypeOf<unknown>();
  expectTypeOf(getIn(JSON.parse('1'), ['a', 0])).toEqualTypeOf<unknown>();
});

test('a wrong path does not compile', () => {
  // @ts-expect-error No such property.
  getIn(state, ['settings', 'colour']);
  // @ts-expect-error The keys are numbers.
  getIn(state, ['users', '7']);
  // @ts-expect-error A member of a collection is no key.
  getIn(state, ['users', 7, 'tags', 'size']);
  // @ts-expect-error Past the end of a tuple.
  getIn(state, ['point', 2]);
  // @ts-expect-error Into a string.
  getIn(state, ['owner', 'name', 'length']);
  // @ts-expect-error Into a date.
  getIn(state, ['at', 'getTime']);
  // @ts-expect-error Into a native map.
  getIn(state, ['native', 'size']);
  // @ts-expect-error Unknown keys into known data.
  getIn(state, dynamic);
});

test('updatedIn keeps the type, and checks the value', () => {
  expectTypeOf(updatedIn(state, ['settings', 'theme'], 'dark')).toEqualTypeOf<State>();
  updatedIn(state, ['settings', 'theme'], () => 'dark' as const);
  updatedIn(state, ['users', 7, 'name'], (name) => (expectTypeOf(name).toEqualTypeOf<string>(), name));
  updatedIn(state, ['counts', 'a'], (n) => (expectTypeOf(n).toEqualTypeOf<number | undefined>(), 1));
  updatedIn(state, ['counts', 'a'], (n = 0) => n + 1);
  updatedIn(state, ['owner', 'tags'], (tags) => tags.appended('a'));
  updatedIn(state, ['owner'], null);
  updatedIn(state, ['shape'], { kind: 'square', side: 1 });
  updatedIn(state, ['settings', 'onChange'], () => () => {});
  updatedIn(parsed, dynamic, (value) => (expectTypeOf(value).toEqualTypeOf<unknown>(), 1));
  // @ts-expect-error Not a theme.
  updatedIn(state, ['settings', 'theme'], 'blue');
  // @ts-expect-error Not a string.
  updatedIn(state, ['users', 7, 'name'], (name) => name.length);
  // @ts-expect-error An entry may be missing, but its value may not be undefined.
  updatedIn(state, ['users', 7], undefined);
  // @ts-expect-error It fits only one of the two fields.
  updatedIn(state, ['settings', field], 3);
  // @ts-expect-error It would make a square with a radius.
  updatedIn(state, ['shape', 'kind'], 'square');
  // @ts-expect-error A changed range is no range.
  updatedIn(state, ['range', 0], 1);
  // @ts-expect-error A function is called, not stored.
  updatedIn(state, ['settings', 'onChange'], () => {});
});

test('removedIn takes only what the type can do without', () => {
  expectTypeOf(removedIn(state, ['users', 7])).toEqualTypeOf<State>();
  removedIn(state, ['users', 7, 'nick']);
  removedIn(state, ['rows', 0]);
  removedIn(state, ['counts', 'a']);
  removedIn(state, ['seen', 'a']);
  // @ts-expect-error A required property.
  removedIn(state, ['users', 7, 'name']);
  // @ts-expect-error A part of a tuple.
  removedIn(state, ['point', 0]);
});

test('mergedDeep gives the merged type', () => {
  expectTypeOf(mergedDeep({ a: { x: 1, y: 1 }, b: [1] }, { a: { y: 's', z: true }, b: ['s'] })).toEqualTypeOf<{
    a: { x: number; y: string; z: boolean };
    b: string[];
  }>();
  expectTypeOf(mergedDeep({ a: 1 }, {} as { a?: string; b?: number })).toEqualTypeOf<{
    a: number | string;
    b?: number;
  }>();
  expectTypeOf(mergedDeep({} as { a?: number }, { a: 's' })).toEqualTypeOf<{ a: string }>();
  expectTypeOf(mergedDeep({ a: {} }, { a: { b: 1 } })).toEqualTypeOf<{ a: { b: number } }>();
  expectTypeOf(mergedDeep({ a: 1 }, { a: 2, b: 1 })).toEqualTypeOf<{ a: number; b: number }>();
  expectTypeOf(mergedDeep(state, { owner: { nick: 'a' } })).not.toExtend<State>();
  expectTypeOf(mergedDeep(state, { ...state, extra: 1 })).toExtend<State & { extra: number }>();
  expectTypeOf(mergedDeep(state, { settings: { size: 2 } })).toExtend<State>();
  expectTypeOf(mergedDeep(state, { settings: { theme: 'dark' } })).toExtend<State>();
  expectTypeOf(mergedDeep(state, state)).toExtend<State>();
  expectTypeOf(mergedDeep(state, { counts: { a: 1 } })).toExtend<State>();
  expectTypeOf(mergedDeep(state, { settings: { size: 's' } })).not.toExtend<State>();
  expectTypeOf(mergedDeep({} as HashMap<string, number>, { a: 's' })).toEqualTypeOf<HashMap<string, number | string>>();
  expectTypeOf(mergedDeep(state, parsed)).toEqualTypeOf<unknown>();
});
