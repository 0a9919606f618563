/** Each of these runs in a process with a 32 MB heap, which a leak exhausts. */
import { describe, expect, test } from 'vitest';
import { KEYED, LAZY_SEQS, STRICT_SEQS } from '../support/kinds.js';
import { inChildProcess } from '../support/child.js';

// A compiler that works in the background keeps the closure that it is compiling alive, with all that it refers to.
const FLAGS = ['--max-old-space-size=32', '--expose-gc', '--no-concurrent-recompilation'];
const run = inChildProcess(new URL('scenarios.js', import.meta.url), FLAGS);
const FLAT = 500_000;

describe('memory stays flat', () => {
  test.each([
    ['Vector', 10_000_000],
    ['List', 200_000],
  ])('in a sliding window of 100 on a %s, over %i steps', (kind, steps) => {
    const { growth, size, head } = run('slidingWindow', kind, steps);
    expect([size, head]).toEqual([100, steps - 1]);
    expect(growth).toBeLessThan(FLAT);
  });

  test('in a busy Queue', () => {
    const { growth, size } = run('busyQueue', 2_000_000);
    expect(size).toBe(100);
    expect(growth).toBeLessThan(FLAT);
  });

  test.each(['OrderedMap', 'HashMap', 'SortedMap'])('in a %s under insert and remove', (kind) => {
    const { growth, size } = run('churn', kind, 300_000);
    expect(size).toBe(101);
    expect(growth).toBeLessThan(FLAT);
  });
});

test.each([...STRICT_SEQS, ...KEYED])('a part of a %s releases the rest', (kind) => {
  for (const [cut, kept] of Object.entries(run('keptByCuts', kind))) {
    // An ordered collection sheds a few entries one at a time, which leaves them in its two end buffers for a while.
    expect(kept, cut).toBeLessThanOrEqual(kind.startsWith('Ordered') && cut.startsWith('a little') ? 64 : 0);
  }
});

test.each(['tail', 'drop'])('the prefix of a LazyList that was walked by %s is collected', (route) => {
  expect(run('keptByWalk', route)).toEqual({ alive: 0, intact: true });
});

describe.each(LAZY_SEQS)('a %s', (kind) => {
  test('is walked in constant memory', () => expect(new Set(run('walks', kind))).toEqual(new Set([999_999])));
  test('chops ten million repeats of 1, 1, 2', () => expect(run('choppedRepeats', kind)).toBe(60_000_000));
});

test('for…of and View.defer do not hold the head of a LazyList', () => {
  expect(run('documentedWalks')).toEqual([1_999_999_000_000, 1_999_999_000_000]);
});

test('a sorted View that is cut short holds only the best', () =>
  expect(run('topOfMany')).toEqual([2_999_999, 2_999_998, 2_999_997]));

test('a size past 2^31 - 1 is refused before anything is allocated', () => {
  for (const [method, error] of run('oversized'))
    expect(error).toMatch(new RegExp(`^RangeError: (\\w+\\.)?${method}: `));
});
