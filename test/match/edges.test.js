import { runInNewContext } from 'node:vm';
import { LazyList, NoSuchElementError } from 'perennial-collections';
import { $, _, caseClass, is, match } from 'perennial-collections/match';
import { expect, test } from 'vitest';
import { KINDS, ofNumbers } from '../support/kinds.js';

const fits = (value, pattern) =>
  match(value)
    .case(pattern, () => true)
    .case(_, () => false)
    .orThrow();

test.each(KINDS)('an empty %s has no head or last to match', (kind) => {
  for (const field of ['head', 'last'])
    expect([[], [0]].map((xs) => fits(ofNumbers(kind, xs), { [field]: $('x') }))).toEqual([false, true]);
});

test('an error from computing an element is no failure to match', () => {
  const failing = LazyList.of(1).map(() => LazyList.empty().head);
  expect(() => fits(failing, { head: _ })).toThrow(NoSuchElementError);
});

test('a RegExp from another realm is a pattern and an extractor', () => {
  const digits = runInNewContext('/(\\d+)/');
  expect([fits('12', digits), fits('a', digits), fits('12', is(digits, '12'))]).toEqual([true, false, true]);
});

test.each(['Array', 'Date', 'Map', 'Set', 'Error', 'TypeError', 'RegExp', 'Uint8Array'])(
  'is(%s) holds across realms',
  (name) => {
    const [Here, There] = [globalThis[name], runInNewContext(name)];
    expect([fits(new There(), is(Here)), fits(new Here(), is(There))]).toEqual([true, true]);
    expect([fits(new There(), is(WeakMap)), fits(new There(), is(caseClass(name)))]).toEqual([false, false]);
    expect(fits(runInNewContext(`new (class ${name} {})`), is(Here))).toBe(false);
  },
);

test('operators reach a case class’s own valueOf', () => {
  class Money extends caseClass('Money', 'cents') {
    valueOf() {
      return this.cents;
    }
  }
  expect([new Money(9) < new Money(10), `${new Money(1)}`]).toEqual([true, 'Money(1)']);
});
