/** The scratch key table against a linear search, with each sort of key and across each change of its strategy. */
import { Vector, equals, hash } from 'perennial-collections';
import { expect, test } from 'vitest';
import { KeyIndex } from '../../src/combinators/key-index.js';
import { upTo } from '../support/kinds.js';
import { randomIntegers } from '../support/random.js';

class Colliding {
  constructor(id) {
    this.id = id;
  }
  equals = (other) => other instanceof Colliding && other.id === this.id;
  hashCode = () => this.id % 3;
}

/** Each gives a different key for each number, made anew. */
const KEYS = [
  (n) => n - 500,
  (n) => n * 2 ** 32 + 2 ** 40,
  (n) => n + 0.5,
  (n) => `${n}`,
  (n) => `a long string, number ${n}`,
  (n) => [n, 'x'],
  (n) => new Date(n),
  (n) => BigInt(n),
  (n) => (n < 40 ? new Colliding(n) : { n }),
  (n) =>
    ['__proto__', 'constructor', '', NaN, null, undefined, true, -(2 ** 31), hash('x'), 'x'][n] ??
    (n < 6 ? [null, undefined][n - 4] : `.${n}`),
];

test.each([
  ['few keys', 12, 2000],
  ['more than a page of keys', 900, 20_000],
])('numbers %s as it first sees them', (_, distinct, count) => {
  const index = new KeyIndex();
  const numbers = new Map();
  for (const drawn of randomIntegers(distinct, count, distinct * KEYS.length)) {
    const key = () => KEYS[drawn % KEYS.length](Math.floor(drawn / KEYS.length));
    if (index.find(key()) !== (numbers.get(drawn) ?? -1)) expect.fail(`find(${String(key())})`);
    if (!numbers.has(drawn)) numbers.set(drawn, numbers.size);
    if (index.add(key()) !== numbers.get(drawn)) expect.fail(`add(${String(key())})`);
    if (!equals(index.keys.get(numbers.get(drawn)), key())) expect.fail(`keys for ${String(key())}`);
  }
  expect(index.keys.length).toBe(numbers.size);
});

test('0 and -0 are one key, and the first stays', () => {
  expect(Vector.of(-0, 0, '0').distinct().toArray()).toEqual([-0, '0']);
});

test('strings too long for the engine to hash are told apart', () => {
  const texts = upTo(300).map((n) => `${'x'.repeat(17_000)}${1000 + n}`);
  const mixed = [...texts, ...upTo(300).map(String), ...texts];
  expect(Vector.from(mixed).distinct().size).toBe(600);
});
