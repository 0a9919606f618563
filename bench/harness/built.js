import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const dist = resolve(process.env.PERENNIAL_DIST ?? join(root, 'dist'));

/** The built module behind an entry point: `''` for the main one, or a name such as `'match'`. */
export function entryFile(entry = '', folder = dist) {
  const file = join(folder, 'esm', entry, 'index.js');
  if (!existsSync(file)) throw new Error(`${file} is missing: run "npm run build", or set PERENNIAL_DIST`);
  return file;
}

export const load = (entry) => import(pathToFileURL(entryFile(entry)));
