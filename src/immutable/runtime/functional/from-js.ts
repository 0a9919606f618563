/** Turning nested plain data into nested collections. */
import type { Collection } from '../collection/collection.js';
import { Shapes } from '../persistent/bulk.js';
import { toList } from '../persistent/list.js';
import { toMap } from '../persistent/map.js';
import { OVER } from '../persistent/stored.js';
import { isPlainRecord, toSeq } from '../seq/coerce.js';
import { isImmutable, isIndexed, isKeyed } from '../values/brands.js';
import { isArrayLike, isPlainObject, iteratorMethodOf } from '../values/plain.js';

type Reviver = (this: unknown, key: unknown, entries: Collection, path?: unknown[]) => unknown;

const isConvertible = (value: unknown): value is object =>
  Object(value) === value &&
  !isImmutable(value) &&
  (isArrayLike(value) || isPlainObject(value) || !!iteratorMethodOf(value));

/** Notes a value as being converted, until it is popped. */
function open(ancestors: object[], value: object): void {
  if (ancestors.includes(value)) throw new TypeError('Cannot convert circular structure to Immutable');
  ancestors.push(value);
}

export function fromJS(value: unknown, reviver?: Reviver): unknown {
  return reviver ? revived(value, reviver) : converted(value);
}

/** Without a reviver no one sees the lazy sequences, so arrays and plain objects skip them. */
function converted(root: unknown): unknown {
  const ancestors: object[] = [];
  const shapes = new Shapes();
  const convert = (value: unknown): unknown =>
    typeof value === 'object' || typeof value === 'function' ? convertObject(value) : value;
  function convertObject(value: unknown): unknown {
    if (value === null || !isConvertible(value)) return value;
    open(ancestors, value);
    let result: Collection;
    if (Array.isArray(value)) result = toList(value).map(convert);
    else if (isPlainRecord(value)) result = toMap()[OVER](shapes.storeOf(value, convert));
    else {
      const seq = toSeq(value).map(convert);
      result = isIndexed(seq) ? seq.toList() : isKeyed(seq) ? seq.toMap() : seq.toSet();
    }
    ancestors.pop();
    return result;
  }
  return convert(root);
}

function revived(root: unknown, reviver: Reviver): unknown {
  const ancestors: object[] = [];
  const path: unknown[] = [];
  function revive(value: unknown, key: unknown, parent: object): unknown {
    if (!isConvertible(value)) return value;
    open(ancestors, value);
    if (key !== '') path.push(key);
    const entries = toSeq(value).map((item, itemKey) => revive(item, itemKey, value));
    // The path is copied only for a reviver that declares a parameter for it.
    const result = reviver.call(parent, key, entries, reviver.length > 2 ? [...path] : undefined);
    if (key !== '') path.pop();
    ancestors.pop();
    return result;
  }
  return revive(root, '', { '': root });
}
