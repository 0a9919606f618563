import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A folder that lasts as long as the test file. */
export const scratch = mkdtempSync(join(tmpdir(), 'perennial-tools-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Bundles a file with its own copy of the library, for tools that cannot load the source. Gives the path. */
export function bundle(file, name) {
  const outfile = join(scratch, name);
  const format = name.endsWith('.cjs') ? 'cjs' : 'esm';
  buildSync({
    entryPoints: [here(file)],
    outfile,
    format,
    bundle: true,
    platform: 'node',
    alias: { 'perennial-collections': here('../../src/index.ts') },
  });
  return outfile;
}
