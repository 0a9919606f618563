/** What a program may be written in, and which of its variables are drawn. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from './support.js';

test('TypeScript runs, and an error has its own line', async () => {
  const { versions, end } = await run(`import { List, type Seq, Builder } from 'perennial-collections';
    interface Tree<A> {
      key: A;
    }
    class Box { constructor(readonly inner: Seq<number>, private builder?: Builder<number, unknown>) {} }
    const xs = List.of<number>(1);
    export const box = new Box(xs as List<number>);
    xs.tail.head!;`);
  expect(versions.map(({ name, own, shared }) => [name, own, shared])).toEqual([
    ['xs', 1, 0],
    ['box', 1, 1],
  ]);
  expect(end).toMatchObject({ type: 'error', line: 8 });
  expect((await run('\nlet a: = 1;')).end).toMatchObject({ line: 2, message: expect.stringContaining('SyntaxError') });
});

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

test.each(Object.keys(exports).filter((path) => !path.endsWith('.json')))(
  'the entry point %s can be imported',
  async (path) => {
    const specifier = name + path.slice(1);
    const { outputs } = await run(`import * as all from '${specifier}';\nconsole.log(Object.keys(all).length);`);
    expect(outputs).toEqual([String(Object.keys(await import(specifier)).length)]);
  },
);

test('await works at the top level, and only /immutable needs its import', async () => {
  const { versions, outputs } = await run(`import Immutable, { Map } from 'perennial-collections/immutable';
    const xs = await AsyncView.of(1, 2).toVector();
    const ys = decode(encode(xs));
    Immutable.is(Map({ a: 1 }), Map({ a: 1 }));`);
  expect([versions.map(({ value }) => value), outputs]).toEqual([['Vector(1, 2)', 'Vector(1, 2)'], ['true']]);
  expect((await run('1;\nawait Promise.reject(new Error("no"))')).end).toMatchObject({ line: 2, message: 'Error: no' });
});

test("the program's own structures are versions, and the library's helpers are not", async () => {
  const { versions } = await run(`class Leaf extends caseClass('Leaf', 'n') {}
    const leaf = new Leaf(1), pair = [leaf, leaf], tree = { left: pair, right: null };
    const rules = { hash: () => 1 }, builder = Vector.builder(), view = View.of(1), some = Some(1), none = null;
    const counts = sharing(tree), input = Array(5000).fill(0);`);
  expect(versions.map(({ name }) => name)).toEqual(['leaf', 'pair', 'tree']);
});

test('versions past the most that a picture holds are output', async () => {
  const { versions, outputs, end } = await run(`let xs = Nil;\n${'xs = cons(1, xs);\n'.repeat(32)}`);
  expect([versions.length, end.type]).toEqual([32, 'done']);
  expect(outputs).toEqual([expect.stringContaining('the picture is full')]);
});

test('elements are followed on request', async () => {
  const code = 'const xs = List.of(1, 2);\nconst history = List.of(xs, xs.tail);';
  expect((await run(code)).versions[1].shared).toBe(0);
  expect((await run(code, { followElements: true })).versions[1].shared).toBe(2);
});
