import { scattered, upTo } from '../cases/data.js';
import { load } from '../harness/built.js';
import { digits, limitRows } from '../harness/rows.js';

const COUNT = 1_000_000;

const format = (bytes) => `${digits(bytes)} B`;

function heapInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes for each element that are still in use after building, apart from the input. */
function weigh(build, input) {
  const before = heapInUse();
  const held = [build(input), input];
  const bytes = heapInUse() - before;
  held.length = 0;
  return bytes / COUNT;
}

function cases({ sequence, map, set }) {
  const [dense, sparse] = [upTo(COUNT), scattered(COUNT)];
  const paired = (keys) => keys.map((key) => [key, key]);
  const inputs = { dense: paired(dense), sparse: paired(sparse) };
  return {
    'Vector, 0…n-1': { measure: () => weigh(sequence, dense) },
    'Vector, scattered': { measure: () => weigh(sequence, sparse) },
    'HashMap, 0…n-1': { measure: () => weigh(map, inputs.dense) },
    'HashMap, scattered': { measure: () => weigh(map, inputs.sparse) },
    'HashSet, 0…n-1': { measure: () => weigh(set, dense) },
    'HashSet, scattered': { measure: () => weigh(set, sparse) },
  };
}

export default {
  isolated: true,
  rounds: 1,
  format,
  rows: limitRows(format, { 'Vector, 0…n-1': 11, 'HashMap, 0…n-1': 48, 'HashSet, 0…n-1': 36 }, 'immutable', 'native'),
  libraries: {
    async perennial() {
      const { Vector, HashMap, HashSet } = await load();
      return cases({ sequence: (xs) => Vector.from(xs), map: (xs) => HashMap.from(xs), set: (xs) => HashSet.from(xs) });
    },
    async immutable() {
      const { List, Map, Set } = await import('immutable');
      return cases({ sequence: List, map: Map, set: Set });
    },
    native: () => cases({ sequence: (xs) => xs.slice(), map: (xs) => new Map(xs), set: (xs) => new Set(xs) }),
  },
};
