import { expect, test } from 'vitest';
import { examplesIn, programsOf } from '../../docs/site/programs.js';

const last = (...blocks) => programsOf(blocks).at(-1);

test('a block gets the declarations and imports that it uses, and no others', () => {
  const first = `import { List, Vector as V } from 'lib';\nimport _ from 'lodash';
type N = number;\nconst a = V.of<N>(1);\nconst b = List.of(_);\na.size; // 1\nconst c = a.tail;`;
  expect(last(first, 'c.map((b) => ({ c, a: b }));')).toEqual({
    code: `import { Vector as V } from 'lib';\n\ntype N = number;\nconst a = V.of<N>(1);\nconst c = a.tail;\n\nc.map((b) => ({ c, a: b }));\n`,
    modules: ['lib'],
  });
});

test('a name that is declared again keeps both meanings', () => {
  const { code } = last('const x = 1;\nconst y = x + 1;', 'const x = 10;\nresults.push(x + y);');
  const results = [];
  new Function('results', code)(results);
  expect(results).toEqual([12]);
});

test('what fills a variable in comes with it', () => {
  expect(last('let n = 0;\nfor (const x of [1, 2]) n += x;\nn; // 3', 'n + 1;').code).toBe(
    'let n = 0;\nfor (const x of [1, 2]) n += x;\n\nn + 1;\n',
  );
});

test('only scripts are examples, also in a list', () => {
  const markdown = '```sh\nls\n```\n\n- item\n\n  ```ts\n  const a = 1;\n  ```\n';
  expect(examplesIn(markdown).map(({ program }) => program.code)).toEqual(['const a = 1;\n']);
});
