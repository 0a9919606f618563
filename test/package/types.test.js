import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { entries, manifest, node, root } from './tools.js';

const { project } = inject('folders');

/** The compiler's count of instantiated types, which unlike a time is the same on every machine. */
const MOST_INSTANTIATIONS = 15_000;

/** Compiles copies of a file in `consumer/`, one for each extension, in a strict project. Gives the output. */
function compile(compiler, name, extensions, options) {
  const files = extensions.map((extension) => `${name}.${extension}`);
  for (const file of files) copyFileSync(new URL(`consumer/${name}.ts`, import.meta.url), join(project, file));
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
    ...options,
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ files, compilerOptions }));
  return node(project, join(root, 'node_modules', compiler, 'bin/tsc'));
}

test('the consumer imports every entry point', () => {
  const source = readFileSync(new URL('consumer/library.ts', import.meta.url), 'utf8');
  for (const entry of entries) expect(source).toContain(`from '${manifest.name}${entry}'`);
});

describe.each(['typescript-5', 'typescript', 'typescript-7'])('under %s', (compiler) => {
  const pedantic = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

  test.each([
    ['for Node, in both module formats, without the DOM', ['mts', 'cts'], {}],
    [
      'for a bundler, with the DOM',
      ['mts'],
      { module: 'esnext', moduleResolution: 'bundler', lib: ['esnext', 'dom'], ...pedantic },
    ],
  ])('a library compiles %s, and its declarations are written', (_, extensions, options) => {
    const outDir = join(project, `out-${compiler}-${extensions.length}`);
    compile(compiler, 'library', extensions, { skipLibCheck: false, declaration: true, outDir, ...options });
    for (const extension of extensions) {
      const declarations = readFileSync(join(outDir, `library.d.${extension}`), 'utf8');
      expect(declarations).toContain('const vector: Vector<number>');
      expect(declarations).not.toMatch(/\bany\b|node_modules/);
    }
  });

  test('a chain of thirty steps is cheap to check', () => {
    const output = compile(compiler, 'chain', ['mts'], { skipLibCheck: true, noEmit: true, extendedDiagnostics: true });
    expect(Number(/Instantiations:\s*(\d+)/.exec(output)[1])).toBeLessThan(MOST_INSTANTIATIONS);
  });
});
