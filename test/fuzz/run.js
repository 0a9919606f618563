/** Runs the model tests, or the codec's reader, on fresh seeds for as long as asked, or replays a case that failed. */
import { pathToFileURL } from 'node:url';
import { bundle } from '../support/bundle.js';

const USAGE = `Usage: npm run fuzz -- [minutes] [part of a property's name]
       npm run fuzz -- replay <property> <seed> <path>
       npm run fuzz -- decode [minutes] [seed]`;

function refuse() {
  console.error(USAGE);
  process.exit(2);
}

const minutesOf = (text = '1') => (Number(text) > 0 ? Number(text) : refuse());
const seedOf = (text) => (Number.isInteger(Number(text)) ? Number(text) : refuse());

function load(path) {
  const bundled = bundle(new URL(path, import.meta.url));
  return import(pathToFileURL(bundled.file)).finally(bundled.remove);
}

/** Gives whether no fault was found. */
async function fuzz([first, ...rest]) {
  if (first === 'replay' && rest.length === 3)
    return (await load('search.js')).replay(rest[0], seedOf(rest[1]), rest[2]);
  if (first === 'decode' && rest.length <= 2)
    return (await load('../codec/fuzz.js')).fuzzDecode(minutesOf(rest[0]), rest[1] && seedOf(rest[1]));
  return rest.length > 1 ? refuse() : (await load('search.js')).search(minutesOf(first), rest[0]);
}

process.setSourceMapsEnabled(true);
process.exitCode = (await fuzz(process.argv.slice(2))) ? 0 : 1;
