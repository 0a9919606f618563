// The size of a program once bundled, for the `size` suite and for the tests of the package.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { entryFile, root } from '../harness/built.js';

/** The most bytes that a program may take, minified and gzipped. */
export const sizeLimits = { Vector: 16_000, 'main entry': 25_000 };

/** The programs to weigh, by name. Each is a function, since an entry point is looked up only when needed. */
export function programs(dist) {
  const exporting = (names, entry) => () => `export ${names} from ${JSON.stringify(entryFile(entry, dist))};`;
  const entries = ['async', 'match', 'inspect', 'immutable'];
  return {
    Vector: exporting('{ Vector }'),
    'main entry': exporting('*'),
    ...Object.fromEntries(entries.map((entry) => [`${entry} entry`, exporting('*', entry)])),
  };
}

export function gzippedSize(program) {
  const { outputFiles } = buildSync({
    stdin: { contents: program, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
