import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The entry points, each as the end of its specifier: `''`, `'/async'` and so on. */
export const entries = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].import)
  .map((path) => path.slice(1));

export const installedIn = (folder) => join(folder, 'node_modules', manifest.name);

/** Runs a command, and gives its output. If it fails, the error holds all that it wrote. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1e8 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

/** Copies the checkout, with its uncommitted changes, as a fresh clone would have it. */
export function copyCheckout(folder) {
  const filter = (path) => !/^(\.git|node_modules|dist)$/.test(relative(root, path));
  cpSync(root, folder, { recursive: true, filter });
  return folder;
}

/** Makes an empty project, and has npm install one package in it. */
export function install(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return folder;
}
