/** `npm run docs:pictures`: draws each picture by running the code above it, as the playground does. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '../playground/bundle.js';
import { readExamples } from './examples.js';

/** A test gives another folder, and compares. */
const folder = process.argv[2] ?? fileURLToPath(new URL('pictures', import.meta.url));

const { evaluate } = await import(`data:text/javascript,${encodeURIComponent(await bundle('evaluate.js', 'esm'))}`);

const pictures = new Map();
for (const { id, code } of readExamples()) {
  const events = [];
  await evaluate(code, (event) => events.push(event));
  const [end, last] = [events.at(-1), events.findLast(({ type }) => type === 'step')];
  if (end.type === 'error' || !last) {
    console.error(`${id}.svg: ${end.type === 'error' ? `line ${end.line}: ${end.message}` : 'its code draws nothing'}`);
    process.exit(1);
  }
  pictures.set(`${id}.svg`, last.svg);
}

mkdirSync(folder, { recursive: true });
for (const name of readdirSync(folder)) if (name.endsWith('.svg') && !pictures.has(name)) rmSync(join(folder, name));
for (const [name, svg] of pictures) writeFileSync(join(folder, name), svg);
console.log(`Drew ${pictures.size} pictures in ${folder}`);
