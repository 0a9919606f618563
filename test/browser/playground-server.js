import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SERVE = fileURLToPath(new URL('../../docs/playground/serve.js', import.meta.url));

/** Starts the playground as `npm run playground` does. Gives `{url, stop}`, or rejects with what it printed. */
export function startPlayground(port = 0) {
  const child = spawn(process.execPath, [SERVE], { env: { ...process.env, PORT: String(port) } });
  return new Promise((resolve, reject) => {
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    child.stdout.on('data', (text) => resolve({ url: String(text).match(/http\S+/)[0], stop: () => child.kill() }));
    child.on('close', () => reject(new Error(errors)));
  });
}
