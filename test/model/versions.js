/** What the model tests share. */
import assert from 'node:assert/strict';
import fc from 'fast-check';

const MOST_ALIVE = 8;

/** The latest versions, each with its model. A version is verified when it is made, and again before it is dropped. */
export class Versions {
  #alive = [];
  #verify;

  constructor(verify) {
    this.#verify = verify;
  }

  add(real, model) {
    this.#verify({ real, model });
    if (this.#alive.unshift({ real, model }) > MOST_ALIVE) this.#verify(this.#alive.pop());
  }

  /** Age 0 is the newest. */
  at(age) {
    return this.#alive[age % this.#alive.length];
  }

  verifyAll() {
    this.#alive.forEach(this.#verify);
  }
}

const age = fc.oneof(fc.constant(0), fc.nat(MOST_ALIVE - 1));

/** Scripts of edits from a table. Each edit names the version that it starts from, and one to use as an operand. */
export const commands = (table, fields, steps) =>
  fc.array(
    fc.record(
      { name: fc.constantFrom(...Object.keys(table)), on: age, other: age, ...fields },
      { noNullPrototype: true },
    ),
    { maxLength: steps, size: 'max' },
  );

/** Compares long arrays of primitives quickly, and reports only the first difference. */
export function assertSame(actual, expected, route) {
  assert.equal(actual.length, expected.length, `${route} gives ${actual.length} elements, not ${expected.length}`);
  for (let i = 0; i < expected.length; i++) {
    if (actual[i] !== expected[i]) assert.fail(`${route} gives ${actual[i]} at ${i}, not ${expected[i]}`);
  }
}
