/** `npm run exercises [lesson or exercise…] [file]`: checks a student's answers, as the site's pages do. */
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { bundle } from '../playground/bundle.js';
import { TIME_LIMIT_SECONDS, TOO_SLOW } from './checks/limit.js';
import { readLessons } from './course.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
/** npm runs a script at the top of the package, and says where the command was typed. */
const typedIn = process.env.INIT_CWD ?? process.cwd();
const shown = (path) => relative(typedIn, path);

function refuse(message) {
  console.error(`exercises: ${message}`);
  process.exit(2);
}

const exercises = readLessons().flatMap(({ number, exercises }) => exercises.map(({ name }) => ({ name, number })));

const isFile = (word) => /\.[cm]?[jt]s$/.test(word);
const words = process.argv.slice(2).filter((word) => !isFile(word));
const picks = (word) => (exercise) => word === exercise.name || word === String(exercise.number);
const unknown = words.find((word) => !exercises.some(picks(word)));
if (unknown !== undefined) {
  refuse(`expected a lesson from 1 to ${exercises.at(-1).number}, an exercise or a .js or .ts file, got "${unknown}"`);
}
const chosen = exercises.filter((exercise) => words.length === 0 || words.some((word) => picks(word)(exercise)));

const named = process.argv.slice(2).find(isFile);
const file = named ? resolve(typedIn, named) : here('mine.js');
if (!existsSync(file)) {
  if (named) refuse(`there is no file ${named}`);
  copyFileSync(here('exercises.js'), file);
  console.log(`Made ${shown(file)}. Write your answers there, and run this again.`);
  process.exit(0);
}
const code = readFileSync(file, 'utf8');

const script = `globalThis.parentPort = require('node:worker_threads').parentPort;\n${await bundle(here('checks/worker.js'))}`;
let worker;

/** A worker that has been stopped, or has run out of memory, is replaced for the next exercise. */
async function judge(name) {
  if (!worker) await once((worker = new Worker(script, { eval: true })), 'message');
  worker.postMessage([{ name, code }]);
  try {
    return (await once(worker, 'message', { signal: AbortSignal.timeout(TIME_LIMIT_SECONDS * 1000) }))[0];
  } catch (error) {
    await worker.terminate();
    worker = undefined;
    return error.name === 'AbortError' ? TOO_SLOW : { state: 'failed', sentence: error.message };
  }
}

const counts = { passed: 0, failed: 0, blank: 0 };
for (const { name, number } of chosen) {
  const { state, sentence, svg, logs = [], isBroken } = await judge(name);
  if (isBroken) refuse(`${shown(file)}: ${sentence}`);
  counts[state]++;
  const picture = join(dirname(file), 'mine-pictures', `${name}.svg`);
  rmSync(picture, { force: true });
  if (state === 'blank') continue;
  console.log(`${state === 'passed' ? '✓' : '✗'} ${number}. ${name}${state === 'passed' ? '' : `: ${sentence}`}`);
  for (const line of logs) console.log(`    logged: ${line}`);
  if (state === 'failed' && svg) {
    mkdirSync(dirname(picture), { recursive: true });
    writeFileSync(picture, svg);
    console.log(`    picture: ${shown(picture)}`);
  }
}
await worker?.terminate();
console.log(`${counts.passed} right, ${counts.failed} wrong, ${counts.blank} not started.`);
process.exitCode = counts.failed > 0 ? 1 : 0;
