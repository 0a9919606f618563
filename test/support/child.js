import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { bundle } from './bundle.js';

/**
 * Gives a function that calls an export of a module in a Node process with some flags, and returns the
 * result by way of JSON. It throws if the process runs out of memory or never ends.
 */
export function inChildProcess(url, flags) {
  let bundled;
  beforeAll(() => void (bundled = bundle(url)));
  afterAll(() => bundled.remove());

  return (name, ...args) => {
    const script = `
      import { ${name} } from ${JSON.stringify(pathToFileURL(bundled.file))};
      console.log(JSON.stringify(await ${name}(...${JSON.stringify(args)})));`;
    const command = [...flags, '--input-type=module', '--eval', script];
    const { status, signal, stdout, stderr } = spawnSync(process.execPath, command, {
      encoding: 'utf8',
      timeout: 100_000,
    });
    if (status !== 0)
      throw new Error(
        `${name} ended with ${signal ?? status}: ${/FATAL.*/.exec(stderr) ?? stderr}\n${stdout.slice(-200)}`,
      );
    return JSON.parse(stdout.trim().split('\n').at(-1));
  };
}
