/** The playground as static files. They refer to one another by relative URLs, and to nothing else. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readExamples } from '../tutorial/examples.js';
import { bundle } from './bundle.js';
import { readNames } from './names.js';

/** The text of each file, by name. `home` is the address of a site to link back to. */
export async function playgroundFiles({ home = '' } = {}) {
  const NAMES = JSON.stringify(await readNames());
  const files = {
    'index.html': readFileSync(new URL('index.html', import.meta.url), 'utf8'),
    'style.css': bundle('style.css'),
    'page.js': bundle('page.js', 'esm', { NAMES, PRESETS: JSON.stringify(readExamples()), HOME: JSON.stringify(home) }),
    'embed.js': bundle('embed.js', 'esm', { NAMES }),
    'worker-32.js': bundle('worker.js'),
    'worker-4.js': bundle('worker.js', 'iife', {}, { width: 4 }),
  };
  return new Map(await Promise.all(Object.entries(files).map(async ([name, text]) => [name, await text])));
}

export async function buildPlayground(folder, options) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of await playgroundFiles(options)) writeFileSync(join(folder, name), text);
}
