/** Runs the model tests with fresh seeds for as long as asked, or replays a case that such a run has printed. */
import { pathToFileURL } from 'node:url';
import { bundle } from '../support/bundle.js';

const [first = '1', ...rest] = process.argv.slice(2);
const replaying = first === 'replay' && rest.length === 3 && Number.isInteger(Number(rest[1]));

if (!replaying && !(Number(first) > 0 && rest.length === 0)) {
  console.error('Usage: npm run fuzz [minutes]\n       npm run fuzz -- replay <property> <seed> <path>');
  process.exit(2);
}

process.setSourceMapsEnabled(true);
const bundled = bundle(new URL('search.js', import.meta.url));
const { replay, search } = await import(pathToFileURL(bundled.file)).finally(bundled.remove);
const passed = replaying ? replay(rest[0], Number(rest[1]), rest[2]) : search(Number(first));
process.exitCode = passed ? 0 : 1;
