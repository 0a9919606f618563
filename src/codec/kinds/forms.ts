/** The sorts of values that are their named fields. */
import { Left, Right } from '../../values/either.js';
import { None, Some } from '../../values/option.js';
import { Failure, Success } from '../../values/try.js';
import { fault, show } from '../faults.js';
import { ClosedFieldsKind, type Fields, FieldsKind, type Form, type Key, filler, ownKeys } from './fields.js';
import type { Kind } from './kind.js';

const plain = (name: string, prototype: object | null): Kind =>
  new FieldsKind({
    name,
    keys: ownKeys,
    maker(keys) {
      const fill = filler(prototype, keys);
      return (values) => fill(prototype ? {} : Object.create(null), values);
    },
  });

export const OBJECT = plain('Object', Object.prototype);
export const NULL_OBJECT = plain('NullObject', null);

/** A value with exactly these fields, which a document may have in any order. */
const fixed = (name: string, names: readonly string[], make: (values: unknown[]) => unknown): Form => ({
  name,
  keys: () => names,
  maker(keys) {
    const positions = names.map((field) => keys.indexOf(field));
    if (keys.length !== names.length || positions.includes(-1))
      fault(`expected the fields ${show(names)}, got ${show(keys)}`);
    return (values) => make(positions.map((position) => values[position]));
  },
});

const wrapper = (name: string, field: string, make: (content: unknown) => unknown): Kind =>
  new FieldsKind(fixed(name, [field], ([content]) => make(content)));

export const WRAPPERS: readonly Kind[] = [
  new FieldsKind(fixed('None', [], () => None)),
  wrapper('Some', 'value', Some),
  wrapper('Left', 'value', Left),
  wrapper('Right', 'value', Right),
  wrapper('Success', 'value', Success),
  wrapper('Failure', 'error', Failure),
];

const INSTANCE = 'Instance';

/**
 * The constructor of `base`, which declares the fields, makes it and runs its `check`. A subclass's constructor may take
 * other arguments than the fields, so where that has to run, its result is checked.
 */
export function caseKind(prototype: object, names: readonly string[], base: object): Kind {
  function make(values: unknown[]): object {
    const made: Fields = Reflect.construct(base.constructor, values, prototype.constructor);
    if (names.every((name, i) => Object.is(made[name], values[i]))) return made;
    return fault(`the constructor changes the fields ${show(values)}: register the class as { class, encode, decode }`);
  }
  return new FieldsKind({ ...fixed(INSTANCE, names, make), prototype });
}

interface DropInRecord {
  readonly _keys: string[];
  get(key: Key): unknown;
}

export const RECORD = '@@__IMMUTABLE_RECORD__@@';

/** As `set` does, it makes a record without running a subclass's constructor. A missing field has its default. */
export function recordKind(prototype: object): Kind {
  let base = prototype;
  while (!Object.hasOwn(Object.getPrototypeOf(base), RECORD)) base = Object.getPrototypeOf(base);
  const make = (entries: unknown[]): DropInRecord =>
    Reflect.construct(base.constructor, [entries], prototype.constructor);
  const asRecord = (value: object): DropInRecord => value as DropInRecord;
  return new FieldsKind({
    name: INSTANCE,
    prototype,
    keys: (record) => asRecord(record)._keys,
    get: (record, key) => asRecord(record).get(key),
    maker(keys) {
      const known = new Set<Key>(make([])._keys);
      for (const key of keys) if (!known.has(key)) fault(`the record has no field ${show(key)}`);
      return (values) => make(keys.map((key, i) => [key, values[i]]));
    },
  });
}

/** Data must not take the place of what the class does, or a document could turn off its methods. */
function checkNotShadowing(prototype: object, keys: readonly Key[], allowed: readonly Key[] = []): void {
  for (const key of keys) {
    for (let above = prototype; above && key in above && !allowed.includes(key); above = Object.getPrototypeOf(above)) {
      const member = Object.getOwnPropertyDescriptor(above, key);
      if (member && (!('value' in member) || typeof member.value === 'function'))
        fault(`the property ${show(key)} would hide a method or accessor of its class`);
    }
  }
}

/** An instance that is its own enumerable properties. Its constructor does not run. */
export const instanceKind = (prototype: object): Kind =>
  new FieldsKind({
    name: INSTANCE,
    prototype,
    keys(instance) {
      const keys = ownKeys(instance);
      checkNotShadowing(prototype, keys);
      return keys;
    },
    maker(keys) {
      checkNotShadowing(prototype, keys);
      const fill = filler(prototype, keys);
      return (values) => fill(Object.create(prototype), values);
    },
  });

/** What an error has beside its enumerable properties. */
const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

/** Some engines keep the stack on the prototype, and a `DOMException` has its name and message there. */
const hiddenOf = (error: Fields, inherited: string[]): string[] =>
  ERROR_KEYS.filter(
    (key) =>
      (Object.hasOwn(error, key) || (inherited.includes(key) && error[key] !== undefined)) &&
      !Object.prototype.propertyIsEnumerable.call(error, key),
  );

function domException(keys: readonly Key[], values: unknown[]): Error {
  const [message, name] = ['message', 'name'].map((key) => values[keys.indexOf(key)]);
  const valid = typeof message === 'string' && typeof name === 'string';
  return valid ? new DOMException(message, name) : fault('expected strings as its name and message');
}

/** An error with its stack, cause and own properties. The class's constructor does not run. Errors are replaced whole. */
export function errorKind(prototype: object, name = INSTANCE): Kind {
  const isDom = name === 'DOMException';
  const inherited = isDom ? ['name', 'message', 'stack'] : ['stack'];
  return new ClosedFieldsKind({
    name,
    prototype: name === INSTANCE ? prototype : undefined,
    keys(error) {
      const keys = [...hiddenOf(error, inherited), ...ownKeys(error)];
      checkNotShadowing(prototype, keys, ERROR_KEYS);
      return keys;
    },
    get: (error, key) => error[key],
    hidden: (error) => hiddenOf(error, inherited),
    maker(keys, hidden = []) {
      checkNotShadowing(prototype, keys, ERROR_KEYS);
      for (const key of hidden)
        if (!ERROR_KEYS.includes(key) || !keys.includes(key)) fault(`${show(key)} is no hidden key of this error`);
      return (values) => {
        const error: Error = isDom ? domException(keys, values) : Reflect.construct(Error, [], prototype.constructor);
        delete error.stack;
        keys.forEach((key, i) => {
          const enumerable = !hidden.includes(key as string);
          if (isDom && !enumerable && (key === 'name' || key === 'message')) return;
          Object.defineProperty(error, key, { value: values[i], enumerable, writable: true, configurable: true });
        });
        return error;
      };
    },
  });
}
