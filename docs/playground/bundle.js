/** Bundles a script or style sheet of the playground in memory, from `src/`, so that nothing has to be built first. */
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export async function bundle(entry, format = 'iife', define = {}) {
  const { outputFiles } = await build({
    entryPoints: [path(entry)],
    alias: {
      'perennial-collections': path('../../src/index.ts'),
      'perennial-collections/inspect': path('../../src/inspect/index.ts'),
    },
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
