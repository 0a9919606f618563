/** Values that are their named fields: plain objects, wrappers, errors, case classes, records and other instances. */
import { ABSENT } from '../../core/rules.js';
import { defineOwn } from '../../values/protocol.js';
import type { Body, Plan, Type } from '../document/format.js';
import { expected, fault, show } from '../faults.js';
import type { Draft, Kind, Report } from './kind.js';

export type Fields = Record<PropertyKey, unknown>;
export type Key = string | symbol;

/** What tells one sort of such values from another. */
export interface Form {
  readonly name: string;
  readonly prototype?: object;
  keys(value: Fields): readonly Key[];
  /** By default a field is a property. */
  get?(value: Fields, key: Key): unknown;
  /** Those of the keys that are not enumerable. */
  hidden?(value: Fields): string[];
  /** Checks the keys, and gives what makes a value of them from its fields, in the same order. */
  maker(keys: readonly Key[], hidden?: readonly string[]): (values: unknown[]) => unknown;
}

export function ownKeys(value: object): Key[] {
  const keys: Key[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value))
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
  return keys;
}

/** Sets own properties. Assigning is faster, but only safe where no prototype has the key. */
export function filler(prototype: object | null, keys: readonly Key[]): (target: object, values: unknown[]) => object {
  const inherited = prototype !== null && keys.some((key) => key in prototype);
  return (target, values) => {
    for (let i = 0; i < keys.length; i++) {
      if (inherited) defineOwn(target, keys[i]!, values[i]);
      else (target as Fields)[keys[i]!] = values[i];
    }
    return target;
  };
}

/** A patch replaces such a value whole. */
export class ClosedFieldsKind implements Kind<Fields> {
  readonly name: string;
  readonly prototype: object | undefined;
  readonly width = 2;
  readonly takes: 'hidden' | undefined;
  protected readonly get: (value: Fields, key: Key) => unknown;

  constructor(protected readonly form: Form) {
    this.name = form.name;
    this.prototype = form.prototype;
    this.takes = form.hidden && 'hidden';
    this.get = form.get ?? ((value, key) => value[key]);
  }

  count(value: Fields): number {
    return this.form.keys(value).length;
  }

  entries(value: Fields): [Key, unknown][] {
    return this.form.keys(value).map((key) => [key, this.get(value, key)]);
  }

  find(value: Fields, key: Key): unknown {
    return this.form.get || Object.hasOwn(value, key) ? this.get(value, key) : ABSENT;
  }

  write(value: Fields): Plan {
    const keys = this.form.keys(value);
    // Symbols come last.
    if (typeof keys[keys.length - 1] === 'symbol') fault(`the key ${show(keys[keys.length - 1])} cannot be encoded`);
    return {
      keys: keys as string[],
      hidden: this.form.hidden?.(value),
      parts: keys.map((key) => this.get(value, key)),
    };
  }

  reader({ keys, hidden }: Type): (body: Body) => unknown {
    const make = this.form.maker(keys ?? fault(`a ${this.name} needs keys`), hidden);
    return ({ parts }) => make(parts);
  }
}

/** A patch goes into such a value. */
export class FieldsKind extends ClosedFieldsKind {
  compare(before: Fields, after: Fields, report: Report): void {
    const [old, now] = [this.form.keys(before), this.form.keys(after)];
    const inStep = old.length === now.length && old.every((key, i) => key === now[i]);
    const [had, has] = inStep ? [] : [new Set(old), new Set(now)];
    for (const key of old) {
      if (!has || has.has(key)) report.pair(key, this.get(before, key), this.get(after, key));
      else report.entry('remove', key, this.get(before, key));
    }
    if (had) for (const key of now) if (!had.has(key)) report.entry('add', key, this.get(after, key));
  }

  open(value: Fields): Draft {
    const fields = new Map(this.entries(value));
    const keyOf = (step: unknown): Key =>
      typeof step === 'string' || typeof step === 'symbol'
        ? step
        : typeof step === 'number'
          ? String(step)
          : expected('the name of a property', step);
    const set = (step: unknown, field: unknown): void => void fields.set(keyOf(step), field);
    return {
      get: (step) => (fields.has(keyOf(step)) ? fields.get(keyOf(step)) : ABSENT),
      set,
      keyed: { keys: () => [], add: set, remove: (step) => fields.delete(keyOf(step)) },
      close: () => this.form.maker([...fields.keys()])([...fields.values()]),
    };
  }
}
