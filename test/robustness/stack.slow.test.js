/** Nothing overflows the stack. */
import { describe, expect, test } from 'vitest';
import { inChildProcess } from '../support/child.js';
import { KINDS, LAZY_SEQS, classOf, ofNumbers, upTo } from '../support/kinds.js';

const STEPS = 100_000;

// Recursion over the elements, or spreading them as arguments, shows with fewer of them on a tenth of the usual stack.
const run = inChildProcess(new URL('every-method.js', import.meta.url), ['--stack-size=100']);

test.each(KINDS)('no method of a %s needs a stack that grows with its size', (kind) => {
  expect(run('failuresAt', kind, 14_000)).toEqual([]);
});

test.each(KINDS)('a %s of 1,000,000 elements is folded from the right, compared, hashed and shown', (kind) => {
  const xs = ofNumbers(kind, upTo(1_000_000));
  expect(xs.foldRight(0, (_, count) => count + 1)).toBe(1_000_000);
  expect(xs.drop(1).equals(xs.tail)).toBe(kind !== 'View');
  expect(xs.hashCode()).toBeTypeOf('number');
  expect(String(xs)).toContain(kind);
});

describe.each(LAZY_SEQS)('100,000 chained calls on a %s', (kind) => {
  const Kind = classOf(kind);
  const chain = (start, step) => upTo(STEPS).reduce(step, start);
  const short = () => Kind.from(upTo(3));
  const endless = () => Kind.range(0, Infinity);

  test.each([
    ['map', short, (xs) => xs.map((x) => x + 1), [STEPS, STEPS + 1]],
    ['filter', short, (xs) => xs.filter(Boolean), [1, 2]],
    ['flatMap', short, (xs) => xs.flatMap((x) => [x + 1]), [STEPS, STEPS + 1]],
    ['take', endless, (xs) => xs.take(5), [0, 1]],
    ['drop', endless, (xs) => xs.drop(1), [STEPS, STEPS + 1]],
    ['tail', endless, (xs) => xs.tail, [STEPS, STEPS + 1]],
    ['updated', short, (xs, i) => xs.updated(1, i), [0, STEPS - 1]],
    [
      'map and concat by turns',
      short,
      (xs, i) => (i % 2 ? xs.map((x) => x + 1) : xs.concat([])),
      [STEPS / 2, STEPS / 2 + 1],
    ],
  ])('of %s', (_, start, step, expected) => {
    const xs = chain(start(), step).take(2);
    expect([[...xs], xs.toArray()]).toEqual([expected, expected]);
  });

  test.each([
    ['concat', (xs, i) => xs.concat([i]), false],
    ['appended', (xs, i) => xs.appended(i), false],
    ['concat as the operand', (xs, i) => Kind.of(i).concat(xs), true],
    ['prepended', (xs, i) => xs.prepended(i), true],
    ['defer', (xs, i) => Kind.defer(() => xs).appended(i), false],
  ])('of %s, read to the end', (_, step, reversed) => {
    const elements = [...chain(Kind.empty(), step)];
    expect(elements.length).toBe(STEPS);
    expect(elements.every((x, i) => x === (reversed ? STEPS - 1 - i : i))).toBe(true);
  });
});
