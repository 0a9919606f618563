// Scratch projects in which `immutable` is either the real package or our built declarations.
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** What a consumer would write in tsconfig.json. */
export const consumerOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  declaration: true,
  outDir: 'out',
  rootDir: '.',
};

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Lays out the package as it is published, with declarations only. */
function buildDeclarations(folder) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const outDir = join(folder, 'dist/esm');
  const entries = ['src/immutable/index.ts'].map((entry) => join(root, entry));
  ts.createProgram(entries, { ...options, outDir, declaration: true, emitDeclarationOnly: true, noCheck: true }).emit();
  cpSync(outDir, join(folder, 'dist/cjs'), { recursive: true });
  write(join(folder, 'dist/cjs/package.json'), '{"type": "commonjs"}');
  cpSync(join(root, 'package.json'), join(folder, 'package.json'));
}

/**
 * Writes `sources` (text by file name) into two projects, `peer` and `ours`, that differ in one thing: ours imports
 * from this package where the source says `immutable`. Both have both packages installed.
 */
export function createProjects(sources) {
  const folder = mkdtempSync(join(tmpdir(), 'perennial-types-'));
  buildDeclarations(join(folder, 'node_modules/perennial-collections'));
  symlinkSync(join(root, 'node_modules/immutable'), join(folder, 'node_modules/immutable'), 'junction');
  const create = (name, specifier) => {
    const project = join(folder, name);
    write(join(project, 'package.json'), '{"type": "module"}');
    write(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions: consumerOptions }));
    for (const [file, text] of Object.entries(sources)) {
      write(join(project, file), text.replaceAll("'immutable'", `'${specifier}'`));
    }
    return project;
  };
  return { folder, peer: create('peer', 'immutable'), ours: create('ours', 'perennial-collections/immutable') };
}

/** Compiles files of a project with the given release of the compiler. */
export function compile(compiler, project, files) {
  const { options } = compiler.convertCompilerOptionsFromJson(consumerOptions, project);
  const paths = files.map((file) => join(project, file));
  return compiler.createProgram(paths, options);
}
