import { describe, expect, test } from 'vitest';
import { runExamples } from './runner.js';
import { blocksOf, entriesOver, examplesOf, pages, read, sourceFiles } from './sources.js';

const withExamples = (files, find) => files.filter((file) => find(read(file)).length > 0);

async function scopeOf(file) {
  const modules = await Promise.all(entriesOver(file).map((name) => import(name)));
  const { default: _, ...names } = Object.assign({}, ...modules);
  return names;
}

test.each(withExamples(pages, blocksOf))('the examples of %s', async (page) => {
  expect(await runExamples(page, blocksOf(read(page)))).toEqual([]);
});

test.each(withExamples(sourceFiles, examplesOf))('the examples of %s', async (file) => {
  const scope = await scopeOf(file);
  const faults = [];
  for (const example of examplesOf(read(file))) faults.push(...(await runExamples(file, [example], scope)));
  expect(faults).toEqual([]);
});

describe('the runner', () => {
  const run = (...blocks) =>
    runExamples(
      'page.md',
      blocksOf(
        blocks
          .map((code) => `~ts\n${code}\n~\n`)
          .join('')
          .replaceAll('~', '```'),
      ),
    );

  test('takes imports, types, await and errors, and shares a scope between blocks', async () => {
    const first = `import { Vector as V, type List } from 'perennial-collections';\nconst xs: V<string> = V.of('a');`;
    const second = `await Promise.resolve({ xs }); // {xs: Vector("a")}\nxs.updated(3, 'b'); // throws RangeError`;
    expect(await run(first, second)).toEqual([]);
  });

  test.each([
    ['1 + 1; // 3', 'shows 3, but gives 2'],
    [`'1'; // 1`, 'shows 1, but gives "1"'],
    ['1; // throws TypeError', 'shows throws TypeError, but gives 1'],
    ['null.x; // throws RangeError', 'but gives throws TypeError'],
    ['null.x; // throws TypeError: other words', 'but gives throws TypeError'],
    ['null.x;', 'the example threw TypeError'],
    ['const x = 1; // 2', 'only an expression can show a result'],
    ['if (false) 1; // 2', 'this line never ran'],
    [`import { Nothing } from 'perennial-collections';`, 'does not export Nothing'],
    ['1 +;', 'Expression expected'],
  ])('refuses %s', async (code, fault) => {
    expect(await run(code)).toEqual([expect.stringMatching(new RegExp(`^page.md:2: .*${fault}`))]);
  });
});
