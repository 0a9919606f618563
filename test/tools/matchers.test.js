import assert from 'node:assert';
import { equalityTester, equals } from 'perennial-collections';
import { beforeAll, describe, expect, test } from 'vitest';
import { equalPairs, sample, unequalPairs } from './samples.js';

describe.each(unequalPairs())('unequal: %s', (_, a, b) => {
  const bothWays = [
    [a, b],
    [b, a],
    [{ inside: [a] }, { inside: [b] }],
  ];

  test('Vitest tells them apart', () => {
    expect(equals(a, b)).toBe(false);
    for (const [x, y] of bothWays) {
      expect(x).not.toEqual(y);
      expect(x).not.toStrictEqual(y);
      expect([x]).not.toContainEqual(y);
      expect({ x }).not.toMatchObject({ x: y });
    }
  });

  test('node:assert tells them apart', () => {
    for (const [x, y] of bothWays) assert.notDeepStrictEqual(x, y);
  });
});

test.each(equalPairs())('Vitest accepts equal ones unaided: %s', (_, a, b) => {
  expect(equals(a, b)).toBe(true);
  expect(a).toEqual(b);
  expect(a).toStrictEqual(b);
});

describe('Vitest with equalityTester', () => {
  beforeAll(() => expect.addEqualityTesters([equalityTester]));

  test('follows equals across kinds and orders', () => {
    expect(sample('List', 3)).toEqual(sample('Range', 3));
    expect(sample('OrderedSet', 3)).toEqual(sample('OrderedSet', 3).excl(0).incl(0));
    expect(sample('View', 3)).not.toEqual(sample('View', 4));
  });

  test('still tells unequal ones apart', () => {
    for (const [name, a, b] of unequalPairs()) expect(a, name).not.toEqual(b);
  });
});
