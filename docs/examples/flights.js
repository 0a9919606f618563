// 20,000 US domestic flights of 2001, from the Bureau of Transportation Statistics, as the vega-datasets package ships them.
import { readFileSync } from 'node:fs';
import { HashMap, View } from 'perennial-collections';

const file = new URL('../data/flights-20k.json', import.meta.resolve('vega-datasets'));
const flights = View.from(JSON.parse(readFileSync(file, 'utf8')));

function print(title, rows) {
  console.log(`\n${title}`);
  console.table(rows.toArray());
}

print(
  'The busiest origins',
  flights
    .countBy((flight) => flight.origin)
    .view()
    .sortBy(([, count]) => -count)
    .take(5)
    .map(([origin, count]) => ({ origin, flights: count })),
);

// A tuple is a value, so a route needs no joining into a string.
print(
  'The worst mean delay, on routes with 30 flights or more',
  flights
    .aggregateBy(
      (flight) => [flight.origin, flight.destination],
      (a) =>
        a
          .map((flight) => flight.delay)
          .aggregate((delays) => ({ flights: delays.count(), mean: delays.mean(), worst: delays.max() })),
    )
    .view()
    .filter(([, route]) => route.flights >= 30)
    .map(([[from, to], { flights, mean, worst }]) => ({ from, to, flights, minutes: Math.round(mean), worst }))
    .sortBy((route) => -route.minutes)
    .take(5),
);

// The flights are in order of departure, so neighbours that are all late make a run.
const isLate = (flight) => flight.delay > 0;
const longest = flights
  .chopBy(isLate)
  .filter((run) => isLate(run.head))
  .maxBy((run) => run.size);
print(
  'The longest run of late departures',
  View.of({ flights: longest.size, from: longest.head.date, to: longest.last.date }),
);

// An update copies a few small nodes, and shares all the rest with the old version.
const idOf = (flight) => [flight.date, flight.origin, flight.destination];
const before = HashMap.from(flights.map((flight) => [idOf(flight), flight.delay]));
const id = idOf(flights.head);
const after = before.updated(id, 0);
print(
  `Changing the delay of ${id.join(' ')}`,
  View.of(['old', before], ['new', after]).map(([version, map]) => ({
    version,
    entries: map.size,
    delay: map.get(id),
  })),
);
console.log('What changed:', before.changesTo(after).updated);
