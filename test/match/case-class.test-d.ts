import { List, type Option } from 'perennial-collections';
import { $, _, caseClass, cases, destructure, is, match, oneOf } from 'perennial-collections/match';
import { P, match as tsMatch } from 'ts-pattern';
import type { Either } from 'perennial-collections';
import { expectTypeOf, test } from 'vitest';

type Expr = Num | Var | Add | Mul;
class Num extends caseClass('Num', 'value')<[number]> {}
class Var extends caseClass('Var', 'name')<[string]> {}
class Add extends caseClass('Add', 'left', 'right')<[Expr, Expr]> {}
class Mul extends caseClass('Mul', 'left', 'right')<[Expr, Expr]> {}

class Box<A> extends caseClass('Box', 'content')<[A]> {
  map<B>(f: (content: A) => B): Box<B> {
    return new Box(f(this.content));
  }
}

declare const expr: Expr;
const ok = () => 0;

test('fields are typed and read-only', () => {
  const one = new Num(1);
  expectTypeOf(one.value).toEqualTypeOf<number>();
  expectTypeOf(one.kind).toEqualTypeOf<'Num'>();
  expectTypeOf(one.copy({ value: 2 })).toEqualTypeOf<Num>();
  expectTypeOf(new Add(one, one).fieldNames()[1]).toEqualTypeOf<'right'>();
  expectTypeOf(new Add(one, one).fieldValues()).toEqualTypeOf<readonly [Expr, Expr]>();
  expectTypeOf(one.toJSON().value).toEqualTypeOf<number>();
  expectTypeOf(Num.unapply(one)).toEqualTypeOf<Option<number>>();
  expectTypeOf(new Box(1).map(String).content).toEqualTypeOf<string>();
  expectTypeOf<Add>().not.toExtend<Mul>();
  // @ts-expect-error: read-only
  one.value = 2;
  // @ts-expect-error: not a number
  new Num('a');
  // @ts-expect-error: two fields
  new Add(one);
  // @ts-expect-error: not a number
  one.copy({ value: 'a' });
  // @ts-expect-error: no such field
  one.copy({ name: 'a' });
  // @ts-expect-error: one type for each field
  class Short extends caseClass('Short', 'a', 'b')<[number]> {}
  expectTypeOf<Short>().toBeObject();
});

test('a case class is its own extractor', () => {
  expectTypeOf(destructure(expr, is(Add, is(Num, $('n')), $('e')))).toEqualTypeOf<Readonly<{ n: number; e: Expr }>>();
  expectTypeOf(destructure(new Box('a' as string), is(Box, $('x'))).x).toEqualTypeOf<string>();
  expectTypeOf(List.of(expr).collect(cases((c) => c.case(is(Var), (_, v) => v)))).toEqualTypeOf<List<Var>>();
  // @ts-expect-error: two fields
  is(Add, _);
  // @ts-expect-error: not a string
  match(expr).case(is(Num, 'a'), ok);
});

test('a union of case classes is checked for exhaustiveness', () => {
  const step = match(expr)
    .case(oneOf(is(Add, is(Num, 0), $('e')), is(Add, $('e'), is(Num, 0))), ({ e }) => e)
    .case(is(Add, is(Num, $('a')), is(Num, $('b'))), ({ a, b }) => new Num(a + b))
    .case(is(Mul, is(Num), is(Add, is(Var), _)), (_, product) => product)
    .case(oneOf(is(Num), is(Var)), (_, leaf) => leaf)
    .case(is(Add, _, _), (_, sum) => sum);
  expectTypeOf(step.case(is(Mul), () => expr).exhaustive()).toEqualTypeOf<Expr>();
  // @ts-expect-error: most products
  step.exhaustive();
  // @ts-expect-error: Var
  match(expr).case(is(Num), ok).case(is(Add), ok).case(is(Mul), ok).exhaustive();
});

test('ts-pattern checks for exhaustiveness by kind', () => {
  const check = (list: List<number>, option: Option<number>, either: Either<string, number>) => {
    const first = tsMatch(list).with({ kind: 'Cons' }, ({ head }) => head);
    const some = tsMatch(option).with({ kind: 'Some', value: P.select() }, (value) => value);
    const left = tsMatch(either).with({ kind: 'Left' }, ({ value }) => value);
    const leaf = tsMatch(expr)
      .with({ kind: 'Num' }, ({ value }) => value)
      .with({ kind: 'Var' }, ok);
    expectTypeOf(first.with({ kind: 'Nil' }, ok).exhaustive()).toEqualTypeOf<number>();
    expectTypeOf(some.with({ kind: 'None' }, ok).exhaustive()).toEqualTypeOf<number>();
    expectTypeOf(left.with({ kind: 'Right' }, ({ value }) => value).exhaustive()).toEqualTypeOf<string | number>();
    expectTypeOf(leaf.with({ kind: P.union('Add', 'Mul') }, ok).exhaustive()).toEqualTypeOf<number>();
    // @ts-expect-error: Nil
    first.exhaustive();
    // @ts-expect-error: None
    some.exhaustive();
    // @ts-expect-error: Right
    left.exhaustive();
    // @ts-expect-error: Mul
    leaf.with({ kind: 'Add' }, ok).exhaustive();
  };
  expectTypeOf(check).returns.toBeVoid();
});
