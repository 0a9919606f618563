// The size of a program once bundled, for the `size` suite and for the tests of the package.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { entryFile, root } from '../harness/built.js';

/** What the tests allow, in bytes, minified and gzipped: a little over today's sizes, so that growth is noticed. */
export const sizeLimits = { Vector: 40_000, 'main entry': 46_900 };

/** The programs to weigh, by name: one that uses `Vector`, and the whole of each entry point in `dist`. */
export function programs(dist) {
  const exporting = (names, entry) => `export ${names} from ${JSON.stringify(entryFile(entry, dist))};`;
  const main = { Vector: exporting('{ Vector }'), 'main entry': exporting('*') };
  const entries = readdirSync(join(dist, 'esm')).filter((name) => existsSync(join(dist, 'esm', name, 'index.js')));
  return { ...main, ...Object.fromEntries(entries.map((entry) => [`${entry} entry`, exporting('*', entry)])) };
}

export function gzippedSize(program) {
  const { outputFiles } = buildSync({
    stdin: { contents: program, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
