import { LazyList, View } from 'perennial-collections';
import { expect, test } from 'vitest';
import { CELL } from '../../src/lazy/lazy-list.js';
import { upTo } from '../support/kinds.js';
import { counted } from '../support/probes.js';

test('the rest of a LazyList after a span shares its cells, so that a loop of spans stacks up nothing', () => {
  const all = LazyList.range(0, 3000).force();
  const ends = counted((x, start) => x < start + 3);
  let rest = all;
  for (let start = 0; start < 2700; start += 3) {
    const [run, after] = rest.span((x) => ends(x, start));
    expect([after.head, [...run]]).toEqual([start + 3, [start, start + 1, start + 2]]);
    rest = after;
  }
  expect(ends.calls).toBe(4 * 900);
  expect(rest.drop(5).force().tail.tail[CELL]).toBe(all.drop(2705).force().tail.tail[CELL]);
});

test('a view reads of an array only what it needs to', () => {
  let reads = 0;
  const array = new Proxy(upTo(10_000), { get: (target, key) => ((reads += /^\d/.test(String(key))), target[key]) });
  const view = View.from(array);
  const results = [
    view.last,
    view.get(9000),
    [...view.takeRight(2)],
    view.grouped(3).head.size,
    view.findLast(Boolean),
  ];
  expect(results).toEqual([9999, 9000, [9998, 9999], 3, 9999]);
  expect(reads).toBeLessThan(50);
});
