import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, inject, test } from 'vitest';
import { outputOf, programs, writePrograms } from './programs.js';
import { copyCheckout, install, run } from './tools.js';

const { scratch } = inject('folders');
const project = join(scratch, 'project-from-git');

// npm clones the repository, installs its development dependencies and builds it, which takes a while.
beforeAll(() => {
  const repository = copyCheckout(join(scratch, 'repository'));
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = (...args) => run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  git('init');
  git('add', '--all');
  git('commit', '--message', 'The checkout');
  writePrograms(install(project, `git+${pathToFileURL(repository)}`));
}, 600_000);

test.each(programs)('installed from a git URL: $title', ({ file, expected }) => {
  expect([outputOf(project, `${file}.mjs`), outputOf(project, `${file}.cjs`)]).toEqual([expected, expected]);
});
