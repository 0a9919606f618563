import type { Collection } from './collection.js';
import type { List } from './list.js';
import type { Map, MapOf } from './map.js';
import type { Record } from './record.js';

/** Whether an object is among the members of `T`. */
type HasObject<T> = Extract<T, object> extends never ? false : true;

/** The fields of `T`, with `unknown` for those that may hold an object: this ends the recursion on a cyclic type. */
type FlatFields<T> = { [Key in keyof T]: HasObject<T[Key]> extends true ? unknown : T[Key] };

/** The type of what `toJS` makes of a `T`. */
export type DeepCopy<T> =
  T extends Record<infer Fields>
    ? FlatFields<Fields>
    : T extends MapOf<infer Shape>
      ? FlatFields<Shape>
      : T extends Collection.Keyed<infer K, infer V>
        ? { [Key in K extends PropertyKey ? K : string]: V extends object ? unknown : V }
        : T extends Collection<infer _Key, infer V>
          ? DeepCopy<V>[]
          : T extends string | number
            ? T
            : T extends Iterable<infer V>
              ? DeepCopy<V>[]
              : T extends object
                ? FlatFields<T>
                : T;

/** What `fromJS` gives back as it is. */
export type FromJSNoTransform = string | number | null | undefined | Collection<unknown, unknown>;

/** The type of what `fromJS` makes of an array. */
export type FromJSArray<JSValue> = JSValue extends (infer Element)[] ? List<FromJS<Element>> : never;

/** The type of what `fromJS` makes of a plain object. */
export type FromJSObject<JSValue> = JSValue extends object ? Map<keyof JSValue, FromJS<JSValue[keyof JSValue]>> : never;

/** The type of what `fromJS` makes of a `JSValue`. */
export type FromJS<JSValue> = JSValue extends FromJSNoTransform
  ? JSValue
  : JSValue extends unknown[]
    ? FromJSArray<JSValue>
    : JSValue extends object
      ? FromJSObject<JSValue>
      : unknown;

/** Chooses the collection for one array or object, whose own contents are already converted. */
type Reviver = (
  key: string | number,
  contents: Collection.Keyed<string, unknown> | Collection.Indexed<unknown>,
  path?: (string | number)[],
) => unknown;

/** O(n) in all that is nested. Turns arrays into lists and plain objects into maps, at every depth. */
export declare function fromJS<JSValue>(data: JSValue, reviver?: undefined): FromJS<JSValue>;
/** O(n) in all that is nested. Turns each array and plain object into what `reviver` makes of it. */
export declare function fromJS(data: unknown, reviver?: Reviver): Collection<unknown, unknown>;
