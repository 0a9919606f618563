import { createRequire } from 'node:module';
import Default, * as Ours from 'perennial-collections/immutable';
import { expect, test } from 'vitest';
import { bundle } from './bundle.js';

const require = createRequire(import.meta.url);
const names = Object.keys(require('immutable')).sort();

test('the default export holds what Immutable.js exports, and the same values as the names', () => {
  expect(Object.keys(Default).sort()).toEqual(names);
  for (const name of names) expect(Default[name]).toBe(Ours[name]);
});

test.each([
  ['a name', "import { Range } from 'immutable'", 'Range'],
  ['the default', "import Immutable from 'immutable'", 'Immutable.Range'],
  ['the namespace', "import * as Immutable from 'immutable'", 'Immutable.Range'],
])('a program that imports %s survives tree-shaking, and bundles no native collection', (name, statement, range) => {
  const source = `${statement}; export const result = ${range}(0, 3).groupBy((n) => n % 2).toList().toJS();`;
  const { path, files } = bundle(name, source, { minify: true });
  expect(require(path).result).toEqual([[0, 2], [1]]);
  expect(files.filter((file) => /src\/(collections|combinators|lazy)\//.test(file))).toEqual([]);
});
