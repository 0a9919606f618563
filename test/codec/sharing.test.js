import * as library from 'perennial-collections';
import { decode, diff, encode, patched } from 'perennial-collections/codec';
import * as immutable from 'perennial-collections/immutable';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { ORDERS, casesOf, nodesOf, roundTrip } from './histories.js';
import { textOf, viaText } from './support.js';

const { HashMap, List, OrderedMap, Vector, cons } = library;

const numbers = upTo(10_000);
const pairs = numbers.map((n) => [n, n]);

test.each(casesOf(4000).map((each, i) => [...each.slice(0, 2), ORDERS[i % 3], ...each.slice(2)]))(
  'versions of %s by %s, %s',
  (_kind, _name, order, first, edit) => {
    const { text, nodes, right } = roundTrip(first, edit, 30, order);
    expect(right).toBe(true);
    expect(text).toBeLessThan(1.2);
    expect(nodes).toBeLessThan(2);
  },
);

test('an object that occurs twice is one object afterwards, and equal ones stay two', () => {
  const shared = { n: 1 };
  const xs = Vector.of(shared);
  const copy = viaText({ a: shared, b: HashMap.of([shared, xs]), c: xs, d: { n: 1 } });
  expect(copy.b.head[0]).toBe(copy.a);
  expect(copy.b.head[1]).toBe(copy.c);
  expect(copy.c.head).toBe(copy.a);
  expect(copy.d).not.toBe(copy.a);
});

test('lists share their tails, whichever comes first', () => {
  const xs = List.range(0, 50);
  const [long, short] = viaText([xs, xs.drop(20)]);
  expect(long.drop(20)).toBe(short);
  const [end, whole] = viaText([xs.drop(20), xs]);
  expect(whole.drop(20)).toBe(end);
  const nested = viaText(cons(xs, xs));
  expect(nested.head).toBe(nested.tail);
  const stack = immutable.Stack(numbers);
  expect(textOf([stack, stack.pop().push(1)]).length).toBeLessThan(textOf(stack).length + 99);
});

test('a collection that holds an earlier version of itself shares with it', () => {
  for (const [first, next] of [
    [Vector.from(numbers), (xs) => xs.updated(5, xs)],
    [HashMap.from(pairs), (map) => map.updated('previous', map)],
    [OrderedMap.from(pairs), (map) => map.updated('previous', map)],
  ]) {
    const last = next(next(next(first)));
    expect(textOf(last).length).toBeLessThan(textOf(first).length + 999);
    expect(viaText(last).equals(last)).toBe(true);
  }
});

test('slices, joins and other kinds over one tree are shared', () => {
  const [xs, ys] = [Vector.from(numbers), Vector.from(numbers).map((n) => -n - 1)];
  const sorted = library.SortedMap.from(pairs);
  const derived = [xs.concat(ys), ys.drop(99).concat(xs.take(5000)), library.Queue.from(xs), sorted.range(99, 5000)];
  expect(textOf([xs, ys, sorted, derived]).length).toBeLessThan(textOf([xs, ys, sorted]).length + 2000);
  expect(library.equals(viaText([xs, ys, sorted, derived])[3], derived)).toBe(true);
});

test('a vector that shares with itself stays small', () => {
  const huge = upTo(24).reduce((xs) => xs.concat(xs), Vector.range(0, 100));
  const text = textOf([huge, huge.updated(1e9, 'x')]);
  const [copy, edited] = decode(JSON.parse(text));
  expect(text.length).toBeLessThan(200_000);
  expect([copy.size, copy.get(1_234_567_891), edited.get(1e9), edited.last]).toEqual([100 * 2 ** 24, 91, 'x', 99]);
});

test('a long string is written once', () => {
  const text = 'x'.repeat(20_000);
  expect(textOf(upTo(50).map((i) => ({ text, i }))).length).toBeLessThan(22_000);
});

test('a document says nothing of the shape of a tree', () => {
  const byHalves = (xs) =>
    xs.length < 50 ? Vector.from(xs) : byHalves(xs.slice(0, 37)).concat(byHalves(xs.slice(37)));
  expect(encode(byHalves(upTo(3000)))).toEqual(encode(Vector.range(0, 3000)));
});

describe('between related versions', () => {
  /** Keys that count how often they are read. */
  let reads = 0;
  const counted = library.Equivalence.by((key) => (reads++, key));
  const counting = library.Ordering.by((key) => (reads++, key));

  test.each([
    ['HashMap', counted],
    ['OrderedMap', counted],
    ['SortedMap', counting],
  ])('diff and patched read few keys of a %s, and the result shares the rest', (kind, rule) => {
    const before = library[kind].from(pairs, rule);
    const after = before.removed(500).updated(7000, 'x').updated(-1, 'y');
    reads = 0;
    const result = patched(before, diff(before, after));
    const undone = patched(after, diff(after, before));
    expect(reads).toBeLessThan(1000);
    expect([result.toArray(), undone.toArray()]).toEqual([after.toArray(), before.toArray()]);
    expect(nodesOf([before, result])).toBeLessThan(nodesOf([before]) + 60);
  });

  test('diff finds edits in a vector of a billion, where it could not read every element', () => {
    const before = upTo(24).reduce((xs, i) => xs.appended(i).concat(xs), Vector.range(0, 64));
    const after = before.inserted(5, 'first').updated(5e8, 'middle').removedAt(1e9);
    const patch = diff(before, after);
    expect(patch.map(({ op }) => op)).toEqual(['splice', 'replace', 'splice']);
    expect(diff(patched(before, patch), after)).toEqual([]);
  });
});
