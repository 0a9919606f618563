import { HashMap, List, Range, Some, Vector, View } from 'perennial-collections';
import { sharing, toDot, toMermaid, toSvg, validate } from 'perennial-collections/inspect';
import { describe, expect, test, vi } from 'vitest';

const xs = List.of(1);

function expectRefusal(call, Kind, message) {
  expect(call).toThrow(Kind);
  expect(call).toThrow(message);
}

describe.each([
  ['sharing', (value) => sharing(xs, value)],
  ['validate', validate],
  ['toSvg', (value) => toSvg({ value })],
  ['toDot', (value) => toDot({ value })],
  ['toMermaid', (value) => toMermaid({ value })],
])('%s', (method, call) => {
  test.each([
    [undefined, 'got undefined'],
    ['text', 'got "text"'],
    [() => 1, 'got [function'],
    [new Date(0), 'got 1970'],
    [Range.exclusive(0, 2), '(a Range is three numbers), got Range(0, 1)'],
    [View.of(1), '(a View stores nothing)'],
  ])('refuses what has no nodes (%#)', (value, message) => {
    expectRefusal(() => call(value), TypeError, message);
    expect(() => call(value)).toThrow(`${method}: expected `);
  });
});

test.each([[[1, 2]], [null], [Some(1)], [new Set()]])('validate knows no invariants of %o', (value) => {
  expectRefusal(() => validate(value), TypeError, 'validate: expected a List, Vector');
});

test('the options of sharing are checked', () => {
  expectRefusal(
    () => sharing(xs, { followElements: 1 }),
    TypeError,
    "sharing's followElements: expected true or false",
  );
  expectRefusal(() => sharing(xs, { followElements: true, maxBoxes: 1 }), TypeError, 'got "maxBoxes"');
});

test('a collection from another copy of the library is refused, with the remedy', async () => {
  vi.resetModules();
  const other = await import('perennial-collections');
  expectRefusal(() => sharing(other.Vector.of(1)), TypeError, 'load both with import');
});

test('versions come in an object, a Map or an array of pairs, or alone', () => {
  const svg = toSvg({ List: xs });
  expect([toSvg(xs), toSvg([['List', xs]]), toSvg(new Map([['List', xs]]))]).toEqual([svg, svg, svg]);
  expect(toSvg(HashMap.of(['a', xs]))).toContain('HashMap of 1');
});

test('a frozen collection can be drawn, and a picture is the same each time', () => {
  const frozen = Object.freeze(Vector.range(0, 100));
  expect(toSvg(frozen)).toBe(toSvg(Vector.range(0, 100)));
});

test.each([
  [[], TypeError, 'toSvg: expected a collection, or collections by name as in {before, after}, got undefined'],
  [[{}], RangeError, 'toSvg: expected 1 to 32 versions, got 0'],
  [[Array(33).fill(['a', xs])], RangeError, 'got 33'],
  [[[xs]], TypeError, 'toSvg: expected a [name, version] pair, got List(1)'],
  [[xs, xs], TypeError, 'toSvg: expected an object of options, got List(1)'],
  [[xs, { boxes: 1 }], TypeError, 'expected one of followElements, foldAbove, maxBoxes, maxElements, got "boxes"'],
  [[xs, { maxBoxes: 501 }], RangeError, "toSvg's maxBoxes: expected 1 to 500, got 501"],
  [[xs, { maxElements: 2.5 }], RangeError, 'expected an integer, got 2.5'],
  [[xs, { foldAbove: '2' }], TypeError, 'expected a number, got "2"'],
])('bad arguments are refused (%#)', (args, Kind, message) => expectRefusal(() => toSvg(...args), Kind, message));
