import fc from 'fast-check';
import { HashMap, HashSet, LazyList, List, Nil, Queue, Range, Some, Vector, View, cons } from 'perennial-collections';
import { $, _, cases, destructure, is, match, rest } from 'perennial-collections/match';
import { describe, expect, it } from 'vitest';

const bound = (value, pattern) =>
  cases()
    .case(
      pattern,
      (names) => names,
    )(value)
    .orUndefined();

describe.each([
  ['List', List.from],
  ['Vector', Vector.from],
  ['Queue', Queue.from],
  ['LazyList', (xs) => LazyList.from(xs.values())],
  ['View', View.from],
  ['array', Array.from],
  ['string', (xs) => xs.join('')],
])('on a %s', (_name, make) => {
  const kindOf = (value) => Object.prototype.toString.call(value);

  it('a sequence pattern agrees with slices of an array', () => {
    const elements = fc.array(fc.constantFrom('a', 'b', '😀'), { maxLength: 6 });
    const property = fc.property(elements, fc.nat(4), fc.option(fc.nat(3)), (xs, before, after) => {
      const names = Array.from({ length: before + after }, (_, i) => $(`${i}`));
      const pattern = after === null ? names : names.toSpliced(before, 0, rest($('middle')));
      const result = bound(make(xs), pattern);
      expect(!!result).toBe(after === null ? xs.length === before : xs.length >= before + after);
      if (!result) return;
      const { middle = make([]), ...others } = result;
      expect(Object.values(others).toSpliced(before, 0, ...middle)).toEqual(xs);
      expect(kindOf(middle)).toBe(kindOf(make([])));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it('finds the second element', () => {
    const second = (text) => bound(make([...text]), [_, $('x'), rest()])?.x;
    expect(['', 'a', 'ab', 'abc'].map(second)).toEqual([undefined, undefined, 'b', 'b']);
  });

  it('finds the first and third of exactly three', () => {
    const ends = (text) => bound(make([...text]), [$('first'), _, $('third')]);
    expect(['ab', 'abc', 'abcd'].map(ends)).toEqual([undefined, { first: 'a', third: 'c' }, undefined]);
  });
});

it('binds the rest of a string that starts with +', () => {
  const number = (text) => bound(text, ['+', rest($('digits'))])?.digits;
  expect(['+44', '+', '44', ''].map(number)).toEqual(['44', '', undefined, undefined]);
});

it('cuts a Range without walking it', () => {
  const { middle, last } = destructure(Range.inclusive(1, 2 ** 40), [1, rest($('middle')), $('last')]);
  expect([middle.head, middle.size, last]).toEqual([2, 2 ** 40 - 2, 2 ** 40]);
});

it('takes nothing else for a sequence', () => {
  for (const value of [HashSet.of(1), HashMap.of([1, 2]), new Set([1]), Some(1), { length: 0 }, null, 1]) {
    expect(bound(value, [rest()])).toBeUndefined();
  }
});

it.each([[is(cons, _, $('tail'))], [[_, rest($('tail'))]]])(
  'binds the shared tail of a List, however long',
  (pattern) => {
    let list = List.range(0, 100_000);
    let shared = 0;
    for (; list !== Nil; list = list.tail) if (destructure(list, pattern).tail === list.tail) shared++;
    expect(shared).toBe(100_000);
  },
);

describe('on a LazyList', () => {
  it.each([
    ['anything', [rest($('all'))], 0],
    ['emptiness', [], 1],
    ['Nil', Nil, 1],
    ['head and tail', [$('head'), rest($('tail'))], 1],
    ['two and a rest', [_, _, rest($('more'))], 2],
    ['a first element that differs', [9, _, _], 1],
    ['exactly two, which has to see the third cell', [_, _], 3],
  ])('a pattern for %s forces only the cells it names', (_name, pattern, cells) => {
    let forced = 0;
    bound(
      LazyList.unfold(0, (n) => Some([forced++, n])),
      pattern,
    );
    expect(forced).toBe(cells);
  });

  it('the rest is the tail itself', () => {
    const naturals = LazyList.range(0, Infinity);
    expect(destructure(naturals, [_, rest($('tail'))]).tail).toBe(naturals.tail);
  });

  it('the last element of an endless one is refused', () => {
    expect(() => bound(LazyList.range(0, Infinity), [rest(), _])).toThrow(/^match: the source is endless/);
  });
});

it("closes a View's source when it has seen enough", () => {
  let closed = 0;
  const view = View.defer(function* () {
    try {
      for (;;) yield 1;
    } finally {
      closed++;
    }
  });
  expect(
    match(view)
      .case([2], () => 'two')
      .case([1, rest()], () => 'one')
      .orThrow(),
  ).toBe('one');
  expect(closed).toBe(2);
});
