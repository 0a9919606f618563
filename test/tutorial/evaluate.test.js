/** The part of the playground that needs no browser. */
import { expect, test } from 'vitest';
import { evaluate } from '../../docs/playground/evaluate.js';

function run(code) {
  const events = [];
  evaluate(code, (event) => events.push(event));
  const steps = events.filter(({ type }) => type === 'step');
  const outputs = events.filter(({ type }) => type === 'output').map(({ source, text }) => [source, text]);
  return { steps, outputs, names: steps.at(-1)?.versions.map(({ name }) => name), end: events.at(-1) };
}

test('each statement that names a collection is a step', () => {
  const { steps, end } = run('const a = List.of(1)\nconst n = 2 // two\nconst b =\n  a.prepended(n)');
  expect(steps.map(({ lines }) => lines)).toEqual([
    [1, 1],
    [3, 4],
  ]);
  expect(steps[1].versions[1]).toEqual({ name: 'b', value: 'List(2, 1)', nodes: 2, own: 1, shared: 1 });
  expect(end).toEqual({ type: 'done' });
});

test('patterns and assignments name versions too', () => {
  const code = `let [a, , { b = Nil, ...rest }] = [List.of(1), 0, {}];
    export const c = a;
    a = a.tail;
    for (const x of [1, 2]) a = cons(x, a);`;
  expect(run(code).names).toEqual(['a', 'b', 'c', 'a (2)', 'a (3)']);
});

test('forcing a cell is a step, and drawing forces none', () => {
  const { steps } = run('const xs = LazyList.range(0, 9); xs.head; xs.head; xs.get(1);');
  expect(steps.map(({ versions }) => versions[0].value)).toEqual([
    'LazyList(<not computed>)',
    'LazyList(0, <not computed>)',
    'LazyList(0, 1, <not computed>)',
  ]);
});

test('results, logs and other variables are output, up to a limit', () => {
  expect(run('const n = Some(1); [].at(0); console.log("a", ["b"])').outputs).toEqual([
    ['n', 'Some(1)'],
    ['[].at(0)', 'undefined'],
    ['', 'a ["b"]'],
  ]);
  expect(run('for (let i = 0; i < 1e4; i++) console.log(i)').outputs).toHaveLength(201);
});

test('imports work, and a program may reuse a name of the library', () => {
  const code = `import { List as L, Vector } from 'perennial-collections';
    import * as inspect from 'perennial-collections/inspect';
    const hash = inspect.sharing(L.of(1), Vector.of(1)).total;`;
  expect(run(code).outputs).toEqual([['hash', '2']]);
});

test.each([
  ['const a = List.of(1);\nconst = 2;', 2, 'SyntaxError: Unexpected token'],
  ['const a = Nil;\n\na.head;', 3, 'NoSuchElementError: head'],
  ['throw "up"', 1, 'Threw "up"'],
  ['\nimport x from "other"', 2, 'can import only'],
  ['import { Lisp } from "perennial-collections"', 1, 'no export named Lisp'],
  ['const f = () => 1 + f();\nf()', 2, 'RangeError'],
])('%j fails with its line', (code, line, message) => {
  expect(run(code).end).toEqual({ type: 'error', line, message: expect.stringContaining(message) });
});
