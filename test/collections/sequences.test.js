import { List, Nil, NoSuchElementError, None, Queue, Vector, cons } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { shape, shapeOf } from '../support/shapes.js';
import { checkStructure, heightOf } from '../support/structure.js';

describe('List', () => {
  const xs = List.of(1, 2, 3, 4);

  test('is built from cons cells', () => {
    expect(shapeOf(cons(1, cons(2, Nil))['::'](0)[':+'](3))).toEqual(shape('List', [0, 1, 2, 3]));
    expect([xs.kind, Nil.kind]).toEqual(['Cons', 'Nil']);
    expect(() => cons(1, [2])).toThrow(/cons.*\[2\]/);
  });

  test('has one empty list', () => {
    for (const empty of [List.empty(), List.of(), List.from([]), xs.drop(4), xs.take(0), xs.filter(() => false)])
      expect(empty).toBe(Nil);
  });

  test('shares its suffixes', () => {
    const small = (x) => x < 3;
    const suffixes = [
      xs.drop(2),
      xs.dropWhile(small),
      xs.span(small)[1],
      xs.splitAt(2)[1],
      xs.takeRight(2),
      xs.updated(1, 0).drop(2),
    ];
    for (const suffix of suffixes) expect(suffix).toBe(xs.tail.tail);
    expect(xs['::'](0).tail).toBe(xs);
    expect(cons(0, xs).tail).toBe(xs);
  });

  test('::: puts its argument first, and copies only that', () => {
    const joined = xs[':::'](List.of(8, 9));
    expect(joined.toArray()).toEqual([8, 9, 1, 2, 3, 4]);
    expect(joined.drop(2)).toBe(xs);
    expect(List.of(8, 9).concat(xs).drop(2)).toBe(xs);
  });
});

describe('Queue', () => {
  test('is first in, first out', () => {
    let queue = Queue.empty().enqueue(0).enqueueAll([1, 2]);
    for (let i = 0; i < 3000; i++) {
      const [front, rest] = queue.dequeue();
      expect(front).toBe(i);
      queue = rest.enqueue(i + 3);
    }
    expect(shapeOf(queue)).toEqual(shape('Queue', [3000, 3001, 3002]));
  });

  test('gives the same answer each time that one version is dequeued', () => {
    const queue = upTo(100).reduce((xs, x) => xs.enqueue(x), Queue.empty());
    const results = upTo(3).map((i) => queue.dequeue()[1].enqueue(-i - 1));
    expect(results.map((xs) => [xs.head, xs.last, xs.size])).toEqual([
      [1, -1, 100],
      [1, -2, 100],
      [1, -3, 100],
    ]);
  });

  test('has nothing to give when it is empty', () => {
    expect(() => Queue.empty().dequeue()).toThrow(NoSuchElementError);
    expect(Queue.empty().dequeueOption()).toBe(None);
    expect(shapeOf(Queue.of(1, 2).dequeueOption())).toEqual({ Some: [[1, shape('Queue', [2])]] });
  });
});

describe('Vector', () => {
  test.each([
    ['appended', (xs) => xs.appended(0)],
    ['prepended', (xs) => xs.prepended(0)],
  ])('grown by %s is as shallow as a dense tree', (_, grow) => {
    const xs = upTo(32_768).reduce(grow, Vector.empty());
    checkStructure(xs);
    expect(heightOf(xs)).toBe(2);
  });

  test.each([
    ['pieces at the back', (xs) => xs.concat(Vector.range(0, 33))],
    ['pieces at the front', (xs) => Vector.range(0, 33).concat(xs)],
    ['insertions in the middle', (xs) => xs.inserted(xs.size >> 1, 0)],
    ['scattered insertions', (xs, i) => xs.inserted((i * 7919) % (xs.size + 1), 0)],
    ['rotations', (xs, i) => xs.drop((i * 7919) % xs.size).concat(xs.take((i * 7919) % xs.size))],
    ['a moving window', (xs) => xs.prependedAll(upTo(40)).dropRight(40)],
  ])('stays shallow under %s', (_, step) => {
    const xs = upTo(6000).reduce((ys, i) => step(ys, i), Vector.range(0, 3000));
    checkStructure(xs);
    expect(heightOf(xs)).toBeLessThanOrEqual(xs.size > 32_768 ? 4 : 3);
  });

  test.each([1, 33, 1000])('of 2^31 - 1 elements, from a period of %i, is read and edited at any index', (period) => {
    const most = 2 ** 31 - 1;
    let xs = Vector.range(0, period);
    while (xs.size < most) xs = xs.concat(xs.take(most - xs.size));
    checkStructure(xs);
    for (const i of [0, 2 ** 25 + 1, 2 ** 30 - 1, 2 ** 30, 2 ** 30 + 12_345, most - 40, most - 2]) {
      expect([xs.get(i), xs.drop(i).head, xs.take(i + 1).last]).toEqual(Array(3).fill(i % period));
      expect([xs.updated(i, -1).get(i), xs.removedAt(i).get(i)]).toEqual([-1, (i + 1) % period]);
    }
    for (const [method, ...args] of [
      ['appended', 0],
      ['prepended', 0],
      ['concat', [0]],
      ['inserted', 5, 0],
      ['patch', 5, [0, 0], 1],
    ]) {
      expect(() => xs[method](...args)).toThrow(new RegExp(`^${method}: .*2147483648`));
    }
  });
});
