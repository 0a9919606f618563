/** Classes and rules to register, and a picture of a value that owes nothing to the codec. */
import { Equivalence, Ordering } from 'perennial-collections';
import { decode, encode } from 'perennial-collections/codec';
import * as immutable from 'perennial-collections/immutable';
import { validate } from 'perennial-collections/inspect';
import { caseClass } from 'perennial-collections/match';

export class Point extends caseClass('Point', 'x', 'y') {}

export class Even extends caseClass('Even', 'n') {
  check() {
    return this.n % 2 === 0;
  }
}

export const Todo = immutable.Record({ title: '', done: false }, 'Todo');

export class Person {
  constructor(name) {
    this.name = name;
  }

  greet() {
    return `Hello, ${this.name}`;
  }
}

export class Money {
  #cents;

  constructor(cents) {
    if (!Number.isInteger(cents)) throw new TypeError('cents must be whole');
    this.#cents = cents;
  }

  get cents() {
    return this.#cents;
  }
}

export class HttpError extends Error {
  constructor(status) {
    super(`status ${status}`);
    this.status = status;
  }
}

export const descending = Ordering.reverse();
export const byFirst = Ordering.by((pair) => pair?.[0]);
export const caseless = Equivalence.by((key) => (typeof key === 'string' ? key.toLowerCase() : key));
/** Every seventh number has one hash. */
export const colliding = { ...Equivalence.natural, hash: (key) => (typeof key === 'number' ? (key % 7) | 0 : 0) };

export const OPTIONS = {
  classes: {
    Point,
    Even,
    Todo,
    Person,
    HttpError,
    Money: { class: Money, encode: (money) => money.cents, decode: (cents) => new Money(cents) },
  },
  orderings: { descending, byFirst },
  equivalences: { caseless, colliding },
  immutable,
};

export const textOf = (value, options = OPTIONS) => JSON.stringify(encode(value, options));
export const viaText = (value, options = OPTIONS) => decode(JSON.parse(textOf(value, options)), options);
export const viaClone = (value, options = OPTIONS) => decode(structuredClone(encode(value, options)), options);

export const documentOf = (types, nodes, root = [nodes.length - 1]) => ({
  format: 'perennial',
  version: 1,
  types: types.map((type) => (typeof type === 'string' ? { kind: type } : type)),
  nodes,
  root,
});

const DROP_IN = ['List', 'Stack', 'OrderedMap', 'OrderedSet', 'Map', 'Set'];
const TREES = /^(List|Vector|Queue|PriorityQueue|(Hash|Ordered|Sorted)(Map|Set))$/;

/**
 * A value as text, with every kind, and with the order of those that have one. Two values have the same picture exactly
 * if a round trip may turn one into the other. Drawing it also checks the invariants of each collection.
 */
export function picture(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
  const drawn = (name, parts, ordered = true) => `${name}(${ordered ? parts : parts.sort()})`;
  const fields = (entries) => entries.map(([key, field]) => `${picture(key)}:${picture(field)}`);
  const name = Object.getPrototypeOf(value)?.constructor.name ?? 'bare';
  const tag = value[Symbol.toStringTag];
  if (immutable.isRecord(value)) return drawn('record', fields([...value]));
  if (immutable.isCollection(value)) {
    const kind = DROP_IN.find((each) => immutable[`is${each}`](value));
    validate(immutable.toNative(value));
    return drawn(`immutable.${kind}`, Array.from(value, picture), immutable.isOrdered(value));
  }
  if (TREES.test(tag)) return drawn(tag, Array.from(validate(value), picture), !tag.startsWith('Hash'));
  if (tag === 'Range') return drawn(tag, [value.size, value.get(0), value.get(1)]);
  if (value instanceof Date) return drawn(name, [value.getTime()]);
  if (value instanceof Money) return drawn(name, [value.cents]);
  if (Array.isArray(value) || value instanceof Map || value instanceof Set || ArrayBuffer.isView(value))
    return drawn(name, Array.from(value, picture));
  const keys = value instanceof Error ? Object.getOwnPropertyNames(value) : Object.keys(value);
  return drawn(name, fields(keys.map((key) => [key, value[key]])), false);
}
