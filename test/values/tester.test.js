import { Failure, HashMap, List, Some, Vector, View, equalityTester } from 'perennial-collections';
import { describe, expect, test } from 'vitest';

class User {
  constructor(name) {
    this.name = name;
  }
}

function cyclic() {
  const array = [];
  array.push(Some(array));
  return array[0];
}

function passingTests() {
  expect(Failure(new Error('x'))).toEqual(Failure(new Error('x')));
  expect(Failure(new Error('x'))).not.toEqual(Failure(new Error('y')));
  expect(Vector.of(new User('a'), /a/, new Set([1]))).toEqual(Vector.of(new User('a'), /a/, new Set([1])));
  expect(Vector.of(new User('a'))).not.toEqual(Vector.of(new User('b')));
  expect(List.of(1)).toEqual(List.of(expect.any(Number)));
  expect(HashMap.of(['a', new User('a')])).toEqual(HashMap.of(['a', new User('a')]));
  expect(Some({ a: 1, b: undefined })).toEqual(Some({ a: 1 }));
  expect(Some({ a: 1, b: 2 })).toMatchObject(Some({ a: 1 }));
  expect(View.of(1)).toEqual(View.of(1));
  expect(cyclic()).toEqual(cyclic());
}

describe('tests that pass without equalityTester', () => {
  test('do', passingTests);

  test('pass with it', () => {
    expect.addEqualityTesters([equalityTester]);
    passingTests();
  });
});
