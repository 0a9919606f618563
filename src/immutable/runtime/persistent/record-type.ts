/** `Record(defaults)`, which makes a record type: a function that can be called, constructed or extended. */
import { toKeyed } from '../seq/coerce.js';
import { isImmutable, isObject, isRecord, propertiesOf } from '../values/brands.js';
import { asKey } from '../values/plain.js';
import { BATCH } from './batch.js';
import { POSITIONS, Record, initialise, recordName, stored } from './record.js';

function checkDefaults(defaults: unknown): asserts defaults is object {
  if (isObject(defaults) && !isImmutable(defaults)) return;
  const found = isRecord(defaults)
    ? 'an immutable Record'
    : isObject(defaults)
      ? 'an immutable Collection'
      : 'a non-object';
  throw new Error(`Can not call \`Record\` with ${found} as default values. Use a plain javascript object instead.`);
}

/** Waits for the first record, as the defaults may be filled in after the type is made, and a subclass names it. */
function defineFields(prototype: Record, first: Record, defaults: object, name: string | undefined): void {
  prototype._name = name;
  prototype._keys = Object.keys(defaults);
  prototype._defaultValues = propertiesOf(defaults);
  // Made from an ordinary object, this stays a quick one: `Object.create(null)` would start as a dictionary.
  prototype[POSITIONS] = Object.setPrototypeOf(Object.fromEntries(prototype._keys.map((key, i) => [key, i])), null);
  for (const key of prototype._keys) {
    if (key in prototype) {
      const reason = 'since that property name is part of the Record API.';
      console.warn(`Cannot define ${recordName(first)} with property "${key}" ${reason}`);
      continue;
    }
    Object.defineProperty(prototype, key, {
      get(this: Record) {
        return this.get(key);
      },
      set(this: Record, value: unknown) {
        if (!this[BATCH]) throw new Error('Cannot set on an immutable record.');
        this.set(key, value);
      },
    });
  }
}

export function recordType(defaults: unknown, name?: string): (values?: unknown) => Record {
  checkDefaults(defaults);
  const prototype: Record = Object.create(Record.prototype);
  const isOfType = (value: unknown): value is Record => Object.prototype.isPrototypeOf.call(prototype, value as object);

  function Type(this: unknown, values?: unknown): Record {
    if (isOfType(values)) return values;
    const record: Record = isOfType(this) ? this : Object.create(prototype);
    if (!Object.hasOwn(prototype, POSITIONS)) defineFields(prototype, record, defaults as object, name);
    const fields = prototype._keys.map((): unknown => undefined);
    toKeyed(values).forEach((value, key) => {
      const position = prototype[POSITIONS][asKey(key)];
      if (position !== undefined) fields[position] = stored(prototype, key, value);
    });
    return initialise(record, fields);
  }

  Type.prototype = prototype;
  prototype.constructor = Type;
  if (name) Type.displayName = name;
  return Object.defineProperty(Type, 'name', { value: 'Record' });
}
