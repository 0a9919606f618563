// Every example, in a page or a doc comment, is strict TypeScript. One that shows a mistake has `@ts-expect-error`.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, ts } from './program.js';
import { blocksOf, entries, entriesOver, examplesOf, pages, read, root, sourceFiles } from './sources.js';

const IMPORT = /^import (type )?([^;]*?) from ('[^']+');?/gm;

/** An import as one declaration for each name that it binds, so that those which several blocks repeat can be dropped. */
function singleImports([, type = '', clause, module]) {
  const [before, named = ''] = clause.split(/[{}]/);
  const parts = (text) => text.split(',').flatMap((part) => part.trim() || []);
  return [...parts(before), ...parts(named).map((name) => `{ ${name} }`)].map((each) => [
    /(\S+)( })?$/.exec(each)[1],
    `import ${type}${each} from ${module};`,
  ]);
}

/**
 * Examples as one module in which each line keeps its number. As when they run, each block of a page is inside the one
 * before, and each example of a source file stands alone, with the exports of the entry points in `scope`.
 */
function moduleOf(blocks, { nested, scope = [] }) {
  const lines = [];
  blocks.forEach(({ code, line }, index) => {
    const local = code.replace(IMPORT, (text) => text.replace(/.+/g, '')).replace(/^export (default )?/gm, '');
    const opening = index && !nested ? '};{' : ';{';
    `${opening}\n${local}`.split('\n').forEach((text, offset) => (lines[line - 2 + offset] = text));
  });
  const written = blocks.flatMap(({ code }) => [...code.matchAll(IMPORT)].flatMap(singleImports));
  const imports = new Map([...scope.flatMap((entry) => exported[entry]), ...written]);
  return [lines.join('\n'), '}'.repeat(nested ? blocks.length : 1), ...imports.values(), 'export {};'].join('\n');
}

/** Imports of all that each entry point exports, types included. */
const sources = compile();
const exported = Object.fromEntries(
  Object.entries(entries).map(([entry, file]) => {
    const checker = sources.getTypeChecker();
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(sources.getSourceFile(join(root, file))));
    const names = symbols.map(({ name }) => name).filter((name) => name !== 'default');
    return [entry, names.map((name) => [name, `import { ${name} } from '${entry}';`])];
  }),
);

const modules = new Map();
for (const page of pages) {
  const blocks = blocksOf(read(page));
  if (blocks.length) modules.set(page, moduleOf(blocks, { nested: true }));
}
for (const file of sourceFiles) {
  const examples = examplesOf(read(file));
  if (examples.length) modules.set(file, moduleOf(examples, { scope: entriesOver(file) }));
}

const MISTAKE = 'docs/mistake.md';
const mistake = blocksOf('\n```js\nconst twice = (x) => x * 2;\n```');
const pathOf = (file) => join(root, `${file}.examples.ts`);
const all = [...modules, [MISTAKE, moduleOf(mistake, { nested: true })]];
const program = compile(new Map(all.map(([file, text]) => [pathOf(file), text])));

function errorsIn(file) {
  const source = program.getSourceFile(pathOf(file));
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      `${file}:${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}

test.each([...modules.keys()])('the examples of %s compile under strict', (file) => {
  expect(errorsIn(file)).toEqual([]);
});

test('a missing annotation is found, on its line', () => {
  expect(errorsIn(MISTAKE)).toEqual([`${MISTAKE}:3: Parameter 'x' implicitly has an 'any' type.`]);
});
