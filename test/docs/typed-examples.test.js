import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, ts } from './program.js';
import { blocksOf, pages, read, root } from './sources.js';

const IMPORT = /^import (type )?([^;]*?) from ('[^']+');?/gm;

/** An import as one declaration for each name, so that those which several blocks repeat can be dropped. */
function singleImports([, type = '', clause, module]) {
  const [before, named = ''] = clause.split(/[{}]/);
  const parts = (text) => text.split(',').flatMap((part) => part.trim() || []);
  return [...parts(before), ...parts(named).map((name) => `{ ${name} }`)].map(
    (each) => `import ${type}${each} from ${module};`,
  );
}

/** A page as one module in which each line keeps its number. As when it runs, each block is inside the one before. */
function moduleOf(blocks) {
  const lines = [];
  for (const { code, line } of blocks) {
    const local = code.replace(IMPORT, (text) => text.replace(/.+/g, '')).replace(/^export /gm, '');
    `;{\n${local}`.split('\n').forEach((text, index) => (lines[line - 2 + index] = text));
  }
  const imports = new Set(blocks.flatMap(({ code }) => [...code.matchAll(IMPORT)].flatMap(singleImports)));
  return [lines.join('\n'), '}'.repeat(blocks.length), ...imports, 'export {};'].join('\n');
}

const typedPages = pages.filter((page) => blocksOf(read(page)).some((block) => block.typed));
const fileFor = (page) => join(root, `${page}.ts`);
const program = compile(new Map(typedPages.map((page) => [fileFor(page), moduleOf(blocksOf(read(page)))])));

test.each(typedPages)('the TypeScript examples of %s compile under strict', (page) => {
  const file = program.getSourceFile(fileFor(page));
  const untyped = blocksOf(read(page)).filter((block) => !block.typed);
  const isUntyped = (at) => untyped.some(({ code, line }) => at >= line && at < line + code.split('\n').length);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    .map(({ start, messageText }) => [file.getLineAndCharacterOfPosition(start).line + 1, messageText])
    .filter(([line]) => !isUntyped(line))
    .map(([line, message]) => `${page}:${line}: ${ts.flattenDiagnosticMessageText(message, ' ')}`);
  expect(errors).toEqual([]);
});
