import { enter, leave } from './nesting.js';
import { isDate, isPlainObject, isValueObject } from './protocol.js';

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
  return mix(mix(1, halves[0]!), halves[1]!);
}

function hashObject(value: object): number {
  enter('hash', value);
  try {
    if (Array.isArray(value)) {
      let running = 0x2545f491;
      for (let i = 0; i < value.length; i++) running = mix(running, hash(value[i]));
      return running;
    }
    // A whole number is kept as it is, and anything else that a `hashCode` returns is folded into 32 bits.
    if (isValueObject(value)) return hash(value.hashCode());
    if (isDate(value)) return hash(value.getTime());
    if (!isPlainObject(value)) return hashByIdentity(value);
    let sum = 0;
    for (const key of Object.keys(value)) sum = (sum + mix(hashString(key), hash(value[key]))) | 0;
    return sum;
  } finally {
    leave();
  }
}

interface Identities {
  readonly numbers: WeakMap<object, number>;
  count: number;
}

const IDENTITIES = Symbol.for('perennial.identities');

/** @internal Numbers objects as they are first seen, in a table that all copies of the library in a process share. */
export function hashByIdentity(value: unknown): number {
  if (typeof value === 'number') return hash(value);
  if (Object(value) !== value) return hashString(String(value));
  const identities = ((globalThis as { [IDENTITIES]?: Identities })[IDENTITIES] ??= {
    numbers: new WeakMap(),
    count: 0,
  });
  let number = identities.numbers.get(value as object);
  if (number === undefined) identities.numbers.set(value as object, (number = ++identities.count | 0));
  return number;
}
