import { folders, mappers, tests, upTo } from '../cases/data.js';
import { load } from '../harness/built.js';
import { duration, times, verdict } from '../harness/rows.js';

const SIZES = { small: 10_000, medium: 100_000, large: 1_000_000 };

/** From small to large, an operation that skips shared nodes may take this many times as long. */
const SHARING_LIMIT = 4;

/** From medium to large, a linear operation may grow this many times as much as its native counterpart. */
const LINEAR_LIMIT = 2;

/** A linear case is named after itself and then its counterpart. */
const LIKE = ', as ';
const NATIVE = 'native ';
const KEYED = ['HashMap', 'HashSet', 'OrderedMap', 'OrderedSet', 'SortedMap', 'SortedSet'];

/** Builds its value when first called, so that a choice of cases pays only for those. */
function once(build) {
  let value;
  return () => (value ??= build());
}

/**
 * Two versions that differ in a few places, and a third that equals the first without being it. There are several such
 * triples, so that no figure hangs on the depth of one key.
 */
const nearVersions = (size, whole, change, restore) =>
  once(() =>
    upTo(8).map((i) => {
      const key = Math.floor((size * (i + 0.4)) / 8);
      const changed = change(whole(), key);
      return { first: whole(), changed, same: restore(changed, key) };
    }),
  );

function vectorCases(Vector, numbers) {
  const whole = once(() => Vector.from(numbers));
  const odd = once(() => Vector.from(numbers.slice(7)));
  const near = nearVersions(
    numbers.length,
    whole,
    (xs, index) => xs.updated(index, -1),
    (xs, index) => xs.updated(index, index),
  );
  return {
    'Vector concat': () => odd().concat(whole()),
    'Vector equals': () => near().map(({ first, same }) => first.equals(same)),
    'Vector from, as Array slice': () => Vector.from(numbers),
    'Vector map, as Array map': () => whole().map(mappers[0]),
    'Vector filter, as Array filter': () => whole().filter(tests[0]),
    'Vector foldLeft, as Array reduce': () => whole().foldLeft(0, folders[0]),
    'Vector reverse, as Array toReversed': () => whole().reverse(),
  };
}

function keyedCases(name, Kind, numbers) {
  const isMap = name.endsWith('Map');
  const elements = once(() => (isMap ? numbers.map((key) => [key, key]) : numbers));
  // An ordered kind builds its tries at its first update. One here puts it in the same state at every size.
  const whole = once(() => Kind.from(elements())['+'](isMap ? [-1, -1] : -1));
  const near = nearVersions(
    numbers.length,
    whole,
    (xs, key) => xs['-'](key),
    (xs, key) => xs['+'](isMap ? [key, key] : key),
  );
  const join = isMap ? 'concat' : 'union';
  const even = isMap ? (entry) => entry[0] % 2 === 0 : tests[0];
  return {
    [`${name} ${join}`]: () => near().map(({ first, changed }) => changed[join](first)),
    [`${name} equals`]: () => near().map(({ first, same }) => first.equals(same)),
    [`${name} changesTo`]: () => near().map(({ first, changed }) => first.changesTo(changed)),
    ...(isMap && {
      [`${name} from, as new Map`]: () => Kind.from(elements()),
      [`${name} filter, as Map filtered`]: () => whole().filter(even),
      [`${name} mapValues, as Map mapped`]: () => whole().mapValues(mappers[0]),
    }),
  };
}

/** Caches and the garbage collector make even these grow faster than their input, so they are the measure. */
function nativeCases(numbers) {
  const entries = once(() => numbers.map((key) => [key, key]));
  const whole = once(() => new Map(entries()));
  const rebuilt = (add) => () => {
    const result = new Map();
    whole().forEach((value, key) => add(result, key, value));
    return result;
  };
  const cases = {
    'Array slice': () => numbers.slice(),
    'Array map': () => numbers.map(mappers[0]),
    'Array filter': () => numbers.filter(tests[0]),
    'Array reduce': () => numbers.reduce(folders[0], 0),
    'Array toReversed': () => numbers.toReversed(),
    'Array methods': () => numbers.filter(tests[0]).map(mappers[2]).reduce(folders[0], 0),
    'new Map': () => new Map(entries()),
    'Map filtered': rebuilt((result, key, value) => tests[0](key) && result.set(key, value)),
    'Map mapped': rebuilt((result, key, value) => result.set(key, mappers[0](value))),
  };
  return Object.fromEntries(Object.entries(cases).map(([name, run]) => [NATIVE + name, run]));
}

const isLinear = (name) => name.includes(LIKE) || name.startsWith(NATIVE);

const atSize = (size, isWanted) => async () => {
  const perennial = await load();
  const numbers = upTo(size);
  const list = once(() => perennial.List.from(numbers));
  const cases = Object.assign(
    vectorCases(perennial.Vector, numbers),
    ...KEYED.map((name) => keyedCases(name, perennial[name], numbers)),
    {
      'List map, as Array map': () => list().map(mappers[0]),
      'View filter-map-sum, as Array methods': () =>
        perennial.View.from(numbers).filter(tests[0]).map(mappers[2]).sum(),
    },
    nativeCases(numbers),
  );
  return Object.fromEntries(Object.entries(cases).filter(([name]) => isWanted(name)));
};

const growth = (from, to) => `${duration(from)} → ${duration(to)} (${times(to / from)})`;

function rowOf(name, { small, medium, large }, figures) {
  if (!isLinear(name)) {
    const target = verdict(`≤ ${SHARING_LIMIT}x`, large / small <= SHARING_LIMIT);
    return { group: 'sharing', name: `${name}, from 10,000`, ours: growth(small, large), target };
  }
  const [operation, counterpart] = name.split(LIKE);
  const row = { group: 'linear', name: `${operation}, from 100,000`, ours: growth(medium, large) };
  const native = figures[NATIVE + counterpart];
  if (!native) return row;
  const limit = (LINEAR_LIMIT * native.large) / native.medium;
  const floor = `${growth(native.medium, native.large)} ${counterpart}`;
  return { ...row, floor, target: verdict(`≤ ${times(limit)}`, large / medium <= limit) };
}

export default {
  isolated: true,
  rounds: 3,
  // Each size of each kind has a process of its own. Every collection of the young generation is slower in a large heap,
  // so a case would otherwise pay for the millions of elements that other cases hold.
  groups: ['Vector', ...KEYED, 'List', 'View', NATIVE],
  libraries: {
    small: atSize(SIZES.small, (name) => !isLinear(name)),
    medium: atSize(SIZES.medium, isLinear),
    large: atSize(SIZES.large, () => true),
  },
  rows: (figures) =>
    Object.entries(figures)
      .filter(([name, { small, medium, large }]) => (small ?? medium) && large && !name.startsWith(NATIVE))
      .map(([name, by]) => rowOf(name, by, figures)),
};
