/** The fuzzer proper. `run.js` bundles it with the library's source. */
import fc from 'fast-check';
import { ASYNC_PROPERTY } from '../async/model.js';
import { PROPERTIES as STRUCTURES } from '../model/properties.js';

const PROPERTIES = [...STRUCTURES, ASYNC_PROPERTY];

const quoted = (text) => `'${text}'`;

/** Runs one property, and prints the shrunk case if it fails. */
async function holds({ name, property }, parameters) {
  const details = await fc.check(property, parameters);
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

/** Goes round the properties that have `part` in their names, with fresh seeds, until time is up or one fails. */
export async function search(minutes, part = '') {
  const chosen = PROPERTIES.filter(({ name }) => name.includes(part));
  if (!chosen.length) throw new RangeError(`No property has ${quoted(part)} in its name`);
  const deadline = Date.now() + minutes * 60_000;
  const random = (below) => Math.floor(Math.random() * below);
  let cases = 0;
  for (let i = random(chosen.length); Date.now() < deadline; i++) {
    const entry = chosen[i % chosen.length];
    if (!(await holds(entry, { seed: random(2 ** 31), numRuns: entry.runs }))) return false;
    cases += entry.runs;
  }
  console.log(`No fault in ${cases} cases.`);
  return true;
}

export async function replay(name, seed, path) {
  const entry = PROPERTIES.find((candidate) => candidate.name === name);
  if (!entry) throw new RangeError(`No property is named ${quoted(name)}`);
  const passed = await holds(entry, { seed, path, numRuns: 1, endOnFailure: true });
  if (passed) console.log('The case passes.');
  return passed;
}
