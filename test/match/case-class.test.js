import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { produce } from 'immer';
import { HashMap, HashSet, Left, List, Nil, None, Right, Some, Vector, equals, hash } from 'perennial-collections';
import { $, _, caseClass, cases, destructure, is, match, oneOf, rest } from 'perennial-collections/match';
import { P, match as tsMatch } from 'ts-pattern';
import { describe, expect, it, vi } from 'vitest';
import { reactive } from 'vue';
import { Add, Mul, Num, Var } from './expressions.js';

class Person extends caseClass('Person', 'name', 'age', 'tags') {
  check() {
    if (!this.name) throw new Error('a person has a name');
    return this.age >= 0;
  }

  older() {
    return this.copy({ age: this.age + 1 });
  }
}

const person = () => new Person('Ann', 30, Vector.of('a'));
const fits = (value, pattern) =>
  cases()
    .case(pattern, () => 0)
    .isDefinedAt(value);

describe('a value of a case class', () => {
  it('is equal and hashed by tag and fields', () => {
    const other = new Person('Ann', 30, List.of('a'));
    expect([equals(person(), other), hash(person()) === hash(other)]).toEqual([true, true]);
    expect(HashMap.of([person(), 1]).get(other)).toBe(1);
    const renamed = new (caseClass('Num', 'n'))(1);
    const values = [new Num(1), new Num(2), new Var(1), renamed, { kind: 'Num', value: 1 }, null];
    for (const a of values) for (const b of values) expect(equals(a, b)).toBe(a === b);
  });

  it('cannot be changed, only copied', () => {
    const ann = person();
    expect(() => (ann.age = 31)).toThrow(TypeError);
    expect(() => ann.fieldNames().pop()).toThrow(TypeError);
    ann.fieldValues().fill(0);
    expect(ann.older()).toStrictEqual(new Person('Ann', 31, Vector.of('a')));
    expect(ann.copy({ tags: undefined }).tags).toBeUndefined();
    expect(ann.copy()).toStrictEqual(person());
  });

  it('is checked when it is made and when it is copied', () => {
    expect(() => new Person('', 1, Nil)).toThrow('a person has a name');
    expect(() => person().copy({ name: '' })).toThrow('a person has a name');
    const message = 'Person: expected values that pass its check, got Person("Ann", -1, Vector("a"))';
    expect(() => person().copy({ age: -1 })).toThrow(new RangeError(message));
  });

  it('is shown and serialised with its tag', () => {
    expect(String(person())).toBe('Person(Ann, 30, Vector(a))');
    expect(inspect(List.of(new Var('x')))).toBe("List(Var('x'))");
    expect(JSON.stringify(person())).toBe('{"kind":"Person","name":"Ann","age":30,"tags":["a"]}');
  });

  it('tells the fields in which it differs from another', () => {
    const [a, b] = [person(), new Person('Bo', 30, List.of('b'))];
    const differing = a.fieldNames().filter((_, i) => !equals(a.fieldValues()[i], b.fieldValues()[i]));
    expect(differing).toEqual(['name', 'tags']);
  });

  it('has an extractor, which a subclass may replace', () => {
    expect([Num.unapply(new Num(1)), Add.unapply(new Add(1, 2)), Add.unapply(new Mul(1, 2))]).toEqual([
      Some(1),
      Some([1, 2]),
      None,
    ]);
    class Twice extends caseClass('Twice', 'n') {
      static unapply = (value) => Some(value.n * 2);
    }
    expect(destructure(new Twice(2), is(Twice, $('n'))).n).toBe(4);
  });

  it('matches the classes that it is an instance of', () => {
    class Small extends Num {}
    expect([fits(new Small(1), is(Num, 1)), fits(new Small(1), is(Small)), fits(new Num(1), is(Small))]).toEqual([
      true,
      true,
      false,
    ]);
    expect(new Small(1).copy()).toBeInstanceOf(Small);
  });

  it('gets a clear error when it is nested too deep to compare', () => {
    const deep = () => List.range(0, 5000).foldLeft(new Num(0), (inner) => new Num(inner));
    expect(() => deep().equals(deep())).toThrow(/^equals: the data is nested deeper/);
    expect(() => deep().hashCode()).toThrow(/^hash: the data is nested deeper/);
  });
});

describe('among other tools', () => {
  it('test matchers call equal values equal, and no others', () => {
    const grown = Vector.range(1, 100).prepended(0);
    expect(new Num(grown)).toEqual(new Num(Vector.range(0, 100)));
    assert.deepStrictEqual(new Add(1, 2), new Add(1, 2));
    for (const other of [new Add(1, 3), new Mul(1, 2)]) {
      expect(new Add(1, 2)).not.toEqual(other);
      assert.notDeepStrictEqual(new Add(1, 2), other);
    }
  });

  it('it works in the state of Vue and Immer', () => {
    const ann = person();
    expect(reactive({ ann }).ann).toBe(ann);
    const next = produce({ ann }, (draft) => void (draft.ann = draft.ann.older()));
    expect(HashSet.of(next.ann).has(ann.older())).toBe(true);
  });

  it('values and patterns cross between two copies of the library', async () => {
    vi.resetModules();
    const copy = { ...(await import('perennial-collections')), ...(await import('perennial-collections/match')) };
    const twin = await import('./expressions.js');
    expect(twin.Add).not.toBe(Add);
    const [ours, theirs] = [new Add(1, List.of(2)), new twin.Add(1, copy.List.of(2))];
    expect([HashSet.of(ours).has(theirs), copy.HashSet.of(theirs).has(ours)]).toEqual([true, true]);
    expect(destructure(theirs, is(Add, copy.$('a'), [copy.rest($('b'))])).a).toBe(1);
    expect(destructure(ours, is(twin.Add, _, [$('b'), rest()])).b).toBe(2);
    expect(destructure(copy.Some(1), is(Some, $('x'))).x).toBe(1);
  });

  it('ts-pattern matches List, Option, Either and case classes by kind', () => {
    const text = (value) =>
      tsMatch(value)
        .with({ kind: 'Cons', head: P.select() }, (head) => `starts with ${head}`)
        .with({ kind: P.union('Nil', 'None') }, () => 'empty')
        .with({ kind: P.union('Some', 'Right') }, ({ value }) => `has ${value}`)
        .with({ kind: 'Left' }, () => 'failed')
        .with({ kind: 'Add', left: { kind: 'Num', value: P.select() } }, (n) => `adds ${n}`)
        .exhaustive();
    const values = [List.of(1), Nil, None, Some(2), Right(3), Left(4), new Add(new Num(5), new Var('x'))];
    expect(values.map(text)).toEqual(['starts with 1', 'empty', 'empty', 'has 2', 'has 3', 'failed', 'adds 5']);
  });
});

describe('an expression tree', () => {
  const evaluate = (expr, x) =>
    match(expr)
      .case(is(Num, $('n')), ({ n }) => n)
      .case(is(Var, 'x'), () => x)
      .case(is(Add, $('a'), $('b')), ({ a, b }) => evaluate(a, x) + evaluate(b, x))
      .case(is(Mul, $('a'), $('b')), ({ a, b }) => evaluate(a, x) * evaluate(b, x))
      .exhaustive();

  const rewrite = (expr) =>
    match(expr)
      .case(oneOf(is(Add, is(Num, 0), $('e')), is(Add, $('e'), is(Num, 0))), ({ e }) => e)
      .case(oneOf(is(Mul, is(Num, 1), $('e')), is(Mul, $('e'), is(Num, 1))), ({ e }) => e)
      .case(oneOf(is(Mul, is(Num, 0), _), is(Mul, _, is(Num, 0))), () => new Num(0))
      .otherwise((same) => same);

  const simplify = (expr) =>
    match(expr)
      .case({ left: $('a'), right: $('b') }, ({ a, b }) =>
        rewrite(expr.copy({ left: simplify(a), right: simplify(b) })),
      )
      .otherwise((leaf) => leaf);

  it('is evaluated and simplified', () => {
    const x = new Var('x');
    const expr = new Add(new Mul(new Num(1), x), new Add(new Mul(x, new Num(0)), new Num(2)));
    expect(evaluate(expr, 5)).toBe(7);
    expect(String(simplify(expr))).toBe('Add(Var(x), Num(2))');
  });

  it('keeps its value when it is simplified', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(new Var('x'), new Num(0), new Num(1), new Num(2)),
        fc.tuple(fc.constantFrom(Add, Mul), tie('tree'), tie('tree')).map(([Node, a, b]) => new Node(a, b)),
      ),
    }));
    fc.assert(
      fc.property(tree, (expr) => evaluate(simplify(expr), 3) === evaluate(expr, 3)),
      { seed: 7 },
    );
  });
});

it.each([
  [() => caseClass(), 'caseClass: expected a string as the tag, got undefined'],
  [() => caseClass('A', ['x']), 'caseClass: expected a field name that is not in use, got ["x"]'],
  ...['x', 'kind', 'copy', 'check', '__proto__'].map((name) => [
    () => caseClass('A', 'x', name),
    `caseClass: expected a field name that is not in use, got "${name}"`,
  ]),
  [() => new Add(1), 'Add: expected values for (left, right), got [1]'],
  [() => new Num(1).copy({ valeu: 2 }), 'copy: expected a field of Num, got "valeu"'],
  [() => new Num(1).copy(2), 'copy: expected an object of changes, got 2'],
  [() => is(Add, _), 'is: expected 2 patterns, got 1'],
])('refuses bad input %#', (run, message) => {
  expect(run).toThrow(new TypeError(message));
});
