// Saving the films as nested collections and reading them back, against transit-immutable-js on Immutable.js; and how
// the time of `diff` between near versions grows with their size.
import { dataset, upTo } from '../cases/data.js';
import { load } from '../harness/built.js';
import { OURS, duration, limitRows, times, toRows, verdict } from '../harness/rows.js';

const PEER = 'transit-immutable-js';
const [SMALL, LARGE] = [10_000, 1_000_000];
const [LEAST_SPEED_UP, MOST_GROWTH] = [2, 4];

/** The films as a sequence of maps, and as a map from genres to maps from titles to those. */
function filmCases({ sequence, map, ordered }, write, read) {
  const films = dataset('movies');
  const genres = new Map(films.map((film) => [String(film['Major Genre']), []]));
  for (const film of films)
    genres.get(String(film['Major Genre'])).push([String(film.Title), map(Object.entries(film))]);
  const shapes = {
    films: sequence(films.map((film) => map(Object.entries(film)))),
    'films by genre': ordered([...genres].map(([genre, entries]) => [genre, ordered(entries)])),
  };
  const gross = (value) =>
    value.has?.('Title') === true
      ? (value.get('US Gross') ?? 0)
      : [...(value.values?.() ?? value)].reduce((sum, part) => sum + gross(part), 0);
  return Object.fromEntries(
    Object.entries(shapes).flatMap(([name, value]) => [
      [`round trip of ${name}`, { run: () => read(write(value)), plain: gross }],
      [`text of ${name}`, { measure: () => Buffer.byteLength(write(value)) }],
    ]),
  );
}

/** Each case takes eight pairs of versions, so that no figure hangs on the depth of one key. */
const diffCases = (size) => async () => {
  const [{ HashMap, OrderedMap, SortedMap, Vector }, { diff }] = [await load(), await load('codec')];
  const entries = () => upTo(size).map((key) => [key, key]);
  const mapEdit = (map, key) => map.removed(key).updated(size - key, 'new');
  const edits = {
    'Vector, updated': [() => Vector.range(0, size), (xs, index) => xs.updated(index, -1)],
    'Vector, inserted': [() => Vector.range(0, size), (xs, index) => xs.inserted(index, -1)],
    HashMap: [() => HashMap.from(entries()), mapEdit],
    OrderedMap: [() => OrderedMap.from(entries()), mapEdit],
    SortedMap: [() => SortedMap.from(entries()), mapEdit],
  };
  return Object.fromEntries(
    Object.entries(edits).map(([name, [make, edit]]) => {
      let before, afters;
      const run = () => {
        before ??= make();
        afters ??= upTo(8).map((i) => edit(before, Math.floor((size * (i + 0.4)) / 8)));
        return afters.map((after) => diff(before, after));
      };
      return [`diff of ${name}`, { run, plain: (patches) => patches.map((patch) => patch.length) }];
    }),
  );
};

const only = (figures, start) => Object.fromEntries(Object.entries(figures).filter(([name]) => name.startsWith(start)));
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} kB`;

export default {
  // A round trip is long, and a sample should have several.
  time: 0.2,
  // No time here is near 1,000 seconds, and no text is so short.
  format: (figure) => (figure > 1000 ? kilobytes(figure) : duration(figure)),
  libraries: {
    async [OURS]() {
      const [{ HashMap, OrderedMap, Vector }, { decode, encode }] = [await load(), await load('codec')];
      return filmCases(
        { sequence: Vector.from, map: HashMap.from, ordered: OrderedMap.from },
        (value) => JSON.stringify(encode(value)),
        (text) => decode(JSON.parse(text)),
      );
    },
    async [PEER]() {
      const [{ List, Map, OrderedMap }, { default: transit }] = [await import('immutable'), await import(PEER)];
      return filmCases({ sequence: List, map: Map, ordered: OrderedMap }, transit.toJSON, transit.fromJSON);
    },
    small: diffCases(SMALL),
    large: diffCases(LARGE),
  },
  rows: (figures) => {
    const texts = only(figures, 'text');
    const peers = Object.fromEntries(Object.entries(texts).map(([name, by]) => [name, by[PEER]]));
    const targets = [{ peers: [PEER], label: '', least: LEAST_SPEED_UP }];
    return [
      ...toRows({ targets }, only(figures, 'round trip'), { whole: false }),
      ...limitRows(kilobytes, peers, PEER)(texts),
      ...Object.entries(only(figures, 'diff')).map(([name, { small, large }]) => ({
        name,
        ours: `${duration(small)} → ${duration(large)} (${times(large / small)})`,
        target: verdict(`≤ ${MOST_GROWTH}x`, large / small <= MOST_GROWTH),
      })),
    ];
  },
};
