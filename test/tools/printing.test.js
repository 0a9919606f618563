import { format, inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  Failure,
  LazyList,
  Left,
  List,
  None,
  OrderedMap,
  Range,
  Right,
  Some,
  Success,
  Vector,
  View,
} from 'perennial-collections';
import { caseClass } from 'perennial-collections/match';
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
    expect(String(sample(kind, 20_000))).toMatch(/^.{100,2500}…\)$/);
    expect(inspect(sample(kind, 20_000))).toMatch(/^.{100,2500}\.\.\. 19900 more items\n\)$/s);
  });
});

test('long strings, deep nesting and cycles give a bounded text', () => {
  const cycle = [];
  const deep = Range.exclusive(0, 5000).foldLeft(Vector.empty(), (inner) => Vector.of(inner));
  const wide = Range.exclusive(0, 6).foldLeft(Vector.of('x'), (inner) => Vector.fill(100, inner));
  cycle.push(Vector.of(cycle));
  for (const value of [Vector.fill(500, 'x'.repeat(1e5)), deep, wide, cycle[0], Range.exclusive(0, 1e15)])
    expect(String(value).length).toBeLessThan(20_000);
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

class Box extends caseClass('Box', 'content') {}

const HOLDERS = [
  ...KINDS.filter((kind) => !/^(Range|View|LazyList|Sorted)/.test(kind)).map((kind) => [
    kind,
    (x) => make(kind, [isMap(kind) ? [1, x] : x]),
  ]),
  ...[Some, Left, Right, Success, Failure, (x) => new Box(x)].map((wrap) => [wrap(0).kind, wrap]),
];

describe.each(HOLDERS)('in Node, a %s', (title, hold) => {
  class User {
    name = 'Ada';
  }
  class Secret {
    token = 'hunter2';
    [inspect.custom] = () => '<redacted>';
  }

  test('shows an element as Node does, also by its own hook', () => {
    for (const element of [
      new User(),
      new Secret(),
      { token: 1, [inspect.custom]: () => 'x' },
      new Map([[1, 2]]),
      'a',
      -0,
    ])
      for (const colors of [false, true])
        expect(inspect(hold(element), { colors })).toContain(inspect(element, { colors }));
    expect(format('%o', hold(new Secret()))).not.toMatch(/hunter2|length/);
  });

  test('counts as one level of depth', () => {
    expect(inspect(hold({ a: { b: { c: 1 } } }))).toContain('{ a: { b: [Object] } }');
    expect(inspect([[[hold(1)]]])).toBe(`[ [ [ [${title}] ] ] ]`);
    expect(inspect(hold({ a: { b: { c: 1 } } }), { depth: null })).toContain('c: 1');
  });

  test('marks a cycle', () => {
    const cycle = [];
    const value = title.endsWith('Set') ? hold(Object.assign(new User(), { cycle })) : hold(cycle);
    cycle.push(value);
    expect(inspect(value, { depth: null })).toContain('[Circular]');
  });
});

test('in Node, the layout and the limits are those of an array', () => {
  const rows = Array.from({ length: 5 }, (_, id) => ({ id, name: 'a name that takes up room' }));
  const numbers = Array.from({ length: 130 }, (_, i) => i * 37);
  for (const elements of [rows, numbers, numbers.slice(0, 101), ['x'.repeat(200)]])
    for (const options of [
      {},
      { maxArrayLength: 3 },
      { maxArrayLength: null },
      { compact: false },
      { maxStringLength: 9 },
    ]) {
      const expected = inspect(elements, options).replace(/^\[ ?(.*?) ?\]$/s, 'Vector($1)');
      expect(inspect(Vector.from(elements), options)).toBe(expected);
    }
  expect(inspect(Range.exclusive(0, 1e15), { maxArrayLength: 1 })).toBe('Range(0, ... 999999999999999 more items)');
  expect(inspect(Vector.of(None, List.empty(), OrderedMap.of(['a', [1]])))).toBe(
    "Vector(None, List(), OrderedMap('a' -> [ 1 ]))",
  );
});

test('a tool that calls the hook without Node’s inspect gets the plain text', () => {
  expect(Vector.of('a', Some(1))[inspect.custom](2, {})).toBe('Vector("a", Some(1))');
});

test('an instance from another realm is named by its class', () => {
  expect(String(Vector.of(runInNewContext('new (class User {})')))).toBe('Vector([object User])');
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
