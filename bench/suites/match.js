import { load } from '../harness/built.js';

const DEPTH = 10;

/** Both libraries match the same case-class values, with patterns written in place, as their manuals have them. */
async function cases(define) {
  const { caseClass } = await load('match');
  class Num extends caseClass('Num', 'value') {}
  class Var extends caseClass('Var', 'name') {}
  class Add extends caseClass('Add', 'left', 'right') {}
  class Mul extends caseClass('Mul', 'left', 'right') {}

  let state = 1;
  const pick = (...choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
  const grow = (depth) =>
    depth === 0
      ? pick(new Num(0), new Num(1), new Num(2), new Var('x'))
      : new (pick(Add, Add, Mul))(grow(depth - 1), grow(depth - 1));
  const tree = grow(DEPTH);

  const { evaluate, simplify } = define({ Num, Var, Add, Mul });
  return { evaluate: () => evaluate(tree), simplify: () => simplify(tree) };
}

const X = 0.5;

export default {
  targets: [{ mean: 1, least: 1 }],
  libraries: {
    async perennial() {
      const { $, _, is, match, oneOf } = await load('match');
      return cases(({ Num, Var, Add, Mul }) => {
        const evaluate = (expr) =>
          match(expr)
            .case(is(Num, $('n')), ({ n }) => n)
            .case(is(Var), () => X)
            .case(is(Add, $('a'), $('b')), ({ a, b }) => evaluate(a) + evaluate(b))
            .case(is(Mul, $('a'), $('b')), ({ a, b }) => evaluate(a) * evaluate(b))
            .exhaustive();
        const rewrite = (expr) =>
          match(expr)
            .case(is(Add, is(Num, 0), $('e')), ({ e }) => e)
            .case(is(Add, $('e'), is(Num, 0)), ({ e }) => e)
            .case(is(Mul, is(Num, 1), $('e')), ({ e }) => e)
            .case(is(Mul, $('e'), is(Num, 1)), ({ e }) => e)
            .case(oneOf(is(Mul, is(Num, 0), _), is(Mul, _, is(Num, 0))), () => new Num(0))
            .otherwise(() => expr);
        const simplify = (expr) =>
          match(expr)
            .case(is(Add, $('a'), $('b')), ({ a, b }) => rewrite(new Add(simplify(a), simplify(b))))
            .case(is(Mul, $('a'), $('b')), ({ a, b }) => rewrite(new Mul(simplify(a), simplify(b))))
            .otherwise(() => expr);
        return { evaluate, simplify };
      });
    },

    // It is fastest with no selections, so its handlers read the fields from the value.
    async 'ts-pattern'() {
      const { match } = await import('ts-pattern');
      return cases(({ Num, Add, Mul }) => {
        const evaluate = (expr) =>
          match(expr)
            .with({ kind: 'Num' }, ({ value }) => value)
            .with({ kind: 'Var' }, () => X)
            .with({ kind: 'Add' }, ({ left, right }) => evaluate(left) + evaluate(right))
            .with({ kind: 'Mul' }, ({ left, right }) => evaluate(left) * evaluate(right))
            .exhaustive();
        const rewrite = (expr) =>
          match(expr)
            .with({ kind: 'Add', left: { kind: 'Num', value: 0 } }, ({ right }) => right)
            .with({ kind: 'Add', right: { kind: 'Num', value: 0 } }, ({ left }) => left)
            .with({ kind: 'Mul', left: { kind: 'Num', value: 1 } }, ({ right }) => right)
            .with({ kind: 'Mul', right: { kind: 'Num', value: 1 } }, ({ left }) => left)
            .with(
              { kind: 'Mul', left: { kind: 'Num', value: 0 } },
              { kind: 'Mul', right: { kind: 'Num', value: 0 } },
              () => new Num(0),
            )
            .otherwise(() => expr);
        const simplify = (expr) =>
          match(expr)
            .with({ kind: 'Add' }, ({ left, right }) => rewrite(new Add(simplify(left), simplify(right))))
            .with({ kind: 'Mul' }, ({ left, right }) => rewrite(new Mul(simplify(left), simplify(right))))
            .otherwise(() => expr);
        return { evaluate, simplify };
      });
    },
  },
};
