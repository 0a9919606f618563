/**
 * An order for keys whose hashes collide. It means nothing, but it ties equal keys, and tells apart all others whose
 * equality is this library's to decide. So no set of such keys has to be searched one by one.
 */
import { MAX_SIZE } from './checks.js';
import { hash } from './hash.js';
import { identityOf } from './identity.js';
import { descend, spend } from './nesting.js';
import { PARTS, enumerableSymbols, familyOf, isDate, isPlainObject, isValueObject, knownSizeOf } from './protocol.js';

const byText = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);

/** @internal Orders primitives by their text and then their type, and ties all objects. */
export function tieBreakPrimitives(a: unknown, b: unknown): number {
  if (Object(a) === a || Object(b) === b) return +(Object(b) === b) - +(Object(a) === a);
  return (
    byText(String(a), String(b)) ||
    byText(typeof a, typeof b) ||
    (typeof a === 'symbol' ? identityOf(a) - identityOf(b as symbol) : 0)
  );
}

/** @internal */
export function tieBreak(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (Object(a) !== a || Object(b) !== b) return tieBreakPrimitives(a, b);
  const shape = shapeOf(a as object);
  return (
    byText(shape, shapeOf(b as object)) ||
    (shape === 'opaque' ? hash(a) - hash(b) : descend('hash', byParts, a as object, b as object))
  );
}

/** Equal objects have one shape. An opaque one is compared by identity or by a user's method, or is too long to read. */
function shapeOf(key: object): string {
  if (Array.isArray(key)) return 'tuple';
  if ((key as { [PARTS]?: unknown })[PARTS]) return 'parts';
  const family = familyOf(key);
  if (family) return family !== 'view' && knownSizeOf(key as Iterable<unknown>) <= MAX_SIZE ? family : 'opaque';
  return isValueObject(key) ? 'opaque' : isDate(key) ? 'date' : isPlainObject(key) ? 'record' : 'opaque';
}

function byParts(a: object, b: object): number {
  const xs = partsOf(a);
  const ys = partsOf(b);
  let order = xs.length - ys.length;
  spend(xs.length);
  for (let i = 0; !order && i < xs.length; i++) order = tieBreak(xs[i], ys[i]);
  return order;
}

const byHash = (a: unknown, b: unknown): number => hash(a) - hash(b) || tieBreak(a, b);

/** What decides an object's equality, in an order that equal objects share. */
function partsOf(key: object): readonly unknown[] {
  const shape = shapeOf(key);
  if (shape === 'tuple') return key as unknown[];
  if (shape === 'date') return [(key as Date).getTime()];
  if (shape === 'parts') return (key as { [PARTS]: unknown[] })[PARTS];
  const parts =
    shape === 'record'
      ? [...Object.keys(key), ...enumerableSymbols(key)].map((name) => [name, Reflect.get(key, name)])
      : [...(key as Iterable<unknown>)];
  if (shape === 'seq') return parts;
  if (shape === 'set') return parts.sort(byHash);
  return (parts as unknown[][]).sort((x, y) => byHash(x[0], y[0]) || byHash(x[1], y[1])).flat();
}
