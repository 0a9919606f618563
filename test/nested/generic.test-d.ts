import { type HashMap, type List, type Option, type Vector, type Either } from 'perennial-collections';
import { getIn, mergedDeep, removedIn, toPlain, updatedIn } from 'perennial-collections';
import { caseClass } from 'perennial-collections/match';
import { expectTypeOf, test } from 'vitest';

interface Store<T, Id = string> {
  count: number;
  current: T;
  chosen?: T;
  items: Vector<T>;
  byId: HashMap<Id, { value: T; hits: number }>;
  byName: Record<string, T>;
}

class Person extends caseClass('Person', 'name', 'age')<[string, number]> {
  greet(): string {
    return this.name;
  }
}
declare class User {
  age: number;
  name: string;
  greet(): string;
}
declare class Account {
  age: number;
  rename(name: string): void;
}
declare class Secret {
  private key: string;
  age: number;
}
interface Options {
  size: number;
  onClose: () => void;
  format: (n: number) => string;
}

declare const person: Person;

test('paths go through state with type parameters', () => {
  const read = <T, Id>(store: Store<T, Id>, id: Id) => {
    const _count: number = getIn(store, ['count']);
    const _current: T = getIn(store, ['current']);
    const _others: (T | undefined)[] = [
      getIn(store, ['items', 0]),
      getIn(store, ['byName', 'a']),
      getIn(store, ['byId', id, 'value']),
    ];
    // @ts-expect-error It may be missing.
    const _first: T = getIn(store, ['items', 0]);
    // @ts-expect-error No such key.
    getIn(store, ['colour']);
    return getIn(store, ['chosen']);
  };
  const _write = <T, Id>(store: Store<T, Id>, id: Id, value: T): Store<T, Id>[] => [
    updatedIn(store, ['count'], (n) => n + 1),
    updatedIn(store, ['current'], value),
    updatedIn(store, ['chosen'], value),
    updatedIn(store, ['items', 0], (old) => old ?? value),
    updatedIn(store, ['items'], (items) => items.appended(value)),
    updatedIn(store, ['byName', 'a'], value),
    updatedIn(store, ['byId', id], { value, hits: 0 }),
    updatedIn(store, ['byId', id, 'hits'], (hits) => hits + 1),
    removedIn(store, ['byId', id]),
    removedIn(store, ['chosen']),
    mergedDeep(store, { count: 1 }),
    // @ts-expect-error Not a T.
    updatedIn(store, ['current'], 1),
  ];
  expectTypeOf(read({} as Store<Date>, 'a')).toEqualTypeOf<Date | undefined>();
});

test('paths go through state that is a type parameter', () => {
  const _bumped = <S extends { stats: { count: number }; tags: Vector<string> }>(state: S): S => {
    expectTypeOf(getIn(state, ['tags', 0])).toEqualTypeOf<string | undefined>();
    // @ts-expect-error Not a number.
    updatedIn(state, ['stats', 'count'], 'a');
    // @ts-expect-error No such key.
    getIn(state, ['colour']);
    return updatedIn(removedIn(state, ['tags', 0]), ['stats', 'count'], (n) => n + 1);
  };
});

test('paths and merges go through case classes', () => {
  const data = { u: person };
  expectTypeOf(getIn(data, ['u', 'age'])).toEqualTypeOf<number>();
  expectTypeOf(updatedIn(data, ['u', 'age'], (age) => age + 1)).toEqualTypeOf<typeof data>();
  expectTypeOf(mergedDeep(data, { u: { age: 2 } })).toEqualTypeOf<typeof data>();
  expectTypeOf(mergedDeep(data, { u: person })).toEqualTypeOf<typeof data>();
  expectTypeOf(mergedDeep(data, { u: { age: 2 }, n: 1 }).u.greet()).toEqualTypeOf<string>();
  expectTypeOf(mergedDeep(data, { u: { height: 2 } }).u).toBeNever();
  // @ts-expect-error A method is no field.
  getIn(data, ['u', 'greet']);
  // @ts-expect-error A field cannot be removed.
  removedIn(data, ['u', 'age']);
});

test('other instances are replaced, and no path enters them', () => {
  expectTypeOf(mergedDeep({ u: new User() }, { u: { age: 2 } }).u).toEqualTypeOf<{ age: number }>();
  expectTypeOf(mergedDeep({ u: new Account() }, { u: { age: 2 } }).u).toEqualTypeOf<{ age: number }>();
  expectTypeOf(mergedDeep({ u: new Secret() }, { u: { age: 2 } }).u).toEqualTypeOf<{ age: number }>();
  expectTypeOf(mergedDeep({ u: { id: 1 } }, { u: new User() }).u).toEqualTypeOf<User>();
  expectTypeOf(mergedDeep({} as Options, { size: 2 })).toEqualTypeOf<Options>();
  // @ts-expect-error An instance.
  getIn({ u: new Secret() }, ['u', 'age']);
});

test('mergedDeep takes any number of operands', () => {
  const options = {} as Options;
  expectTypeOf(mergedDeep(options, { size: 1 }, { size: 2 })).toEqualTypeOf<Options>();
  expectTypeOf(mergedDeep(options, ...([] as Partial<Options>[]))).toEqualTypeOf<Options>();
  expectTypeOf(mergedDeep({ a: 1 }, { b: 's' }, { c: true })).toEqualTypeOf<{ a: number; b: string; c: boolean }>();
  const _reduced: Options = [options].reduce(mergedDeep);
});

test('toPlain gives the plain type', () => {
  interface Tree {
    children: List<Tree>;
    at: Date;
  }
  const map = {} as HashMap<string, Vector<Option<number>>>;
  expectTypeOf(toPlain({ map })).toEqualTypeOf<{ map: { [key: string]: (number | null)[] } }>();
  expectTypeOf(toPlain(map, { maps: 'pairs' })).toEqualTypeOf<[string, (number | null)[]][]>();
  expectTypeOf(toPlain(person)).toEqualTypeOf<{ kind: 'Person'; name: string; age: number }>();
  expectTypeOf(toPlain({} as Either<string, List<1>>)).toEqualTypeOf<
    { kind: 'Left'; value: string } | { kind: 'Right'; value: 1[] }
  >();
  expectTypeOf(toPlain({} as Tree).children[0]?.children[0]?.at).toEqualTypeOf<Date | undefined>();
});
