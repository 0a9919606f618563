// jest.test.js has Jest run this file.
/* global beforeAll, describe, expect, test */
import { equalityTester } from 'perennial-collections';
import { equalPairs, sample, unequalPairs } from './samples.js';

function tellsApart(_, a, b) {
  for (const [x, y] of [
    [a, b],
    [b, a],
  ]) {
    expect(x).not.toEqual(y);
    expect(x).not.toStrictEqual(y);
    expect([x]).not.toContainEqual(y);
    expect({ x }).not.toMatchObject({ x: y });
  }
  // The report on a failure shows both sides.
  expect(() => expect(a).toEqual(b)).toThrow(/Expected[^]*Received/);
}

test.each(unequalPairs())('unaided, unequal: %s', tellsApart);

describe('with equalityTester', () => {
  beforeAll(() => expect.addEqualityTesters([equalityTester]));

  test.each(unequalPairs())('unequal: %s', tellsApart);

  test.each([...equalPairs(), ['across kinds', sample('List', 3), sample('Range', 3)]])('equal: %s', (_, a, b) => {
    expect(a).toEqual(b);
    expect({ a }).toEqual({ a: b });
  });
});
