// The methods whose cost depends on the keys. Each runs on every type of key, both with few distinct ones and with all
// distinct. Neither lodash nor a native `Map` compares tuples or dates by value, so they get a joined string or a time.
import _ from 'lodash';

const text = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const plain = (row) => row.key;
const byNumber = (a, b) => a.key - b.key;
const byText = (a, b) => text(a.key, b.key);

/** For each type: our key, the key as a primitive, what lodash sorts by, and a native comparator. */
const types = {
  integers: [plain, plain, plain, byNumber],
  doubles: [plain, plain, plain, byNumber],
  'short strings': [plain, plain, plain, byText],
  'long strings': [plain, plain, plain, byText],
  tuples: [
    (row) => [row.key, row.part],
    (row) => `${row.key}|${row.part}`,
    [plain, (row) => row.part],
    (a, b) => text(a.key, b.key) || a.part - b.part,
  ],
  dates: [plain, (row) => row.key.getTime(), (row) => row.key.getTime(), (a, b) => a.key.getTime() - b.key.getTime()],
};

export function rowsByKey(type) {
  const [key, primitive, iteratees, comparator] = types[type];
  const KEYED = { keyed: true };
  return {
    groupBy: [
      (xs) => xs.groupBy(key),
      (xs) => _.groupBy(xs, primitive),
      (xs) => {
        const groups = new Map();
        for (const x of xs) {
          const k = primitive(x);
          const group = groups.get(k);
          if (group) group.push(x);
          else groups.set(k, [x]);
        }
        return groups;
      },
      KEYED,
    ],
    countBy: [
      (xs) => xs.countBy(key),
      (xs) => _.countBy(xs, primitive),
      (xs) => {
        const counts = new Map();
        for (const x of xs) {
          const k = primitive(x);
          counts.set(k, (counts.get(k) ?? 0) + 1);
        }
        return counts;
      },
      KEYED,
    ],
    keyBy: [
      (xs) => xs.keyBy(key),
      (xs) => _.keyBy(xs, primitive),
      (xs) => {
        const index = new Map();
        for (const x of xs) index.set(primitive(x), x);
        return index;
      },
      KEYED,
    ],
    distinctBy: [
      (xs) => xs.distinctBy(key),
      (xs) => _.uniqBy(xs, primitive),
      (xs) => {
        const seen = new Set();
        return xs.filter((x) => seen.size < seen.add(primitive(x)).size);
      },
    ],
    sortBy: [(xs) => xs.sortBy(key), (xs) => _.sortBy(xs, iteratees), (xs) => xs.toSorted(comparator)],
    // Only a primitive is its own key in all three.
    ...(key === primitive && {
      distinct: [(xs) => xs.distinct(), (xs) => _.uniq(xs), (xs) => [...new Set(xs)], { bare: true }],
      toSet: [(xs) => xs.toSet(), (xs) => _.uniq(xs), (xs) => new Set(xs), { bare: true, unordered: true }],
    }),
  };
}

export const keyTypes = Object.keys(types);
