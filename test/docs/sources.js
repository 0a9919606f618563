/** Finds the pages, the entry points and the examples in both. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const read = (file) => readFileSync(join(root, file), 'utf8');

const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith(extension) && !/^docs\/(api|site\/dist)\//.test(file))
    .sort();

export const pages = [...readdirSync(root).filter((file) => file.endsWith('.md')), ...filesIn('docs', '.md')];

export const sourceFiles = filesIn('src', '.ts');

/** The source file of each entry point, by the name that it is imported under. */
export const entries = Object.fromEntries(
  ['', ...readdirSync(join(root, 'src')).map((folder) => `/${folder}`)]
    .map((path) => [`perennial-collections${path}`, `src${path}/index.ts`])
    .filter(([, file]) => existsSync(join(root, file))),
);

/** The entry points whose exports a source file's examples use with no import: the main one, and then the file's own. */
export const entriesOver = (file) =>
  ['perennial-collections', `perennial-collections/${file.split('/')[1]}`].filter((name) => name in entries);

const lineAt = (text, index) => text.slice(0, index).split('\n').length;

export const FENCE = /^([ \t]*)(`{3,})(\w*).*\n([^]*?)^\1\2[ \t]*$/gm;

/** The JavaScript and TypeScript blocks of a page, each with the number of its first line. */
export const blocksOf = (markdown) =>
  [...markdown.matchAll(FENCE)]
    .filter((match) => /^(js|ts|javascript|typescript)$/.test(match[3]))
    .map((match) => ({ code: match[4], line: lineAt(markdown, match.index) + 1 }));

/** The `@example` sections of a source file, in the same form. */
export const examplesOf = (source) =>
  [...source.matchAll(/\* @example\b([^]*?)(?=\*\/|^\s*\* @[a-z])/gm)].map((match) => ({
    code: match[1].replace(/^[ \t]*\*( ?```\w*)?/gm, ''),
    line: lineAt(source, match.index),
  }));
