/** The fuzzer proper. `run.js` bundles it with the library's source. */
import fc from 'fast-check';
import { PROPERTIES } from '../model/properties.js';

const quoted = (text) => `'${text}'`;

/** Runs one property, and prints the shrunk case if it fails. */
function holds({ name, property }, parameters) {
  const details = fc.check(property, parameters);
  if (details.failed) {
    console.error(`${name} fails on this case, shrunk ${details.numShrinks} times:\n`);
    console.error(fc.stringify(details.counterexample), '\n');
    console.error(details.errorInstance, '\n');
    console.error(
      `Replay it with:\n  npm run fuzz -- replay ${quoted(name)} ${details.seed} ${details.counterexamplePath}`,
    );
  }
  return !details.failed;
}

/** Goes round the properties with fresh seeds, from a random one, until time is up or one fails. */
export function search(minutes) {
  const deadline = Date.now() + minutes * 60_000;
  const random = (below) => Math.floor(Math.random() * below);
  let cases = 0;
  for (let i = random(PROPERTIES.length); Date.now() < deadline; i++) {
    const entry = PROPERTIES[i % PROPERTIES.length];
    if (!holds(entry, { seed: random(2 ** 31), numRuns: entry.runs })) return false;
    cases += entry.runs;
  }
  console.log(`No fault in ${cases} cases.`);
  return true;
}

export function replay(name, seed, path) {
  const entry = PROPERTIES.find((candidate) => candidate.name === name);
  if (!entry) throw new RangeError(`No property is named ${quoted(name)}`);
  const passed = holds(entry, { seed, path, numRuns: 1, endOnFailure: true });
  if (passed) console.log('The case passes.');
  return passed;
}
