import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writePrograms } from './programs.js';
import { copyCheckout, install, manifest, root, run } from './tools.js';

/** Packs a copy of the checkout, which builds it, and installs the tarball. The checkout's own dist/ is not touched. */
export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'perennial-package-')));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const copy = copyCheckout(join(scratch, 'checkout'));
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
    run(copy, 'npm', 'pack', '--pack-destination', scratch);
    const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
    const project = install(join(scratch, 'project'), tarball);
    writePrograms(project);
    provide('folders', { scratch, tarball, project });
    return remove;
  } catch (error) {
    remove();
    throw error;
  }
}
