import { checkSize } from './checks.js';
import { identityOf } from './identity.js';
import { descend, isFlat, spend } from './nesting.js';
import { type ValueObject, familyOf, isDate, isPlainObject, isValueObject, knownSizeOf } from './protocol.js';

/**
 * O(size of the value). Gives a 32-bit integer that is the same for {@link equals | equal} values, and the same in
 * every run. The numbers themselves may change between releases: do not store them.
 *
 * @example
 * hash({ x: 1, y: 2 }) === hash({ y: 2, x: 1 }) // true
 */
export function hash(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  // An integer is its own hash: no two collide, and a run of them fills trie nodes densely.
  if (typeof value === 'number') return (value | 0) === value ? value | 0 : hashDouble(value);
  return typeof value === 'object' && value !== null ? hashObject(value) : hashByIdentity(value);
}

/** @internal Folds one more hash into a running one, so that order matters. */
export function mix(running: number, next: number): number {
  const product = Math.imul(running ^ next, 0x9e3779b1);
  return ((Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (product >>> 13)) + 1) | 0;
}

/** FNV-1a over UTF-16 units. A trie reads the low bits first, so the last step folds the high ones in. */
function hashString(text: string): number {
  let running = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) running = Math.imul(running ^ text.charCodeAt(i), 0x01000193);
  return running ^ (running >>> 15);
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function hashDouble(value: number): number {
  if (value !== value) return 0x7ff80000;
  double[0] = value;
  return mix(Math.imul(halves[1]!, 0x2545f491), halves[0]!);
}

function hashObject(value: object): number {
  if (Array.isArray(value)) return isFlat(value) ? hashTuple(value) : descend('hash', hashTuple, value, 0);
  if (isValueObject(value)) return descend('hash', hashByMethod, value, 0);
  if (isDate(value)) return hash(value.getTime());
  return isPlainObject(value) ? descend('hash', hashRecord, value, 0) : identityOf(value);
}

/** A whole number is kept as it is, and anything else that a `hashCode` returns is folded into 32 bits. */
const hashByMethod = (value: ValueObject): number => hash(value.hashCode());

function hashTuple(tuple: readonly unknown[]): number {
  let running = 0x2545f491;
  for (let i = 0; i < tuple.length; i++) running = mix(running, hash(tuple[i]));
  spend(tuple.length);
  return running;
}

/** Symbol keys are slow to list and rare, so they are left to the tie-break. */
function hashRecord(record: Record<string, unknown>): number {
  let sum = 0;
  // An engine runs this form of the loop from its cache of the record's layout, with no look-up by name.
  for (const key in record) {
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
    sum = (sum + mix(hashString(key), hash(record[key]))) | 0;
    spend(1);
  }
  return sum;
}

/** @internal */
export function hashByIdentity(value: unknown): number {
  if (typeof value === 'number') return hash(value);
  return Object(value) === value ? identityOf(value as object) : hashString(String(value));
}

/** Hashes of large collections. They are kept outside, so that freezing a collection does not matter. */
const hashes = new WeakMap<object, number>();
const WORTH_CACHING = 32;

/** @internal The `hashCode` of a collection. */
export function hashCollection(collection: Iterable<unknown>): number {
  const family = familyOf(collection);
  if (family === 'view') return identityOf(collection);
  const known = hashes.get(collection);
  if (known !== undefined) return known;
  checkSize('hashCode', knownSizeOf(collection));
  let count = 0;
  let result = hash(family);
  for (const element of collection) {
    const entry = element as [unknown, unknown];
    const next = family === 'map' ? mix(mix(1, hash(entry[0])), hash(entry[1])) : hash(element);
    // A sum does not depend on the order, as the equality of sets and of maps does not.
    result = family === 'seq' ? mix(result, next) : (result + mix(1, next)) | 0;
    count++;
  }
  spend(count);
  if (count > WORTH_CACHING) hashes.set(collection, result);
  return result;
}
