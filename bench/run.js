// Runs the benchmark suites against the built package. docs/performance.md describes the method and the options.
import { parseArgs } from 'node:util';
import { ROUNDS, TIME, measure } from './harness/measure.js';
import { print } from './harness/print.js';
import { publish } from './harness/publish.js';
import { toRows } from './harness/rows.js';
import { loadSuite, suiteNames } from './harness/suites.js';

const usage = `Usage: npm run bench -- [suite…] [options]

  suites            ${suiteNames.join(', ')} (default: all)
  --rounds <n>      interleaved rounds, of which the median counts (default: the suite's, or ${ROUNDS})
  --time <seconds>  for each case, library and round (default: the suite's, or ${TIME})
  --case <regexp>   measure only the matching cases
  --alone           with --case, do not run the other cases first
  --only <library>  measure only this library; may be repeated
  --write           rewrite these suites' figures for this version of Node in docs/benchmarks.md and docs/performance.md

PERENNIAL_DIST names a built dist folder to measure in place of ./dist.`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string' },
      time: { type: 'string' },
      case: { type: 'string' },
      only: { type: 'string', multiple: true },
      alone: { type: 'boolean' },
      write: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  const [rounds, time] = [values.rounds, values.time].map((text) => (text === undefined ? text : Number(text)));
  const unknown = positionals.find((name) => !suiteNames.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". The suites are ${suiteNames.join(', ')}.`);
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds >= 1))
    throw new Error(`--rounds needs a count, got ${values.rounds}`);
  if (time !== undefined && !(time > 0 && time < Infinity))
    throw new Error(`--time needs a number of seconds, got ${values.time}`);
  if (values.write && (values.case || values.only || values.alone))
    throw new Error('--write needs whole suites: drop --case, --alone and --only');
  const names = positionals.length ? positionals : suiteNames;
  return { ...values, names, rounds, time, pattern: new RegExp(values.case ?? '') };
}

async function main(options) {
  const command = ['npm run bench --', ...process.argv.slice(2)].join(' ');
  for (const name of options.names) {
    const start = Date.now();
    const suite = await loadSuite(name);
    const figures = await measure(suite, options);
    const rows = toRows(suite, figures, { whole: !options.case && !options.only });
    print(suite, figures, rows);
    if (options.write) await publish(name, rows, command);
    console.log(`${name} took ${Math.round((Date.now() - start) / 1000)} s on Node ${process.versions.node}.`);
  }
}

try {
  const options = readOptions();
  if (options.help) console.log(usage);
  else await main(options);
} catch (error) {
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
