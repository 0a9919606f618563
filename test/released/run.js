/**
 * Runs the last release's tests of the public API, type tests included, against the current source. They stand for the
 * programs that users have written. Arguments go to Vitest.
 */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CORRECTIONS, LEFT_OUT, RELEASE } from './release.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: 2 ** 28 });

function unpack(folder) {
  if (String(git('rev-parse', '--is-shallow-repository')).trim() === 'true') git('fetch', '--quiet', '--unshallow');
  const input = git('archive', RELEASE, 'test', 'docs');
  execFileSync('tar', ['-x', '-C', folder], { input });
  for (const path of Object.values(LEFT_OUT).flat()) rmSync(join(folder, 'test', path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'test/slow.js'), 'export const SLOW = [];');
  // The last of these is the only place where the remaining tests look inside a collection.
  for (const path of ['src', 'package.json', 'tsconfig.json', 'vitest.config.js', 'test/support/structure.js'])
    cpSync(join(root, path), join(folder, path), { recursive: true });
}

function correct(folder) {
  for (const [file, was, now] of Object.values(CORRECTIONS).flat()) {
    const path = join(folder, 'test', file);
    const text = readFileSync(path, 'utf8');
    if (!text.includes(was)) throw new Error(`The released ${file} does not contain: ${was}`);
    writeFileSync(path, text.split(was).join(now));
  }
}

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'perennial-released-')));
try {
  unpack(folder);
  correct(folder);
  const vitest = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, vitest, { cwd: folder, stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
