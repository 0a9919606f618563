/** Bundles a script or style sheet in memory, with the library from `src/`, so that nothing has to be built first. */
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { NODE_FILE, narrowed } from './narrow.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const library = (width) => ({
  name: 'library',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^perennial-collections(\/\w+)?$/ }, (imported) => ({
      path: path(`${imported.path.replace('perennial-collections', '../../src')}/index.ts`),
    }));
    if (width !== 4) return;
    onLoad({ filter: NODE_FILE }, (file) => ({
      contents: narrowed(readFileSync(file.path, 'utf8'), file.path),
      loader: 'ts',
    }));
  },
});

/** `entry` is absolute, or in this folder. `width` is that of the library's nodes: 32, or 4. */
export async function bundle(entry, format = 'iife', define = {}, { width = 32 } = {}) {
  if (width !== 32 && width !== 4) throw new RangeError(`bundle: expected a width of 32 or 4, got ${width}`);
  const { outputFiles } = await build({
    entryPoints: [isAbsolute(entry) ? entry : path(entry)],
    plugins: [library(width)],
    // A script imports markup and styles as text.
    loader: entry.endsWith('.css') ? {} : { '.css': 'text', '.html': 'text' },
    bundle: true,
    write: false,
    format,
    define,
    target: 'es2022',
    // Names stay, as error messages show them.
    minifyWhitespace: true,
    minifySyntax: true,
  });
  return outputFiles[0].text;
}
