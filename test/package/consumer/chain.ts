// Thirty steps, through several kinds.
import { None, Some, SortedSet, Vector } from 'perennial-collections';

declare const flights: Vector<{ origin: string; delay: number | null; stops: string[] }>;

export const result: readonly [string, number][] = flights
  .filter((flight) => flight.stops.length > 0)
  .map((flight) => ({ ...flight, late: (flight.delay ?? 0) > 15 }))
  .sortBy((flight) => flight.origin)
  .distinctBy((flight) => flight.stops)
  .view()
  .flatMap((flight) => flight.stops.map((stop) => ({ stop, delay: flight.delay })))
  .collect(({ stop, delay }) => (delay === null ? None : Some({ stop, delay })))
  .zipWithIndex()
  .dropWhile(([, index]) => index < 2)
  .map(([row]) => row)
  .sliding(2)
  .map((window) => window.last)
  .toList()
  .reverse()
  .groupBy((row) => row.stop)
  .mapValues((rows) => rows.sumBy((row) => row.delay))
  .filterKeys((stop) => stop !== '')
  .updated('none', 0)
  .map(([stop, delay]) => [delay, stop] as const)
  .values()
  .to(SortedSet)
  .union(['SFO'])
  .toVector()
  .grouped(3)
  .flatten()
  .scanLeft('', (text, stop) => text + stop)
  .zip([1, 2, 3])
  .take(10)
  .map(([text, rank]): [string, number] => [text, rank])
  .toArray();
