import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** Bundles a module with the library's source into a temporary file that plain Node can run. */
export function bundle(url) {
  const folder = mkdtempSync(join(tmpdir(), 'perennial-'));
  const file = join(folder, 'bundle.mjs');
  buildSync({
    entryPoints: [fileURLToPath(url)],
    outfile: file,
    bundle: true,
    platform: 'node',
    format: 'esm',
    sourcemap: 'inline',
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
  });
  return { file, remove: () => rmSync(folder, { recursive: true }) };
}
