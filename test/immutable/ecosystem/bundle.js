import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A folder that lasts as long as the test file that imports this module. */
export const scratch = mkdtempSync(join(tmpdir(), 'perennial-ecosystem-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Bundles a program for `require`, with `immutable` aliased to this package; gives its path and the files in it. */
export function bundle(name, contents, options = {}) {
  const path = join(scratch, `${name}.cjs`);
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    alias: { immutable: join(root, 'src/immutable/index.ts') },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    outfile: path,
    metafile: true,
    ...options,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return { path, files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file) };
}
