import { fork } from 'node:child_process';
import { FLAGS } from './clock.js';
import { progress } from './print.js';

/** Unless a suite or the command says otherwise: the number of rounds, and the seconds of one sample. */
export const [ROUNDS, TIME] = [5, 0.025];

/** Starts the process of one library. `ask` calls one of the requests in worker.js. */
function start(library) {
  const child = fork(new URL('worker.js', import.meta.url), {
    execArgv: [...process.execArgv, ...FLAGS],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  let pending;
  const fail = (reason) => pending?.reject(new Error(`${library}: ${reason}`));
  child.on('message', ({ value, error }) => (error ? fail(error) : pending.resolve(value)));
  child.on('error', fail);
  child.on('exit', (code, signal) => fail(`the process ended (${signal ?? code})`));
  const ask = (...request) =>
    new Promise((resolve, reject) => {
      pending = { resolve, reject };
      child.send(request);
    });
  return { library, ask, stop: () => child.kill() };
}

function median(figures) {
  const sorted = figures.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function checkAgreement(suite, workers) {
  for (const name of new Set(workers.flatMap((worker) => worker.cases))) {
    const having = workers.filter(({ digests }) => name in digests);
    if (new Set(having.map(({ digests }) => digests[name])).size <= 1) continue;
    const results = having.map(({ library, digests }) => `\n  ${library}: ${digests[name]}`);
    throw new Error(`${suite.name}: the libraries disagree on "${name}"${results.join('')}`);
  }
}

/** Gives the median figure of each case in each library. While measuring, only one process works at a time. */
export async function measure(suite, options) {
  const figures = {};
  for (const group of suite.groups ?? ['']) Object.assign(figures, await measureGroup(suite, group, options));
  return figures;
}

async function measureGroup(suite, group, options) {
  const { pattern, only, alone = suite.isolated, time = suite.time ?? TIME, rounds = suite.rounds ?? ROUNDS } = options;
  const all = Object.keys(suite.libraries);
  const workers = all.filter((library) => only?.includes(library) ?? true).map(start);
  if (!workers.length) throw new Error(`--only: the libraries of ${suite.name} are ${all.join(', ')}`);
  const chosen = (names) => names.filter((name) => name.includes(group) && pattern.test(name));
  try {
    progress(`${suite.name}: warming up`);
    await Promise.all(
      workers.map(async (worker) => {
        worker.cases = await worker.ask('load', suite.name, worker.library);
        const timed = chosen(worker.cases);
        worker.digests = await worker.ask('warm', alone ? timed : worker.cases, timed, time, !suite.isolated);
      }),
    );
    checkAgreement(suite, workers);

    const names = chosen([...new Set(workers.flatMap((worker) => worker.cases))]);
    const samples = new Map(names.map((name) => [name, new Map()]));
    for (let round = 0; round < rounds; round++) {
      const first = round % workers.length;
      const turns = [...workers.slice(first), ...workers.slice(0, first)];
      for (const [name, byLibrary] of samples) {
        progress(`${suite.name}: round ${round + 1} of ${rounds}`, name);
        for (const { library, ask } of turns.filter((worker) => worker.cases.includes(name))) {
          const taken = byLibrary.get(library) ?? [];
          // Where one call outlasts the time of a sample, every other round gives as much evidence.
          if (round % 2 && rounds >= ROUNDS && !suite.format && Math.min(...taken) > time) continue;
          byLibrary.set(library, [...taken, await ask('figure', name, time)]);
        }
      }
    }
    return mapToObject(samples, (byLibrary) => mapToObject(byLibrary, median));
  } finally {
    for (const worker of workers) worker.stop();
  }
}

const mapToObject = (map, f) => Object.fromEntries(Array.from(map, ([key, value]) => [key, f(value)]));
