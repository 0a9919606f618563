import { folders, mappers, tests, upTo } from '../cases/data.js';
import { load } from '../harness/built.js';
import { duration, times, verdict } from '../harness/rows.js';

const [SMALL, LARGE] = [10_000, 1_000_000];
const SHARING_LIMIT = 4;
const LINEAR = ' (linear)';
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
    [`Vector from${LINEAR}`]: () => Vector.from(numbers),
    [`Vector map${LINEAR}`]: () => whole().map(mappers[0]),
    [`Vector filter${LINEAR}`]: () => whole().filter(tests[0]),
    [`Vector foldLeft${LINEAR}`]: () => whole().foldLeft(0, folders[0]),
    [`Vector reverse${LINEAR}`]: () => whole().reverse(),
  };
}

function keyedCases(name, Kind, numbers) {
  const isMap = name.endsWith('Map');
  const elements = once(() => (isMap ? numbers.map((key) => [key, key]) : numbers));
  const whole = once(() => Kind.from(elements()));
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
      [`${name} from${LINEAR}`]: () => Kind.from(elements()),
      [`${name} filter${LINEAR}`]: () => whole().filter(even),
      [`${name} mapValues${LINEAR}`]: () => whole().mapValues(mappers[0]),
    }),
  };
}

/** Caches and the garbage collector make even these grow faster than their input, so they show what can be reached. */
function nativeCases(numbers) {
  const entries = once(() => numbers.map((key) => [key, key]));
  const cases = {
    'Vector from': () => numbers.slice(),
    'Vector map': () => numbers.map(mappers[0]),
    'Vector filter': () => numbers.filter(tests[0]),
    'Vector foldLeft': () => numbers.reduce(folders[0], 0),
    'Vector reverse': () => numbers.toReversed(),
    'HashMap from': () => new Map(entries()),
  };
  return Object.fromEntries(Object.entries(cases).map(([name, run]) => [NATIVE + name + LINEAR, run]));
}

const growth = ({ small, large }) => `${duration(small)} → ${duration(large)} (${times(large / small)})`;

const atSize = (size) => async () => {
  const perennial = await load();
  const numbers = upTo(size);
  const list = once(() => perennial.List.from(numbers));
  return Object.assign(
    vectorCases(perennial.Vector, numbers),
    ...KEYED.map((name) => keyedCases(name, perennial[name], numbers)),
    {
      [`List map${LINEAR}`]: () => list().map(mappers[0]),
      [`View filter-map-sum${LINEAR}`]: () => perennial.View.from(numbers).filter(tests[0]).map(mappers[2]).sum(),
    },
    nativeCases(numbers),
  );
};

export default {
  isolated: true,
  rounds: 3,
  // Each size of each kind has a process of its own. Every collection of the young generation is slower in a large heap,
  // so a case would otherwise pay for the millions of elements that other cases hold.
  groups: ['Vector', ...KEYED, 'List', 'View'],
  libraries: { small: atSize(SMALL), large: atSize(LARGE) },
  rows: (figures) =>
    Object.entries(figures)
      .filter(([name, { small, large }]) => small && large && !name.startsWith(NATIVE))
      .map(([name, { small, large }]) => {
        const limit = name.endsWith(LINEAR) ? LARGE / SMALL : SHARING_LIMIT;
        return {
          name,
          ours: growth({ small, large }),
          floor: NATIVE + name in figures ? growth(figures[NATIVE + name]) : '',
          target: verdict(`≤ ${limit}x`, large / small <= limit),
        };
      }),
};
