// Every method that reads the elements, against lodash and against native code.
import { inputs, keyedRows } from '../cases/vocabulary/inputs.js';
import { load } from '../harness/built.js';

const LIBRARIES = ['perennial', 'lodash', 'native'];
const SIZES = [1000, 100_000];

/** Rows take these in turn. A `View` is made of an array, and its result is made an array, inside the timing. */
const RECEIVERS = ['View', 'Vector', 'View', 'Vector', 'List'];

/**
 * Each size and key type gets a copy of the rows, and so callbacks of its own, as the places of a program have. An engine
 * may inline those into native code, while the calls inside a library see them all.
 */
const copyOf = (file, copy) => import(`../cases/vocabulary/${file}.js?copy=${copy}`);

const isRecord = (value) => typeof value === 'object' && value !== null;

function simplified(value) {
  if (!isRecord(value)) return value;
  if (Symbol.iterator in value) return Array.from(value, simplified);
  return value.id ?? Object.values(value).map(simplified);
}

/** A result in a form that all libraries share. Of a keyed one only the values are kept, as lodash's keys are strings. */
const comparable = (result, { keyed, unordered, sizeOnly }) => {
  const simple = simplified(keyed ? (result.values?.call ? result.values() : Object.values(result)) : result);
  if (sizeOnly) return simple.length;
  return (keyed || unordered) && Array.isArray(simple) ? simple.map((x) => JSON.stringify(x)).sort() : simple;
};

async function cases(library) {
  const perennial = await load();
  const { View } = perennial;
  const forced = (result) =>
    result instanceof View ? result.toArray() : result?.[0] instanceof View ? result.map(forced) : result;
  const keyedForms = {
    perennial: (as, elements) => perennial[as].from(elements),
    lodash: (as, elements) => (as === 'HashSet' ? elements : Object.fromEntries(elements)),
    native: (as, elements) => new (as === 'HashSet' ? Set : Map)(elements),
  };

  const result = {};
  let turn = 0;
  function add(name, size, row, input) {
    const [f, options = {}] = [row[LIBRARIES.indexOf(library)], row[3]];
    const next = RECEIVERS[turn++ % RECEIVERS.length];
    const receiver = options.as ?? (options.view ? 'View' : (process.env.RECEIVER ?? next));
    if (!f) return;
    // The inputs are made when a case first runs, so that choosing a few cases is quick.
    let run = () => {
      const [a, b, c] = options.as ? input().map((elements) => keyedForms[library](options.as, elements)) : input();
      const xs = library === 'perennial' && !options.as && receiver !== 'View' ? perennial[receiver].from(a) : a;
      if (library !== 'perennial') run = () => f(xs, b, c);
      else run = receiver === 'View' ? () => forced(f(View.from(xs), b, c)) : () => forced(f(xs, b, c));
      return run();
    };
    result[`${name} (${receiver}, ${size.toLocaleString('en')})`] = {
      run: () => run(),
      plain: (value) => comparable(value, options),
    };
  }

  for (const size of SIZES) {
    turn = SIZES.indexOf(size);
    for (const [name, row] of Object.entries((await copyOf('rows', size)).rows))
      add(name, size, row, () => inputs(row[3]?.of ?? 'flights', size));
  }
  // Each type of key meets both sizes, one with few distinct keys and the other with all distinct.
  for (const [t, type] of (await copyOf('by-key', '')).keyTypes.entries()) {
    for (const few of [true, false]) {
      const rows = (await copyOf('by-key', `${t}${few}`)).rowsByKey(type);
      for (const [m, [method, row]] of Object.entries(rows).entries()) {
        const size = SIZES[(t + m + few) % 2];
        const input = () => [keyedRows(type, few, size).map((x) => (row[3]?.bare ? x.key : x))];
        add(`${method}, ${few ? 'few' : 'distinct'} ${type}`, size, row, input);
      }
    }
  }
  return result;
}

export default {
  time: 0.01,
  targets: [
    { peers: ['lodash'], mean: 2, least: 0.5 },
    { peers: ['lodash', 'native'], mean: 1.25, least: 0.5 },
  ],
  libraries: Object.fromEntries(LIBRARIES.map((library) => [library, () => cases(library)])),
};
