import { format, inspect } from 'node:util';
import { LazyList, None, OrderedMap, Range, Some, Vector, View } from 'perennial-collections';
import { describe, expect, test, vi } from 'vitest';
import { KINDS, STRICT, classOf, isMap, make } from '../support/kinds.js';
import { SIZES, sample } from './samples.js';

/** `format` is what `console.log` writes. */
const texts = (value) => [format(value), inspect(value), String(value), `${value}`];

describe.each(STRICT)('%s', (kind) => {
  test('shows its contents', () => {
    const xs = sample(kind, 3);
    const expected = `${kind}(${Array.from(xs, (x) => (isMap(kind) ? x.join(' -> ') : x)).join(', ')})`;
    expect(texts(xs)).toEqual(Array(4).fill(expected));
    expect(format({ xs: [xs] })).toContain(expected);
  });

  test('shows a bounded text', () => {
    for (const text of texts(sample(kind, 20_000))) expect(text).toMatch(/^.{100,2500}…\)$/);
  });
});

test('long strings, deep nesting and cycles give a bounded text', () => {
  const cycle = [];
  const deep = Range.exclusive(0, 5000).foldLeft(Vector.empty(), (inner) => Vector.of(inner));
  const wide = Range.exclusive(0, 6).foldLeft(Vector.of('x'), (inner) => Vector.fill(100, inner));
  cycle.push(Vector.of(cycle));
  for (const value of [Vector.fill(500, 'x'.repeat(1e5)), deep, wide, cycle[0], Range.exclusive(0, 1e15)])
    for (const text of texts(value)) expect(text.length).toBeLessThan(20_000);
});

test('printing forces nothing', () => {
  const next = vi.fn(() => 7);
  const [view, list] = [View.continually(next), LazyList.continually(next)];
  expect(texts(Vector.of(view, list))).toEqual(Array(4).fill('Vector(View(<not computed>), LazyList(<not computed>))'));
  expect(next).not.toHaveBeenCalled();
  list.get(1);
  expect(texts(list)).toEqual(Array(4).fill('LazyList(7, 7, <not computed>)'));
  expect(next).toHaveBeenCalledTimes(2);
});

describe('JSON', () => {
  test.each(KINDS)('a %s gives an array, which from reads back', (kind) => {
    for (const size of SIZES) {
      const xs = sample(kind, size);
      const parsed = JSON.parse(JSON.stringify(xs));
      expect(parsed).toEqual([...xs]);
      expect([...(classOf(kind).from ? make(kind, parsed) : Vector.from(parsed))]).toEqual([...xs]);
    }
  });

  test('options and collections convert at any depth', () => {
    const value = OrderedMap.of([Vector.of(1), Some(Vector.of(None, Some(Some(2))))], ['__proto__', None]);
    expect(JSON.stringify({ value })).toBe('{"value":[[[1],[null,2]],["__proto__",null]]}');
  });
});
