/** Equality as Immutable.js has it: by reference, unless `valueOf` or `equals` says otherwise. */
import { type ValueObject, isValueObject as hasValueMethods } from '../../../values/protocol.js';
import { propertiesOf } from './brands.js';

export const isValueObject = (value: unknown): value is ValueObject => !!value && hasValueMethods(value);

const isPrimitive = (value: unknown): boolean => typeof value !== 'object' && typeof value !== 'function';

export function is(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return isPrimitive(a) && isPrimitive(b) ? a !== a && b !== b : sameValue(a, b);
}

const hasValueOf = (value: unknown): value is object => typeof propertiesOf(value).valueOf === 'function';

/** What a value stands for: a `Date` for its time, a boxed primitive for its content, most others for themselves. */
export const unwrapped = (value: unknown): unknown => (value != null && hasValueOf(value) ? value.valueOf() : value);

function sameValue(a: unknown, b: unknown): boolean {
  if (!a || !b) return false;
  if (hasValueOf(a) && hasValueOf(b)) {
    a = a.valueOf();
    b = b.valueOf();
    if (a === b || (a !== a && b !== b)) return true;
  }
  return isValueObject(a) && isValueObject(b) && !!a.equals(b);
}
