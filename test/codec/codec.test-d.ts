import { Ordering, Equivalence, Vector } from 'perennial-collections';
import { type Encoded, type Patch, decode, diff, encode, inverted, patched } from 'perennial-collections/codec';
import * as immutable from 'perennial-collections/immutable';
import { caseClass } from 'perennial-collections/match';
import { expectTypeOf, test } from 'vitest';

test('a decoded value is unknown until it is named, and a patched one keeps its type', () => {
  const xs = Vector.of(1);
  expectTypeOf(encode(xs)).toEqualTypeOf<Encoded>();
  expectTypeOf(decode(encode(xs))).toBeUnknown();
  expectTypeOf(decode<Vector<number>>(encode(xs))).toEqualTypeOf<Vector<number>>();
  expectTypeOf(patched(xs, inverted(diff(xs, xs)))).toEqualTypeOf<Vector<number>>();
});

test('the op of a change tells its properties', () => {
  const [change] = [] as Patch;
  if (change?.op === 'splice') expectTypeOf(change.added).toEqualTypeOf<readonly unknown[]>();
  if (change?.op === 'add') expectTypeOf(change).not.toHaveProperty('before');
});

test('the options take every sort of class and rule', () => {
  class Point extends caseClass('Point', 'x', 'y')<[number, number]> {}
  const classes = {
    Point,
    Todo: immutable.Record({ done: false }),
    URL: { class: URL, encode: (url: URL) => url.href, decode: (href: string) => new URL(href) },
  };
  const orderings = { byX: Ordering.by((point: Point) => point.x) };
  encode(1, { classes, orderings, equivalences: { byY: Equivalence.by((point: Point) => point.y) }, immutable });
  // @ts-expect-error -- A codec needs both directions.
  encode(1, { classes: { URL: { class: URL, encode: String } } });
});
