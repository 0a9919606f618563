// Types as an application meets them. Everything is exported, so that declarations must be written for it too.
import {
  Collection,
  List,
  Map,
  OrderedMap,
  OrderedSet,
  PairSorting,
  Range,
  Record,
  Repeat,
  Seq,
  Set,
  Stack,
} from 'immutable';
import { fromJS, get, getIn, hash, is, isList, isOrdered, isRecord, set, update, updateIn } from 'immutable';
import type { Comparator, DeepCopy, FromJS, KeyPath, MapOf, RecordOf, RetrievePath, ValueObject } from 'immutable';

export const empties = [List(), Map(), OrderedMap(), Set(), OrderedSet(), Stack(), Seq(), Collection()] as const;
export const ofs = [List.of(1), Set.of('a'), OrderedSet.of(1), Stack.of(1), Seq.Indexed.of(1), Seq.Set.of(1)] as const;
export const lazy = Range(0, Infinity).zip(Repeat('x')).take(3);
export const sets = [Set.union([[1], List([2])]), Set.intersect([Set(['a'])])] as const;
export const contextual: Map<string, List<number>> = Map([['a', List()]]);
export const explicit = Map<'a' | 'b', number>({ a: 1 });
export const readonlyPairs = Map([['a', 1]] as const);
export const factories = { List, Map, OrderedMap, Set, OrderedSet, Stack, Seq, Collection, fromJS, Range };
export const functions = { get, set, update, is, hash, isList, isOrdered };
// @ts-expect-error A range needs both ends.
Range(1);
// @ts-expect-error A list is not made with `new`.
new List();
// @ts-expect-error The size cannot be set.
List().size = 1;

export const settings = Map({
  theme: 'dark',
  zoom: 1,
  tabs: List([Map({ url: '/' })]),
  note: undefined as string | undefined,
});
export const theme = settings.get('theme');
export const url = settings.getIn(['tabs', 0, 'url']);
export const urlOrNull = settings.getIn(['tabs', 0, 'url'], null);
export const withoutZoom = settings.delete('zoom');
export const withoutEither = settings.remove('zoom' as 'zoom' | 'theme');
export const withoutNote = settings.delete('note');
export const zoomed = settings.update('zoom', (zoom) => zoom + 1).set('theme', 'light');
export const plainSettings = settings.toJS();
export const sorted = settings.sortBy((_, key) => key);
export type Url = RetrievePath<typeof settings, ['tabs', number, 'url']>;
// @ts-expect-error The key has left the shape.
withoutZoom.get('zoom');
// @ts-expect-error The value does not fit the key.
settings.set('zoom', 'large');
// @ts-expect-error The last key is misspelt.
settings.getIn(['tabs', 0, 'uri']);
// @ts-expect-error A number has no keys.
settings.getIn(['zoom', 'x']);

export interface PersonFields {
  name: string;
  age?: number;
  friends: List<RecordOf<PersonFields>>;
}
export const Person: Record.Factory<PersonFields> = Record<PersonFields>(
  { name: '', age: 0, friends: List() },
  'Person',
);
export const ada = Person({ name: 'Ada' }).merge({ age: 36 });
export const fields = [ada.name, ada.get('age'), ada.getIn(['friends', 0, 'name']), ada.toJS(), ada.toSeq()] as const;
export const spread = { ...ada };
export const named = [Record.getDescriptiveName(new Person([['name', 'x']])), Person.displayName];
export const read = (key: string) => (ada.has(key) ? ada.get(key) : null);
// @ts-expect-error Fields are read-only.
ada.name = 'Eve';
// @ts-expect-error There is no such field.
Person({ nmae: 'Ada' });

export class Point extends Record({ x: 0, y: 0, tags: Set<string>() }) {
  get length() {
    return Math.hypot(this.x, this.y);
  }
  moved(dx: number) {
    return this.update('x', (x) => x + dx).withMutations((draft) => draft.set('y', 0));
  }
}
export class Pixel extends Point {
  colour = 'red';
}
export const moved = new Pixel({ x: 1 }).moved(1).colour;
export const throughClass = getIn(Map({ at: new Point() }), ['at', 'x']);
export const points = List([new Point()]).toJS();
export const updated = updateIn({ a: { b: 1 } }, ['a', 'b'], (b: number) => b + 1);

export function narrow(value: RecordOf<PersonFields> | Point | List<number> | Map<string, number> | string | null) {
  if (isRecord(value)) return { record: value };
  if (List.isList(value)) return { list: value };
  if (Map.isMap(value)) return { map: value };
  return { other: value };
}
export const narrowUnknown = (value: unknown) => (Record.isRecord(value) ? value.get('x') : undefined);
export const narrowOptional = (value?: Point) => (Record.isRecord(value) ? value.x : value);
export const narrowFlavour = (value: Collection<string, number>) => (Seq.isSeq(value) ? value.size : value);
export const onlyLists = [List([1]), 'a'].filter(List.isList);
export const present = List([1, null]).filter((value): value is number => value !== null);

export class Money implements ValueObject {
  constructor(readonly cents: number) {}
  equals = (other: unknown) => other instanceof Money && is(this.cents, other.cents);
  hashCode = () => hash(this.cents);
}
export const byCents: Comparator<Money> = (a, b) =>
  a.cents < b.cents ? PairSorting.LeftThenRight : PairSorting.RightThenLeft;
export const first: PairSorting.LeftThenRight = PairSorting.LeftThenRight;
export const second = PairSorting.RightThenLeft;

export const covariant: Map<string, List<object>> = OrderedMap<string, List<Money>>();
// @ts-expect-error A list of objects is no list of money.
export const contravariant: List<Money> = List<object>();

export const keysOf = <K, V>(collection: Collection<K, V>) => collection.keySeq().toList();
export const trimmed = <C extends Collection<unknown, number>>(collection: C) =>
  collection.filter((n) => n > 0).take(2);
export const field = <R extends { id: number }>(map: MapOf<R>) => map.get('id');
export const property = <T extends object, K extends keyof T>(record: RecordOf<T>, key: K) => record.get(key);
export const revive = <T>(data: T) => fromJS(data);
export const copy = <T>(list: List<T>) => list.toJS();
export const at = (path: KeyPath<string>) => List().getIn(path);
export const dig = <T extends { a: number }>(root: T) => getIn(root, ['a'], 0);
export const dug = dig({ a: 1 });

export interface Tree {
  label: string;
  children: Tree[];
}
export const tree = fromJS({ label: 'root', children: [] } as Tree);
export const revived = fromJS({}, (key, contents, path) => (path?.length ? contents.toList() : key));
export type Revived = FromJS<{ ids: number[]; flag: boolean }[]>;
export type Copied = DeepCopy<List<Map<string, Tree>>>;
