// Writes made-up flights to a JSON Lines file in the temp folder, aggregates them by route, and removes the file.
//
//   node --max-old-space-size=64 docs/examples/large-file.js [rows]
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { View } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';

const rows = Number(process.argv[2] ?? 5_000_000);
if (!Number.isSafeInteger(rows) || rows < 0) {
  console.error(`Expected a number of rows, such as 5000000, got "${process.argv[2]}"`);
  process.exit(2);
}

const AIRPORTS = ['ATL', 'DEN', 'DFW', 'JFK', 'LAX', 'MIA', 'ORD', 'SEA', 'SFO'];
const flight = (id) => ({
  id,
  origin: AIRPORTS[id % 9],
  destination: AIRPORTS[(id + 1 + (id % 8)) % 9],
  delay: ((id * 7919) % (61 + (id % 72))) - 20,
});

// Ctrl-C ends whichever traversal is running, so the file is still removed.
const interrupt = new AbortController();
const { signal } = interrupt;
process.once('SIGINT', () => interrupt.abort());

const folder = await mkdtemp(join(tmpdir(), 'large-file-'));
const file = join(folder, 'flights.jsonl');
const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;

try {
  // The file asks for a piece only when it has room for one.
  const text = AsyncView.from(View.range(0, rows), { signal })
    .map((id) => `${JSON.stringify(flight(id))}\n`)
    .grouped(1000)
    .map((lines) => lines.mkString());
  await pipeline(text, createWriteStream(file));
  console.log(`Wrote ${rows} rows, ${megabytes((await stat(file)).size)}`);

  // One pass, which holds a line at a time and one total for each route.
  let peak = 0;
  const routes = await AsyncView.defer(() => createInterface({ input: createReadStream(file) }), { signal })
    .map((line) => JSON.parse(line))
    .tapEach(({ id }) => id % 10_000 || (peak = Math.max(peak, process.memoryUsage().heapUsed)))
    .aggregateBy(
      ({ origin, destination }) => [origin, destination],
      (a) => ({ flights: a.count(), minutes: a.sumBy(({ delay }) => delay) }),
    );

  const total = (field) => routes.values().sumBy((route) => route[field]);
  console.log(`Read ${total('flights')} rows on ${routes.size} routes, ${total('minutes')} minutes of delay in all`);
  console.log(`Largest heap seen: ${megabytes(peak)}\n\nThe worst mean delay`);
  console.table(
    routes
      .view()
      .map(([[from, to], { flights, minutes }]) => ({ from, to, flights, minutes: +(minutes / flights).toFixed(1) }))
      .sortBy((route) => -route.minutes)
      .take(5)
      .toArray(),
  );
} catch (error) {
  if (!signal.aborted) throw error;
  process.exitCode = 130;
} finally {
  await rm(folder, { recursive: true });
}
